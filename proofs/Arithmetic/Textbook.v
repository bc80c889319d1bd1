(* Each operation of Definitions.v meets its textbook definition. *)
From Worms Require Export Veblen.
Open Scope ordinal_scope.

Theorem the_ordinals :
  well_founded lt /\ (forall x y z, x < y -> y < z -> x < z) /\ (forall x y, x < y \/ x = y \/ y < x) /\
  (forall f : nat -> Ordinal, exists b, forall n, f n < b) /\
  (forall x (f : Ordinal -> Ordinal), exists b, forall y, y < x -> f y < b) /\
  forall x, exists h, forall f : Ordinal -> Ordinal, ~ (forall z, z < h -> exists y, y < x /\ f y = z).
Proof.
  exact (conj lt_well_founded
    (conj lt_trans (conj lt_total (conj sequence_bound (conj image_bound (no_largest_size model)))))).
Qed.

(* 1. The operations are the textbook ones. Each of these statements fixes its operation. *)
Theorem the_order : (forall x, 0 <= x) /\ (forall x y, succ x <= y <-> x < y) /\ 1 = succ 0 /\
  forall x, x < omega <-> exists n, x = finite n.
Proof.
  repeat split; auto using succ_le, lt_omega. apply lt_le_trans, lt_succ. intros [n ->]; apply finite_omega.
Qed.

Theorem supremum_is_sup s : (forall n, s n <= supremum s) /\ forall z, (forall n, s n <= z) ->
  supremum s <= z.
Proof.
  split. apply supremum_ge. intros z Z. apply least_le, Z.
Qed.

Theorem the_sum x : x + 0 = x /\ (forall y, x + succ y = succ (x + y)) /\ normal_function (add x).
Proof. auto using add_0, add_succ, add_normal. Qed.

Theorem the_hyperexponentials :
  (let w x := 1 + e 1 x in w 0 = 1 /\ (forall x, w (succ x) = supremum (times (w x))) /\ normal_function w) /\
  (forall a, normal_function (e a)) /\ (forall a c x, e (a + c) x = e a (e c x)) /\
  forall g, (forall a, normal_function (g a)) -> (forall x, g 1 x = e 1 x) ->
    (forall a c x, g (a + c) x = g a (g c x)) -> forall a x, e a x <= g a x.
Proof.
  split. exact (conj omega_power_0 (conj omega_power_succ omega_power_normal)). split. exact e_normal. split.
  exact e_add.
  intros g Hnormal. apply (hyperate_minimal exponential exponential_0 exponential_unbounded
    exponential_closed). apply Hnormal.
Qed.

Theorem the_alephs : normal_function Omega /\ forall x, (exists u, x = Omega u) <-> x = 0 \/ omega < x /\
  cardinal x.
Proof. exact (conj Omega_normal Omega_range). Qed.

Theorem the_bound : 0 < Lambda /\ Omega Lambda = Lambda /\ forall u, 0 < u -> u < Lambda -> u < Omega u.
Proof. exact (conj Lambda_positive (conj Omega_Lambda lt_Omega)). Qed.

Lemma smooth_sup f : smooth f -> sup_at_limits f.
Proof. intros [Hmono Hcont] l Hl. auto. Qed.

Theorem the_product x : x * 0 = 0 /\ (forall y, x * succ y = x * y + x) /\ sup_at_limits (mul x).
Proof. auto using mul_0, mul_succ, smooth_sup, smooth_mul. Qed.

Theorem the_power x : x ^ 0 = 1 /\ (forall y, x ^ succ y = x ^ y * x) /\
  (0 < x -> sup_at_limits (power x)) /\ forall y, 0 < y -> 0 ^ y = 0.
Proof. auto 6 using power_0, power_succ, smooth_sup, smooth_power, power_0_left. Qed.

Theorem the_veblen_functions : (forall b, phi 0 b = omega ^ b) /\ (forall a, normal_function (phi a)) /\
  forall a x, 0 < a -> (exists b, x = phi a b) <-> forall c, c < a -> phi c x = x.
Proof. split; [intros b; rewrite phi_0, power_omega; auto|]. exact (conj phi_normal phi_range). Qed.

Theorem veblen_and_e a b : 0 < a -> e (omega ^ a) (1 + b) = phi a b.
Proof. intros Ha. rewrite power_omega, phi_e; auto. Qed.

(* misprint 1 *)
Theorem misprint_5_12 : let l := omega + omega in limit l /\ forall xi, omega <= xi ->
  e l (succ 1) < e xi (succ (e l 1)).
Proof.
  destruct lemma_5_12_iv_fails as (A & _ & B). split; auto. intros xi X. eapply lt_le_trans. exact B.
  apply e_le_left, X.
Qed.

