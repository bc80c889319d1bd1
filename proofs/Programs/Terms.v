(* The procedure of docs/deciding.md, as total programs on normal forms. They use no axiom and no ordinal.
   The folder Correctness proves them right. *)
From Worms Require Export Definitions.
Local Open Scope nat_scope.
Inductive term := Zero | One | Sum (p r : term) | Exp (a b : term) | Psi (m b : term).
Fixpoint size x := match x with Zero | One => 0 | Sum a b | Exp a b | Psi a b => S (size a + size b) end.
Definition head x := match x with Sum p _ => p | _ => x end.
Definition tail x := match x with Sum _ r => r | _ => Zero end.
Definition make_exp a b := match a, b with Zero, _ => b | Psi _ _, One => a | _, _ => Exp a b end.
Fixpoint difference_with (c : term -> term -> comparison) a b := match c (head a) (head b) with
  | Eq => match b with Sum _ s => difference_with c (tail a) s | _ => Zero end | _ => b end.

(* Step 1 *)
Definition compare_step c x y := match x, y with
  | Sum _ _, _ | _, Sum _ _ => match c (head x) (head y) with Eq => c (tail x) (tail y) | r => r end
  | Zero, Zero => Eq | Zero, _ => Lt | _, Zero => Gt
  | One, One => Eq | One, _ => Lt | _, One => Gt
  | Psi m b, Psi k d => match c m k with Eq => c b d | r => r end
  | Exp a b, Psi _ _ => match c a y with Lt => match c b y with Lt => Lt | _ => Gt end | _ => Gt end
  | Psi _ _, Exp a b => match c a x with Lt => match c b x with Lt => Gt | _ => Lt end | _ => Lt end
  | Exp a b, Exp k d => match c a k with Eq => c b d
      | Lt => c b (make_exp (difference_with c a k) d) | Gt => c (make_exp (difference_with c k a) b) d end
  end.
Fixpoint compare_with_fuel n x y := match n with O => Eq | S n => compare_step (compare_with_fuel n) x y end.
Definition term_compare x y := compare_with_fuel (S (size x + size y)) x y.
Definition term_less x y := match term_compare x y with Lt => true | _ => false end.
Definition is_zero x := match x with Zero => true | _ => false end.
Definition term_difference := difference_with term_compare.
Fixpoint term_add a b := if is_zero b then a else if term_less (head a) (head b) then b else
  match a with Sum p r => Sum p (term_add r b) | _ => Sum a b end.
Definition term_succ a := term_add a One.
Definition term_exp a b := match b with
  Zero => Zero | Exp c d => make_exp (term_add a c) d | Psi _ _ => make_exp (term_add a b) One | _ =>
    make_exp a b end.
Definition term_Omega j := if is_zero j then Zero else Psi j Zero.

(* Step 2 *)
Fixpoint member u xi x := match x with
  | Zero | One => true
  | Sum a b | Exp a b => if member u xi a then member u xi b else false
  | Psi m b => if term_less m u then true else if term_less b xi then if member u xi m then member u xi b else
    false else false end.

(* Step 3. [floor d y] is the greatest z with e d z <= y; it is no longer than y, so the size is fuel enough.
   *)
Fixpoint floor d y := if is_zero d then y else match y with
  | Zero | One => Zero
  | Sum p _ => floor d p
  | Exp a b => if term_less a d then floor (term_difference a d) b else make_exp (term_difference d a) b
  | Psi _ _ => match term_compare d y with Lt => y | Eq => One | Gt => Zero end end.
Fixpoint round_up_with_fuel u xi n x := match n with O => x | S n =>
  if member u xi x then x else match x with
  | Zero | One => x
  | Sum p r => if member u xi p then term_add p (round_up_with_fuel u xi n r) else round_up_with_fuel u xi n p
  | Exp a b => let a' := round_up_with_fuel u xi n a in let w :=
    round_up_with_fuel u xi n (floor (term_difference a a') b) in
      if term_less (term_exp a' w) x then term_exp a' (term_succ w) else term_exp a' w
  | Psi m b => if member u xi m then let b' := round_up_with_fuel u xi n b in if term_less b' xi then Psi m b'
    else term_Omega (term_succ m)
      else term_Omega (round_up_with_fuel u xi n m) end end.
Definition term_round_up u xi x := round_up_with_fuel u xi (S (size x)) x.
Definition term_psi u xi := if is_zero xi then Psi u Zero else Psi u (term_round_up u xi xi).

(* Step 4 *)
Fixpoint term_level x := match x with Zero | One => Zero | Sum p _ => term_level p | Psi m _ => m
  | Exp a b => let j := term_level a in let k := term_level b in if term_less j k then k else j end.
Fixpoint term_pred x := match x with One => Some Zero
  | Sum p r => match term_pred r with Some s => Some (term_add p s) | None => None end | _ => None end.
Definition term_beta u k := match term_pred k with None => term_Omega k
  | Some m => match term_compare m u with Eq => if is_zero u then Zero else One | _ => Psi m One end end.
Definition shift u x := let k := term_level x in if term_less x (Psi k One) then
  term_add (term_beta u k) (term_difference (term_Omega k) x) else Psi k One.
Definition term_pi u x := if term_less x (term_Omega (term_succ u)) then x else term_psi u (shift u x).

(* Step 5 *)
Fixpoint split_worm (w : list term) := match w with [] => None | x :: w => Some match split_worm w with
  | None => (x, [], [])
  | Some (a, v, u) => if term_less x a then (x, [], map (term_add (term_difference x a)) (v ++ Zero :: u))
    else (a, term_difference a x :: v, u) end end.
Fixpoint order_type_with_fuel n w := match n with O => Zero | S n => match split_worm w with None => Zero
  | Some (a, v, u) =>
    term_exp a (term_add (term_succ (order_type_with_fuel n u)) (order_type_with_fuel n v)) end end.
Definition term_order_type w := order_type_with_fuel (S (length w)) w.

(* The table of step 4 read backwards, and the test for the sets U. *)
Definition unshift u b := let j := term_level b in
  let k := if term_less u j then if term_less b (Psi j One) then j else term_succ j else term_succ u in
    term_add (term_Omega k) (term_difference (term_beta u k) b).
Definition is_aleph m b := if is_zero m then false else is_zero b.
Fixpoint is_projected u x y := match y with
  | Zero | One => true
  | Sum a b | Exp a b => if is_projected u x a then is_projected u x b else false
  | Psi m b => if term_less m u then true else
      if (if is_aleph m b then true else term_less (unshift m b) x) then if is_projected u x m then
        is_projected u x b else false else false end.
Definition member_U u x y := if term_less y x then is_projected u x y else false.
Fixpoint entries A := match A with ATop => [] | ANode X Y Z =>
  let m := term_order_type (entries Y) in term_add (term_Omega m) (term_pi m (term_order_type (entries X))) ::
    entries Z end.
Definition decide_autonomous A B := term_compare (term_order_type (entries A)) (term_order_type (entries B)).

(* The way back. Its fuel is not computed: the theorem is that enough of it exists. *)
Fixpoint worm_of y := match y with Zero => [] | One => [Zero] | Psi _ _ => [y] | Exp a b =>
  map (term_add a) (worm_of b)
  | Sum p r => match r with One => [] | Sum One s => worm_of s | _ => worm_of r end ++ Zero :: worm_of p end.
Definition spell_worm (f : term -> autonomous) :=
  fold_right (fun z => ANode (f (term_difference (term_Omega (term_level z)) z)) (f (term_level z))) ATop.
Fixpoint spell n y := match n with O => ATop | S n => match y with
  | Psi m b => ANode (if is_aleph m b then ATop else spell n (unshift m b)) (spell n m) ATop
  | _ => spell_worm (spell n) (worm_of y) end end.
