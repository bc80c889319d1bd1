(* Membership, rounding, projection and the order type of a worm are right: steps 2 to 5 of
   docs/deciding.md. *)
Require Import Lia.
From Worms Require Export Autonomous Compare.
Open Scope ordinal_scope.

Theorem member_spec {tu tx t u xi x} : denotes tu u -> denotes tx xi -> denotes t x ->
  BoolSpec (closure u xi x) (~ closure u xi x) (member tu tx t).
Proof.
  intros Ru Rx. pose proof (closure_perfect u xi) as PC.
  induction 1 as [| |p r x y _ A _ B I Z H|a b x y _ A _ B _ N _|m b x y M A D B N]; simpl.
  1-2: constructor; apply PC.
  - pose proof (perfect_first_term PC (x + y)) as K. rewrite (proj1 (sum_facts _ _ I Z H)) in K.
    pose proof (perfect_tail PC x y). pose proof (holds_add PC x y).
    destruct A, B; constructor; tauto.
  - pose proof (perfect_form PC x y N) as K. pose proof (holds_e PC x y). destruct A, B; constructor; tauto.
  - pose proof (member_atom u xi x y (denotes_Lambda _ _ Ru) (denotes_Lambda _ _ M) N) as K.
    destruct (term_less_spec M Ru), (term_less_spec D Rx), A, B; constructor; rewrite K; intuition order.
Qed.

Lemma size_floor y : forall d, (size (floor d y) <= size y)%nat.
Proof.
  induction y as [| |y1 IHy1 y2 _|y1 _ y2 IHy2|]; intros d; cbn [floor]; destruct (is_zero d); auto.
  specialize (IHy1 d); simpl; lia.
  destruct term_less. specialize (IHy2 (term_difference y1 d)); simpl; lia.
  pose proof (size_make_exp (term_difference d y1) y2). pose proof (size_sub term_compare y1 d).
  unfold term_difference in *. simpl; lia. destruct term_compare; simpl; lia.
Qed.

Lemma floor_correct t y : denotes t y -> forall td d, denotes td d -> exists z, denotes (floor td t) z /\
  e d z <= y /\ y < e d (succ z).
Proof.
  induction 1 as [| |p r x y A IA B _ I Z H|a b x y A _ B IB ? N ?|m b x y A _ B _ N]; intros td d D;
    cbn [floor];
  (destruct (is_zero_spec _ _ D) as [->|Zd]; [eexists; split; [constructor; eassumption|rewrite !e_0; auto]
    |]).
  - exists 0. rewrite e_at_0. auto using e_positive.
  - exists 0. rewrite e_at_0. repeat split; auto. apply e_gt; auto using not_exponential_1.
  - destruct (IA _ _ D) as (z & ? & ? & ?). exists z. repeat split; auto.
    pose proof (add_ge_left x y) as K; order.
    apply first_term_lt; auto using e_principal. rewrite (proj1 (sum_facts _ _ I Z H)); auto.
  - destruct (term_less_spec A D) as [[k ->]%lt_le%difference_exists|[k ->]%difference_exists].
    destruct (IB _ _ (denotes_sub _ _ _ _ A D)) as (z & ? & ? & ?). exists z. rewrite !e_add.
    auto using e_le, e_lt.
    exists (e k y). rewrite e_add. repeat split; auto using e_lt.
    apply denotes_make_exp; eauto using denotes_sub.
  - rewrite (term_compare_correct _ _ _ _ D (denotes_normal_psi _ _ _ _ A B N)).
    pose proof (psi_critical x y) as K. destruct (compare_spec d (psi x y)) as [->|L|L].
    + exists 1. red in K. pose proof (e_lt (psi x y) _ _ (lt_succ 1)). repeat split; auto; order.
    + exists (psi x y). pose proof (critical_fix _ _ K L). pose proof (e_lt d _ _ (lt_succ (psi x y))).
      repeat split; auto; order.
    + exists 0. rewrite e_at_0. repeat split; auto. pose proof (e_ge_left d _ (succ_positive 0)). order.
Qed.

Lemma round_up_with_fuel_correct tu tx u xi : denotes tu u -> denotes tx xi -> 0 < xi ->
  forall n t x, denotes t x -> (size t < n)%nat ->
    denotes (round_up_with_fuel tu tx n t) (round_up (closure u xi) x).
Proof.
  intros Ru Rx Z. pose proof (closure_perfect u xi) as PC. pose proof (closure_cofinal u xi Z) as Cof.
  intros n. induction n as [|n IH]; intros t x R L. lia. cbn [round_up_with_fuel].
  destruct (member_spec Ru Rx R) as [|N]. rewrite round_up_id; auto.
  pose proof (denotes_Lambda _ _ R). pose proof R as R'.
  destruct R as [| |p r x y A B I Y H|a b x y A B ? Y ?|m b x y A B Y]; simpl in L.
  1-2: destruct N; apply PC.
  - pose proof (proj1 (sum_facts _ _ I Y H)) as K0. destruct (member_spec Ru Rx A).
    rewrite (round_up_add PC Cof); auto. apply denotes_add, IH; auto; lia.
    rewrite (round_up_first_term PC Cof), K0; auto. apply IH; auto; lia. congruence.
  - rewrite (round_up_e PC Cof); auto using not_exponential_positive. pose proof (IH _ _ A ltac:(lia)) as K0.
    destruct (round_up_closure u xi x Z (denotes_Lambda _ _ A)) as [_ [k E]%difference_exists].
    rewrite E in *. rewrite ceiling_cancel.
    destruct (floor_correct _ _ B _ _ (denotes_sub _ _ _ _ A K0)) as (z & Rz & Z1 & Z2).
    pose proof (IH _ _ Rz ltac:(pose proof (size_floor b (term_difference a (round_up_with_fuel tu tx n a)))
      as K1; lia)) as K1.
    destruct (round_up_closure u xi z Z (denotes_Lambda _ _ Rz)) as [W1 W2].
    set (w := round_up (closure u xi) z) in *. cbv zeta.
    destruct (term_less_spec (denotes_exp _ _ _ _ K0 K1) R') as [G|G]; rewrite e_add in G; apply denotes_exp;
      auto.
    + apply e_lt_inverse in G. rewrite (ceiling_floor k y w), round_up_id; auto using denotes_succ.
      apply (holds_succ PC), W1.
      destruct W2 as [W%succ_lt%(e_lt k)| <-]; order.
    + apply e_le_inverse, ceiling_least in G. replace (round_up (closure u xi) (ceiling k y)) with w; auto.
      symmetry. apply least_eq; auto.
      intros v [V1 V2]. apply round_up_le; auto. apply (e_le_inverse k). pose proof (ceiling_ge k y) as K2.
      pose proof (e_le k _ _ V2). order.
  - pose proof (IH _ _ A ltac:(lia)). pose proof (IH _ _ B ltac:(lia)) as K1. cbv zeta.
    pose proof (denotes_Lambda _ _ A) as K2.
    destruct (round_up_psi u xi x y Z K2 (denotes_Lambda _ _ B) N) as [[? ->]|[(? & ? & ->)|(? & ? & ->)]];
    destruct (member_spec Ru Rx A); try tauto; destruct (term_less_spec K1 Rx); try order;
      auto using denotes_Omega, denotes_succ, round_up_normal.
Qed.

Theorem denotes_round_up tu tx t u xi x : denotes tu u -> denotes tx xi -> 0 < xi -> denotes t x ->
  denotes (term_round_up tu tx t) (round_up (closure u xi) x).
Proof. intros; apply round_up_with_fuel_correct; auto. Qed.

Theorem denotes_psi tu tx u xi : denotes tu u -> denotes tx xi -> denotes (term_psi tu tx) (psi u xi).
Proof.
  intros A B. unfold term_psi. destruct (is_zero_spec _ _ B) as [->|]. constructor; auto.
  apply closure_closed_set.
  destruct (round_collapse u xi (denotes_Lambda _ _ A) (denotes_Lambda _ _ B)) as (_ & ? & -> & _).
  auto using denotes_round_up.
Qed.

Lemma denotes_level t x : denotes t x -> denotes (term_level t) (level x).
Proof.
  assert (O : forall x, x <= 1 -> level x = 0).
  { intros y ?. apply level_eq. rewrite Omega_0; auto. pose proof (critical_gt_1 _ (Omega_succ_critical 0)).
    order. }
  induction 1 as [| |p r x y _ A _ _ I Z H|a b x y _ A _ B _ N _|m b x y M _ _ _ _]; simpl.
  1-2: rewrite O; auto.
  - destruct (level_spec x). rewrite (level_eq _ (level x)); auto. pose proof (add_ge_left x y); order.
    apply first_term_lt. apply critical_principal, Omega_succ_critical.
    rewrite (proj1 (sum_facts _ _ I Z H)); auto.
  - destruct (level_spec x), (level_spec y). pose proof (e_ge x y).
    pose proof (e_ge_left x y (not_exponential_positive _ N)).
    destruct (term_less_spec A B) as [L|L]; [rewrite (level_eq _ (level y))|rewrite (level_eq _ (level x))];
      auto; try order;
    apply critical_e; auto using Omega_succ_critical. apply Omega_succ_le in L; order.
    pose proof (Omega_succ_le _ _ (le_lt_trans _ _ _ L (lt_succ _))). order.
  - rewrite psi_level; auto.
Qed.

Lemma term_pred_correct t x : denotes t x -> match term_pred t with Some s => exists m, denotes s m /\
  x = succ m | None => ~ exists m, x = succ m end.
Proof.
  induction 1 as [| |p r x y A _ _ B I Z H|a b x y _ _ _ _ X _ _|]; simpl.
  - intros [m ?]. pose proof (succ_positive m). order.
  - exists 0; auto.
  - destruct (term_pred r). destruct B as (m & ? & ->). exists (x + m). auto using denotes_add, add_succ.
    intros [m ?%succ_tail]; auto.
  - intros [m E]. apply (exponential_not_succ m). rewrite <- E. apply e_exponential, X.
  - intros [k E]. apply (exponential_not_succ k). rewrite <- E. apply critical_exponential, psi_critical.
Qed.

Lemma denotes_gamma t k : denotes t k -> denotes (Psi t One) (gamma k).
Proof. constructor; auto. apply closure_closed_set. Qed.

Lemma denotes_beta tu t u k : denotes tu u -> denotes t k -> denotes (term_beta tu t) (beta u k).
Proof.
  intros A B. unfold term_beta. pose proof (term_pred_correct _ _ B) as K. destruct (term_pred t).
  2: rewrite beta_limit; auto using denotes_Omega.
  destruct K as (m & M & ->). rewrite (term_compare_correct _ _ _ _ M A).
  destruct (compare_spec m u) as [->| |].
  2-3: rewrite beta_succ by order; apply denotes_gamma, M.
  rewrite beta_first. destruct (is_zero_spec _ _ A); [rewrite if_holds_true|rewrite if_holds_false]; auto;
    order.
Qed.

Lemma denotes_shift tu t u x : denotes tu u -> denotes t x -> denotes (shift tu t) (shifted u x).
Proof.
  intros A B. unfold shift. pose proof (denotes_level _ _ B) as K. pose proof (denotes_gamma _ _ K) as K0.
  destruct (shifted_cases x (denotes_Lambda _ _ B)) as [(s & Ac & E & ->)|[? ->]]; try red in Ac;
    destruct (term_less_spec B K0); auto; try order.
  apply denotes_add. apply denotes_beta; auto. apply (denotes_sub _ _ _ _ (denotes_Omega _ _ K)). congruence.
Qed.

Theorem denotes_pi tu t u x : denotes tu u -> denotes t x -> denotes (term_pi tu t) (pi u x).
Proof.
  intros A B. unfold term_pi. destruct (term_less_spec B (denotes_Omega _ _ (denotes_succ _ _ A))).
  rewrite pi_small; auto.
  rewrite pi_psi; auto using denotes_psi, denotes_shift. left; apply (denotes_Lambda _ _ B).
Qed.

Lemma split_worm_correct l w : Forall2 denotes l w -> match split_worm l with None => w = []
  | Some (a, v, u) => exists x p q, denotes a x /\ Forall2 denotes v p /\ Forall2 denotes u q /\
    w = lift x (p ++ 0 :: q) end.
Proof.
  induction 1 as [|t y l w R _ IH]; simpl; auto. destruct (split_worm l) as [[[a v] u]|].
  2:{ subst. exists y, [], []. simpl. rewrite add_0; auto. }
  destruct IH as (x & p & q & A & V & W & ->).
  destruct (term_less_spec R A) as [[d ->]%lt_le%difference_exists|[d ->]%difference_exists].
  - exists y, [], (lift d (p ++ 0 :: q)). simpl. rewrite add_0, lift_lift. repeat split; auto.
    pose proof (denotes_sub _ _ _ _ R A). induction (Forall2_app V (Forall2_cons _ _ denotes_zero W)); simpl;
      auto using denotes_add.
  - exists x, (d :: p), q. repeat split; eauto using denotes_sub.
Qed.

Theorem denotes_order_type l w : Forall2 denotes l w -> denotes (term_order_type l) (order_type w).
Proof.
  assert (H : forall n l w, Forall2 denotes l w -> (length w < n)%nat ->
    denotes (order_type_with_fuel n l) (order_type w)).
  { clear. intros n. induction n as [|n IHn]; intros l w R%split_worm_correct L. lia. simpl.
    destruct (split_worm l) as [[[a v] u]|]. 2: subst; rewrite order_type_nil; auto.
    destruct R as (x & p & q & A & V & W & ->). rewrite order_type_lift, order_type_zero, add_1.
    apply denotes_exp, denotes_add; auto; [apply denotes_succ|]; apply IHn; auto; revert L; by_length. }
  intros R. apply H; auto. induction R; simpl; lia.
Qed.

Lemma denotes_entries A : Forall2 denotes (entries A) (map flat (as_spider A)).
Proof.
  induction A as [|X HX%denotes_order_type Y HY%denotes_order_type Z HZ]; cbn [entries as_spider map];
    constructor; auto.
  apply denotes_add. apply denotes_Omega, HY. apply denotes_pi; auto.
Qed.

Theorem denotes_unique a : forall b x, denotes a x -> denotes b x -> a = b.
Proof.
  induction a; intros b x A B; pose proof (denotes_kind _ _ A) as K; pose proof (denotes_kind _ _ B) as K0;
    pose proof zero_lt_one; pose proof principal_0; pose proof principal_1;
  destruct b; auto; try pose proof (critical_gt_1 _ K); try pose proof (critical_gt_1 _ K0);
    try pose proof (critical_principal _ K); try pose proof (critical_principal _ K0);
  try (exfalso; unfold exponential in *; subst; intuition order);
    inversion A as [| |? ? x1 y0|? ? x1 y0|? ? x1 y0]; subst;
  inversion B as [| |? ? x0 y|? ? x0 y|? ? x0 y].
  - assert (x1 = x0) as ->.
    { rewrite <- (proj1 (sum_facts x1 y0 ltac:(auto) ltac:(auto) ltac:(auto))),
        <- (proj1 (sum_facts x0 y ltac:(auto) ltac:(auto) ltac:(auto))) at 1. congruence. }
    assert (y0 = y) as -> by eauto using add_injective. f_equal; eauto.
  - destruct (normal_form_unique x1 y0 x0 y) as [-> ->]; auto. f_equal; eauto.
  - destruct (atom_injective x1 y0 x0 y) as [-> ->]; eauto using denotes_Lambda. f_equal; eauto.
Qed.

