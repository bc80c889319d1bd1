(* Addition is associative and cancels on the left. The principal ordinals are closed and unbounded, and
   every ordinal has a first term. *)
From Worms Require Export Enumerations.
Open Scope ordinal_scope.

Lemma ge_unbounded x : unbounded (le x).
Proof. intros y. destruct (above x y) as (z & ? & ?); eauto. Qed.

Lemma add_increasing x : increasing (add x).
Proof. apply enumerate_increasing, ge_unbounded. Qed.

Lemma add_ge_left x y : x <= x + y.
Proof. apply (enumerate_in (ge_unbounded x)). Qed.

Lemma add_ge_right x y : y <= x + y.
Proof. apply increasing_ge, add_increasing. Qed.

Lemma difference_exists x z : x <= z -> exists y, z = x + y.
Proof. apply (enumerate_onto (ge_unbounded x)). Qed.

Lemma add_0 x : x + 0 = x.
Proof. apply le_antisymmetric; [apply (enumerate_0 (ge_unbounded x)); auto|apply add_ge_left]. Qed.

Lemma add_0_left x : 0 + x = x.
Proof. apply (enumerate_unique (ge_unbounded 0) (fun x => x)); eauto. red; auto. Qed.

Lemma add_lt x y z : y < z -> x + y < x + z.
Proof. apply add_increasing. Qed.

Lemma add_le x y z : y <= z -> x + y <= x + z.
Proof. apply increasing_le, add_increasing. Qed.

Lemma add_lt_inverse x y z : x + y < x + z -> y < z.
Proof. apply increasing_lt_inverse, add_increasing. Qed.

Lemma add_le_inverse x y z : x + y <= x + z -> y <= z.
Proof. apply increasing_le_inverse, add_increasing. Qed.

Lemma add_injective x y z : x + y = x + z -> y = z.
Proof. apply increasing_injective, add_increasing. Qed.

Lemma add_positive x y : 0 < y -> x < x + y.
Proof. intros H%(add_lt x). rewrite add_0 in H; auto. Qed.

Lemma add_assoc x y z : x + y + z = x + (y + z).
Proof.
  apply (enumerate_unique (ge_unbounded (x + y)) (fun z => x + (y + z))).
  - red; auto using add_lt.
  - auto using add_le, add_ge_left.
  - intros w H. destruct (difference_exists x w) as [v ->]. pose proof (add_ge_left x y); order.
    apply add_le_inverse, difference_exists in H as [u ->]. eauto.
Qed.

Lemma add_le_left x y z : x <= y -> x + z <= y + z.
Proof. intros [d ->]%difference_exists. rewrite add_assoc. apply add_le, add_ge_right. Qed.

Lemma add_1 x : x + 1 = succ x.
Proof.
  apply le_antisymmetric; [|apply succ_le, add_positive; auto]. apply (enumerate_succ (ge_unbounded x)); auto.
  change (x + 0 < succ x). rewrite add_0; auto.
Qed.

Lemma add_succ x y : x + succ y = succ (x + y).
Proof. rewrite <- !add_1, add_assoc; auto. Qed.

Lemma difference_positive x z : x < z -> exists y, 0 < y /\ z = x + y.
Proof.
  intros H. destruct (difference_exists x z) as [y ->]; auto. exists y; split; auto. apply (add_lt_inverse x).
  rewrite add_0; auto.
Qed.

Definition difference x z := least (fun y => z = x + y).

Lemma add_difference x z : x <= z -> x + difference x z = z.
Proof. intros [y E]%difference_exists. symmetry. apply (least_in (fun y => z = x + y) y E). Qed.

Lemma difference_add x y : difference x (x + y) = y.
Proof. apply (add_injective x), add_difference, add_ge_left. Qed.

#[export] Hint Resolve add_ge_left add_ge_right : core.

(* Principal ordinals, with 0 among them. *)
Lemma absorb x a : principal x -> a < x -> a + x = x.
Proof.
  intros I H. destruct (difference_exists a x) as [c E]; auto.
  destruct (add_ge_right a c) as [K|K]; [|congruence].
  rewrite <- E in K. pose proof (I _ _ H K). order.
Qed.

Lemma absorb_le x a y : principal x -> a < x -> x <= y -> a + y = y.
Proof. intros I H [d ->]%difference_exists. rewrite <- add_assoc, (absorb x); auto. Qed.

Lemma principal_0 : principal 0.
Proof. intros a b []%not_lt_0. Qed.

Lemma principal_1 : principal 1.
Proof. intros a b ->%lt_1. rewrite add_0_left; auto. Qed.

Lemma principal_sum p x y : principal p -> p <= x + y -> p <= x \/ p <= y.
Proof.
  intros I H. destruct (lt_or_ge x p) as [A|], (lt_or_ge y p) as [B|]; auto. pose proof (I _ _ A B). order.
Qed.

Lemma principal_tail x y : principal (x + y) -> y = 0 \/ y = x + y.
Proof.
  intros I. destruct (zero_or y) as [|H%(add_positive x)]; auto. right. pose proof (add_ge_right x y).
  destruct (principal_sum _ x y I); order.
Qed.

Lemma principal_closed : closed principal.
Proof.
  intros z Z H a b A B.
  destruct (lt_or_ge a b); [destruct (H b B) as (w & I & ? & ?)|destruct (H a A) as (w & I & ? & ?)];
  (apply lt_le_trans with w; [apply I|]); order.
Qed.

Lemma principal_unbounded : unbounded principal.
Proof.
  intros x. destruct (closure_point (fun y w => w = y + y) x) as (z & Z & H); eauto.
  exists z; split; auto. intros a b (? & A & ->)%H (? & B & ->)%H.
  destruct (lt_or_ge a b) as [L|L];
    [pose proof (add_le_left a b b (lt_le _ _ L))|pose proof (add_le a _ _ L)]; order.
Qed.

(* The first term. *)
Definition first_term x := least (fun t => forall p, principal p -> p <= x -> p <= t).

Lemma first_term_spec x : principal (first_term x) /\ first_term x <= x /\ forall p, principal p -> p <= x ->
  p <= first_term x.
Proof.
  destruct (greatest principal x 0 principal_closed principal_0 (le_0 x)) as (z & A & B & C).
  replace (first_term x) with z; auto. symmetry; apply least_eq; auto.
Qed.

Lemma first_term_principal x : principal (first_term x).
Proof. apply first_term_spec. Qed.

Lemma first_term_le x : first_term x <= x.
Proof. apply first_term_spec. Qed.

Lemma first_term_max x p : principal p -> p <= x -> p <= first_term x.
Proof. apply first_term_spec. Qed.

Lemma first_term_id x : principal x -> first_term x = x.
Proof. intros; apply le_antisymmetric; auto using first_term_le, first_term_max. Qed.

Lemma first_term_lt x p : principal p -> first_term x < p -> x < p.
Proof. intros I H. apply not_le; intros K%first_term_max; auto; order. Qed.

Lemma first_term_monotone x y : x <= y -> first_term x <= first_term y.
Proof.
  intros H. apply first_term_max. apply first_term_principal. pose proof (first_term_le x). order.
Qed.

Lemma first_term_add x y : first_term (x + y) = first_term x \/ first_term (x + y) = first_term y.
Proof.
  destruct (principal_sum _ x y (first_term_principal _) (first_term_le _)); [left|right];
    apply le_antisymmetric;
  auto using first_term_monotone, first_term_max, first_term_principal.
Qed.

Lemma first_term_positive x : 0 < x -> 0 < first_term x.
Proof. intros H%ge_1%(first_term_max _ _ principal_1). pose proof zero_lt_one. order. Qed.

Lemma first_term_add_gt x : 0 < x -> x < first_term x + x.
Proof.
  intros X. destruct (least_exists (fun t => x < t + x) x (add_positive x x X)) as (t & A & B).
  assert (L : forall a, a < t -> a + x = x).
  { intros a H. apply le_antisymmetric; auto. apply not_lt; intros K%B. order. }
  eapply lt_le_trans; [exact A|]. apply add_le_left, first_term_max; [|apply B, add_positive, X].
  intros a b Ha Hb. apply not_le; intros K%(add_le_left _ _ x). rewrite add_assoc, (L b), (L a) in K; auto.
  order.
Qed.

Lemma first_term_split x : ~ principal x -> exists r, x = first_term x + r /\ 0 < r /\ r < x /\
  0 < first_term x /\ first_term x < x.
Proof.
  intros N. assert (L : first_term x < x). { destruct (first_term_le x) as [|E]; auto. destruct N.
  rewrite <- E. apply first_term_principal. }
  destruct (difference_positive _ _ L) as (r & R & E). exists r. pose proof (positive_of_lt _ _ L).
  repeat split; auto using first_term_positive.
  apply (add_lt_inverse (first_term x)). rewrite <- E. apply first_term_add_gt; auto.
Qed.

