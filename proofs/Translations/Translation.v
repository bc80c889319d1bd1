(* Corresponding arguments give the same value, and are normal together. *)
From Worms Require Export Chunks.
Open Scope ordinal_scope.

(* The claim for one argument of psi, at all levels at once. It is proved by induction on xi. *)
Definition agrees xi := forall u A, u < Lambda -> corresponds (succ u) A xi ->
  buchholz u A = start u xi /\ (buchholz_normal u A <-> normal u xi).

Section Step.
  Variable xi : Ordinal.
  Hypotheses (Hxi : 0 < xi) (IH : forall eta, eta < xi -> agrees eta).

  Lemma matched_below m b eta : eta < xi -> m < Lambda -> corresponds (succ m) b eta -> buchholz_normal m b \/
    normal m eta ->
    matched m b eta.
  Proof using All. intros Hlt Hm Htr Hn. destruct (IH eta Hlt m b Hm Htr). split; tauto. Qed.

  (* Every normal argument of psi below xi takes part in the correspondence. *)
  Lemma corresponds_onto_below eta : forall u, eta < xi -> u < Lambda -> normal u eta ->
    divides (top u) eta ->
    exists A, corresponds (succ u) A eta.
  Proof using All.
    transfinite_induction eta IHeta. intros u Hlt Hu Hn Hdv.
    destruct (zero_or eta) as [->|(eta1 & z & Heta)%last_term]; [eauto using corresponds_0|].
    destruct (level_spec (omega_power z)) as [Hlo Hhi]. set (k := level (omega_power z)) in *.
    assert (Huk : succ u <= k) by (rewrite Heta, divides_last in Hdv; apply level_ge, Hdv).
    assert (Hk : k < Lambda).
    { pose proof (closure_Lambda _ _ _ Hu Hn). pose proof (Omega_ge k).
      pose proof (add_ge_right eta1 (omega_power z)). order. }
    assert (Hbase : divides (Omega k) eta) by (rewrite Heta; apply divides_last, Hlo).
    destruct (split_proper (top k) eta) as (eta0 & x & Heq & Heta0 & Hx & Hpos); auto.
    { rewrite Heta, divides_last. order. }
    clear Heta. subst eta. pose proof (add_positive eta0 x Hpos) as Hless. pose proof (lt_succ u).
    apply (closure_monotone u k _ (eta0 + x)) in Hn; try order.
    pose proof (normal_prefix k (top k) eta0 x (top_principal k) Heta0 (lt_le _ _ Hx) Hn) as Hn0.
    destruct (IHeta eta0 Hless k) as [A Htr]; try order.
    assert (Hm : matched k A eta0) by (apply matched_below; auto; order).
    assert (Hkpos : 0 < k) by (pose proof (succ_positive u); order).
    destruct (chunk_onto k A x Hkpos Hk (corresponds_left _ _ _ Htr) (matched_buchholz_normal _ _ _ Hm)
      (divides_tail _ _ _ Hbase) Hpos)
      as (r & y & Hc & ->); [|eexists; apply corresponds_step; eassumption].
    rewrite top_power_succ, (critical_value k A eta0), start_psi; auto.
    apply (perfect_tail (closure_perfect _ _)), closure_initial in Hn; auto.
    eapply lt_le_trans; [exact Hn|]. apply psi_monotone, add_le; auto.
  Qed.

  Section Closure.
    Variable u : Ordinal.
    Hypothesis Hu : u < Lambda.
    Let Q := closure u xi.
    Let HQ : perfect Q := closure_perfect u xi.
    Let HC : cantor Q := closure_cantor u xi.

    (* A value of B lies in the closure for psi exactly when its normal argument does. *)
    Lemma value_member m A eta r : u <= m -> m < Lambda -> Q m -> corresponds (succ m) A eta -> eta < xi ->
      r < level_bound m -> buchholz_normal m (A + r) -> (Q A <-> Q eta) ->
      (forall c, 0 < c -> critical_unit m * c <= r -> buchholz_normal m (A + critical_unit m * c) ->
        eta + buchholz m (A + critical_unit m * c) <= xi) ->
      Q (buchholz m (A + r)) <-> Q (A + r).
    Proof using All.
      intros Hum Hm HmQ Htr Heta Hr Hn Hiff Hbound. pose proof (corresponds_left _ _ _ Htr) as HA.
      assert (Hmatch : matched m A eta).
      { apply matched_below; auto. left. apply (buchholz_normal_prefix m (level_bound m) A r); auto. }
      destruct (division_exists (critical_unit m) r) as (c & low & -> & Hlow); auto.
      pose proof (add_ge_left (critical_unit m * c) low).
      assert (Hc : c < top m) by (apply (mul_lt_inverse (critical_unit m)); rewrite <- top_power_succ; order).
      assert (Hdv : divides (critical_unit m) (A + critical_unit m * c)).
      { apply divides_add; auto using divides_mul.
        apply (divides_le _ (level_bound m)); auto using critical_unit_level_bound. }
      assert (Htop : Q (top m)) by (apply closure_Omega, (holds_succ HQ); auto).
      rewrite <- add_assoc in *.
      pose proof (buchholz_normal_prefix m _ _ _ (top_power_principal _ _) Hdv (lt_le _ _ Hlow) Hn) as Hn2.
      apply digits_member; auto.
      { rewrite buchholz_0. apply (holds_add HQ); [apply (holds_1 HQ)|apply closure_Omega; auto]. }
      assert (Hlt : eta + c < xi).
      { destruct (zero_or c) as [->|Hpos]; [rewrite add_0; auto|].
        eapply lt_le_trans; [|apply (Hbound c); auto]. apply add_lt, normal_digit; auto. }
      rewrite (critical_value m A eta); auto. unfold Q at 1.
      rewrite start_member; auto; [|apply (critical_normal m A eta); auto]. fold Q.
      rewrite (additive_split HC (top m) eta), (additive_split HC (level_bound m) A);
        eauto using corresponds_right, digit_lt.
      destruct (zero_or c) as [->|Hpos]; [rewrite mul_0|rewrite (digit_member HC); auto]; tauto.
    Qed.

    Lemma sigma_member k y : y < top k -> divides (Omega k) y -> Q (sigma k * y) <-> Q y.
    Proof using All.
      intros Hy Hdv. split; [apply (cantor_unscale HC)|]. intros Hin.
      destruct (zero_or y) as [->|Hpos%(divides_ge _ _ Hdv)]; [rewrite mul_0; auto|].
      assert (Hk : Q (Omega k)) by (apply closure_Omega; auto; rewrite <- (level_eq y k); auto;
        apply closure_level, Hin).
      apply (cantor_mul HC); auto. apply (cantor_omega_power HC). unfold if_holds.
      destruct excluded_middle_informative; [apply (cantor_mul HC); auto|apply (holds_0 HQ)].
    Qed.

    (* Corresponding arguments lie in the closure for psi together. *)
    Lemma corresponds_member j b eta : corresponds j b eta -> u <= j -> eta <= xi -> Q b <-> Q eta.
    Proof using All.
      induction 1 as [|j k A eta r y Hjk Htr IHtr Hc]; intros Huj Hle; [tauto|].
      pose proof (corresponds_left _ _ _ Htr) as HA. pose proof (add_ge_left eta (carry k A r + y)).
      pose proof (lt_succ k).
      specialize (IHtr ltac:(order) ltac:(order)).
      rewrite (additive_split HC (level_bound k) A), (additive_split HC (top k) eta);
        eauto using corresponds_right, chunk_left, chunk_right.
      pose proof (chunk_prefix _ _ _ _ HA Hc) as Hn. pose proof (chunk_bound _ _ _ _ HA Hc) as Hbound.
      destruct Hc as [Hk Hr Hrdv Hy Hydv _].
      rewrite (additive_split HC (top k) r), sigma_member; auto using sigma_top.
      destruct (zero_or r) as [->|Hpos]; [rewrite carry_0, add_0_left; pose proof (holds_0 HQ); tauto|].
      rewrite carry_positive in *; auto. set (E := buchholz k (A + r)) in *.
      assert (Hsum : Q (E + y) <-> Q E /\ Q y).
      { split; [intros Hin; split; [|apply (perfect_tail HQ _ _ Hin)]|intros []; apply (holds_add HQ); auto].
        apply (floor_member k Hk HQ 1 (A + r) (E + y)); rewrite ?top_power_1; auto using divides_end,
          (holds_1 HQ).
        pose proof (add_ge_right A r). order. }
      assert (HEk : Q E -> Q k) by (intros Hin%closure_level; unfold E in Hin; rewrite buchholz_level in Hin;
        auto).
      assert (Hrk : Q r -> Q k).
      { intros Hin%closure_level. apply (perfect_pred HQ).
        rewrite <- (level_eq r (succ k)); auto using divides_ge.
        rewrite <- base_succ in Hr. eapply lt_trans; [exact Hr|apply base_top]. }
      assert (Hval : Q k -> Q E <-> Q A /\ Q r).
      { intros HkQ. pose proof (add_le eta _ _ (add_ge_left E y)).
        rewrite <- (additive_split HC (level_bound k) A r); auto.
        apply (value_member k A eta); auto; [order|pose proof (add_positive eta E (buchholz_positive _ _));
          order|].
        intros c _ Hc%(add_le A)%(buchholz_monotone k)%(add_le eta) _. fold E in Hc. order. }
      tauto.
    Qed.

    Variable A : Ordinal.
    Hypothesis HtrA : corresponds (succ u) A xi.

    Lemma buchholz_member m b : u <= m -> m < Lambda -> Q m -> buchholz_normal m b -> b < A ->
      Q (buchholz m b) <-> Q b.
    Proof using All.
      intros Hum Hm HmQ Hn Hb. destruct (split_at (level_bound m) b) as (b0 & r & -> & Hdv & Hr); auto.
      destruct (corresponds_total b0 (succ m)) as [eta Htr]; [apply Lambda_succ, Hm| |rewrite base_succ;
        auto|].
      { apply (buchholz_normal_monotone m), (buchholz_normal_prefix m (level_bound m) b0 r); auto. }
      assert (Heta : eta < xi) by (apply (corresponds_lt Htr HtrA); pose proof (add_ge_left b0 r); order).
      apply (value_member m b0 eta); auto; [apply (corresponds_member (succ m)); auto; pose proof (lt_succ m);
        order|].
      intros c Hpos Hc Hnc. assert (Hchunk : chunk m b0 (critical_unit m * c) 0).
      { split; auto; [order|apply (divides_le _ _ _ (top_critical_unit m)), divides_mul; auto|rewrite mul_0,
          add_0; auto]. }
      pose proof (corresponds_step m m _ _ _ _ (le_refl m) Htr Hchunk) as Htr'.
      rewrite mul_0, !add_0, carry_positive in Htr'; auto using digit_positive.
      left. apply (corresponds_lt Htr' HtrA). pose proof (add_le b0 _ _ Hc). order.
    Qed.

    Lemma argument_positive : 0 < A.
    Proof using All. apply (corresponds_lt (corresponds_0 0) HtrA), Hxi. Qed.

    Lemma buchholz_set_in_closure x : buchholz_set u A x -> Q x.
    Proof using All.
      apply buchholz_set_normal_ind; [apply argument_positive| |apply (holds_1 HQ)| |].
      - intros y. destruct (zero_or u) as [Hzero|Hpos]; [|rewrite one_Omega; auto; apply closure_base].
        rewrite Hzero at 1. rewrite Omega_0, add_0. intros ->%lt_1. apply (holds_0 HQ).
      - intros y r Heq Hhd Hr. rewrite Heq. apply (holds_add HQ); auto.
      - intros m b Hum Hm Hb Hn HmQ HbQ. apply buchholz_member; eauto using buchholz_set_Lambda.
    Qed.

    (* One inequality is D_in_C. For the other, every earlier value of psi is an earlier value of B. *)
    Lemma same_value : buchholz u A = psi u xi.
    Proof using All.
      pose proof (corresponds_left _ _ _ HtrA) as HA.
      apply le_antisymmetric; [apply buchholz_least; intros Hin%buchholz_set_in_closure%psi_out; auto|].
      apply not_lt. intros Hlt. destruct (start_onto u xi (buchholz u A)) as (x & Hx & Hn & Heq); auto.
      { apply buchholz_critical; auto using argument_positive.
        apply (divides_le _ (level_bound u)); auto using critical_unit_level_bound. }
      { rewrite (start_high u u); eauto using corresponds_right. }
      destruct (split_at (top u) x) as (eta & c & -> & Hdv & Hc); auto.
      assert (Heta : eta < xi) by (pose proof (add_ge_left eta c); order).
      pose proof (normal_prefix u _ _ _ (top_principal u) Hdv (lt_le _ _ Hc) Hn) as Hn0.
      destruct (corresponds_onto_below eta u) as [b Htr]; auto.
      assert (Hmatch : matched u b eta) by (apply matched_below; auto).
      rewrite <- (critical_value u b eta) in Heq; auto. apply (critical_normal u b eta) in Hn; auto.
      assert (buchholz u (b + critical_unit u * c) < buchholz u A); [|order].
      apply buchholz_strict; auto. apply (divides_below (level_bound u)); auto using digit_lt.
      apply (corresponds_lt Htr HtrA), Heta.
    Qed.
  End Closure.

  (* Up to the level of the last chunk, what is in both closures is in the closure for B at the level u. *)
  Lemma closure_in_buchholz_set u k A : u < Lambda -> k < Lambda -> corresponds (succ u) A xi ->
    corresponds k A xi ->
    forall m, u <= m -> m <= k -> forall x, buchholz_set m A x -> closure u xi x -> buchholz_set u A x.
  Proof using All.
    intros Hu Hk Htr Htrk m. pose proof (argument_positive u Hu A Htr) as HA. transfinite_induction m IHm.
    intros Hum Hmk.
    apply (buchholz_set_normal_ind m A (fun x => closure u xi x -> buchholz_set u A x));
      auto using buchholz_set_1.
    - intros x Hx Hin. destruct (zero_or m) as [->|Hpos]; [apply buchholz_set_base; pose proof (le_0 u);
        replace u with 0; order|].
      rewrite one_Omega in Hx; auto. apply level_lt in Hx. destruct (level_spec x) as [_ Htop].
      destruct (lt_or_ge (level x) u) as [Hlow%Omega_succ_le|Hhigh]; [apply buchholz_set_low; order|].
      apply (IHm (level x)); try order. apply buchholz_below. pose proof (succ_le _ _ Hx).
      rewrite same_value; [|order|apply (corresponds_weaken _ k); order].
      apply closure_initial; auto. apply (closure_monotone u _ xi); auto.
    - intros x r Heq Hhd Hr Hin. pose proof (perfect_first_term (closure_perfect u xi) _ Hin).
      rewrite Heq in Hin |- *.
      apply buchholz_set_add; auto. apply Hr, (perfect_tail (closure_perfect u xi) _ _ Hin).
    - intros j b Hmj Hj Hb Hn IHj IHb Hin. pose proof (closure_level _ _ _ Hin) as HjC.
      rewrite buchholz_level in HjC.
      apply buchholz_set_collapse; auto. apply IHb, (buchholz_member u Hu A Htr j b); auto;
        [order|apply (closure_Lambda _ _ _ Hu HjC)].
  Qed.

  Lemma agrees_step : agrees xi.
  Proof using All.
    intros u A Hu Htr. pose proof (corresponds_member u Hu _ _ _ Htr (lt_le _ _ (lt_succ u)) (le_refl xi))
      as Hiff.
    split; [rewrite (start_high u u); eauto using corresponds_right, same_value|].
    split; intros Hn; [apply Hiff, (buchholz_set_in_closure u Hu A Htr), Hn|].
    assert (exists k, u <= k /\ k < Lambda /\ corresponds k A xi /\ buchholz_normal k A)
      as (k & Huk & Hk & Htrk & Hnk).
    { inversion Htr as [|j k A0 xi0 r y Hjk Htr0 Hc]; [order|]. exists k. pose proof (lt_succ u).
      repeat split; [order|apply Hc|constructor; auto|apply Hc]. }
    apply (closure_in_buchholz_set u k A Hu Hk Htr Htrk k); auto. apply Hiff, Hn.
  Qed.
End Step.

(* The main theorem. *)
Theorem translation xi : agrees xi.
Proof.
  transfinite_induction xi IH. destruct (zero_or xi) as [->|Hpos]; [|apply agrees_step; auto].
  intros u A Hu Htr. destruct (zero_or A) as [->|HA%(corresponds_lt (corresponds_0 0) Htr)]; [|order].
  rewrite start_0. split; auto. split; intros _; [apply closure_closed_set|apply buchholz_normal_0].
Qed.

Corollary corresponds_matched u A xi : u < Lambda -> corresponds (succ u) A xi -> buchholz_normal u A ->
  matched u A xi.
Proof. intros Hu Htr Hn. destruct (translation xi u A Hu Htr). split; tauto. Qed.

(* With Tr_total and Tr_cmp: Tr is an order isomorphism between the normal arguments of the two sides. *)
Corollary corresponds_onto u xi : u < Lambda -> normal u xi -> divides (top u) xi -> exists A,
  corresponds (succ u) A xi.
Proof. apply (corresponds_onto_below (succ xi)); auto using translation. Qed.

