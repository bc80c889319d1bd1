(* Every ordinal has one Cantor normal form, and these are ordered lexicographically. A sorted sum depends
   only on which exponents it has, and how often. *)
Require Export Permutation.
From Worms Require Export Product.
Open Scope ordinal_scope.

Notation sort := (fold_right insert []).

Lemma insert_here z w l : w <= z -> insert z (w :: l) = z :: w :: l.
Proof. apply if_holds_true. Qed.

Lemma insert_later z w l : z < w -> insert z (w :: l) = w :: insert z l.
Proof. intros Hlt. apply if_holds_false. order. Qed.

(* Computes each insertion whose place the hypotheses decide. *)
Ltac run_insert := repeat first
  [rewrite insert_here by order|rewrite insert_later by order|progress change (insert ?z []) with [z]].

Lemma insert_twice a b l : insert a (insert b l) = insert b (insert a l).
Proof.
  induction l as [|w l IH]; destruct (lt_total a b) as [Hab|[->|Hab]]; auto; run_insert; auto;
    destruct (lt_or_ge a w), (lt_or_ge b w); run_insert; auto; try order; congruence.
Qed.

Lemma sort_permutation l m : Permutation l m -> sort l = sort m.
Proof. induction 1; cbn [fold_right]; auto using insert_twice; congruence. Qed.

Lemma insert_permutes z l : Permutation (z :: l) (insert z l).
Proof.
  induction l as [|w l IH]; auto. destruct (lt_or_ge z w); run_insert; auto.
  rewrite perm_swap. auto.
Qed.

Lemma sort_permutes l : Permutation l (sort l).
Proof. induction l as [|z l IH]; auto. cbn [fold_right]. rewrite <- insert_permutes. auto. Qed.

Lemma insert_descending z l : descending l -> descending (insert z l).
Proof.
  induction 1 as [|w l Hl IH Hbelow]; [repeat constructor|].
  destruct (lt_or_ge z w); run_insert; repeat (constructor; auto).
  - apply (Permutation_Forall (insert_permutes z l)). auto.
  - revert Hbelow. apply Forall_impl. intros y Hy. order.
Qed.

Lemma sort_descending l : descending (sort l).
Proof. induction l; [constructor|apply insert_descending; auto]. Qed.

Lemma sort_id l : descending l -> sort l = l.
Proof.
  induction 1 as [|z l _ IH Hbelow]; auto. cbn [fold_right]. rewrite IH.
  destruct Hbelow; auto using insert_here.
Qed.

Lemma sum_cons z l : sum_of_powers (z :: l) = omega_power z + sum_of_powers l.
Proof. rewrite <- power_omega. reflexivity. Qed.

Lemma sum_app l m : sum_of_powers (l ++ m) = sum_of_powers l + sum_of_powers m.
Proof.
  induction l as [|z l IH]; [symmetry; apply add_0_left|].
  cbn [app]. rewrite !sum_cons, IH, add_assoc. auto.
Qed.

Lemma sum_lt_power c l : sum_of_powers l < omega_power c <-> Forall (fun z => z < c) l.
Proof.
  induction l as [|z l IH]; [split; auto; intros _; apply omega_power_positive|].
  rewrite sum_cons, Forall_cons_iff, <- IH. split.
  - pose proof (add_ge_left (omega_power z) (sum_of_powers l)).
    pose proof (add_ge_right (omega_power z) (sum_of_powers l)).
    intros Hlt. split; [apply (increasing_lt_inverse omega_power_increasing)|]; order.
  - intros [Hz Hl]. apply omega_power_principal; auto using omega_power_lt.
Qed.

Inductive lexicographic : list Ordinal -> list Ordinal -> Prop :=
| lexicographic_nil w m : lexicographic [] (w :: m)
| lexicographic_head u w l m : u < w -> lexicographic (u :: l) (w :: m)
| lexicographic_tail w l m : lexicographic l m -> lexicographic (w :: l) (w :: m).
#[export] Hint Constructors lexicographic : core.

Lemma lexicographic_total l : forall m, lexicographic l m \/ l = m \/ lexicographic m l.
Proof.
  induction l as [|u l IH]; intros [|w m]; auto.
  destruct (lt_total u w) as [|[->|]], (IH m) as [|[->|]]; auto.
Qed.

Lemma lexicographic_lt l m : lexicographic l m -> descending l -> sum_of_powers l < sum_of_powers m.
Proof.
  induction 1 as [w m|u w l m Hlt|w l m _ IH]; intros Hl; rewrite (sum_cons w m).
  - eapply lt_le_trans; [apply (omega_power_positive w)|auto].
  - eapply lt_le_trans; [|apply add_ge_left]. apply sum_lt_power. constructor; auto.
    apply StronglySorted_inv in Hl as [_ Hbelow]. revert Hbelow. apply Forall_impl. intros y Hy. order.
  - rewrite sum_cons. apply add_lt, IH, (StronglySorted_inv Hl).
Qed.

Lemma normal_form_of x : exists l, descending l /\ sum_of_powers l = x.
Proof.
  transfinite_induction x IH. destruct (zero_or x) as [->|Hpos]; [exists []; repeat constructor|].
  destruct (difference_exists _ _ (logarithm_le x Hpos)) as [r Heq].
  assert (Hr : r < x).
  { apply (add_lt_inverse (omega_power (logarithm x))).
    rewrite <- Heq, <- first_term_logarithm; auto using first_term_add_gt. }
  destruct (IH r Hr) as (l & Hl & <-). exists (logarithm x :: l). rewrite sum_cons. repeat split; auto.
  constructor; auto. apply (Forall_impl _ (fun z => lt_succ_le z _)), sum_lt_power.
  pose proof (logarithm_lt x Hpos). order.
Qed.

Lemma exponents_spec x : descending (exponents x) /\ sum_of_powers (exponents x) = x.
Proof. unfold exponents. apply epsilon_spec, normal_form_of. Qed.

Theorem the_normal_form x l : descending l /\ sum_of_powers l = x <-> l = exponents x.
Proof.
  destruct (exponents_spec x) as [Hsorted Hsum]. split; [intros [Hl Heq]|intros ->; auto].
  destruct (lexicographic_total l (exponents x)) as [Hlt%lexicographic_lt|[|Hlt%lexicographic_lt]];
    auto; order.
Qed.

Lemma exponents_lt x y : x < y -> lexicographic (exponents x) (exponents y).
Proof.
  intros Hlt. destruct (exponents_spec x), (exponents_spec y).
  destruct (lexicographic_total (exponents x) (exponents y)) as [|[Heq|Hgt%lexicographic_lt]]; auto.
  - rewrite Heq in *. order.
  - order.
Qed.

Lemma lexicographic_insert z l m : lexicographic l m -> lexicographic (insert z l) (insert z m).
Proof.
  induction 1 as [w m|u w l m Hlt|w l m Hlm IH]; destruct (lt_or_ge z w); run_insert; auto.
  destruct (lt_or_ge z u); run_insert; auto.
Qed.

Lemma sorted_sum_descending l : descending l -> sorted_sum l = sum_of_powers l.
Proof. intros Hl. unfold sorted_sum. rewrite sort_id; auto. Qed.

Lemma sorted_sum_permutation l m : Permutation l m -> sorted_sum l = sorted_sum m.
Proof. intros Hlm. unfold sorted_sum. f_equal. apply sort_permutation, Hlm. Qed.

Lemma sorted_sum_exponents x : sorted_sum (exponents x) = x.
Proof. rewrite sorted_sum_descending; apply exponents_spec. Qed.

Lemma sorted_sum_onto x : exists l, descending l /\ x = sorted_sum l.
Proof. exists (exponents x). rewrite sorted_sum_exponents. split; auto. apply exponents_spec. Qed.

Lemma exponents_sorted_sum l : Permutation (exponents (sorted_sum l)) l.
Proof.
  rewrite <- (proj1 (the_normal_form (sorted_sum l) (sort l))); auto using sort_descending.
  symmetry. apply sort_permutes.
Qed.

Lemma sorted_sum_single z : sorted_sum [z] = omega_power z.
Proof. rewrite <- power_omega. apply add_0. Qed.

Lemma sorted_sum_lt_power c l : sorted_sum l < omega_power c <-> Forall (fun z => z < c) l.
Proof.
  unfold sorted_sum. rewrite sum_lt_power.
  split; apply Permutation_Forall; [symmetry|]; apply sort_permutes.
Qed.

Lemma sum_le_insert z l : omega_power z + sum_of_powers l <= sum_of_powers (insert z l).
Proof.
  induction l as [|w l IH]; [rewrite <- sum_cons; auto|].
  destruct (lt_or_ge z w); run_insert; rewrite !sum_cons; auto.
  rewrite <- add_assoc, (absorb (omega_power w)); auto using omega_power_lt.
  apply add_le. eapply le_trans; [|exact IH]. auto.
Qed.

Lemma sum_le_sorted_sum l : sum_of_powers l <= sorted_sum l.
Proof.
  induction l as [|z l IH]; auto. rewrite sum_cons.
  eapply le_trans; [apply add_le, IH|apply sum_le_insert].
Qed.
