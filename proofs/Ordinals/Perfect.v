(* A closure under +, e and functions with strongly critical values is perfect: it holds the parts of
   its members. This is section 1 of docs/proof.md, where "K(z) is included in K(y)" says what here is
   "every perfect set that holds y holds z". *)
From Worms Require Export Cardinals.
Open Scope ordinal_scope.

Record closed_set (Q : Ordinal -> Prop) := { holds_0 : Q 0; holds_1 : Q 1;
  holds_add : forall a b, Q a -> Q b -> Q (a + b); holds_e : forall a b, Q a -> Q b -> Q (e a b) }.
Record perfect (Q : Ordinal -> Prop) := { perfect_closed :> closed_set Q;
  perfect_tail : forall x y, Q (x + y) -> Q y;
  perfect_first_term : forall x, Q x -> Q (first_term x);
  perfect_form : forall a b, ~ exponential b -> Q (e a b) -> Q a /\ Q b }.
Arguments holds_0 {Q}. Arguments holds_1 {Q}. Arguments holds_add {Q}. Arguments holds_e {Q}.
Arguments perfect_tail {Q}. Arguments perfect_first_term {Q}. Arguments perfect_form {Q}.

Lemma holds_succ {Q} : closed_set Q -> forall x, Q x -> Q (succ x).
Proof.
  intros C x H. rewrite <- add_1. apply C; auto. apply C.
Qed.

Lemma perfect_difference {Q} : perfect Q -> forall x y, x <= y -> Q y -> Q (difference x y).
Proof. intros P x y L H. apply (perfect_tail P x). rewrite add_difference; auto. Qed.

Lemma critical_closed_set s : critical s -> closed_set (fun x => x < s).
Proof.
  intros H; split; auto using critical_positive, critical_gt_1, critical_e. apply critical_principal, H.
Qed.

Theorem perfect_included {S Q} : perfect S -> closed_set Q -> forall x, S x ->
  (forall s, critical s -> s <= x -> S s -> Q s) -> Q x.
Proof.
  intros P C x. transfinite_induction x IH. intros X K.
  assert (I : forall y, y < x -> S y -> Q y). { intros y Y ?. apply IH; auto. intros; apply K; auto; order. }
  destruct (shape_of x) as [->| ->|r _ E _ R _ T|a b E B _ A' B'|]; auto; try apply C.
  - rewrite E. apply C; apply I; auto. apply P, X. rewrite E in X. apply (perfect_tail P _ _ X).
  - subst x. destruct (perfect_form P _ _ B X). apply C; auto.
Qed.

Lemma big_component {S} x s : perfect S -> S x -> critical s -> s <= x -> exists t, critical t /\ S t /\
  s <= t /\ t <= x.
Proof.
  intros P X C L. apply NNPP; intros N. assert (x < s); [|order].
  apply (perfect_included P (critical_closed_set s C) x X). intros t ? ? ?. apply not_le. intros ?. eauto 6.
Qed.

Lemma perfect_level {Q} : perfect Q -> (forall s, critical s -> Q s -> Q (level s)) -> forall x, Q x ->
  Q (level x).
Proof.
  intros P H x X. destruct (zero_or (level x)) as [->|L]. apply P.
  destruct (big_component x _ P X (Omega_critical _ L) (proj1 (level_spec x)))
    as (t & ? & ? & ?%level_ge & ?%level_monotone).
  replace (level x) with (level t) by order. auto.
Qed.

Lemma perfect_pred {Q} : perfect Q -> forall x, Q (succ x) -> Q x.
Proof.
  intros P x. transfinite_induction x IH. intros H. destruct (zero_or x) as [->|X]. apply P.
  assert (T : Q (first_term x)).
  { apply (perfect_first_term P) in H. rewrite <- add_1 in H. destruct (first_term_add x 1) as [E|E].
    congruence.
    replace (first_term x) with (first_term (x + 1)); auto. pose proof (first_term_monotone _ _ (ge_1 _ X)).
    pose proof (first_term_monotone _ _ (add_ge_left x 1)). order. }
  destruct (classic (principal x)) as [I|(r & E & _ & R & _)%first_term_split].
  rewrite first_term_id in T; auto.
  rewrite E, <- add_succ in H. rewrite E. apply P; auto. apply IH, (perfect_tail P _ _ H). auto.
Qed.

Inductive Hull (B : Ordinal -> Prop) : Ordinal -> Prop :=
| Hull_0 : Hull B 0 | Hull_1 : Hull B 1 | Hull_base x : critical x -> B x -> Hull B x
| Hull_add a b : Hull B a -> Hull B b -> Hull B (a + b)
| Hull_e a b : Hull B a -> Hull B b -> Hull B (e a b).
#[local] Hint Constructors Hull : core.

(* Lemma 1 (a), (b) *)
Theorem Hull_perfect B : perfect (Hull B).
Proof.
  assert (I : forall z, principal z -> Hull B z -> forall x y, z = x + y -> Hull B y).
  { intros z I H x y ->. destruct (principal_tail _ _ I) as [->| ->]; auto. }
  split. split; auto.
  - intros x y H. remember (x + y) as z eqn:E. revert x y E.
    induction H as [| | |a b A IA Hb IB|a b A IA Hb IB].
    1-3: apply I; auto using principal_0, principal_1, critical_principal.
    + intros x y E. destruct (lt_or_ge x a) as [[w ->]%lt_le%difference_exists|[w ->]%difference_exists];
        rewrite add_assoc in E; apply add_injective in E; subst; eauto.
    + destruct (zero_or a) as [->|]. rewrite e_0; auto. apply I; auto using e_principal.
  - induction 1 as [| | |a b A IA Hb IB|a b A IA Hb IB].
    1-3: rewrite first_term_id; auto using principal_0, principal_1, critical_principal.
    + destruct (first_term_add a b) as [-> | ->]; auto.
    + destruct (zero_or a) as [->|]. rewrite e_0; auto. rewrite first_term_id; auto using e_principal.
  - intros c d D H. destruct (zero_or c) as [->|Hc]. rewrite e_0 in H; auto.
    remember (e c d) as z eqn:E. revert c d D Hc E. induction H as [| |x X|a b A IA Hb IB|a b A IA Hb IB];
      intros c d D Hc E.
    + pose proof (e_positive c d (not_exponential_positive _ D)) as K. order.
    + destruct not_exponential_1. rewrite E. apply e_exponential, Hc.
    + rewrite <- X in E. apply normal_form_unique in E as [<- <-]; auto using not_exponential_1.
    + pose proof (e_principal c d Hc) as K. rewrite <- E in K. destruct (principal_tail _ _ K) as [->|T].
      rewrite add_0 in E; eauto. apply IB; congruence.
    + destruct (zero_or b) as [->|(a' & b' & B' & ->)%normal_form_exists].
      { rewrite e_at_0 in E. pose proof (e_positive c d (not_exponential_positive _ D)). order. }
      rewrite <- e_add in E. apply normal_form_unique in E as [<- <-]; auto.
      destruct (zero_or a') as [->|A']. rewrite e_0 in Hb; auto. destruct (IB a' b'); auto.
Qed.

Lemma Hull_critical B x : Hull B x -> critical x -> B x.
Proof.
  induction 1 as [| | |a b A IA Hb IB|a b A IA Hb IB]; intros C; auto.
  1-2: apply critical_gt_1 in C; pose proof zero_lt_one; order.
  - destruct (principal_tail _ _ (critical_principal _ C)) as [->|T]. rewrite add_0 in *; auto.
    rewrite <- T in *; auto.
  - destruct (zero_or b) as [->|Z]. rewrite e_at_0 in *; auto.
    destruct (e_ge a b) as [L|E]; [|rewrite <- E in *; auto].
    destruct (e_ge_left a b Z) as [M|E]; [|rewrite <- E in *; auto]. pose proof (critical_e _ _ _ C M L).
    order.
Qed.

Lemma all_perfect : perfect (fun _ => True).
Proof. repeat split. Qed.

(* Lemma 1 (c) *)
Definition ceiling d y := least (fun z => y <= e d z).

Lemma ceiling_ge d y : y <= e d (ceiling d y).
Proof. apply (least_in (fun z => y <= e d z) y), e_ge. Qed.

Lemma ceiling_least d y z : y <= e d z -> ceiling d y <= z.
Proof. apply (least_le (fun z => y <= e d z)). Qed.

Lemma ceiling_le d y : ceiling d y <= y.
Proof. apply ceiling_least, e_ge. Qed.

Lemma ceiling_cancel a c b : ceiling (a + c) (e a b) = ceiling c b.
Proof.
  apply least_extensional. intros z. rewrite e_add. split. apply e_le_inverse. apply e_le.
Qed.

Lemma ceiling_e d z : ceiling d (e d z) = z.
Proof. apply least_eq; auto. apply e_le_inverse. Qed.

Lemma ceiling_floor d y z : e d z < y -> y <= e d (succ z) -> ceiling d y = succ z.
Proof.
  intros A B. apply least_eq; auto. intros w W. apply succ_le, (e_lt_inverse d). order.
Qed.

Lemma perfect_floor {Q} : perfect Q -> forall y, Q y -> forall d, exists z, Q z /\ e d z <= y /\
  y < e d (succ z).
Proof.
  intros P y. transfinite_induction y IH. intros Y d. destruct (zero_or d) as [->|D].
  exists y; rewrite !e_0; auto.
  destruct (lt_or_ge 1 y) as [G|G].
  2:{ exists 0. rewrite e_at_0. repeat split; auto. apply P. pose proof (e_gt d 1 D not_exponential_1).
    fold one. order. }
  destruct (classic (principal y)) as [I|(r & _ & _ & _ & _ & T)%first_term_split].
  - destruct (normal_form_exists y (positive_of_lt _ _ G)) as (a & b & B & ->).
    destruct (perfect_form P _ _ B Y) as [Qa Qb].
    destruct (lt_or_ge a d) as [[c ->]%lt_le%difference_exists|[c ->]%difference_exists].
    + assert (L : b < e a b).
      { destruct (e_ge a b) as [|E]; auto. destruct B. rewrite E. split; auto; order. }
      destruct (IH b L Qb c) as (z & ? & ? & ?). exists z. rewrite !e_add. auto using e_le, e_lt.
    + exists (e c b). rewrite e_add. repeat split; auto using e_lt. apply P; auto.
      apply (perfect_tail P _ _ Qa).
  - destruct (IH _ T (perfect_first_term P _ Y) d) as (z & ? & ? & ?). exists z. repeat split; auto. order.
    apply first_term_lt; auto using e_principal.
Qed.

Theorem perfect_ceiling {Q} d y : perfect Q -> Q y -> Q (ceiling d y).
Proof.
  intros P Y. destruct (perfect_floor P y Y d) as (z & Z & [A| <-] & B).
  rewrite (ceiling_floor d y z); auto. apply (holds_succ P), Z. rewrite ceiling_e; auto.
Qed.

(* The closure of k under +, e and a relation G whose values are critical, and its stages.
   stage 0 is empty, and stage (n + 1) is the stage n of the written proof. *)
Section Closure.
  Variables (k : Ordinal) (G : Ordinal -> Ordinal -> Ordinal -> Prop).
  Inductive Generated : Ordinal -> Prop :=
  | Generated_0 : Generated 0 | Generated_1 : Generated 1 | Generated_base x : x < k -> Generated x
  | Generated_add a b : Generated a -> Generated b -> Generated (a + b) | Generated_e a b : Generated a ->
    Generated b -> Generated (e a b)
  | Generated_step m b y : Generated m -> Generated b -> G m b y -> Generated y.
  Fixpoint stage (n : nat) : Ordinal -> Prop := match n with O => fun _ => False
    | S n => Hull (fun x => x < k \/ exists m b, stage n m /\ stage n b /\ G m b x) end.

  Lemma Generated_closed_set : closed_set Generated.
  Proof. split; auto using Generated_0, Generated_1, Generated_add, Generated_e. Qed.

  Lemma stage_succ_perfect n : perfect (stage (S n)).
  Proof. apply Hull_perfect. Qed.

  Lemma stage_perfect n x : stage n x -> perfect (stage n).
  Proof. destruct n. intros []. intros; apply stage_succ_perfect. Qed.

  Lemma stage_base n x : x < k -> stage (S n) x.
  Proof.
    intros H. apply (perfect_included all_perfect (stage_succ_perfect n)); auto.
    intros; apply Hull_base; auto. left; order.
  Qed.

  Lemma stage_critical n x : stage (S n) x -> critical x -> x < k \/ exists m b, stage n m /\ stage n b /\
    G m b x.
  Proof. apply Hull_critical. Qed.

  Lemma stage_succ n : forall x, stage n x -> stage (S n) x.
  Proof.
    induction n as [|n IHn]. intros x []. induction 1 as [| |x X [|(m & b & ? & ? & ?)]| |];
      try (simpl; auto; fail).
    apply Hull_base; auto. right; exists m, b. repeat split; auto; apply IHn; auto.
  Qed.

  Lemma stage_monotone n m x : Peano.le n m -> stage n x -> stage m x.
  Proof. induction 1; auto using stage_succ. Qed.

  Lemma stage_Generated n : forall x, stage n x -> Generated x.
  Proof.
    induction n as [|n IHn]. intros x []. induction 1 as [| |x X [|(m & b & ? & ? & ?)]| |];
      eauto using Generated.
  Qed.

  Hypothesis Gcrit : forall m b y, G m b y -> critical y.

  Lemma stage_step n m b y : stage n m -> stage n b -> G m b y -> stage (S n) y.
  Proof. intros. apply Hull_base; eauto 7. Qed.

  Lemma Generated_stage x : Generated x -> exists n, stage n x.
  Proof.
    assert (J : forall a b, (exists n, stage n a) -> (exists n, stage n b) -> exists n, stage (S n) a /\
      stage (S n) b).
    { intros a b [n A] [m B]. exists (Nat.max n m).
      split; apply stage_succ; eapply stage_monotone; try eassumption.
      apply PeanoNat.Nat.le_max_l. apply PeanoNat.Nat.le_max_r. }
    induction 1 as [| | |a b _ A _ B|a b _ A _ B|a b y _ A _ B]; try destruct (J _ _ A B) as (n & ? & ?).
    1-2: exists (S O); simpl; auto. exists (S O); apply stage_base; auto.
    1-2: exists (S n); simpl in *; auto. exists (S (S n)). apply (stage_step _ a b); auto.
  Qed.

  Theorem Generated_perfect : perfect Generated.
  Proof.
    split. apply Generated_closed_set.
    - intros x y [n H]%Generated_stage. apply (stage_Generated n), (perfect_tail (stage_perfect _ _ H) _ _ H).
    - intros x [n H]%Generated_stage.
      apply (stage_Generated n), (perfect_first_term (stage_perfect _ _ H) _ H).
    - intros a b B [n H]%Generated_stage. destruct (perfect_form (stage_perfect _ _ H) _ _ B H).
      eauto using stage_Generated.
  Qed.

  Lemma Generated_critical x : Generated x -> critical x -> x < k \/ exists m b, Generated m /\ Generated b /\
    G m b x.
  Proof.
    intros [[|n] H]%Generated_stage C. destruct H.
    destruct (stage_critical _ _ H C) as [|(m & b & ? & ? & ?)]; eauto 8 using stage_Generated.
  Qed.

  Hypothesis Glev : forall m b y, G m b y -> level y = m.

  Lemma stage_level n x : stage n x -> stage n (level x).
  Proof.
    destruct n as [|n]. intros []. apply (perfect_level (stage_succ_perfect n)). intros s C H.
    destruct (stage_critical _ _ H C) as [|(m & b & ? & ? & ->%Glev)]. apply stage_base.
    pose proof (level_le s); order. apply stage_succ; auto.
  Qed.

  Lemma Generated_level x : Generated x -> Generated (level x).
  Proof. intros [n H]%Generated_stage. eapply stage_Generated, stage_level, H. Qed.
End Closure.
