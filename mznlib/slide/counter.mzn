% Internal. The product of an automaton and a counter for its costs c.

include "slide/arguments.mzn";

% How the counter counts, as [base, unit, top]. A move that costs base + unit * t adds t to it, and it
% stops at top, the first value past all wanted totals. It counts down from the dearest move if that is shorter.
function array[int] of var int: slide_scale(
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
  } in slide_shared(if rising <= falling then [min(costs), unit, rising] else [max(costs), -unit, falling] endif);

function int: slide_common_divisor(set of int: numbers) =
  let {
    set of int: positive = numbers diff {0};
  } in
  if card(positive) <= 1 then sum(number in positive)(number)
  else slide_common_divisor({min(positive)} union {number mod min(positive) | number in positive})
  endif;

% The transitions of the unrolled product, or the cells of its matrix with a column per total, if those are more.
function int: slide_counter_size(int: n, array[int, int] of int: d, array[int] of int: scale) =
  if scale[3] >= 1000000 then 1000000000
  else max(n * slide_width(d), scale[3] + 1) * slide_height(d) * (scale[3] + 1)
  endif;

% Node q + Q * t is state q with the counter at t.
function array[int, int] of var int: slide_with_counter(
  array[int, int] of int: d, array[int, int] of int: c, array[int] of int: scale
) :: promise_total =
  let {
    int: Q = slide_height(d);
  } in slide_shared(array2d(1..Q * (scale[3] + 1), index_set_2of2(d), [
    if d[q, s] = 0 then 0 else d[q, s] + Q * min(scale[3], tally + (c[q, s] - scale[1]) div scale[2]) endif
  | tally in 0..scale[3], q in 1..Q, s in index_set_2of2(d)
  ]));

% A node's verdict is its counter plus 1, or top + 2 if its state rejects, or 0 if no run may end there.
function array[int] of var int: slide_tally_verdicts(
  int: Q, set of int: F, int: top, set of int: kept, bool: may_reject
) :: promise_total =
  slide_shared([
    if q in F /\ tally in kept then tally + 1 elseif may_reject then top + 2 else 0 endif | tally in 0..top, q in 1..Q
  ]);
