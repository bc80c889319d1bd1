(* Expressions in the library's notation. *)
open Proved

let successor (x : expr) : expr = EAdd (x, EOne)

let rec natural (n : int) : expr =
  if n = 0 then EZero else if n = 1 then EOne else successor (natural (n - 1))

let omega : expr = EExp (EOne, EOne)

let rec of_term : term -> expr = function
  | Zero -> EZero
  | One -> EOne
  | Sum (a, b) -> EAdd (of_term a, of_term b)
  | Exp (a, b) -> EExp (of_term a, of_term b)
  | Psi (a, b) -> EPsi (of_term a, of_term b)

let rec as_natural : expr -> int option = function
  | EZero -> Some 0
  | EOne -> Some 1
  | EAdd (a, EOne) | EAdd (EOne, a) -> Option.map succ (as_natural a)
  | _ -> None

(* Inside another author's brackets, the paper's psi and Omega must say whose they are. *)
let rec write ~(foreign : bool) (x : expr) : string =
  let here : expr -> string = write ~foreign in
  let abroad : expr -> string = write ~foreign:true in
  let at_home : expr -> string = write ~foreign:false in
  let operand (x : expr) : string =
    match x with
    | (EAdd _ | EMul _ | EPower _) when as_natural x = None -> "(" ^ here x ^ ")"
    | _ -> here x
  in
  let papers (text : string) : string = if foreign then "paper(" ^ text ^ ")" else text in
  match (as_natural x, x) with
  | Some n, _ -> string_of_int n
  | None, (EZero | EOne) -> assert false
  | None, EExp (EOne, EOne) -> "ω"
  | None, EAdd (a, b) -> Printf.sprintf "%s + %s" (here a) (operand b)
  | None, EMul (a, b) -> Printf.sprintf "%s * %s" (operand a) (operand b)
  | None, EPower (a, b) -> Printf.sprintf "(%s)^(%s)" (here a) (here b)
  | None, EPhi (a, b) -> Printf.sprintf "φ(%s, %s)" (here a) (here b)
  | None, EExp (a, b) -> Printf.sprintf "e^(%s)(%s)" (here a) (here b)
  | None, EOmega a -> papers (Printf.sprintf "Ω_(%s)" (at_home a))
  | None, EPsi (a, b) -> papers (Printf.sprintf "ψ_(%s)(%s)" (at_home a) (at_home b))
  | None, EPi (a, b) -> Printf.sprintf "π_(%s)(%s)" (here a) (here b)
  | None, EBuchholz (a, b) -> Printf.sprintf "buchholz(ψ_(%s)(%s))" (abroad a) (abroad b)
  | None, EMadore a -> Printf.sprintf "madore(ψ(%s))" (abroad a)
  | None, EWorm row -> "worm(" ^ String.concat "" (List.map (fun a -> "<" ^ here a ^ ">") row) ^ "T)"

let text : expr -> string = write ~foreign:false

let rec legs : autonomous -> string = function
  | ATop -> ""
  | ANode (x, y, rest) -> Printf.sprintf "(%s/%s)%s" (legs x) (legs y) (legs rest)

let autonomous_text (spider : autonomous) : string = if spider = ATop then "T" else legs spider
