(* The shift that turns an argument of pi into one of psi is monotone and onto: Lemma 13 of docs/proof.md. *)
From Worms Require Export Collapse.
Open Scope ordinal_scope.

Definition gamma k := psi k 1.
Definition beta u k := if_holds (k = succ u) (if_holds (u = 0) 0 1)
  (if_holds (exists m, k = succ m) (gamma (least (fun m => k = succ m))) (Omega k)).
Definition active x := x < gamma (level x).
Definition shifted u x :=
  if_holds (x = Lambda) Lambda (if_holds (active x) (beta u (level x) + difference (Omega (level x)) x)
  (gamma (level x))).

Lemma gamma_gt k : k < Lambda -> Omega k < gamma k.
Proof.
  intros L. destruct (zero_or k) as [->|]. rewrite Omega_0. apply critical_positive, psi_critical.
  rewrite <- psi_0; auto. apply psi_strict; auto. apply closure_closed_set.
Qed.

Lemma gamma_1 k : 1 < gamma k.
Proof. apply critical_gt_1, psi_critical. Qed.

Lemma gamma_principal k : principal (gamma k).
Proof. apply critical_principal, psi_critical. Qed.

Lemma beta_first u : beta u (succ u) = if_holds (u = 0) 0 1.
Proof. apply if_holds_true; auto. Qed.

Lemma beta_succ u m : m <> u -> beta u (succ m) = gamma m.
Proof.
  intros H. unfold beta. rewrite if_holds_false, if_holds_true; eauto using succ_injective. f_equal.
  apply least_eq; auto. intros y ->%succ_injective; auto.
Qed.

Lemma beta_limit u k : ~ (exists m, k = succ m) -> beta u k = Omega k.
Proof. intros H. unfold beta. rewrite !if_holds_false; eauto. Qed.

Lemma beta_cases u k : k = succ u /\ (u = 0 /\ beta u k = 0 \/ 0 < u /\ beta u k = 1) \/
  (exists m, k = succ m /\ m <> u /\ beta u k = gamma m) \/ ~ (exists m, k = succ m) /\ beta u k = Omega k.
Proof.
  destruct (classic (exists m, k = succ m)) as [[m ->]|N]; auto using beta_limit.
  destruct (classic (m = u)) as [->|]; eauto 7 using beta_succ. left; split; auto. rewrite beta_first.
  destruct (zero_or u); [left; rewrite if_holds_true|right; rewrite if_holds_false]; auto; order.
Qed.

Lemma beta_le u k : beta u k <= Omega k.
Proof.
  destruct (beta_cases u k) as [[-> [[_ ->]|[_ ->]]]|[(m & -> & _ & ->)|[_ ->]]]; auto; left.
  apply critical_gt_1, Omega_succ_critical. apply psi_lt.
Qed.

Lemma gamma_beta u j k : u < j -> j < k -> gamma j <= beta u k.
Proof.
  intros A B. destruct (beta_cases u k) as [[-> _]|[(m & -> & _ & ->)|[_ ->]]].
  apply lt_succ_le in B; order. apply lt_succ_le in B as [| ->]; auto. left; apply psi_sub_lt; auto.
  pose proof (psi_lt j 1). apply Omega_succ_le in B. unfold gamma. order.
Qed.

Lemma shifted_Lambda u : shifted u Lambda = Lambda.
Proof. apply if_holds_true; auto. Qed.

Lemma level_Lambda x : x < Lambda -> level x < Lambda.
Proof. pose proof (level_le x). order. Qed.

Lemma shifted_cases x : x < Lambda ->
  (exists t, active x /\ x = Omega (level x) + t /\ forall u, shifted u x = beta u (level x) + t) \/
  gamma (level x) <= x /\ forall u, shifted u x = gamma (level x).
Proof.
  intros L. unfold shifted.
  destruct (lt_or_ge x (gamma (level x))); [left; exists (difference (Omega (level x)) x)|right];
    repeat split; auto.
  symmetry; apply add_difference, level_spec. intros; rewrite if_holds_false, if_holds_true; auto; order.
  intros; rewrite !if_holds_false; unfold active; auto; order.
Qed.

Lemma shifted_range u x : x < Lambda -> beta u (level x) <= shifted u x /\ shifted u x <= gamma (level x) /\
  (active x -> shifted u x < gamma (level x)).
Proof.
  intros L. pose proof (beta_le u (level x)) as K. pose proof (gamma_gt _ (level_Lambda _ L)). unfold active.
  destruct (shifted_cases x L) as [(t & A & E & ->)|[A ->]]; [|repeat split; intros; order].
  pose proof (add_le_left _ _ t K). red in A. repeat split; auto; intros; order.
Qed.

Lemma level_gt u x : Omega (succ u) <= x -> u < level x.
Proof. intros H%level_ge. pose proof (lt_succ u). order. Qed.

(* (a) *)
Lemma shifted_monotone u v x : Omega (succ u) <= v -> v < x -> x <= Lambda -> shifted u v <= shifted u x /\
  (active v -> shifted u v < shifted u x).
Proof.
  intros U%level_gt L X. assert (V : v < Lambda) by order. destruct (shifted_range u v V) as (_ & A & B).
  assert (T : gamma (level v) <= shifted u x -> shifted u v <= shifted u x /\
    (active v -> shifted u v < shifted u x)) by (split; [|intros ?%B]; order).
  destruct X as [X| ->]; [|apply T; rewrite shifted_Lambda; left; apply psi_Lambda, level_Lambda, V].
  destruct (level_monotone v x) as [K|K]; auto. { apply T. pose proof (gamma_beta u _ _ U K).
  destruct (shifted_range u x X). order. }
  destruct (shifted_cases x X) as [(t & Ax & E & Fx)|[_ Fx]]; [|apply T; rewrite Fx, K; auto]. red in Ax.
  rewrite <- K in *.
  destruct (shifted_cases v V) as [(s & _ & E' & ->)|[? _]]; [|order]. rewrite Fx.
  assert (s < t) by (apply (add_lt_inverse (Omega (level v))); congruence). auto using add_lt.
Qed.

Lemma shifted_at u k t : k < Lambda -> t < gamma k -> let v := Omega k + t in
  v < Lambda /\ level v = k /\ active v /\ shifted u v = beta u k + t.
Proof.
  intros L T v. assert (A : v < gamma k) by (apply gamma_principal; auto using gamma_gt).
  assert (V : v < Lambda) by (eapply lt_trans; [exact A|apply psi_Lambda, L]).
  assert (E : level v = k) by (apply level_eq; [apply add_ge_left|eapply lt_trans; [exact A|apply psi_lt]]).
  unfold active. destruct (shifted_cases v V) as [(s & _ & S & ->)|[? _]]; rewrite E in *; [|order].
  apply add_injective in S as <-. auto.
Qed.

(* The level k whose stretch of values, from beta u k up to gamma k, holds b. *)
Lemma stretch_around u b k : 0 < b \/ u = 0 ->
  u < level b /\ b < gamma (level b) /\ k = level b \/
  u < level b /\ gamma (level b) <= b /\ k = succ (level b) \/
  level b <= u /\ k = succ u ->
  (k = succ u \/ k = level b \/ k = succ (level b)) /\ u < k /\ b < gamma k /\ beta u k <= b.
Proof.
  intros Z Cases. destruct (level_spec b) as [L1 L2].
  destruct Cases as [(H & G & ->)|[(H & G & ->)|(H & ->)]].
  - pose proof (beta_le u (level b)). repeat split; auto; order.
  - rewrite beta_succ by order. pose proof (lt_succ (level b)). pose proof (psi_ge (succ (level b)) 1).
    repeat split; auto; unfold gamma; order.
  - repeat split; auto.
    pose proof (psi_ge (succ u) 1). pose proof (Omega_succ_le _ _ (le_lt_trans _ _ _ H (lt_succ u))).
    unfold gamma; order.
    rewrite beta_first. destruct (classic (u = 0)); [rewrite if_holds_true|rewrite if_holds_false]; auto.
    apply ge_1; tauto.
Qed.

(* (b) *)
Lemma shifted_onto u b : u < Lambda -> b < Lambda -> 0 < b \/ u = 0 -> exists k t,
  (k = succ u \/ k = level b \/ k = succ (level b)) /\ u < k /\ k < Lambda /\ t < gamma k /\ b = beta u k + t.
Proof.
  intros U B Z. pose proof (level_Lambda _ B).
  assert (exists k, k < Lambda /\ (k = succ u \/ k = level b \/ k = succ (level b)) /\ u < k /\ b < gamma k /\
    beta u k <= b) as (k & ? & ? & ? & ? & [t E]%difference_exists).
  { destruct (lt_or_ge u (level b)); [destruct (lt_or_ge b (gamma (level b)))|];
      [exists (level b)|exists (succ (level b))|exists (succ u)];
      (split; [auto using Lambda_succ|apply stretch_around; tauto]). }
  exists k, t. repeat split; auto. pose proof (add_ge_right (beta u k) t). order.
Qed.

(* (c) *)
Lemma shifted_change u m v : u <= m -> Omega (succ m) <= v -> v < Lambda ->
  shifted m v = shifted u v \/ u < m /\ exists t, shifted m v = 1 + t /\ shifted u v = gamma m + t.
Proof.
  intros [U| ->] M%level_gt V; auto. destruct (shifted_cases v V) as [(t & _ & _ & E)|[_ E]]; rewrite !E;
    auto.
  destruct (beta_cases m (level v)) as [[-> [[? _]|[_ ->]]]|[(j & J & ? & ->)|[N ->]]].
  - apply positive_of_lt in U; order.
  - right. rewrite beta_succ by order. eauto.
  - rewrite J in *. apply lt_succ_le in M. rewrite beta_succ; auto; order.
  - rewrite beta_limit; auto.
Qed.

