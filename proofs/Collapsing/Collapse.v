(* Normal forms for psi: when a collapse lies in a closure, and how to round an argument up to a normal
   one. These are sections 2 and 3 of docs/proof.md, whose numbers the comments use. *)
From Worms Require Export Perfect.
Open Scope ordinal_scope.

Lemma C_with_extensional f g u xi x : (forall m b, b < xi -> f m b = g m b) -> C_with f u xi x ->
  C_with g u xi x.
Proof. intros E. induction 1; try rewrite E; auto using C_with. Qed.

Lemma psi_as_printed u xi : psi u xi = least (fun x => ~ C_with psi u xi x).
Proof.
  unfold psi at 1. rewrite recursion_eq; auto. intros f g H. extensionality v. apply least_extensional.
  intros x.
  split; intros N K; apply N; revert K; apply C_with_extensional; intros; rewrite H; auto.
Qed.

Definition collapses xi m b y := b < xi /\ y = psi m b.
Definition closure u xi := Generated (Omega u) (collapses xi).
Notation closure_stage u xi := (stage (Omega u) (collapses xi)).

Lemma closure_psi u xi m b : closure u xi m -> closure u xi b -> b < xi -> closure u xi (psi m b).
Proof. intros. apply (Generated_step _ _ m b); auto. split; auto. Qed.

Lemma closure_base u xi x : x < Omega u -> closure u xi x.
Proof. apply Generated_base. Qed.

Lemma closure_closed_set u xi : closed_set (closure u xi).
Proof. apply Generated_closed_set. Qed.

Lemma closure_iff_C u xi x : closure u xi x <-> C_with psi u xi x.
Proof.
  assert (B : forall x, x <= 1 -> C_with psi u xi x).
  { intros y Y. apply C_base. pose proof (add_ge_left (succ 1) (Omega u)). pose proof (lt_succ 1). order. }
  split.
  - induction 1 as [| |x X|a b|a b|m b y _ ? _ ? [? ->]]; auto using C_collapse.
    apply C_base. pose proof (add_ge_right (succ 1) (Omega u)); order.
    rewrite <- (e_0 (a + b)); auto using C_hyper. rewrite <- (add_0 b); auto using C_hyper.
  - induction 1 as [x X| |]; auto using closure_psi; [|apply Generated_e, Generated_add; auto].
    destruct (zero_or u) as [->|U%Omega_critical].
    + rewrite Omega_0, add_0 in X. apply lt_succ_le in X as [->%lt_1| ->]; apply closure_closed_set.
    + rewrite absorb in X. apply closure_base, X. apply critical_principal, U. rewrite <- add_1.
      apply critical_principal; auto using critical_gt_1.
Qed.

Lemma psi_eq u xi : psi u xi = least (fun x => ~ closure u xi x).
Proof. rewrite psi_as_printed. apply least_extensional. intros; rewrite closure_iff_C; tauto. Qed.

(* Lemma 2 *)
Lemma closure_monotone u v xi z x : u <= v -> xi <= z -> closure u xi x -> closure v z x.
Proof.
  intros U%Omega_le X. induction 1 as [| | | | |m b y _ ? _ ? [? ->]]; try (apply closure_closed_set; auto;
    fail).
  apply closure_base; order. apply closure_psi; auto; order.
Qed.

Lemma closure_misses u xi : exists x, x < Omega (succ u) /\ ~ closure u xi x.
Proof.
  destruct (Omega_cardinal (succ u)) as [W K]; auto.
  set (g := fun i a b => match i with O => a + b | S O => e a b | _ => psi a b end).
  destruct (span_misses g (succ 1 + Omega u) _ W K) as (x & X & N).
  { pose proof (Omega_succ_critical u) as K0. rewrite <- (add_1 1).
    repeat apply (critical_principal _ K0); auto using Omega_succ, critical_gt_1. }
  exists x; split; auto. rewrite closure_iff_C. intros H; apply N. clear - H. induction H. constructor; auto.
  apply (Span_operation g _ (S O)), (Span_operation g _ O); auto. apply (Span_operation g _ (S (S O))); auto.
Qed.

Lemma psi_out u xi : ~ closure u xi (psi u xi).
Proof.
  destruct (closure_misses u xi) as (x & _ & H). rewrite psi_eq.
  apply (least_in (fun x => ~ closure u xi x) x H).
Qed.

Lemma psi_least u xi x : ~ closure u xi x -> psi u xi <= x.
Proof. rewrite psi_eq. apply (least_le (fun x => ~ closure u xi x)). Qed.

Lemma psi_below u xi x : x < psi u xi -> closure u xi x.
Proof. intros H. apply NNPP; intros ?%psi_least. order. Qed.

Lemma psi_lt u xi : psi u xi < Omega (succ u).
Proof. destruct (closure_misses u xi) as (x & ? & ?%psi_least). order. Qed.

Lemma psi_ge u xi : Omega u <= psi u xi.
Proof. apply not_lt; intros H. apply (psi_out u xi), closure_base, H. Qed.

Lemma psi_level u xi : level (psi u xi) = u.
Proof. apply level_eq. apply psi_ge. apply psi_lt. Qed.

Lemma psi_monotone u b c : b <= c -> psi u b <= psi u c.
Proof.
  intros H. apply psi_least. intros K. apply (psi_out u c). revert K. apply closure_monotone; auto.
Qed.

Lemma psi_sub_lt m n b c : m < n -> psi m b < psi n c.
Proof.
  intros H%Omega_succ_le. pose proof (psi_lt m b). pose proof (psi_ge n c). order.
Qed.

Lemma psi_critical u xi : critical (psi u xi).
Proof.
  pose proof (psi_out u xi) as K. apply critical_intro.
  - apply not_le; intros [E%lt_1|E]; rewrite E in K; apply K, closure_closed_set.
  - intros a b ?%psi_below ?%psi_below. split; intros E; rewrite <- E in K; apply K, closure_closed_set; auto.
Qed.

Lemma psi_0 u : 0 < u -> psi u 0 = Omega u.
Proof.
  intros U%Omega_critical%critical_closed_set. apply le_antisymmetric; [|apply psi_ge]. apply psi_least.
  intros H.
  assert (forall x, closure u 0 x -> x < Omega u) as K; [|apply K in H; order].
  induction 1 as [| | | | |m b y _ ? _ ? [[]%not_lt_0]]; auto; apply U; auto.
Qed.

Lemma psi_Lambda m b : m < Lambda -> psi m b < Lambda.
Proof. intros H%Lambda_succ%Lambda_Omega. pose proof (psi_lt m b). order. Qed.

Lemma closure_Lambda u xi x : u < Lambda -> closure u xi x -> x < Lambda.
Proof.
  intros U%Lambda_Omega. induction 1 as [| | | | |m b y _ ? _ ? [? ->]]; auto using psi_Lambda;
  try (apply (critical_closed_set _ Lambda_critical); auto; fail). order.
Qed.

Lemma closure_sub u xi : u < Lambda -> closure u xi u.
Proof.
  intros H. destruct (zero_or u) as [->|]. apply closure_closed_set. apply closure_base, lt_Omega; auto.
Qed.

Lemma closure_Omega u xi j : 0 < xi -> closure u xi j -> closure u xi (Omega j).
Proof.
  intros X H. destruct (zero_or j) as [->|]. rewrite Omega_0; auto. rewrite <- psi_0; auto.
  apply closure_psi; auto. apply closure_closed_set.
Qed.

Definition cofinal (Q : Ordinal -> Prop) := forall x, x < Lambda -> exists y, Q y /\ x <= y.

Lemma closure_cofinal u xi : 0 < xi -> cofinal (closure u xi).
Proof.
  intros X x [n H]%supremum_lt. exists (tower n); split; auto. clear H. induction n. apply closure_closed_set.
  apply closure_Omega; auto.
Qed.

Lemma collapses_critical xi m b y : collapses xi m b y -> critical y.
Proof. intros [_ ->]. apply psi_critical. Qed.

Lemma collapses_level xi m b y : collapses xi m b y -> level y = m.
Proof. intros [_ ->]. apply psi_level. Qed.

Theorem closure_perfect u xi : perfect (closure u xi).
Proof. apply Generated_perfect, collapses_critical. Qed.

Lemma closure_level u xi x : closure u xi x -> closure u xi (level x).
Proof. apply Generated_level. apply collapses_critical. apply collapses_level. Qed.

Lemma closure_stage_psi u xi n m b : closure_stage u xi n m -> closure_stage u xi n b -> b < xi ->
  closure_stage u xi (S n) (psi m b).
Proof. intros. apply (stage_step _ _ (collapses_critical xi) n m b); auto. split; auto. Qed.

(* Lemma 3 *)
Definition normal m b := closure m b b.

Lemma psi_strict m b c : m < Lambda -> normal m b -> b < c -> psi m b < psi m c.
Proof.
  intros M N L. destruct (psi_monotone m b c) as [|E]; auto. destruct (psi_out m c). rewrite <- E.
  apply closure_psi; auto using closure_sub. revert N. apply closure_monotone; auto.
Qed.

Lemma atom_injective m b n c : m < Lambda -> normal m b -> normal n c -> psi m b = psi n c -> m = n /\ b = c.
Proof.
  intros M B D E. assert (m = n) as <- by (rewrite <- (psi_level m b), E; apply psi_level). split; auto.
  destruct (lt_total b c) as [L|[|L]]; auto; apply (psi_strict m) in L; auto; order.
Qed.

(* Rounding up into any perfect set that is cofinal in Lambda: Lemmas 5, 6 and 8. *)
Definition round_up (Q : Ordinal -> Prop) x := least (fun y => Q y /\ x <= y).

Lemma round_up_le (Q : Ordinal -> Prop) x y : Q y -> x <= y -> round_up Q x <= y.
Proof. intros. apply least_le; auto. Qed.

Lemma round_up_id (Q : Ordinal -> Prop) x : Q x -> round_up Q x = x.
Proof. intros. apply least_eq; auto. tauto. Qed.

Section Up.
  Context {Q} (P : perfect Q) (Cof : cofinal Q).

  Lemma round_up_spec x : x < Lambda -> Q (round_up Q x) /\ x <= round_up Q x.
  Proof. intros [y H]%Cof. apply (least_in (fun y => Q y /\ x <= y) y H). Qed.

  Lemma round_up_principal x : x < Lambda -> principal x -> principal (round_up Q x).
  Proof.
    intros []%round_up_spec I. replace (round_up Q x) with (first_term (round_up Q x)).
    apply first_term_principal.
    apply le_antisymmetric. apply first_term_le. apply round_up_le. apply P; auto. apply first_term_max; auto.
  Qed.

  Lemma round_up_critical x : x < Lambda -> critical x -> critical (round_up Q x).
  Proof.
    intros [A B]%round_up_spec X. destruct (big_component _ _ P A X B) as (t & ? & T & L & ?).
    pose proof (round_up_le Q _ _ T L). replace (round_up Q x) with t by order. auto.
  Qed.

  Lemma round_up_add p r : p + r < Lambda -> Q p -> round_up Q (p + r) = p + round_up Q r.
  Proof.
    intros L Hp. destruct (round_up_spec r). pose proof (add_ge_right p r) as K; order. apply least_eq. split.
    apply P; auto. apply add_le; auto.
    intros y [Y K]. destruct (difference_exists p y) as [w ->]. pose proof (add_ge_left p r); order.
    apply add_le, round_up_le. apply (perfect_tail P _ _ Y). apply (add_le_inverse p), K.
  Qed.

  Lemma round_up_first_term x : x < Lambda -> ~ Q (first_term x) -> round_up Q x = round_up Q (first_term x).
  Proof.
    intros X N. pose proof (first_term_le x). assert (L : first_term x < Lambda) by order.
    destruct (round_up_spec _ L) as [A [B|B]]; [|congruence].
    apply least_eq. split; auto. left. apply first_term_lt; auto.
    apply round_up_principal; auto using first_term_principal.
    intros y []. apply round_up_le; auto. order.
  Qed.

  Lemma round_up_e a b : e a b < Lambda -> 0 < b ->
    round_up Q (e a b) = e (round_up Q a) (round_up Q (ceiling (round_up Q a) (e a b))).
  Proof.
    intros L B. pose proof (e_ge_left a b B). pose proof (ceiling_le (round_up Q a) (e a b)).
    destruct (round_up_spec _ L) as [Y1 Y2], (round_up_spec a) as [A1 A2],
      (round_up_spec (ceiling (round_up Q a) (e a b))) as [Z1 Z2]; try order.
    apply le_antisymmetric. { apply round_up_le. apply P; auto. eapply le_trans. apply ceiling_ge.
    apply e_le, Z2. }
    destruct (normal_form_exists (round_up Q (e a b))) as (c & d & D & E).
    pose proof (e_positive a b B); order.
    rewrite E in Y1, Y2. destruct (perfect_form P _ _ D Y1) as [Qc Qd].
    assert (a <= c) as Hc%(round_up_le Q _ _ Qc).
    { apply not_lt. intros (k & Hk & ->)%difference_positive. rewrite e_add in *. apply e_le_inverse in Y2.
      assert (T : e c d <= e c (first_term d)).
      { rewrite <- E. apply round_up_le. apply P; auto. apply P, Qd.
        apply e_le, first_term_max; auto using e_principal. }
      apply e_le_inverse in T. pose proof (first_term_le d). apply D. split.
      replace d with (first_term d) by order. apply first_term_principal.
      pose proof (ge_1 _ (e_positive k b B)). destruct (e_exponential k b Hk). order. }
    rewrite E. apply difference_exists in Hc as [k ->]. rewrite e_add in *.
    apply e_le, round_up_le, ceiling_least, Y2.
    apply P; auto. apply (perfect_tail P _ _ Qc).
  Qed.

  Lemma round_up_components {S R} : perfect S -> closed_set R -> (forall s, critical s -> s < Lambda -> S s ->
    R (round_up Q s)) ->
    forall x, x < Lambda -> S x -> R (round_up Q x).
  Proof.
    intros PS CR K x. transfinite_induction x IH. intros L X.
    assert (I : forall y, y < x -> S y -> R (round_up Q y)) by (intros; apply IH; auto; order).
    destruct (shape_of x) as [->| ->|r _ E _ Hr _ T|a b E B _ A' B'|]; auto.
    1-2: rewrite round_up_id; [apply CR|apply P].
    - pose proof (I _ T (perfect_first_term PS _ X)) as K0.
      destruct (classic (Q (first_term x))) as [Y|N]; [|rewrite round_up_first_term; auto].
      rewrite round_up_id in K0; auto. rewrite E in L, X. rewrite E, round_up_add; auto. apply CR; auto.
      apply I, (perfect_tail PS _ _ X); auto.
    - subst x. destruct (perfect_form PS _ _ B X). rewrite round_up_e; auto using not_exponential_positive.
      apply CR; auto.
      destruct (round_up_spec a) as [_ [k ->]%difference_exists]. order. rewrite ceiling_cancel.
      apply I. pose proof (ceiling_le k b); order. apply perfect_ceiling; auto.
  Qed.
End Up.

Lemma round_up_closure u xi x : 0 < xi -> x < Lambda -> closure u xi (round_up (closure u xi) x) /\
  x <= round_up (closure u xi) x.
Proof. intros X. apply round_up_spec, closure_cofinal, X. Qed.

(* Lemma 4 *)
Lemma plateau m b c x : b <= c -> c <= round_up (closure m b) b -> (closure m c x <-> closure m b x).
Proof.
  intros A B. split; [|apply closure_monotone; auto].
  induction 1 as [| | | | |j d y _ ? _ D [? ->]]; auto using closure_base; try (apply closure_closed_set;
    auto; fail).
  apply closure_psi; auto. apply not_le; intros K%(round_up_le _ _ _ D). order.
Qed.

Lemma plateau_psi m b c : b <= c -> c <= round_up (closure m b) b -> psi m c = psi m b.
Proof.
  intros A B. rewrite !psi_eq. apply least_extensional. intros x. rewrite (plateau m b c); tauto.
Qed.

Lemma star_spec m b : b < Lambda -> b <= round_up (closure m b) b /\ normal m (round_up (closure m b) b).
Proof.
  intros B. destruct (zero_or b) as [->|Z]. rewrite round_up_id; [split; auto|]; apply closure_closed_set.
  destruct (round_up_closure m b b Z B) as [H L]. split; auto. revert H. apply closure_monotone; auto.
Qed.

(* Lemma 7 *)
Theorem round_up_psi u xi m b : 0 < xi -> m < Lambda -> b < Lambda -> ~ closure u xi (psi m b) ->
  let Q := closure u xi in let y := round_up Q (psi m b) in
  ~ Q m /\ y = Omega (round_up Q m) \/ Q m /\ round_up Q b < xi /\ y = psi m (round_up Q b) \/ Q m /\
    xi <= round_up Q b /\ y = Omega (succ m).
Proof.
  intros X M B N Q y. pose proof (psi_Lambda m b M) as K.
  destruct (round_up_closure u xi _ X K) as [Y1 [Y2|Y2]]; [|congruence].
  destruct (round_up_closure u xi m X M) as [M1 M2], (round_up_closure u xi b X B) as [B1 B2].
  pose proof (round_up_critical (closure_perfect u xi) (closure_cofinal u xi X) _ K (psi_critical m b)) as K0.
  fold Q y in Y1, Y2, M1, M2, B1, B2, K0.
  destruct (Generated_critical _ _ (collapses_critical xi) y Y1 K0) as [L|(n & c & Hn & Hc & L & E)].
  { destruct N. apply closure_base. order. }
  assert (MN : m <= n). { apply not_lt; intros ?%(psi_sub_lt _ _ c b). order. }
  pose proof (psi_ge n c). pose proof (psi_lt m b). pose proof (psi_lt m (round_up Q b)).
  assert (T : m = n -> round_up Q b <= c). { intros <-. apply round_up_le; auto.
  apply not_lt; intros ?%lt_le%(psi_monotone m). order. }
  destruct (classic (Q m)) as [Hm|Hm]; [right; destruct (lt_or_ge (round_up Q b) xi) as [D|D];
    [left|right]|left]; repeat split; auto; apply le_antisymmetric.
  - apply round_up_le. apply closure_psi; auto. apply psi_monotone; auto.
  - destruct MN as [?%Omega_succ_le| <-]. order. rewrite E. apply psi_monotone; auto.
  - apply round_up_le; auto. apply closure_Omega, (holds_succ (closure_closed_set _ _)); auto.
  - destruct MN as [?%Omega_succ_le|?%T]; order.
  - apply round_up_le. apply closure_Omega; auto. destruct M2 as [?%Omega_succ_le|Em]. order. destruct Hm.
    rewrite Em; exact M1.
  - pose proof (Omega_le _ _ (round_up_le Q _ _ Hn MN)). order.
Qed.

(* Lemma 9 *)
Lemma round_up_stage u m c xi : u < Lambda -> u <= m -> 0 < c -> c <= xi -> forall n x,
  closure_stage u xi n x -> closure_stage u xi n (round_up (closure m c) x).
Proof.
  intros U UM Z CX. assert (L : forall n x, closure_stage u xi n x -> x < Lambda)
    by (intros n x ?%stage_Generated; eapply closure_Lambda; eauto).
  intros n. induction n as [|n IHn]. intros x []. intros x X.
  apply (round_up_components (closure_perfect m c) (closure_cofinal m c Z) (stage_succ_perfect (Omega u)
    (collapses xi) n) (stage_succ_perfect _ _ n)); eauto.
  clear x X. intros s Hs _ X. destruct (classic (closure m c s)) as [|N]. rewrite round_up_id; auto.
  destruct (stage_critical _ _ _ _ X Hs) as [|(j & d & J & D & ? & ->)]. { destruct N. apply closure_base.
  pose proof (Omega_le _ _ UM) as K. order. }
  pose proof (stage_perfect _ _ _ _ J) as P.
  assert (O : forall k, closure_stage u xi n k -> closure_stage u xi (S n) (Omega k)).
  { intros k K. destruct (zero_or k) as [->|]. rewrite Omega_0. apply stage_succ, K.
    rewrite <- (psi_0 k); auto. apply closure_stage_psi; auto. apply P. order. }
  destruct (round_up_psi m c j d) as [[_ ->]|[(_ & ? & ->)|(_ & _ & ->)]]; eauto.
  apply closure_stage_psi; auto; order. apply O, (holds_succ P), J.
Qed.

(* Theorem 10 *)
Theorem stage_atom u xi n s : u < Lambda -> critical s -> Omega u <= s -> closure_stage u xi (S n) s ->
  exists m b, closure_stage u xi n m /\ closure_stage u xi n b /\ b < xi /\ normal m b /\ s = psi m b.
Proof.
  intros U Hs L X. destruct (stage_critical _ _ _ _ X Hs) as [|(m & c & M & D & Hc & ->)]. order.
  destruct (classic (normal m c)) as [|N]. eauto 7.
  assert (UM : u <= m) by (apply level_ge in L; rewrite psi_level in L; auto).
  assert (Z : 0 < c). { destruct (zero_or c) as [->|]; auto. destruct N. apply closure_closed_set. }
  pose proof (stage_Generated _ _ _ _ D) as K. destruct (star_spec m c (closure_Lambda _ _ _ U K)).
  exists m, (round_up (closure m c) c). repeat split; auto. apply round_up_stage; auto.
  - apply not_le; intros G. apply N, (plateau m c xi); auto. revert K. apply closure_monotone; auto.
  - symmetry; apply plateau_psi; auto.
Qed.

Theorem member_atom u xi m b : u < Lambda -> m < Lambda -> normal m b ->
  (closure u xi (psi m b) <-> m < u \/ b < xi /\ closure u xi m /\ closure u xi b).
Proof.
  intros U M N. split.
  - intros [[|n] H]%(Generated_stage _ _ (collapses_critical xi)). destruct H.
    destruct (lt_or_ge m u) as [|L%Omega_le]; auto. right.
    apply stage_atom in H as (j & c & J%stage_Generated & D%stage_Generated & ? & ? & E);
      auto using psi_critical. 2: pose proof (psi_ge m b); order.
    apply atom_injective in E as [-> ->]; auto.
  - intros [L%Omega_succ_le|(? & ? & ?)]. apply closure_base. pose proof (psi_lt m b); order.
    apply closure_psi; auto.
Qed.

(* Lemma 11 *)
Lemma round_up_normal u xi m b : 0 < xi -> m < Lambda -> closure u xi m -> normal m b ->
  normal m (round_up (closure u xi) b).
Proof.
  intros X M Hm N. apply NNPP; intros F. set (Q := closure u xi) in *. set (b' := round_up Q b) in *.
  assert (L : forall n x, closure_stage m b n x -> x < Lambda) by (intros n x ?%stage_Generated;
    eapply closure_Lambda; eauto).
  destruct (round_up_closure u xi b X (closure_Lambda _ _ _ M N)) as [B1 B2]. fold Q b' in B1, B2.
  assert (Z : 0 < b'). { destruct (zero_or b') as [E|]; auto. destruct F. rewrite E. apply closure_closed_set.
  }
  assert (I : forall n x, closure_stage m b n x -> closure m b' x) by (intros n x H%stage_Generated; revert H;
    apply closure_monotone; auto).
  assert (K : forall n x, closure_stage m b n x -> closure m b' (round_up Q x));
    [|apply (Generated_stage _ _ (collapses_critical b)) in N as [n N]; apply F, (K n), N].
  intros n. induction n as [|n IHn]. intros x []. intros x Hx.
  apply (round_up_components (closure_perfect u xi) (closure_cofinal u xi X) (stage_succ_perfect (Omega m)
    (collapses b) n) (closure_closed_set m b')); eauto.
  clear x Hx. intros s Hs _ H. destruct (classic (closure u xi s)) as [|Ns]. rewrite round_up_id; eauto.
  destruct (stage_critical _ _ _ _ H Hs) as [S|(j & d & J & D & ? & ->)].
  - destruct (round_up_le (closure u xi) s (Omega m)) as [| ->]; auto using closure_Omega, closure_base,
      closure_sub.
  - destruct (round_up_psi u xi j d) as [[_ ->]|[(_ & _ & ->)|(_ & _ & ->)]]; eauto using closure_Omega.
    + apply closure_psi; eauto. destruct (round_up_le Q d b') as [|E]; auto. order. destruct F. red.
      rewrite <- E at 2. auto.
    + apply closure_Omega, (holds_succ (closure_closed_set _ _)); eauto.
Qed.

(* Theorem 12, but for the recursion on normal forms. *)
Theorem round_collapse u xi : u < Lambda -> xi < Lambda -> let b := round_up (closure u xi) xi in
  xi <= b /\ normal u b /\ psi u xi = psi u b /\ psi u b < psi u (succ b).
Proof.
  intros U X b. destruct (star_spec u xi X). repeat split; auto. symmetry; apply plateau_psi; auto.
  apply psi_strict; auto.
Qed.

