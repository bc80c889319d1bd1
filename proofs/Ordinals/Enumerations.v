(* A closed unbounded class is enumerated by a normal function, and an ordinal's worth of such classes
   meet in another. *)
From Worms Require Export Order.
Open Scope ordinal_scope.

Definition unbounded (P : Ordinal -> Prop) := forall x, exists y, P y /\ x < y.
Definition closed (P : Ordinal -> Prop) :=
  forall z, 0 < z -> (forall y, y < z -> exists w, P w /\ y < w /\ w <= z) -> P z.

Section Increasing.
  Context {f} (F : increasing f).

  Lemma increasing_le x y : x <= y -> f x <= f y.
  Proof. intros [| ->]; auto. Qed.

  Lemma increasing_lt_inverse x y : f x < f y -> x < y.
  Proof. intros H. apply not_le; intros K%increasing_le. order. Qed.

  Lemma increasing_le_inverse x y : f x <= f y -> x <= y.
  Proof. intros H. apply not_lt; intros K%F. order. Qed.

  Lemma increasing_injective x y : f x = f y -> x = y.
  Proof. intros H. apply le_antisymmetric; apply increasing_le_inverse; order. Qed.

  Lemma increasing_ge x : x <= f x.
  Proof.
    transfinite_induction x IH. apply not_lt; intros H. pose proof (IH _ H). apply F in H. order.
  Qed.
End Increasing.

Lemma increasing_range f g : increasing f -> increasing g -> (forall x, exists y, g x = f y) -> forall x,
  f x <= g x.
Proof.
  intros F G H x. transfinite_induction x IH. destruct (H x) as [y E]. rewrite E.
  apply (increasing_le F), not_lt. intros L.
  pose proof (IH _ L). apply G in L. order.
Qed.

Section Enumerate.
  Context {P} (U : unbounded P).

  Lemma enumerate_spec x : (P (enumerate P x) /\ forall y, y < x -> enumerate P y < enumerate P x) /\
    forall z, (P z /\ forall y, y < x -> enumerate P y < z) -> enumerate P x <= z.
  Proof.
    assert (E : enumerate P x = least (fun z => P z /\ forall y, y < x -> enumerate P y < z)).
    { unfold enumerate. rewrite recursion_eq at 1; auto. intros f g H. apply least_extensional. intros z.
      split; intros []; split; auto; intros; [rewrite <- H|rewrite H]; auto. }
    rewrite E. destruct (image_bound x (enumerate P)) as [b B], (U b) as (c & ? & ?).
    apply (least_spec (fun z => P z /\ forall y, y < x -> enumerate P y < z) c). eauto using lt_trans.
  Qed.

  Lemma enumerate_in x : P (enumerate P x).
  Proof. apply enumerate_spec. Qed.

  Lemma enumerate_increasing : increasing (enumerate P).
  Proof. intros x y. apply enumerate_spec. Qed.

  Lemma enumerate_least x z : P z -> (forall y, y < x -> enumerate P y < z) -> enumerate P x <= z.
  Proof. intros; apply enumerate_spec; auto. Qed.

  Lemma enumerate_onto z : P z -> exists x, z = enumerate P x.
  Proof.
    intros H. destruct (least_exists (fun x => z <= enumerate P x) z (increasing_ge enumerate_increasing z))
      as (x & A & B).
    exists x. apply le_antisymmetric; auto. apply enumerate_least; auto. intros y Y. apply not_le; intros K%B.
    order.
  Qed.

  Lemma enumerate_0 z : P z -> enumerate P 0 <= z.
  Proof. intros; apply enumerate_least; auto. intros y []%not_lt_0. Qed.

  Lemma enumerate_succ x z : P z -> enumerate P x < z -> enumerate P (succ x) <= z.
  Proof.
    intros. apply enumerate_least; auto. intros y Y%lt_succ_le%(increasing_le enumerate_increasing). order.
  Qed.

  Lemma enumerate_unique g : increasing g -> (forall x, P (g x)) -> (forall z, P z -> exists x, z = g x) ->
    forall x, enumerate P x = g x.
  Proof.
    intros G A B x. apply le_antisymmetric; apply increasing_range; auto using enumerate_increasing; intros y.
    apply enumerate_onto, A. apply B, enumerate_in.
  Qed.
End Enumerate.

Lemma greatest P y x : closed P -> P x -> x <= y -> exists z, P z /\ z <= y /\ forall w, P w -> w <= y ->
  w <= z.
Proof.
  intros C X L. destruct (least_exists (fun z => forall w, P w -> w <= y -> w <= z) y) as (z & A & B); auto.
  exists z. split; [|auto]. destruct (zero_or z) as [->|Z].
  - pose proof (A x X L). pose proof (le_0 x). replace 0 with x by order. auto.
  - apply C; auto. intros v V. apply NNPP; intros N. assert (z <= v); [|order].
    apply B. intros w ? ?. apply not_lt; intros ?. apply N; eauto.
Qed.

Lemma enumerate_floor P y : unbounded P -> closed P -> enumerate P 0 <= y -> exists k, enumerate P k <= y /\
  y < enumerate P (succ k).
Proof.
  intros U C H. destruct (greatest P y _ C (enumerate_in U 0) H) as (z & [k ->]%(enumerate_onto U) & A & B).
  exists k; split; auto. apply not_le; intros K%B; [|apply enumerate_in, U].
  pose proof (enumerate_increasing U _ _ (lt_succ k)). order.
Qed.

Lemma meet_closed (I : Ordinal -> Prop) D : (forall c, I c -> closed (D c)) ->
  closed (fun x => forall c, I c -> D c x).
Proof.
  intros H z Z K c C. apply H; auto. intros y (w & ? & ?)%K. eauto.
Qed.

Lemma meet_unbounded a D : (forall c, c < a -> unbounded (D c) /\ closed (D c)) ->
  unbounded (fun x => forall c, c < a -> D c x).
Proof.
  intros H x. destruct (closure_point (fun y b => forall c, c < a -> exists w, D c w /\ y < w /\ w < b) x)
    as (z & Z & K).
  - intros y. destruct (image_bound a (fun c => least (fun w => D c w /\ y < w))) as [b B].
    exists b; intros c C.
    destruct (proj1 (H c C) y) as [w W]. destruct (least_in (fun w => D c w /\ y < w) w W). eauto.
  - exists z; split; auto. intros c C. apply H; eauto using positive_of_lt.
    intros y (b & ? & B)%K. destruct (B c C) as (w & ? & ? & ?). exists w; repeat split; auto; order.
Qed.

Lemma enumerate_normal P : unbounded P -> closed P -> normal_function (enumerate P).
Proof.
  intros U C. split. apply enumerate_increasing, U. intros l z [Z L] H.
  destruct (enumerate_floor P z U C (H _ Z)) as (k & A & B).
  destruct (lt_or_ge k l) as [?%L%H|?%(increasing_le (enumerate_increasing U))]; order.
Qed.

