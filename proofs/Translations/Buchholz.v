(* The normal form theorem of the extended Buchholz function. *)
From Worms Require Export Sums Collapse.
Open Scope ordinal_scope.

(* An argument is normal if it lies in its own closure. *)
Definition buchholz_normal u A := buchholz_set u A A.

(* The first ordinal above the level u. *)
Notation top u := (Omega (succ u)).

Lemma buchholz_set_with_extensional f g u A x : (forall m b, b < A -> f m b = g m b) ->
  buchholz_set_with f u A x -> buchholz_set_with g u A x.
Proof. intros Hfg. induction 1; try rewrite Hfg; auto using buchholz_set_with. Qed.

Lemma buchholz_eq u A : buchholz u A = least (fun x => ~ buchholz_set u A x).
Proof.
  unfold buchholz at 1. rewrite recursion_eq; auto. intros f g Hfg. extensionality v. apply least_extensional.
  intros x.
  split; intros Hno Hin; apply Hno; revert Hin; apply buchholz_set_with_extensional; intros; rewrite Hfg;
    auto.
Qed.

Lemma one_Omega u : 0 < u -> 1 + Omega u = Omega u.
Proof.
  intros Hu%Omega_critical. apply exponential_one_plus; auto using critical_exponential, critical_positive.
Qed.

Lemma one_Omega_omega_power u : 1 + Omega u = omega_power (Omega u).
Proof.
  destruct (zero_or u) as [->|Hu]; [rewrite Omega_0, omega_power_0; apply add_0|].
  rewrite one_Omega, critical_omega_power; auto using Omega_critical.
Qed.

Lemma top_epsilon u : epsilon_number (top u).
Proof. apply critical_omega_power, Omega_succ_critical. Qed.

Lemma top_principal u : principal (top u).
Proof. apply epsilon_principal, top_epsilon. Qed.

Lemma top_positive u : 0 < top u.
Proof. apply epsilon_positive, top_epsilon. Qed.

Lemma top_1 u : 1 < top u.
Proof. apply epsilon_1, top_epsilon. Qed.

#[export] Hint Resolve top_principal top_positive top_1 : core.

Lemma one_Omega_top u : 1 + Omega u < top u.
Proof. apply top_principal; auto using Omega_succ. Qed.

Lemma buchholz_set_0 u A : buchholz_set u A 0.
Proof. apply buchholz_set_base, one_plus_positive. Qed.

#[export] Hint Resolve buchholz_set_0 : core.

Lemma buchholz_set_low u A x : x < Omega u -> buchholz_set u A x.
Proof.
  intros Hx. apply buchholz_set_base. pose proof (add_ge_right 1 (Omega u)). order.
Qed.

Lemma buchholz_set_sub u A : u < Lambda -> buchholz_set u A u.
Proof. intros Hu. destruct (zero_or u) as [->|]; auto using buchholz_set_low, lt_Omega. Qed.

Lemma buchholz_set_monotone u v A A' x : u <= v -> A <= A' -> buchholz_set u A x -> buchholz_set v A' x.
Proof.
  intros Huv%Omega_le%(add_le 1) HA.
  induction 1; [apply buchholz_set_base|apply buchholz_set_add|apply buchholz_set_collapse]; auto; order.
Qed.

Lemma buchholz_normal_0 u : buchholz_normal u 0.
Proof. apply buchholz_set_0. Qed.

Lemma buchholz_normal_monotone u v A : u <= v -> buchholz_normal u A -> buchholz_normal v A.
Proof. intros Huv. apply buchholz_set_monotone; auto. Qed.

Lemma buchholz_normal_in u b A : buchholz_normal u b -> b <= A -> buchholz_set u A b.
Proof. intros Hb Hle. apply (buchholz_set_monotone u u b); auto. Qed.

Lemma buchholz_set_misses u A : exists x, x < top u /\ ~ buchholz_set u A x.
Proof.
  destruct (Omega_cardinal (succ u)) as [Hbig Hcard]; auto.
  set (g := fun i a b => match i with O => a + b | _ => buchholz a b end).
  destruct (span_misses g _ _ Hbig Hcard (one_Omega_top u)) as (x & Hx & Hno).
  exists x; split; auto. intros Hin. apply Hno. clear - Hin.
  induction Hin; [constructor|apply (Span_operation g _ O)|apply (Span_operation g _ (S O))]; auto.
Qed.

Lemma buchholz_out u A : ~ buchholz_set u A (buchholz u A).
Proof.
  destruct (buchholz_set_misses u A) as (x & _ & Hx). rewrite buchholz_eq.
  apply (least_in (fun x => ~ buchholz_set u A x) x Hx).
Qed.

Lemma buchholz_least u A x : ~ buchholz_set u A x -> buchholz u A <= x.
Proof. rewrite buchholz_eq. apply (least_le (fun x => ~ buchholz_set u A x)). Qed.

Lemma buchholz_below u A x : x < buchholz u A -> buchholz_set u A x.
Proof. intros Hx. apply NNPP; intros Hle%buchholz_least. order. Qed.

Lemma buchholz_lt u A : buchholz u A < top u.
Proof. destruct (buchholz_set_misses u A) as (x & Hx & Hle%buchholz_least). order. Qed.

Lemma buchholz_ge_1 u A : 1 + Omega u <= buchholz u A.
Proof. apply not_lt; intros Hlt. apply (buchholz_out u A), buchholz_set_base, Hlt. Qed.

Lemma buchholz_ge u A : Omega u <= buchholz u A.
Proof. eapply le_trans; [apply add_ge_right|apply buchholz_ge_1]. Qed.

Lemma buchholz_positive u A : 0 < buchholz u A.
Proof. eapply lt_le_trans; [apply one_plus_positive|apply buchholz_ge_1]. Qed.

Lemma buchholz_level u A : level (buchholz u A) = u.
Proof. apply level_eq; auto using buchholz_ge, buchholz_lt. Qed.

Lemma buchholz_principal u A : principal (buchholz u A).
Proof.
  intros a b Ha Hb. apply not_le. intros Hle. destruct (difference_exists a (buchholz u A)) as [c Hc]; auto.
  apply (buchholz_out u A). rewrite Hc in Hle |- *. apply add_le_inverse in Hle.
  apply buchholz_set_add; apply buchholz_below; order.
Qed.

#[export] Hint Resolve buchholz_positive buchholz_principal buchholz_lt buchholz_ge : core.

Lemma buchholz_monotone u A A' : A <= A' -> buchholz u A <= buchholz u A'.
Proof.
  intros Hle. apply buchholz_least. intros Hin. apply (buchholz_out u A'). revert Hin.
  apply buchholz_set_monotone; auto.
Qed.

Lemma buchholz_lt_inverse u A A' : buchholz u A < buchholz u A' -> A < A'.
Proof.
  intros Hlt. apply not_le. intros Hle%(buchholz_monotone u). order.
Qed.

Lemma buchholz_sub_lt m n b c : m < n -> buchholz m b < buchholz n c.
Proof.
  intros Hmn%Omega_succ_le. pose proof (buchholz_lt m b). pose proof (buchholz_ge n c). order.
Qed.

Lemma buchholz_0 u : buchholz u 0 = 1 + Omega u.
Proof.
  assert (Hall : forall x, buchholz_set u 0 x -> x < 1 + Omega u).
  { induction 1 as [| |m b _ _ _ _ []%not_lt_0]; auto. rewrite one_Omega_omega_power in *.
    apply omega_power_principal; auto. }
  apply le_antisymmetric; [|apply buchholz_ge_1]. apply buchholz_least. intros Hlt%Hall. order.
Qed.

Lemma buchholz_Omega u : 0 < u -> buchholz u 0 = Omega u.
Proof. rewrite buchholz_0. apply one_Omega. Qed.

Lemma buchholz_0_0 : buchholz 0 0 = 1.
Proof. rewrite buchholz_0, Omega_0. apply add_0. Qed.

Lemma buchholz_set_1 u A : 0 < A -> buchholz_set u A 1.
Proof. intros HA. rewrite <- buchholz_0_0. apply buchholz_set_collapse; auto. Qed.

Lemma buchholz_set_succ u A x : 0 < A -> buchholz_set u A x -> buchholz_set u A (succ x).
Proof. intros HA Hx. rewrite <- add_1. apply buchholz_set_add; auto using buchholz_set_1. Qed.

Lemma buchholz_set_top u A : u < Lambda -> 0 < A -> buchholz_set u A (top u).
Proof.
  intros Hu HA. rewrite <- buchholz_Omega; auto.
  apply buchholz_set_collapse; auto using buchholz_set_succ, buchholz_set_sub.
Qed.

Lemma buchholz_set_Lambda u A x : u < Lambda -> buchholz_set u A x -> x < Lambda.
Proof.
  assert (Htop : forall m y, m < Lambda -> y < top m -> y < Lambda)
    by (intros m y Hm%Lambda_succ%Lambda_Omega; order).
  intros Hu. induction 1 as [x Hx| |m b _ Hm]; [|apply (critical_principal _ Lambda_critical);
    auto|apply (Htop m); auto].
  apply (Htop u); auto. pose proof (one_Omega_top u). order.
Qed.

(* Every term of a member is below Omega_u or is a value of B. *)
Definition buchholz_term u A p := p < 1 + Omega u \/ exists m b, buchholz_set u A m /\ buchholz_set u A b /\
  b < A /\ p = buchholz m b.

Lemma buchholz_set_Sums u A x : buchholz_set u A x <-> Sums (buchholz_term u A) x.
Proof.
  split.
  - induction 1 as [x Hx| |m b Hm _ Hb _ Hlt]; [|apply Sums_add; auto|apply Sums_member; unfold buchholz_term;
      eauto 7].
    apply (additive_included all_additive (Sums_additive _)); auto. intros z Hz _. apply Sums_member; auto.
    left; order.
  - induction 1 as [|p _ [Hp|(m & b & Hm & Hb & Hlt & ->)]|]; auto using buchholz_set_with.
Qed.

Lemma buchholz_set_additive u A : additive (buchholz_set u A).
Proof. split; intros *; rewrite !buchholz_set_Sums; apply Sums_additive. Qed.

Lemma buchholz_set_term u A p : buchholz_set u A p -> principal p -> 0 < p -> buchholz_term u A p.
Proof. rewrite buchholz_set_Sums. apply Sums_term. Qed.

(* At its own level the closure is an initial segment. *)
Lemma buchholz_set_initial u A x : buchholz_set u A x -> x < top u -> x < buchholz u A.
Proof.
  intros Hx Htop. apply (additive_included (buchholz_set_additive u A)
    (below_additive _ (buchholz_principal u A) (buchholz_positive u A))); auto.
  intros z Hz Hin. destruct (buchholz_set_term _ _ _ Hin) as [Hlow|(m & b & _ & _ & Hb & Heq)]; auto.
  { pose proof (buchholz_ge_1 u A). order. }
  rewrite Heq in *. destruct (lt_total m u) as [Hm|[->|Hm%Omega_succ_le]]; [apply buchholz_sub_lt, Hm| |].
  - destruct (buchholz_monotone u b A) as [|Hsame]; auto. rewrite Hsame in Hin.
    destruct (buchholz_out _ _ Hin).
  - pose proof (buchholz_ge m b). order.
Qed.

Lemma buchholz_strict u b A : u < Lambda -> buchholz_normal u b -> b < A -> buchholz u b < buchholz u A.
Proof.
  intros Hu Hb Hlt. apply buchholz_set_initial; auto.
  apply buchholz_set_collapse; eauto using buchholz_set_sub, buchholz_normal_in.
Qed.

(* While the argument passes no member of its closure, nothing changes, at this level or below it. *)
Definition gap m A A' := forall b, A <= b -> b < A' -> ~ buchholz_set m A b.

Lemma gap_buchholz_set m A A' u x : gap m A A' -> u <= m -> buchholz_set u A' x -> buchholz_set u A x.
Proof.
  intros Hgap Hu. induction 1 as [| |k b _ Hk _ Hb Hlt]; auto using buchholz_set_with.
  apply buchholz_set_collapse; auto.
  apply not_le. intros Hle. apply (Hgap b); auto. revert Hb. apply buchholz_set_monotone; auto.
Qed.

Lemma gap_buchholz m A A' u : gap m A A' -> u <= m -> A <= A' -> buchholz u A' = buchholz u A.
Proof.
  intros Hgap Hu Hle. apply le_antisymmetric; [|apply buchholz_monotone, Hle].
  apply buchholz_least. intros Hin. apply (buchholz_out u A), (gap_buchholz_set m A A'); auto.
Qed.

Lemma gap_or_member m A A' : gap m A A' \/ exists b, A <= b /\ b < A' /\ buchholz_set m A b /\
  buchholz_normal m b /\ gap m A b.
Proof.
  destruct (classic (exists b, A <= b /\ b < A' /\ buchholz_set m A b)) as [[c Hc]|Hno].
  - right. destruct (least_exists (fun b => A <= b /\ b < A' /\ buchholz_set m A b) c Hc)
      as (b & (Hlo & Hhi & Hin) & Hleast).
    exists b. repeat split; auto; [revert Hin; apply buchholz_set_monotone; auto|].
    intros d Hd Hdb Hmem. assert (b <= d) by (apply Hleast; repeat split; auto; order). order.
  - left. intros b Hlo Hhi Hin. eauto.
Qed.

(* After a prefix that is not normal, the rest of the argument has no effect. *)
Lemma prefix_gap u P A r : principal P -> divides P A -> r <= P -> ~ buchholz_normal u A -> gap u A (A + r).
Proof.
  intros Hi Hdv Hr Hno b [y ->]%difference_exists Hy%add_lt_inverse Hin.
  apply (additive_split (buchholz_set_additive u A) P) in Hin; auto; [tauto|order].
Qed.

Lemma buchholz_normal_prefix u P A r : principal P -> divides P A -> r <= P -> buchholz_normal u (A + r) ->
  buchholz_normal u A.
Proof.
  intros Hi Hdv Hr Hn. apply NNPP; intros Hno.
  apply Hno, (gap_buchholz_set u A (A + r)); eauto using prefix_gap.
  apply (additive_split (buchholz_set_additive u (A + r)) P) in Hn; tauto.
Qed.

(* The values at normal arguments miss no principal ordinal. *)
Lemma buchholz_onto u A p : principal p -> 0 < p -> Omega u <= p -> p < buchholz u A ->
  exists b, b < A /\ buchholz_normal u b /\ p = buchholz u b.
Proof.
  intros Hi Hpos Hlo Hp. destruct (least_exists (fun c => p < buchholz u c) A Hp) as (c & Hc & Hleast).
  pose proof (Hleast A Hp) as HcA. pose proof (buchholz_lt u A).
  destruct (buchholz_set_term _ _ _ (buchholz_below _ _ _ Hc) Hi Hpos) as [Hlow|(m & b & _ & Hin & Hb & ->)].
  { destruct (zero_or u) as [->|Hu]; [rewrite Omega_0, add_0 in Hlow;
      apply lt_1 in Hlow|rewrite one_Omega in Hlow]; order. }
  assert (m = u) as -> by (rewrite <- (buchholz_level m b); apply level_eq; order).
  destruct (gap_or_member u b c) as [Hgap|(d & Hbd & Hdc & _ & Hn & Hgap)].
  - rewrite (gap_buchholz u b c u) in Hc; auto. order.
  - exists d. repeat split; auto; [order|]. symmetry. apply (gap_buchholz u); auto.
Qed.

(* The stages of the closure, by the depth to which B is nested. *)
Fixpoint buchholz_stage u A (n : nat) : Ordinal -> Prop := Sums (fun p => p < 1 + Omega u \/ p = 1 \/
  match n with O => False | S n => exists m b, buchholz_stage u A n m /\ buchholz_stage u A n b /\ b < A /\
    p = buchholz m b end).

Lemma buchholz_stage_additive u A n : additive (buchholz_stage u A n).
Proof. destruct n; apply Sums_additive. Qed.

Lemma buchholz_stage_1 u A n : buchholz_stage u A n 1.
Proof. destruct n; apply Sums_member; auto using principal_1. Qed.

Lemma buchholz_stage_buchholz u A n m b : buchholz_stage u A n m -> buchholz_stage u A n b -> b < A ->
  buchholz_stage u A (S n) (buchholz m b).
Proof. intros. apply Sums_member; eauto 8. Qed.

Lemma buchholz_stage_term u A n z : buchholz_stage u A n (omega_power z) -> omega_power z < 1 + Omega u \/
  omega_power z = 1 \/
  exists k m b, n = S k /\ buchholz_stage u A k m /\ buchholz_stage u A k b /\ b < A /\
    omega_power z = buchholz m b.
Proof.
  destruct n; intros [|[|Hgen]]%Sums_term; auto; [tauto|]. destruct Hgen as (m & b & Hgen). eauto 7.
Qed.

Lemma buchholz_stage_monotone u A n : forall k x, (n <= k)%nat -> buchholz_stage u A n x ->
  buchholz_stage u A k x.
Proof.
  induction n as [|n IH]; intros k x Hk;
    apply (additive_included (buchholz_stage_additive u A _) (buchholz_stage_additive u A k));
    intros z _ [Hlow|[->|(j & m & b & Hj & Hm & Hb & Hlt & ->)]]%buchholz_stage_term;
    try solve [apply buchholz_stage_1|discriminate|destruct k; apply Sums_member; auto].
  injection Hj as <-. destruct k; [inversion Hk|]. apply le_S_n in Hk. apply buchholz_stage_buchholz; auto.
Qed.

Lemma buchholz_stage_buchholz_set u A n : 0 < A -> forall x, buchholz_stage u A n x -> buchholz_set u A x.
Proof.
  intros HA. induction n as [|n IH]; intros x;
    apply (additive_included (buchholz_stage_additive u A _) (buchholz_set_additive u A));
    intros z _ [Hlow|[->|(j & m & b & [= <-] & Hm & Hb & Hlt & ->)]]%buchholz_stage_term;
      auto using buchholz_set_with, buchholz_set_1.
Qed.

Lemma buchholz_set_buchholz_stage u A x : buchholz_set u A x -> exists n, buchholz_stage u A n x.
Proof.
  assert (Hjoin : forall a b, (exists n, buchholz_stage u A n a) -> (exists n, buchholz_stage u A n b) ->
    exists n, buchholz_stage u A n a /\ buchholz_stage u A n b).
  { intros a b [n Ha] [k Hb]. exists (Nat.max n k).
    eauto using buchholz_stage_monotone, PeanoNat.Nat.le_max_l, PeanoNat.Nat.le_max_r. }
  induction 1 as [x Hx|a b _ Ha _ Hb|a b _ Ha _ Hb Hlt]; try destruct (Hjoin _ _ Ha Hb) as (n & Hna & Hnb).
  - exists O. apply (additive_included all_additive (buchholz_stage_additive u A O)); auto.
    intros z Hz _. apply Sums_member; auto. left; order.
  - exists n. apply (additive_add (buchholz_stage_additive u A n)); auto.
  - exists (S n). apply buchholz_stage_buchholz; auto.
Qed.

(* Rounding up into a closure of a higher level and a smaller argument keeps the stage. *)
Lemma buchholz_stage_between u A m c : u <= m -> 0 < c -> c <= A -> forall n x, buchholz_stage u A n x ->
  forall y, buchholz_set m c y -> x <= y -> exists x', buchholz_stage u A n x' /\ buchholz_set m c x' /\
    x <= x' /\ x' <= y.
Proof.
  intros Hum Hc HcA n. induction n as [n IH] using (well_founded_ind Wf_nat.lt_wf).
  pose proof (buchholz_stage_additive u A n) as HS. pose proof (buchholz_set_additive m c) as HD.
  intros x. induction x as [|z|x r Heq _ _ IHhd IHr] using terms_ind; intros Hx y Hy Hxy.
  - exists 0; auto.
  - destruct (classic (buchholz_set m c (omega_power z))) as [|Hout]; [exists (omega_power z); auto|].
    pose proof (add_le 1 _ _ (Omega_le _ _ Hum)) as Hbase.
    destruct (buchholz_stage_term _ _ _ _ Hx) as [Hlow|[Hone|(k & j & d & -> & Hj & Hd & HdA & Hz)]].
    { destruct Hout. apply buchholz_set_base. order. }
    { destruct Hout. rewrite Hone. apply buchholz_set_1, Hc. }
    apply first_term_max in Hxy; auto. apply (additive_first_term HD) in Hy.
    pose proof (first_term_le y) as Hhd. pose proof (omega_power_positive z).
    destruct (buchholz_set_term _ _ _ Hy) as [Hlow|(i & b & Hi & Hb & Hbc & Hyb)]; auto; [order| |].
    { destruct Hout. apply buchholz_set_base. order. }
    specialize (IH k (le_n _)). pose proof (buchholz_stage_additive u A k) as HSk. rewrite Hz, Hyb in *.
    destruct (lt_total j i) as [Hji|[<-|Hij%(buchholz_sub_lt _ _ b d)]]; [| |order].
    + destruct (IH (j + 1) (additive_add HSk _ _ Hj (buchholz_stage_1 _ _ _)) i Hi)
        as (i' & Hstage & Hin & Hlo & Hhi).
      { rewrite add_1. apply succ_le, Hji. }
      exists (buchholz i' 0). split; [apply buchholz_stage_buchholz; auto; [apply (additive_0 HSk)|order]|].
      split; [apply buchholz_set_collapse; auto|]. split.
      * left. apply buchholz_sub_lt. pose proof (add_positive j 1 zero_lt_one). order.
      * destruct Hhi as [Hhi%(buchholz_sub_lt _ _ 0 b)| ->]; [|pose proof (buchholz_monotone i _ _ (le_0 b))];
          order.
    + destruct Hxy as [Hdb%buchholz_lt_inverse|Hsame]; [|congruence].
      destruct (IH d Hd b Hb) as (d' & Hstage & Hin & Hlo & Hhi); auto.
      exists (buchholz j d'). split; [apply buchholz_stage_buchholz; auto; order|].
      split; [apply buchholz_set_collapse; auto; order|].
      pose proof (buchholz_monotone j _ _ Hhi). split; [apply buchholz_monotone, Hlo|order].
  - pose proof (first_term_le x).
    destruct (IHhd (additive_first_term HS _ Hx) y Hy) as (p & Hstage & Hin & Hlo & Hhi); [order|].
    apply (additive_first_term HS) in Hstage. apply (additive_first_term HD) in Hin.
    pose proof (first_term_le p).
    destruct (first_term_max _ _ (first_term_principal x) Hlo) as [Hlt|Hsame].
    { exists (first_term p). repeat split; auto; [left; apply first_term_lt; auto|order]. }
    rewrite <- Hsame in *. destruct (difference_exists (first_term x) y) as [s ->]; [order|].
    rewrite Heq in Hx. rewrite Heq in Hxy at 1. apply add_le_inverse in Hxy.
    destruct (IHr (additive_tail HS _ _ Hx) s (additive_tail HD _ _ Hy) Hxy) as (r' & Hr1 & Hr2 & Hr3 & Hr4).
    exists (first_term x + r'). repeat split; auto using add_le, buchholz_set_add;
      [apply (additive_add HS); auto|].
    rewrite Heq at 1. apply add_le, Hr3.
Qed.

(* The normal form theorem, as an induction principle: normal arguments generate the whole closure. *)
Theorem buchholz_set_normal_ind u A (P : Ordinal -> Prop) : 0 < A ->
  (forall x, x < 1 + Omega u -> P x) -> P 1 ->
  (forall x r, x = first_term x + r -> P (first_term x) -> P r -> P x) ->
  (forall m b, u <= m -> buchholz_set u A m -> b < A -> buchholz_normal m b -> P m -> P b ->
    P (buchholz m b)) ->
  forall x, buchholz_set u A x -> P x.
Proof.
  intros HA Hbase Hone Hsum Hstep x [n Hx]%buchholz_set_buchholz_stage. revert x Hx.
  induction n as [n IH] using (well_founded_ind Wf_nat.lt_wf).
  pose proof (buchholz_stage_additive u A n) as HS.
  intros x. induction x as [|z|x r Heq _ _ IHhd IHr] using terms_ind; intros Hx.
  - apply Hbase, one_plus_positive.
  - destruct (buchholz_stage_term _ _ _ _ Hx) as [|[->|(k & m & c & -> & Hm & Hc & HcA & ->)]]; auto.
    specialize (IH k (le_n _)). destruct (lt_or_ge m u) as [Hlow%Omega_succ_le|Hum].
    { apply Hbase. pose proof (buchholz_lt m c). pose proof (add_ge_right 1 (Omega u)). order. }
    pose proof (buchholz_stage_buchholz_set _ _ _ HA _ Hm) as HmD.
    destruct (zero_or c) as [->|Hpos]; [apply Hstep; auto using buchholz_normal_0|].
    destruct (gap_or_member m c A) as [Hgap|(b & Hcb & HbA & Hin & Hn & Hgap)].
    { destruct (Hgap c); auto. apply (gap_buchholz_set m c A), (buchholz_set_monotone u m A A),
        (buchholz_stage_buchholz_set _ _ k); auto. }
    destruct (buchholz_stage_between u A m c Hum Hpos (lt_le _ _ HcA) k c Hc b Hin Hcb)
      as (b' & Hb' & Hin' & Hlo & [Hhi| ->]).
    { destruct (Hgap b'); auto. }
    rewrite <- (gap_buchholz m c b m); auto.
  - apply (Hsum x r); [auto|apply IHhd, (additive_first_term HS), Hx|]. rewrite Heq in Hx.
    apply IHr, (additive_tail HS _ _ Hx).
Qed.

(* Below the first epsilon number after Omega_m, B is a power of omega. *)
Definition next_epsilon m := e omega (succ (Omega m)).

Lemma next_epsilon_epsilon m : epsilon_number (next_epsilon m).
Proof. apply class_epsilon; [exists (succ (Omega m)); rewrite omega_power_1|apply e_positive]; auto. Qed.

Lemma next_epsilon_gt m : Omega m < next_epsilon m.
Proof. eapply lt_le_trans; [apply lt_succ|apply e_ge]. Qed.

Lemma below_next_epsilon m b : 0 < m -> b < next_epsilon m -> b < omega_power (Omega m + b).
Proof.
  intros Hm Hb. apply not_le. intros Hle. pose proof (omega_power_ge (Omega m + b)).
  pose proof (add_ge_right (Omega m) b).
  assert (Habs : Omega m + b = b) by order. rewrite Habs in *.
  destruct (epsilon_class b) as [z Hz]; [red; order|].
  rewrite omega_power_1 in Hz. rewrite Hz in Hb. apply e_lt_inverse, lt_succ_le, (e_le omega) in Hb.
  rewrite (critical_fix (Omega m)) in Hb; [|apply Omega_critical, Hm|apply Omega_cardinal, Hm].
  pose proof (add_ge_left (Omega m) b). pose proof (add_positive (Omega m) b).
  pose proof (critical_positive _ (Omega_critical _ Hm)).
  assert (Omega m < Omega m + b) by (apply add_positive; order). order.
Qed.

Lemma buchholz_le_omega_power m b : buchholz m b <= omega_power (Omega m + b).
Proof.
  transfinite_induction b IH. apply not_lt. intros Hlt.
  destruct (buchholz_onto m b (omega_power (Omega m + b))) as (c & Hc & _ & Heq); auto.
  { eapply le_trans; [apply add_ge_left|apply omega_power_ge]. }
  pose proof (IH c Hc). pose proof (omega_power_lt _ _ (add_lt (Omega m) _ _ Hc)). order.
Qed.

Lemma buchholz_small m b : 0 < m -> m < Lambda -> b < next_epsilon m ->
  buchholz m b = omega_power (Omega m + b).
Proof.
  intros Hm HL. transfinite_induction b IH. intros Hb.
  apply le_antisymmetric; [apply buchholz_le_omega_power|].
  destruct (principal_omega_power (buchholz m b)) as [z Hz]; auto. pose proof (buchholz_ge_1 m b) as Hge.
  rewrite Hz in *.
  rewrite one_Omega_omega_power in Hge.
  apply (increasing_le_inverse omega_power_increasing), difference_exists in Hge as [c ->].
  apply omega_power_le, add_le, not_lt. intros Hc. assert (Hsmall : c < next_epsilon m) by order.
  pose proof (IH c Hc Hsmall) as Hval. assert (buchholz m c < buchholz m b); [|order].
  apply buchholz_strict; auto. apply buchholz_below. rewrite Hval. apply below_next_epsilon; auto.
Qed.

(* So a closure is closed under powers of omega and logarithms at the start of the next level. *)
Lemma buchholz_set_omega_power u A z : u < Lambda -> top u <= z -> z < next_epsilon (succ u) ->
  omega_power z <= A ->
  buchholz_set u A z -> buchholz_set u A (omega_power z).
Proof.
  intros Hu [b ->]%difference_exists Hz HA Hin.
  assert (Hb : b < next_epsilon (succ u)) by (pose proof (add_ge_right (top u) b); order).
  pose proof (below_next_epsilon _ _ (succ_positive u) Hb) as Hlt. assert (HbA : b < A) by order.
  rewrite <- buchholz_small; auto using Lambda_succ.
  apply buchholz_set_collapse; eauto using buchholz_set_succ, buchholz_set_sub, positive_of_lt.
  apply (additive_tail (buchholz_set_additive u A) _ _ Hin).
Qed.

Lemma buchholz_set_logarithm u A x : u < Lambda -> 0 < x -> x < next_epsilon (succ u) -> buchholz_set u A x ->
  buchholz_set u A (logarithm x).
Proof.
  intros Hu Hpos Hx Hin. pose proof (logarithm_le x Hpos) as Hlg. pose proof (omega_power_ge (logarithm x)).
  apply (additive_first_term (buchholz_set_additive u A)) in Hin. rewrite first_term_logarithm in Hin; auto.
  destruct (lt_or_ge (omega_power (logarithm x)) (top u)) as [Hlow|Hhigh].
  { apply buchholz_below. apply buchholz_set_initial in Hin; auto. order. }
  destruct (buchholz_set_term _ _ _ Hin) as [Hlow|(m & b & _ & Hb & HbA & Heq)]; auto.
  { pose proof (one_Omega_top u). order. }
  assert (m = succ u) as ->.
  { rewrite <- (buchholz_level m b), <- Heq. apply level_eq; auto.
    apply le_lt_trans with (next_epsilon (succ u)); [order|].
    apply critical_e; [apply Omega_succ_critical|apply Omega_cardinal;
      auto|apply (epsilon_succ (top_epsilon _)), Omega_succ]. }
  assert (Hsmall : b < next_epsilon (succ u)).
  { apply not_le. intros Hle. assert (Hgt : logarithm x < b) by order.
    assert (Hnext : succ (logarithm x) < next_epsilon (succ u))
      by (apply (epsilon_succ (next_epsilon_epsilon _)); order).
    assert (Hmono : buchholz (succ u) (succ (logarithm x)) <= buchholz (succ u) b)
      by (apply buchholz_monotone; order).
    rewrite buchholz_small, <- Heq in Hmono; auto using Lambda_succ.
    apply (increasing_le_inverse omega_power_increasing) in Hmono.
    pose proof (add_ge_right (top u) (succ (logarithm x))). pose proof (lt_succ (logarithm x)). order. }
  rewrite buchholz_small in Heq; auto using Lambda_succ.
  apply (increasing_injective omega_power_increasing) in Heq as ->.
  apply buchholz_set_add; eauto using buchholz_set_top, positive_of_lt.
Qed.

