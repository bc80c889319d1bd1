(* The enumeration of a closed unbounded class that holds 0 has a hyperation (Definition 5.11).
   This one proof serves for e and for Omega. *)
From Worms Require Export Addition.
Open Scope ordinal_scope.

Section Hyperation.
  Variable P : Ordinal -> Prop.
  Hypotheses (P_0 : P 0) (P_unbounded : unbounded P) (P_closed : closed P).
  Local Notation h := (hyperate P).

  (* The class that h a enumerates. *)
  Definition common_range a x := forall c, c < a -> exists y, P y /\ x = h c y.

  Lemma hyperate_eq a : h a = enumerate (common_range a).
  Proof using.
    unfold hyperate. rewrite recursion_eq at 1; auto. intros f g Hsame. f_equal. extensionality x.
    apply propositional_extensionality. split; intros Hx c Hc; [rewrite <- Hsame|rewrite Hsame]; auto.
  Qed.

  Lemma image_club a : unbounded (common_range a) -> closed (common_range a) -> h a 0 = 0 ->
    let image x := exists y, P y /\ x = h a y in unbounded image /\ closed image.
  Proof using P_unbounded P_closed.
    intros Hunbounded Hclosed Hzero. rewrite hyperate_eq in *.
    pose proof (enumerate_increasing Hunbounded) as Hincr. split.
    - intros x. destruct (P_unbounded x) as (y & ? & ?). exists (enumerate (common_range a) y); split; eauto.
      pose proof (increasing_ge Hincr y). order.
    - intros z Hz Hlimit. destruct (enumerate_onto Hunbounded z) as [y ->].
      { apply Hclosed; auto. intros y (w & (v & _ & ->) & ?)%Hlimit.
        exists (enumerate (common_range a) v); split; auto.
        apply enumerate_in, Hunbounded. }
      exists y; split; auto. apply P_closed; [apply (increasing_lt_inverse Hincr); rewrite Hzero; auto|].
      intros v (w & (p & ? & ->) & ?%(increasing_lt_inverse Hincr) &
        ?%(increasing_le_inverse Hincr))%Hincr%Hlimit. eauto.
  Qed.

  Lemma common_range_club a : unbounded (common_range a) /\ closed (common_range a) /\ h a 0 = 0.
  Proof using All.
    transfinite_induction a IH. set (image c x := exists y, P y /\ x = h c y).
    assert (Hclub : forall c, c < a -> unbounded (image c) /\ closed (image c)).
    { intros c (? & ? & ?)%IH. apply image_club; auto. }
    assert (Hunbounded : unbounded (common_range a)) by apply (meet_unbounded a _ Hclub).
    split; auto. split; [apply (meet_closed (fun c => c < a) image), Hclub|].
    apply le_antisymmetric; auto. rewrite hyperate_eq. apply enumerate_0; auto.
    intros c Hc. exists 0; split; auto. symmetry; apply IH, Hc.
  Qed.

  Lemma hyperate_at_0 a : h a 0 = 0.
  Proof using All. apply common_range_club. Qed.

  Lemma hyperate_normal a : normal_function (h a).
  Proof using All. rewrite hyperate_eq. apply enumerate_normal; apply common_range_club. Qed.

  Lemma hyperate_increasing a : increasing (h a).
  Proof using All. apply hyperate_normal. Qed.

  Lemma hyperate_in a x : common_range a (h a x).
  Proof using All. rewrite hyperate_eq. apply enumerate_in, common_range_club. Qed.

  Lemma hyperate_onto a z : common_range a z -> exists x, z = h a x.
  Proof using All. rewrite hyperate_eq. apply enumerate_onto, common_range_club. Qed.

  Lemma hyperate_unique a g : increasing g -> (forall x, common_range a (g x)) ->
    (forall z, common_range a z -> exists x, z = g x) ->
    forall x, h a x = g x.
  Proof using All. rewrite hyperate_eq. apply enumerate_unique, common_range_club. Qed.

  Lemma hyperate_0 x : h 0 x = x.
  Proof using All. apply (hyperate_unique 0 (fun x => x)); [red; auto|intros y c []%not_lt_0|eauto]. Qed.

  Lemma hyperate_1 x : h 1 x = enumerate P x.
  Proof using All.
    apply hyperate_unique.
    - apply enumerate_increasing, P_unbounded.
    - intros y c ->%lt_1. exists (enumerate P y). rewrite hyperate_0. split; auto.
      apply (enumerate_in P_unbounded).
    - intros z Hz. destruct (Hz 0 zero_lt_one) as (y & Hy & ->). rewrite hyperate_0.
      apply (enumerate_onto P_unbounded), Hy.
  Qed.

  Lemma hyperate_add a c x : h (a + c) x = h a (h c x).
  Proof using All.
    revert x. transfinite_induction c IH. apply (hyperate_unique (a + c) (fun x => h a (h c x))).
    - intros x y Hxy. apply hyperate_increasing, hyperate_increasing, Hxy.
    - intros x d Hd. destruct (lt_or_ge d a) as [Hlt|[k ->]%difference_exists]; [apply hyperate_in, Hlt|].
      apply add_lt_inverse in Hd. destruct (hyperate_in c x k Hd) as (y & Hy & ->). exists y.
      rewrite IH; auto.
    - intros z Hz. destruct (hyperate_onto a z) as [y ->].
      { intros d Hd. apply Hz. pose proof (add_ge_left a c). order. }
      destruct (hyperate_onto c y) as [x ->]; eauto. intros d Hd.
      destruct (Hz (a + d)) as (p & ? & Heq); [apply add_lt, Hd|].
      rewrite IH in Heq; auto. apply (increasing_injective (hyperate_increasing a)) in Heq. eauto.
  Qed.

  (* The last clause of Definition 5.11. It asks no continuity of g. *)
  Lemma hyperate_minimal g : (forall a, increasing (g a)) -> (forall x, g 1 x = h 1 x) ->
    (forall a c x, g (a + c) x = g a (g c x)) -> forall a x, h a x <= g a x.
  Proof using All.
    intros Hincr Hone Hadd a. transfinite_induction a IH. destruct (lt_or_ge 1 a) as [Ha|[->%lt_1| ->]].
    - destruct (classic (principal a)) as [Hprincipal|(r & Heq & _ & Hrest & _ & Hfirst)%first_term_split].
      + apply increasing_range; auto using hyperate_increasing. intros x. apply hyperate_onto. intros c Hc.
        exists (h 1 (g a x)). split; [rewrite hyperate_1; apply (enumerate_in P_unbounded)|].
        rewrite <- hyperate_add. apply le_antisymmetric; [apply increasing_ge, hyperate_increasing|].
        pose proof (Hprincipal _ _ Hc Ha) as Hnext. pose proof (IH _ Hnext (g a x)) as Hle.
        rewrite <- Hadd, (absorb a) in Hle; auto.
      + intros x. rewrite Heq, hyperate_add, Hadd. eapply le_trans; [|apply IH, Hfirst].
        apply (increasing_le (hyperate_increasing _)), IH, Hrest.
    - intros x. rewrite hyperate_0. apply increasing_ge, Hincr.
    - intros x. rewrite Hone; auto.
  Qed.

  Theorem hyperate_is_hyperation : hyperation (enumerate P) h.
  Proof using All.
    split; [exact (conj hyperate_normal (conj hyperate_1 hyperate_add))|].
    intros g (Hnormal & Hone & Hadd). apply hyperate_minimal; [apply Hnormal| |exact Hadd].
    intros x. rewrite hyperate_1; auto.
  Qed.
End Hyperation.
