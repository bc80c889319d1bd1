(* Hessenberg's theorem, and from it the size of a closure (6.18). Uncountable cardinals are strongly
   critical (6.16). Lambda is the first positive fixed point of Omega. *)
Require Cantor Arith.
From Worms Require Export Hyperexponentials.
Open Scope ordinal_scope.

Lemma finite_omega n : finite n < omega.
Proof. eapply lt_le_trans; [|apply (supremum_ge finite (S n))]. simpl; auto. Qed.

Lemma lt_omega x : x < omega -> exists n, x = finite n.
Proof.
  intros [n H]%supremum_lt. induction n. destruct (not_lt_0 _ H). apply lt_succ_le in H as [|]; eauto.
Qed.

Lemma finite_injective n : forall m, finite n = finite m -> n = m.
Proof.
  induction n as [|n IHn]; intros [|m] E; simpl in *; auto. pose proof (succ_positive (finite m)); order.
  pose proof (succ_positive (finite n)); order.
  f_equal. apply IHn, succ_injective, E.
Qed.

Lemma omega_0 : 0 < omega.
Proof. apply (finite_omega O). Qed.

Lemma omega_1 : 1 < omega.
Proof. apply (finite_omega (S O)). Qed.

(* A is no larger than B. A relation serves for injections and surjections alike. *)
Definition no_larger {X Y} (A : X -> Prop) (B : Y -> Prop) := exists R : X -> Y -> Prop,
  (forall x, A x -> exists y, B y /\ R x y) /\ (forall x x' y, A x -> A x' -> B y -> R x y -> R x' y ->
    x = x').

Lemma no_larger_trans {X Y Z} (A : X -> Prop) (B : Y -> Prop) (C : Z -> Prop) : no_larger A B ->
  no_larger B C -> no_larger A C.
Proof.
  intros (R & R1 & R2) (S & S1 & S2). exists (fun x z => exists y, B y /\ R x y /\ S y z). split.
  - intros x (y & Hy & ?)%R1. destruct (S1 y Hy) as (z & ? & ?). eauto 6.
  - intros x x' z ? ? ? (y & ? & ? & ?) (y' & ? & ? & ?). assert (y = y') by eauto. subst. eauto.
Qed.

Lemma no_larger_iff_injection {X Y} (d : Y) (A : X -> Prop) (B : Y -> Prop) : no_larger A B <->
  exists f, (forall x, A x -> B (f x)) /\ forall x x', A x -> A x' -> f x = f x' -> x = x'.
Proof.
  split.
  - intros (R & R1 & R2). destruct (choice (fun x y => A x -> B y /\ R x y)) as [f F].
    { intros x. destruct (classic (A x)) as [[y ?]%R1|]; [exists y|exists d]; tauto. }
    exists f; split. apply F. intros x x' H H' E. destruct (F x H), (F x' H').
    apply (R2 x x' (f x)); congruence.
  - intros (f & F1 & F2). exists (fun x y => f x = y). split; eauto. intros; apply F2; congruence.
Qed.

Definition segment k x := x < k.
Definition square k (p : Ordinal * Ordinal) := fst p < k /\ snd p < k.

Lemma no_larger_segment j k : j <= k -> no_larger (segment j) (segment k).
Proof.
  intros H. apply (no_larger_iff_injection 0). exists (fun x => x). unfold segment; split; intros; order.
Qed.

Lemma no_larger_square j k : no_larger (segment j) (segment k) -> no_larger (square j) (square k).
Proof.
  intros (f & F1 & F2)%(no_larger_iff_injection 0). apply (no_larger_iff_injection (0, 0)).
  exists (fun p => (f (fst p), f (snd p))). split.
  - intros p []; split; apply F1; auto.
  - intros [a b] [c d] [] [] [= ]. f_equal; apply F2; auto.
Qed.

Lemma no_larger_succ m : omega <= m -> no_larger (segment (succ m)) (square m).
Proof.
  intros H. pose proof omega_0. pose proof omega_1. pose proof zero_lt_one.
  exists (fun x p => x < m /\ p = (x, 0) \/ x = m /\ p = (0, 1)). split.
  - intros x [L|L]%lt_succ_le; [exists (x, 0)|exists (0, 1)]; repeat split; auto; simpl; order.
  - intros x x' p _ _ _ [[? ->]|[? ->]] [[? [= ]]|[? [= ]]]; order.
Qed.

Theorem hessenberg k : omega <= k -> no_larger (square k) (segment k).
Proof.
  transfinite_induction k IH. intros [W| <-].
  2:{ exists (fun p z => exists n, p = (finite (fst n), finite (snd n)) /\ z = finite (Cantor.to_nat n)).
    split.
    - intros [a b] [[n A]%lt_omega [m B]%lt_omega]; simpl in *; subst.
      exists (finite (Cantor.to_nat (n, m))). split. apply finite_omega. exists (n, m); auto.
    - intros p q z _ _ _ (n & -> & ->) (m & -> & E%finite_injective). apply (f_equal Cantor.of_nat) in E.
      rewrite !Cantor.cancel_of_to in E. congruence. }
  destruct (classic (exists j, omega <= j /\ j < k /\ no_larger (segment k) (square j)))
    as [(j & J1 & J2 & J)|N].
  { assert (L : no_larger (segment k) (segment j)) by eauto using no_larger_trans.
    apply (no_larger_trans _ _ _ (no_larger_square _ _ L)), (no_larger_trans _ _ _ (IH j J2 J1)),
      no_larger_segment; auto. }
  assert (S : forall m, omega <= m -> m < k -> succ m < k).
  { intros m M1 M2. destruct (succ_le _ _ M2) as [| <-]; auto. destruct N. eauto using no_larger_succ. }
  (* List the pairs, always taking a new one from the smallest square that has one. *)
  set (good := fun (f : Ordinal -> Ordinal * Ordinal) z p => let new q := ~ exists y, y < z /\ f y = q in
     new p /\ forall m q, new q -> square m q -> square m p).
  set (F := recursion (0, 0) (fun f z => epsilon (inhabits (0, 0)) (good f z))).
  assert (FE : forall z, F z = epsilon (inhabits (0, 0)) (good F z)).
  { intros z. unfold F. rewrite recursion_eq at 1; auto. intros f g H. f_equal. extensionality p. unfold good.
    assert (E : forall q, (exists y, y < z /\ f y = q) <-> (exists y, y < z /\ g y = q)).
    { intros q; split; intros (y & Y & <-); exists y; rewrite H; auto. }
    apply propositional_extensionality. setoid_rewrite E. tauto. }
  exists (fun p z => F z = p). split; [|congruence]. intros p [P1 P2]. apply NNPP; intros M.
  assert (exists j, omega <= j /\ j < k /\ square j p) as (j & J1 & J2 & J).
  { assert (exists m, omega <= m /\ m < k /\ fst p <= m /\ snd p <= m) as (m & ? & ? & ? & ?).
    { destruct (lt_or_ge (fst p) omega), (lt_or_ge (snd p) omega), (lt_or_ge (fst p) (snd p));
      solve [exists omega; repeat split; order|exists (fst p); repeat split; order|exists (snd p);
        repeat split; order]. }
    exists (succ m). pose proof (lt_succ m). repeat split; auto; order. }
  assert (New : forall z, z < k -> ~ exists y, y < z /\ F y = p).
  { intros z Z (y & ? & ?). apply M. exists y; split; auto. red; order. }
  assert (G : forall z, z < k -> good F z (F z)).
  { intros z Z. rewrite FE. apply epsilon_spec.
    destruct (least_exists (fun m => exists q, ~ (exists y, y < z /\ F y = q) /\ square m q) j)
      as (m & (q & Q & [? ?]) & B); eauto.
    exists q; split; auto. intros m' q' ? ?. assert (m <= m') by eauto. split; order. }
  apply N. exists j. repeat split; auto. apply (no_larger_iff_injection (0, 0)). exists F. split.
  - intros z Z. apply (proj2 (G z Z) j p); auto.
  - intros x y X Y E.
    destruct (lt_total x y) as [|[|]]; auto; [destruct (proj1 (G y Y))|destruct (proj1 (G x X))]; eauto.
Qed.

Lemma cardinal_no_larger k : cardinal k <-> forall j, j < k -> ~ no_larger (segment k) (segment j).
Proof.
  split. intros H j J (f & F1 & F2)%(no_larger_iff_injection 0). exact (H j f J F1 F2).
  intros H j f J F1 F2. apply (H j J), (no_larger_iff_injection 0). eauto.
Qed.

(* The closure of k under countably many binary operations (6.18). *)
Inductive Span (g : nat -> Ordinal -> Ordinal -> Ordinal) k : Ordinal -> Prop :=
| Span_base x : x < k -> Span g k x
| Span_operation i a b : Span g k a -> Span g k b -> Span g k (g i a b).

Section Code.
  Variables (g : nat -> Ordinal -> Ordinal -> Ordinal) (k : Ordinal) (p : Ordinal * Ordinal -> Ordinal).
  Inductive code : Ordinal -> Ordinal -> Prop :=
  | code_base x : x < k -> code x (p (finite O, x))
  | code_op i a b y z : code a y -> code b z -> code (g i a b) (p (finite (S i), p (y, z))).
End Code.

Theorem span_size g k : omega <= k -> no_larger (Span g k) (segment k).
Proof.
  intros W. destruct (proj1 (no_larger_iff_injection 0 _ _) (hessenberg k W)) as (p & P1 & P2).
  assert (Fi : forall n, finite n < k) by (intros n; pose proof (finite_omega n); order).
  assert (Q1 : forall a b, a < k -> b < k -> p (a, b) < k) by (intros; apply P1; split; auto).
  assert (Q2 : forall a b c d, p (a, b) = p (c, d) -> a < k -> b < k -> c < k -> d < k -> a = c /\ b = d).
  { intros a b c d E ? ? ? ?. apply P2 in E; try split; auto; congruence. }
  assert (B : forall x z, code g k p x z -> z < k) by (induction 1; auto).
  assert (U : forall x z, code g k p x z -> forall x' z', code g k p x' z' -> z = z' -> x = x').
  { induction 1; destruct 1; intros E; apply Q2 in E as [E1%finite_injective E2]; eauto; try discriminate.
    apply Q2 in E2 as []; eauto. f_equal; eauto; congruence. }
  exists (code g k p). split; [|eauto]. intros x H.
  assert (exists z, code g k p x z) as [z Z]; [|unfold segment; eauto].
  induction H as [|i a b _ [y ?] _ [z ?]]; eexists; [apply code_base|apply code_op]; eauto.
Qed.

Theorem span_misses g k c : omega < c -> cardinal c -> k < c -> exists x, x < c /\ ~ Span g k x.
Proof.
  intros W C K. assert (exists j, omega <= j /\ k <= j /\ j < c) as (j & J1 & J2 & J3).
  { destruct (lt_or_ge k omega); [exists omega|exists k]; repeat split; order. }
  apply NNPP; intros N. apply (proj1 (cardinal_no_larger c) C j J3).
  eapply no_larger_trans; [|apply (span_size g), J1].
  apply (no_larger_iff_injection 0). exists (fun x => x); split; auto. intros x X.
  assert (S : Span g k x) by (apply NNPP; eauto). clear X. induction S; constructor; auto; order.
Qed.

(* 6.16 *)
Theorem cardinal_critical c : omega < c -> cardinal c -> critical c.
Proof.
  intros W C. pose proof omega_1. apply critical_closed. eapply positive_of_lt, W. intros y Y.
  assert (exists k, 1 <= k /\ y <= k /\ k < c) as (k & ? & ? & Kc).
  { destruct (lt_or_ge y 1); [exists 1|exists y]; repeat split; order. }
  set (g := fun i a b => match i with O => a + b | S O => e a b | _ => k end).
  destruct (span_misses g k c W C Kc) as (x & X & N), (least_exists (fun x => ~ Span g k x) x N)
    as (s & A & B).
  assert (L : forall z, z < s -> Span g k z) by (intros z Z; apply NNPP; intros ?%B; order).
  assert (k < s).
  { apply not_le. intros [| ->]; apply A. constructor; auto.
    pose proof zero_lt_one. apply (Span_operation g k (S (S O)) 0 0); constructor; order. }
  apply B in N. exists s. repeat split; try order. apply critical_intro. order.
  intros a b ?%L ?%L; split; intros <-; apply A;
    [apply (Span_operation g k O)|apply (Span_operation g k (S O))]; auto.
Qed.

Lemma aleph_unbounded : unbounded aleph.
Proof.
  intros x. destruct (above x omega) as (k & ? & ?), (no_largest_size model k) as [h Hh].
  destruct (least_exists (fun h => ~ no_larger (segment h) (segment k)) h) as (c & A & B).
  - intros (f & F1 & F2)%(no_larger_iff_injection 0). apply (Hh (fun y => least (fun z => z < h /\ f z = y))).
    intros z Z.
    exists (f z); split. apply F1, Z. apply least_eq; auto. intros y []. right; apply F2; auto.
  - assert (k < c) by (apply not_le; intros ?%no_larger_segment; auto).
    exists c; split; [right; split|]; try order.
    apply cardinal_no_larger. intros j J L. apply A, (no_larger_trans _ _ _ L), NNPP. intros ?%B. order.
Qed.

Lemma aleph_closed : closed aleph.
Proof.
  intros z Z H. right; split.
  - destruct (H 0 Z) as (w & [|[]] & ? & ?); order.
  - apply cardinal_no_larger. intros j J L. destruct (H j J) as (w & [->|[_ C]] & A & B).
    apply (not_lt_0 _ A).
    apply (proj1 (cardinal_no_larger w) C j A). eapply no_larger_trans; eauto using no_larger_segment.
Qed.

Lemma Omega_increasing : increasing Omega.
Proof. apply enumerate_increasing, aleph_unbounded. Qed.

Lemma Omega_lt x y : x < y -> Omega x < Omega y.
Proof. apply Omega_increasing. Qed.

Lemma Omega_le x y : x <= y -> Omega x <= Omega y.
Proof. apply increasing_le, Omega_increasing. Qed.

Lemma Omega_lt_inverse x y : Omega x < Omega y -> x < y.
Proof. apply increasing_lt_inverse, Omega_increasing. Qed.

Lemma Omega_ge x : x <= Omega x.
Proof. apply increasing_ge, Omega_increasing. Qed.

Lemma Omega_0 : Omega 0 = 0.
Proof. apply le_antisymmetric; auto. apply (enumerate_0 aleph_unbounded). left; auto. Qed.

Lemma Omega_cardinal u : 0 < u -> omega < Omega u /\ cardinal (Omega u).
Proof.
  intros H. destruct (enumerate_in aleph_unbounded u) as [E|]; auto. fold Omega in E. pose proof (Omega_ge u).
  order.
Qed.

Lemma Omega_critical u : 0 < u -> critical (Omega u).
Proof. intros []%Omega_cardinal. apply cardinal_critical; auto. Qed.

Lemma Omega_succ_critical u : critical (Omega (succ u)).
Proof. apply Omega_critical; auto. Qed.

Lemma Omega_succ u : Omega u < Omega (succ u).
Proof. apply Omega_lt; auto. Qed.

Lemma lt_Omega_succ u : u < Omega (succ u).
Proof. pose proof (Omega_succ u). pose proof (Omega_ge u). order. Qed.

Lemma Omega_succ_le j k : j < k -> Omega (succ j) <= Omega k.
Proof. intros; apply Omega_le, succ_le; auto. Qed.

Definition level x := least (fun k => x < Omega (succ k)).

Lemma level_eq x k : Omega k <= x -> x < Omega (succ k) -> level x = k.
Proof.
  intros A B. apply least_eq; auto. intros j J. apply lt_succ_le, Omega_lt_inverse. order.
Qed.

Lemma level_spec x : Omega (level x) <= x /\ x < Omega (succ (level x)).
Proof.
  destruct (enumerate_floor aleph x aleph_unbounded aleph_closed) as (k & A & B).
  fold Omega; rewrite Omega_0; auto.
  rewrite (level_eq x k); auto.
Qed.

Lemma level_Omega k : level (Omega k) = k.
Proof. apply level_eq; auto using Omega_succ. Qed.

Lemma level_ge k x : Omega k <= x -> k <= level x.
Proof.
  intros H. destruct (level_spec x). apply lt_succ_le, Omega_lt_inverse. order.
Qed.

Lemma level_lt k x : x < Omega k -> level x < k.
Proof.
  intros H. destruct (level_spec x). apply Omega_lt_inverse. order.
Qed.

Lemma level_le x : level x <= x.
Proof. destruct (level_spec x). pose proof (Omega_ge (level x)). order. Qed.

Lemma level_monotone x y : x <= y -> level x <= level y.
Proof.
  intros. apply level_ge. destruct (level_spec x). order.
Qed.

Lemma tower_lt n : tower n < Lambda.
Proof.
  eapply lt_le_trans; [|apply (supremum_ge tower (S n))]. induction n as [|n IHn].
  apply critical_gt_1, Omega_succ_critical. apply Omega_lt, IHn.
Qed.

Lemma Lambda_Omega x : x < Lambda -> Omega x < Lambda.
Proof.
  intros [n H%Omega_lt]%supremum_lt. eapply lt_trans. exact H. apply (tower_lt (S n)).
Qed.

Lemma Lambda_succ x : x < Lambda -> succ x < Lambda.
Proof. intros [n H%succ_le]%supremum_lt. pose proof (tower_lt n). order. Qed.

Lemma Lambda_positive : 0 < Lambda.
Proof. apply (positive_of_lt _ _ (tower_lt O)). Qed.

Lemma Omega_Lambda : Omega Lambda = Lambda.
Proof.
  destruct (level_spec Lambda) as [A B], (level_le Lambda) as [H%Lambda_succ%Lambda_Omega|E]. order.
  rewrite E in A. pose proof (Omega_ge Lambda). order.
Qed.

Lemma Lambda_critical : critical Lambda.
Proof. rewrite <- Omega_Lambda. apply Omega_critical, Lambda_positive. Qed.

Lemma lt_Omega u : 0 < u -> u < Lambda -> u < Omega u.
Proof.
  intros U [n H]%supremum_lt. destruct (Omega_ge u) as [|E]; auto. assert (tower n <= u); [clear H|order].
  induction n as [|n IHn]; simpl. apply ge_1, U. rewrite E. apply Omega_le, IHn.
Qed.

