(* Every definition that Theorems.v names. Numbers are those of D. Fernandez-Duque's "Worms and Spiders".

   Model.v supplies a type [Ordinal] with an order [lt], and hides how it builds them. All that is known
   of them is the theorem [the_ordinals]. Each operation below is built by recursion on that order, and
   a theorem then says that it meets its usual definition, which leaves it no freedom. *)
Require Export List Sorted.
From Worms Require Export Model.
Export ListNotations.

(** * The order *)

Definition le (x y : Ordinal) := lt x y \/ x = y.
Declare Scope ordinal_scope.
Bind Scope ordinal_scope with carrier.
Open Scope ordinal_scope.
Infix "<" := lt : ordinal_scope.
Infix "<=" := le : ordinal_scope.

Definition if_holds {A} (P : Prop) (a b : A) := if excluded_middle_informative P then a else b.

(* The least member of a class that has one. *)
Definition least (P : Ordinal -> Prop) :=
  epsilon (inhabits (some_ordinal model)) (fun x => P x /\ forall y, P y -> x <= y).

(* The function f with f x = step f x, where the step sees f below x only. *)
Definition recursion {A} (default : A) (step : (Ordinal -> A) -> Ordinal -> A) : Ordinal -> A :=
  Fix lt_well_founded (fun _ => A) (fun x earlier => step (fun y =>
    match excluded_middle_informative (y < x) with left below => earlier y below | _ => default end) x).

Definition zero := least (fun _ => True).
Definition succ x := least (fun y => x < y).
Definition one := succ zero.
Notation "0" := zero : ordinal_scope.
Notation "1" := one : ordinal_scope.

Definition supremum (s : nat -> Ordinal) := least (fun z => forall n, s n <= z).
Fixpoint finite (n : nat) := match n with O => 0 | S n => succ (finite n) end.
Definition omega := supremum finite.

(* The members of an unbounded class, in order. *)
Definition enumerate (P : Ordinal -> Prop) :=
  recursion 0 (fun f x => least (fun z => P z /\ forall y, y < x -> f y < z)).

(* 4.11: normal functions. *)
Definition limit l := 0 < l /\ forall y, y < l -> succ y < l.
Definition increasing (f : Ordinal -> Ordinal) := forall x y, x < y -> f x < f y.
Definition continuous (f : Ordinal -> Ordinal) := forall l z, limit l -> (forall y, y < l -> f y <= z) ->
  f l <= z.
Definition normal_function f := increasing f /\ continuous f.
Definition sup_at_limits (f : Ordinal -> Ordinal) := forall l, limit l ->
  (forall y, y < l -> f y <= f l) /\ forall z, (forall y, y < l -> f y <= z) -> f l <= z.

(** * Arithmetic *)

(* 4.7: the sum x + y is the y-th ordinal from x on. *)
Definition add x := enumerate (le x).
Infix "+" := add : ordinal_scope.

(* g applied to a, y times. *)
Definition iterate a (g : Ordinal -> Ordinal) :=
  recursion 0 (fun f y => least (fun z => a <= z /\ forall x, x < y -> g (f x) <= z)).

(* 4.10: the product; and the power. *)
Definition mul x := iterate 0 (fun z => z + x).
Infix "*" := mul : ordinal_scope.

Definition power x y := if_holds (x = 0) (if_holds (y = 0) 1 0) (iterate 1 (fun z => z * x) y).
Infix "^" := power : ordinal_scope.

(* n copies of x. *)
Fixpoint times x (n : nat) := match n with O => 0 | S n => x + times x n end.

(* The quotient and the remainder, for a positive b. *)
Definition div a b := least (fun q => a < b * succ q).
Definition rem a b := least (fun r => a = b * div a b + r).

Definition max a b := if_holds (a <= b) b a.
Definition min a b := if_holds (a <= b) a b.

(* Hessenberg's operations treat Cantor normal forms as polynomials in omega. *)
Definition descending := StronglySorted (fun x y => y <= x).
Definition sum_of_powers := fold_right (fun z rest => omega ^ z + rest) 0.
Definition exponents x := epsilon (inhabits []) (fun l => descending l /\ sum_of_powers l = x).
Fixpoint insert z l :=
  match l with
  | [] => [z]
  | w :: rest => if_holds (w <= z) (z :: l) (w :: insert z rest)
  end.
Definition sorted_sum l := sum_of_powers (fold_right insert [] l).

Definition natural_sum a b := sorted_sum (exponents a ++ exponents b).
Definition natural_product a b :=
  sorted_sum (flat_map (fun u => map (natural_sum u) (exponents b)) (exponents a)).
Infix "⊕" := natural_sum (at level 50, left associativity) : ordinal_scope.
Infix "⊗" := natural_product (at level 40, left associativity) : ordinal_scope.

(* Veblen's function. *)
Definition phi : Ordinal -> Ordinal -> Ordinal :=
  recursion (fun x => x) (fun f a => if_holds (a = 0) (power omega) (enumerate (fun x => forall c, c < a ->
    f c x = x))).

(** * Hyperations *)

(* 5.11: the hyperation of f is the least family of normal functions that iterates f. *)
Definition family (f : Ordinal -> Ordinal) (g : Ordinal -> Ordinal -> Ordinal) :=
  (forall a, normal_function (g a)) /\ (forall x, g 1 x = f x) /\ forall a c x, g (a + c) x = g a (g c x).
Definition hyperation f h := family f h /\ forall g, family f g -> forall a x, h a x <= g a x.

(* One construction of it, where f enumerates the class P. *)
Definition hyperate (P : Ordinal -> Prop) : Ordinal -> Ordinal -> Ordinal :=
  recursion (fun x => x) (fun f a => enumerate (fun x => forall c, c < a -> exists y, P y /\ x = f c y)).

(* 5.11: the hyperexponentials. [e a x] is the paper's e^a(x). *)
Definition principal x := forall a b, a < x -> b < x -> a + b < x.
Definition exponential x := principal x /\ x <> 1.
Definition e := hyperate exponential.

(* 6.12 and section 7: Omega 0 is 0, and Omega u is aleph_u for u > 0. *)
Definition cardinal k := forall j f, j < k -> (forall x, x < k -> f x < j) ->
  ~ (forall x y, x < k -> y < k -> f x = f y -> x = y).
Definition aleph x := x = 0 \/ omega < x /\ cardinal x.
Definition Omega := enumerate aleph.

(* The first fixed point of Omega after 0. It is the paper's Omega^omega 1. *)
Fixpoint tower (n : nat) := match n with O => 1 | S n => Omega (tower n) end.
Definition Lambda := supremum tower.

(** * Worms and spiders *)

(* Section 2: the reflection calculus. [RC f g] says that f proves g. *)
Inductive formula := Top | And (f g : formula) | Diamond (a : Ordinal) (f : formula).
Inductive RC : formula -> formula -> Prop :=
| rc_identity f : RC f f
| rc_top f : RC f Top
| rc_cut f g h : RC f g -> RC g h -> RC f h
| rc_left f g : RC (And f g) f
| rc_right f g : RC (And f g) g
| rc_and f g h : RC f g -> RC f h -> RC f (And g h)
| rc_necessitation a f g : RC f g -> RC (Diamond a f) (Diamond a g)
| rc_transitive a f : RC (Diamond a (Diamond a f)) (Diamond a f)
| rc_monotone a b f : b <= a -> RC (Diamond a f) (Diamond b f)
| rc_pack a b f g : b < a -> RC (And (Diamond a f) (Diamond b g)) (Diamond a (And f (Diamond b g))).

(* 3.1 and 3.3: a worm is the list of its entries, and v is below w if w proves that v is consistent. *)
Definition worm_formula := fold_right Diamond Top.
Definition below_at m v w := RC (worm_formula w) (Diamond m (worm_formula v)).
Definition below v w := RC (worm_formula w) (Diamond 0 (worm_formula v)).

(* 4.20: the paper's arrow, which adds a to every entry. *)
Definition lift a (w : list Ordinal) := map (add a) w.

(* 5.30: the order type of a worm. *)
Inductive has_order_type : list Ordinal -> Ordinal -> Prop :=
| has_order_type_nil : has_order_type [] 0
| has_order_type_step a v u x y : has_order_type v x -> has_order_type u y ->
  has_order_type (lift a (v ++ 0 :: u)) (e a (y + 1 + x)).
Definition order_type w := least (has_order_type w).

(* 7.6, 7.8, 7.10 and 7.13: the entry (l, m) of a spider is the paper's l over m. *)
Definition flat (p : Ordinal * Ordinal) := Omega (snd p) + fst p.
Definition spider (W : list (Ordinal * Ordinal)) := forall p, In p W -> flat p < Omega (succ (snd p)).
Definition spider_below V X := below (map flat V) (map flat X).
Definition spider_order_type W := order_type (map flat W).
Definition within (W : list (Ordinal * Ordinal)) (Q : Ordinal -> Prop) := forall p, In p W -> Q (fst p) /\
  Q (snd p).

(** * Collapsing functions

    Each comes twice: as printed, in a condition [meets_...] on any sets and any function; and as the
    one solution of that condition. *)

Definition least_set (is_closed : (Ordinal -> Prop) -> Prop) (S : Ordinal -> Prop) :=
  is_closed S /\ forall Q, is_closed Q -> forall x, S x -> Q x.
Definition least_outside (S : Ordinal -> Prop) y := ~ S y /\ forall z, z < y -> S z.

(* 7.3, with its two misprints mended: the sets C and the function psi. *)
Definition meets_7_3 (S : Ordinal -> Ordinal -> Ordinal -> Prop) (f : Ordinal -> Ordinal -> Ordinal) :=
  forall u xi,
  least_set (fun Q =>
    (forall x, x < succ 1 + Omega u -> Q x) /\
    (forall a b c, Q a -> Q b -> Q c -> Q (e a (b + c))) /\
    (forall m b, Q m -> Q b -> b < xi -> Q (f m b))) (S u xi) /\
  least_outside (S u xi) (f u xi).

Inductive C_with (f : Ordinal -> Ordinal -> Ordinal) (u xi : Ordinal) : Ordinal -> Prop :=
| C_base x : x < succ 1 + Omega u -> C_with f u xi x
| C_hyper a b c : C_with f u xi a -> C_with f u xi b -> C_with f u xi c -> C_with f u xi (e a (b + c))
| C_collapse m b : C_with f u xi m -> C_with f u xi b -> b < xi -> C_with f u xi (f m b).
Definition psi u xi :=
  recursion (fun _ => 0) (fun f xi u => least (fun x => ~ C_with (fun m b => f b m) u xi x)) xi u.
Definition C := C_with psi.

(* 7.14: the sets U and the projection pi. The solution takes spiders by their order types. *)
Definition meets_7_14 (S : list (Ordinal * Ordinal) -> list (Ordinal * Ordinal) -> Ordinal -> Prop) p :=
  forall Y X, spider Y -> spider X ->
  least_set (fun Q => forall M V, spider M -> spider V ->
    within M (fun c => c < Omega (spider_order_type Y) \/ Q c) ->
    within V (fun c => c < Omega (spider_order_type Y) \/ Q c) ->
    spider_below V X -> Q (p M V)) (S Y X) /\
  (spider_below X [(0, succ (spider_order_type Y))] -> p Y X = spider_order_type X) /\
  (~ spider_below X [(0, succ (spider_order_type Y))] -> least_outside (S Y X) (p Y X)).

Inductive U_with (f : Ordinal -> Ordinal -> Ordinal) (u x : Ordinal) : Ordinal -> Prop :=
| U_intro M V : spider M -> spider V ->
    (forall p c, In p (M ++ V) -> c = fst p \/ c = snd p -> Omega u <= c -> U_with f u x c) ->
    spider_order_type V < x -> U_with f u x (f (spider_order_type M) (spider_order_type V)).
Definition pi u x := recursion (fun _ => 0) (fun f x u =>
  if_holds (x < Omega (succ u)) x (least (fun y => ~ U_with (fun m v => f v m) u x y))) x u.
Definition U := U_with pi.

(* 7.28 and 7.29: autonomous spiders. [ANode X Y Z] is the entry X over Y, followed by Z. *)
Inductive autonomous := ATop | ANode (X Y Z : autonomous).
Fixpoint as_spider (A : autonomous) : list (Ordinal * Ordinal) :=
  match A with
  | ATop => []
  | ANode X Y Z => (pi (spider_order_type (as_spider Y)) (spider_order_type (as_spider X)),
    spider_order_type (as_spider Y)) :: as_spider Z
  end.

(* Buchholz's function, as D. Maksudov extended it to any subscript. His Omega_u is 1 + Omega u. *)
Definition meets_buchholz (S : Ordinal -> Ordinal -> Ordinal -> Prop) (f : Ordinal -> Ordinal -> Ordinal) :=
  forall u A,
  least_set (fun Q =>
    (forall x, x < 1 + Omega u -> Q x) /\
    (forall x y, Q x -> Q y -> Q (x + y)) /\
    (forall m b, Q m -> Q b -> b < A -> Q (f m b))) (S u A) /\
  least_outside (S u A) (f u A).

Inductive buchholz_set_with (f : Ordinal -> Ordinal -> Ordinal) (u A : Ordinal) : Ordinal -> Prop :=
| buchholz_set_base x : x < 1 + Omega u -> buchholz_set_with f u A x
| buchholz_set_add x y : buchholz_set_with f u A x -> buchholz_set_with f u A y ->
  buchholz_set_with f u A (x + y)
| buchholz_set_collapse m b : buchholz_set_with f u A m -> buchholz_set_with f u A b -> b < A ->
  buchholz_set_with f u A (f m b).
Definition buchholz u A :=
  recursion (fun _ => 0) (fun f A u => least (fun x => ~ buchholz_set_with (fun m b => f b m) u A x)) A u.
Notation buchholz_set := (buchholz_set_with buchholz).

(* Madore's function. *)
Definition meets_madore (S : Ordinal -> Ordinal -> Prop) (f : Ordinal -> Ordinal) := forall a,
  least_set (fun Q =>
    Q 0 /\ Q 1 /\ Q omega /\ Q (Omega 1) /\
    (forall x y, Q x -> Q y -> Q (x + y) /\ Q (x * y) /\ Q (x ^ y)) /\
    (forall b, Q b -> b < a -> Q (f b))) (S a) /\
  least_outside (S a) (f a).

Inductive madore_set_with (f : Ordinal -> Ordinal) (a : Ordinal) : Ordinal -> Prop :=
| madore_set_0 : madore_set_with f a 0
| madore_set_1 : madore_set_with f a 1
| madore_set_omega : madore_set_with f a omega
| madore_set_Omega : madore_set_with f a (Omega 1)
| madore_set_add x y : madore_set_with f a x -> madore_set_with f a y -> madore_set_with f a (x + y)
| madore_set_mul x y : madore_set_with f a x -> madore_set_with f a y -> madore_set_with f a (x * y)
| madore_set_power x y : madore_set_with f a x -> madore_set_with f a y -> madore_set_with f a (x ^ y)
| madore_set_psi b : madore_set_with f a b -> b < a -> madore_set_with f a (f b).
Definition madore := recursion 0 (fun f a => least (fun x => ~ madore_set_with f a x)).
Notation madore_set := (madore_set_with madore).

(** * Expressions *)

(* What a user may write. There is no condition of normality. *)
Inductive expr :=
| EZero | EOne | EAdd (a b : expr) | EMul (a b : expr) | EPower (a b : expr)
| EPhi (a b : expr) | EExp (a b : expr) | EOmega (a : expr)
| EPsi (u x : expr) | EPi (u x : expr) | EWorm (w : list expr)
| EBuchholz (u x : expr) | EMadore (x : expr).

Fixpoint value x :=
  match x with
  | EZero => 0
  | EOne => 1
  | EAdd a b => value a + value b
  | EMul a b => value a * value b
  | EPower a b => value a ^ value b
  | EPhi a b => phi (value a) (value b)
  | EExp a b => e (value a) (value b)
  | EOmega a => Omega (value a)
  | EPsi u x => psi (value u) (value x)
  | EPi u x => pi (value u) (value x)
  | EWorm w => order_type (map value w)
  | EBuchholz u x => buchholz (value u) (value x)
  | EMadore x => madore (value x)
  end.

(* An expression in 0, 1, +, e and psi alone. *)
Fixpoint plain x :=
  match x with
  | EZero | EOne => True
  | EAdd a b | EExp a b | EPsi a b => plain a /\ plain b
  | _ => False
  end.
