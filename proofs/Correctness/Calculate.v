(* The programs for products, powers, Veblen's function and division are right. *)
From Worms Require Export Steps Sums Expressions.
Open Scope ordinal_scope.

Lemma over_terms_correct op f (G : Ordinal -> Ordinal) :
  (forall a b x y, denotes a (G x) -> denotes b (G y) -> denotes (op a b) (G (x + y))) ->
  (forall t x, denotes t x -> principal x -> denotes (f t) (G x)) ->
  forall t x, denotes t x -> denotes (over_terms op f t) (G x).
Proof.
  intros Hop Hterm t x Hrep. pose proof (denotes_principal _ _ Hrep) as Hi. pose proof Hrep as Hself.
  induction Hrep as [| |p r x y Hp IHp Hr IHr| |]; cbn [over_terms]; auto.
  apply Hop; [apply IHp|apply IHr]; auto; apply denotes_principal; auto.
Qed.

Lemma denotes_omega_power t z : denotes t z -> denotes (term_omega_power t) (omega_power z).
Proof. intros Hz. apply denotes_add, denotes_exp; auto. Qed.

Lemma denotes_omega : denotes term_omega omega.
Proof. rewrite <- omega_power_1. apply denotes_omega_power, denotes_one. Qed.

Lemma denotes_logarithm t x : denotes t x -> 0 < x -> denotes (term_logarithm t) (logarithm x).
Proof.
  intros Hx Hpos. destruct (floor_correct _ _ Hx _ _ denotes_one) as (z & Hz & Hlo & Hhi).
  rewrite (logarithm_eq x z); auto.
  - destruct (zero_or z) as [->|]; [rewrite omega_power_0; apply ge_1|rewrite omega_power_is_e]; auto.
  - rewrite omega_power_is_e; auto.
Qed.

Lemma denotes_exponent t z : denotes t (omega_power z) -> denotes (term_logarithm t) z.
Proof. intros Hz%denotes_logarithm; auto. rewrite logarithm_omega_power in Hz; auto. Qed.

Theorem denotes_mul a b x y : denotes a x -> denotes b y -> denotes (term_mul a b) (x * y).
Proof.
  intros Hx. revert b y. apply (over_terms_correct _ _ (mul x)); [intros; rewrite mul_add; apply denotes_add;
    auto|].
  intros t y Hy Hi. destruct (is_zero_spec _ _ Hy) as [->|[z ->]%principal_omega_power]; auto;
    [rewrite mul_0; auto|].
  destruct (is_zero_spec _ _ Hx) as [->|Hpos]; [rewrite mul_0_left; auto|]. apply denotes_exponent in Hy.
  destruct (is_zero_spec _ _ Hy) as [->|Hz]; [rewrite omega_power_0, mul_1; auto|].
  rewrite mul_omega_power; auto using denotes_omega_power, denotes_add, denotes_logarithm.
Qed.

Theorem denotes_power a b x y : denotes a x -> denotes b y -> denotes (term_power a b) (x ^ y).
Proof.
  intros Hx. revert b y.
  apply (over_terms_correct _ _ (power x)); [intros; rewrite power_add; apply denotes_mul;
    auto|].
  intros t y Hy Hi. destruct (is_zero_spec _ _ Hy) as [->|[z ->]%principal_omega_power]; auto;
    [rewrite power_0; auto|].
  pose proof (denotes_exponent _ _ Hy) as Hz.
  destruct (is_zero_spec _ _ Hz) as [->|Hpos]; [rewrite omega_power_0, power_1; auto|].
  destruct (term_less_spec denotes_one Hx) as [Hgt|[->%lt_1| ->]];
    [|rewrite power_0_left; auto|rewrite power_1_left; auto].
  destruct (term_less_spec Hx denotes_omega) as [Hfin|Hinf].
  - apply ge_1, difference_exists in Hpos as [v ->]. rewrite power_omega_power_finite; auto.
    apply denotes_omega_power, denotes_omega_power, (denotes_sub _ _ _ _ denotes_one Hz).
  - rewrite power_omega_power_infinite; auto. apply denotes_omega_power, denotes_mul; auto.
    apply denotes_logarithm, (positive_of_lt _ _ Hgt). auto.
Qed.

Theorem denotes_phi a b x y : denotes a x -> denotes b y -> denotes (term_phi a b) (phi x y).
Proof.
  intros Hx Hy. unfold term_phi.
  destruct (is_zero_spec _ _ Hx) as [->|Hpos]; [rewrite phi_0|rewrite phi_e];
    auto using denotes_omega_power, denotes_exp, denotes_add.
Qed.

Lemma quotient_add P x y : principal P -> 0 < P -> quotient P (x + y) = quotient P x + quotient P y.
Proof.
  intros Hi HP. destruct (division_exists P x HP) as (q & r & -> & Hr), (division_exists P y HP)
    as (q' & r' & -> & Hr').
  rewrite !quotient_eq, add_assoc, <- (add_assoc r); auto. destruct (zero_or q') as [->|Hpos].
  - rewrite mul_0, !add_0, quotient_eq; auto.
  - rewrite (absorb_le P r (P * q')), <- add_assoc, <- mul_add, quotient_eq; auto using mul_ge_left.
Qed.

Section Division.
  Variables (p t : term) (P : Ordinal).
  Hypotheses (Hp : denotes p P) (Hi : principal P).

  Lemma denotes_quotient q r : denotes t (P * q + r) -> r < P -> denotes (term_quotient p t) q.
  Proof using All.
    intros Ht Hr. rewrite <- (quotient_eq P q r Hr). pose proof (positive_of_lt _ _ Hr) as HP. revert Ht.
    apply (over_terms_correct _ _ (quotient P)); [intros; rewrite quotient_add; auto using denotes_add|].
    intros a y Hy Hyi. destruct (term_less_spec Hy Hp) as [Hlt|Hge].
    { rewrite <- (add_0_left y), <- (mul_0 P), quotient_eq; auto. }
    destruct (principal_omega_power P Hi HP) as [s Hs], (principal_omega_power y Hyi) as [z ->]; [order|].
    rewrite Hs in *.
    apply (increasing_le_inverse omega_power_increasing), difference_exists in Hge as [d ->].
    rewrite omega_power_add, <- (add_0 (_ * _)), quotient_eq; auto.
    apply denotes_omega_power, (denotes_sub _ _ s); apply denotes_exponent; auto.
  Qed.

  Lemma denotes_truncate A r : denotes t (A + r) -> divides P A -> r < P -> denotes (term_truncate p t) A.
  Proof using All.
    intros Ht Hdv Hr. destruct (divides_is_mul P A (positive_of_lt _ _ Hr) Hdv) as [q ->].
    apply denotes_mul, (denotes_quotient q r); auto.
  Qed.

  Lemma denotes_remainder A r : denotes t (A + r) -> divides P A -> r < P -> denotes (term_remainder p t) r.
  Proof using All. intros Ht Hdv Hr. apply (denotes_sub _ _ A); auto. apply (denotes_truncate A r); auto. Qed.
End Division.

(* [lists l A]: l holds the terms of A, the last one first. *)
Inductive lists : list term -> Ordinal -> Prop :=
| lists_nil : lists nil 0
| lists_cons l A p z : lists l A -> denotes p (omega_power z) -> divides (omega_power z) A ->
  lists (p :: l) (A + omega_power z).

Lemma lists_push t x : denotes t x -> forall l A, lists l A -> divides (first_term x) A ->
  lists (push_terms l t) (A + x).
Proof.
  assert (Hone : forall p x l A, denotes p x -> principal x -> 0 < x -> lists l A ->
    divides (first_term x) A ->
    lists (p :: l) (A + x)).
  { intros p y l A Hp Hi Hpos Hl. rewrite first_term_id; auto.
    destruct (principal_omega_power y Hi Hpos) as [z ->].
    apply lists_cons; auto. }
  induction 1 as [| |p r x y Hp _ _ IH Hi Hy Hle|a b x y Ha _ Hb _ Hx Hy Hlt|m b x y Hm _ Hb _ Hn];
    intros l A Hl Hdv; cbn [push_terms].
  - rewrite add_0; auto.
  - apply Hone; auto using principal_1.
  - rewrite (proj1 (sum_facts _ _ Hi Hy Hle)) in Hdv. pose proof (first_term_positive y Hy).
    rewrite <- add_assoc.
    apply IH; [apply Hone; rewrite ?first_term_id|apply divides_end; [apply divides_principal|]]; order.
  - apply Hone; auto using e_principal. order.
  - apply Hone; auto using critical_principal, critical_positive, psi_critical.
Qed.

Lemma lists_terms t x : denotes t x -> lists (terms t) x.
Proof. intros Hx. rewrite <- (add_0_left x). apply lists_push; auto using lists_nil. Qed.

Lemma denotes_term_sum l A : lists l A -> denotes (term_sum l) A.
Proof. induction 1; cbn [term_sum fold_right]; auto using denotes_add. Qed.

