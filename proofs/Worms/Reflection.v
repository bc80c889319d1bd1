(* Theorem 5.30: one worm proves the consistency of another in RC exactly if its order type is greater. *)
Require Import Lia PeanoNat.
From Worms Require Export OrderType OmegaPowers.
Open Scope ordinal_scope.

Section Frame.
  Variable L : nat -> Ordinal.
  Definition sees a (x y : nat) :=
    (y < x)%nat /\ (forall i, (y <= i < x)%nat -> a <= L i) \/ (x <= y)%nat /\ forall i, (x <= i <= y)%nat ->
      a < L i.
  Fixpoint holds f x := match f with Top => True | And f g => holds f x /\ holds g x
    | Diamond a f => exists y, sees a x y /\ holds f y end.
  Ltac interval A B := intros i ?; specialize (A i); specialize (B i);
    match type of A with ?p -> _ => match type of B with ?q -> _ =>
      assert (p \/ q) as [H'|H'] by lia; [specialize (A H')|specialize (B H')]; order end end.

  Lemma sees_trans a x y z : sees a x y -> sees a y z -> sees a x z.
  Proof.
    intros [[? A]|[? A]] [[? B]|[? B]]; destruct (Nat.lt_ge_cases z x); try lia; (left + right);
      (split; [assumption|]);
    first [interval A B | intros i ?; apply A; lia | intros i ?; apply B; lia].
  Qed.

  Lemma sees_pack a b x y z : b < a -> sees a x y -> sees b x z -> sees b y z.
  Proof.
    intros ? [[? A]|[? A]] [[? B]|[? B]]; destruct (Nat.lt_ge_cases z y); try lia; (left + right);
      (split; [assumption|]);
    first [interval A B | intros i ?; apply B; lia | intros i ?; specialize (A i ltac:(lia)); order].
  Qed.

  Lemma sound f g : RC f g -> forall x, holds f x -> holds g x.
  Proof.
    induction 1; simpl; intros x; auto; try tauto.
    - intros (y & ? & ?); eauto.
    - intros (y & ? & z & ? & ?); eauto using sees_trans.
    - intros (y & [[? A]|[? A]] & ?); exists y; split; auto; [left|right]; split; auto; intros i ?%A; order.
    - intros [(y & ? & ?) (z & ? & ?)]. eauto 7 using sees_pack.
  Qed.

  Fixpoint listed n := match n with O => [] | S n => L n :: listed n end.

  Lemma holds_self n : holds (worm_formula (listed n)) n.
  Proof.
    induction n as [|n IHn]; simpl; auto. exists n; split; auto. left; split; auto. intros i ?.
    replace i with n by lia; auto.
  Qed.

  Lemma holds_only n : forall x, holds (worm_formula (listed n)) x -> (n <= x)%nat.
  Proof.
    induction n as [|n IHn]; simpl; intros x. lia. intros (y & [[? A]|[? A]] & ?%IHn). lia.
    destruct (Nat.lt_ge_cases n x); auto. specialize (A n ltac:(lia)). order.
  Qed.
End Frame.

Lemma listed_extensional L M n : (forall i, (i < n)%nat -> L i = M i) -> listed L n = listed M n.
Proof. induction n; simpl; intros; f_equal; auto. Qed.

Theorem below_irrefl w : ~ below w w.
Proof.
  assert (E : listed (fun i => nth i (rev w) 0) (length w) = w).
  { induction w as [|a w IHw]; simpl; auto. f_equal. rewrite <- (rev_length w). apply nth_middle.
    rewrite <- IHw at 2. apply listed_extensional. intros; apply app_nth1. rewrite rev_length; auto. }
  intros H. red in H. rewrite <- E in H.
  destruct (sound _ _ _ H _ (holds_self _ _)) as (y & [[? _]|[? A]] & ?%holds_only). lia.
  specialize (A (length w) ltac:(lia)). simpl in A. rewrite nth_overflow in A. order.
  rewrite rev_length; auto.
Qed.

Definition lifted_formula m w := worm_formula (lift m w).
Definition body (t : list Ordinal) := t = [] \/ exists b, t = 0 :: b.

Lemma head_body w : exists h t, w = lift 1 h ++ t /\ body t.
Proof.
  induction w as [|x w (h & t & -> & B)]. exists [], []; split; auto. left; auto.
  destruct (zero_or x) as [->|[y ->]%ge_1%difference_exists]. exists [], (0 :: lift 1 h ++ t). split; auto.
  right; eauto. exists (y :: h), t; auto.
Qed.

Lemma at_split m h t :
  body t -> RC (lifted_formula m (lift 1 h ++ t)) (And (lifted_formula m (lift 1 h)) (lifted_formula m t)) /\
  RC (And (lifted_formula m (lift 1 h)) (lifted_formula m t)) (lifted_formula m (lift 1 h ++ t)).
Proof.
  intros [->|[b ->]]. rewrite app_nil_r. split; [apply rc_and|]; constructor.
  unfold lifted_formula; simpl. rewrite add_0. induction h as [|x h [A B]]; simpl; rewrite ?add_0.
  split; [apply rc_and|]; constructor.
  assert (L : m < m + (1 + x)) by (apply add_positive; pose proof (add_ge_left 1 x); pose proof zero_lt_one;
    order). split.
  - apply rc_and. apply rc_necessitation. eauto using rc_cut, rc_left.
    eapply rc_cut; [|apply rc_transitive]. eapply rc_cut. apply (rc_monotone _ m); auto.
    apply rc_necessitation. eauto using rc_cut, rc_right.
  - eapply rc_cut. apply rc_pack, L. apply rc_necessitation, B.
Qed.

Lemma order_type_body b : order_type (0 :: b) = succ (order_type b).
Proof. rewrite (order_type_zero [] b : order_type (0 :: b) = _), order_type_nil, add_0, add_1; auto. Qed.

Lemma order_type_split h t : body t -> order_type (lift 1 h ++ t) = order_type t + e 1 (order_type h).
Proof.
  intros [->|[b ->]]. rewrite app_nil_r, order_type_nil, add_0_left. apply order_type_lift.
  rewrite order_type_zero, order_type_body, add_1, order_type_lift; auto.
Qed.

Lemma body_gap t x d : body t -> order_type t = x + d -> exponential d -> d = 0.
Proof.
  intros B E D. destruct (zero_or d) as [|Z]; auto. destruct B as [->|[b ->]]. rewrite order_type_nil in E.
  pose proof (add_ge_right x d). order.
  rewrite order_type_body in E. destruct (succ_tail _ _ _ Z (eq_sym E)) as [s ->].
  destruct (exponential_not_succ _ D).
Qed.

Lemma last_term_le t t' h h' : body t -> body t' -> exponential h -> exponential h' ->
  order_type t + h = order_type t' + h' -> order_type t <= order_type t' -> h = h'.
Proof.
  intros B B' H H' E [d D]%difference_exists. rewrite D, add_assoc in E. apply add_injective in E as ->.
  destruct (principal_tail _ _ (proj1 H)) as [->|]; auto. rewrite add_0 in *. apply (body_gap _ _ _ B' D H).
Qed.

Definition ordered v w := forall m, (order_type v < order_type w ->
  RC (lifted_formula m w) (Diamond m (lifted_formula m v))) /\ (order_type v = order_type w ->
  RC (lifted_formula m w) (lifted_formula m v)).

Lemma ordered_zero v w : In 0 (v ++ w) ->
  (forall v' w', (length v' + length w' < length v + length w)%nat -> ordered v' w') -> ordered v w.
Proof.
  destruct (head_body v) as (h & t & Ev & B), (head_body w) as (k & s & Ew & S). intros Z IH m.
  assert (Ov := order_type_split h t B). assert (Ow := order_type_split k s S).
  destruct (at_split m h t B) as [_ V], (at_split m k s S) as [W _].
  rewrite <- Ev in *. rewrite <- Ew in *. pose proof (e_exponential 1 (order_type h) zero_lt_one) as K.
  pose proof (e_exponential 1 (order_type k) zero_lt_one).
  assert (HK : ordered h k).
  { apply IH. subst v w. destruct t; [destruct s|]; try by_length. rewrite !app_nil_r in Z.
    apply in_app_or in Z as [(y & ? & _)%lift_in|(y & ? & _)%lift_in]; pose proof (add_ge_left 1 y) as K1;
      pose proof zero_lt_one; order. }
  specialize (HK (m + 1)). unfold lifted_formula in HK. rewrite <- !lift_lift in HK. destruct HK as [HK1 HK2].
  assert (W1 : RC (lifted_formula m w) (lifted_formula m (lift 1 k))) by eauto using rc_cut, rc_left.
  assert (T : order_type v <= order_type w -> RC (lifted_formula m w) (lifted_formula m t)).
  { intros L. destruct B as [->|[b ->]]. apply rc_top. unfold lifted_formula at 2; simpl. rewrite add_0.
    apply (IH b w). subst v; by_length.
    rewrite order_type_body in Ov. pose proof (add_ge_left (succ (order_type b)) (e 1 (order_type h))) as K1.
    pose proof (lt_succ (order_type b)). order. }
  split; intros L.
  - destruct (lt_or_ge (order_type v) (order_type s)) as [G|G].
    + destruct S as [->|[b ->]]. rewrite order_type_nil in G. destruct (not_lt_0 _ G).
      rewrite order_type_body in G.
      destruct (IH v b ltac:(subst w; by_length) m) as [I1 I2].
      apply (rc_cut _ _ _ W), (rc_cut _ _ _ (rc_right _ _)).
      unfold lifted_formula at 1; simpl. rewrite add_0.
      apply lt_succ_le in G as [G|G]; [eapply rc_cut; [|apply rc_transitive]|]; apply rc_necessitation; auto.
    + assert (H : order_type h < order_type k).
      { apply not_le. intros H%(e_le 1)%(add_le (order_type s)).
        destruct (lt_or_ge (order_type t) (order_type s))
          as [(d & D & E)%difference_positive|?%(add_le_left _ _ (e 1 (order_type h)))]; [|order].
        rewrite Ov, E in G.
        apply add_le_inverse in G as [G|G]; [|rewrite <- G in K; pose proof (body_gap _ _ _ S E K) as K1;
          order].
        rewrite E, (add_assoc _ d (e 1 (order_type h))), (absorb (e 1 (order_type h))), <- E in H; auto.
        order. apply K. }
      pose proof (rc_cut _ _ _ W1 (HK1 H)) as K1. eapply rc_cut; [|apply rc_necessitation, V].
      eapply rc_cut; [|apply (rc_monotone (m + 1)); auto].
      destruct B as [->|[b ->]]. apply (rc_cut _ _ _ K1), rc_necessitation, rc_and; constructor.
      eapply rc_cut. apply rc_and. exact K1. apply T; auto. apply rc_pack. apply add_lt; auto.
  - eapply rc_cut; [|exact V]. apply rc_and; [|apply T; order]. apply (rc_cut _ _ _ W1), HK2, (e_injective 1).
    destruct (lt_or_ge (order_type t) (order_type s)); [apply (last_term_le t s)|symmetry;
      apply (last_term_le s t)]; auto; congruence.
Qed.

Lemma all_ordered n : forall v w, (length v + length w < n)%nat -> ordered v w.
Proof.
  induction n as [|n IHn]; intros v w N. lia.
  destruct (worm_decomposition (v ++ w)) as [[-> ->]%app_eq_nil|(a & p & q & E)].
  { intros m; split; intros. order. apply rc_identity. }
  symmetry in E. apply map_eq_app in E as (v' & w' & E & <- & <-). fold (lift a v') (lift a w') in *.
  rewrite !lift_length in N.
  assert (H : ordered v' w'). { apply ordered_zero. rewrite <- E; apply in_elt. intros; apply IHn; lia. }
  intros m. destruct (H (m + a)) as [A B]. unfold lifted_formula. rewrite !order_type_lift, !lift_lift. split.
  intros L%e_lt_inverse%A. apply (rc_cut _ _ _ L), rc_monotone; auto. intros L%e_injective%B; auto.
Qed.

Theorem below_iff v w : below v w <-> order_type v < order_type w.
Proof.
  assert (A : forall v w, (order_type v < order_type w -> below v w) /\ (order_type v = order_type w ->
    RC (worm_formula w) (worm_formula v))).
  { clear. intros v w. pose proof (all_ordered _ v w (Nat.lt_succ_diag_r _) 0) as K.
    unfold lifted_formula in K. rewrite !lift_0 in K. exact K. }
  split; [|apply A]. intros H. apply not_le; intros L. apply (below_irrefl w), (rc_cut _ _ _ H).
  destruct L; [eapply rc_cut; [|apply rc_transitive]|]; apply rc_necessitation, A; auto.
Qed.

Theorem order_type_surjective x : exists w, order_type w = x.
Proof. destruct (order_type_onto all_perfect x I) as (w & ? & _); eauto. Qed.

