(* The order type of a worm is its rank, and Lemma 4.23 holds with one more condition. *)
From Worms Require Export Reflection.
Open Scope ordinal_scope.

Theorem the_order_type : (forall v w, RC (worm_formula w) (Diamond 0 (worm_formula v)) <->
  order_type v < order_type w) /\ forall x, exists w, order_type w = x.
Proof. exact (conj below_iff order_type_surjective). Qed.

(* o is the rank of section 3.4 *)
Theorem order_type_is_rank w : (forall v, below v w -> succ (order_type v) <= order_type w) /\ forall z,
  (forall v, below v w -> succ (order_type v) <= z) -> order_type w <= z.
Proof. split. intros v ?%below_iff. apply succ_le; auto. intros z Z. apply not_lt; intros L.
  destruct (order_type_surjective z) as [v <-]. apply below_iff, Z in L. pose proof (lt_succ (order_type v)).
  order. Qed.

Theorem misprint_4_23 : ~ below_at 1 [] [0] /\ below_at 1 (lift 1 []) (lift 1 [0]).
Proof.
  split. 2: { unfold below_at; simpl. rewrite add_0. apply rc_identity. }
  intros K. apply (below_irrefl [0]). apply (rc_cut _ _ _ K). apply (below_iff [0] [1]).
  rewrite !order_type_single. apply e_at_1_increasing, zero_lt_one.
Qed.

Lemma below_at_iff m k v w : m <= k -> (below_at m (lift k v) (lift k w) <-> order_type v < order_type w).
Proof.
  intros L. split.
  - intros K. apply (e_lt_inverse k). rewrite <- !order_type_lift.
    apply below_iff, (rc_cut _ _ _ K), rc_monotone; auto.
  - intros K. apply (rc_cut _ _ _ (proj1 (all_ordered _ v w (PeanoNat.Nat.lt_succ_diag_r _) k) K)),
      rc_monotone, L.
Qed.

Theorem repaired_4_23 m l w0 v0 : let w := lift m w0 in let v := lift m v0 in
  (below_at m w v <-> below_at m (lift l w) (lift l v)) /\
    (below_at m w v <-> below_at l (lift l w) (lift l v)).
Proof. simpl. rewrite !lift_lift, !below_at_iff; auto. tauto. Qed.

