(* Definitions 7.3 and 7.14 have one solution each, and Conjecture 7.27 holds of it. *)
From Worms Require Export Autonomous Reflection Lambda.
Open Scope ordinal_scope.

Lemma outside_least S y : least_outside S y -> least (fun x => ~ S x) = y.
Proof.
  intros [A B]. apply least_eq; auto. intros z Z. apply not_lt; auto.
Qed.

Lemma closure_meets_7_3 : meets_7_3 closure psi.
Proof.
  intros u xi. split; [split|split; [apply psi_out|apply psi_below]].
  - setoid_rewrite closure_iff_C. repeat split; auto using C_with.
  - intros Q (A & B & D) x H%closure_iff_C. induction H; auto.
Qed.

Lemma C_is_closure : C = closure.
Proof.
  extensionality u. extensionality xi. extensionality x. apply propositional_extensionality. symmetry.
  apply closure_iff_C.
Qed.

Theorem psi_meets_7_3 : meets_7_3 C psi.
Proof. rewrite C_is_closure. exact closure_meets_7_3. Qed.

Theorem only_psi_meets_7_3 C' psi' : meets_7_3 C' psi' -> forall xi u, psi' u xi = psi u xi.
Proof.
  intros M xi. transfinite_induction xi IH. intros u. destruct (M u xi) as [[(A & B & D) L] <-%outside_least].
  rewrite psi_as_printed.
  apply least_extensional. intros x. split; intros N H; apply N; clear N.
  - induction H; auto. rewrite <- IH; auto.
  - revert x H. apply L. repeat split; auto using C_with. intros; rewrite IH; auto using C_with.
Qed.

Theorem only_C_meets_7_3 C' psi' : meets_7_3 C' psi' -> forall u xi x, C' u xi x <-> C u xi x.
Proof.
  rewrite C_is_closure. intros M. assert (psi' = psi) as ->. { extensionality u. extensionality xi.
  apply (only_psi_meets_7_3 _ _ M). }
  intros u xi x. destruct (M u xi) as [[A B] _], (closure_meets_7_3 u xi) as [[A' B'] _].
  split; [apply B, A'|apply B', A].
Qed.

Lemma U_bounded x : forall u y, U u x y -> y < x.
Proof.
  transfinite_induction x IH. intros u. apply U_least. intros M V _ _ _ _ L.
  destruct (lt_or_ge (spider_order_type V) (Omega (succ (spider_order_type M)))). rewrite pi_small; auto.
  rewrite pi_large; auto. eapply le_lt_trans; [|exact L]. apply least_le. intros K%IH; auto. order.
Qed.

Lemma spider_below_Omega X u : spider_below X [(0, succ u)] <-> spider_order_type X < Omega (succ u).
Proof. rewrite <- (spider_order_type_Omega (succ u)); auto. apply below_iff. Qed.

Theorem pi_meets_7_14 : meets_7_14 (fun Y X => U (spider_order_type Y) (spider_order_type X)) (fun Y X =>
  pi (spider_order_type Y) (spider_order_type X)).
Proof.
  intros Y X _ _. rewrite spider_below_Omega. split; [split|split].
  - intros M V ? ? ? ? L%below_iff. apply U_closed; auto.
  - intros Q H. apply U_least. intros; apply H; auto. apply below_iff; auto.
  - apply pi_small.
  - intros L%not_lt. rewrite pi_large; auto.
    destruct (least_spec (fun y => ~ U (spider_order_type Y) (spider_order_type X) y) (spider_order_type X))
      as [A B].
    intros K%U_bounded; order. split; auto. intros z Z. apply NNPP; intros K%B; order.
Qed.

Theorem only_pi_meets_7_14 U' p : meets_7_14 U' p -> forall Y X, spider Y -> spider X ->
  p Y X = pi (spider_order_type Y) (spider_order_type X).
Proof.
  intros H Y X. remember (spider_order_type X) as x eqn:E. revert Y X E. transfinite_induction x IH.
  intros Y X -> SY SX.
  destruct (H Y X SY SX) as ([A L] & S & B). rewrite spider_below_Omega in *.
  destruct (lt_or_ge (spider_order_type X) (Omega (succ (spider_order_type Y)))). rewrite pi_small; auto.
  rewrite pi_large, <- (outside_least _ _ (B ltac:(order))); auto. apply least_extensional. intros y.
  split; intros N K; apply N; clear N; revert y K.
  - apply U_least. intros M V ? ? ? ? G. rewrite <- (IH _ G M V); auto. apply A; auto. apply below_iff, G.
  - apply L. intros M V ? ? ? ? G%below_iff. rewrite (IH _ G M V); auto. apply U_closed; auto.
Qed.

(* 3. Conjecture 7.27, for any functions that meet those definitions; and Theorem 7.30 with its converse. *)
Theorem conjecture_at_Lambda C' psi' U' p : meets_7_3 C' psi' -> meets_7_14 U' p ->
  psi' 0 Lambda = p [] [(0, Lambda)].
Proof.
  intros A B. rewrite (only_psi_meets_7_3 _ _ A), (only_pi_meets_7_14 _ _ B). apply conjecture_7_27.
  intros q []. apply spider_Omega.
Qed.

Theorem conjecture h C' psi' U' p : hyperation Omega h -> meets_7_3 C' psi' -> meets_7_14 U' p ->
  psi' 0 (h omega 1) = p [] [(0, h omega 1)].
Proof. intros ->%Lambda_is_hyperation. apply conjecture_at_Lambda. Qed.

Theorem conjecture_closed : let bound := hyperate aleph omega 1 in
  psi 0 bound = pi (spider_order_type []) (spider_order_type [(0, bound)]).
Proof. exact (conjecture _ _ _ _ _ hyperation_exists psi_meets_7_3 pi_meets_7_14). Qed.

Theorem autonomous_spiders y : (U 0 Lambda y <-> C 0 Lambda y) /\ (C 0 Lambda y <-> exists A,
  spider_order_type (as_spider A) = y).
Proof. rewrite C_is_closure. exact (conj (U_is_closure y) (autonomous_onto y)). Qed.

Theorem autonomous_is_spider A : spider (as_spider A).
Proof.
  induction A as [|X _ Y _ Z IH]; intros p; simpl. intros []. intros [<-|]; auto. unfold flat; simpl.
  apply (critical_principal _ (Omega_succ_critical _)). apply Omega_succ.
  destruct (lt_or_ge (spider_order_type (as_spider X)) (Omega (succ (spider_order_type (as_spider Y))))).
  rewrite pi_small; auto.
  rewrite pi_psi; auto. apply psi_lt. left.
  apply (closure_Lambda _ _ _ Lambda_positive (autonomous_in_closure X)).
Qed.

