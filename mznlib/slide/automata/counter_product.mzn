% Internal. The product of an automaton and a counter for its costs c.
%
% A node of the product is a state with the cost so far, so `regular` on the product prunes the total as well as the
% word. To keep the counter short, it counts in units of the costs' common divisor, above the cheapest transition or
% below the dearest, and stops just past the totals that are wanted. A *scale* records these choices.

include "../../slide/support/budgets.mzn";
include "../../slide/support/profile.mzn";
include "../../slide/support/ranks.mzn";

% The fields of a scale; MiniZinc 2.6 has no records. A transition that costs base + unit * t adds t to the counter,
% which stops at top. At most `outcomes` totals are wanted.
function int: slide_base(array[int] of int: scale) = scale[1];
function int: slide_unit(array[int] of int: scale) = scale[2];
function int: slide_top(array[int] of int: scale) = scale[3];
function int: slide_outcomes(array[int] of int: scale) = scale[4];

% The total cost of n transitions that leave the counter at `tally`.
function int: slide_total_at(array[int] of int: scale, int: n, int: tally) =
  n * slide_base(scale) + tally * slide_unit(scale);

% What each transition adds to the counter.
function array[int, int] of int: slide_gains(array[int] of int: scale, array[int, int] of int: c) =
  let {
    int: base = slide_base(scale);
    int: unit = slide_unit(scale);
  } in array2d(index_set_1of2(c), index_set_2of2(c), [(cost - base) div unit | cost in array1d(c)]);

function array[int] of var int: slide_scale(
  int: n, array[int, int] of int: d, array[int, int] of int: c, set of int: wanted
) :: promise_total =
  slide_scale_by_value(n, slide_named(fix(slide_shared(d))), slide_named(fix(slide_shared(c))), wanted);

function array[int] of var int: slide_scale_by_value(
  int: n, array[int, int] of int: d, array[int, int] of int: c, set of int: wanted
) :: promise_total =
  let {
    set of int: used = {c[q, s] | q in index_set_1of2(d), s in index_set_2of2(d) where d[q, s] > 0};
    set of int: costs = if used = {} then {0} else used endif;
    int: unit = max(1, slide_common_divisor({cost - min(costs) | cost in costs}));
    int: least = n * min(costs);
    int: most = n * max(costs);
    set of int: possible = wanted intersect (least..most);
    int: rising = if possible = {} then 0 else min(most - least, max(possible) - least + unit) div unit endif;
    int: falling = if possible = {} then 0 else min(most - least, most - min(possible) + unit) div unit endif;
    int: top = min(rising, falling);
  } in slide_shared(
    if top = rising then [min(costs), unit] else [max(costs), -unit] endif ++ [top, min(top + 1, card(possible))]
  );

function int: slide_common_divisor(set of int: numbers) =
  let {
    set of int: positive = numbers diff {0};
  } in
  if card(positive) <= 1 then sum(number in positive)(number)
  else slide_common_divisor({min(positive)} union {number mod min(positive) | number in positive})
  endif;

% Weighs the product's matrix, with its verdicts, and its transitions once unrolled. A propagator does its own
% unrolling, which is much cheaper than clauses.
test slide_counter_fits(int: n, array[int, int] of int: d, array[int] of int: scale, var int: solver, int: budget) =
  let {
    int: nodes = slide_height(d) * (slide_top(scale) + 1);
  } in
  if nodes > budget then false
  else
    nodes * (slide_width(d) + slide_outcomes(scale)) <= budget
    /\ nodes * slide_width(d) * n
      <= if slide_learns_clauses(solver) then budget else min(25 * budget, slide_propagator_budget()) endif
  endif;

% Node q + Q * t is state q with the counter at t.
function array[int, int] of var int: slide_with_counter(
  array[int, int] of int: d, array[int, int] of int: c, array[int] of int: scale
) :: promise_total =
  slide_with_counter_by_value(slide_named(fix(slide_shared(d))), slide_named(fix(slide_shared(c))),
    slide_named(fix(slide_shared(scale))));

function array[int, int] of var int: slide_with_counter_by_value(
  array[int, int] of int: d, array[int, int] of int: c, array[int] of int: scale
) :: promise_total =
  let {
    int: Q = slide_height(d);
    int: top = slide_top(scale);
    array[int, int] of int: gain = slide_gains(scale, c);
  } in slide_shared(array2d(1..Q * (top + 1), index_set_2of2(d), [
    if d[q, s] = 0 then 0 else d[q, s] + Q * min(top, tally + gain[q, s]) endif
  | tally in 0..top, q in 1..Q, s in index_set_2of2(d)
  ]));

% A node's verdict is the place of its counter in `kept`. Any other node has the next number, or 0 if no run
% may end there.
function array[int] of var int: slide_tally_verdicts(
  int: Q, set of int: F, int: top, set of int: kept, bool: may_miss
) :: promise_total =
  let {
    int: other = if may_miss then card(kept) + 1 else 0 endif;
    array[int] of int: place = slide_places(kept, 0..top);
  } in slide_shared([if q in F /\ place[t] > 0 then place[t] else other endif | t in 0..top, q in 1..Q]);
