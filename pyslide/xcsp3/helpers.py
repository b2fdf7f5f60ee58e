"""The MiniZinc functions that a converted model may need, with NAME in the place of their name."""

HELPERS = {
    # XCSP3 and MiniZinc both round towards zero.
    "signed_div": r"""% Chuffed divides only numbers whose sign is known.
function var int: NAME(var int: a, var int: b) =
  (abs(a) div abs(b)) * (1 - 2 * bool2int((a < 0) != (b < 0)));""",
    "signed_mod": r"""% Chuffed takes remainders only of numbers whose sign is known.
function var int: NAME(var int: a, var int: b) = (abs(a) mod abs(b)) * (1 - 2 * bool2int(a < 0));""",
    "power": r"""% Chuffed's own pow refuses a negative base, and the exponent 0.
function var int: NAME(var int: a, var int: b) =
  [if e = 0 then 1 else product([a | j in 1..e]) endif | e in 0..max(0, ub(b))][b + 1];""",
    "signed_power": r"""% As in XCSP3's Java evaluator, a fraction is 0. 0 has no negative power.
function var int: NAME(var int: a, var int: b) =
  let { constraint a != 0 \/ b >= 0 } in
  [ if e > 0 then product([a | j in 1..e])
    elseif e = 0 then 1
    else [0, if e mod 2 = 0 then 1 else -1 endif, 0, 1, 0][max(-2, min(a, 2)) + 3] endif
  | e in lb(b)..ub(b)][b - lb(b) + 1];""",
    "indicator": r"""% As bool2int, which MiniZinc 2.9.2 can optimise wrongly in an inequality.
function var int: NAME(var bool: holds) :: promise_total =
  let { var 0..1: bit; constraint bool2int(holds, bit) } in bit;""",
    "matches_a_row": r"""% <> matches any value.
predicate NAME(array[int] of var int: scope, array[int, int] of opt int: rows) =
  exists(r in index_set_1of2(rows))(
    forall(c in index_set(scope) where occurs(rows[r, c]))(scope[c] = deopt(rows[r, c])));""",
}
