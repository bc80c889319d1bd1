(* The examples of docs/deciding.md and docs/proof.md, and values from the literature, by running [decide]. *)
From Worms Require Export Decide.
Open Scope ordinal_scope.

(* The examples of docs/deciding.md and docs/proof.md, as theorems about real ordinals. *)
Lemma by_eq x y : decide x y = Eq -> value x = value y.
Proof. destruct (decide_correct x y); auto; discriminate. Qed.

Lemma by_lt x y : decide x y = Lt -> value x < value y.
Proof. destruct (decide_correct x y); auto; discriminate. Qed.

Ltac calculate x y := apply (by_eq x y); vm_compute; reflexivity.
Notation ETwo := (EAdd EOne EOne).
Notation EOmega_1 := (EOmega EOne).
Notation EOmega_2 := (EOmega ETwo).

Example plateau_example : psi 0 (psi 0 (Omega 1) + 1) = psi 0 (Omega 1).
Proof.
  apply (by_eq (EPsi EZero (EAdd (EPsi EZero EOmega_1) EOne)) (EPsi EZero EOmega_1)). vm_compute. reflexivity.
Qed.

Example pi_lags : pi 0 (Omega (1 + 1)) < psi 0 (Omega (1 + 1)).
Proof. apply (by_lt (EPi EZero EOmega_2) (EPsi EZero EOmega_2)). vm_compute. reflexivity. Qed.

Example pi_catches_round_up : psi 0 (Omega (1 + 1)) = pi 0 (Omega (1 + 1) + Omega (1 + 1)).
Proof. apply (by_eq (EPsi EZero EOmega_2) (EPi EZero (EAdd EOmega_2 EOmega_2))). vm_compute. reflexivity. Qed.

Example step_2_needs_a_normal_argument : C 0 (Omega 1 + 1) (psi 0 (psi 0 (Omega (1 + 1)))) /\
  ~ C 0 (Omega 1 + 1) (psi 0 (Omega (1 + 1))).
Proof.
  split. apply (member_correct EZero (EAdd EOmega_1 EOne) (EPsi EZero (EPsi EZero EOmega_2))). vm_compute.
  reflexivity.
  intros H%(member_correct EZero (EAdd EOmega_1 EOne) (EPsi EZero EOmega_2)). vm_compute in H. discriminate.
Qed.

Example epsilon_0 : buchholz 0 (Omega 1) = phi 1 0.
Proof. calculate (EBuchholz EZero EOmega_1) (EPhi EOne EZero). Qed.

Example feferman_schuette : buchholz 0 (Omega 1 ^ Omega 1) = psi 0 0.
Proof. calculate (EBuchholz EZero (EPower EOmega_1 EOmega_1)) (EPsi EZero EZero). Qed.

Example bachmann_howard : buchholz 0 (Omega (1 + 1)) = madore (phi 1 (Omega 1 + 1)).
Proof. calculate (EBuchholz EZero EOmega_2) (EMadore (EPhi EOne (EAdd EOmega_1 EOne))). Qed.

Example bachmann_howard_psi : buchholz 0 (Omega (1 + 1)) = psi 0 (phi 1 (Omega 1 + 1)).
Proof. calculate (EBuchholz EZero EOmega_2) (EPsi EZero (EPhi EOne (EAdd EOmega_1 EOne))). Qed.

Example madore_plateau : madore (phi (1 + 1) 0 + 1) = phi (1 + 1) 0.
Proof. calculate (EMadore (EAdd (EPhi ETwo EZero) EOne)) (EPhi ETwo EZero). Qed.

Example madore_after_plateau : madore (Omega 1 + 1) = phi 1 (phi (1 + 1) 0 + 1).
Proof. calculate (EMadore (EAdd EOmega_1 EOne)) (EPhi EOne (EAdd (EPhi ETwo EZero) EOne)). Qed.

Example buchholz_ordinal : buchholz 0 (Omega (e 1 1)) = psi 0 (Omega (e 1 1)).
Proof. calculate (EBuchholz EZero (EOmega (EExp EOne EOne))) (EPsi EZero (EOmega (EExp EOne EOne))). Qed.

Theorem not_degenerate : psi 0 (Omega 1) < psi 0 Lambda /\ psi 0 Lambda < Omega 1 /\
  ~ spider_below [(0, Lambda)] [(0, succ (spider_order_type []))].
Proof.
  split; [|split]. 2: apply psi_lt.
  - apply lt_le_trans with (psi 0 (Omega (1 + 1))).
    assert (E : decide (EPsi EZero (EOmega EOne)) (EPsi EZero (EOmega (EAdd EOne EOne))) = Lt) by reflexivity.
    destruct (decide_correct (EPsi EZero (EOmega EOne)) (EPsi EZero (EOmega (EAdd EOne EOne))));
      try discriminate. assumption.
    apply psi_monotone. left. apply Lambda_Omega. rewrite add_1. apply Lambda_succ, (tower_lt O).
  - rewrite spider_below_Omega, spider_order_type_Omega, Omega_Lambda by apply Lambda_positive.
    unfold spider_order_type; simpl. rewrite order_type_nil. pose proof Omega_1_le_Lambda. order.
Qed.

