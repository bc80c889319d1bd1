(* The definitions of Buchholz and of Madore have one solution each. *)
From Worms Require Export Madore Conjecture.
Open Scope ordinal_scope.

Theorem buchholz_cardinals : 1 + Omega 0 = 1 /\ forall u, 0 < u -> 1 + Omega u = Omega u.
Proof. split; [rewrite Omega_0; apply add_0|exact one_Omega]. Qed.

Theorem buchholz_meets_definition : meets_buchholz buchholz_set buchholz.
Proof.
  intros u A. split; [split|split; [apply buchholz_out|apply buchholz_below]].
  - repeat split; auto using buchholz_set_with.
  - intros Q (Hbase & Hadd & Hstep). induction 1; auto.
Qed.

Theorem only_buchholz_meets_definition S f : meets_buchholz S f -> forall A u, f u A = buchholz u A.
Proof.
  intros Hmeets A. transfinite_induction A IH. intros u.
  destruct (Hmeets u A) as [[(Hbase & Hadd & Hstep) Hleast] <-%outside_least]. rewrite buchholz_eq.
  apply least_extensional. intros x. split; intros Hno Hin; apply Hno; clear Hno.
  - induction Hin; auto. rewrite <- IH; auto.
  - revert x Hin. apply Hleast. repeat split; auto using buchholz_set_with.
    intros; rewrite IH; auto using buchholz_set_with.
Qed.

Theorem madore_meets_definition : meets_madore madore_set madore.
Proof.
  intros a. split; [split|apply madore_outside].
  - repeat split; auto using madore_set_with.
  - intros Q (H0 & H1 & Hw & HW & Hops & Hstep). induction 1; auto; apply Hops; auto.
Qed.

Theorem only_madore_meets_definition S f : meets_madore S f -> forall a, f a = madore a.
Proof.
  intros Hmeets a. transfinite_induction a IH.
  destruct (Hmeets a) as [[(H0 & H1 & Hw & HW & Hops & Hstep) Hleast] <-%outside_least]. rewrite madore_eq.
  apply least_extensional. intros x. split; intros Hno Hin; apply Hno; clear Hno.
  - induction Hin; auto; [apply Hops; auto..|rewrite <- IH; auto].
  - revert x Hin. apply Hleast. repeat split; auto using madore_set_with.
    intros; rewrite IH; auto using madore_set_with.
Qed.

(* The rule of dialects.md for Madore's function, and what happens past its bound. *)
Theorem madore_is_buchholz a : let eps := phi 1 (Omega 1 + 1) in
  (a <= eps -> madore a = buchholz 0 (Omega 1 * (1 + a))) /\ (eps <= a -> madore a = madore eps).
Proof.
  rewrite phi_e, omega_power_1, <- add_assoc, one_Omega, add_1; auto.
  exact (conj (madore_buchholz a) (madore_constant a)).
Qed.

