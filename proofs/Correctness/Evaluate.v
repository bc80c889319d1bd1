(* The programs for Buchholz's and Madore's functions are right. *)
From Worms Require Export Calculate Translation Madore.
Open Scope ordinal_scope.

Section Level.
  Context {tu u} (Hu : denotes tu u).
  Let HL : u < Lambda := denotes_Lambda _ _ Hu.

  Lemma denotes_top : denotes (term_top tu) (top u).
  Proof using Hu. apply denotes_Omega, denotes_succ, Hu. Qed.

  Lemma denotes_top_power t a : denotes t a -> denotes (term_top_power tu t) (top_power u a).
  Proof using Hu. intros Ha. apply denotes_omega_power, denotes_mul; auto using denotes_top. Qed.

  Lemma denotes_critical_unit : denotes (term_critical_unit tu) (critical_unit u).
  Proof using Hu. apply denotes_top_power, denotes_top. Qed.

  Lemma denotes_level_bound : denotes (term_level_bound tu) (level_bound u).
  Proof using Hu. apply denotes_top_power, denotes_succ, denotes_top. Qed.

  Lemma denotes_digit p z : denotes p (omega_power z) -> exists a c, omega_power z = top_power u a * c /\
    0 < c /\ c < top u /\
    denotes (exponent tu p) a /\ denotes (coefficient tu p) c.
  Proof using Hu.
    intros Hp. destruct (division_exists (top u) z) as (a & y & -> & Hy); auto. exists a, (omega_power y).
    pose proof (denotes_quotient _ _ _ denotes_top (top_principal u) a y (denotes_exponent _ _ Hp) Hy) as Ha.
    rewrite omega_power_add in *. fold (top_power u a) in *.
    repeat split; auto using (epsilon_omega_power (top_epsilon u)).
    apply (denotes_quotient _ _ _ (denotes_top_power _ _ Ha) (top_power_principal u a) _ 0); rewrite ?add_0;
      auto.
  Qed.

  Lemma denotes_start t x : denotes t x -> denotes (term_start tu t) (start u x).
  Proof using Hu.
    intros Hx. unfold term_start.
    destruct (is_zero_spec _ _ Hu) as [Hzero|Hpos]; [|rewrite start_psi; auto using denotes_psi].
    rewrite Hzero. destruct (is_zero_spec _ _ Hx) as [->|[y ->]%ge_1%difference_exists];
      [rewrite start_0_0; auto|].
    rewrite start_shift. apply denotes_psi, (denotes_sub _ _ _ _ denotes_one Hx). apply denotes_zero.
  Qed.

  Lemma denotes_fold A t l r : divides (critical_unit u) A -> denotes t (buchholz u A) -> lists l r ->
    r < critical_unit u -> buchholz_normal u (A + r) ->
    denotes (fold_right (veblen_step tu) t l) (buchholz u (A + r)).
  Proof using Hu.
    intros HA Ht. induction 1 as [|l r p z _ IH Hp Hdv]; intros Hr Hn; [rewrite add_0; exact Ht|].
    pose proof (add_ge_left r (omega_power z)). pose proof (add_ge_right r (omega_power z)).
    rewrite <- add_assoc in *.
    assert (Hn0 : buchholz_normal u (A + r)).
    { apply (buchholz_normal_prefix u (omega_power z)) in Hn; auto. apply divides_add; auto.
      apply (divides_le _ (critical_unit u)); order. }
    destruct (denotes_digit p z Hp) as (a & c & Heq & Hpos & Hc & Ha & Hcoef). rewrite Heq in *.
    assert (Hlow : a < top u).
    { apply not_le. intros Hle%(top_power_le u). pose proof (mul_ge_left (top_power u a) c Hpos). order. }
    destruct (floor_correct _ _ (IH ltac:(order) Hn0) _ _ (denotes_omega_power _ _ Ha)) as (x & Hx & Hfloor).
    rewrite (digit_value u HL (A + r) a c x); auto. cbn [fold_right].
    apply denotes_exp; [apply denotes_omega_power, Ha|apply denotes_add; auto].
  Qed.

  Lemma denotes_local A txi xi t r : corresponds (succ u) A xi -> denotes txi xi -> denotes t r ->
    r < level_bound u -> buchholz_normal u (A + r) ->
    denotes (local_value tu txi t) (buchholz u (A + r)).
  Proof using Hu.
    intros Htr Hxi Ht Hr Hn. pose proof (corresponds_left _ _ _ Htr) as HA.
    assert (Hmatch : matched u A xi) by (apply corresponds_matched,
      (buchholz_normal_prefix u (level_bound u) A r); auto).
    destruct (division_exists (critical_unit u) r) as (c & low & -> & Hlow); auto.
    pose proof (add_ge_left (critical_unit u * c) low).
    assert (Hc : c < top u) by (apply (mul_lt_inverse (critical_unit u)); rewrite <- top_power_succ; order).
    rewrite <- add_assoc in *. apply denotes_fold; auto.
    - apply divides_add; auto using divides_mul.
      apply (divides_le _ (level_bound u)); auto using critical_unit_level_bound.
    - rewrite (critical_value u A xi); auto. apply denotes_start, denotes_add; auto.
      apply (denotes_quotient _ _ _ denotes_critical_unit (top_power_principal _ _) c low); auto.
    - apply lists_terms,
        (denotes_remainder _ _ _ denotes_critical_unit (top_power_principal _ _) (critical_unit u * c));
        auto using divides_mul.
  Qed.
End Level.

Lemma denotes_sigma t k : denotes t k -> denotes (term_sigma t) (sigma k).
Proof.
  intros Hk%term_pred_correct. unfold term_sigma. destruct (term_pred t); [|rewrite sigma_limit; auto].
  destruct Hk as (j & Hj & ->). rewrite sigma_succ. apply denotes_critical_unit, Hj.
Qed.

Lemma denotes_own p P : denotes p P -> exists k, denotes (own_level_of p) k /\ base k <= P /\
  P < level_bound k.
Proof.
  intros Hk. pose proof (denotes_level _ _ Hk) as Hlev. pose proof (term_pred_correct _ _ Hlev) as Hpred.
  destruct (level_spec P) as [Hlo Hhi]. pose proof (top_level_bound (level P)). unfold own_level_of.
  destruct (term_pred (term_level p)).
  - destruct Hpred as (j & Hj & Heq). destruct (term_less_spec Hk (denotes_level_bound Hj)) as [Hlt|Hge].
    + exists j. rewrite Heq in Hlo. pose proof (base_top j). split; auto. split; order.
    + exists (level P). split; auto. split; [rewrite Heq, base_succ|]; order.
  - exists (level P). unfold base. rewrite sigma_limit, mul_1_left; auto. split; auto. split; order.
Qed.

(* An argument is tame if it is normal at the level to which its last term belongs. *)
Definition tame A := forall k, ~ divides (level_bound k) A -> buchholz_normal k A.

Lemma tame_intro j A : divides (base j) A -> buchholz_normal j A -> tame A.
Proof.
  intros Hdv Hn k Hno. apply (buchholz_normal_monotone j); auto. apply not_lt. intros Hlt%base_gt.
  apply Hno, (divides_le _ _ _ Hlt Hdv).
Qed.

Lemma tame_prefix k A r : divides (level_bound k) A -> r < level_bound k -> buchholz_normal k (A + r) ->
  tame A.
Proof.
  intros Hdv Hr Hn. apply (tame_intro k); [apply (divides_le _ _ _ (lt_le _ _ (base_lt k)) Hdv)|].
  apply (buchholz_normal_prefix k (level_bound k) A r); auto.
Qed.

Lemma denotes_psi_argument l S : lists l S -> forall tu u A r, denotes tu u -> S = A + r ->
  divides (level_bound u) A -> r < level_bound u ->
  tame A -> exists xi, corresponds (succ u) A xi /\ denotes (psi_argument tu l) xi.
Proof.
  induction 1 as [|l S p z Hl IH Hp Hdv]; intros tu u A r Hu Heq HA Hr Htame.
  { exists 0. replace A with 0 by (pose proof (add_ge_left A r); pose proof (le_0 A); order).
    split; [apply corresponds_0|apply denotes_zero]. }
  pose proof (denotes_term_sum _ _ (lists_cons _ _ _ _ Hl Hp Hdv)) as Hsum. cbn [psi_argument].
  destruct (term_less_spec Hp (denotes_level_bound Hu)) as [Hlow|Hhigh].
  { destruct (split_at (level_bound u) S) as (A' & r' & -> & HA' & Hr'); auto. rewrite add_assoc in Heq.
    apply (split_unique (level_bound u)) in Heq as ->; auto;
      [apply (IH tu u A r'); auto|apply top_power_principal; auto]. }
  rewrite (proj2 (divides_last _ S z) Hhigh A r Heq Hr), add_0 in Heq. subst A.
  destruct (denotes_own _ _ Hp) as (k & Hk & Hlo & Hhi).
  assert (Huk : succ u <= k) by (apply succ_le, not_le; intros Hle%level_bound_le; order).
  assert (Hn : buchholz_normal k (S + omega_power z)) by (apply Htame; rewrite divides_last; order).
  destruct (split_at (level_bound k) S) as (A & s & HS & HA0 & Hs); auto.
  pose proof (top_power_principal _ _ _ _ Hs Hhi) as Hlast. rewrite HS, add_assoc in Hn, Hsum |- *.
  destruct (IH _ k A s Hk HS HA0 Hs (tame_prefix _ _ _ HA0 Hlast Hn)) as (xi & Htr & Hxi).
  pose proof (denotes_remainder _ _ _ (denotes_level_bound Hk) (top_power_principal _ _) _ _ Hsum HA0 Hlast)
    as Hrem.
  destruct (chunk_exists k A (s + omega_power z) (denotes_Lambda _ _ Hk) (proj2 (divides_last _ _ _) Hlo)
    Hlast Hn)
    as (c & y & Hcy & Hc).
  rewrite Hcy in *. eexists. split; [apply corresponds_step; eassumption|].
  pose proof (chunk_prefix _ _ _ _ HA0 Hc) as Hnc. destruct Hc as [_ Hc Hcdv Hy%sigma_top _ _].
  pose proof (denotes_truncate _ _ _ (denotes_top Hk) (top_principal k) _ _ Hrem Hcdv Hy) as Hcarried.
  apply denotes_add; [exact Hxi|]. apply denotes_add.
  - destruct (is_zero_spec _ _ Hcarried) as [->|Hpos]; [rewrite carry_0; auto|].
    rewrite carry_positive; auto. apply (denotes_local Hk A _ xi); auto.
  - apply (denotes_quotient _ _ _ (denotes_sigma _ _ Hk) (omega_power_principal _) y 0); auto. rewrite add_0.
    apply (denotes_remainder _ _ _ (denotes_top Hk) (top_principal k) c); auto.
Qed.

(* The translation for normal arguments. *)
Theorem denotes_normal_value tu u t A : denotes tu u -> denotes t A -> buchholz_normal u A ->
  denotes (normal_value tu t) (buchholz u A).
Proof.
  intros Hu Ht Hn. destruct (split_at (level_bound u) A) as (A0 & r & -> & Hdv & Hr); auto.
  destruct (denotes_psi_argument _ _ (lists_terms _ _ Ht) tu u A0 r) as (xi & Htr & Hxi); auto.
  { apply (tame_prefix u A0 r); auto. }
  apply (denotes_local Hu A0 _ xi); auto.
  apply (denotes_remainder _ _ _ (denotes_level_bound Hu) (top_power_principal _ _) A0); auto.
Qed.

Lemma buchholz_gt_1 j A a : 1 < buchholz j (A + top_power j a).
Proof. apply buchholz_set_initial; auto. apply buchholz_set_1, (positive_of_lt A), add_positive; auto. Qed.

Lemma unit_normal j A a : j < Lambda -> buchholz_normal j A -> a <= top j ->
  (a < top j -> a < buchholz j (A + critical_unit j)) ->
  buchholz_normal j (A + top_power j a).
Proof.
  intros Hj Hn Ha Hexp. rewrite <- (mul_1 (top_power j a)). apply digit_normal; auto using buchholz_gt_1.
Qed.

Lemma level_bound_normal j A : j < Lambda -> buchholz_normal j A -> buchholz_normal j (A + level_bound j).
Proof.
  intros Hj Hn. pose proof (positive_of_lt _ _ (add_positive A (level_bound j) (top_power_positive _ _)))
    as Hpos.
  pose proof (top_power_small j _ (le_refl _)) as Hsmall. pose proof (add_ge_right A (level_bound j)) as Hle.
  pose proof (omega_power_ge (top j * succ (top j))) as Hlog. fold (level_bound j) in Hlog.
  apply buchholz_set_add; [apply buchholz_normal_in; auto|].
  apply buchholz_set_omega_power; auto using mul_ge_left; [order|].
  replace (top j * succ (top j)) with (omega_power (top j) * succ (top j)) by (rewrite (top_epsilon j); auto).
  apply buchholz_set_scale; rewrite ?(top_epsilon j); auto using buchholz_set_succ, buchholz_set_top; order.
Qed.

Lemma denotes_round tj j t A p z : denotes tj j -> denotes t A -> denotes p (omega_power z) ->
  buchholz_normal j A -> omega_power z < level_bound j ->
  exists z', denotes (round_term tj t p) (omega_power z') /\ omega_power z <= omega_power z' /\
    buchholz_normal j (A + omega_power z') /\
    gap j (A + omega_power z) (A + omega_power z').
Proof.
  intros Hj HA Hp Hn Hlt. pose proof (denotes_Lambda _ _ Hj) as HL.
  destruct (denotes_digit Hj p z Hp) as (a & c & Heq & Hpos & Hc & Ha & Hcoef).
  assert (Hle : a <= top j).
  { apply lt_succ_le, not_le. intros Hle%(top_power_le j). pose proof (mul_ge_left (top_power j a) c Hpos).
    order. }
  assert (HnK : buchholz_normal j (A + critical_unit j)) by (apply unit_normal; auto; order).
  pose proof (denotes_normal_value _ _ _ _ Hj (denotes_add _ _ _ _ HA (denotes_critical_unit Hj)) HnK)
    as Hcrit.
  unfold round_term. cbv zeta. set (test := if term_less (exponent tj p) (term_top tj) then _ else true).
  assert (Htest : BoolSpec (a < top j -> a < buchholz j (A + critical_unit j)) (a < top j /\
    buchholz j (A + critical_unit j) <= a) test).
  { unfold test. destruct (term_less_spec Ha (denotes_top Hj)); [destruct (term_less_spec Ha Hcrit)|];
      constructor; auto;
      order. }
  destruct Htest as [Hexp|[Hlow Hbig]].
  2:{ exists (top j * top j). fold (critical_unit j). rewrite Heq. split; [apply denotes_critical_unit, Hj|].
      split; [apply lt_le, digit_below; auto|]. split; [exact HnK|apply exponent_gap; auto]. }
  assert (Hnext : buchholz_normal j (A + top_power j (succ a))).
  { destruct Hle as [Hlow| ->]; [|apply level_bound_normal; auto]. apply unit_normal; auto using succ_le.
    intros _. apply buchholz_limit; auto. apply (positive_of_lt A), add_positive; auto. }
  pose proof (denotes_top_power Hj _ _ (denotes_succ _ _ Ha)) as Hunit.
  destruct (term_less_spec Hcoef (denotes_normal_value _ _ _ _ Hj (denotes_add _ _ _ _ HA Hunit) Hnext))
    as [Hsmall|Hbig].
  - exists z. split; [exact Hp|]. split; auto. split; [rewrite Heq; apply digit_normal; auto|].
    intros b Hlo Hhi. order.
  - exists (top j * succ a). fold (top_power j (succ a)). rewrite Heq. split; [exact Hunit|].
    split; [apply lt_le, digit_lt, Hc|]. split; [exact Hnext|apply coefficient_gap; auto].
Qed.

(* The pair v holds the normal form of B_u(A), and tells whether A is normal. *)
Definition answers u A (v : term * bool) := denotes (fst v) (buchholz u A) /\
  (snd v = true <-> buchholz_normal u A).

Lemma gap_not_normal j u A A' : gap j A A' -> u <= j -> A < A' -> ~ buchholz_normal u A.
Proof. intros Hgap Hu Hlt Hn. apply (Hgap A); auto. apply (buchholz_normal_monotone u); auto. Qed.

Lemma add_term_correct tu u t A p z : denotes tu u -> denotes t A -> denotes p (omega_power z) ->
  buchholz_normal u A ->
  answers u (A + omega_power z) (add_term tu t p).
Proof.
  intros Hu HA Hp Hn. destruct (denotes_own _ _ Hp) as (k & Hk & Hlo & Hhi). unfold add_term, answers.
  destruct (term_less_spec Hu Hk) as [Huk|Hku%level_bound_le]; cbn [fst snd].
  - destruct (denotes_round _ k _ A p z Hk HA Hp) as (z' & Hq & Hle & Hn' & Hgap); auto.
    { apply (buchholz_normal_monotone u); auto. }
    pose proof (base_gt _ _ Huk).
    assert (Hdv : divides (level_bound u) (A + omega_power z')) by (apply divides_last; order).
    destruct (denotes_psi_argument _ _ (lists_terms _ _ (denotes_add _ _ _ _ HA Hq)) tu u (A + omega_power z')
      0)
      as (xi & Htr & Hxi); auto using add_0. { apply (tame_intro k); auto. apply divides_last. order. }
    destruct (translation xi u _ (denotes_Lambda _ _ Hu) Htr) as [Hval Hiff]. split.
    + rewrite <- (gap_buchholz _ _ _ u Hgap), Hval, (start_high u u); auto using add_le, denotes_psi.
      * apply (corresponds_right _ _ _ Htr).
      * apply (corresponds_lt (corresponds_0 0) Htr), (positive_of_lt A), add_positive; auto.
    + destruct (term_less_spec Hp Hq) as [Hlt%(add_lt A)|Hge].
      * pose proof (gap_not_normal _ u _ _ Hgap (lt_le _ _ Huk) Hlt). intuition discriminate.
      * rewrite (le_antisymmetric _ _ Hle Hge), Hiff.
        destruct (member_spec Hu Hxi Hxi); intuition discriminate.
  - destruct (denotes_round _ u _ A p z Hu HA Hp) as (z' & Hq & Hle & Hn' & Hgap); try order. split.
    + rewrite <- (gap_buchholz _ _ _ u Hgap); auto using add_le.
      apply denotes_normal_value; auto using denotes_add.
    + destruct (term_less_spec Hp Hq) as [Hlt%(add_lt A)|Hge]; cbn [negb].
      * pose proof (gap_not_normal _ u _ _ Hgap (le_refl u) Hlt). intuition discriminate.
      * rewrite (le_antisymmetric _ _ Hle Hge). tauto.
Qed.

Lemma buchholz_list_correct tu u l A : denotes tu u -> lists l A -> answers u A (buchholz_list tu l).
Proof.
  intros Hu. induction 1 as [|l A p z Hl [Hval Hiff] Hp Hdv]; cbn [buchholz_list].
  - split; [rewrite <- start_0; apply (denotes_start Hu), denotes_zero|split; auto using buchholz_normal_0].
  - cbv zeta. destruct (snd (buchholz_list tu l)) eqn:Hflag;
      [apply add_term_correct; auto using denotes_term_sum; tauto|].
    assert (Hno : ~ buchholz_normal u A) by (rewrite <- Hiff; discriminate).
    pose proof (prefix_gap u _ A _ (omega_power_principal z) Hdv (le_refl _) Hno) as Hgap. split.
    + rewrite (gap_buchholz _ _ _ u Hgap); auto.
    + rewrite Hflag. split; [discriminate|]. intros Hn%(buchholz_normal_prefix u (omega_power z));
        tauto || auto.
Qed.

(* The translation for all arguments. *)
Theorem denotes_buchholz tu u t A : denotes tu u -> denotes t A ->
  denotes (term_buchholz tu t) (buchholz u A).
Proof. intros Hu HA%lists_terms. apply (buchholz_list_correct _ _ _ _ Hu HA). Qed.

Theorem is_buchholz_normal_spec tu u t A : denotes tu u -> denotes t A -> is_buchholz_normal tu t = true <->
  buchholz_normal u A.
Proof. intros Hu HA%lists_terms. apply (buchholz_list_correct _ _ _ _ Hu HA). Qed.

Theorem denotes_madore t a : denotes t a -> denotes (term_madore t) (madore a).
Proof.
  intros Ha. pose proof (denotes_top denotes_zero) as Htop.
  assert (Heps : denotes term_epsilon_after_Omega epsilon_after_Omega)
    by exact (denotes_exp _ _ _ _ denotes_omega (denotes_succ _ _ Htop)).
  unfold term_madore. destruct (term_less_spec Ha Heps) as [Hlt|Hge]; [|rewrite madore_constant; auto];
    rewrite madore_buchholz; auto; apply (denotes_buchholz _ _ _ _ denotes_zero), (denotes_mul _ _ _ _ Htop),
      denotes_add; auto.
Qed.

