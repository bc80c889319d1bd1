(* Writes the proved programs as OCaml, for the generator of cases. *)
From Worms Require Import Expressions.
From Worms Require Decide.
Require Extraction ExtrOcamlBasic.

Extraction "proved.ml" normalize decide term_compare member member_U term_round_up entries Decide.spelling
  is_buchholz_normal term_epsilon_after_Omega.
