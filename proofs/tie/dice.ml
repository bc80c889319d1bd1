(* Random choices. OCaml's own generator changes between releases, so this is POSIX's drand48.
   OCaml does not fix the order in which it evaluates arguments: bind each choice with `let`. *)

let state : int ref = ref 0
let seed (number : int) : unit = state := (number lsl 16) + 0x330E

let below (bound : int) : int =
  state := ((!state * 0x5DEECE66D) + 0xB) land 0xFFFF_FFFF_FFFF;
  (!state lsr 17) mod bound

let one_in (odds : int) : bool = below odds = 0
let pick (choices : 'a list) : 'a = List.nth choices (below (List.length choices))
