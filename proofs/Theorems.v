(* What is proved. Each theorem stands in a sentence and then in Coq, in the words of Definitions.v.
   A reader who trusts Coq needs only these two files. The proofs are in the folders, and are required
   here without being imported, so that a statement cannot use one of their names unseen. *)
From Worms Require Import Definitions Terms Expressions.
From Worms Require Textbook Lambda Rank Conjecture Uniqueness SameLimit Decide Examples NormalForm.
Open Scope ordinal_scope.

(** * The paper's conjecture *)

(* Conjecture 7.27. Whatever meets Definitions 7.3 and 7.14, psi_0 of Omega^omega 1 is the projection of
   the spider with the one entry 0 over Omega^omega 1. *)
Theorem conjecture h C' psi' U' p : hyperation Omega h -> meets_7_3 C' psi' -> meets_7_14 U' p ->
  psi' 0 (h omega 1) = p [] [(0, h omega 1)].
Proof. exact (Conjecture.conjecture h C' psi' U' p). Qed.

(* Its three hypotheses can be met. Omega has a hyperation, *)
Theorem hyperation_exists : hyperation Omega (hyperate aleph).
Proof. exact Lambda.hyperation_exists. Qed.

(* psi and its sets meet Definition 7.3, *)
Theorem psi_meets_7_3 : meets_7_3 C psi.
Proof. exact Conjecture.psi_meets_7_3. Qed.

(* and pi and its sets meet Definition 7.14. *)
Theorem pi_meets_7_14 : meets_7_14 (fun Y X => U (spider_order_type Y) (spider_order_type X)) (fun Y X =>
  pi (spider_order_type Y) (spider_order_type X)).
Proof. exact Conjecture.pi_meets_7_14. Qed.

(* So the conjecture holds of these, with no hypothesis. *)
Theorem conjecture_closed : let bound := hyperate aleph omega 1 in
  psi 0 bound = pi (spider_order_type []) (spider_order_type [(0, bound)]).
Proof. exact Conjecture.conjecture_closed. Qed.

(* It is not true for a trivial reason: the value is countable and above psi_0(Omega), and the projection
   is in the case of Definition 7.14 that collapses. *)
Theorem not_degenerate : psi 0 (Omega 1) < psi 0 Lambda /\ psi 0 Lambda < Omega 1 /\
  ~ spider_below [(0, Lambda)] [(0, succ (spider_order_type []))].
Proof. exact Examples.not_degenerate. Qed.

(* No other function meets Definition 7.3, *)
Theorem only_psi_meets_7_3 C' psi' : meets_7_3 C' psi' -> forall xi u, psi' u xi = psi u xi.
Proof. exact (Conjecture.only_psi_meets_7_3 C' psi'). Qed.

(* nor do other sets; *)
Theorem only_C_meets_7_3 C' psi' : meets_7_3 C' psi' -> forall u xi x, C' u xi x <-> C u xi x.
Proof. exact (Conjecture.only_C_meets_7_3 C' psi'). Qed.

(* and no other function on spiders meets Definition 7.14. *)
Theorem only_pi_meets_7_14 U' p : meets_7_14 U' p -> forall Y X, spider Y -> spider X ->
  p Y X = pi (spider_order_type Y) (spider_order_type X).
Proof. exact (Conjecture.only_pi_meets_7_14 U' p). Qed.

(* Lambda is Omega^omega 1. *)
Theorem Lambda_is_hyperation h : hyperation Omega h -> h omega 1 = Lambda.
Proof. exact (Lambda.Lambda_is_hyperation h). Qed.

(* Theorem 7.30, with its converse. The members of U at Lambda are those of C, and are exactly the order
   types of autonomous spiders. *)
Theorem autonomous_spiders y : (U 0 Lambda y <-> C 0 Lambda y) /\ (C 0 Lambda y <-> exists A,
  spider_order_type (as_spider A) = y).
Proof. exact (Conjecture.autonomous_spiders y). Qed.

(* An autonomous spider denotes a spider. *)
Theorem autonomous_is_spider A : spider (as_spider A).
Proof. exact (Conjecture.autonomous_is_spider A). Qed.

(** * Worms *)

(* Theorem 5.30. One worm is below another exactly if its order type is less, and every ordinal is the
   order type of a worm. *)
Theorem the_order_type : (forall v w, RC (worm_formula w) (Diamond 0 (worm_formula v)) <->
  order_type v < order_type w) /\ forall x, exists w, order_type w = x.
Proof. exact Rank.the_order_type. Qed.

(* So the order type of a worm is its rank in that order. *)
Theorem order_type_is_rank w : (forall v, below v w -> succ (order_type v) <= order_type w) /\ forall z,
  (forall v, below v w -> succ (order_type v) <= z) -> order_type w <= z.
Proof. exact (Rank.order_type_is_rank w). Qed.

(** * The programs

    These theorems say all that there is to pose proof of the programs, so their text need not be read. *)

(* [decide] compares any two expressions rightly. *)
Theorem decide_correct x y :
  CompareSpec (value x = value y) (value x < value y) (value y < value x) (decide x y).
Proof. exact (Decide.decide_correct x y). Qed.

(* Two expressions have the same normal form exactly if they have the same value. *)
Theorem normalize_canonical x y : normalize x = normalize y <-> value x = value y.
Proof. exact (Decide.normalize_canonical x y). Qed.

(* The values of expressions are the members of C at Lambda, *)
Theorem expressions_reach y : C 0 Lambda y <-> exists x, value x = y.
Proof. exact (Decide.expressions_reach y). Qed.

(* and 0, 1, +, e and psi suffice to write them. *)
Theorem plain_suffices x : exists y, plain y /\ value y = value x.
Proof. exact (Decide.plain_suffices x). Qed.

(* The test for the sets C is exact, *)
Theorem member_correct u xi x : member (normalize u) (normalize xi) (normalize x) = true <->
  C (value u) (value xi) (value x).
Proof. exact (Decide.member_correct u xi x). Qed.

(* and so is the test for the sets U. *)
Theorem member_U_correct u x y : member_U (normalize u) (normalize x) (normalize y) = true <->
  U (value u) (value x) (value y).
Proof. exact (Decide.member_U_correct u x y). Qed.

(* Rounding gives the least member of a set C from a given ordinal on. *)
Theorem round_up_correct u xi x : 0 < value xi -> exists y,
  term_round_up (normalize u) (normalize xi) (normalize x) = normalize y /\
  C (value u) (value xi) (value y) /\ value x <= value y /\
  forall z, C (value u) (value xi) z -> value x <= z -> value y <= z.
Proof. exact (Decide.round_up_correct u xi x). Qed.

(* Every expression is spelt as an autonomous spider of the same value. *)
Theorem spelling_correct x : spider_order_type (as_spider (Decide.spelling x)) = value x.
Proof. exact (Decide.spelling_correct x). Qed.

(* That spelling searches for enough fuel, and any greater amount would do. *)
Theorem spell_correct x : exists n, forall k, (n <= k)%nat ->
  spider_order_type (as_spider (spell k (normalize x))) = value x.
Proof. exact (Decide.spell_correct x). Qed.

(* Autonomous spiders are compared rightly by their order types, *)
Theorem decide_autonomous_correct A B :
  CompareSpec (spider_order_type (as_spider A) = spider_order_type (as_spider B))
  (spider_order_type (as_spider A) < spider_order_type (as_spider B)) (spider_order_type (as_spider B) <
  spider_order_type (as_spider A)) (decide_autonomous A B).
Proof. exact (Decide.decide_autonomous_correct A B). Qed.

(* and so by what RC proves. *)
Theorem decide_autonomous_below A B : decide_autonomous A B = Lt <-> spider_below (as_spider A) (as_spider B).
Proof. exact (Decide.decide_autonomous_below A B). Qed.

(* The test of whether an argument of Buchholz's function is normal is exact. *)
Theorem is_buchholz_normal_correct u A : is_buchholz_normal (normalize u) (normalize A) = true <->
  buchholz_set (value u) (value A) (value A).
Proof. exact (Decide.is_buchholz_normal_correct u A). Qed.

(** * Buchholz's and Madore's functions *)

(* 1 + Omega u is Buchholz's Omega_u. *)
Theorem buchholz_cardinals : 1 + Omega 0 = 1 /\ forall u, 0 < u -> 1 + Omega u = Omega u.
Proof. exact Uniqueness.buchholz_cardinals. Qed.

(* One function meets Buchholz's definition, *)
Theorem buchholz_meets_definition : meets_buchholz buchholz_set buchholz.
Proof. exact Uniqueness.buchholz_meets_definition. Qed.

(* and no other. *)
Theorem only_buchholz_meets_definition S f : meets_buchholz S f -> forall A u, f u A = buchholz u A.
Proof. exact (Uniqueness.only_buchholz_meets_definition S f). Qed.

(* One function meets Madore's definition, *)
Theorem madore_meets_definition : meets_madore madore_set madore.
Proof. exact Uniqueness.madore_meets_definition. Qed.

(* and no other. *)
Theorem only_madore_meets_definition S f : meets_madore S f -> forall a, f a = madore a.
Proof. exact (Uniqueness.only_madore_meets_definition S f). Qed.

(* Madore's function is Buchholz's at Omega * (1 + a), until it becomes constant. *)
Theorem madore_is_buchholz a : let eps := phi 1 (Omega 1 + 1) in
  (a <= eps -> madore a = buchholz 0 (Omega 1 * (1 + a))) /\ (eps <= a -> madore a = madore eps).
Proof. exact (Uniqueness.madore_is_buchholz a). Qed.

(* Buchholz's system and the paper's have the same limit. *)
Theorem same_limit u : u < Lambda -> buchholz u Lambda = psi u Lambda.
Proof. exact (SameLimit.same_limit u). Qed.

(** * The operations are the textbook ones *)

(* The ordinals are well ordered, and satisfy infinity, replacement and Hartogs' theorem. *)
Theorem the_ordinals :
  well_founded lt /\ (forall x y z, x < y -> y < z -> x < z) /\ (forall x y, x < y \/ x = y \/ y < x) /\
  (forall f : nat -> Ordinal, exists b, forall n, f n < b) /\
  (forall x (f : Ordinal -> Ordinal), exists b, forall y, y < x -> f y < b) /\
  forall x, exists h, forall f : Ordinal -> Ordinal, ~ (forall z, z < h -> exists y, y < x /\ f y = z).
Proof. exact Textbook.the_ordinals. Qed.

(* 0, the successor, 1 and omega are what they should be, *)
Theorem the_order : (forall x, 0 <= x) /\ (forall x y, succ x <= y <-> x < y) /\ 1 = succ 0 /\
  forall x, x < omega <-> exists n, x = finite n.
Proof. exact Textbook.the_order. Qed.

(* and so is the supremum of a sequence. *)
Theorem supremum_is_sup s : (forall n, s n <= supremum s) /\ forall z, (forall n, s n <= z) ->
  supremum s <= z.
Proof. exact (Textbook.supremum_is_sup s). Qed.

(* Definition 4.7. *)
Theorem the_sum x : x + 0 = x /\ (forall y, x + succ y = succ (x + y)) /\ normal_function (add x).
Proof. exact (Textbook.the_sum x). Qed.

(* Definition 4.10. *)
Theorem the_product x : x * 0 = 0 /\ (forall y, x * succ y = x * y + x) /\ sup_at_limits (mul x).
Proof. exact (Textbook.the_product x). Qed.

(* The power meets its recursion. *)
Theorem the_power x : x ^ 0 = 1 /\ (forall y, x ^ succ y = x ^ y * x) /\
  (0 < x -> sup_at_limits (power x)) /\ forall y, 0 < y -> 0 ^ y = 0.
Proof. exact (Textbook.the_power x). Qed.

(* Each ordinal has one Cantor normal form, which is what Hessenberg's operations work on. The laws of these,
   of division and of the rest are the rows of worm-laws/src/table.txt, which Laws/Table.v proves. *)
Theorem the_normal_form x l : descending l /\ sum_of_powers l = x <-> l = exponents x.
Proof. exact (NormalForm.the_normal_form x l). Qed.

(* Each of Veblen's functions after the first enumerates the common fixed points of those before. *)
Theorem the_veblen_functions : (forall b, phi 0 b = omega ^ b) /\ (forall a, normal_function (phi a)) /\
  forall a x, 0 < a -> (exists b, x = phi a b) <-> forall c, c < a -> phi c x = x.
Proof. exact Textbook.the_veblen_functions. Qed.

(* Definition 5.11. 1 + e 1 x is omega^x, and e is the least family of normal functions that iterates e 1. *)
Theorem the_hyperexponentials :
  (let w x := 1 + e 1 x in w 0 = 1 /\ (forall x, w (succ x) = supremum (times (w x))) /\ normal_function w) /\
  (forall a, normal_function (e a)) /\ (forall a c x, e (a + c) x = e a (e c x)) /\
  forall g, (forall a, normal_function (g a)) -> (forall x, g 1 x = e 1 x) ->
    (forall a c x, g (a + c) x = g a (g c x)) -> forall a x, e a x <= g a x.
Proof. exact Textbook.the_hyperexponentials. Qed.

(* Veblen's functions are hyperexponentials. *)
Theorem veblen_and_e a b : 0 < a -> e (omega ^ a) (1 + b) = phi a b.
Proof. exact (Textbook.veblen_and_e a b). Qed.

(* Omega enumerates 0 and the uncountable cardinals, *)
Theorem the_alephs : normal_function Omega /\ forall x, (exists u, x = Omega u) <-> x = 0 \/ omega < x /\
  cardinal x.
Proof. exact Textbook.the_alephs. Qed.

(* and Lambda is its first positive fixed point. *)
Theorem the_bound : 0 < Lambda /\ Omega Lambda = Lambda /\ forall u, 0 < u -> u < Lambda -> u < Omega u.
Proof. exact Textbook.the_bound. Qed.

(** * Misprints in the paper *)

(* Lemma 4.23 fails as printed, *)
Theorem misprint_4_23 : ~ below_at 1 [] [0] /\ below_at 1 (lift 1 []) (lift 1 [0]).
Proof. exact Rank.misprint_4_23. Qed.

(* and holds if no entry of either worm is below m. *)
Theorem repaired_4_23 m l w0 v0 : let w := lift m w0 in let v := lift m v0 in
  (below_at m w v <-> below_at m (lift l w) (lift l v)) /\
    (below_at m w v <-> below_at l (lift l w) (lift l v)).
Proof. exact (Rank.repaired_4_23 m l w0 v0). Qed.

(* Lemma 5.12(iv) fails for the limit omega + omega: its terms exceed their alleged limit. *)
Theorem misprint_5_12 : let l := omega + omega in limit l /\ forall xi, omega <= xi ->
  e l (succ 1) < e xi (succ (e l 1)).
Proof. exact Textbook.misprint_5_12. Qed.

(* Theorem 7.30 has Omega^omega 0 for its bound, which is 0. *)
Theorem misprint_7_30 h : hyperation Omega h -> h omega 0 = 0.
Proof. exact (Lambda.misprint_7_30 h). Qed.

