(* Normal forms denote ordinals, and comparison, sums and hyperexponentials of them are right: step 1 of
   docs/deciding.md. *)
Require Import Lia.
From Worms Require Export Shift OmegaPowers Terms.
Open Scope ordinal_scope.

Inductive denotes : term -> Ordinal -> Prop :=
| denotes_zero : denotes Zero 0 | denotes_one : denotes One 1
| denotes_sum p r x y : denotes p x -> denotes r y -> principal x -> 0 < y -> first_term y <= x ->
  denotes (Sum p r) (x + y)
| denotes_proper_exp a b x y : denotes a x -> denotes b y -> 0 < x -> ~ exponential y -> x < e x y ->
  denotes (Exp a b) (e x y)
| denotes_normal_psi m b x y : denotes m x -> denotes b y -> normal x y -> denotes (Psi m b) (psi x y).
#[export] Hint Constructors denotes : core.

Lemma sum_facts x y : principal x -> 0 < y -> first_term y <= x -> first_term (x + y) = x /\
  ~ principal (x + y).
Proof.
  intros I Y%(add_positive x) L. pose proof (first_term_id _ I).
  pose proof (first_term_monotone _ _ (add_ge_left x y)).
  assert (first_term (x + y) = x) by (destruct (first_term_add x y); order). split; auto.
  intros ?%first_term_id. order.
Qed.

Lemma exp_facts x y : 0 < x -> ~ exponential y -> x < e x y -> exponential (e x y) /\ 1 < e x y /\
  ~ critical (e x y).
Proof.
  intros X Y L. pose proof (ge_1 _ X). split. apply e_exponential, X. split. order. intros H.
  pose proof (critical_e _ _ _ H L (e_gt _ _ X Y)). order.
Qed.

Lemma denotes_kind t x : denotes t x -> match t with Zero => x = 0 | One => x = 1 | Sum _ _ => ~ principal x
  | Exp _ _ => exponential x /\ 1 < x /\ ~ critical x | Psi _ _ => critical x end.
Proof. destruct 1; auto using psi_critical, exp_facts. apply sum_facts; auto. Qed.

Lemma denotes_closure t x : denotes t x -> closure 0 Lambda x.
Proof.
  induction 1; try (apply closure_closed_set; auto; fail). apply closure_psi; auto.
  eapply closure_Lambda; eauto using Lambda_positive.
Qed.

Lemma denotes_Lambda t x : denotes t x -> x < Lambda.
Proof. intros H%denotes_closure. apply (closure_Lambda _ _ _ Lambda_positive H). Qed.

Lemma is_zero_spec t x : denotes t x -> BoolSpec (x = 0) (0 < x) (is_zero t).
Proof.
  destruct 1 as [| |p r x y|a b x y|]; simpl; constructor; auto using critical_positive, psi_critical.
  pose proof (add_ge_right x y); order. order.
Qed.

Lemma denotes_split t x : denotes t x -> exists y, denotes (head t) (first_term x) /\ denotes (tail t) y /\
  x = first_term x + y.
Proof.
  destruct 1 as [| |p r x y| |]; simpl.
  3: exists y; rewrite (proj1 (sum_facts x y ltac:(auto) ltac:(auto) ltac:(auto))); auto.
  all: exists 0; rewrite add_0, first_term_id; auto using principal_0, principal_1, e_principal,
    critical_principal, psi_critical.
Qed.

Lemma denotes_head t x : denotes t x -> denotes (head t) (first_term x).
Proof. intros (y & ? & _)%denotes_split; auto. Qed.

Lemma denotes_principal t x : denotes t x -> match t with Sum _ _ => True | _ => principal x end.
Proof. destruct 1; auto using principal_0, principal_1, e_principal, critical_principal, psi_critical. Qed.

Lemma denotes_make_exp a b x y : denotes a x -> denotes b y -> ~ exponential y ->
  denotes (make_exp a b) (e x y).
Proof.
  intros A B N. pose proof (denotes_kind _ _ A) as K. pose proof (denotes_kind _ _ B) as K0.
  pose proof (not_exponential_positive _ N) as K1.
  destruct (zero_or x) as [->|X]. { rewrite e_0. pose proof (is_zero_spec _ _ A) as K2.
  destruct a; inversion K2; auto; order. }
  destruct (e_ge_left x y K1) as [L|E].
  - destruct a; simpl; auto. order. destruct b; auto. subst y. red in K. order.
  - assert (y = 1) as ->. { pose proof (e_ge_left x 1 zero_lt_one).
    apply le_antisymmetric; [apply (e_le_inverse x); order|apply ge_1, K1]. }
    assert (Cx : critical x) by (red; auto). rewrite <- E. pose proof (critical_gt_1 _ Cx).
    pose proof (critical_principal _ Cx). pose proof zero_lt_one. pose proof principal_1.
    destruct a; try order; try tauto. destruct b; auto; try tauto; try order.
    apply critical_gt_1 in K0; order.
Qed.

Lemma size_make_exp a b : (size (make_exp a b) <= S (size a + size b))%nat.
Proof. destruct a, b; simpl; lia. Qed.

Lemma size_parts a : (size (head a) <= size a /\ size (tail a) <= size a)%nat.
Proof. destruct a; simpl; lia. Qed.

Lemma size_sub c b : forall a, (size (difference_with c a b) <= size b)%nat.
Proof.
  induction b as [| |b1 _ b2 IHb2| |]; intros a; simpl; destruct c; simpl; try lia.
  specialize (IHb2 (tail a)); lia.
Qed.

Definition compares_below (c : term -> term -> comparison) n :=
  forall a b x y, denotes a x -> denotes b y -> (size a + size b < n)%nat -> c a b = compare x y.

Lemma denotes_sub_with c n : compares_below c n -> forall b a x d, denotes a x -> denotes b (x + d) ->
  (size a + size b < n)%nat -> denotes (difference_with c a b) d.
Proof.
  intros G b. induction b as [| |p _ r IH| |]; intros a x d A B L; pose proof (size_parts a);
    pose proof (denotes_principal _ _ B) as K0; cbn [difference_with];
  rewrite (G _ _ _ _ (denotes_head _ _ A) (denotes_head _ _ B)) by (simpl in *; lia);
    pose proof (first_term_monotone _ _ (add_ge_left x d));
  destruct (compare_spec (first_term x) (first_term (x + d))) as [E|E|]; try order;
  try (assert (x + d = d) as <-; [apply (add_injective x), (absorb_le (first_term (x + d)));
    solve [auto using first_term_principal, first_term_lt, first_term_le]|exact B]).
  3:{ destruct (denotes_split _ _ A) as (y & _ & Y & Ey), (denotes_split _ _ B) as (z & _ & Z & Ez).
      apply (IH _ y); auto; [|simpl in *; lia]. replace (y + d) with z; auto.
      apply (add_injective (first_term x)). rewrite <- add_assoc. congruence. }
  all: rewrite (first_term_id _ K0) in E; destruct (zero_or d) as [->|?%(add_positive x)]; auto;
    pose proof (first_term_le x); order.
Qed.

Lemma compare_sums c n a b x y : compares_below c n -> denotes a x -> denotes b y ->
  (size (head a) + size (head b) < n)%nat -> (size (tail a) + size (tail b) < n)%nat ->
  match c (head a) (head b) with Eq => c (tail a) (tail b) | Lt => Lt | Gt => Gt end = compare x y.
Proof.
  intros G (r & A1 & A2 & X)%denotes_split (s & B1 & B2 & Y)%denotes_split ? ?.
  rewrite (G _ _ _ _ A1 B1), (G _ _ _ _ A2 B2); auto.
  pose proof (first_term_le x). pose proof (first_term_le y). symmetry.
  destruct (compare_spec (first_term x) (first_term y)) as [E|E|E].
  rewrite X, Y, E. apply compare_map; apply add_lt.
  apply compare_lt. apply first_term_lt in E; auto using first_term_principal; order. apply compare_gt.
  apply first_term_lt in E; auto using first_term_principal; order.
Qed.

Lemma exp_atom x y s : 0 < x -> ~ exponential y -> x < e x y -> critical s -> x < s /\ y < s /\ e x y < s \/
  (s <= x \/ s <= y) /\ s < e x y.
Proof.
  intros X Y L S. pose proof (e_gt _ _ X Y). destruct (lt_or_ge x s), (lt_or_ge y s); auto using critical_e;
    right; split; auto; order.
Qed.

Lemma compare_step_correct c n : compares_below c n -> compares_below (compare_step c) (S n).
Proof.
  intros G a b x y A B L. pose proof (compare_sums c n a b x y G A B) as K.
  pose proof (denotes_kind _ _ A) as K0. pose proof (denotes_kind _ _ B) as K1. pose proof zero_lt_one.
  pose proof A as A'. pose proof B as B'.
  destruct A as [| |a1 a2 x1 x2 A1 A2|a1 a2 x1 x2 A1 A2|a1 a2 x1 x2 A1 A2], B
    as [| |b1 b2 y1 y2 B1 B2|b1 b2 y1 y2 B1 B2|b1 b2 y1 y2 B1 B2];
  try (apply K; simpl in *; lia); clear K; cbn [compare_step]; rewrite ?compare_eq; auto;
  try (destruct K0 as (_ & ? & _)); try (destruct K1 as (_ & ? & _)); try pose proof (critical_gt_1 _ K0);
    try pose proof (critical_gt_1 _ K1);
  try (symmetry; first [apply compare_lt; order|apply compare_gt; order]); simpl in L.
  - rewrite (G _ _ _ _ A1 B1) by lia.
    destruct (compare_spec x1 y1) as [->|[d ->]%lt_le%difference_exists|[d ->]%lt_le%difference_exists];
    rewrite ?e_add, compare_map by apply e_lt; apply G; auto; try lia.
    1,3: apply denotes_make_exp; auto; eapply denotes_sub_with; eauto; lia.
    pose proof (size_make_exp (difference_with c a1 b1) b2). pose proof (size_sub c b1 a1). lia.
    pose proof (size_make_exp (difference_with c b1 a1) a2). pose proof (size_sub c a1 b1). lia.
  - rewrite (G _ _ _ _ A1 B'), (G _ _ _ _ A2 B') by (simpl; lia).
    destruct (exp_atom x1 x2 (psi y1 y2)) as [(? & ? & ?)|[D ?]]; auto. rewrite !compare_lt; auto.
    rewrite (compare_gt (e _ _)); auto.
    destruct (compare_spec x1 (psi y1 y2)), (compare_spec x2 (psi y1 y2)), D; auto; order.
  - rewrite (G _ _ _ _ B1 A'), (G _ _ _ _ B2 A') by (simpl; lia).
    destruct (exp_atom y1 y2 (psi x1 x2)) as [(? & ? & ?)|[D ?]]; auto.
    rewrite (compare_gt (psi _ _)), !compare_lt; auto. rewrite (compare_lt (psi _ _)); auto.
    destruct (compare_spec y1 (psi x1 x2)), (compare_spec y2 (psi x1 x2)), D; auto; order.
  - rewrite (G _ _ _ _ A1 B1), (G _ _ _ _ A2 B2) by lia. symmetry. pose proof (denotes_Lambda _ _ A1).
    destruct (compare_spec x1 y1) as [<-| |]; auto using compare_lt, compare_gt, psi_sub_lt.
    apply compare_map; apply psi_strict; auto.
Qed.

Theorem term_compare_correct a b x y : denotes a x -> denotes b y -> term_compare a b = compare x y.
Proof.
  assert (G : forall n, compares_below (compare_with_fuel n) n). { intros n. induction n as [|n IHn].
  red; lia. apply (compare_step_correct _ _ IHn). }
  intros; apply G; auto.
Qed.

Lemma term_less_spec {a b x y} : denotes a x -> denotes b y -> BoolSpec (x < y) (y <= x) (term_less a b).
Proof.
  intros A B. unfold term_less. rewrite (term_compare_correct _ _ _ _ A B).
  destruct (compare_spec x y); constructor; order.
Qed.

Lemma denotes_sub a b x d : denotes a x -> denotes b (x + d) -> denotes (term_difference a b) d.
Proof.
  intros. eapply (denotes_sub_with term_compare (S (size a + size b))); eauto.
  red; auto using term_compare_correct.
Qed.

Lemma denotes_add a b x y : denotes a x -> denotes b y -> denotes (term_add a b) (x + y).
Proof.
  intros A B. revert x A. induction a as [| |p _ r IH| |]; intros x A; pose proof (denotes_principal _ _ A)
    as K; cbn [term_add];
  (destruct (is_zero_spec _ _ B) as [->|Y]; [rewrite add_0; exact A|]);
  (destruct (term_less_spec (denotes_head _ _ A) (denotes_head _ _ B)) as [L|L];
    [rewrite (absorb_le (first_term y)); auto using first_term_principal, first_term_lt, first_term_le|]).
  3:{ inversion A as [| |? ? x1 x2 A1 A2 I Z H| |]; subst. rewrite (proj1 (sum_facts _ _ I Z H)) in L.
    rewrite add_assoc.
      constructor; auto. pose proof (add_ge_right x2 y); order. destruct (first_term_add x2 y); order. }
  all: rewrite (first_term_id _ K) in L; auto.
Qed.

Lemma denotes_succ a x : denotes a x -> denotes (term_succ a) (succ x).
Proof. intros. rewrite <- add_1. apply denotes_add; auto. Qed.

Lemma denotes_exp a b x y : denotes a x -> denotes b y -> denotes (term_exp a b) (e x y).
Proof.
  intros A B. pose proof (denotes_kind _ _ B) as K. pose proof B as B'. destruct B; cbn [term_exp].
  - rewrite e_at_0; auto.
  - apply denotes_make_exp; auto using not_exponential_1.
  - apply denotes_make_exp; auto. intros []; auto.
  - rewrite <- e_add. apply denotes_make_exp; auto using denotes_add.
  - red in K. rewrite <- K, <- e_add. apply denotes_make_exp; auto using denotes_add, not_exponential_1.
Qed.

Lemma denotes_Omega a x : denotes a x -> denotes (term_Omega a) (Omega x).
Proof.
  intros A. unfold term_Omega. destruct (is_zero_spec _ _ A) as [->|]. rewrite Omega_0; auto.
  rewrite <- psi_0; auto. constructor; auto. apply closure_closed_set.
Qed.

