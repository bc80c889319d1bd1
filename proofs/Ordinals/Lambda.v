(* Omega has a hyperation, and Lambda is its value Omega^omega 1. *)
From Worms Require Export OmegaPowers.
Open Scope ordinal_scope.

Lemma one_omega : 1 + omega = omega.
Proof. apply absorb. 2: apply omega_1. intros a b [n ->]%lt_omega [m ->]%lt_omega.
  induction m as [|m IHm]; simpl. rewrite add_0; apply finite_omega. rewrite add_succ.
  apply lt_omega in IHm as [k ->]. apply (finite_omega (S k)). Qed.

Lemma hyperation_exists : hyperation Omega (hyperate aleph).
Proof. exact (hyperate_is_hyperation aleph (or_introl eq_refl) aleph_unbounded aleph_closed). Qed.

Lemma Lambda_le_family g : family Omega g -> Lambda <= g omega 1.
Proof.
  intros (Hnormal & Hone & Hadd). apply not_lt; intros Hlt.
  pose proof (increasing_ge (proj1 (Hnormal omega)) 1). pose proof zero_lt_one.
  assert (Hmoved : g omega 1 < Omega (g omega 1)) by (apply lt_Omega; order).
  rewrite <- Hone, <- Hadd, one_omega in Hmoved. order.
Qed.

Lemma hyperate_le_Lambda : hyperate aleph omega 1 <= Lambda.
Proof.
  assert (Hzero : aleph 0) by (left; auto). pose proof aleph_unbounded. pose proof aleph_closed.
  destruct hyperation_exists as [(Hnormal & Hone & Hadd) _].
  destruct (hyperate_onto aleph) with (a := omega) (z := Lambda) as [x Heq]; auto.
  { intros c [n ->]%lt_omega. exists Lambda.
    split; [rewrite <- Omega_Lambda; apply (enumerate_in aleph_unbounded)|].
    induction n as [|n IH]; simpl; [rewrite hyperate_0|rewrite <- add_1, Hadd, Hone, Omega_Lambda]; auto. }
  rewrite Heq. apply (increasing_le (proj1 (Hnormal omega))), ge_1. destruct (zero_or x) as [->|]; auto.
  rewrite hyperate_at_0 in Heq; auto. pose proof Lambda_positive. order.
Qed.

Theorem Lambda_is_hyperation h : hyperation Omega h -> h omega 1 = Lambda.
Proof.
  intros [Hfamily Hleast]. pose proof (Lambda_le_family h Hfamily). pose proof hyperate_le_Lambda.
  pose proof (Hleast _ (proj1 hyperation_exists) omega 1). order.
Qed.

Theorem misprint_7_30 h : hyperation Omega h -> h omega 0 = 0.
Proof.
  intros [_ Hleast]. apply le_antisymmetric; auto. eapply le_trans; [apply Hleast, hyperation_exists|].
  rewrite (hyperate_at_0 aleph (or_introl eq_refl) aleph_unbounded aleph_closed); auto.
Qed.

