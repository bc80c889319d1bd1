(* Each law of worm-laws/src/table.txt, under its name there. The gate writes that table as Coq statements,
   and checks that they are these theorems. *)
From Worms Require Import Hessenberg Veblen.
Open Scope ordinal_scope.

(** * Tidying *)

Theorem sum_associative a b c : a + b + c = a + (b + c).
Proof. apply add_assoc. Qed.

Theorem product_associative a b c : a * b * c = a * (b * c).
Proof. apply mul_assoc. Qed.

Theorem natural_sum_associative a b c : a ⊕ b ⊕ c = a ⊕ (b ⊕ c).
Proof. apply natural_sum_assoc. Qed.

Theorem natural_product_associative a b c : a ⊗ b ⊗ c = a ⊗ (b ⊗ c).
Proof. apply natural_product_assoc. Qed.

Theorem natural_sum_commutative a b : a ⊕ b = b ⊕ a.
Proof. apply natural_sum_comm. Qed.

Theorem natural_product_commutative a b : a ⊗ b = b ⊗ a.
Proof. apply natural_product_comm. Qed.

Theorem plus_zero a : a + 0 = a.
Proof. apply add_0. Qed.

Theorem zero_plus a : 0 + a = a.
Proof. apply add_0_left. Qed.

Theorem times_one a : a * 1 = a.
Proof. apply mul_1. Qed.

Theorem one_times a : 1 * a = a.
Proof. apply mul_1_left. Qed.

Theorem natural_plus_zero a : a ⊕ 0 = a.
Proof. apply natural_sum_0. Qed.

Theorem natural_times_one a : a ⊗ 1 = a.
Proof. apply natural_product_1. Qed.

(** * Equations *)

Theorem times_zero a : a * 0 = 0.
Proof. apply mul_0. Qed.

Theorem zero_times a : 0 * a = 0.
Proof. apply mul_0_left. Qed.

Theorem natural_times_zero a : a ⊗ 0 = 0.
Proof. apply natural_product_0. Qed.

Theorem zeroth_power a : a ^ 0 = 1.
Proof. apply power_0. Qed.

Theorem first_power a : a ^ 1 = a.
Proof. apply power_1. Qed.

Theorem power_of_one a : 1 ^ a = 1.
Proof. apply power_1_left. Qed.

Theorem power_of_zero a : 0 < a -> 0 ^ a = 0.
Proof. apply power_0_left. Qed.

Theorem distributivity a b c : a * (b + c) = a * b + a * c.
Proof. apply mul_add. Qed.

Theorem natural_distributivity a b c : a ⊗ (b ⊕ c) = a ⊗ b ⊕ a ⊗ c.
Proof. apply natural_product_sum. Qed.

Theorem sum_of_exponents a b c : a ^ (b + c) = a ^ b * a ^ c.
Proof. apply power_add. Qed.

Theorem power_of_a_power a b c : (a ^ b) ^ c = a ^ (b * c).
Proof.
  destruct (zero_or a) as [->|Ha]; [|symmetry; apply power_mul, Ha].
  destruct (zero_or b) as [->|Hb]; [rewrite mul_0_left, power_0; apply power_1_left|].
  destruct (zero_or c) as [->|Hc]; [rewrite mul_0, !power_0; auto|].
  rewrite !power_0_left; auto using mul_positive.
Qed.

Theorem absorption_in_a_sum a b : a * omega <= b -> a + b = b.
Proof.
  destruct (zero_or a) as [->|Ha]; [intros _; apply add_0_left|].
  rewrite mul_omega; auto. apply absorb_le; auto using logarithm_lt.
Qed.

Theorem absorption_in_a_product a c : 0 < a -> a < omega ^ omega ^ c ->
  a * omega ^ omega ^ c = omega ^ omega ^ c.
Proof.
  rewrite !power_omega. intros Ha Hlt. rewrite mul_omega_power, absorb; auto.
  apply (increasing_lt_inverse omega_power_increasing). pose proof (logarithm_le a Ha). order.
Qed.

Theorem leading_term_times_omega a b : b < a * omega -> (a + b) * omega = a * omega.
Proof.
  destruct (zero_or a) as [->|Ha]; [rewrite mul_0_left; intros []%not_lt_0|].
  pose proof (add_ge_left a b). pose proof (logarithm_le a Ha). rewrite !mul_omega by order. intros Hb.
  rewrite (logarithm_eq (a + b) (logarithm a)); auto; [order|].
  apply omega_power_principal; auto using logarithm_lt.
Qed.

Theorem finite_multiple_of_a_sum a b n : b * omega <= a -> 0 < n -> n < omega -> (a + b) * n = a * n + b.
Proof.
  intros Habsorbed%absorption_in_a_sum Hpos [[|k] ->]%lt_omega; [cbn [finite] in Hpos; order|]. clear Hpos.
  induction k as [|k IH]; [rewrite !mul_1; auto|]. change (finite (S (S k))) with (succ (finite (S k))).
  rewrite !mul_succ, IH, !add_assoc, <- (add_assoc b), Habsorbed. auto.
Qed.

Theorem finite_base a : 1 < a -> a < omega -> a ^ omega = omega.
Proof.
  intros Hgt Hfinite. pose proof (power_omega_power_finite a 0 Hgt Hfinite) as Heq.
  rewrite add_0, omega_power_0, omega_power_1 in Heq. exact Heq.
Qed.

Theorem first_veblen_function a : phi 0 a = omega ^ a.
Proof. rewrite phi_0, power_omega. auto. Qed.

Theorem fixed_point a c d : a < c -> phi a (phi c d) = phi c d.
Proof. intros Hlt. apply (phi_range c); eauto using positive_of_lt. Qed.

Theorem maximum_right a b : a <= b -> max a b = b.
Proof. apply if_holds_true. Qed.

Theorem maximum_left a b : b <= a -> max a b = a.
Proof. intros [Hlt| ->]; [apply if_holds_false; order|apply if_holds_true; auto]. Qed.

Theorem minimum_left a b : a <= b -> min a b = a.
Proof. apply if_holds_true. Qed.

Theorem minimum_right a b : b <= a -> min a b = b.
Proof. intros [Hlt| ->]; [apply if_holds_false; order|apply if_holds_true; auto]. Qed.

Theorem unique_quotient b q r : r < b -> div (b * q + r) b = q.
Proof. apply quotient_eq. Qed.

Theorem unique_remainder b q r : r < b -> rem (b * q + r) b = r.
Proof. intros Hlt. unfold rem. rewrite unique_quotient; auto. apply difference_add. Qed.

Theorem division a b : 0 < b -> a = b * div a b + rem a b.
Proof. intros (q & r & -> & Hr)%(division_exists b a). rewrite unique_quotient, unique_remainder; auto. Qed.

Theorem remainder_below_divisor a b : 0 < b -> rem a b < b.
Proof. intros (q & r & -> & Hr)%(division_exists b a). rewrite unique_remainder; auto. Qed.

Theorem finite_summand a b : b < omega -> a + b = a ⊕ b.
Proof. intros [n ->]%lt_omega. symmetry. apply natural_sum_finite. Qed.

Theorem finite_factors a b : a < omega -> b < omega -> a * b = a ⊗ b.
Proof.
  intros Ha [n ->]%lt_omega. symmetry. apply natural_product_finite. intros k.
  rewrite <- finite_summand, <- !mul_finite, <- mul_succ; auto.
Qed.

Theorem finite_coefficient a b : b < omega -> omega ^ a * b = omega ^ a ⊗ b.
Proof.
  intros [n ->]%lt_omega. rewrite power_omega. symmetry. apply natural_product_finite. intros k.
  rewrite !times_power, natural_sum_comm. symmetry. apply sorted_sum_cons.
Qed.

(** * Order *)

Theorem zero_is_least a : 0 <= a.
Proof. apply le_0. Qed.

Theorem successor a b : a < b -> a + 1 <= b.
Proof. rewrite add_1. apply succ_le. Qed.

Theorem sum_monotone a b c d : a <= c -> b <= d -> a + b <= c + d.
Proof. intros Hac Hbd. apply le_trans with (c + b); auto using add_le, add_le_left. Qed.

Theorem sum_strict a b c d : a <= c -> b < d -> a + b < c + d.
Proof. intros Hac Hbd. apply le_lt_trans with (c + b); auto using add_lt, add_le_left. Qed.

Theorem product_monotone a b c d : a <= c -> b <= d -> a * b <= c * d.
Proof. intros Hac Hbd. apply le_trans with (c * b); auto using mul_le, mul_le_left. Qed.

Theorem product_strict a b c d : a <= c -> b < d -> 0 < c -> a * b < c * d.
Proof. intros Hac Hbd Hc. apply le_lt_trans with (c * b); auto using mul_lt, mul_le_left. Qed.

Theorem power_monotone a b c d : a <= c -> b <= d -> 0 < c -> a ^ b <= c ^ d.
Proof.
  intros Hac Hbd Hc. apply le_trans with (c ^ b); [|apply power_le; auto].
  destruct (zero_or a) as [->|Ha]; [|apply power_le_left; auto].
  destruct (zero_or b) as [->|Hb]; [rewrite !power_0|rewrite power_0_left]; auto.
Qed.

Theorem power_strict a b c d : a <= c -> b < d -> 1 < c -> a ^ b < c ^ d.
Proof.
  intros Hac Hbd Hc. apply le_lt_trans with (c ^ b); [|apply power_increasing; auto].
  apply power_monotone; eauto using positive_of_lt.
Qed.

Theorem natural_sum_monotone a b c d : a <= c -> b <= d -> a ⊕ b <= c ⊕ d.
Proof. apply natural_sum_le. Qed.

Theorem natural_sum_strict a b c d : a <= c -> b < d -> a ⊕ b < c ⊕ d.
Proof. apply natural_sum_lt. Qed.

Theorem natural_product_monotone a b c d : a <= c -> b <= d -> a ⊗ b <= c ⊗ d.
Proof. apply natural_product_le. Qed.

Theorem natural_product_strict a b c d : a <= c -> b < d -> 0 < c -> a ⊗ b < c ⊗ d.
Proof.
  intros Hac Hbd Hc.
  apply le_lt_trans with (c ⊗ b); [apply natural_product_le|apply natural_product_increasing]; auto.
Qed.

Theorem argument_below_phi a b : b <= phi a b.
Proof. apply increasing_ge, phi_normal. Qed.

Theorem level_below_phi a b : a <= phi a b.
Proof.
  destruct (zero_or a) as [->|Ha]; auto. rewrite phi_e; auto.
  eapply le_trans; [apply omega_power_ge|apply e_ge_left, one_plus_positive].
Qed.

Theorem phi_monotone a b c d : a <= c -> b <= d -> phi a b <= phi c d.
Proof.
  intros [Hac| ->] Hbd; [rewrite <- (fixed_point a c d Hac)|];
    apply (increasing_le (proj1 (phi_normal _))); auto.
  eapply le_trans; [exact Hbd|apply argument_below_phi].
Qed.

Theorem phi_strict a b c d : a <= c -> b < d -> phi a b < phi c d.
Proof. intros Hac Hbd. apply le_lt_trans with (phi c b); [apply phi_monotone|apply phi_normal]; auto. Qed.

Theorem sum_below_natural_sum a b : a + b <= a ⊕ b.
Proof. apply add_le_natural_sum. Qed.

Theorem product_below_natural_product a b : a * b <= a ⊗ b.
Proof. apply mul_le_natural_product. Qed.

Theorem exponent_below_power a b : 1 < a -> b <= a ^ b.
Proof. intros Ha. apply increasing_ge, power_increasing, Ha. Qed.

Theorem closure_under_sum a b c : a < omega ^ c -> b < omega ^ c -> a + b < omega ^ c.
Proof. rewrite power_omega. apply omega_power_principal. Qed.

Theorem closure_under_natural_sum a b c : a < omega ^ c -> b < omega ^ c -> a ⊕ b < omega ^ c.
Proof. rewrite power_omega. apply natural_sum_closed. Qed.

Theorem closure_under_natural_product a b c : a < omega ^ omega ^ c -> b < omega ^ omega ^ c ->
  a ⊗ b < omega ^ omega ^ c.
Proof. rewrite !power_omega. apply natural_product_closed. Qed.

Theorem closure_under_product a b c : a < omega ^ omega ^ c -> b < omega ^ omega ^ c ->
  a * b < omega ^ omega ^ c.
Proof.
  intros Ha Hb. eapply le_lt_trans; [apply mul_le_natural_product|apply closure_under_natural_product; auto].
Qed.

Theorem omega_copies a c : a < omega ^ c -> a * omega <= omega ^ c.
Proof.
  destruct (zero_or a) as [->|Ha]; [rewrite mul_0_left; auto|].
  rewrite power_omega, mul_omega_supremum. apply next_principal; auto.
Qed.

Theorem finite_powers a b : a < omega -> b < omega -> a ^ b < omega.
Proof.
  intros Ha [n ->]%lt_omega.
  induction n; cbn [finite]; [rewrite power_0; apply omega_1|rewrite power_succ; apply finite_mul; auto].
Qed.

Theorem closure_under_power a b c d : 0 < c -> a < phi c d -> b < phi c d -> a ^ b < phi c d.
Proof.
  intros Hepsilon%(fixed_point 0 c d) Ha Hb. rewrite phi_0 in Hepsilon.
  apply le_lt_trans with (omega_power a ^ b); [apply power_monotone; auto using omega_power_ge|].
  rewrite omega_power_mul. apply (epsilon_omega_power Hepsilon), (epsilon_mul Hepsilon); auto.
Qed.
