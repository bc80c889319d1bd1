(* Every ordinal splits into a multiple of a principal ordinal and a remainder. A set that is closed
   under sums and powers of omega, and under taking them apart, is closed under products and powers. *)
From Worms Require Export Veblen Perfect.
Open Scope ordinal_scope.

(* [divides P A]: no tail of A lies below P. For a principal P this says that A is a multiple of P. *)
Definition divides P A := forall x y, A = x + y -> y < P -> y = 0.

Lemma divides_0 P : divides P 0.
Proof.
  intros x y Heq _. pose proof (add_ge_right x y). pose proof (le_0 y). order.
Qed.

Lemma divides_0_left A : divides 0 A.
Proof. intros x y _ []%not_lt_0. Qed.

#[export] Hint Resolve divides_0 divides_0_left : core.

Lemma divides_le P P' A : P <= P' -> divides P' A -> divides P A.
Proof. intros Hle Hdv x y Heq Hy. apply (Hdv x); order. Qed.

Lemma divides_ge P A : divides P A -> 0 < A -> P <= A.
Proof. intros Hdv Hpos. apply not_lt. intros Hlt%(Hdv 0); [order|rewrite add_0_left; auto]. Qed.

Lemma divides_tail P x y : divides P (x + y) -> divides P y.
Proof. intros Hdv a b ->. apply (Hdv (x + a)). rewrite add_assoc; auto. Qed.

Lemma divides_gap P A A' : divides P A' -> A < A' -> A + P <= A'.
Proof. intros Hdv (d & Hd & ->)%difference_positive. apply add_le, divides_ge; eauto using divides_tail. Qed.

Lemma divides_below P A A' r : divides P A' -> A < A' -> r < P -> A + r < A'.
Proof. intros Hdv Hlt%(divides_gap P) Hr%(add_lt A); order. Qed.

Lemma divides_end P x y : divides P y -> 0 < y -> divides P (x + y).
Proof.
  intros Hdv Hy a b Heq Hb. pose proof (divides_ge _ _ Hdv Hy).
  destruct (lt_or_ge a x) as [[d ->]%lt_le%difference_exists|[d ->]%difference_exists]; rewrite add_assoc in
    Heq; apply add_injective in Heq.
  - pose proof (add_ge_right d y). order.
  - eauto.
Qed.

Lemma divides_add P x y : divides P x -> divides P y -> divides P (x + y).
Proof. intros Hx Hy. destruct (zero_or y) as [->|Hpos]; [rewrite add_0|apply divides_end]; auto. Qed.

Lemma divides_principal P Q : principal Q -> P <= Q -> divides P Q.
Proof. intros Hi Hle x y -> Hy. destruct (principal_tail _ _ Hi); order. Qed.

Lemma divides_mul P q : principal P -> divides P (P * q).
Proof.
  intros Hi x y Heq Hy. destruct (division_exists P x (positive_of_lt _ _ Hy)) as (p & r & -> & Hr).
  rewrite add_assoc, <- (add_0 (P * q)) in Heq. pose proof (f_equal (quotient P) Heq) as Hq.
  rewrite !quotient_eq in Hq; eauto using positive_of_lt. subst p. apply add_injective in Heq.
  exact (divides_0 P r y Heq Hy).
Qed.

Lemma divides_is_mul P A : 0 < P -> divides P A -> exists q, A = P * q.
Proof.
  intros HP Hdv. destruct (division_exists P A HP) as (q & r & Heq & Hr). exists q.
  rewrite (Hdv _ _ Heq Hr), add_0 in Heq; auto.
Qed.

Lemma split_at P x : principal P -> 0 < P -> exists A r, x = A + r /\ divides P A /\ r < P.
Proof. intros Hi HP. destruct (division_exists P x HP) as (q & r & Heq & Hr). eauto 6 using divides_mul. Qed.

Lemma split_unique P A r A' r' : divides P A -> divides P A' -> r < P -> r' < P -> A + r = A' + r' -> A = A'.
Proof.
  intros HA HA' Hr Hr' Heq. pose proof (add_ge_left A r). pose proof (add_ge_left A' r').
  destruct (lt_total A A') as [Hlt|[|Hlt]]; auto.
  - pose proof (divides_below _ _ _ _ HA' Hlt Hr). order.
  - pose proof (divides_below _ _ _ _ HA Hlt Hr'). order.
Qed.

Lemma compare_lex P A r A' r' : divides P A -> divides P A' -> r < P -> r' < P ->
  compare (A + r) (A' + r') = match compare A A' with Eq => compare r r' | c => c end.
Proof.
  intros HA HA' Hr Hr'. pose proof (add_ge_left A r). pose proof (add_ge_left A' r').
  destruct (compare_spec A A') as [->|Hlt|Hlt].
  - apply compare_map; apply add_lt.
  - apply compare_lt. pose proof (divides_below _ _ _ _ HA' Hlt Hr). order.
  - apply compare_gt. pose proof (divides_below _ _ _ _ HA Hlt Hr'). order.
Qed.

(* Induction on the terms of an ordinal. *)
Lemma terms_ind (P : Ordinal -> Prop) : P 0 -> (forall z, P (omega_power z)) ->
  (forall x r, x = first_term x + r -> 0 < r -> 0 < first_term x -> P (first_term x) -> P r -> P x) ->
    forall x, P x.
Proof.
  intros Hzero Hterm Hsum x. transfinite_induction x IH.
  destruct (classic (principal x)) as [Hi|(r & Heq & Hpos & Hr & Hh & Hhd)%first_term_split];
    [|apply (Hsum x r); auto].
  destruct (zero_or x) as [->|Hpos]; auto. destruct (principal_omega_power x Hi Hpos) as [z ->]; auto.
Qed.

(* A positive ordinal has a last term. *)
Lemma last_term A : 0 < A -> exists A0 z, A = A0 + omega_power z.
Proof.
  induction A as [|z|x r Heq Hr _ _ IH] using terms_ind; intros Hpos; [order| |].
  - exists 0, z. rewrite add_0_left; auto.
  - destruct (IH Hr) as (A0 & z & ->). exists (first_term x + A0), z. rewrite add_assoc; auto.
Qed.

Lemma divides_last P A z : divides P (A + omega_power z) <-> P <= omega_power z.
Proof.
  split; [intros Hdv%divides_tail; apply divides_ge|intros Hle; apply divides_end;
    [apply divides_principal|]]; auto.
Qed.

Lemma split_proper P x : principal P -> 0 < P -> ~ divides P x ->
  exists A r, x = A + r /\ divides P A /\ r < P /\ 0 < r.
Proof.
  intros Hi HP Hno. destruct (split_at P x Hi HP) as (A & r & -> & HA & Hr). exists A, r.
  destruct (zero_or r) as [->|]; auto. rewrite add_0 in Hno. tauto.
Qed.

(* A set that holds a sum exactly when it holds the terms. *)
Record additive (Q : Ordinal -> Prop) := { additive_0 : Q 0; additive_add : forall x y, Q x -> Q y ->
  Q (x + y);
  additive_tail : forall x y, Q (x + y) -> Q y; additive_first_term : forall x, Q x -> Q (first_term x) }.
Arguments additive_0 {Q}. Arguments additive_add {Q}. Arguments additive_tail {Q}.
Arguments additive_first_term {Q}.

Lemma additive_prefix {Q} (HQ : additive Q) P r A : principal P -> first_term r <= P -> divides P A ->
  Q (A + r) -> Q A.
Proof.
  intros Hi Hr. transfinite_induction A IH. intros Hdv Hsum. destruct (zero_or A) as [->|Hpos]; [apply HQ|].
  assert (Hhd : Q (first_term A)).
  { replace (first_term A) with (first_term (A + r)); [apply HQ, Hsum|].
    pose proof (first_term_max _ _ Hi (divides_ge _ _ Hdv Hpos)).
    pose proof (first_term_monotone _ _ (add_ge_left A r)).
    destruct (first_term_add A r); order. }
  destruct (classic (principal A)) as [HA|(s & Heq & _ & Hs & _)%first_term_split];
    [rewrite first_term_id in Hhd; auto|].
  rewrite Heq in Hdv, Hsum |- *. rewrite add_assoc in Hsum. apply HQ; auto.
  apply IH; [auto|eapply divides_tail, Hdv|eapply additive_tail; eauto].
Qed.

Lemma additive_split {Q} (HQ : additive Q) P A r : principal P -> divides P A -> r <= P -> Q (A + r) <->
  Q A /\ Q r.
Proof.
  intros Hi Hdv Hr. split; [intros Hsum; split|intros []; apply HQ; auto].
  - apply (additive_prefix HQ P r); auto. pose proof (first_term_le r). order.
  - eapply additive_tail; eauto.
Qed.

(* Multiplying on the left, term by term. *)
Lemma additive_scale {Q R} (HQ : additive Q) (HR : additive R) x y :
  (forall z, omega_power z <= y -> R (omega_power z) -> Q (x * omega_power z)) -> R y -> Q (x * y).
Proof.
  induction y as [|z|y r Heq _ _ IHhd IHr] using terms_ind; intros Hterm Hy; auto.
  - rewrite mul_0. apply HQ.
  - pose proof (first_term_le y). pose proof (add_ge_right (first_term y) r). rewrite Heq, mul_add. apply HQ.
    + apply IHhd; [intros; apply Hterm; auto; order|apply HR, Hy].
    + apply IHr; [intros; apply Hterm; auto; order|]. rewrite Heq in Hy. eapply additive_tail; eauto.
Qed.

(* The sums of members of G, all of which are to be principal. *)
Inductive Sums (G : Ordinal -> Prop) : Ordinal -> Prop :=
| Sums_0 : Sums G 0
| Sums_member p : principal p -> G p -> Sums G p
| Sums_add x y : Sums G x -> Sums G y -> Sums G (x + y).

Lemma Sums_additive G : additive (Sums G).
Proof.
  split; auto using Sums.
  - intros x y Hs. remember (x + y) as z eqn:Heq. revert x y Heq.
    induction Hs as [|p Hi Hp|a b Ha IHa Hb IHb]; intros x y Heq.
    + rewrite (divides_0 (succ y) x y); auto using Sums.
    + subst p. destruct (principal_tail _ _ Hi) as [->| ->]; auto using Sums.
    + destruct (lt_or_ge x a) as [[w ->]%lt_le%difference_exists|[w ->]%difference_exists];
        rewrite add_assoc in Heq; apply add_injective in Heq; subst; eauto using Sums.
  - induction 1 as [|p Hi Hp|a b _ IHa _ IHb]; [rewrite first_term_id; auto using Sums, principal_0..|].
    destruct (first_term_add a b) as [-> | ->]; auto.
Qed.

Lemma Sums_term G x : Sums G x -> principal x -> 0 < x -> G x.
Proof.
  induction 1 as [|p Hi Hp|a b _ IHa _ IHb]; intros Hx Hpos; auto; [order|].
  destruct (principal_tail _ _ Hx) as [->|Heq]; [rewrite add_0 in *|rewrite <- Heq in *]; auto.
Qed.

Lemma additive_included {S Q} (HS : additive S) (HQ : additive Q) x :
  (forall z, omega_power z <= x -> S (omega_power z) -> Q (omega_power z)) -> S x -> Q x.
Proof.
  intros Hterm Hx. rewrite <- (mul_1_left x). apply (additive_scale HQ HS); auto. intros z.
  rewrite mul_1_left. auto.
Qed.

Lemma below_additive p : principal p -> 0 < p -> additive (fun x => x < p).
Proof.
  intros Hi Hp. split; auto; [intros x y; pose proof (add_ge_right x y)|intros x;
    pose proof (first_term_le x)]; order.
Qed.

Lemma all_additive : additive (fun _ => True).
Proof. split; auto. Qed.

(* An additive set that is closed under powers of omega, in both directions. *)
Record cantor (Q : Ordinal -> Prop) := { cantor_additive :> additive Q; cantor_omega_power :
  forall z, Q (omega_power z) <-> Q z }.
Arguments cantor_omega_power {Q}.

Lemma perfect_cantor {Q} : perfect Q -> cantor Q.
Proof.
  intros HQ. split; [split; apply HQ|]. intros z. unfold omega_power. split.
  - intros Hz%(perfect_tail HQ). rewrite <- (ceiling_e 1 z). apply perfect_ceiling; auto.
  - intros Hz. apply HQ; [|apply HQ; auto]; apply HQ.
Qed.

Section Cantor.
  Context {Q} (HQ : cantor Q).

  Lemma cantor_1 : Q 1.
  Proof. rewrite <- omega_power_0. apply (cantor_omega_power HQ), (additive_0 HQ). Qed.

  Lemma cantor_logarithm x : 0 < x -> Q x -> Q (logarithm x).
  Proof.
    intros Hpos Hx. apply (cantor_omega_power HQ). rewrite <- first_term_logarithm; auto. apply HQ, Hx.
  Qed.

  Lemma cantor_mul x y : Q x -> Q y -> Q (x * y).
  Proof.
    intros Hx. destruct (zero_or x) as [->|Hpos]; [rewrite mul_0_left; auto|].
    apply (additive_scale HQ HQ). intros z _ Hz%(cantor_omega_power HQ z).
    destruct (zero_or z) as [->|Hzpos]; [rewrite omega_power_0, mul_1; auto|].
    rewrite mul_omega_power; auto. apply (cantor_omega_power HQ), (additive_add HQ);
      auto using cantor_logarithm.
  Qed.

  Lemma cantor_unscale s y : Q (omega_power s * y) -> Q y.
  Proof.
    induction y as [|z|y r Heq Hr Hhd IHhd IHr] using terms_ind; intros Hy; [apply HQ| |].
    - rewrite <- omega_power_add, (cantor_omega_power HQ) in Hy.
      apply (cantor_omega_power HQ), (additive_tail HQ _ _ Hy).
    - assert (Hpos : 0 < y) by (pose proof (first_term_le y); order). rewrite Heq. apply (additive_add HQ).
      + apply IHhd. rewrite first_term_logarithm, <- omega_power_add, <- (logarithm_scale s y 0), add_0; auto.
        apply (cantor_omega_power HQ), cantor_logarithm; auto using mul_positive.
      + rewrite Heq, mul_add in Hy. apply IHr, (additive_tail HQ _ _ Hy).
  Qed.

  Lemma cantor_power x y : Q x -> Q y -> Q (x ^ y).
  Proof.
    intros Hx. pose proof cantor_1 as Hone. induction y as [|z|y r Heq _ _ IHhd IHr] using terms_ind;
      intros Hy.
    - rewrite power_0; auto.
    - destruct (zero_or z) as [->|Hz]; [rewrite omega_power_0, power_1; auto|].
      destruct (lt_or_ge 1 x) as [Hgt|[->%lt_1| ->]]; [|rewrite power_0_left; auto|rewrite power_1_left;
        auto].
      destruct (lt_or_ge x omega) as [Hfin|Hinf].
      + apply ge_1, difference_exists in Hz as [v ->].
        rewrite power_omega_power_finite, !(cantor_omega_power HQ); auto.
        rewrite (cantor_omega_power HQ) in Hy. apply (additive_tail HQ _ _ Hy).
      + rewrite power_omega_power_infinite, (cantor_omega_power HQ); auto. apply cantor_mul; auto.
        apply cantor_logarithm; eauto using positive_of_lt.
    - rewrite Heq, power_add. apply cantor_mul; [apply IHhd, HQ, Hy|].
      rewrite Heq in Hy. apply IHr, (additive_tail HQ _ _ Hy).
  Qed.
End Cantor.
