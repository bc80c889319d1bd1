(* Least members exist, transfinite recursion meets its equation, and 0, successors and suprema are
   what they should be. *)
Require Import Orders OrdersTac.
From Worms Require Export Definitions.
Open Scope ordinal_scope.

Lemma lt_total x y : x < y \/ x = y \/ y < x.
Proof. apply less_total. Qed.

Lemma sequence_bound (f : nat -> Ordinal) : exists b, forall n, f n < b.
Proof. apply sequences_bounded. Qed.

Lemma image_bound x (f : Ordinal -> Ordinal) : exists b, forall y, y < x -> f y < b.
Proof. apply images_bounded. Qed.

Module OrdinalOrder <: EqLtLe.
  Definition t := Ordinal. Definition eq := @eq Ordinal. Definition lt := lt. Definition le := le.
End OrdinalOrder.
Module OrdinalOrderFacts <: IsTotalOrder OrdinalOrder.
  Definition eq_equiv : Equivalence (@eq Ordinal) := _.

  Lemma lt_strorder : StrictOrder lt.
  Proof.
    split. intros x. red. induction (lt_well_founded x) as [x _ IH]; intros K; eapply IH; eauto.
    exact (less_trans model).
  Qed.

  Lemma lt_compat : Proper (eq ==> eq ==> iff) lt.
  Proof. repeat intro; subst; tauto. Qed.

  Lemma le_lteq x y : x <= y <-> x < y \/ x = y.
  Proof. reflexivity. Qed.

  Definition lt_total := lt_total.
End OrdinalOrderFacts.
Module OrdinalOrderTactic := !MakeOrderTac OrdinalOrder OrdinalOrderFacts.

Lemma lt_irrefl x : ~ x < x.
Proof. apply OrdinalOrderFacts.lt_strorder. Qed.

Lemma lt_trans x y z : x < y -> y < z -> x < z.
Proof. apply less_trans. Qed.

Lemma le_refl x : x <= x.
Proof. right; auto. Qed.

Lemma lt_le x y : x < y -> x <= y.
Proof. left; auto. Qed.

Lemma le_lt_trans x y z : x <= y -> y < z -> x < z.
Proof. intros [| ->]; eauto using lt_trans. Qed.

Lemma lt_le_trans x y z : x < y -> y <= z -> x < z.
Proof. intros ? [| <-]; eauto using lt_trans. Qed.

Lemma le_trans x y z : x <= y -> y <= z -> x <= z.
Proof. intros [| ->]; auto. left; eapply lt_le_trans; eauto. Qed.

Lemma lt_or_ge x y : x < y \/ y <= x.
Proof. unfold le. destruct (lt_total x y) as [|[|]]; auto. Qed.

Lemma le_antisymmetric x y : x <= y -> y <= x -> x = y.
Proof. intros [H|] K; auto. destruct (lt_irrefl x). eapply lt_le_trans; eauto. Qed.

Lemma not_lt x y : ~ x < y -> y <= x.
Proof. destruct (lt_or_ge x y); tauto. Qed.

Lemma not_le x y : ~ x <= y -> y < x.
Proof. destruct (lt_or_ge y x); tauto. Qed.

Ltac order := solve [assumption | OrdinalOrderTactic.order | exfalso; OrdinalOrderTactic.order].
#[export] Hint Resolve le_refl lt_le : core.
Ltac transfinite_induction x IH := pattern x; apply (well_founded_ind lt_well_founded); clear x; intros x IH.

(* The least member of a class. *)
Lemma least_spec (P : Ordinal -> Prop) x : P x -> P (least P) /\ forall y, P y -> least P <= y.
Proof.
  intros H. unfold least. apply epsilon_spec. revert H. transfinite_induction x IH. intros H.
  destruct (classic (exists y, y < x /\ P y)) as [(y & ? & ?)|N]; eauto.
  exists x; split; auto. intros y Y. apply not_lt. eauto.
Qed.

Lemma least_in (P : Ordinal -> Prop) x : P x -> P (least P).
Proof. apply least_spec. Qed.

Lemma least_le (P : Ordinal -> Prop) x : P x -> least P <= x.
Proof. intros H; eapply least_spec; eauto. Qed.

Lemma least_eq (P : Ordinal -> Prop) x : P x -> (forall y, P y -> x <= y) -> least P = x.
Proof.
  intros H K. apply le_antisymmetric. apply least_le, H. eapply K, least_in, H.
Qed.

Lemma least_extensional (P Q : Ordinal -> Prop) : (forall x, P x <-> Q x) -> least P = least Q.
Proof.
  intros H. f_equal. extensionality x. apply propositional_extensionality, H.
Qed.

Lemma least_exists (P : Ordinal -> Prop) x : P x -> exists z, P z /\ forall y, P y -> z <= y.
Proof. intros H. exists (least P). eapply least_spec, H. Qed.

(* Transfinite recursion. *)
Lemma recursion_eq {A} (d : A) F x :
  (forall f g, (forall y, y < x -> f y = g y) -> F f x = F g x) -> recursion d F x = F (recursion d F) x.
Proof.
  intros H. unfold recursion at 1. rewrite Fix_eq.
  - apply H. intros y Y. destruct excluded_middle_informative; tauto.
  - intros y f g E. f_equal. extensionality z. destruct excluded_middle_informative; auto.
Qed.

Lemma le_0 x : 0 <= x.
Proof. apply least_le, I. Qed.

Lemma lt_succ x : x < succ x.
Proof. destruct (sequence_bound (fun _ => x)) as [b H]. apply (least_in (lt x) b), H, O. Qed.

Lemma succ_le x y : x < y -> succ x <= y.
Proof. apply (least_le (lt x)). Qed.

Lemma lt_succ_le x y : x < succ y -> x <= y.
Proof. intros H. apply not_lt; intros K%succ_le. order. Qed.

Lemma zero_lt_one : 0 < 1.
Proof. apply lt_succ. Qed.

Lemma lt_1 x : x < 1 -> x = 0.
Proof. intros H%lt_succ_le. pose proof (le_0 x). order. Qed.

Lemma ge_1 x : 0 < x -> 1 <= x.
Proof. apply succ_le. Qed.

Lemma not_lt_0 x : ~ x < 0.
Proof. pose proof (le_0 x). order. Qed.

Lemma zero_or x : x = 0 \/ 0 < x.
Proof. destruct (le_0 x); auto. Qed.

Lemma succ_positive x : 0 < succ x.
Proof. pose proof (le_0 x). pose proof (lt_succ x). order. Qed.

Lemma succ_lt x y : x < y -> succ x < succ y.
Proof. intros H%succ_le. pose proof (lt_succ y). order. Qed.

Lemma succ_injective x y : succ x = succ y -> x = y.
Proof. intros E. destruct (lt_total x y) as [H|[|H]]; auto; apply succ_lt in H; order. Qed.

Lemma positive_of_lt x y : x < y -> 0 < y.
Proof. pose proof (le_0 x). order. Qed.

#[export] Hint Resolve le_0 lt_succ zero_lt_one succ_positive : core.

Lemma above x y : exists z, x < z /\ y < z.
Proof.
  pose proof (lt_succ x). pose proof (lt_succ y). destruct (lt_or_ge x y); [exists (succ y)|exists (succ x)];
    split; order.
Qed.

Lemma supremum_ge s n : s n <= supremum s.
Proof. destruct (sequence_bound s) as [b H]. apply (least_in (fun z => forall n, s n <= z) b). auto. Qed.

Lemma supremum_lt s y : y < supremum s -> exists n, y < s n.
Proof.
  intros H. apply NNPP; intros N. assert (supremum s <= y); [|order].
  apply least_le. intros n. apply not_lt; eauto.
Qed.

Lemma closure_point (R : Ordinal -> Ordinal -> Prop) x : (forall y, exists w, R y w) ->
  exists z, x < z /\ forall y, y < z -> exists w, w < z /\ R y w.
Proof.
  intros [g G]%choice. destruct (choice _ (fun y => image_bound y g)) as [h H].
  set (s := fun n => Nat.iter n h (succ x)). exists (supremum s). split.
  - eapply lt_le_trans; [|apply (supremum_ge s O)]. simpl; auto.
  - intros y [n N]%supremum_lt. exists (g y); split; auto.
    eapply lt_le_trans; [|apply (supremum_ge s (S n))]. apply H, N.
Qed.

Lemma if_holds_true {A} (P : Prop) (a b : A) : P -> if_holds P a b = a.
Proof. unfold if_holds; destruct excluded_middle_informative; tauto. Qed.

Lemma if_holds_false {A} (P : Prop) (a b : A) : ~ P -> if_holds P a b = b.
Proof. unfold if_holds; destruct excluded_middle_informative; tauto. Qed.

(* The outcome of a comparison. *)
Definition compare x y := if_holds (x < y) Lt (if_holds (y < x) Gt Eq).

Lemma compare_lt x y : x < y -> compare x y = Lt.
Proof. apply if_holds_true. Qed.

Lemma compare_gt x y : y < x -> compare x y = Gt.
Proof. intros. unfold compare. rewrite if_holds_false, if_holds_true; auto; order. Qed.

Lemma compare_eq x : compare x x = Eq.
Proof. unfold compare. rewrite !if_holds_false; auto; order. Qed.

Lemma compare_spec x y : CompareSpec (x = y) (x < y) (y < x) (compare x y).
Proof.
  destruct (lt_total x y) as [|[->|]]; [rewrite compare_lt|rewrite compare_eq|rewrite compare_gt]; auto.
Qed.

Lemma compare_map f x y : (x < y -> f x < f y) -> (y < x -> f y < f x) -> compare (f x) (f y) = compare x y.
Proof. intros. destruct (compare_spec x y) as [->| |]; auto using compare_eq, compare_lt, compare_gt. Qed.

