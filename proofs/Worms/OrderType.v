(* The calculus of 5.30 gives each worm one order type, and the members of a perfect set are the order
   types of the worms over it. The same for spiders: Lemma 14 of docs/proof.md. *)
Require Import Lia Wf_nat.
From Worms Require Export Perfect.
Open Scope ordinal_scope.

Export ListNotations.

Lemma lift_lift a b w : lift a (lift b w) = lift (a + b) w.
Proof.
  unfold lift. rewrite map_map. apply map_ext. intros; rewrite add_assoc; auto.
Qed.

Lemma lift_0 w : lift 0 w = w.
Proof. induction w; simpl; auto. rewrite add_0_left; congruence. Qed.

Lemma lift_injective a v : forall w, lift a v = lift a w -> v = w.
Proof. induction v; intros [|] [= ]; f_equal; eauto using add_injective. Qed.

Lemma lift_length a w : length (lift a w) = length w.
Proof. apply map_length. Qed.

Lemma lift_in a z w : In z (lift a w) <-> exists y, a + y = z /\ In y w.
Proof. apply in_map_iff. Qed.

Lemma worm_decomposition w : w = [] \/ exists a v u, w = lift a (v ++ 0 :: u).
Proof.
  induction w as [|x w [->|(a & v & u & ->)]]; auto; right.
  - exists x, [], []. simpl. rewrite add_0; auto.
  - destruct (lt_or_ge x a) as [[d ->]%lt_le%difference_exists|[d ->]%difference_exists].
    exists x, [], (lift d (v ++ 0 :: u)). simpl. rewrite add_0, lift_lift; auto. exists a, (d :: v), u; auto.
Qed.

Lemma length_ind (P : list Ordinal -> Prop) : (forall w, (forall v, (length v < length w)%nat -> P v) ->
  P w) -> forall w, P w.
Proof. apply (well_founded_ind (well_founded_ltof _ (@length Ordinal))). Qed.

Ltac by_length := repeat (rewrite ?lift_length, ?app_length; simpl); lia.

Lemma worm_ind (P : list Ordinal -> Prop) : P [] -> (forall a v u, P v -> P u -> P (lift a (v ++ 0 :: u))) ->
  forall w, P w.
Proof.
  intros A B. apply length_ind. intros w IH. destruct (worm_decomposition w) as [->|(a & v & u & ->)]; auto.
  apply B; apply IH; by_length.
Qed.

Lemma has_order_type_total w : exists x, has_order_type w x.
Proof. induction w as [|a v u [x ?] [y ?]] using worm_ind; eauto using has_order_type. Qed.

Lemma has_order_type_zero v u x y : has_order_type v x -> has_order_type u y -> has_order_type (v ++ 0 ::
  u) (y + 1 + x).
Proof. intros A B. pose proof (has_order_type_step 0 _ _ _ _ A B) as K. rewrite lift_0, e_0 in K; auto. Qed.

Lemma lift_min a v u b w : lift a (v ++ 0 :: u) = lift b w -> b <= a.
Proof.
  intros E. assert (H : In a (lift b w)). { rewrite <- E. apply lift_in. exists 0. rewrite add_0.
  auto using in_elt. }
  apply lift_in in H as (y & <- & _); auto.
Qed.

Lemma two_zeros (v u : list Ordinal) : forall v' u', v ++ 0 :: u = v' ++ 0 :: u' ->
  v = v' /\ u = u' \/ exists l, v' = v ++ 0 :: l /\ u = l ++ 0 :: u' \/ v = v' ++ 0 :: l /\ u' = l ++ 0 :: u.
Proof.
  induction v as [|a v IHv]; intros [|b v'] u' E; simpl in E; [injection E as E|injection E as F E..];
  subst; simpl; eauto. destruct (IHv _ _ E) as [[]|[l [[]|[]]]]; subst; eauto.
Qed.

Lemma has_order_type_unique w : forall x y, has_order_type w x -> has_order_type w y -> x = y.
Proof.
  induction w as [w IH] using length_ind. intros x0 y0 A B.
  destruct A as [|a v u x y V U]; inversion B as [E|a' v' u' x' y' V' U' E]; auto.
  destruct v'; discriminate. destruct v; discriminate.
  assert (a' = a) as -> by (apply le_antisymmetric; eauto using lift_min). apply lift_injective in E. f_equal.
  assert (Lv : forall z, has_order_type v z -> x = z) by (intros; apply (IH v); auto; by_length).
  assert (Lu : forall z, has_order_type u z -> y = z) by (intros; apply (IH u); auto; by_length).
  destruct (two_zeros _ _ _ _ E) as [[-> ->]|[l [[-> ->]|[-> ->]]]]; try destruct (has_order_type_total l)
    as [z Z].
  - rewrite (Lv x'), (Lu y'); auto.
  - rewrite (Lv (z + 1 + x')), (IH (l ++ 0 :: u)) with (x := y') (y := y + 1 + z);
      auto using has_order_type_zero. rewrite !add_assoc; auto. by_length.
  - rewrite (Lu (y' + 1 + z)), (IH (v ++ 0 :: l)) with (x := x') (y := z + 1 + x);
      auto using has_order_type_zero. rewrite !add_assoc; auto. by_length.
Qed.

Lemma order_type_spec w : has_order_type w (order_type w).
Proof. destruct (has_order_type_total w) as [x H]. apply (least_in _ x H). Qed.

Lemma order_type_eq w x : has_order_type w x -> order_type w = x.
Proof. apply has_order_type_unique, order_type_spec. Qed.

Theorem order_type_nil : order_type [] = 0.
Proof. apply order_type_eq, has_order_type_nil. Qed.

Theorem order_type_zero v u : order_type (v ++ 0 :: u) = order_type u + 1 + order_type v.
Proof. apply order_type_eq, has_order_type_zero; apply order_type_spec. Qed.

Theorem order_type_lift a w : order_type (lift a w) = e a (order_type w).
Proof.
  destruct (worm_decomposition w) as [->|(b & v & u & ->)]. simpl. rewrite order_type_nil, e_at_0; auto.
  rewrite lift_lift,
    !(order_type_eq _ _ (has_order_type_step _ _ _ _ _ (order_type_spec v) (order_type_spec u))). apply e_add.
Qed.

Lemma order_type_single a : order_type [a] = e a 1.
Proof.
  pose proof (order_type_lift a ([] ++ [0])) as K.
  rewrite order_type_zero, order_type_nil, add_0_left, add_0 in K. simpl in K. rewrite add_0 in K; auto.
Qed.

Lemma order_type_entry w : forall z, In z w -> e z 1 <= order_type w.
Proof.
  induction w as [|a v u V U] using worm_ind. intros z []. intros z (y & <- & H)%lift_in.
  rewrite order_type_lift, order_type_zero, e_add. apply e_le.
  pose proof (add_ge_left (order_type u) 1). pose proof (add_ge_right (order_type u) 1).
  pose proof (add_ge_left (order_type u + 1) (order_type v)).
  pose proof (add_ge_right (order_type u + 1) (order_type v)).
  apply in_app_or in H as [?%V|[<-|?%U]]; try rewrite e_0; order.
Qed.

Lemma order_type_in {Q} : perfect Q -> forall w, (forall z, In z w -> Q z) -> Q (order_type w).
Proof.
  intros P w. induction w as [|a v u V U] using worm_ind; intros H. rewrite order_type_nil; apply P.
  assert (K : forall y, In y (v ++ 0 :: u) -> Q (a + y)) by (intros; apply H, lift_in; eauto).
  rewrite order_type_lift, order_type_zero. apply (holds_e P). rewrite <- (add_0 a). apply K, in_elt.
  repeat apply (holds_add P); [apply U|apply P|apply V]; intros; apply (perfect_tail P a), K, in_or_app;
    simpl; auto.
Qed.

Lemma order_type_onto {Q} : perfect Q -> forall y, Q y -> exists w, order_type w = y /\ forall z, In z w ->
  Q z.
Proof.
  intros P y. transfinite_induction y IH. intros Y.
  destruct (shape_of y) as [->| ->|r _ E Z R _ T|a b -> B _ A' B'|X].
  - exists []. split. apply order_type_nil. intros z [].
  - exists [0]. rewrite order_type_single, e_0. split; auto. intros z [<-|[]]. apply P.
  - apply ge_1, difference_exists in Z as [s ->].
    destruct (IH _ T (perfect_first_term P _ Y)) as (u & U1 & U2), (IH s) as (v & V1 & V2).
    pose proof (add_ge_right 1 s); order. rewrite E in Y. apply (perfect_tail P 1), (perfect_tail P _ _ Y).
    exists (v ++ 0 :: u). rewrite order_type_zero, add_assoc. split. congruence.
    intros z [|[<-|]]%in_app_or; auto. apply P.
  - destruct (perfect_form P _ _ B Y) as [Qa Qb], (IH b B' Qb) as (w & <- & W). exists (lift a w). split.
    apply order_type_lift.
    intros z (x & <- & ?)%lift_in. apply P; auto.
  - exists [y]. rewrite order_type_single. split; auto. intros z [<-|[]]; auto.
Qed.

Definition sharp z := (difference (Omega (level z)) z, level z).

Lemma flat_sharp z : flat (sharp z) = z.
Proof. apply add_difference, level_spec. Qed.

Lemma spider_order_type_sharp w : spider_order_type (map sharp w) = order_type w.
Proof. unfold spider_order_type. rewrite map_map, (map_ext _ _ flat_sharp), map_id; auto. Qed.

Lemma spider_sharp w : spider (map sharp w).
Proof. intros p (z & <- & _)%in_map_iff. rewrite flat_sharp. apply level_spec. Qed.

Lemma within_monotone W (Q R : Ordinal -> Prop) : within W Q -> (forall x, Q x -> R x) -> within W R.
Proof. intros H K p []%H; auto. Qed.

Lemma spider_order_type_Omega j : 0 < j -> spider_order_type [(0, j)] = Omega j.
Proof.
  intros H. unfold spider_order_type, flat; simpl. rewrite order_type_single, add_0. apply Omega_critical, H.
Qed.

Lemma spider_Omega j : spider [(0, j)].
Proof.
  intros p [<-|[]]. unfold flat; simpl. rewrite add_0. apply Omega_succ.
Qed.

Lemma spider_order_type_in {Q} W : perfect Q -> (forall j, Q j -> Q (Omega j)) -> within W Q ->
  Q (spider_order_type W).
Proof.
  intros P H K. apply (order_type_in P). intros z (p & <- & []%K)%in_map_iff. apply P; auto.
Qed.

Lemma spider_order_type_onto {Q} y : perfect Q -> (forall x, Q x -> Q (level x)) -> Q y ->
  exists W, spider W /\ spider_order_type W = y /\ within W (fun c => Q c /\ c <= y /\ (c = y -> critical y)).
Proof.
  intros P L (w & <- & H)%(order_type_onto P). exists (map sharp w). split. apply spider_sharp. split.
  apply spider_order_type_sharp.
  intros p (z & <- & Z)%in_map_iff. pose proof (order_type_entry _ _ Z).
  pose proof (e_ge_left z 1 zero_lt_one).
  assert (T : forall c, c <= z -> c <= order_type w /\ (c = order_type w -> critical (order_type w))).
  { intros c ?. split. order. intros. replace (order_type w) with z by order. red. order. }
  split; split; simpl; auto using level_le. apply perfect_difference; auto. apply level_spec.
  apply T. rewrite <- (flat_sharp z) at 3. apply add_ge_right.
Qed.

