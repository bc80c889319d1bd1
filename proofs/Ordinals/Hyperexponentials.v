(* Every positive ordinal has one hyperexponential normal form (5.14), and so is 1, a sum, a proper
   hyperexponential, or strongly critical. *)
From Worms Require Export Hyperation.
Open Scope ordinal_scope.

Lemma exponential_0 : exponential 0.
Proof.
  split. apply principal_0. pose proof zero_lt_one. order.
Qed.

Lemma exponential_unbounded : unbounded exponential.
Proof.
  intros x. destruct (above x 1) as (z & ? & ?), (principal_unbounded z) as (y & ? & ?).
  exists y; repeat split; auto; order.
Qed.

Lemma exponential_closed : closed exponential.
Proof.
  intros z Z H. split.
  - apply principal_closed; auto. intros y (w & [] & ?)%H; eauto.
  - intros ->. destruct (H 0 Z) as (w & [] & ?%ge_1 & ?). order.
Qed.

(* The facts about any hyperation, for e. *)
Lemma e_at_0 a : e a 0 = 0.
Proof. apply (hyperate_at_0 exponential exponential_0 exponential_unbounded exponential_closed). Qed.

Lemma e_normal a : normal_function (e a).
Proof. apply (hyperate_normal exponential exponential_0 exponential_unbounded exponential_closed). Qed.

Lemma e_increasing a : increasing (e a).
Proof. apply (hyperate_increasing exponential exponential_0 exponential_unbounded exponential_closed). Qed.

Lemma e_in a x : forall c, c < a -> exists y, exponential y /\ e a x = e c y.
Proof. apply (hyperate_in exponential exponential_0 exponential_unbounded exponential_closed). Qed.

Lemma e_onto a z : (forall c, c < a -> exists y, exponential y /\ z = e c y) -> exists x, z = e a x.
Proof. apply (hyperate_onto exponential exponential_0 exponential_unbounded exponential_closed). Qed.

Lemma e_0 x : e 0 x = x.
Proof. apply (hyperate_0 exponential exponential_0 exponential_unbounded exponential_closed). Qed.

Lemma e_add a c x : e (a + c) x = e a (e c x).
Proof. apply (hyperate_add exponential exponential_0 exponential_unbounded exponential_closed). Qed.

Lemma e_lt a x y : x < y -> e a x < e a y.
Proof. apply e_increasing. Qed.

Lemma e_le a x y : x <= y -> e a x <= e a y.
Proof. apply increasing_le, e_increasing. Qed.

Lemma e_lt_inverse a x y : e a x < e a y -> x < y.
Proof. apply increasing_lt_inverse, e_increasing. Qed.

Lemma e_le_inverse a x y : e a x <= e a y -> x <= y.
Proof. apply increasing_le_inverse, e_increasing. Qed.

Lemma e_injective a x y : e a x = e a y -> x = y.
Proof. apply increasing_injective, e_increasing. Qed.

Lemma e_ge a x : x <= e a x.
Proof. apply increasing_ge, e_increasing. Qed.

Lemma e_exponential a x : 0 < a -> exponential (e a x).
Proof. intros H. destruct (e_in a x 0 H) as (y & ? & ->). rewrite e_0; auto. Qed.

Lemma e_principal a x : 0 < a -> principal (e a x).
Proof. apply e_exponential. Qed.

Lemma exponential_e x : exponential x -> exists y, x = e 1 y.
Proof.
  intros H. apply e_onto. intros c ->%lt_1. exists x. rewrite e_0; auto.
Qed.

Lemma e_positive a x : 0 < x -> 0 < e a x.
Proof. pose proof (e_ge a x). order. Qed.

Lemma not_exponential_positive x : ~ exponential x -> 0 < x.
Proof. destruct (zero_or x) as [->|]; auto. intros []. apply exponential_0. Qed.

Lemma not_exponential_1 : ~ exponential 1.
Proof. intros []; auto. Qed.

Lemma e_gt a x : 0 < a -> ~ exponential x -> x < e a x.
Proof.
  intros A N. destruct (e_ge a x) as [|E]; auto. destruct N. rewrite E. apply e_exponential, A.
Qed.

Lemma e_at_1_increasing : increasing (fun a => e a 1).
Proof.
  intros a b (d & D & ->)%difference_positive. rewrite e_add. apply e_lt, e_gt; auto using not_exponential_1.
Qed.

Lemma e_ge_left a x : 0 < x -> a <= e a x.
Proof.
  intros H%ge_1%(e_le a). pose proof (increasing_ge e_at_1_increasing a). simpl in *. order.
Qed.

Lemma e_le_left a c x : a <= c -> e a x <= e c x.
Proof. intros [d ->]%difference_exists. rewrite e_add. apply e_le, e_ge. Qed.

(* 5.14 *)
Theorem normal_form_exists x : 0 < x -> exists a b, ~ exponential b /\ x = e a b.
Proof.
  intros X. destruct (least_exists (fun a => ~ exists y, exponential y /\ x = e a y) (succ x)) as (a & A & B).
  - intros (y & _ & E). destruct (zero_or y) as [->|Y]. rewrite e_at_0 in E; order.
    pose proof (e_ge_left (succ x) y Y). pose proof (lt_succ x). order.
  - destruct (e_onto a x) as [b E]. { intros c C. apply NNPP; intros N%B. order. }
    exists a, b; split; eauto.
Qed.

Theorem normal_form_unique a b c d : ~ exponential b -> ~ exponential d -> e a b = e c d -> a = c /\ b = d.
Proof.
  intros B D E. destruct (lt_total a c)
    as [(k & K & ->)%difference_positive|[->|(k & K & ->)%difference_positive]].
  - rewrite e_add in E. apply e_injective in E as ->. destruct B. apply e_exponential, K.
  - apply e_injective in E; auto.
  - rewrite e_add in E. apply e_injective in E as <-. destruct D. apply e_exponential, K.
Qed.

Definition critical x := e x 1 = x.

Lemma critical_positive x : critical x -> 0 < x.
Proof. intros <-. apply e_positive; auto. Qed.

Lemma critical_exponential x : critical x -> exponential x.
Proof. intros H. rewrite <- H. apply e_exponential, critical_positive, H. Qed.

Lemma critical_principal x : critical x -> principal x.
Proof. apply critical_exponential. Qed.

Lemma critical_gt_1 x : critical x -> 1 < x.
Proof.
  intros H. pose proof (ge_1 _ (critical_positive _ H)). destruct (critical_exponential _ H). order.
Qed.

Lemma critical_fix x a : critical x -> a < x -> e a x = x.
Proof.
  intros H A. transitivity (e a (e x 1)). congruence. rewrite <- e_add, absorb; auto using critical_principal.
Qed.

Lemma critical_e x a b : critical x -> a < x -> b < x -> e a b < x.
Proof. intros H A B%(e_lt a). rewrite (critical_fix x) in B; auto. Qed.

Inductive shape x : Prop :=
| shape_zero : x = 0 -> shape x
| shape_one : x = 1 -> shape x
| shape_sum r : ~ principal x -> x = first_term x + r -> 0 < r -> r < x -> 0 < first_term x ->
  first_term x < x -> shape x
| shape_exp a b : x = e a b -> ~ exponential b -> 0 < a -> a < x -> b < x -> shape x
| shape_critical : critical x -> shape x.

Lemma shape_of x : shape x.
Proof.
  destruct (classic (principal x)) as [I|N]; [|destruct (first_term_split x N) as (r & ? & ? & ? & ? & ?);
    eapply shape_sum; eauto].
  destruct (zero_or x) as [|X]. apply shape_zero; auto. destruct (classic (x = 1)). apply shape_one; auto.
  destruct (normal_form_exists x X) as (a & b & B & E). pose proof (not_exponential_positive b B) as K.
  destruct (zero_or a) as [->|A]. { rewrite e_0 in E; subst. destruct B; split; auto. }
  destruct (e_ge_left a b K) as [L|L].
  - subst. eapply shape_exp; eauto using e_gt.
  - apply shape_critical. rewrite <- L in E. subst x. apply le_antisymmetric; [|apply e_ge_left; auto].
    pose proof (e_le a _ _ (ge_1 _ K)). order.
Qed.

Lemma critical_intro x : 1 < x -> (forall a b, a < x -> b < x -> a + b <> x /\ e a b <> x) -> critical x.
Proof.
  intros X H. pose proof zero_lt_one. destruct (shape_of x) as [| |r ? ? ? R ? T|a b ? ? ? A B|]; auto;
    try order.
  destruct (H _ _ T R); congruence. destruct (H _ _ A B); congruence.
Qed.

Lemma critical_closed : closed critical.
Proof.
  intros z Z H. apply critical_intro.
  - destruct (H 0 Z) as (w & ?%critical_gt_1 & ? & ?). order.
  - intros a b A B. assert (exists w, critical w /\ a < w /\ b < w /\ w <= z) as (w & W & A' & B' & ?).
    { destruct (lt_or_ge a b); [destruct (H b B) as (w & I & ? & ?)|destruct (H a A) as (w & I & ? & ?)];
      exists w; repeat split; auto; order. }
    pose proof (critical_e w a b W A' B'). pose proof (critical_principal w W a b A' B'). split; order.
Qed.

