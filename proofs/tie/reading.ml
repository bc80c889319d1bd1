(* Reads what the library prints in Buchholz's and in Madore's notation. *)
open Proved

(* The expression, with the subscript and the argument of each of Buchholz's collapses in it. *)
let read (line : string) : expr * (expr * expr) list =
  let position : int ref = ref 0 in
  let collapses : (expr * expr) list ref = ref [] in
  let rest () : string = String.sub line !position (String.length line - !position) in
  let eat (prefix : string) : bool =
    let is_there : bool = String.starts_with ~prefix (rest ()) in
    if is_there then position := !position + String.length prefix;
    is_there
  in
  let is_madore : bool = eat "madore" in
  let rec sum () : expr =
    let left : expr = product () in
    if eat " + " then EAdd (left, sum ()) else left
  and product () : expr =
    let left : expr = power () in
    if eat "·" then EMul (left, product ()) else left
  and power () : expr =
    let base : expr = atom () in
    if eat "^" then EPower (base, power ()) else base
  and atom () : expr =
    if eat "(" then
      let inner : expr = sum () in
      if eat ")" then inner else failwith ("a bracket is open in " ^ line)
    else if eat "ω" then Notation.omega
    else if eat "e^" then
      (* A tall tower of omegas is printed as a hyperexponential in every notation. *)
      let height : expr = atom () in
      EExp (height, atom ())
    else if eat "Ω_" then EOmega (atom ())
    else if eat "Ω" then EOmega EOne
    else if is_madore && eat "ψ" then EMadore (atom ())
    else if eat "ψ_" then (
      let subscript : expr = atom () in
      let argument : expr = atom () in
      collapses := (subscript, argument) :: !collapses;
      EBuchholz (subscript, argument))
    else
      let digits : string = Scanf.sscanf (rest ()) "%[0-9]" Fun.id in
      position := !position + String.length digits;
      Notation.natural (int_of_string digits)
  in
  ignore (eat "buchholz");
  let whole : expr = sum () in
  if rest () = "" then (whole, !collapses) else failwith ("unread text ends " ^ line)
