(* The arguments of Buchholz's function correspond to those of psi, level by level and in order. *)
From Worms Require Export Digits.
Open Scope ordinal_scope.

(* 1. More facts about psi. *)
Lemma closure_cantor u xi : cantor (closure u xi).
Proof. apply perfect_cantor, closure_perfect. Qed.

Lemma finite_in {Q} x : closed_set Q -> x < omega -> Q x.
Proof. intros HQ [n ->]%lt_omega. induction n; [apply (holds_0 HQ)|apply (holds_succ HQ); auto]. Qed.

Lemma closure_initial u xi x : closure u xi x -> x < top u -> x < psi u xi.
Proof.
  intros Hin Hx. apply (perfect_included (closure_perfect u xi) (critical_closed_set _ (psi_critical u xi)) x
    Hin).
  intros s Hs Hsx HsC. destruct (Generated_critical _ _ (collapses_critical xi) s HsC Hs)
    as [Hlow|(m & b & _ & _ & Hb & ->)].
  { pose proof (psi_ge u xi). order. }
  destruct (lt_total m u) as [Hm|[->|Hm%Omega_succ_le]]; [apply psi_sub_lt, Hm| |pose proof (psi_ge m b);
    order].
  destruct (psi_monotone u b xi) as [|Hsame]; auto. rewrite Hsame in HsC. destruct (psi_out _ _ HsC).
Qed.

Lemma psi_onto u y s : u < Lambda -> critical s -> Omega u <= s -> s < psi u y ->
  exists x, x < y /\ normal u x /\ s = psi u x.
Proof.
  intros Hu Hs Hlo Hhi. destruct (Generated_stage _ _ (collapses_critical y) s (psi_below _ _ _ Hhi))
    as [[|n] Hin];
    [destruct Hin|].
  destruct (stage_atom u y n s Hu Hs Hlo Hin) as (m & b & _ & _ & Hb & Hn & ->). pose proof (psi_lt u y).
  assert (m = u) as -> by (rewrite <- (psi_level m b); apply level_eq; order). eauto.
Qed.

Lemma normal_prefix u P x r : principal P -> divides P x -> r <= P -> normal u (x + r) -> normal u x.
Proof.
  intros Hi Hdv Hr Hn. apply NNPP; intros Hno. apply Hno.
  assert (Hsame : forall y, closure u (x + r) y -> closure u x y).
  { induction 1 as [| | | | |m b y _ Hm _ Hb [Hlt ->]]; auto using closure_base;
      try (apply closure_closed_set; auto;
      fail).
    apply closure_psi; auto. apply not_le. intros [d ->]%difference_exists. apply add_lt_inverse in Hlt.
    apply (additive_split (closure_cantor u x) P) in Hb; auto; [tauto|order]. }
  apply Hsame. apply (additive_split (closure_cantor u (x + r)) P) in Hn; tauto.
Qed.

(* 2. [start u] is psi u, except that at the level 0 it begins with 1, as Buchholz's function does. *)
Definition start u x := if_holds (u = 0) (if_holds (x = 0) 1 (psi 0 (difference 1 x))) (psi u x).

Lemma start_psi u x : 0 < u -> start u x = psi u x.
Proof. intros Hu. apply if_holds_false. order. Qed.

Lemma start_0_0 : start 0 0 = 1.
Proof. unfold start. rewrite !if_holds_true; auto. Qed.

Lemma start_shift x : start 0 (1 + x) = psi 0 x.
Proof.
  unfold start. rewrite if_holds_true, if_holds_false, difference_add; auto. pose proof (one_plus_positive x).
  order.
Qed.

Lemma zero_or_shift x : x = 0 \/ exists y, x = 1 + y.
Proof. destruct (zero_or x) as [|Hx%ge_1%difference_exists]; auto. Qed.

Lemma shift_infinite x : omega <= x -> 1 + x = x.
Proof. apply absorb_le; auto using omega_principal, omega_1. Qed.

Lemma normal_shift x : normal 0 (1 + x) <-> normal 0 x.
Proof.
  destruct (lt_or_ge x omega) as [Hfin|Hinf]; [|rewrite shift_infinite; tauto].
  split; intros _; apply (finite_in _ (closure_closed_set _ _)); auto.
  apply omega_principal; auto using omega_1.
Qed.

Lemma start_0 u : start u 0 = buchholz u 0.
Proof.
  destruct (zero_or u) as [->|Hu]; [rewrite start_0_0, buchholz_0_0|rewrite start_psi, psi_0, buchholz_Omega];
    auto.
Qed.

Lemma start_infinite u x : omega <= x -> start u x = psi u x.
Proof.
  intros Hx. destruct (zero_or u) as [->|]; [|apply start_psi; auto].
  rewrite <- start_shift, shift_infinite; auto.
Qed.

Lemma start_high u v x : divides (top v) x -> 0 < x -> start u x = psi u x.
Proof.
  intros Hdv Hx%(divides_ge _ _ Hdv). apply start_infinite. destruct (Omega_cardinal (succ v)); auto. order.
Qed.

Lemma start_is_psi u x : 0 < x -> exists y, start u x = psi u y.
Proof.
  intros [y ->]%ge_1%difference_exists. destruct (zero_or u) as [->|]; eauto using start_shift, start_psi.
Qed.

Lemma start_strict u x y : u < Lambda -> normal u x -> x < y -> start u x < start u y.
Proof.
  intros Hu Hn Hxy. destruct (zero_or u) as [->|]; [|rewrite !start_psi; auto using psi_strict].
  destruct (difference_exists 1 y) as [y' ->]; [apply ge_1, (positive_of_lt _ _ Hxy)|].
  destruct (zero_or_shift x) as [->|[x' ->]]; rewrite ?start_0_0, !start_shift.
  - apply critical_gt_1, psi_critical.
  - apply psi_strict; [auto|apply normal_shift, Hn|apply (add_lt_inverse _ _ _ Hxy)].
Qed.

Lemma start_onto u y s : u < Lambda -> critical s -> Omega u <= s -> s < start u y ->
  exists x, x < y /\ normal u x /\ s = start u x.
Proof.
  intros Hu Hs Hlo Hhi. destruct (zero_or u) as [->|Hpos].
  - destruct (zero_or_shift y) as [->|[y' ->]]; [rewrite start_0_0 in Hhi; apply critical_gt_1 in Hs; order|].
    rewrite start_shift in Hhi. destruct (psi_onto 0 y' s) as (x & Hx & Hn & ->); auto.
    exists (1 + x). rewrite start_shift, normal_shift. auto using add_lt.
  - rewrite start_psi in Hhi; auto. destruct (psi_onto u y s) as (x & Hx); auto.
    exists x. rewrite start_psi; auto.
Qed.

Lemma start_member v xi u x : v <= u -> u < Lambda -> normal u x -> x < xi -> closure v xi u ->
  closure v xi (start u x) <-> closure v xi x.
Proof.
  intros Hvu Hu Hn Hx HuC. assert (Hv : v < Lambda) by order. pose proof (closure_perfect v xi) as HC.
  destruct (zero_or u) as [->|Hpos]; [|rewrite start_psi, member_atom; auto; intuition order].
  destruct (zero_or_shift x) as [->|[y ->]]; [rewrite start_0_0; split; intros _; apply HC|].
  rewrite normal_shift in Hn. rewrite start_shift, member_atom; auto. pose proof (add_ge_right 1 y).
  pose proof (perfect_tail HC 1 y). pose proof (holds_add HC 1 y (holds_1 HC)). intuition order.
Qed.

Lemma normal_low u xi c : normal u xi -> c < top u -> 0 < c -> normal u (xi + c) <-> c < start u (xi + c).
Proof.
  intros Hn Hc Hpos. transitivity (c < psi u (xi + c)).
  - split; [intros Hin%(perfect_tail (closure_perfect _ _)); apply closure_initial; auto|].
    intros Hlt%psi_below. apply Generated_add; auto. apply (closure_monotone u u xi); auto.
  - destruct (lt_or_ge (xi + c) omega) as [Hfin|Hinf]; [|rewrite start_infinite; tauto].
    pose proof (add_ge_right xi c).
    destruct (start_is_psi u (xi + c)) as [y ->]; [order|].
    split; intros _; apply closure_initial; auto; apply finite_in; auto using closure_closed_set; order.
Qed.

(* 3. From a pair of matching arguments on, K^K * c on one side matches c on the other. *)
Record matched u A xi := { matched_buchholz_normal : buchholz_normal u A; matched_normal : normal u xi;
  matched_value : buchholz u A = start u xi }.

Section Critical.
  Variables u A xi : Ordinal.
  Hypotheses (Hu : u < Lambda) (Hm : matched u A xi).

  Lemma critical_normal_step c : c < top u -> buchholz u (A + critical_unit u * c) = start u (xi + c) ->
    buchholz_normal u (A + critical_unit u * c) <-> normal u (xi + c).
  Proof using All.
    destruct Hm as [HA Hxi _]. intros Hc Hval.
    destruct (zero_or c) as [->|Hpos]; [rewrite mul_0, !add_0; tauto|].
    rewrite normal_low, <- Hval; auto. split; [apply normal_digit; auto|]. intros Hlt.
    apply digit_normal; auto; [order|]. eapply lt_le_trans; [exact Hlt|].
    apply buchholz_monotone, add_le, lt_le, digit_lt, Hc.
  Qed.

  (* Both sides enumerate the strongly critical ordinals. The bound c = K is included. *)
  Theorem critical_value c : c <= top u -> buchholz u (A + critical_unit u * c) = start u (xi + c).
  Proof using All.
    destruct Hm as [HA Hxi Hval]. transfinite_induction c IH. intros Hc.
    destruct (zero_or c) as [->|Hpos]; [rewrite mul_0, !add_0; auto|].
    pose proof (digit_gt u A (top u) c Hpos) as HAlt. pose proof (add_positive xi c Hpos) as Hxilt.
    pose proof (buchholz_strict u _ _ Hu HA HAlt). pose proof (start_strict u _ _ Hu Hxi Hxilt).
    assert (Hless : forall c', c' < c -> buchholz u (A + critical_unit u * c') = start u (xi + c') /\
      (buchholz_normal u (A + critical_unit u * c') <-> normal u (xi + c'))).
    { intros c' Hlt. split; [|apply critical_normal_step]; try apply IH; order. }
    destruct (start_is_psi u (xi + c) (positive_of_lt _ _ Hxilt)) as [y Hy].
    pose proof (psi_critical u y) as Hcrit.
    pose proof (psi_ge u y). rewrite <- Hy in *. apply le_antisymmetric; apply not_lt; intros Hlt.
    - destruct (buchholz_onto u _ _ (critical_principal _ Hcrit) (critical_positive _ Hcrit) ltac:(auto) Hlt)
        as (b & Hb & Hn & Heq).
      destruct (digit_between u A (top u) c b) as (c' & -> & _ & Hc'); auto.
      { apply critical_divides; auto. rewrite <- Heq; auto. }
      { apply (buchholz_lt_inverse u). order. }
      destruct (Hless c' Hc') as [Hsame Hiff]. apply Hiff in Hn.
      pose proof (start_strict u _ _ Hu Hn (add_lt xi _ _ Hc')). order.
    - destruct (start_onto u (xi + c) (buchholz u (A + critical_unit u * c))) as (x & Hx & Hn & Heq); auto.
      { apply buchholz_critical; [auto|apply digit_divides, Hpos|apply (positive_of_lt _ _ HAlt)]. }
      destruct (difference_exists xi x) as [c' ->]; [apply not_lt; intros Hlow%(start_strict u); auto;
        order|].
      apply add_lt_inverse in Hx. destruct (Hless c' Hx) as [Hsame Hiff]. apply Hiff in Hn.
      pose proof (buchholz_strict u _ _ Hu Hn (add_lt A _ _ (mul_lt _ _ _ (top_power_positive u (top u))
        Hx))). order.
  Qed.

  Lemma critical_normal c : c < top u -> buchholz_normal u (A + critical_unit u * c) <-> normal u (xi + c).
  Proof using All. intros Hc. apply critical_normal_step, critical_value; auto. Qed.
End Critical.

(* 4. A chunk y of level k in the argument of psi stands for [sigma k * y] in the argument of B. *)
Definition sigma k := omega_power (if_holds (exists j, k = succ j) (Omega k * Omega k) 0).

(* The least term of an argument of B that belongs to the level k. *)
Definition base k := sigma k * Omega k.

Lemma sigma_positive k : 0 < sigma k.
Proof. apply omega_power_positive. Qed.

#[export] Hint Resolve sigma_positive : core.

Lemma sigma_succ j : sigma (succ j) = critical_unit j.
Proof. unfold sigma. rewrite if_holds_true; eauto. Qed.

Lemma sigma_limit k : ~ (exists j, k = succ j) -> sigma k = 1.
Proof. intros Hk. unfold sigma. rewrite if_holds_false; auto using omega_power_0. Qed.

Lemma sigma_lt k p y : epsilon_number p -> Omega k < p -> y < p -> sigma k * y < p.
Proof.
  intros Hp Hk Hy. apply (epsilon_mul Hp); auto. apply (epsilon_omega_power Hp). unfold if_holds.
  destruct excluded_middle_informative; auto using epsilon_mul, epsilon_positive.
Qed.

Lemma sigma_top k y : y < top k -> sigma k * y < top k.
Proof. apply sigma_lt; auto using top_epsilon, Omega_succ. Qed.

Lemma base_succ j : base (succ j) = level_bound j.
Proof. unfold base. rewrite sigma_succ, top_power_succ; auto. Qed.

Lemma base_0 : base 0 = 0.
Proof. unfold base. rewrite Omega_0. apply mul_0. Qed.

Lemma base_top k : base k < top k.
Proof. unfold base. apply sigma_top, Omega_succ. Qed.

Lemma Omega_base k : Omega k <= base k.
Proof. unfold base. apply mul_ge_right, sigma_positive. Qed.

Lemma top_level_bound k : top k < level_bound k.
Proof. rewrite <- top_power_1 at 1. apply top_power_lt, succ_lt, top_positive. Qed.

Lemma critical_unit_level_bound k : critical_unit k < level_bound k.
Proof. apply top_power_lt; auto. Qed.

Lemma top_critical_unit k : top k <= critical_unit k.
Proof. apply top_power_top; auto. Qed.

Lemma base_gt j k : j < k -> level_bound j <= base k.
Proof.
  intros [Hlt%Omega_succ_le| <-]%succ_le; rewrite <- base_succ; auto.
  pose proof (base_top (succ j)). pose proof (Omega_base k). order.
Qed.

Lemma base_lt k : base k < level_bound k.
Proof. eapply lt_trans; [apply base_top|apply top_level_bound]. Qed.

Lemma base_le j k : j <= k -> base j <= base k.
Proof. intros [Hlt%base_gt| ->]; auto. pose proof (base_lt j). order. Qed.

Lemma level_bound_le j k : j <= k -> level_bound j <= level_bound k.
Proof. intros [Hlt%base_gt| ->]; auto. pose proof (base_lt k). order. Qed.

Lemma sigma_divides k y : divides (Omega k) y -> divides (base k) (sigma k * y).
Proof.
  destruct (zero_or k) as [->|Hk%Omega_critical]; [rewrite base_0; auto|].
  intros [q ->]%divides_is_mul; [|apply critical_positive, Hk]. rewrite <- mul_assoc. apply divides_mul.
  unfold base, sigma. rewrite <- (critical_omega_power _ Hk) at 3. rewrite <- omega_power_add; auto.
Qed.

Lemma sigma_exists k s : divides (base k) s -> exists y, s = sigma k * y /\ divides (Omega k) y.
Proof.
  destruct (zero_or k) as [->|Hk%Omega_critical].
  - intros _. exists s. rewrite Omega_0, sigma_limit, mul_1_left; auto. intros [j Hj].
    pose proof (succ_positive j). order.
  - intros [q ->]%divides_is_mul; [|unfold base; apply mul_positive; auto using critical_positive].
    exists (Omega k * q). unfold base. split; [apply mul_assoc|apply divides_mul, critical_principal, Hk].
Qed.

(* The level to which a term of an argument of B belongs. *)
Lemma own_level P : exists k, base k <= P /\ P < level_bound k.
Proof.
  destruct (least_exists (fun k => P < level_bound k) (level P)) as (k & Hk & Hleast).
  { eapply lt_trans; [apply level_spec|apply top_level_bound]. }
  exists k. split; auto. destruct (classic (exists j, k = succ j)) as [[j ->]|Hlim].
  - rewrite base_succ. apply not_lt. intros Hlt%Hleast. pose proof (lt_succ j). order.
  - unfold base. rewrite sigma_limit, mul_1_left; auto. eapply le_trans; [|apply level_spec].
    apply Omega_le, Hleast. eapply lt_trans; [apply level_spec|apply top_level_bound].
Qed.

(* After A comes r + sigma k * y. The part r, of the level k + 1, is carried down as a value of B k. *)
Record chunk k A r y := { chunk_level : k < Lambda; chunk_rest_lt : r < level_bound k; chunk_rest_divides :
  divides (top k) r; chunk_digit_lt : y < top k;
  chunk_digit_divides : divides (Omega k) y; chunk_normal : buchholz_normal k (A + (r + sigma k * y)) }.

(* What r contributes to the argument of psi. *)
Definition carry k A r := if_holds (r = 0) 0 (buchholz k (A + r)).

(* [corresponds j A xi]: A corresponds to xi, and neither has a chunk below the level j. *)
Inductive corresponds : Ordinal -> Ordinal -> Ordinal -> Prop :=
| corresponds_0 j : corresponds j 0 0
| corresponds_step j k A xi r y : j <= k -> corresponds (succ k) A xi -> chunk k A r y ->
    corresponds j (A + (r + sigma k * y)) (xi + (carry k A r + y)).

Lemma carry_0 k A : carry k A 0 = 0.
Proof. apply if_holds_true; auto. Qed.

Lemma carry_positive k A r : 0 < r -> carry k A r = buchholz k (A + r).
Proof. intros Hr. apply if_holds_false. order. Qed.

Lemma carry_le k A r : carry k A r <= buchholz k (A + r).
Proof. destruct (zero_or r) as [->|]; [rewrite carry_0|rewrite carry_positive]; auto. Qed.

Lemma chunk_left k A r y : chunk k A r y -> r + sigma k * y < level_bound k.
Proof.
  intros [_ Hr _ Hy%sigma_top _ _]. pose proof (top_level_bound k). apply top_power_principal; order.
Qed.

Lemma chunk_right k A r y : chunk k A r y -> carry k A r + y < top k.
Proof.
  intros Hc. apply top_principal; [|apply Hc]. eapply le_lt_trans; [apply carry_le|apply buchholz_lt].
Qed.

Lemma level_bound_top k A : divides (level_bound k) A -> divides (top k) A.
Proof. apply divides_le, lt_le, top_level_bound. Qed.

Lemma chunk_prefix k A r y : divides (level_bound k) A -> chunk k A r y -> buchholz_normal k (A + r).
Proof.
  intros HA [_ _ Hr Hy _ Hn]. rewrite <- add_assoc in Hn.
  apply (buchholz_normal_prefix k (top k)) in Hn; auto using divides_add, level_bound_top, sigma_top.
Qed.

Lemma chunk_bound k A r y : divides (level_bound k) A -> chunk k A r y ->
  carry k A r + y < buchholz k (A + r + top k).
Proof.
  intros HA Hc. pose proof (chunk_prefix _ _ _ _ HA Hc) as Hpre. destruct Hc as [Hk _ _ Hy%sigma_top _ Hn].
  apply buchholz_principal; [eapply le_lt_trans; [apply carry_le|apply buchholz_strict;
    auto using add_positive]|].
  rewrite <- add_assoc in Hn. apply (additive_tail (buchholz_set_additive _ _)), buchholz_set_initial in Hn;
    auto.
  pose proof (mul_ge_right (sigma k) y (sigma_positive k)).
  pose proof (buchholz_monotone k _ _ (lt_le _ _ (add_lt (A + r) _ _ Hy))).
  order.
Qed.

Lemma chunk_compare k A r y r' y' : divides (level_bound k) A -> chunk k A r y -> chunk k A r' y' ->
  compare (r + sigma k * y) (r' + sigma k * y') = compare (carry k A r + y) (carry k A r' + y').
Proof.
  intros HA. assert (Hlt : forall r y r' y', chunk k A r y -> divides (top k) r' -> r < r' ->
    carry k A r + y < carry k A r' + y').
  { clear r y r' y'. intros r y r' y' Hc Hdv Hlt. eapply lt_le_trans; [apply chunk_bound; eauto|].
    rewrite (carry_positive k A r' (positive_of_lt _ _ Hlt)), add_assoc.
    eapply le_trans; [|apply add_ge_left]. apply buchholz_monotone, add_le, divides_gap; auto. }
  intros Hc Hc'. rewrite (compare_lex (top k));
    try solve [apply Hc|apply Hc'|apply sigma_top, Hc|apply sigma_top, Hc'].
  destruct (compare_spec r r') as [<-|Hr|Hr]; symmetry.
  - rewrite (compare_map (add _)), (compare_map (mul _)); auto using add_lt, mul_lt.
  - apply compare_lt, Hlt; auto. apply Hc'.
  - apply compare_gt, Hlt; auto. apply Hc.
Qed.

(* Every chunk that psi can use comes from a chunk for B. *)
Lemma chunk_onto k A x : 0 < k -> k < Lambda -> divides (level_bound k) A -> buchholz_normal k A ->
  divides (Omega k) x -> 0 < x ->
  x < buchholz k (A + level_bound k) -> exists r y, chunk k A r y /\ x = carry k A r + y.
Proof.
  intros Hpos Hk HA Hn Hdv Hx Hbound. pose proof (buchholz_lt k (A + level_bound k)).
  assert (exists r, r < level_bound k /\ divides (top k) r /\ buchholz_normal k (A + r) /\ carry k A r <= x /\
    x < buchholz k (A + r + top k)) as (r & Hr & Hrdv & Hnr & [y ->]%difference_exists & Hhi).
  { destruct (lt_or_ge x (buchholz k (A + top k))) as [Hlow|Hhigh]; [exists 0; rewrite carry_0, add_0;
      auto 6|].
    pose proof (first_term_le x). apply first_term_max in Hhigh; auto. pose proof (buchholz_ge k (A + top k)).
    destruct (buchholz_onto k (A + level_bound k) (first_term x)) as (b & Hb & Hnb & Heq);
      auto using first_term_positive; try order.
    assert (Hfar : A + top k <= b) by (apply not_lt; intros Hlt%(buchholz_strict k); auto; order).
    destruct (difference_exists A b) as [d ->]; [pose proof (add_ge_left A (top k)); order|].
    apply add_le_inverse in Hfar.
    destruct (split_at (top k) d) as (r & s & -> & Hrdv & Hs); auto. apply add_lt_inverse in Hb.
    pose proof (add_ge_left r s). rewrite <- add_assoc in *. exists r. split; [order|]. split; [exact Hrdv|].
    split; [|split].
    - apply (buchholz_normal_prefix k (top k)) in Hnb; auto using divides_add, level_bound_top.
    - pose proof (carry_le k A r). pose proof (buchholz_monotone k _ _ (add_ge_left (A + r) s)). order.
    - apply first_term_lt; auto. rewrite Heq. apply buchholz_strict; auto using add_lt. }
  pose proof (add_ge_right (carry k A r) y). assert (Hy : y < top k) by order.
  exists r, y. split; auto. split; eauto using divides_tail. destruct (zero_or y) as [->|Hypos].
  { rewrite mul_0, add_0; auto. }
  rewrite <- add_assoc, <- (mul_1_left (sigma k * y)), <- (top_power_0 k).
  apply digit_normal; auto using mul_positive, sigma_top. fold one. rewrite top_power_1.
  pose proof (divides_ge _ _ Hdv Hx). apply sigma_lt; try order.
  apply buchholz_epsilon; auto using divides_end, divides_principal.
  eapply positive_of_lt, add_positive; auto.
Qed.

Lemma corresponds_weaken i j A xi : i <= j -> corresponds j A xi -> corresponds i A xi.
Proof. intros Hij Htr. destruct Htr; constructor; auto. order. Qed.

Lemma corresponds_divides j A xi : corresponds j A xi -> divides (base j) A /\ divides (Omega j) xi.
Proof.
  induction 1 as [|j k A xi r y Hjk _ [HA Hxi] [_ _ Hr _ Hy _]]; auto. split.
  - apply (divides_le _ _ _ (base_le _ _ Hjk)). repeat apply divides_add; auto using sigma_divides.
    + apply (divides_le _ (base (succ k))); auto using base_le.
    + apply (divides_le _ (top k)); auto using base_top.
  - apply (divides_le _ _ _ (Omega_le _ _ Hjk)). repeat apply divides_add; auto.
    + apply (divides_le _ (top k)); auto using Omega_succ.
    + destruct (zero_or r) as [->|]; [rewrite carry_0|rewrite carry_positive]; auto using divides_principal.
Qed.

Lemma corresponds_left k A xi : corresponds (succ k) A xi -> divides (level_bound k) A.
Proof. rewrite <- base_succ. apply corresponds_divides. Qed.

Lemma corresponds_right k A xi : corresponds (succ k) A xi -> divides (top k) xi.
Proof. apply corresponds_divides. Qed.

Lemma compare_flip x y : compare y x = CompOpp (compare x y).
Proof. destruct (compare_spec x y) as [->| |]; auto using compare_eq, compare_lt, compare_gt. Qed.

Lemma step_compare k A xi A' xi' r y : corresponds (succ k) A xi -> corresponds (succ k) A' xi' ->
  chunk k A r y ->
  compare A A' = compare xi xi' -> compare (A + (r + sigma k * y)) A' = compare (xi + (carry k A r + y)) xi'.
Proof.
  intros Htr Htr' Hc IH. rewrite <- (add_0 A'), <- (add_0 xi').
  rewrite (compare_lex (level_bound k) A), (compare_lex (top k) xi), IH;
    eauto using corresponds_left, corresponds_right, chunk_left, chunk_right.
  destruct (compare xi xi'); auto. pose proof (chunk_compare k A r y 0 0 (corresponds_left _ _ _ Htr) Hc)
    as Hcmp.
  rewrite carry_0, mul_0, add_0 in Hcmp. apply Hcmp. split; auto; [apply Hc|]. rewrite mul_0, !add_0.
  apply (buchholz_normal_prefix k (level_bound k) A (r + sigma k * y)); eauto using corresponds_left,
    chunk_left. apply Hc.
Qed.

(* The correspondence keeps the order, and so is one to one. *)
Theorem corresponds_compare j A xi : corresponds j A xi -> forall j' A' xi', corresponds j' A' xi' ->
  compare A A' = compare xi xi'.
Proof.
  induction 1 as [|j k A xi r y _ Htr IH Hc]; induction 1 as [|j' k' A' xi' r' y' _ Htr' IH' Hc']; auto.
  - rewrite compare_flip, (compare_flip _ 0). f_equal. apply step_compare; auto using corresponds_0.
    rewrite compare_flip, IH', <- compare_flip; auto.
  - apply step_compare; auto using corresponds_0. apply (IH 0), corresponds_0.
  - destruct (lt_total k k') as [Hlt%succ_le|[<-|Hlt%succ_le]].
    + pose proof (corresponds_step _ _ _ _ _ _ Hlt Htr' Hc'). apply step_compare; eauto.
    + rewrite (compare_lex (level_bound k) A), (compare_lex (top k) xi), <- (IH _ _ _ Htr');
        eauto using corresponds_left, corresponds_right, chunk_left, chunk_right.
      destruct (compare_spec A A') as [<-| |]; auto. apply chunk_compare; eauto using corresponds_left.
    + rewrite compare_flip, (compare_flip _ (xi + _)). f_equal.
      apply step_compare; auto using corresponds_step.
      rewrite compare_flip, IH', <- compare_flip; auto.
Qed.

Lemma corresponds_lt {j A xi j' A' xi'} : corresponds j A xi -> corresponds j' A' xi' -> A < A' <-> xi < xi'.
Proof.
  intros Htr Htr'. pose proof (corresponds_compare _ _ _ Htr _ _ _ Htr') as Hcmp.
  destruct (compare_spec A A'), (compare_spec xi xi'); try discriminate; split; order.
Qed.

Lemma chunk_exists k A s : k < Lambda -> divides (base k) s -> s < level_bound k ->
  buchholz_normal k (A + s) ->
  exists r y, s = r + sigma k * y /\ chunk k A r y.
Proof.
  intros Hk Hdv Hs Hn. destruct (split_at (top k) s) as (r & t & -> & Hr & Ht); auto.
  apply divides_tail, sigma_exists in Hdv as (y & -> & Hy). exists r, y.
  pose proof (add_ge_left r (sigma k * y)). pose proof (mul_ge_right (sigma k) y (sigma_positive k)).
  repeat split; order.
Qed.

(* Every normal argument of B takes part in the correspondence. *)
Theorem corresponds_total A : forall j, j < Lambda -> buchholz_normal j A -> divides (base j) A -> exists xi,
  corresponds j A xi.
Proof.
  transfinite_induction A IH. intros j Hj Hn Hdv. destruct (zero_or A) as [->|(A1 & z & HA)%last_term];
    [eauto using corresponds_0|].
  destruct (own_level (omega_power z)) as (k & Hlo & Hhi).
  assert (Hjk : j <= k) by (rewrite HA, divides_last in Hdv; apply not_lt; intros Hlt%base_gt; order).
  assert (Hk : k < Lambda).
  { pose proof (buchholz_set_Lambda _ _ _ Hj Hn). pose proof (Omega_ge k). pose proof (Omega_base k).
    pose proof (add_ge_right A1 (omega_power z)). order. }
  assert (Hbase : divides (base k) A) by (rewrite HA; apply divides_last, Hlo).
  destruct (split_proper (level_bound k) A) as (A0 & s & Heq & HA0 & Hs & Hpos); auto;
    [rewrite HA, divides_last; order|].
  clear HA. subst A. apply (buchholz_normal_monotone _ _ _ Hjk) in Hn.
  destruct (IH A0 (add_positive _ _ Hpos) (succ k)) as [xi Htr]; [apply Lambda_succ, Hk| |rewrite base_succ;
    auto|].
  { apply (buchholz_normal_monotone k), (buchholz_normal_prefix k (level_bound k) A0 s); auto. }
  destruct (chunk_exists k A0 s) as (r & y & -> & Hc); eauto using divides_tail, corresponds_step.
Qed.

