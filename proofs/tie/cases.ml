(* cases KIND SEED COUNT LENGTH prints cases whose answers are those of the proved programs.
   Each kind draws COUNT different expressions of at most LENGTH bytes. *)
open Proved
open Notation

type size = { count : int; length : int }

let different (size : size) (draw : unit -> string * 'a) : (string * 'a) list =
  let seen : (string, unit) Hashtbl.t = Hashtbl.create size.count in
  let rec next () : string * 'a =
    let written, value = draw () in
    if String.length written > size.length || Hashtbl.mem seen written then next ()
    else (
      Hashtbl.add seen written ();
      (written, value))
  in
  List.init size.count (fun _ -> next ())

let expression () : string * term =
  let x : expr = Draw.expression () in
  (text x, normalize x)

let spider () : string * term =
  let a : autonomous = Draw.autonomous (1 + Dice.below 14) in
  ("autonomous_spider(" ^ autonomous_text a ^ ")", term_order_type (entries a))

(* Each value in normal form, and its order against its neighbour: near values are the hard ones. *)
let claims (size : size) : unit =
  let sign ((_, a) : string * term) ((_, b) : string * term) : int =
    match term_compare a b with Lt -> -1 | Eq -> 0 | Gt -> 1
  in
  let print (previous : (string * term) option) (item : string * term) : (string * term) option =
    let written, value = item in
    let compare_with (neighbour : string * term) : unit =
      Printf.printf "%s %s %s\n" (fst neighbour) (if sign neighbour item = 0 then "==" else "<") written
    in
    Printf.printf "%s == %s\n" written (text (of_term value));
    Option.iter compare_with previous;
    Some item
  in
  let items = different size (fun () -> if Dice.one_in 6 then spider () else expression ()) in
  ignore (List.fold_left print None (List.stable_sort sign items))

(* The bounds at which an atom of the term enters C or U. *)
let rec edges : term -> term list = function
  | Zero | One -> []
  | Sum (a, b) | Exp (a, b) -> edges a @ edges b
  | Psi (m, b) -> (b :: (if is_aleph m b then [] else [ unshift m b ])) @ edges m @ edges b

(* A level, a bound and a value; whether that is in C, and in U; its rounding into C; its spelling. *)
let sets (size : size) : unit =
  let draw () : string * (expr * expr * expr) =
    let level : expr = Draw.level () in
    let value : expr = Draw.collapse (1 + Dice.below 4) in
    let bound : expr =
      match edges (normalize value) with
      | _ :: _ as near when Dice.one_in 2 ->
          let edge : expr = of_term (Dice.pick near) in
          if Dice.one_in 2 then edge else successor edge
      | _ -> Draw.collapse (1 + Dice.below 4)
    in
    (String.concat "\t" (List.map text [ level; bound; value ]), (level, bound, value))
  in
  let print ((written, (level, bound, value)) : string * (expr * expr * expr)) : unit =
    let u, xi, x = (normalize level, normalize bound, normalize value) in
    let rounded : string = if is_zero xi then "-" else text (of_term (term_round_up u xi x)) in
    Printf.printf "%s\t%b\t%b\t%s\t%s\n" written (member u xi x) (member_U u xi x) rounded
      (autonomous_text (spelling value))
  in
  List.iter print (different size draw)

(* Each value, with each author who has a term for it. *)
let to_translate (size : size) : (string * string * term) list =
  let bachmann_howard : term = normalize (EBuchholz (EZero, EOmega (natural 2))) in
  let with_authors ((written, value) : string * term) : (string * string * term) list =
    let is_madores : bool = term_compare value bachmann_howard = Lt in
    let authors : string list = if is_madores then [ "buchholz"; "madore" ] else [ "buchholz" ] in
    List.map (fun (author : string) -> (author, written, value)) authors
  in
  List.concat_map with_authors (different size expression)

let questions (size : size) : unit =
  List.iter (fun (author, written, _) -> Printf.printf ":%s %s\n" author written) (to_translate size)

(* No proved program goes back to the other notations. So this reads the calculator's answers to
   [questions], and makes a case of each that has the right value and only normal arguments. *)
let translations (size : size) : unit =
  let certify ((author, written, value) : string * string * term) : unit =
    let answer : string = input_line stdin in
    let printed, collapses = Reading.read answer in
    let is_normal ((u, a) : expr * expr) : bool = is_buchholz_normal (normalize u) (normalize a) in
    if term_compare (normalize printed) value = Eq && List.for_all is_normal collapses then
      Printf.printf "%s\t%s\t%s\n" author written answer
    else failwith (Printf.sprintf "%s is not the normal form of %s" answer written)
  in
  List.iter certify (to_translate size)

let () =
  let kinds : (string * (size -> unit)) list =
    [ ("claims", claims); ("sets", sets); ("questions", questions); ("translations", translations) ]
  in
  match Sys.argv with
  | [| _; kind; seed; count; length |] when List.mem_assoc kind kinds ->
      Dice.seed (int_of_string seed);
      List.assoc kind kinds { count = int_of_string count; length = int_of_string length }
  | _ -> failwith "usage: cases claims|sets|questions|translations SEED COUNT LENGTH"
