(* Products, powers, Veblen's function, and Buchholz's and Madore's functions, as total programs on normal
   forms; and with them [decide]. They use no axiom and no ordinal. *)
From Worms Require Export Terms.

(* 1. Arithmetic. [over_terms op f y] applies f to the terms of y and joins the results with op. *)
Fixpoint over_terms (op : term -> term -> term) (f : term -> term) y :=
  match y with Sum p r => op (over_terms op f p) (over_terms op f r) | _ => f y end.

(* omega^z, the exponent of the first term, and omega. *)
Definition term_omega_power z := term_add One (term_exp One z).
Definition term_logarithm x := floor One x.
Definition term_omega := term_omega_power One.

(* Products and powers, by the terms on the right; and Veblen's function. *)
Definition term_mul x := over_terms term_add (fun y =>
  if is_zero y then Zero else if is_zero x then Zero else if is_zero (term_logarithm y) then x else
    term_omega_power (term_add (term_logarithm x) (term_logarithm y))).
Definition term_power x := over_terms term_mul (fun y =>
  if is_zero y then One else if is_zero (term_logarithm y) then x else if term_less One x then
    if term_less x term_omega then
      term_omega_power (term_omega_power (term_difference One (term_logarithm y))) else
      term_omega_power (term_mul (term_logarithm x) y)
  else x).
Definition term_phi a b := if is_zero a then term_omega_power b else
  term_exp (term_omega_power a) (term_add One b).

(* Division by a principal p: the quotient, the greatest multiple, and the remainder. *)
Definition term_quotient p := over_terms term_add (fun y => if term_less y p then Zero else
  term_omega_power (term_difference (term_logarithm p) (term_logarithm y))).
Definition term_truncate p x := term_mul p (term_quotient p x).
Definition term_remainder p x := term_difference (term_truncate p x) x.

(* The terms of a sum, the last one first, and the way back. *)
Fixpoint push_terms l x :=
  match x with Zero => l | Sum p r => push_terms (p :: l) r | _ => x :: l end.
Definition terms := push_terms [].
Definition term_sum := fold_right (fun p a => term_add a p) Zero.

(* 2. One level u, with K = Omega_(u+1): K, K^a, K^K and K^(K+1). A term p is K^a * c with c < K. *)
Definition term_top u := term_Omega (term_succ u).
Definition term_top_power u a := term_omega_power (term_mul (term_top u) a).
Definition term_critical_unit u := term_top_power u (term_top u).
Definition term_level_bound u := term_top_power u (term_succ (term_top u)).
Definition exponent u p := term_quotient (term_top u) (term_logarithm p).
Definition coefficient u p := term_quotient (term_top_power u (exponent u p)) p.

(* psi_u, except that the level 0 begins with 1. *)
Definition term_start u x := if is_zero u then if is_zero x then One else
  term_psi Zero (term_difference One x) else term_psi u x.

(* From t = B_u(A) to B_u(A + p), for p < K^K. *)
Definition veblen_step u p t :=
  let d := term_omega_power (exponent u p) in term_exp d (term_add (floor d t) (coefficient u p)).

(* B_u(A + r) for r < K^(K+1), where A corresponds to the argument xi of psi. *)
Definition local_value u xi r :=
  fold_right (veblen_step u) (term_start u (term_add xi (term_quotient (term_critical_unit u) r)))
    (terms (term_remainder (term_critical_unit u) r)).

(* 3. Normal arguments. A term belongs to the least level k at which it is below K^(K+1). *)
Definition own_level_of p := let k := term_level p in
  match term_pred k with Some j => if term_less p (term_level_bound j) then j else k | None => k end.

(* The factor by which a chunk of level k is longer for Buchholz. *)
Definition term_sigma k := match term_pred k with Some j => term_critical_unit j | None => One end.

(* The argument of psi that corresponds to those terms of l that belong to levels above u. *)
Fixpoint psi_argument u l := match l with
  | [] => Zero
  | p :: rest => if term_less p (term_level_bound u) then psi_argument u rest else
      let k := own_level_of p in let xi := psi_argument k rest in
      let s := term_remainder (term_level_bound k) (term_sum l) in let r := term_truncate (term_top k) s in
      term_add xi (term_add (if is_zero r then Zero else
        local_value k xi r) (term_quotient (term_sigma k) (term_remainder (term_top k) s)))
  end.

(* B_u(A) for a normal A. *)
Definition normal_value u A :=
  local_value u (psi_argument u (terms A)) (term_remainder (term_level_bound u) A).

(* 4. Any argument. The term p after a normal A is rounded up until A + p is normal at the level j. *)
Definition round_term j A p := let a := exponent j p in
  if (if term_less a (term_top j) then term_less a (normal_value j (term_add A (term_critical_unit j))) else
    true) then
    let next := term_top_power j (term_succ a) in
      if term_less (coefficient j p) (normal_value j (term_add A next)) then p else next
  else term_critical_unit j.

(* B_u(A + p) for a normal A, and whether A + p is normal too. *)
Definition add_term u A p := if term_less u (own_level_of p) then
    let q := round_term (own_level_of p) A p in let xi := psi_argument u (terms (term_add A q)) in
    (term_psi u xi, if term_less p q then false else member u xi xi)
  else let q := round_term u A p in (normal_value u (term_add A q), negb (term_less p q)).

(* The terms after the first that spoils normality have no effect. *)
Fixpoint buchholz_list u l := match l with
  | [] => (term_start u Zero, true)
  | p :: rest => let v := buchholz_list u rest in if snd v then add_term u (term_sum rest) p else v end.
Definition term_buchholz u A := fst (buchholz_list u (terms A)).
Definition is_buchholz_normal u A := snd (buchholz_list u (terms A)).

(* Madore's function is constant from the first epsilon number after Omega on. *)
Definition term_epsilon_after_Omega := term_exp term_omega (term_succ (term_top Zero)).
Definition term_madore a :=
  term_buchholz Zero (term_mul (term_top Zero) (term_add One (if term_less a term_epsilon_after_Omega then a
  else term_epsilon_after_Omega))).
Fixpoint normalize x := match x with
  | EZero => Zero | EOne => One | EAdd a b => term_add (normalize a) (normalize b) | EMul a b =>
    term_mul (normalize a) (normalize b)
  | EPower a b => term_power (normalize a) (normalize b) | EPhi a b => term_phi (normalize a) (normalize b)
  | EExp a b => term_exp (normalize a) (normalize b) | EOmega a => term_Omega (normalize a) | EPsi u x =>
    term_psi (normalize u) (normalize x)
  | EPi u x => term_pi (normalize u) (normalize x) | EWorm w => term_order_type (map normalize w)
  | EBuchholz u x => term_buchholz (normalize u) (normalize x) | EMadore x => term_madore (normalize x) end.
Definition decide x y := term_compare (normalize x) (normalize y).
