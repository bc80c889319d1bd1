(* The order types of autonomous spiders are the members of the closure: Corollary 18 of docs/proof.md. *)
From Worms Require Export Projection.
Open Scope ordinal_scope.

Lemma closure_iff_projected y : closure 0 Lambda y <-> projected 0 Lambda y.
Proof.
  pose proof (pi_below Lambda (le_refl _)). split.
  intros []%U_is_closure%U_is_projected; auto using Omega_1_le_Lambda.
  rewrite <- (shifted_Lambda 0) at 2. apply projected_closure; auto using Omega_1_le_Lambda.
  rewrite shifted_Lambda. apply Lambda_positive.
Qed.

Lemma autonomous_in_closure A : closure 0 Lambda (spider_order_type (as_spider A)).
Proof.
  assert (K := fun W => spider_order_type_in W (closure_perfect 0 Lambda) (fun j =>
    closure_Omega 0 Lambda j Lambda_positive)).
  apply K. induction A as [|X HX%K Y HY%K Z HZ]; intros p. intros []. intros [<-|]; auto. split; auto; simpl.
  destruct (lt_or_ge (spider_order_type (as_spider X)) (Omega (succ (spider_order_type (as_spider Y))))).
  rewrite pi_small; auto.
  apply closure_iff_projected, projected_pi; auto; try apply closure_iff_projected; auto.
  apply (closure_Lambda _ _ _ Lambda_positive HX).
Qed.

Theorem autonomous_onto y : closure 0 Lambda y <-> exists A, spider_order_type (as_spider A) = y.
Proof.
  split; [|intros [A <-]; apply autonomous_in_closure].
  set (Sp := fun y => exists A, spider_order_type (as_spider A) = y). change (closure 0 Lambda y -> Sp y).
  pose proof (pi_below Lambda (le_refl _)) as K.
  assert (Self : forall W, spider W -> within W Sp -> Sp (spider_order_type W)).
  { intros W S H. assert (exists A, as_spider A = W) as [A <-]; [|exists A; auto].
    induction W as [|[l m] W IH]. exists ATop; auto.
    destruct IH as [Z <-]. 1-2: intros p ?; simpl in *; auto using in_cons.
    destruct (H _ (in_eq _ _)) as [[X E] [Y E']]. pose proof (S _ (in_eq _ _)) as K0. unfold flat in K0.
    simpl in *.
    exists (ANode X Y Z). simpl. rewrite E, E', pi_small; auto. pose proof (add_ge_right (Omega m) l). order.
    }
  assert (Al : forall m, 0 < m -> Sp m -> Sp (Omega m)).
  { intros m ? ?. rewrite <- spider_order_type_Omega; auto. apply Self. apply spider_Omega.
    intros p [<-|[]]; split; auto. exists ATop. apply order_type_nil. }
  intros [n H]%closure_iff_projected%(Generated_stage _ _ (projects_critical Lambda K)). revert y H.
  induction n as [|n IHn]. intros y [].
  intros y. transfinite_induction y IH. intros H. destruct (classic (critical y)) as [Y|N].
  - destruct (stage_critical _ _ _ _ H Y) as [L|(m & v & M%IHn & V%IHn & [[Z ->]|(A & B & E)])]; auto.
    rewrite Omega_0 in L. destruct (not_lt_0 _ L). pose proof (psi_ge m (shifted m v)) as K0.
    rewrite <- K, <- E in K0; auto.
    destruct K0 as [L| <-]. 2:{ destruct (zero_or m) as [->|]; auto. rewrite Omega_0; auto. }
    destruct M as [M <-], V as [V <-]. exists (ANode V M ATop). simpl. rewrite <- E.
    unfold spider_order_type at 1, flat; simpl.
    rewrite order_type_single, absorb; auto using critical_principal.
  - destruct (spider_order_type_onto y (stage_perfect _ _ _ _ H) (stage_level _ _ (projects_level Lambda K) _)
      H) as (W & ? & <- & I).
    apply Self; auto. apply (within_monotone _ _ _ I). intros c (? & [|] & ?); auto. tauto.
Qed.

