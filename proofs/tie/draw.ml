(* Random expressions. The proved programs count in unary, so coefficients are kept small. *)
open Proved
open Notation

let two : expr = natural 2
let aleph_1 : expr = EOmega EOne
let top (level : expr) : expr = EOmega (successor level)

let rec nodes : term -> int = function
  | Zero | One -> 1
  | Sum (a, b) | Exp (a, b) | Psi (a, b) -> 1 + nodes a + nodes b

let rec finite_part : term -> int = function
  | One -> 1
  | Sum (first, rest) -> finite_part first + finite_part rest
  | Zero | Exp _ | Psi _ -> 0

let power (a : expr) (b : expr) : expr =
  if finite_part (normalize b) > 2 || nodes (normalize a) > 30 then EAdd (a, b) else EPower (a, b)

let times (a : expr) (b : expr) : expr =
  if nodes (normalize a) * nodes (normalize b) > 900 then EAdd (a, b) else EMul (a, b)

(* The library refuses Madore's function where it has become constant. *)
let madore (a : expr) : expr =
  if term_compare (normalize a) term_epsilon_after_Omega = Gt then EBuchholz (EZero, a) else EMadore a

let level () : expr =
  Dice.pick
    [ EZero; EZero; EZero; EOne; EOne; two; natural 3; omega; successor omega; aleph_1; successor aleph_1 ]

let leaf () : expr =
  Dice.pick
    [ EZero; EOne; EOne; two; natural 7; omega; aleph_1; aleph_1; top EOne; top two; EOmega omega; top omega ]

(* A deep operand and a shallower one, in either order. *)
let operands (draw : int -> expr) (depth : int) : expr * expr =
  let shallow : expr = draw (Dice.below depth) in
  let deep : expr = draw (depth - 1) in
  if Dice.one_in 3 then (deep, shallow) else (shallow, deep)

let worm (a : expr) (b : expr) : expr =
  let length : int = 1 + Dice.below 4 in
  EWorm (List.init length (fun _ -> if Dice.one_in 4 then level () else Dice.pick [ a; b; EZero ]))

(* In the paper's functions alone. *)
let rec collapse (depth : int) : expr =
  if depth = 0 then leaf ()
  else
    let a, b = operands collapse depth in
    match Dice.below 14 with
    | 0 | 1 | 2 -> EAdd (b, a)
    | 3 | 4 -> EExp (a, b)
    | 5 -> EOmega b
    | 6 | 7 | 8 -> EPsi (level (), b)
    | 9 -> EPsi (a, b)
    | 10 | 11 -> EPi (level (), b)
    | 12 -> EPi (a, b)
    | _ -> worm a b

let rec any (depth : int) : expr =
  if depth = 0 then leaf ()
  else
    let a, b = operands any depth in
    match Dice.below 20 with
    | 0 | 1 -> EAdd (b, a)
    | 2 | 3 | 4 -> times a b
    | 5 | 6 | 7 -> power a b
    | 8 | 9 -> EPhi (a, b)
    | 10 -> EExp (a, b)
    | 11 -> EOmega b
    | 12 -> EPsi (level (), b)
    | 13 -> EPi (level (), b)
    | 14 -> worm a b
    | 15 -> EBuchholz (a, b)
    | 16 -> madore b
    | _ -> EBuchholz (level (), b)

let rec madore_argument (depth : int) : expr =
  if depth = 0 then
    Dice.pick [ EZero; EOne; two; omega; aleph_1; aleph_1; EPhi (two, EZero); EPsi (EZero, EZero) ]
  else
    let a, b = operands madore_argument depth in
    match Dice.below 7 with
    | 0 -> EAdd (b, a)
    | 1 -> times a b
    | 2 -> power a b
    | 3 -> power aleph_1 b
    | 4 -> times aleph_1 b
    | 5 -> madore b
    | _ -> EAdd (a, madore b)

(* At or next to the edge of normality: the value for the digits so far and one more unit. *)
let edge (so_far : expr) (level : expr) : expr =
  let base : expr = top level in
  let powers : expr list = List.map (power base) [ two; base; successor base ] in
  let step : expr = Dice.pick ([ EZero; EOne; base; top (successor level); EOmega omega ] @ powers) in
  let subscript : expr = Dice.pick [ level; level; level; EZero; successor level ] in
  let value : expr = EBuchholz (subscript, EAdd (so_far, step)) in
  let next : expr = successor value in
  Dice.pick [ value; value; next; EPower (omega, next); EPhi (EOne, next); EMul (value, two) ]

(* An argument of Buchholz's function, with up to two digits on each of the levels. *)
let rec buchholz_argument ~(nested : bool) (levels : expr list) : expr =
  let add_digit (so_far : expr) (level : expr) : expr =
    let part () : expr =
      match Dice.below 8 with
      | 0 | 1 -> EOne
      | 2 -> Dice.pick [ two; omega; EOmega level ]
      | 3 -> any (Dice.below 3)
      | 4 when not nested -> EBuchholz (level, buchholz_argument ~nested:true [ successor level; level ])
      | _ -> edge so_far level
    in
    let exponent : expr =
      match Dice.below 8 with
      | 0 -> EZero
      | 1 | 2 -> top level
      | 3 -> successor (top level)
      | 4 -> EOne
      | _ -> part ()
    in
    let digit : expr = times (power (top level) exponent) (part ()) in
    if so_far = EZero then digit else EAdd (so_far, digit)
  in
  let add_short (so_far : expr) (level : expr) : expr =
    if String.length (text so_far) > 1500 then so_far else add_digit so_far level
  in
  let add_level (so_far : expr) (level : expr) : expr =
    match Dice.below 4 with
    | 0 -> so_far
    | 1 -> add_short (add_short so_far level) level
    | _ -> add_short so_far level
  in
  List.fold_left add_level EZero levels

let buchholz () : expr =
  (* A subscript made from a large argument may itself lie outside the closure. *)
  let large : expr = EOmega (Dice.pick [ aleph_1; top EOne; EOmega omega ]) in
  let far : expr = EBuchholz (Dice.pick [ EZero; EOne ], large) in
  let levels : expr list =
    Dice.pick
      [ [ EZero ]; [ EOne; EZero ]; [ two; EOne; EZero ]; [ two; EOne ]; [ omega; EOne; EZero ];
        [ successor omega; omega; EZero ]; [ aleph_1; EZero ]; [ far; EZero ];
        [ aleph_1; successor far; far ] ]
  in
  let subscript : expr = Dice.pick (EZero :: levels) in
  EBuchholz (subscript, buchholz_argument ~nested:false levels)

let expression () : expr =
  match Dice.below 8 with
  | 0 | 1 | 2 -> collapse (1 + Dice.below 6)
  | 3 | 4 -> any (1 + Dice.below 5)
  | 5 -> madore (madore_argument (Dice.below 6))
  | _ -> buchholz ()

let rec autonomous (size : int) : autonomous =
  if size = 0 then ATop
  else
    let after : int = if Dice.one_in 2 then 0 else Dice.below size in
    let under : int = min (size - 1 - after) (Dice.pick [ 0; 0; 0; 1; 1; 2; 3 ]) in
    let x : autonomous = autonomous (size - 1 - after - under) in
    let y : autonomous = autonomous under in
    ANode (x, y, autonomous after)
