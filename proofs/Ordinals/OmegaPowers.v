(* Addition and Omega are normal, and 1 + e 1 x meets the recursion that defines the powers of omega. *)
From Worms Require Export Cardinals.
Open Scope ordinal_scope.

Theorem add_normal x : normal_function (add x).
Proof.
  split. apply add_increasing. intros l z [Z L] H. pose proof (H _ Z) as K. rewrite add_0 in K.
  apply difference_exists in K as [k ->].
  apply add_le, not_lt. intros ?%L%H%add_le_inverse. pose proof (lt_succ k). order.
Qed.

Theorem Omega_normal : normal_function Omega.
Proof. apply enumerate_normal. apply aleph_unbounded. apply aleph_closed. Qed.

Theorem Omega_range x : (exists u, x = Omega u) <-> x = 0 \/ omega < x /\ cardinal x.
Proof.
  split. intros [u ->]. apply (enumerate_in aleph_unbounded). apply (enumerate_onto aleph_unbounded).
Qed.

Lemma times_add x n m : times x (n + m) = times x n + times x m.
Proof. induction n; simpl. rewrite add_0_left; auto. rewrite add_assoc; congruence. Qed.

Lemma next_principal x : 0 < x -> principal (supremum (times x)) /\ x < supremum (times x) /\ forall p,
  principal p -> x < p -> supremum (times x) <= p.
Proof.
  intros X. repeat split.
  - intros a b [n A]%supremum_lt [m B]%supremum_lt. pose proof (supremum_ge (times x) (n + m)) as K.
    rewrite times_add in K.
    pose proof (add_lt a _ _ B). pose proof (add_le_left _ _ (times x m) (lt_le _ _ A)). order.
  - pose proof (supremum_ge (times x) 2) as K. simpl in K. rewrite add_0 in K.
    pose proof (add_positive x x X). order.
  - intros p I L. apply least_le. intros n; left. induction n; simpl; auto. order.
Qed.

(* x |-> 1 + e 1 x meets the recursion that defines omega ^ x. *)
Definition omega_power x := 1 + e 1 x.

Lemma omega_power_0 : omega_power 0 = 1.
Proof. unfold omega_power. rewrite e_at_0, add_0; auto. Qed.

Lemma omega_power_is_e x : 0 < x -> omega_power x = e 1 x.
Proof. intros X%(e_positive 1)%ge_1. destruct (e_exponential 1 x zero_lt_one). apply absorb; auto; order. Qed.

Theorem omega_power_normal : normal_function omega_power.
Proof.
  split. intros x y H. apply add_lt, e_lt, H. intros l z L H. pose proof (H _ (proj1 L)) as K.
  rewrite omega_power_0 in K.
  apply difference_exists in K as [k ->]. apply add_le, e_normal; auto. intros y ?%H%add_le_inverse; auto.
Qed.

Theorem omega_power_succ x : omega_power (succ x) = supremum (times (omega_power x)).
Proof.
  pose proof (add_ge_left 1 (e 1 x)) as K. pose proof (add_ge_right 1 (e 1 x)) as K0.
  fold (omega_power x) in K, K0. pose proof zero_lt_one.
  destruct (next_principal (omega_power x)) as (A & B & C). order. apply le_antisymmetric.
  - rewrite omega_power_is_e; auto. destruct (exponential_e (supremum (times (omega_power x)))) as [y E].
    split; auto; order.
    rewrite E. apply e_le, succ_le, (e_lt_inverse 1). order.
  - apply C. rewrite omega_power_is_e; auto using e_principal. apply omega_power_normal; auto.
Qed.

(* Clause (iv) of the paper's Lemma 5.12 fails for the limit omega + omega: a term exceeds the alleged limit.
   *)
Theorem lemma_5_12_iv_fails : let l := omega + omega in
  limit l /\ omega < l /\ e l (succ 1) < e omega (succ (e l 1)).
Proof.
  intros l. pose proof (add_positive omega omega omega_0). pose proof omega_0. repeat split; auto.
  unfold l; order.
  - intros y Y. destruct (lt_or_ge y omega) as [?%succ_le|[d ->]%difference_exists]. unfold l; order.
    apply add_lt_inverse, lt_omega in Y as [n ->]. rewrite <- add_succ. apply add_lt, (finite_omega (S n)).
  - unfold l. rewrite !e_add. apply e_lt. eapply le_lt_trans; [|apply lt_succ].
    apply e_le, succ_le, e_gt; auto using not_exponential_1.
Qed.

Lemma exponential_not_succ m : ~ exponential (succ m).
Proof.
  intros [I N]. pose proof (ge_1 _ (succ_positive m)). assert (L : 1 < succ m) by order.
  pose proof (I _ _ (lt_succ m) L) as K0. rewrite add_1 in K0. order.
Qed.

Lemma succ_tail p r m : 0 < r -> p + r = succ m -> exists s, r = succ s.
Proof.
  intros R%(add_positive p) E. rewrite E in R. apply lt_succ_le, difference_exists in R as [s ->].
  rewrite <- add_succ in E. eauto using add_injective.
Qed.

