(* There is a type of ordinals: a well-order that is closed under countable suprema and under images of its
   initial segments, and has no largest cardinal. It is built from well-founded trees, and then sealed. *)
Require Export Classical ClassicalEpsilon FunctionalExtensionality PropExtensionality.

Record ordinals := {
  carrier : Type;
  less : carrier -> carrier -> Prop;
  some_ordinal : carrier;
  less_well_founded : well_founded less;
  less_trans : forall x y z, less x y -> less y z -> less x z;
  less_total : forall x y, less x y \/ x = y \/ less y x;
  (* Infinity, replacement, and Hartogs' theorem. *)
  sequences_bounded : forall f : nat -> carrier, exists b, forall n, less (f n) b;
  images_bounded : forall x (f : carrier -> carrier), exists b, forall y, less y x -> less (f y) b;
  no_largest_size : forall x, exists h, forall f : carrier -> carrier,
    ~ (forall z, less z h -> exists y, less y x /\ f y = z) }.

Module Trees.
Inductive tree := sup (A : Type) (f : A -> tree).
Definition branches x := match x with sup A _ => A end.
Definition branch x : branches x -> tree := match x with sup _ f => f end.
Fixpoint tree_le x y := match x with sup _ f => forall a, exists b, tree_le (f a) (branch y b) end.
Definition tree_lt x y := exists b, tree_le x (branch y b).

Lemma tree_le_refl x : tree_le x x.
Proof. induction x; simpl; eauto. Qed.

Lemma tree_le_trans x : forall y z, tree_le x y -> tree_le y z -> tree_le x z.
Proof. induction x as [A f IH]; intros [B g] z H K a. destruct (H a) as [b Hb], (K b) as [c Hc]. eauto. Qed.

Lemma tree_le_lt x y z : tree_le x y -> tree_lt y z -> tree_lt x z.
Proof. intros H [b K]. exists b. eapply tree_le_trans; eauto. Qed.

Lemma tree_lt_le x y z : tree_lt x y -> tree_le y z -> tree_lt x z.
Proof.
  destruct y. intros [b H] K. eapply tree_le_lt. exact H. apply K.
Qed.

Lemma tree_lt_weak x : forall y, tree_lt x y -> tree_le x y.
Proof. induction x as [A f IH]; intros y [b H] a. exists b. apply IH, H. Qed.

Lemma tree_lt_well_founded y : forall x, tree_le x y -> Acc tree_lt x.
Proof.
  induction y as [A f IH]; intros x H. constructor; intros z K. destruct (tree_lt_le _ _ _ K H); eauto.
Qed.

Lemma tree_total x : forall y, tree_le x y \/ tree_lt y x.
Proof.
  induction x as [A f IH]; intros [B g]. destruct (classic (tree_lt (sup B g) (sup A f))) as [|N]; auto.
  left; intros a. apply NNPP; intros M. apply N. exists a. intros b.
  destruct (IH a (g b)); auto. destruct M; eauto.
Qed.

(* One tree is chosen from each class, so that equality of ordinals is Coq's own. *)
Definition same x y := tree_le x y /\ tree_le y x.
Definition canonical x := epsilon (inhabits (sup False (False_rect tree))) (same x).

Lemma canonical_same x : same x (canonical x).
Proof.
  unfold canonical. apply epsilon_spec. exists x. split; apply tree_le_refl.
Qed.

Lemma canonical_eq x y : same x y -> canonical x = canonical y.
Proof.
  intros [H K]. unfold canonical. f_equal. extensionality z. apply propositional_extensionality.
  split; intros []; split; eapply tree_le_trans; eauto.
Qed.

Definition ordinal := {x | canonical x = x}.
Definition class_of x : ordinal := exist _ (canonical x) (eq_sym (canonical_eq _ _ (canonical_same x))).
Definition ordinal_lt (x y : ordinal) := tree_lt (proj1_sig x) (proj1_sig y).

Lemma ordinal_eq (x y : ordinal) : same (proj1_sig x) (proj1_sig y) -> x = y.
Proof.
  destruct x as [x p], y as [y q]; simpl; intros H. apply canonical_eq in H.
  assert (x = y) by congruence. subst y. f_equal. apply proof_irrelevance.
Qed.

Lemma ordinal_lt_well_founded : well_founded ordinal_lt.
Proof.
  intros x. generalize (tree_lt_well_founded _ _ (tree_le_refl (proj1_sig x))).
  remember (proj1_sig x) as t eqn:E.
  intros H; revert x E. induction H; intros; subst. constructor; eauto.
Qed.

Lemma ordinal_lt_trans x y z : ordinal_lt x y -> ordinal_lt y z -> ordinal_lt x z.
Proof. intros H. apply tree_le_lt, tree_lt_weak, H. Qed.

Lemma ordinal_lt_total x y : ordinal_lt x y \/ x = y \/ ordinal_lt y x.
Proof.
  destruct (tree_total (proj1_sig x) (proj1_sig y)), (tree_total (proj1_sig y) (proj1_sig x)); auto.
  right; left; apply ordinal_eq; split; auto.
Qed.

Lemma bound (A : Type) (f : A -> ordinal) : exists b, forall a, ordinal_lt (f a) b.
Proof.
  exists (class_of (sup A (fun a => proj1_sig (f a)))). intros a.
  eapply tree_lt_le; [|exact (proj1 (canonical_same _))]. exists a. apply tree_le_refl.
Qed.

Fixpoint path x : Type := match x with sup A f => option {a : A & path (f a)} end.
Fixpoint node x : path x -> tree := match x with sup A f => fun p =>
  match p with None => sup A f | Some (existT _ a q) => node (f a) q end end.

Lemma node_onto x : forall y, tree_le y x -> exists p, same y (node x p).
Proof.
  induction x as [A f IH]; intros y H. destruct (tree_total (sup A f) y) as [K|[a K]].
  - exists None. split; auto.
  - destruct (IH a y K) as [q Q]. exists (Some (existT _ a q)). exact Q.
Qed.

Definition element (x : ordinal) p := class_of (node (proj1_sig x) p).

Lemma element_onto x y : ordinal_lt y x -> exists p, element x p = y.
Proof.
  intros H. destruct (node_onto _ _ (tree_lt_weak _ _ H)) as [p [K L]]. exists p. apply ordinal_eq.
  destruct (canonical_same (node _ p)). split; eapply tree_le_trans; eauto.
Qed.

Lemma ordinal_lt_irrefl x : ~ ordinal_lt x x.
Proof. induction (ordinal_lt_well_founded x) as [x _ IH]; intros K; eapply IH; eauto. Qed.

Lemma hartogs x : exists h, forall f : ordinal -> ordinal, ~ (forall z, ordinal_lt z h -> exists y,
  ordinal_lt y x /\ f y = z).
Proof.
  set (A := path (proj1_sig x)).
  set (represents := fun (i : (A -> A -> Prop) * A) z => exists F : A -> ordinal,
     F (snd i) = z /\ forall b c, ordinal_lt (F b) (F c) <-> fst i b c).
  set (full := fun (i : (A -> A -> Prop) * A) z => represents i z /\ forall w, represents i w ->
    ~ ordinal_lt w z).
  destruct (bound _ (fun i => epsilon (inhabits x) (full i))) as [h Hh], (bound unit (fun _ => h)) as [k Hk].
  exists k; intros f Hf. set (F := fun p => f (element x p)).
  assert (S : forall z, ordinal_lt z k -> exists p, F p = z).
  { intros z Z. destruct (Hf z Z) as (y & Y & <-). destruct (element_onto _ _ Y) as [p <-]. exists p; auto. }
  destruct (S h (Hk tt)) as [a Ha]. set (i := (fun b c => ordinal_lt (F b) (F c), a)).
  assert (R : represents i h) by (exists F; simpl; tauto).
  assert (L : forall w, represents i w -> ~ ordinal_lt w h).
  { intros w (G & <- & HG); simpl in *.
    assert (forall z b, F b = z -> ordinal_lt z k -> ~ ordinal_lt (G b) z) as H;
      [|apply H; auto; apply (Hk tt)].
    intros z; induction (ordinal_lt_well_founded z) as [z _ IH]; intros b <- Z K.
    assert (Z' := ordinal_lt_trans _ _ _ K Z). destruct (S _ Z') as [c Hc].
    apply (IH _ K c Hc Z'). apply HG. rewrite Hc; auto. }
  destruct (epsilon_spec (inhabits x) (full i)) as [E _]; [exists h; split; auto|].
  exact (L _ E (Hh i)).
Qed.
End Trees.

(* Opaque: the rest of the development can use only the fields of the record. *)
Theorem model : ordinals.
Proof.
  refine (Build_ordinals Trees.ordinal Trees.ordinal_lt (Trees.class_of (Trees.sup False (False_rect _)))
    Trees.ordinal_lt_well_founded Trees.ordinal_lt_trans Trees.ordinal_lt_total (Trees.bound nat) _
      Trees.hartogs).
  intros x f. destruct (Trees.bound _ (fun p => f (Trees.element x p))) as [b H].
  exists b; intros y Y. destruct (Trees.element_onto _ _ Y) as [p <-]. apply H.
Qed.

Notation Ordinal := (carrier model).
Definition lt : Ordinal -> Ordinal -> Prop := less model.

Lemma lt_well_founded : well_founded lt.
Proof. exact (less_well_founded model). Qed.

