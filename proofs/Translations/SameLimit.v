(* Buchholz's notation system and the paper's have the same limit. *)
From Worms Require Export Translation.
Open Scope ordinal_scope.

(* 4. The two notation systems have the same limit. *)
Lemma corresponds_Omega k : 0 < k -> k < Lambda -> corresponds k (base k) (Omega k).
Proof.
  intros Hpos Hk. assert (Hn : buchholz_normal k (0 + base k)).
  { rewrite <- (mul_1_left (base k)), <- (top_power_0 k). pose proof (Omega_ge k). pose proof (Omega_base k).
    apply digit_normal; auto using buchholz_normal_0, base_top; [order|]. fold one.
    rewrite top_power_1, add_0_left.
    assert (Hgt : Omega k < buchholz k (top k)) by (rewrite <- (buchholz_Omega k) at 1;
      auto using buchholz_strict, buchholz_normal_0).
    unfold base. apply sigma_lt; auto using buchholz_epsilon, divides_principal. }
  assert (Hc : chunk k 0 0 (Omega k)).
  { split; auto using Omega_succ, divides_principal, critical_principal, Omega_critical.
    rewrite (add_0_left (sigma k * _)). exact Hn. }
  pose proof (corresponds_step k k _ _ _ _ (le_refl k) (corresponds_0 _) Hc) as Htr.
  rewrite carry_0, !add_0_left in Htr. exact Htr.
Qed.

Theorem same_limit u : u < Lambda -> buchholz u Lambda = psi u Lambda.
Proof.
  intros Hu.
  assert (Hmeet : forall x, x < Lambda -> exists k, x < Omega k /\ base k < Lambda /\
    buchholz u (base k) = psi u (Omega k)).
  { intros x Hx. assert (exists j, u <= j /\ x <= j /\ j < Lambda) as (j & Huj & Hxj & Hj).
    { destruct (lt_or_ge u x); [exists x|exists u]; repeat split; order. }
    exists (succ j). pose proof (lt_Omega_succ j). pose proof (Lambda_succ _ Hj) as Hk. split; [order|].
    split.
    - eapply lt_trans; [apply base_top|apply Lambda_Omega, Lambda_succ, Hk].
    - rewrite <- (start_high u j); auto using divides_principal. apply translation; auto.
      apply (corresponds_weaken _ (succ j)); [apply succ_le; pose proof (lt_succ j);
        order|apply corresponds_Omega; auto]. }
  apply le_antisymmetric; apply not_lt; intros Hlt.
  - pose proof (psi_critical u Lambda) as Hcrit.
    destruct (buchholz_onto u Lambda _ (critical_principal _ Hcrit) (critical_positive _ Hcrit)
      (psi_ge u Lambda) Hlt)
      as (b & Hb & Hn & Heq).
    destruct (Hmeet b Hb) as (k & Hbk & Hk & Hval). pose proof (Omega_base k).
    pose proof (buchholz_strict u b (base k) Hu Hn ltac:(order)).
    pose proof (psi_monotone u (Omega k) Lambda ltac:(order)). order.
  - destruct (psi_onto u Lambda (buchholz u Lambda)) as (b & Hb & Hn & Heq); auto.
    { apply buchholz_critical; auto using Lambda_positive.
      apply divides_principal; [apply critical_principal, Lambda_critical|].
      pose proof (critical_unit_level_bound u) as Hle. rewrite <- base_succ in Hle.
      pose proof (base_top (succ u)).
      pose proof (Lambda_Omega _ (Lambda_succ _ (Lambda_succ _ Hu))). order. }
    destruct (Hmeet b Hb) as (k & Hbk & Hk & Hval).
    pose proof (psi_strict u b _ Hu Hn Hbk). pose proof (buchholz_monotone u _ _ (lt_le _ _ Hk)). order.
Qed.

