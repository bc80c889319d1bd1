(* The laws of products and powers, division with remainder, and logarithms. *)
From Worms Require Export OmegaPowers.
Open Scope ordinal_scope.

(* Weakly increasing, and continuous at limits. *)
Definition monotone (f : Ordinal -> Ordinal) := forall x y, x <= y -> f x <= f y.
Definition smooth f := monotone f /\ continuous f.

Lemma zero_succ_limit x : x = 0 \/ (exists y, x = succ y) \/ limit x.
Proof.
  destruct (zero_or x) as [|Hpos]; auto. right.
  destruct (classic (exists y, x = succ y)) as [|Hno]; auto. right. split; auto.
  intros y [Hlt|Heq]%succ_le; auto. destruct Hno; eauto.
Qed.

Lemma normal_smooth f : normal_function f -> smooth f.
Proof. intros [Hincr Hcont]. split; auto. exact (increasing_le Hincr). Qed.

Lemma smooth_id : smooth (fun x => x).
Proof.
  split; [red; auto|]. intros l z [_ Hl] Hz. apply not_lt. intros Hs%Hl%Hz. pose proof (lt_succ z). order.
Qed.

Lemma smooth_constant a : smooth (fun _ => a).
Proof. split; [red; auto|]. intros l z [Hl _] Hz. exact (Hz _ Hl). Qed.

Lemma smooth_add a : smooth (add a).
Proof. apply normal_smooth, add_normal. Qed.

Lemma smooth_compose f g : smooth f -> smooth g -> smooth (fun x => f (g x)).
Proof.
  intros [Mf Cf] [Mg Cg]. split; [red; auto|]. intros l z Hl Hz.
  destruct (classic (exists y, y < l /\ g l <= g y)) as [(y & Hy & Hle)|Hno].
  { eapply le_trans; [apply Mf, Hle|auto]. }
  assert (Hlt : forall y, y < l -> g y < g l) by (intros y Hy; apply not_le; eauto).
  assert (Hcof : forall w, w < g l -> exists y, y < l /\ w < g y).
  { intros w Hw. apply NNPP; intros Hn. assert (g l <= w); [|order].
    apply Cg; auto. intros y Hy. apply not_lt; eauto. }
  apply Cf.
  - split; [exact (positive_of_lt _ _ (Hlt 0 (proj1 Hl)))|].
    intros w (y & Hy%Hlt & Hw%succ_le)%Hcof. order.
  - intros w (y & Hy & Hw)%Hcof. apply le_trans with (f (g y)); auto.
Qed.

(* A smooth function is fixed by its value at 0 and its steps. *)
Lemma smooth_unique f g : smooth f -> smooth g -> f 0 = g 0 ->
  (forall y, f y = g y -> f (succ y) = g (succ y)) -> forall y, f y = g y.
Proof.
  intros [Mf Cf] [Mg Cg] Hzero Hstep y. transfinite_induction y IH.
  destruct (zero_succ_limit y) as [->|[[z ->]|Hl]]; auto.
  apply le_antisymmetric; [apply Cf|apply Cg]; auto; intros z Hz; [rewrite IH|rewrite <- IH]; auto.
Qed.

Lemma iterate_spec a g y : let bound z := a <= z /\ forall x, x < y -> g (iterate a g x) <= z in
  bound (iterate a g y) /\ forall z, bound z -> iterate a g y <= z.
Proof.
  intros bound. assert (Heq : iterate a g y = least bound).
  { unfold iterate. rewrite recursion_eq at 1; auto. intros f h Hfh. apply least_extensional. intros z.
    split; intros [Ha Hz]; split; auto; intros x Hx; [rewrite <- Hfh|rewrite Hfh]; auto. }
  destruct (image_bound y (fun x => g (iterate a g x))) as [b Hb], (above a b) as (c & Hac & Hbc).
  rewrite Heq. apply (least_spec bound c). split; auto. intros x Hx%Hb. order.
Qed.

Lemma iterate_0 a g : iterate a g 0 = a.
Proof. apply le_antisymmetric; apply iterate_spec. split; auto. intros x []%not_lt_0. Qed.

Lemma iterate_succ a g y : (forall z, z <= g z) -> iterate a g (succ y) = g (iterate a g y).
Proof.
  intros Hg. destruct (iterate_spec a g y) as [[Ha Hx] _]. pose proof (Hg (iterate a g y)).
  apply le_antisymmetric; apply iterate_spec; auto. split; [order|]. intros x [Hlt%Hx| ->]%lt_succ_le; order.
Qed.

Lemma iterate_smooth a g : smooth (iterate a g).
Proof.
  split.
  - intros x y Hxy. apply iterate_spec. split; [apply iterate_spec|]. intros z Hz. apply iterate_spec. order.
  - intros l z [Hpos Hl] Hz. apply iterate_spec. split; [rewrite <- (iterate_0 a g); auto|].
    intros x Hx%Hl%Hz. eapply le_trans; [|exact Hx]. apply iterate_spec; auto.
Qed.

Lemma mul_0 x : x * 0 = 0.
Proof. apply iterate_0. Qed.

Lemma mul_succ x y : x * succ y = x * y + x.
Proof. apply (iterate_succ 0 (fun z => z + x)); auto. Qed.

Lemma smooth_mul x : smooth (mul x).
Proof. apply iterate_smooth. Qed.

Lemma mul_1 x : x * 1 = x.
Proof. unfold one. rewrite mul_succ, mul_0. apply add_0_left. Qed.

Lemma mul_0_left y : 0 * y = 0.
Proof.
  apply (smooth_unique (mul 0) (fun _ => 0)); auto using smooth_mul, smooth_constant, mul_0.
  intros z Hz. rewrite mul_succ, add_0; auto.
Qed.

Lemma mul_1_left y : 1 * y = y.
Proof.
  apply (smooth_unique (mul 1) (fun y => y)); auto using smooth_mul, smooth_id, mul_0.
  intros z Hz. rewrite mul_succ, Hz. apply add_1.
Qed.

Lemma mul_add x y z : x * (y + z) = x * y + x * z.
Proof.
  revert z. apply smooth_unique; try (apply smooth_compose; auto using smooth_mul, smooth_add).
  - rewrite mul_0, !add_0; auto.
  - intros z Hz. rewrite add_succ, !mul_succ, Hz. apply add_assoc.
Qed.

Lemma mul_assoc x y z : x * y * z = x * (y * z).
Proof.
  revert z. apply smooth_unique; [apply smooth_mul|apply smooth_compose; apply smooth_mul| |].
  - rewrite !mul_0; auto.
  - intros z Hz. rewrite !mul_succ, mul_add, Hz; auto.
Qed.

Lemma mul_le x y z : y <= z -> x * y <= x * z.
Proof. apply smooth_mul. Qed.

Lemma mul_ge_left x y : 0 < y -> x <= x * y.
Proof. intros Hy%ge_1%(mul_le x). rewrite mul_1 in Hy; auto. Qed.

Lemma mul_positive x y : 0 < x -> 0 < y -> 0 < x * y.
Proof. intros Hx Hy%(mul_ge_left x). order. Qed.

Lemma mul_increasing x : 0 < x -> increasing (mul x).
Proof.
  intros Hx y z (d & Hd & ->)%difference_positive. rewrite mul_add. apply add_positive, mul_positive; auto.
Qed.

Lemma mul_lt x y z : 0 < x -> y < z -> x * y < x * z.
Proof. intros Hx. apply mul_increasing, Hx. Qed.

Lemma mul_lt_inverse x y z : x * y < x * z -> y < z.
Proof.
  intros Hlt. apply not_le. intros Hle%(mul_le x). order.
Qed.

Lemma mul_ge_right x y : 0 < x -> y <= x * y.
Proof. intros Hx. apply increasing_ge, mul_increasing, Hx. Qed.

Lemma mul_le_left x y z : x <= y -> x * z <= y * z.
Proof.
  intros Hxy. transfinite_induction z IH. destruct (zero_succ_limit z) as [->|[[v ->]|Hl]].
  - rewrite !mul_0; auto.
  - rewrite !mul_succ. eapply le_trans; [apply add_le, Hxy|apply add_le_left; auto].
  - apply smooth_mul; auto. intros v Hv. apply le_trans with (y * v); auto using mul_le.
Qed.

(* Division with remainder. *)
Definition quotient d x := least (fun q => x < d * succ q).

Lemma division_exists d x : 0 < d -> exists q r, x = d * q + r /\ r < d.
Proof.
  intros Hd. destruct (least_exists (fun q => x < d * q) (succ x)) as (q & Hq & Hleast).
  { eapply lt_le_trans; [apply lt_succ|apply mul_ge_right, Hd]. }
  assert (Hbelow : forall p, p < q -> d * p <= x) by (intros p Hp; apply not_lt; intros Hx%Hleast; order).
  destruct (zero_succ_limit q) as [->|[[p ->]|Hl]].
  - rewrite mul_0 in Hq. destruct (not_lt_0 _ Hq).
  - destruct (difference_exists _ _ (Hbelow p (lt_succ p))) as [r ->]. rewrite mul_succ in Hq.
    eauto using add_lt_inverse.
  - pose proof (proj2 (smooth_mul d) q x Hl Hbelow). order.
Qed.

Lemma quotient_eq d q r : r < d -> quotient d (d * q + r) = q.
Proof.
  intros Hr. apply least_eq; [rewrite mul_succ; apply add_lt, Hr|].
  intros p Hp. apply lt_succ_le, (mul_lt_inverse d). pose proof (add_ge_left (d * q) r). order.
Qed.

Lemma power_iterate x : 0 < x -> power x = iterate 1 (fun z => z * x).
Proof.
  intros Hx. extensionality y. apply if_holds_false. order.
Qed.

Lemma power_0_left y : 0 < y -> 0 ^ y = 0.
Proof.
  intros Hy. unfold power. rewrite if_holds_true, if_holds_false; auto. order.
Qed.

Lemma power_0 x : x ^ 0 = 1.
Proof.
  destruct (zero_or x) as [->|Hx]; [unfold power; rewrite !if_holds_true|rewrite power_iterate, iterate_0];
    auto.
Qed.

Lemma power_succ x y : x ^ succ y = x ^ y * x.
Proof.
  destruct (zero_or x) as [->|Hx]; [rewrite mul_0, power_0_left; auto|].
  rewrite power_iterate, iterate_succ; auto using mul_ge_left.
Qed.

Lemma smooth_power x : 0 < x -> smooth (power x).
Proof. intros Hx. rewrite power_iterate; auto using iterate_smooth. Qed.

Lemma power_le x y z : 0 < x -> y <= z -> x ^ y <= x ^ z.
Proof. intros Hx. apply (proj1 (smooth_power x Hx)). Qed.

Lemma power_1 x : x ^ 1 = x.
Proof. unfold one. rewrite power_succ, power_0. apply mul_1_left. Qed.

Lemma power_positive x y : 0 < x -> 0 < x ^ y.
Proof.
  intros Hx. apply lt_le_trans with (x ^ 0); [rewrite power_0|apply power_le]; auto.
Qed.

Lemma power_1_left y : 1 ^ y = 1.
Proof.
  apply (smooth_unique (power 1) (fun _ => 1)); auto using smooth_power, smooth_constant, power_0.
  intros z Hz. rewrite power_succ, mul_1; auto.
Qed.

Lemma power_add x y z : x ^ (y + z) = x ^ y * x ^ z.
Proof.
  destruct (zero_or x) as [->|Hx].
  { destruct (zero_or z) as [->|Hz]; [rewrite add_0, power_0, mul_1; auto|].
    rewrite (power_0_left z), mul_0, power_0_left; auto. pose proof (add_ge_right y z). order. }
  revert z. apply smooth_unique; try (apply smooth_compose; auto using smooth_mul, smooth_add, smooth_power).
  - rewrite add_0, power_0, mul_1; auto.
  - intros z Hz. rewrite add_succ, !power_succ, Hz. apply mul_assoc.
Qed.

Lemma power_mul x y z : 0 < x -> x ^ (y * z) = (x ^ y) ^ z.
Proof.
  intros Hx. revert z. apply smooth_unique.
  - apply smooth_compose; auto using smooth_mul, smooth_power.
  - apply smooth_power, power_positive, Hx.
  - rewrite mul_0, !power_0; auto.
  - intros z Hz. rewrite mul_succ, power_add, power_succ, Hz; auto.
Qed.

Lemma power_le_left x y z : 0 < x -> x <= y -> x ^ z <= y ^ z.
Proof.
  intros Hx Hxy. transfinite_induction z IH. destruct (zero_succ_limit z) as [->|[[v ->]|Hl]].
  - rewrite !power_0; auto.
  - rewrite !power_succ. eapply le_trans; [apply mul_le, Hxy|apply mul_le_left; auto].
  - apply smooth_power; auto. intros v Hv. apply le_trans with (y ^ v); auto. apply power_le; order.
Qed.

Lemma power_increasing x : 1 < x -> increasing (power x).
Proof.
  intros Hx y z Hyz%succ_le. pose proof (positive_of_lt _ _ Hx) as Hpos.
  apply lt_le_trans with (x ^ succ y); [|apply power_le; auto].
  rewrite power_succ. rewrite <- (mul_1 (x ^ y)) at 1. apply mul_lt; auto using power_positive.
Qed.

(* The powers of omega are [omega_power] of Faithful.v. *)
Lemma omega_limit : limit omega.
Proof. split; [apply omega_0|]. intros y [n ->]%lt_omega. apply (finite_omega (S n)). Qed.

Lemma mul_finite x n : x * finite n = times x n.
Proof.
  induction n as [|n IH]; [apply mul_0|]. cbn [finite]. rewrite mul_succ, IH, <- PeanoNat.Nat.add_1_r.
  rewrite times_add. simpl. rewrite add_0; auto.
Qed.

Lemma mul_omega_supremum x : x * omega = supremum (times x).
Proof.
  apply le_antisymmetric.
  - apply smooth_mul; [apply omega_limit|]. intros y [n ->]%lt_omega. rewrite mul_finite. apply supremum_ge.
  - apply least_le. intros n. rewrite <- mul_finite. apply mul_le, lt_le, finite_omega.
Qed.

Lemma power_omega z : omega ^ z = omega_power z.
Proof.
  revert z. apply smooth_unique; auto using smooth_power, omega_0, normal_smooth, omega_power_normal.
  - rewrite power_0, omega_power_0; auto.
  - intros z Hz. rewrite power_succ, omega_power_succ, Hz. apply mul_omega_supremum.
Qed.

Lemma omega_power_1 : omega_power 1 = omega.
Proof. rewrite <- power_omega. apply power_1. Qed.

Lemma omega_power_add y z : omega_power (y + z) = omega_power y * omega_power z.
Proof. rewrite <- !power_omega. apply power_add. Qed.

Lemma omega_power_mul y z : omega_power y ^ z = omega_power (y * z).
Proof. rewrite <- !power_omega, power_mul; auto using omega_0. Qed.

Lemma omega_power_increasing : increasing omega_power.
Proof. apply omega_power_normal. Qed.

Lemma omega_power_lt y z : y < z -> omega_power y < omega_power z.
Proof. apply omega_power_increasing. Qed.

Lemma omega_power_le y z : y <= z -> omega_power y <= omega_power z.
Proof. apply increasing_le, omega_power_increasing. Qed.

Lemma omega_power_ge z : z <= omega_power z.
Proof. apply increasing_ge, omega_power_increasing. Qed.

Lemma omega_power_positive z : 0 < omega_power z.
Proof. rewrite <- power_omega. apply power_positive, omega_0. Qed.

Lemma omega_power_principal z : principal (omega_power z).
Proof.
  destruct (zero_or z) as [->|Hz]; [rewrite omega_power_0|rewrite omega_power_is_e]; auto using principal_1,
    e_principal.
Qed.

#[export] Hint Resolve omega_power_positive omega_power_principal first_term_principal : core.

Lemma omega_principal : principal omega.
Proof. rewrite <- omega_power_1; auto. Qed.

Lemma principal_omega_power p : principal p -> 0 < p -> exists z, p = omega_power z.
Proof.
  intros Hp [Hgt| <-]%ge_1; [|exists 0; rewrite omega_power_0; auto].
  destruct (exponential_e p) as [z ->]; [split; auto; order|]. exists z. rewrite omega_power_is_e; auto.
  apply (e_lt_inverse 1). rewrite e_at_0. eapply positive_of_lt, Hgt.
Qed.

(* The exponent of the first term. *)
Definition logarithm x := least (fun z => first_term x = omega_power z).

Lemma first_term_logarithm x : 0 < x -> first_term x = omega_power (logarithm x).
Proof.
  intros Hx%first_term_positive. destruct (principal_omega_power (first_term x)) as [z Hz]; auto.
  apply (least_in (fun z => first_term x = omega_power z) z Hz).
Qed.

Lemma logarithm_le x : 0 < x -> omega_power (logarithm x) <= x.
Proof. intros Hx. rewrite <- first_term_logarithm; auto using first_term_le. Qed.

Lemma logarithm_lt x : 0 < x -> x < omega_power (succ (logarithm x)).
Proof. intros Hx. apply first_term_lt; auto. rewrite first_term_logarithm; auto using omega_power_lt. Qed.

Lemma logarithm_eq x z : omega_power z <= x -> x < omega_power (succ z) -> logarithm x = z.
Proof.
  intros Hlo Hhi. assert (Hx : 0 < x) by (pose proof (omega_power_positive z); order).
  pose proof (logarithm_le x Hx). pose proof (logarithm_lt x Hx).
  apply le_antisymmetric; apply lt_succ_le, (increasing_lt_inverse omega_power_increasing); order.
Qed.

Lemma logarithm_omega_power z : logarithm (omega_power z) = z.
Proof. apply logarithm_eq; auto using omega_power_lt. Qed.

Lemma logarithm_scale s y r : 0 < y -> r < omega_power s ->
  logarithm (omega_power s * y + r) = s + logarithm y.
Proof.
  intros Hy Hr. apply logarithm_eq.
  - rewrite omega_power_add. eapply le_trans; [apply mul_le, logarithm_le, Hy|apply add_ge_left].
  - apply omega_power_principal.
    + rewrite <- add_succ, omega_power_add. apply mul_lt; auto using logarithm_lt.
    + eapply lt_le_trans; [exact Hr|]. rewrite <- add_succ. apply omega_power_le, add_ge_left.
Qed.

(* Products and powers with a principal ordinal on the right. *)
Lemma mul_omega x : 0 < x -> x * omega = omega_power (succ (logarithm x)).
Proof.
  intros Hx. apply le_antisymmetric.
  - rewrite mul_omega_supremum. apply next_principal; auto using logarithm_lt.
  - rewrite <- add_1, omega_power_add, omega_power_1. apply mul_le_left, logarithm_le, Hx.
Qed.

Lemma mul_omega_power x z : 0 < x -> 0 < z -> x * omega_power z = omega_power (logarithm x + z).
Proof.
  intros Hx [v ->]%ge_1%difference_exists.
  rewrite omega_power_add, omega_power_1, <- mul_assoc, mul_omega, <- omega_power_add, <- add_1, add_assoc;
    auto.
Qed.

Lemma finite_mul x y : x < omega -> y < omega -> x * y < omega.
Proof.
  intros Hx [n ->]%lt_omega. rewrite mul_finite.
  induction n; simpl; [apply omega_0|apply omega_principal; auto].
Qed.

Lemma power_omega_power_finite x z : 1 < x -> x < omega ->
  x ^ omega_power (1 + z) = omega_power (omega_power z).
Proof.
  intros Hx Hfin. pose proof (positive_of_lt _ _ Hx) as Hpos.
  rewrite omega_power_add, omega_power_1, power_mul, <- (power_omega (omega_power z)); auto. f_equal.
  apply le_antisymmetric; [|apply increasing_ge, power_increasing, Hx].
  apply smooth_power; auto using omega_limit. intros y [n ->]%lt_omega. left.
  induction n; simpl; [rewrite power_0; apply omega_1|rewrite power_succ; apply finite_mul; auto].
Qed.

Lemma power_omega_power_infinite x z : omega <= x -> 0 < z ->
  x ^ omega_power z = omega_power (logarithm x * omega_power z).
Proof.
  intros Hinf Hz. assert (Hx : 0 < x) by (pose proof omega_0; order).
  assert (Hlg : 0 < logarithm x).
  { apply lt_le_trans with 1; auto. apply lt_succ_le, (increasing_lt_inverse omega_power_increasing).
    rewrite omega_power_1. pose proof (logarithm_lt x Hx). order. }
  apply le_antisymmetric; [|rewrite <- omega_power_mul; apply power_le_left; auto using logarithm_le].
  eapply le_trans; [apply power_le_left, lt_le, logarithm_lt; auto|].
  rewrite omega_power_mul, !mul_omega_power; auto.
  rewrite (logarithm_eq (succ (logarithm x)) (logarithm (logarithm x))); auto.
  - eapply le_trans; [apply logarithm_le|]; auto.
  - rewrite <- (add_1 (logarithm x)). pose proof (logarithm_lt _ Hlg). pose proof (ge_1 _ Hlg).
    apply omega_power_principal; order.
Qed.

