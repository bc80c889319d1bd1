(* Madore's function is Buchholz's at a simple argument, up to the bound from which it is constant. *)
From Worms Require Export Chunks.
Open Scope ordinal_scope.

Lemma madore_set_with_extensional f g a x : (forall b, b < a -> f b = g b) -> madore_set_with f a x ->
  madore_set_with g a x.
Proof. intros Hfg. induction 1; try rewrite Hfg; auto using madore_set_with. Qed.

Lemma madore_eq a : madore a = least (fun x => ~ madore_set a x).
Proof.
  unfold madore at 1. rewrite recursion_eq; auto. intros f g Hfg. apply least_extensional. intros x.
  split; intros Hno Hin; apply Hno; revert Hin; apply madore_set_with_extensional; intros; rewrite Hfg; auto.
Qed.

Lemma madore_set_omega_power a z : madore_set a z -> madore_set a (omega_power z).
Proof. intros Hz. rewrite <- power_omega. apply madore_set_power; auto using madore_set_omega. Qed.

(* The Cantor normal forms over Omega and the ordinals below p. *)
Inductive Over p : Ordinal -> Prop :=
| Over_base x : x < p -> Over p x
| Over_Omega : Over p (top 0)
| Over_add x y : Over p x -> Over p y -> Over p (x + y)
| Over_omega_power z : Over p z -> Over p (omega_power z).

(* The first epsilon number after Omega. *)
Notation epsilon_after_Omega := (next_epsilon (succ 0)).

Section Over.
  Context {p} (Hp : epsilon_number p).

  Lemma Over_Sums x : Over p x <-> Sums (fun t => exists z, t = omega_power z /\ Over p z) x.
  Proof using Hp.
    split.
    - induction 1 as [x Hx| | |]; [| |apply Sums_add; auto|apply Sums_member; eauto].
      + apply (additive_included all_additive (Sums_additive _)); auto. intros z Hz _.
        apply Sums_member; auto.
        exists z. split; auto. apply Over_base. pose proof (omega_power_ge z). order.
      + apply Sums_member; auto. exists (top 0). rewrite (top_epsilon 0). auto using Over_Omega.
    - induction 1 as [|t _ (z & -> & Hz)|]; [apply Over_base, epsilon_positive, Hp|apply Over_omega_power,
        Hz|apply Over_add; auto].
  Qed.

  Lemma Over_cantor : cantor (Over p).
  Proof using Hp.
    split; [split; intros *; rewrite !Over_Sums; apply Sums_additive|]. intros z.
    split; [|apply Over_omega_power].
    intros (y & ->%(increasing_injective omega_power_increasing) & Hy)%Over_Sums%Sums_term; auto.
  Qed.

  Lemma Over_initial x : Over p x -> x < top 0 -> x < p.
  Proof using Hp.
    induction 1 as [| |x y _ IHx _ IHy|z _ IH]; intros Hlt; try order.
    - pose proof (add_ge_left x y). pose proof (add_ge_right x y).
      apply (epsilon_principal Hp); [apply IHx|apply IHy]; order.
    - pose proof (omega_power_ge z). apply (epsilon_omega_power Hp), IH. order.
  Qed.
End Over.

Lemma Over_small A x : Over (buchholz 0 A) x -> x < epsilon_after_Omega.
Proof.
  pose proof (next_epsilon_gt (succ 0)). pose proof (next_epsilon_epsilon (succ 0)) as He.
  pose proof (buchholz_lt 0 A).
  induction 1; try order; [apply (epsilon_principal He)|apply (epsilon_omega_power He)]; auto.
Qed.

Lemma Over_buchholz_set A x : epsilon_number (buchholz 0 A) -> Over (buchholz 0 A) x -> x < A ->
  buchholz_set 0 A x.
Proof.
  intros He. induction 1 as [| |x y _ IHx _ IHy|z Hz IH]; intros Hlt.
  - apply buchholz_below; auto.
  - apply buchholz_set_top; [apply Lambda_positive|apply (positive_of_lt _ _ Hlt)].
  - pose proof (add_ge_left x y). pose proof (add_ge_right x y).
    apply buchholz_set_add; [apply IHx|apply IHy]; order.
  - destruct (lt_or_ge z (top 0)) as [Hlow|Hhigh]; [apply buchholz_below, (epsilon_omega_power He),
      (Over_initial He); auto|].
    pose proof (omega_power_ge z). apply buchholz_set_omega_power; auto using Lambda_positive;
      [apply (Over_small A), Hz|apply IH; order].
Qed.

Lemma buchholz_set_Over A x : epsilon_number (buchholz 0 A) -> x < epsilon_after_Omega ->
  buchholz_set 0 A x -> Over (buchholz 0 A) x.
Proof.
  intros He. transfinite_induction x IH. intros Hx.
  apply (additive_included (buchholz_set_additive 0 A) (Over_cantor He)). intros z Hz Hin.
  destruct (lt_or_ge z (top 0)) as [Hlow%(epsilon_omega_power (top_epsilon 0))|[y ->]%difference_exists];
    [apply Over_base, buchholz_set_initial; auto|].
  pose proof (omega_power_ge (top 0 + y)). pose proof (add_ge_right (top 0) y).
  pose proof (below_next_epsilon (succ 0) y (succ_positive 0) ltac:(order)).
  apply buchholz_set_logarithm in Hin; auto using Lambda_positive; [|order].
  rewrite logarithm_omega_power in Hin.
  apply Over_omega_power, Over_add; [apply Over_Omega|]. apply IH; try order.
  apply (additive_tail (buchholz_set_additive 0 A) _ _ Hin).
Qed.

(* The argument of Buchholz's function that corresponds to a. *)
Definition madore_argument a := top 0 * (1 + a).

Lemma madore_argument_lt a b : a < b -> madore_argument a < madore_argument b.
Proof. intros Hab. apply mul_lt, add_lt; auto. Qed.

Lemma madore_argument_epsilon a : epsilon_number (buchholz 0 (madore_argument a)).
Proof.
  apply buchholz_epsilon; [apply Lambda_positive|apply divides_mul|apply mul_positive];
    auto using one_plus_positive.
Qed.

Lemma madore_set_Over a x : (forall b, b < a -> madore b = buchholz 0 (madore_argument b)) ->
  madore_set a x -> Over (buchholz 0 (madore_argument a)) x.
Proof.
  intros IH. pose proof (madore_argument_epsilon a) as He. pose proof (Over_cantor He) as HC.
  induction 1 as [| | | | | | |b _ Hb Hlt]; auto using (additive_0 HC), (cantor_1 HC), Over_add,
    (cantor_mul HC), (cantor_power HC).
  - rewrite <- omega_power_1. apply Over_omega_power, (cantor_1 HC).
  - apply Over_Omega.
  - rewrite IH; auto. apply madore_argument_lt in Hlt. apply Over_base, buchholz_set_initial, buchholz_lt.
    apply buchholz_set_collapse; auto.
    apply Over_buchholz_set; auto. apply (cantor_mul HC); auto using Over_Omega, Over_add, (cantor_1 HC).
Qed.

Lemma madore_set_misses a : (forall b, b < a -> madore b = buchholz 0 (madore_argument b)) ->
  ~ madore_set a (buchholz 0 (madore_argument a)).
Proof. intros IH Hin%madore_set_Over%(Over_initial (madore_argument_epsilon a)); auto. order. Qed.

(* Up to the first epsilon number after Omega, Madore's psi(a) is Buchholz's psi_0(Omega * (1 + a)). *)
Theorem madore_buchholz a : a <= epsilon_after_Omega -> madore a = buchholz 0 (madore_argument a).
Proof.
  transfinite_induction a IHa. intros Ha. pose proof Lambda_positive as HL.
  pose proof (next_epsilon_epsilon (succ 0)) as Heps.
  assert (IH : forall b, b < a -> madore b = buchholz 0 (madore_argument b)) by (intros; apply IHa; order).
  destruct (least_spec (fun x => ~ madore_set a x) _ (madore_set_misses a IH)) as [Hout Hleast].
  rewrite <- madore_eq in *.
  destruct (Hleast _ (madore_set_misses a IH)) as [Hlt|]; auto. exfalso. set (s := madore a) in *.
  assert (Hbelow : forall x, x < s -> madore_set a x) by (intros x Hx; apply NNPP; intros Hle%Hleast; order).
  assert (Hs : epsilon_number s).
  { destruct (omega_power_ge s) as [Hgt|]; [|red; auto]. destruct Hout.
    apply (terms_ind (fun x => x <= s -> madore_set a x)); auto using madore_set_0.
    - intros z Hz. apply madore_set_omega_power, Hbelow, (increasing_lt_inverse omega_power_increasing).
      order.
    - intros x r Heq _ _ Hhd Hr Hx. pose proof (first_term_le x). pose proof (add_ge_right (first_term x) r).
      rewrite Heq. apply madore_set_add; [apply Hhd|apply Hr]; order. }
  destruct (buchholz_onto 0 (madore_argument a) s (epsilon_principal Hs) (epsilon_positive Hs))
    as (b & Hb & Hn & Heq); auto.
  { rewrite Omega_0; auto. }
  assert (Hdv : divides (top 0) b).
  { rewrite <- top_power_1. apply class_divides; auto. rewrite <- Heq. apply epsilon_class, Hs. }
  apply divides_is_mul in Hdv as [q ->]; auto. destruct (zero_or_shift q) as [->|[c ->]].
  { rewrite mul_0, buchholz_0_0 in Heq. pose proof (epsilon_1 Hs). order. }
  apply mul_lt_inverse, add_lt_inverse in Hb. apply Hout. fold (madore_argument c) in Heq.
  rewrite Heq, <- IH; auto.
  apply madore_set_psi; auto. apply buchholz_set_Over in Hn; [|apply (madore_argument_epsilon c)|].
  - fold (madore_argument c) in Hn. rewrite <- Heq in Hn. unfold madore_argument in Hn.
    rewrite <- (top_epsilon 0) in Hn.
    apply (cantor_unscale (Over_cantor Hs)), (additive_tail (Over_cantor Hs)) in Hn. clear - Hn Hbelow.
    induction Hn; auto using madore_set_add, madore_set_omega_power. apply madore_set_Omega.
  - apply (epsilon_mul Heps); [apply next_epsilon_gt|].
    apply (epsilon_principal Heps); [apply (epsilon_1 Heps)|order].
Qed.

(* From there on it is constant. *)
Theorem madore_constant a : epsilon_after_Omega <= a -> madore a = madore epsilon_after_Omega.
Proof.
  intros Ha. rewrite !madore_eq. apply least_extensional. intros x.
  split; intros Hno Hin; apply Hno; clear Hno; induction Hin as [| | | | | | |b _ Hb Hlt];
    auto using madore_set_with;
    apply madore_set_psi; auto; [order|].
  apply (Over_small (madore_argument epsilon_after_Omega)), madore_set_Over; auto using madore_buchholz.
Qed.

Lemma madore_outside a : ~ madore_set a (madore a) /\ forall x, x < madore a -> madore_set a x.
Proof.
  assert (exists x, ~ madore_set a x) as [x Hx].
  { exists epsilon_after_Omega. intros Hin. apply (lt_irrefl epsilon_after_Omega). revert Hin.
    generalize epsilon_after_Omega at 1 2. intros x Hin.
    apply (Over_small (madore_argument epsilon_after_Omega)), madore_set_Over; auto using madore_buchholz.
    induction Hin as [| | | | | | |b _ Hb Hlt]; auto using madore_set_with. apply madore_set_psi; auto.
    apply (Over_small (madore_argument epsilon_after_Omega)), madore_set_Over; auto using madore_buchholz. }
  destruct (least_spec (fun x => ~ madore_set a x) x Hx) as [Hout Hleast]. rewrite <- madore_eq in *.
  split; auto. intros y Hy. apply NNPP; intros Hle%Hleast. order.
Qed.

