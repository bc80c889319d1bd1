(* The projection pi is psi after the shift: Lemma 15, Theorem 16 and Corollary 17 of docs/proof.md. *)
From Worms Require Export OrderType Shift.
Open Scope ordinal_scope.

Lemma U_with_extensional f g u x y : (forall m v, v < x -> f m v = g m v) -> U_with f u x y -> U_with g u x y.
Proof.
  intros E. induction 1. rewrite E; auto. constructor; eauto.
Qed.

Lemma pi_eq u x : pi u x = if_holds (x < Omega (succ u)) x (least (fun y => ~ U u x y)).
Proof.
  unfold pi at 1. rewrite recursion_eq; auto. intros f g H. extensionality v. f_equal.
  apply least_extensional. intros y.
  split; intros N K; apply N; revert K; apply U_with_extensional; intros; rewrite H; auto.
Qed.

Lemma pi_small u x : x < Omega (succ u) -> pi u x = x.
Proof. rewrite pi_eq. apply if_holds_true. Qed.

Lemma pi_large u x : Omega (succ u) <= x -> pi u x = least (fun y => ~ U u x y).
Proof. intros. rewrite pi_eq. apply if_holds_false; order. Qed.

Lemma U_closed u x M V : spider M -> spider V -> within M (fun c => c < Omega u \/ U u x c) ->
  within V (fun c => c < Omega u \/ U u x c) -> spider_order_type V < x ->
    U u x (pi (spider_order_type M) (spider_order_type V)).
Proof.
  intros ? ? A B ?. constructor; auto. intros p c [[]%A|[]%B]%in_app_or [->| ->] L; intuition order.
Qed.

Lemma U_least u x (Q : Ordinal -> Prop) :
  (forall M V, spider M -> spider V -> within M (fun c => c < Omega u \/ Q c) ->
  within V (fun c => c < Omega u \/ Q c) -> spider_order_type V < x ->
    Q (pi (spider_order_type M) (spider_order_type V))) -> forall y, U u x y -> Q y.
Proof.
  intros H. induction 1 as [M V ? ? _ IH ?].
  apply H; auto; intros p ?; destruct (lt_or_ge (fst p) (Omega u)), (lt_or_ge (snd p) (Omega u)); split;
    eauto 6 using in_or_app.
Qed.

Definition projects x m v y := 0 < m /\ y = Omega m \/ Omega (succ m) <= v /\ v < x /\ y = pi m v.
Definition projected u x := Generated (Omega u) (projects x).

Lemma projected_Omega u x j : projected u x j -> projected u x (Omega j).
Proof.
  intros H. destruct (zero_or j) as [->|]. rewrite Omega_0; auto. apply (Generated_step _ _ j j); auto.
  left; auto.
Qed.

Lemma projected_pi u x m v : projected u x m -> projected u x v -> Omega (succ m) <= v -> v < x ->
  projected u x (pi m v).
Proof. intros. apply (Generated_step _ _ m v); auto. right; auto. Qed.

Section Step.
  Variables u x : Ordinal.
  Hypothesis Large : Omega (succ u) <= x.
  Hypothesis Bound : x <= Lambda.
  Hypothesis IHx : forall m v, Omega (succ m) <= v -> v < x -> pi m v = psi m (shifted m v).

  Lemma u_lt_Lambda : u < Lambda.
  Proof. pose proof (lt_Omega_succ u). order. Qed.

  Lemma projects_critical m v y : projects x m v y -> critical y.
  Proof.
    intros [[? ->]|(? & ? & ->)]. apply Omega_critical; auto. rewrite IHx; auto. apply psi_critical.
  Qed.

  Lemma projects_level m v y : projects x m v y -> level y = m.
  Proof.
    intros [[? ->]|(? & ? & ->)]. apply level_Omega. rewrite IHx; auto. apply psi_level.
  Qed.

  Lemma projected_perfect : perfect (projected u x).
  Proof. apply Generated_perfect, projects_critical. Qed.

  Lemma projected_level y : projected u x y -> projected u x (level y).
  Proof. apply Generated_level. apply projects_critical. apply projects_level. Qed.

  (* Lemma 15 *)
  Lemma U_projected y : U u x y -> projected u x y /\ y < x.
  Proof.
    revert y. apply U_least. intros M V _ _ A B L.
    assert (K : forall W, within W (fun c => c < Omega u \/ projected u x c /\ c < x) ->
      projected u x (spider_order_type W)).
    { intros W H. apply (spider_order_type_in _ projected_perfect (projected_Omega u x)),
        (within_monotone _ _ _ H). intros c [|[]]; auto. apply Generated_base; auto. }
    destruct (lt_or_ge (spider_order_type V) (Omega (succ (spider_order_type M)))). rewrite pi_small; auto.
    split. apply projected_pi; auto.
    rewrite IHx; auto.
    pose proof (psi_lt (spider_order_type M) (shifted (spider_order_type M) (spider_order_type V))). order.
  Qed.

  Lemma projected_U y : projected u x y -> y < x -> U u x y.
  Proof.
    assert (Self : forall W, spider W -> within W (fun c => c < Omega u \/ U u x c) ->
      spider_order_type W < x -> U u x (spider_order_type W)).
    { intros W ? ? ?. rewrite <- (pi_small (spider_order_type W) (spider_order_type W)). apply U_closed; auto.
      apply lt_Omega_succ. }
    assert (Sp := fun n y (H : stage (Omega u) (projects x) n y) =>
      spider_order_type_onto y (stage_perfect _ _ _ _ H) (stage_level _ _ projects_level n) H).
    intros [n H]%(Generated_stage _ _ projects_critical). revert y H. induction n as [|n IHn]. intros y [].
    intros y. transfinite_induction y IH. intros H L.
    destruct (classic (critical y /\ Omega u <= y)) as [[Y1 Y2]|N].
    2:{ destruct (Sp _ _ H) as (W & ? & E & I). rewrite <- E. apply Self; auto; try congruence.
      apply (within_monotone _ _ _ I).
      intros c (? & [| ->] & K). right; apply IH; auto; order. left. apply not_le. tauto. }
    destruct (stage_critical _ _ _ _ H Y1) as [|(m & v & M & V & [[Z ->]|(A & B & ->)])]. order.
    - rewrite <- spider_order_type_Omega; auto. apply Self. apply spider_Omega.
      2: rewrite spider_order_type_Omega; auto.
      pose proof (Omega_ge m). intros p [<-|[]]; split; right; simpl; apply IHn; auto; try order.
      apply (stage_perfect _ _ _ _ M).
    - pose proof (lt_Omega_succ m).
      destruct (Sp _ _ M) as (WM & ? & <- & IM), (Sp _ _ V) as (WV & ? & <- & IV).
      apply U_closed; auto; eapply within_monotone; try eassumption; intros c (? & ? & _); right; apply IHn;
        auto; order.
  Qed.

  Let xi := shifted u x.

  Lemma projected_closure : 0 < xi -> forall y, projected u x y -> closure u xi y.
  Proof.
    intros Z. pose proof (closure_perfect u xi) as PC.
    induction 1 as [| | | | |m v y Pm Cm Pv Cv [[_ ->]|(A & B & ->)]]; auto using closure_base, closure_Omega;
      try (apply PC; auto; fail).
    rewrite IHx; auto. destruct (lt_or_ge m u) as [L%Omega_succ_le|L].
    { apply closure_base. pose proof (psi_lt m (shifted m v)) as K. order. }
    assert (V : v < Lambda) by order.
    assert (A' : Omega (succ u) <= v) by (pose proof (Omega_succ_le u _ (le_lt_trans _ _ _ L (lt_succ m)))
      as K; order).
    pose proof (level_Lambda _ V) as K. pose proof (level_gt _ _ A') as K0.
    destruct (level_spec v) as [V1 V2].
    assert (B1 : shifted u v < xi).
    { destruct (shifted_cases v V) as [(t & ? & _)|[G ->]]. apply shifted_monotone; auto.
      destruct (big_component v _ projected_perfect Pv (psi_critical _ _) G) as (s & S1 & S2 & S3 & S4).
      fold (gamma (level v)) in S3.
      pose proof (gamma_gt _ K). pose proof (Omega_lt _ _ K0).
      assert (E : level s = level v) by (apply level_eq; order).
      destruct (Generated_critical _ _ projects_critical s S2 S1) as [|(j & w & _ & _ & Gs)]. order.
      rewrite (projects_level _ _ _ Gs) in E. subst j. destruct Gs as [[_ ?]|(W1 & W2 & _)]. order.
      destruct (shifted_at u (succ (level v)) 0) as (_ & _ & Ac & E). apply Lambda_succ, K.
      apply critical_positive, psi_critical.
      rewrite !add_0 in *. rewrite beta_succ in E by order. rewrite <- E. apply shifted_monotone; auto; order.
      }
    assert (B2 : shifted m v < xi).
    { destruct (shifted_change u m v L A V) as [->|(_ & t & -> & E)]; auto.
      pose proof (add_le_left _ _ t (lt_le _ _ (gamma_1 m))). order. }
    apply closure_psi; auto. pose proof (closure_level _ _ _ Cv) as Cj.
    assert (G : forall i, closure u xi i -> gamma i < xi -> closure u xi (gamma i)).
    { intros i ? ?. apply closure_psi; auto. apply PC. pose proof (gamma_1 i); order. }
    destruct (shifted_cases v V) as [(t & _ & E & Fv)|[_ Fv]]; rewrite Fv in *; auto.
    apply (holds_add PC); [|rewrite E in Cv; apply (perfect_tail PC _ _ Cv)].
    destruct (beta_cases m (level v)) as [[_ [[_ ->]|[_ ->]]]|[(i & I & _ & Ei)|[_ ->]]];
      auto using closure_Omega; try apply PC.
    rewrite Ei in *. apply G. apply (perfect_pred PC). congruence. pose proof (add_ge_left (gamma i) t).
    order.
  Qed.

  Lemma closure_projected y : closure u xi y -> y < xi \/ y < Omega (succ u) -> projected u x y.
  Proof.
    pose proof projected_perfect as PP.
    assert (D : forall a b, b < xi \/ b < Omega (succ u) -> a <= b -> a < xi \/ a < Omega (succ u))
      by (intros a b [|] ?; [left|right]; order).
    induction 1 as [| | |a b _ A _ B|a b _ A _ B|m b y Cm M Cb B [L ->]]; intros Y; try (apply PP; fail).
    - apply Generated_base; auto.
    - apply (holds_add PP); [apply A|apply B]; apply (D _ _ Y); auto.
    - destruct (zero_or b) as [->|]. rewrite e_at_0; apply PP.
      apply (holds_e PP); [apply A|apply B]; apply (D _ _ Y); auto using e_ge, e_ge_left.
    - destruct (lt_or_ge m u) as [UM%Omega_succ_le|UM]. { apply Generated_base. pose proof (psi_lt m b).
      order. }
      pose proof (psi_ge m b).
      assert (Pm : projected u x m) by (apply M, (D _ _ Y); pose proof (Omega_ge m) as K0; order).
      assert (Pb : projected u x b) by auto.
      destruct (classic (0 < b \/ m = 0)) as [Z|N].
      2:{ destruct (zero_or b) as [->|], (zero_or m); try tauto. rewrite psi_0; auto using projected_Omega. }
      pose proof (closure_Lambda _ _ _ u_lt_Lambda Cm) as K0.
      destruct (shifted_onto m b K0 (closure_Lambda _ _ _ u_lt_Lambda Cb) Z)
        as (k & t & Hk & MK%Omega_succ_le & KL & T & E).
      destruct (shifted_at m k t KL T) as (V & _ & _ & Fv). rewrite <- E in Fv.
      pose proof (add_ge_left (Omega k) t).
      assert (Pv : projected u x (Omega k + t)).
      { apply (holds_add PP); [|rewrite E in Pb; apply (perfect_tail PP _ _ Pb)]. apply projected_Omega.
        destruct Hk as [->|[->| ->]]; try apply (holds_succ PP); auto using projected_level. }
      clear E. set (v := Omega k + t) in *. assert (A : Omega (succ m) <= v) by order.
      assert (Claim : shifted u v < xi).
      { destruct (shifted_change u m v UM A V) as [<-|(Lt%Omega_succ_le & s & E & ->)]. congruence.
        destruct Y as [Y|]; [|order]. rewrite Fv in E. rewrite E in Y, L. destruct (zero_or s) as [->|S].
        rewrite add_0 in *; auto.
        assert (G : gamma m < psi m (1 + s)) by (apply psi_strict; auto using add_positive;
          apply closure_closed_set).
        pose proof (critical_principal _ (psi_critical m (1 + s))) as K2.
        destruct (lt_or_ge s (psi m (1 + s))) as [H|H]. pose proof (K2 _ _ G H); order.
        rewrite (absorb_le _ _ _ K2 G H). pose proof (add_ge_right 1 s). order. }
      assert (v < x).
      { apply not_le. intros [H|H]. destruct (shifted_monotone u x v); auto. unfold xi in *; order.
        unfold xi in Claim. rewrite H in Claim. order. }
      rewrite <- Fv, <- IHx; auto. apply projected_pi; auto.
  Qed.

  Lemma projected_closure_0 : xi = 0 -> forall y, projected u x y -> y < Omega (succ u) -> closure u xi y.
  Proof.
    intros Z. assert (X : x = Omega (succ u)).
    { destruct Large as [L|]; auto. destruct (shifted_monotone u _ x (le_refl _) L Bound) as [_ H].
      fold xi in H. rewrite Z in H.
      destruct (not_lt_0 _ (H ltac:(red; rewrite level_Omega; apply gamma_gt, Lambda_succ, u_lt_Lambda))). }
    assert (E : u = 0).
    { destruct (shifted_range u x) as [H _]. rewrite X. apply Lambda_Omega, Lambda_succ, u_lt_Lambda.
      fold xi in H. rewrite X, level_Omega, beta_first in H.
      apply NNPP; intros N. rewrite if_holds_false in H; auto. pose proof zero_lt_one. order. }
    intros y Y L. apply (perfect_included projected_perfect (closure_closed_set u xi) y Y). intros s S1 S2 S3.
    destruct (Generated_critical _ _ projects_critical s S3 S1) as [|(m & v & _ & _ & [[M ->]|(A & B & _)])].
    apply closure_base; auto.
    rewrite <- E in M. apply Omega_succ_le in M. order. pose proof (Omega_succ_le 0 _ (succ_positive m)).
    rewrite E in X. order.
  Qed.

  Lemma step_agree y : y < xi \/ y < Omega (succ u) -> (projected u x y <-> closure u xi y).
  Proof.
    intros L. split; [|intros; apply closure_projected; auto].
    destruct (zero_or xi) as [Z|]; [|apply projected_closure; auto].
    intros; apply projected_closure_0; auto. destruct L as [L|]; auto. apply positive_of_lt in L; order.
  Qed.

  Lemma step_pi : ~ U u x (psi u xi) /\ forall y, ~ U u x y -> psi u xi <= y.
  Proof.
    pose proof (psi_lt u xi). split.
    - intros [H _]%U_projected. apply (psi_out u xi), step_agree; auto.
    - intros y N. apply not_lt; intros L. apply N, projected_U; [|order]. apply closure_projected.
      apply psi_below, L. right; order.
  Qed.
End Step.

Theorem pi_psi x : x <= Lambda -> forall u, Omega (succ u) <= x -> pi u x = psi u (shifted u x).
Proof.
  transfinite_induction x IH. intros B u L. rewrite pi_large; auto. destruct (step_pi u x L B).
  intros; apply IH; auto; order. apply least_eq; auto.
Qed.

Lemma pi_below x : x <= Lambda -> forall m v, Omega (succ m) <= v -> v < x -> pi m v = psi m (shifted m v).
Proof. intros; apply pi_psi; auto; order. Qed.

Theorem U_is_projected u x y : Omega (succ u) <= x -> x <= Lambda -> (U u x y <-> projected u x y /\ y < x).
Proof.
  intros L B. pose proof (pi_below x B). split. apply U_projected; auto. intros []; apply projected_U; auto.
Qed.

Theorem projected_is_closure u x y : Omega (succ u) <= x -> x <= Lambda -> y < shifted u x \/
  y < Omega (succ u) -> (projected u x y <-> closure u (shifted u x) y).
Proof. intros L B. apply step_agree; auto. apply pi_below, B. Qed.

Lemma Omega_1_le_Lambda : Omega (succ 0) <= Lambda.
Proof. left. apply (tower_lt (S O)). Qed.

Theorem conjecture_7_27 : psi 0 Lambda = pi (spider_order_type []) (spider_order_type [(0, Lambda)]).
Proof.
  rewrite spider_order_type_Omega, Omega_Lambda by apply Lambda_positive. unfold spider_order_type; simpl.
  rewrite order_type_nil, pi_psi, shifted_Lambda; auto using Omega_1_le_Lambda.
Qed.

Theorem U_is_closure y : U 0 Lambda y <-> closure 0 Lambda y.
Proof.
  pose proof Omega_1_le_Lambda as K. pose proof (projected_is_closure 0 Lambda y K (le_refl _)) as K0.
  rewrite shifted_Lambda in K0. rewrite U_is_projected; auto.
  pose proof (closure_Lambda 0 Lambda y Lambda_positive). tauto.
Qed.

