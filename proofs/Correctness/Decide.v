(* Each program is right about every expression. *)
Require ConstructiveEpsilon.
From Worms Require Export Evaluate Spelling Conjecture.
Open Scope ordinal_scope.

Theorem denotes_normalize : forall x, denotes (normalize x) (value x).
Proof.
  fix IH 1. intros [| |a b|a b|a b|a b|a b|a|a b|a b|w|a b|a]; cbn [normalize value];
    [apply denotes_zero|apply denotes_one|apply denotes_add|apply denotes_mul|apply denotes_power
      |apply denotes_phi|apply denotes_exp|apply denotes_Omega
    |apply denotes_psi|apply denotes_pi|apply denotes_order_type|apply denotes_buchholz|apply denotes_madore];
      try apply IH.
  induction w as [|x w IHw]; constructor; [apply IH|exact IHw].
Qed.

(* The decision procedure is right about all expressions. *)
Theorem decide_correct x y :
  CompareSpec (value x = value y) (value x < value y) (value y < value x) (decide x y).
Proof.
  unfold decide. rewrite (term_compare_correct _ _ _ _ (denotes_normalize x) (denotes_normalize y)).
  apply compare_spec.
Qed.

Theorem normalize_canonical x y : normalize x = normalize y <-> value x = value y.
Proof.
  split; intros Heq; [|apply (denotes_unique _ _ (value y)); [rewrite <- Heq|]; apply denotes_normalize].
  pose proof (decide_correct x y) as Hspec. unfold decide in Hspec.
  rewrite Heq, (term_compare_correct _ _ _ _ (denotes_normalize y) (denotes_normalize y)), compare_eq in
    Hspec. inversion Hspec; auto.
Qed.

Theorem is_buchholz_normal_correct u A : is_buchholz_normal (normalize u) (normalize A) = true <->
  buchholz_set (value u) (value A) (value A).
Proof. apply is_buchholz_normal_spec; apply denotes_normalize. Qed.

Theorem member_correct u xi x : member (normalize u) (normalize xi) (normalize x) = true <->
  C (value u) (value xi) (value x).
Proof.
  rewrite C_is_closure.
  destruct (member_spec (denotes_normalize u) (denotes_normalize xi) (denotes_normalize x));
    intuition discriminate.
Qed.

Theorem member_U_correct u x y : member_U (normalize u) (normalize x) (normalize y) = true <->
  U (value u) (value x) (value y).
Proof.
  destruct (member_U_spec (denotes_normalize u) (denotes_normalize x) (denotes_normalize y));
    intuition discriminate.
Qed.

Lemma denotes_plain t v : denotes t v -> exists y, plain y /\ value y = v.
Proof.
  induction 1 as [| |? ? ? ? _ (a & ? & <-) _ (b & ? & <-)|? ? ? ? _ (a & ? & <-) _ (b & ? & <-)
    |? ? ? ? _ (a & ? & <-) _ (b & ? & <-)];
    [exists EZero|exists EOne|exists (EAdd a b)|exists (EExp a b)|exists (EPsi a b)]; simpl; auto.
Qed.

Theorem plain_suffices x : exists y, plain y /\ value y = value x.
Proof. apply (denotes_plain _ _ (denotes_normalize x)). Qed.

Theorem round_up_correct u xi x : 0 < value xi -> exists y,
  term_round_up (normalize u) (normalize xi) (normalize x) = normalize y /\
  C (value u) (value xi) (value y) /\ value x <= value y /\
  forall z, C (value u) (value xi) z -> value x <= z -> value y <= z.
Proof.
  rewrite C_is_closure. intros Hpos.
  pose proof (denotes_round_up _ _ _ _ _ _ (denotes_normalize u) (denotes_normalize xi) Hpos
    (denotes_normalize x)) as Hup.
  destruct (denotes_plain _ _ Hup) as (y & _ & Heq),
    (round_up_closure (value u) _ _ Hpos (denotes_Lambda _ _ (denotes_normalize x))).
  exists y. rewrite Heq. repeat split; auto using round_up_le.
  apply (denotes_unique _ _ _ Hup). rewrite <- Heq. apply denotes_normalize.
Qed.

Theorem spell_correct x : exists n, forall k, (n <= k)%nat ->
  spider_order_type (as_spider (spell k (normalize x))) = value x.
Proof. apply spell_eventually, denotes_normalize. Qed.

Theorem expressions_reach y : C 0 Lambda y <-> exists x, value x = y.
Proof.
  rewrite C_is_closure.
  split; [|intros [x <-]; apply (denotes_closure _ _ (denotes_normalize x))].
  induction 1 as [| |x X|a b _ [A <-] _ [B <-]|a b _ [A <-] _ [B <-]|a b y _ [A <-] _ [B <-] [_ ->]].
  exists EZero; auto. exists EOne; auto. rewrite Omega_0 in X. destruct (not_lt_0 _ X).
  exists (EAdd A B); auto. exists (EExp A B); auto. exists (EPsi A B); auto.
Qed.

Theorem decide_autonomous_below A B : decide_autonomous A B = Lt <-> spider_below (as_spider A) (as_spider B).
Proof.
  unfold decide_autonomous, spider_below.
  rewrite below_iff,
    (term_compare_correct _ _ _ _ (denotes_order_type _ _ (denotes_entries A))
    (denotes_order_type _ _ (denotes_entries B))).
  destruct (compare_spec (order_type (map flat (as_spider A))) (order_type (map flat (as_spider B)))); split;
    auto; try discriminate; intros; order.
Qed.

Theorem decide_autonomous_correct A B :
  CompareSpec (spider_order_type (as_spider A) = spider_order_type (as_spider B))
  (spider_order_type (as_spider A) < spider_order_type (as_spider B)) (spider_order_type (as_spider B) <
  spider_order_type (as_spider A)) (decide_autonomous A B).
Proof.
  unfold decide_autonomous.
  rewrite (term_compare_correct _ _ _ _ (denotes_order_type _ _ (denotes_entries A))
    (denotes_order_type _ _ (denotes_entries B))). apply compare_spec.
Qed.

(* The fuel for spelling is found by trying each amount in turn; [spell_correct] makes the search end. *)
Definition spells x n := term_compare (term_order_type (entries (spell n (normalize x)))) (normalize x) = Eq.

Lemma spells_iff x n : spells x n <-> spider_order_type (as_spider (spell n (normalize x))) = value x.
Proof.
  unfold spells, spider_order_type.
  rewrite (term_compare_correct _ _ _ _ (denotes_order_type _ _ (denotes_entries _)) (denotes_normalize x)).
  destruct (compare_spec (order_type (map flat (as_spider (spell n (normalize x))))) (value x)); split; auto;
    try discriminate; intros; order.
Qed.

Definition spells_decidable x n : {spells x n} + {~ spells x n}.
Proof. unfold spells. destruct term_compare; [left|right|right]; congruence. Defined.

Lemma fuel_exists x : exists n, spells x n.
Proof. destruct (spell_correct x) as [n Henough]. exists n. apply spells_iff; auto. Qed.

Definition fuel x :=
  ConstructiveEpsilon.constructive_indefinite_ground_description_nat _ (spells_decidable x) (fuel_exists x).
Definition spelling x := spell (proj1_sig (fuel x)) (normalize x).

Theorem spelling_correct x : spider_order_type (as_spider (spelling x)) = value x.
Proof. apply spells_iff, proj2_sig. Qed.

