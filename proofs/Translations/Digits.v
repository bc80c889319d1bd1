(* Buchholz's function on one level. With K the first ordinal above the level, adding K^a * c to the
   argument moves on c values of phi a. *)
From Worms Require Export Buchholz.
Open Scope ordinal_scope.

(* K^a, K^K and K^(K+1), for K = top u. *)
Definition top_power u a := omega_power (top u * a).
Notation critical_unit u := (top_power u (top u)).
Notation level_bound u := (top_power u (succ (top u))).

Lemma top_power_power u a : top_power u a = top u ^ a.
Proof. unfold top_power. rewrite <- omega_power_mul, (top_epsilon u); auto. Qed.

Lemma top_power_0 u : top_power u 0 = 1.
Proof. rewrite top_power_power. apply power_0. Qed.

Lemma top_power_1 u : top_power u 1 = top u.
Proof. rewrite top_power_power. apply power_1. Qed.

Lemma top_power_succ u a : top_power u (succ a) = top_power u a * top u.
Proof. rewrite !top_power_power. apply power_succ. Qed.

Lemma top_power_lt u a b : a < b -> top_power u a < top_power u b.
Proof. intros Hab. apply omega_power_lt, mul_lt; auto. Qed.

Lemma top_power_le u a b : a <= b -> top_power u a <= top_power u b.
Proof. intros Hab. apply omega_power_le, mul_le, Hab. Qed.

Lemma top_power_positive u a : 0 < top_power u a.
Proof. apply omega_power_positive. Qed.

Lemma top_power_principal u a : principal (top_power u a).
Proof. apply omega_power_principal. Qed.

#[export] Hint Resolve top_power_positive top_power_principal : core.

Lemma top_power_top u a : 0 < a -> top u <= top_power u a.
Proof. intros Ha. rewrite <- top_power_1 at 1. apply top_power_le, ge_1, Ha. Qed.

Lemma digit_lt u a c : c < top u -> top_power u a * c < top_power u (succ a).
Proof. intros Hc. rewrite top_power_succ. apply mul_lt; auto. Qed.

Lemma digit_below u a b c : a < b -> c < top u -> top_power u a * c < top_power u b.
Proof. intros Hab%succ_le%(top_power_le u) Hc%(digit_lt u a). order. Qed.

Lemma digit_positive u a c : 0 < c -> 0 < top_power u a * c.
Proof. apply mul_positive; auto. Qed.

Lemma digit_divides u A a c : 0 < c -> divides (top_power u a) (A + top_power u a * c).
Proof. intros Hc. apply divides_end; auto using divides_mul, digit_positive. Qed.

Lemma digit_gt u A a c : 0 < c -> A < A + top_power u a * c.
Proof. auto using add_positive, digit_positive. Qed.

Lemma top_power_small u a : a <= top u -> top_power u (succ a) < next_epsilon (succ u).
Proof.
  intros Ha. pose proof (next_epsilon_epsilon (succ u)) as He. pose proof (next_epsilon_gt (succ u)).
  apply (epsilon_omega_power He), (epsilon_mul He), (epsilon_succ He); order.
Qed.

Lemma last_digit u b A : ~ divides (top_power u b) A -> exists A0 a c,
  A = A0 + top_power u a * c /\ a < b /\ divides (top_power u (succ a)) A0 /\ 0 < c /\ c < top u.
Proof.
  intros Hno. destruct (zero_or A) as [->|(A1 & z & HA)%last_term]; [destruct Hno; auto|].
  destruct (division_exists (top u) z) as (a & y & Hz & Hy); auto.
  assert (Hdv : divides (top_power u a) A) by (subst; apply divides_last, omega_power_le, add_ge_left).
  destruct (split_proper (top_power u (succ a)) A) as (A0 & r & Heq & HA0 & Hr & Hpos); auto.
  { rewrite HA, divides_last. intros Hle%(increasing_le_inverse omega_power_increasing).
    rewrite Hz, mul_succ in Hle.
    apply add_le_inverse in Hle. order. }
  destruct (divides_is_mul (top_power u a) r) as [c ->];
    [auto|rewrite Heq in Hdv; apply (divides_tail _ _ _ Hdv)|].
  exists A0, a, c. repeat split; auto.
  - apply not_le. intros Hle%(top_power_le u). apply Hno, (divides_le _ _ _ Hle Hdv).
  - apply (mul_lt_inverse (top_power u a)). rewrite mul_0; auto.
  - apply (mul_lt_inverse (top_power u a)). rewrite <- top_power_succ; auto.
Qed.

Lemma digit_member {Q} (HQ : cantor Q) u a c : Q (top u) -> 0 < c -> c < top u ->
  Q (top_power u a * c) <-> Q a /\ Q c.
Proof.
  intros Htop Hpos Hc. split; [intros Hin; split; [|apply (cantor_unscale HQ _ _ Hin)]|].
  - apply (cantor_logarithm HQ) in Hin; auto using digit_positive.
    rewrite <- (add_0 (top_power u a * c)) in Hin.
    unfold top_power in Hin. rewrite logarithm_scale in Hin; auto. pose proof (logarithm_le c Hpos).
    pose proof (omega_power_ge (logarithm c)).
    apply (additive_split HQ (top u)) in Hin as [Hin _]; auto using divides_mul; [|order].
    rewrite <- (top_epsilon u) in Hin. apply (cantor_unscale HQ _ _ Hin).
  - intros [Ha Hin]. apply (cantor_mul HQ); auto. apply (cantor_omega_power HQ), (cantor_mul HQ); auto.
Qed.

(* z is the greatest ordinal with e d z <= y. *)
Definition floors d y z := e d z <= y /\ y < e d (succ z).

Section Level.
  Variable u : Ordinal.
  Hypothesis Hu : u < Lambda.

  Lemma buchholz_set_scale A s y : top u <= s -> omega_power s * y <= A ->
    omega_power s * y < next_epsilon (succ u) ->
    buchholz_set u A s -> buchholz_set u A y -> buchholz_set u A (omega_power s * y).
  Proof using Hu.
    intros Hs HA Hsmall Hin. apply (additive_scale (buchholz_set_additive u A) (buchholz_set_additive u A)).
    intros z Hz Hterm.
    pose proof (mul_ge_right (omega_power s) y (omega_power_positive s)).
    pose proof (mul_le (omega_power s) _ _ Hz) as Hle.
    rewrite <- omega_power_add in *. pose proof (omega_power_ge (s + z)). pose proof (add_ge_left s z).
    apply buchholz_set_omega_power; try order. apply buchholz_set_add; auto.
    rewrite <- (logarithm_omega_power z). apply buchholz_set_logarithm; auto. order.
  Qed.

  Lemma digit_in A a c : a <= top u -> c < top u -> top_power u a * c <= A ->
    buchholz_set u A a -> buchholz_set u A c -> buchholz_set u A (top_power u a * c).
  Proof using Hu.
    intros Ha Hc HA HaD HcD. destruct (zero_or a) as [->|Hapos]; [rewrite top_power_0, mul_1_left; auto|].
    destruct (zero_or c) as [->|Hcpos]; [rewrite mul_0; auto|].
    pose proof (digit_lt u a c Hc). pose proof (top_power_small u a Ha).
    pose proof (digit_positive u a c Hcpos).
    pose proof (mul_ge_left (top_power u a) c Hcpos). pose proof (omega_power_ge (top u * a)).
    unfold top_power in *.
    apply buchholz_set_scale; auto using mul_ge_left; [order|]. rewrite <- (top_epsilon u).
    apply buchholz_set_scale; rewrite ?(top_epsilon u); auto; try order. apply buchholz_set_top; order.
  Qed.

  Lemma buchholz_exponential A : 0 < A -> exponential (buchholz u A).
  Proof using.
    intros HA. split; auto. pose proof (buchholz_set_initial u A 1 (buchholz_set_1 u A HA) (top_1 u)). order.
  Qed.

  Lemma buchholz_limit A : 0 < A -> limit (buchholz u A).
  Proof using.
    intros HA. split; auto. intros y Hy. rewrite <- add_1.
    apply buchholz_principal; auto using buchholz_set_initial, buchholz_set_1.
  Qed.

  Lemma buchholz_cofinal A y : divides (top u) A -> 0 < A -> y < buchholz u A -> exists b, b < A /\
    buchholz_normal u b /\ y < buchholz u b.
  Proof using Hu.
    intros Hdv HA Hy. destruct (lt_or_ge (first_term y) (1 + Omega u)) as [Hlow|Hhigh].
    { exists 0. rewrite buchholz_0. repeat split; auto using buchholz_normal_0. apply first_term_lt; auto.
      rewrite one_Omega_omega_power; auto. }
    pose proof (one_plus_positive (Omega u)). pose proof (add_ge_right 1 (Omega u)).
    pose proof (first_term_le y).
    destruct (buchholz_onto u A (first_term y)) as (b & Hb & Hn & Heq); auto; try order.
    exists (succ b). repeat split.
    - rewrite <- add_1. apply (divides_below (top u)); auto.
    - apply buchholz_set_succ, buchholz_normal_in; auto.
    - apply first_term_lt; auto. rewrite Heq. apply buchholz_strict; auto.
  Qed.

  (* A multiple of K^a has its value in the class a. *)
  Theorem buchholz_class a : forall A, divides (top_power u a) A -> 0 < A -> a < buchholz u A ->
    class a (buchholz u A).
  Proof using Hu.
    transfinite_induction a IH. intros A Hdv HA Ha. apply class_intro; [apply buchholz_exponential, HA|].
    intros c Hc.
    apply le_antisymmetric; [|apply e_ge]. apply (proj2 (e_normal _)); [apply buchholz_limit, HA|].
    intros y Hy.
    assert (exists b, b < A /\ buchholz_normal u b /\ y < buchholz u b /\ c < buchholz u b)
      as (b & Hb & Hn & Hyb & Hcb).
    { apply (divides_le (top u)) in Hdv; [|apply top_power_top, (positive_of_lt _ _ Hc)].
      destruct (lt_or_ge y c); [destruct (buchholz_cofinal A c) as (b & Hb & Hn & Hval)
        |destruct (buchholz_cofinal A y) as (b & Hb & Hn & Hval)]; try order; exists b; repeat split; order. }
    pose proof (buchholz_lt u b) as Htop.
    pose proof (fun x => buchholz_monotone u _ _ (add_ge_left b (top_power u c * x))) as Hmore.
    apply le_trans with (buchholz u (b + top_power u c * y)).
    2:{ apply buchholz_monotone, lt_le, (divides_below _ _ _ _ Hdv Hb), digit_below; order. }
    clear Hy. revert Hyb. transfinite_induction y IHy. intros Hy.
    destruct (zero_or y) as [->|Hpos]; [rewrite e_at_0; auto|].
    destruct (IH c Hc (b + top_power u c * y)) as [z Hz];
      [apply digit_divides, Hpos|apply (positive_of_lt b), digit_gt, Hpos|specialize (Hmore y); order|].
    rewrite Hz. apply e_le, not_lt. intros Hzy. specialize (IHy z Hzy ltac:(order)). specialize (Hmore z).
    assert (buchholz u (b + top_power u c * z) < buchholz u (b + top_power u c * y)); [|order].
    apply buchholz_strict; auto using add_lt, mul_lt.
    apply buchholz_set_add; [apply buchholz_normal_in; auto|].
    apply digit_in; auto; try apply buchholz_below; order.
  Qed.

  Lemma buchholz_epsilon A : divides (top u) A -> 0 < A -> epsilon_number (buchholz u A).
  Proof using Hu.
    intros Hdv HA. apply class_epsilon; auto.
    apply buchholz_class; auto using buchholz_set_initial, buchholz_set_1. rewrite top_power_1; auto.
  Qed.

  (* A multiple of K^K has a strongly critical value. *)
  Theorem buchholz_critical A : divides (critical_unit u) A -> 0 < A -> critical (buchholz u A).
  Proof using Hu.
    intros Hdv HA. apply le_antisymmetric; [|apply e_ge_left; auto].
    destruct (e_onto (buchholz u A) (buchholz u A)) as [z Hz].
    - intros c Hc%(proj2 (buchholz_limit A HA)). exists (buchholz u A).
      split; [apply buchholz_exponential, HA|].
      apply le_antisymmetric; [apply e_ge|]. eapply le_trans; [apply e_le_left, omega_power_ge|]. right.
      apply (class_fixed (succ c)); auto. apply buchholz_class; auto.
      apply (divides_le _ (critical_unit u)); auto. apply top_power_le. pose proof (buchholz_lt u A). order.
    - rewrite Hz at 2. apply e_le, ge_1, (e_lt_inverse (buchholz u A)). rewrite e_at_0, <- Hz; auto.
  Qed.

  (* The exponent and the coefficient of a member are below the value. *)
  Lemma buchholz_set_quotient A s c y : epsilon_number (buchholz u A) -> buchholz_set u A y ->
    omega_power s * c <= y -> y < omega_power s * top u ->
    y < next_epsilon (succ u) -> c < buchholz u A.
  Proof using Hu.
    intros He Hin Hlo Hhi Hsmall. destruct (zero_or c) as [->|Hc]; auto.
    destruct (division_exists (omega_power s) y) as (q & r & -> & Hr); auto.
    pose proof (add_ge_left (omega_power s * q) r).
    assert (Hcq : c <= q).
    { apply lt_succ_le, (mul_lt_inverse (omega_power s)). rewrite mul_succ.
      pose proof (add_lt (omega_power s * q) _ _ Hr).
      order. }
    assert (Hq : q < top u) by (apply (mul_lt_inverse (omega_power s)); order).
    assert (Hpos : 0 < q) by order. pose proof (mul_positive _ _ (omega_power_positive s) Hpos).
    apply buchholz_set_logarithm in Hin; try order. rewrite logarithm_scale in Hin; auto.
    apply (additive_tail (buchholz_set_additive u A)) in Hin.
    pose proof (logarithm_le q Hpos). pose proof (omega_power_ge (logarithm q)).
    apply le_lt_trans with q; auto. apply (epsilon_logarithm He); auto. apply buchholz_set_initial; order.
  Qed.

  Lemma coefficient_bound A a c y : a <= top u -> divides (top_power u a) A -> 0 < A -> buchholz_set u A y ->
    top_power u a * c <= y -> y < top_power u (succ a) -> c < buchholz u A.
  Proof using Hu.
    intros Ha Hdv HA Hin Hlo Hhi. pose proof (top_power_small u a Ha). destruct (zero_or a) as [->|Hpos].
    - rewrite top_power_0, mul_1_left in Hlo. fold one in Hhi. rewrite top_power_1 in Hhi.
      apply buchholz_set_initial in Hin; order.
    - apply (buchholz_set_quotient A (top u * a) c y); auto; [|rewrite top_power_succ in Hhi;
        exact Hhi|order].
      apply buchholz_epsilon; auto. apply (divides_le _ _ _ (top_power_top u a Hpos) Hdv).
  Qed.

  Lemma exponent_bound A a y : divides (top_power u a) A -> 0 < A -> buchholz_set u A y ->
    top_power u a <= y -> y < critical_unit u -> a < buchholz u A.
  Proof using Hu.
    intros Hdv HA Hin Hlo Hhi. destruct (zero_or a) as [->|Hpos]; auto.
    pose proof (top_power_small u _ (le_refl _)). pose proof (top_power_lt u _ _ (lt_succ (top u))).
    assert (Hy : 0 < y) by (pose proof (top_power_positive u a); order).
    pose proof (logarithm_le y Hy). pose proof (logarithm_lt y Hy). pose proof (omega_power_ge (logarithm y)).
    apply (buchholz_set_quotient A (top u) a (logarithm y)); rewrite ?(top_epsilon u); [| | | |order].
    - apply buchholz_epsilon; auto. apply (divides_le _ _ _ (top_power_top u a Hpos) Hdv).
    - apply buchholz_set_logarithm; order.
    - apply lt_succ_le, (increasing_lt_inverse omega_power_increasing). unfold top_power in *. order.
    - apply (increasing_lt_inverse omega_power_increasing). unfold top_power in *. order.
  Qed.

  Section LastDigit.
    Variables A0 a c : Ordinal.
    Hypotheses (Ha : a <= top u) (Hpos : 0 < c) (Hc : c < top u).
    Let A := A0 + top_power u a * c.

    Lemma digit_bounds b : buchholz_set u A b -> A <= b ->
      (b < A0 + critical_unit u -> a < buchholz u A) /\ (b < A0 + top_power u (succ a) -> c < buchholz u A).
    Proof using All.
      intros Hin Hle. pose proof (digit_gt u A0 a c Hpos) as HA.
      pose proof (digit_divides u A0 a c Hpos) as Hdv.
      fold A in HA, Hdv. destruct (difference_exists A0 b) as [y ->]; [order|]. apply positive_of_lt in HA.
      apply add_le_inverse in Hle. apply (additive_tail (buchholz_set_additive u A)) in Hin.
      pose proof (mul_ge_left (top_power u a) c Hpos).
      split; intros Hy%add_lt_inverse; [apply (exponent_bound A a y)|apply (coefficient_bound A a c y)];
        order.
    Qed.

    Lemma normal_digit : buchholz_normal u A -> c < buchholz u A /\ (a < top u -> a < buchholz u A).
    Proof using All.
      intros Hn. destruct (digit_bounds A Hn (le_refl A)) as [Hexp Hcoef].
      split; [apply Hcoef|intros Hlt; apply Hexp]; apply add_lt, digit_below; auto.
    Qed.

    Lemma exponent_gap : a < top u -> buchholz u (A0 + critical_unit u) <= a ->
      gap u A (A0 + critical_unit u).
    Proof using All.
      intros Hlt Hbig b Hlo Hhi Hin. apply (digit_bounds b Hin Hlo) in Hhi as Hsmall.
      assert (buchholz u A <= buchholz u (A0 + critical_unit u)) by (apply buchholz_monotone; order). order.
    Qed.

    Lemma coefficient_gap : buchholz u (A0 + top_power u (succ a)) <= c ->
      gap u A (A0 + top_power u (succ a)).
    Proof using All.
      intros Hbig b Hlo Hhi Hin. apply (digit_bounds b Hin Hlo) in Hhi as Hsmall.
      assert (buchholz u A <= buchholz u (A0 + top_power u (succ a))) by (apply buchholz_monotone; order).
      order.
    Qed.

    (* These two gaps are the only ways for a digit to spoil normality. *)
    Lemma digit_normal : buchholz_normal u A0 -> (a < top u -> a < buchholz u (A0 + critical_unit u)) ->
      c < buchholz u (A0 + top_power u (succ a)) -> buchholz_normal u A.
    Proof using All.
      intros Hn Hexp Hcoef. apply buchholz_set_add; [apply buchholz_normal_in, add_ge_left; auto|].
      apply digit_in; auto; [apply add_ge_right| |apply buchholz_below].
      - destruct Ha as [Hlt| ->]; [apply buchholz_below|apply buchholz_set_top, (positive_of_lt A0), digit_gt;
          auto].
        destruct (gap_or_member u A (A0 + critical_unit u)) as [Hgap|(b & Hlo & Hhi & Hin & _)].
        + rewrite <- (gap_buchholz _ _ _ u Hgap); auto. apply lt_le, add_lt, digit_below; auto.
        + apply (digit_bounds b Hin Hlo), Hhi.
      - destruct (gap_or_member u A (A0 + top_power u (succ a))) as [Hgap|(b & Hlo & Hhi & Hin & _)].
        + rewrite <- (gap_buchholz _ _ _ u Hgap); auto. apply lt_le, add_lt, digit_below; auto.
        + apply (digit_bounds b Hin Hlo), Hhi.
    Qed.
  End LastDigit.

  Lemma smaller_digit A0 a c c' : a <= top u -> c < top u -> 0 < c' -> c' < c -> buchholz_normal u A0 ->
    buchholz_normal u (A0 + top_power u a * c) -> buchholz_normal u (A0 + top_power u a * c').
  Proof using Hu.
    intros Ha Hc Hpos Hlt Hn0 Hn. destruct (normal_digit A0 a c) as [Hcoef Hexp]; try order.
    apply digit_normal; try order.
    - intros Hlow. eapply lt_le_trans; [apply Hexp, Hlow|].
      apply buchholz_monotone, add_le, lt_le, digit_below; auto.
    - apply lt_trans with c; auto. eapply lt_le_trans; [apply Hcoef|].
      apply buchholz_monotone, add_le, lt_le, digit_lt, Hc.
  Qed.

  Lemma digit_between A0 a c b : divides (top_power u a) b -> A0 < b -> b < A0 + top_power u a * c ->
    exists c', b = A0 + top_power u a * c' /\ 0 < c' /\ c' < c.
  Proof using.
    intros Hdv (y & Hy & ->)%difference_positive Hhi%add_lt_inverse.
    apply divides_tail, divides_is_mul in Hdv as [c' ->]; auto.
    exists c'. repeat split; apply (mul_lt_inverse (top_power u a)); rewrite ?mul_0; auto.
  Qed.

  (* The rule for one digit, given class_dv for smaller arguments. *)
  Lemma digit_value_step A0 a z : a < top u -> buchholz_normal u A0 ->
    floors (omega_power a) (buchholz u A0) z ->
    forall c, 0 < c -> c < top u -> buchholz_normal u (A0 + top_power u a * c) ->
    (forall b, b < A0 + top_power u a * c -> buchholz_normal u b -> class a (buchholz u b) ->
      divides (top_power u a) b) ->
    buchholz u (A0 + top_power u a * c) = e (omega_power a) (z + c).
  Proof using Hu.
    intros Ha Hn0 [Hlo Hhi] c. transfinite_induction c IH. intros Hpos Hc Hn Hconv.
    assert (Hless : forall c', 0 < c' -> c' < c ->
      buchholz u (A0 + top_power u a * c') = e (omega_power a) (z + c') /\
      buchholz u (A0 + top_power u a * c') < buchholz u (A0 + top_power u a * c)).
    { intros c' Hpos' Hlt. pose proof (smaller_digit A0 a c c' (lt_le _ _ Ha) Hc Hpos' Hlt Hn0 Hn).
      pose proof (add_lt A0 _ _ (mul_lt _ _ _ (top_power_positive u a) Hlt)).
      split; [apply IH; try order; intros; apply Hconv; order|apply buchholz_strict; auto]. }
    pose proof (digit_gt u A0 a c Hpos) as Hgt. pose proof (buchholz_strict u _ _ Hu Hn0 Hgt) as Hval.
    destruct (buchholz_class a (A0 + top_power u a * c)) as [x Hx];
      [apply digit_divides, Hpos|apply (positive_of_lt _ _ Hgt)|apply normal_digit; auto|].
    destruct (difference_positive z x) as (c1 & Hc1 & ->); [apply (e_lt_inverse (omega_power a)); order|].
    destruct (lt_total c1 c) as [Hlt|[->|Hlt]]; [destruct (Hless c1 Hc1 Hlt); order|auto|exfalso].
    assert (Habove : buchholz u A0 < e (omega_power a) (z + c)).
    { eapply lt_le_trans; [exact Hhi|]. apply e_le, succ_le, add_positive, Hpos. }
    destruct (buchholz_onto u (A0 + top_power u a * c) (e (omega_power a) (z + c))) as (b & Hb & Hnb & Heq);
      [apply e_principal; auto|apply (positive_of_lt _ _ Habove)|pose proof (buchholz_ge u A0); order
      |rewrite Hx; auto using e_lt, add_lt|].
    destruct (digit_between A0 a c b) as (c' & -> & Hpos' & Hlt'); auto.
    - apply Hconv; auto. rewrite <- Heq. red; eauto.
    - apply (buchholz_lt_inverse u). order.
    - rewrite (proj1 (Hless c' Hpos' Hlt')) in Heq. apply e_injective, add_injective in Heq. order.
  Qed.

  Lemma digit_prefix A0 a c : divides (top_power u (succ a)) A0 -> c < top u ->
    buchholz_normal u (A0 + top_power u a * c) ->
    buchholz_normal u A0.
  Proof using.
    intros Hdv Hc. apply (buchholz_normal_prefix u (top_power u (succ a))); auto using digit_lt.
  Qed.

  (* The converse of B_class, for normal arguments. *)
  Theorem class_divides A : forall a, a < top u -> buchholz_normal u A -> class a (buchholz u A) ->
    divides (top_power u a) A.
  Proof using Hu.
    transfinite_induction A IH. intros a' Ha' Hn Hclass. apply NNPP.
    intros (A0 & a & c & -> & Ha & Hdv & Hpos & Hc)%last_digit. assert (Hlow : a < top u) by order.
    pose proof (digit_prefix _ _ _ Hdv Hc Hn) as Hn0.
    destruct (perfect_floor all_perfect (buchholz u A0) I (omega_power a)) as (z & _ & Hz).
    pose proof (digit_value_step A0 a z Hlow Hn0 Hz c Hpos Hc Hn (fun b Hb => IH b Hb a Hlow)) as Hval.
    rewrite <- (class_fixed _ _ _ Hclass Ha) in Hval. apply e_injective in Hval.
    assert (z + c < buchholz u (A0 + top_power u a * c)); [|order].
    apply buchholz_principal; [|apply normal_digit; auto].
    pose proof (buchholz_strict u _ _ Hu Hn0 (digit_gt u A0 a c Hpos)). pose proof (e_ge (omega_power a) z).
    destruct Hz.
    order.
  Qed.

  (* The rule for one digit. *)
  Theorem digit_value A0 a c z : a < top u -> 0 < c -> c < top u -> buchholz_normal u A0 ->
    buchholz_normal u (A0 + top_power u a * c) -> floors (omega_power a) (buchholz u A0) z ->
      buchholz u (A0 + top_power u a * c) = e (omega_power a) (z + c).
  Proof using Hu. intros. apply digit_value_step; auto using class_divides. Qed.

  (* The converse of B_crit, for normal arguments. *)
  Theorem critical_divides A : buchholz_normal u A -> critical (buchholz u A) -> divides (critical_unit u) A.
  Proof using Hu.
    intros Hn Hcrit. apply NNPP. intros (A0 & a & c & -> & Ha & Hdv & Hpos & Hc)%last_digit.
    pose proof (digit_positive u a c Hpos). assert (top_power u a * c = 0); [|order].
    apply (class_divides _ (succ a) (epsilon_succ (top_epsilon u) _ Ha) Hn) with (x := A0);
      auto using digit_lt.
    apply critical_class, (epsilon_succ (critical_omega_power _ Hcrit)), normal_digit; auto.
  Qed.

  Section Membership.
    Context {Q} (HQ : perfect Q).

    (* With an ordinal, a perfect set holds the last value of each class before it. *)
    Lemma floor_member a b x : a < top u -> Q a -> buchholz_normal u b -> divides (top_power u a) b ->
      0 < b ->
      Q x -> buchholz u b <= x -> x < buchholz u (b + top_power u a) -> Q (buchholz u b).
    Proof using Hu HQ.
      intros Ha HaQ Hn Hdv Hb Hx Hlo Hhi.
      assert (exists s, Q s /\ principal s /\ buchholz u b <= s /\ s <= x /\
        forall b', buchholz_normal u b' -> s = buchholz u b' -> divides (top_power u a) b')
          as (s & Hs & Hi & Hbs & Hsx & Hconv).
      { destruct (lt_or_ge a (buchholz u b)) as [Hsmall|Hbig].
        - destruct (buchholz_class a b Hdv Hb Hsmall) as [y Hy].
          destruct (perfect_floor HQ x Hx (omega_power a)) as (z & Hz & Hzlo & Hzhi).
          exists (e (omega_power a) z). repeat split; auto using e_principal.
          + apply (holds_e HQ); auto. apply (cantor_omega_power (perfect_cantor HQ)), HaQ.
          + rewrite Hy. apply e_le, lt_succ_le, (e_lt_inverse (omega_power a)). order.
          + intros b' Hn' Heq. apply class_divides; auto. exists z; auto.
        - assert (Hcrit : critical (buchholz u b)).
          { apply buchholz_critical; auto. apply NNPP.
            intros (A0 & a' & c & -> & Ha' & _ & Hpos & Hc)%last_digit.
            pose proof (proj2 (normal_digit A0 a' c (lt_le _ _ Ha') Hpos Hc Hn) Ha').
            pose proof (digit_positive u a' c Hpos). assert (top_power u a' * c = 0); [|order].
            apply (Hdv A0); auto. apply digit_below; order. }
          destruct (big_component x _ HQ Hx Hcrit Hlo) as (s & Hs & HsQ & Hbs & Hsx).
          exists s. repeat split; auto using critical_principal. intros b' Hn' ->.
          apply (divides_le _ (critical_unit u)); auto using top_power_le, critical_divides. }
      destruct Hbs as [Hlt| ->]; auto. pose proof (buchholz_ge u b).
      destruct (buchholz_onto u (b + top_power u a) s Hi (positive_of_lt _ _ Hlt)) as (b' & Hb' & Hn' & Heq);
        try order.
      rewrite Heq in Hlt. apply buchholz_lt_inverse, (divides_gap (top_power u a)) in Hlt; auto. order.
    Qed.

    Lemma digit_value_member A0 a c : Q (buchholz u 0) -> a < top u -> 0 < c -> c < top u ->
      divides (top_power u (succ a)) A0 -> buchholz_normal u (A0 + top_power u a * c) ->
      Q (buchholz u (A0 + top_power u a * c)) <-> Q (buchholz u A0) /\ Q a /\ Q c.
    Proof using Hu HQ.
      intros Hstart Ha Hpos Hc Hdv Hn. pose proof (digit_prefix _ _ _ Hdv Hc Hn) as Hn0.
      pose proof (perfect_cantor HQ) as HC. pose proof (epsilon_succ (top_epsilon u) _ Ha) as Hsa. split.
      2:{ intros (Ht & HaQ & HcQ). destruct (perfect_floor HQ _ Ht (omega_power a)) as (z & HzQ & Hz).
          rewrite (digit_value A0 a c z); auto.
          apply (holds_e HQ); [apply (cantor_omega_power HC)|apply (holds_add HQ)]; auto. }
      intros Hin. destruct (perfect_floor all_perfect (buchholz u A0) I (omega_power a)) as (z & _ & Hz).
      pose proof (digit_value A0 a c z Ha Hpos Hc Hn0 Hn Hz) as Hval.
      assert (HaQ : Q a).
      { destruct (normal_form_exists (z + c)) as (d & y & Hy & Heq); [pose proof (add_ge_right z c); order|].
        rewrite Heq, <- e_add in Hval. rewrite Hval in Hin. apply (perfect_form HQ _ _ Hy) in Hin as [Hin _].
        rewrite <- (logarithm_eq (omega_power a + d) a); auto.
        { apply (cantor_logarithm HC); auto. pose proof (add_ge_left (omega_power a) d).
          pose proof (omega_power_positive a). order. }
        apply not_le. intros [k Hk]%difference_exists. rewrite Hk, e_add in Hval.
        pose proof (digit_positive u a c Hpos). assert (top_power u a * c = 0); [|order].
        apply (class_divides _ (succ a) Hsa Hn) with (x := A0); auto using digit_lt. red; eauto. }
      repeat split; auto.
      - destruct (zero_or A0) as [->|HA0]; auto.
        apply (floor_member (succ a) A0 (buchholz u (A0 + top_power u a * c))); auto using buchholz_monotone,
          (holds_succ HQ).
        apply buchholz_strict, add_lt, digit_lt; auto.
      - apply (perfect_tail HQ z). rewrite <- (ceiling_e (omega_power a) (z + c)), <- Hval.
        apply perfect_ceiling; auto.
    Qed.

    (* If the value and the argument are members together at a multiple of K^K, they stay so after it. *)
    Theorem digits_member A r : Q (buchholz u 0) -> Q (top u) -> divides (critical_unit u) A ->
      r < critical_unit u -> buchholz_normal u (A + r) ->
      (Q (buchholz u A) <-> Q A) -> Q (buchholz u (A + r)) <-> Q (A + r).
    Proof using Hu HQ.
      intros Hstart Htop HA. transfinite_induction r IH. intros Hr Hn Hbase.
      pose proof (perfect_cantor HQ) as HC.
      destruct (zero_or r) as [->|Hrpos]; [rewrite add_0; auto|].
      destruct (last_digit u (top u) r) as (r0 & a & c & -> & Ha & Hdv & Hpos & Hc).
      { intros Hdv%divides_ge; order. }
      pose proof (digit_gt u r0 a c Hpos) as Hlt. rewrite <- add_assoc in *.
      assert (Hdv' : divides (top_power u (succ a)) (A + r0)).
      { apply divides_add; auto. apply (divides_le _ (critical_unit u)); auto using top_power_le, succ_le. }
      rewrite digit_value_member, (additive_split HC (top_power u (succ a)) (A + r0)), (digit_member HC), IH;
        auto using digit_lt; [tauto|order|]. apply (digit_prefix _ a c); auto.
    Qed.
  End Membership.
End Level.
