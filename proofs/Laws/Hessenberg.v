(* Hessenberg's sum and product make the ordinals an ordered commutative semiring. They bound the ordinary
   operations, and agree with them on finite operands. *)
From Worms Require Export NormalForm.
Open Scope ordinal_scope.

Lemma natural_sum_terms l m : sorted_sum l ⊕ sorted_sum m = sorted_sum (l ++ m).
Proof. apply sorted_sum_permutation, Permutation_app; apply exponents_sorted_sum. Qed.

Lemma sorted_sum_cons z l : sorted_sum (z :: l) = omega_power z ⊕ sorted_sum l.
Proof. rewrite <- sorted_sum_single, natural_sum_terms. auto. Qed.

Lemma natural_sum_comm a b : a ⊕ b = b ⊕ a.
Proof. apply sorted_sum_permutation, Permutation_app_comm. Qed.

Lemma natural_sum_assoc a b c : a ⊕ b ⊕ c = a ⊕ (b ⊕ c).
Proof.
  rewrite <- (sorted_sum_exponents a), <- (sorted_sum_exponents b), <- (sorted_sum_exponents c).
  rewrite !natural_sum_terms, app_assoc. auto.
Qed.

Lemma natural_sum_0_left a : 0 ⊕ a = a.
Proof. rewrite <- (sorted_sum_exponents a). apply (natural_sum_terms []). Qed.

Lemma natural_sum_0 a : a ⊕ 0 = a.
Proof. rewrite natural_sum_comm. apply natural_sum_0_left. Qed.

Lemma natural_sum_swap a b c d : a ⊕ b ⊕ (c ⊕ d) = a ⊕ c ⊕ (b ⊕ d).
Proof.
  rewrite !natural_sum_assoc, <- (natural_sum_assoc b), (natural_sum_comm b), natural_sum_assoc. auto.
Qed.

Lemma natural_sum_increasing a : increasing (natural_sum a).
Proof.
  intros b d Hlt. apply lexicographic_lt; [|apply sort_descending].
  rewrite !fold_right_app, !sort_id by apply exponents_spec.
  induction (exponents a); [apply exponents_lt, Hlt|apply lexicographic_insert; auto].
Qed.

Lemma natural_sum_le a b c d : a <= c -> b <= d -> a ⊕ b <= c ⊕ d.
Proof.
  intros Hac Hbd. apply le_trans with (a ⊕ d); [|rewrite !(natural_sum_comm _ d)];
    apply (increasing_le (natural_sum_increasing _)); auto.
Qed.

Lemma natural_sum_lt a b c d : a <= c -> b < d -> a ⊕ b < c ⊕ d.
Proof.
  intros Hac Hbd. apply le_lt_trans with (c ⊕ b); [apply natural_sum_le|apply natural_sum_increasing]; auto.
Qed.

Lemma natural_sum_closed a b c : a < omega_power c -> b < omega_power c -> a ⊕ b < omega_power c.
Proof.
  intros Ha Hb. apply sorted_sum_lt_power, Forall_app.
  rewrite <- !sorted_sum_lt_power, !sorted_sum_exponents. auto.
Qed.

Lemma add_le_natural_sum a b : a + b <= a ⊕ b.
Proof.
  eapply le_trans; [|apply sum_le_sorted_sum]. rewrite sum_app, !(fun x => proj2 (exponents_spec x)). auto.
Qed.

Lemma natural_sum_1 a : a ⊕ 1 = a + 1.
Proof.
  destruct (sorted_sum_onto a) as (l & Hl & ->).
  rewrite <- omega_power_0, <- sorted_sum_single, natural_sum_terms, !sorted_sum_descending; auto.
  - apply sum_app.
  - repeat constructor.
  - induction Hl; cbn [app]; repeat (constructor; auto). apply Forall_app. auto.
Qed.

Lemma natural_sum_finite a n : a ⊕ finite n = a + finite n.
Proof.
  induction n as [|n IH]; cbn [finite]; [rewrite natural_sum_0, add_0; auto|].
  rewrite <- add_1, <- add_assoc, <- IH, <- !natural_sum_1, natural_sum_assoc. auto.
Qed.

(* Every ordinal is a natural sum of powers of omega. *)
Lemma natural_induction (Q : Ordinal -> Prop) :
  Q 0 -> (forall z, Q (omega_power z)) -> (forall a b, Q a -> Q b -> Q (a ⊕ b)) -> forall x, Q x.
Proof.
  intros Hzero Hterm Hsum x. rewrite <- sorted_sum_exponents.
  induction (exponents x); [exact Hzero|rewrite sorted_sum_cons; auto].
Qed.

Notation products l m := (flat_map (fun u => map (natural_sum u) m) l).

Lemma natural_product_terms l m : sorted_sum l ⊗ sorted_sum m = sorted_sum (products l m).
Proof.
  apply sorted_sum_permutation. rewrite (Permutation_flat_map _ (exponents_sorted_sum l)).
  induction l; cbn [flat_map]; auto using Permutation_app, Permutation_map, exponents_sorted_sum.
Qed.

Lemma natural_product_0_left a : 0 ⊗ a = 0.
Proof. rewrite <- (sorted_sum_exponents a). apply (natural_product_terms []). Qed.

Lemma natural_product_0 a : a ⊗ 0 = 0.
Proof.
  rewrite <- (sorted_sum_exponents a). etransitivity; [apply (natural_product_terms _ [])|].
  induction (exponents a); auto.
Qed.

Lemma natural_product_power u m : omega_power u ⊗ sorted_sum m = sorted_sum (map (natural_sum u) m).
Proof. rewrite <- sorted_sum_single, natural_product_terms. cbn [flat_map]. rewrite app_nil_r. auto. Qed.

Lemma natural_product_powers u v : omega_power u ⊗ omega_power v = omega_power (u ⊕ v).
Proof. rewrite <- (sorted_sum_single v), natural_product_power. apply sorted_sum_single. Qed.

Lemma natural_sum_product a b c : (a ⊕ b) ⊗ c = a ⊗ c ⊕ b ⊗ c.
Proof.
  rewrite <- (sorted_sum_exponents a), <- (sorted_sum_exponents b), <- (sorted_sum_exponents c).
  rewrite natural_sum_terms, !natural_product_terms, natural_sum_terms, flat_map_app. auto.
Qed.

Lemma natural_product_sum a b c : a ⊗ (b ⊕ c) = a ⊗ b ⊕ a ⊗ c.
Proof.
  induction a as [|u|x y IHx IHy] using natural_induction.
  - rewrite !natural_product_0_left, natural_sum_0. auto.
  - rewrite <- (sorted_sum_exponents b), <- (sorted_sum_exponents c).
    rewrite natural_sum_terms, !natural_product_power, natural_sum_terms, map_app. auto.
  - rewrite !natural_sum_product, IHx, IHy. apply natural_sum_swap.
Qed.

Ltac distribute :=
  rewrite ?natural_product_0, ?natural_product_0_left, ?natural_product_sum, ?natural_sum_product.

Lemma natural_product_comm a b : a ⊗ b = b ⊗ a.
Proof.
  induction a using natural_induction; distribute; try congruence.
  induction b using natural_induction; distribute; try congruence.
  rewrite !natural_product_powers, natural_sum_comm. auto.
Qed.

Lemma natural_product_assoc a b c : a ⊗ b ⊗ c = a ⊗ (b ⊗ c).
Proof.
  induction a using natural_induction; repeat distribute; try congruence.
  induction b using natural_induction; repeat distribute; try congruence.
  induction c using natural_induction; repeat distribute; try congruence.
  rewrite !natural_product_powers, natural_sum_assoc. auto.
Qed.

Lemma natural_product_1 a : a ⊗ 1 = a.
Proof.
  induction a using natural_induction; distribute; try congruence.
  rewrite <- omega_power_0, natural_product_powers, natural_sum_0. auto.
Qed.

Lemma natural_product_power_increasing u : increasing (natural_product (omega_power u)).
Proof.
  intros b d Hlt%exponents_lt. rewrite <- (sorted_sum_exponents b), <- (sorted_sum_exponents d).
  assert (Hsorted : forall x, descending (map (natural_sum u) (exponents x))).
  { intros x. induction (proj1 (exponents_spec x)) as [|z l _ IH Hbelow]; constructor; auto.
    apply Forall_map. revert Hbelow. apply Forall_impl. auto using natural_sum_le. }
  rewrite !natural_product_power, !sorted_sum_descending; auto. apply lexicographic_lt; auto.
  induction Hlt; cbn [map]; auto using natural_sum_lt.
Qed.

Lemma natural_product_increasing c : 0 < c -> increasing (natural_product c).
Proof.
  induction c as [|u|x y IHx IHy] using natural_induction; intros Hpos.
  - order.
  - apply natural_product_power_increasing.
  - destruct (zero_or x) as [->|Hx]; [rewrite natural_sum_0_left in *; auto|].
    destruct (zero_or y) as [->|Hy]; [rewrite natural_sum_0 in *; auto|].
    intros b d Hlt. distribute. apply natural_sum_lt; [apply lt_le, IHx|apply IHy]; auto.
Qed.

Lemma natural_product_le a b c d : a <= c -> b <= d -> a ⊗ b <= c ⊗ d.
Proof.
  assert (Hright : forall x y z, y <= z -> x ⊗ y <= x ⊗ z).
  { intros x y z. destruct (zero_or x) as [->|Hx]; [distribute; auto|].
    apply increasing_le, natural_product_increasing, Hx. }
  intros Hac Hbd. apply le_trans with (a ⊗ d); [|rewrite !(natural_product_comm _ d)]; auto.
Qed.

Lemma natural_product_closed a b c : let bound := omega_power (omega_power c) in
  a < bound -> b < bound -> a ⊗ b < bound.
Proof.
  destruct (sorted_sum_onto a) as (l & _ & ->), (sorted_sum_onto b) as (m & _ & ->). cbv zeta.
  rewrite natural_product_terms, !sorted_sum_lt_power, !Forall_forall.
  intros Hl Hm z (u & Hu & (v & <- & Hv)%in_map_iff)%in_flat_map. auto using natural_sum_closed.
Qed.

Lemma mul_power_le_natural_product a z : a * omega_power z <= a ⊗ omega_power z.
Proof.
  destruct (zero_or a) as [->|Ha]; [rewrite mul_0_left; auto|].
  destruct (zero_or z) as [->|Hz]; [rewrite omega_power_0, mul_1, natural_product_1; auto|].
  rewrite mul_omega_power; auto. eapply le_trans; [apply omega_power_le, add_le_natural_sum|].
  rewrite <- natural_product_powers. auto using natural_product_le, logarithm_le.
Qed.

Lemma mul_le_natural_product a b : a * b <= a ⊗ b.
Proof.
  destruct (sorted_sum_onto b) as (m & Hm & ->). rewrite sorted_sum_descending at 1; auto. clear Hm.
  induction m as [|z m IH]; [cbn [sum_of_powers fold_right]; rewrite mul_0; auto|].
  rewrite sum_cons, sorted_sum_cons, mul_add, natural_product_sum.
  eapply le_trans; [apply add_le_natural_sum|]. auto using natural_sum_le, mul_power_le_natural_product.
Qed.

Lemma natural_product_finite a n : (forall k, times a k ⊕ a = times a (S k)) -> a ⊗ finite n = a * finite n.
Proof.
  intros Hstep. rewrite mul_finite. induction n as [|n IH]; [apply natural_product_0|]. cbn [finite].
  rewrite <- add_1, <- natural_sum_1, natural_product_sum, natural_product_1, IH. apply Hstep.
Qed.

Lemma times_power z n : times (omega_power z) n = sorted_sum (repeat z n).
Proof.
  rewrite sorted_sum_descending.
  - induction n as [|n IH]; auto. cbn [repeat times]. rewrite sum_cons, IH. auto.
  - induction n; constructor; auto. apply Forall_forall. intros y ->%repeat_spec. auto.
Qed.
