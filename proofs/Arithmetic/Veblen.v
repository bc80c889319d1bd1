(* Veblen's functions are normal, and are the hyperexponentials at powers of omega. *)
From Worms Require Export Product.
Open Scope ordinal_scope.

Lemma phi_eq a : phi a = if_holds (a = 0) omega_power (enumerate (fun x => forall c, c < a -> phi c x = x)).
Proof.
  rewrite <- (functional_extensionality _ _ power_omega).
  unfold phi. rewrite recursion_eq at 1; auto. intros f g Hfg. do 2 f_equal. extensionality x.
  apply propositional_extensionality. split; intros Hx c Hc; [rewrite <- Hfg|rewrite Hfg]; auto.
Qed.

Lemma phi_0 : phi 0 = omega_power.
Proof. rewrite phi_eq. apply if_holds_true; auto. Qed.

(* The class a: the range of e^(omega^a). *)
Definition class a x := exists z, x = e (omega_power a) z.

Lemma class_fixed a c x : class a x -> c < a -> e (omega_power c) x = x.
Proof. intros [z ->] Hc. rewrite <- e_add, absorb; auto using omega_power_lt. Qed.

Lemma class_exponential a x : class a x -> exponential x.
Proof. intros [z ->]. apply e_exponential; auto. Qed.

Lemma class_intro a x : exponential x -> (forall c, c < a -> e (omega_power c) x = x) -> class a x.
Proof.
  intros Hpow Hfix. apply e_onto. intros d Hd. exists x. split; auto. symmetry. revert Hd.
  transfinite_induction d IH.
  intros Hd. destruct (classic (principal d)) as [Hi|(r & Heq & _ & Hr & _ & Hhd)%first_term_split].
  - destruct (zero_or d) as [->|Hpos]; [apply e_0|]. destruct (principal_omega_power d Hi Hpos) as [c ->].
    apply Hfix, (increasing_lt_inverse omega_power_increasing), Hd.
  - rewrite Heq, e_add, (IH r), IH; auto; order.
Qed.

Lemma class_monotone a c x : c <= a -> class a x -> class c x.
Proof.
  intros [Hc| ->] Hx; auto. exists x. symmetry. apply (class_fixed a); auto.
Qed.

Lemma critical_omega_power s : critical s -> omega_power s = s.
Proof. intros Hs. rewrite omega_power_is_e; auto using critical_positive, critical_fix, critical_gt_1. Qed.

Lemma critical_omega_power_lt s z : critical s -> z < s -> omega_power z < s.
Proof. intros Hs Hz%omega_power_lt. rewrite (critical_omega_power s) in Hz; auto. Qed.

Lemma critical_class s a : critical s -> a < s -> class a s.
Proof. intros Hs Ha. exists s. rewrite critical_fix; auto using critical_omega_power_lt. Qed.

Lemma exponential_one_plus x : exponential x -> 0 < x -> 1 + x = x.
Proof. intros [Hi Hne] Hx%ge_1. apply absorb; auto. order. Qed.

Lemma one_plus_positive x : 0 < 1 + x.
Proof. pose proof (add_ge_left 1 x). pose proof zero_lt_one. order. Qed.

Lemma phi_fixed_iff a : 0 < a -> (forall c, c < a -> 0 < c -> forall b,
  phi c b = e (omega_power c) (1 + b)) ->
  forall x, (forall c, c < a -> phi c x = x) <-> exists b, x = e (omega_power a) (1 + b).
Proof.
  intros Ha Hbelow x.
  assert (Hsame : exponential x -> 0 < x -> forall c, c < a -> phi c x = e (omega_power c) x).
  { intros Hpow Hx c Hc. destruct (zero_or c) as [->|Hpos].
    - rewrite phi_0, omega_power_0. apply omega_power_is_e, Hx.
    - rewrite Hbelow, exponential_one_plus; auto. }
  split.
  - intros Hfix. pose proof (Hfix 0 Ha) as Hw. rewrite phi_0 in Hw.
    assert (Hx : 0 < x) by (rewrite <- Hw; auto).
    assert (Hpow : exponential x) by (rewrite <- Hw, omega_power_is_e; auto using e_exponential).
    destruct (class_intro a x Hpow) as [z ->]; [intros c Hc; rewrite <- Hsame; auto|].
    destruct (zero_or z) as [->|[b ->]%ge_1%difference_exists]; eauto. rewrite e_at_0 in Hx. order.
  - intros [b Hb] c Hc. rewrite Hsame; auto; rewrite Hb; auto using e_exponential, e_positive,
      one_plus_positive.
    apply (class_fixed a); unfold class; eauto.
Qed.

(* The paper's bridge between the two hierarchies. *)
Theorem phi_e a : 0 < a -> forall b, phi a b = e (omega_power a) (1 + b).
Proof.
  transfinite_induction a IH. intros Ha. pose proof (phi_fixed_iff a Ha IH) as Hiff.
  rewrite phi_eq, if_holds_false by order.
  assert (Hincr : increasing (fun b => e (omega_power a) (1 + b))) by (red; auto using e_lt, add_lt).
  apply enumerate_unique; auto.
  - intros x. exists (e (omega_power a) (1 + succ x)). split; [apply Hiff; eauto|].
    eapply lt_le_trans; [apply lt_succ|apply (increasing_ge Hincr)].
  - intros x. apply Hiff; eauto.
  - intros z. apply Hiff.
Qed.

(* The range of phi a is the class of common fixed points. *)
Theorem phi_range a x : 0 < a -> (exists b, x = phi a b) <-> forall c, c < a -> phi c x = x.
Proof.
  intros Ha. rewrite (phi_fixed_iff a Ha) by (intros; apply phi_e; auto).
  split; intros [b ->]; exists b; rewrite phi_e; auto.
Qed.

Theorem phi_normal a : normal_function (phi a).
Proof.
  destruct (zero_or a) as [->|Ha]; [rewrite phi_0; apply omega_power_normal|].
  rewrite (functional_extensionality _ _ (phi_e a Ha)). split; [red; auto using e_lt, add_lt|].
  apply (smooth_compose (e (omega_power a)) (add 1)); auto using smooth_add, normal_smooth, e_normal.
Qed.

(* Epsilon numbers are closed under sums, products and powers of omega. *)
Definition epsilon_number p := omega_power p = p.

Lemma class_epsilon p : class 1 p -> 0 < p -> epsilon_number p.
Proof.
  intros Hc Hp. red. rewrite omega_power_is_e, <- omega_power_0; auto. apply (class_fixed 1); auto.
Qed.

Lemma epsilon_class p : epsilon_number p -> class 1 p.
Proof.
  intros Hp. assert (Hpos : 0 < p) by (rewrite <- Hp; auto). red in Hp. rewrite omega_power_is_e in Hp; auto.
  apply class_intro; [rewrite <- Hp; apply e_exponential; auto|]. intros c ->%lt_1.
  rewrite omega_power_0; auto.
Qed.

Section Epsilon.
  Context {p} (Hp : epsilon_number p).

  Lemma epsilon_positive : 0 < p.
  Proof. rewrite <- Hp; auto. Qed.

  Lemma epsilon_principal : principal p.
  Proof. rewrite <- Hp; auto. Qed.

  Lemma epsilon_omega_power z : z < p -> omega_power z < p.
  Proof. intros Hz%omega_power_lt. rewrite Hp in Hz; auto. Qed.

  Lemma epsilon_1 : 1 < p.
  Proof. rewrite <- omega_power_0. apply epsilon_omega_power, epsilon_positive. Qed.

  Lemma epsilon_succ z : z < p -> succ z < p.
  Proof. intros Hz. rewrite <- add_1. apply epsilon_principal; auto using epsilon_1. Qed.

  Lemma epsilon_mul x y : x < p -> y < p -> x * y < p.
  Proof.
    intros Hx Hy. apply le_lt_trans with (omega_power (x + y));
      [|apply epsilon_omega_power, epsilon_principal; auto].
    rewrite omega_power_add.
    eapply le_trans; [apply mul_le, omega_power_ge|apply mul_le_left, omega_power_ge].
  Qed.

  Lemma epsilon_logarithm x : 0 < x -> logarithm x < p -> x < p.
  Proof. intros Hx Hlg%epsilon_succ%epsilon_omega_power. pose proof (logarithm_lt x Hx). order. Qed.
End Epsilon.
