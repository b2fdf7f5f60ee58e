% Internal. Products and quotients of variables, as total functions that stay within a solver's integers.

include "../../slide_catalog/support/terms.mzn";

function int: slide_cat_top(var int: a) = if has_bounds(a) then ub(a) else infinity endif;

function var int: slide_cat_at_least(var int: a, int: low) :: promise_total =
  if has_bounds(a) then slide_cat_clamp(a, low, max(low, ub(a))) else max(low, a) endif;

% The quotient and the remainder of max(a, 0) divided by max(b, 1).
function array[int] of var int: slide_cat_division(var int: a, var int: b) :: promise_total =
  let {
    var int: dividend = slide_cat_at_least(a, 0);
    var int: divisor = slide_cat_at_least(b, 1);
  } in
  if is_fixed(dividend) /\ is_fixed(divisor) then [fix(dividend) div fix(divisor), fix(dividend) mod fix(divisor)]
  % With no bounds, the compiler can crash on the product below.
  elseif not slide_cat_is_bounded([dividend, divisor]) then [dividend div divisor, dividend mod divisor]
  else
    let {
      var 0..ub(dividend): quotient;
      var 0..ub(dividend): multiple;
      var 0..ub(divisor): rest;
      constraint int_times(quotient, divisor, multiple);
      constraint dividend = multiple + rest /\ rest < divisor;
    } in [quotient, rest]
  endif;

function var int: slide_cat_modulo(var int: a, var int: b) =
  let { array[int] of var int: division = slide_cat_division(a, b) } in division[2];

% Euclid's algorithm, for positive numbers. It takes under 1.5 steps for each bit.
function var int: slide_cat_gcd(var int: a, var int: b) =
  let { int: most = if has_bounds(a) /\ has_bounds(b) then max(1, min(ub(a), ub(b))) else 2147483647 endif } in
  slide_cat_euclid(a, b, ceil(1.5 * log2(most)) + 2);

function var int: slide_cat_euclid(var int: a, var int: b, int: steps) =
  if steps = 0 then a
  else slide_cat_euclid(slide_cat_pick(b <= 0, a, b), slide_cat_modulo(a, b), steps - 1)
  endif;

% The least of a * b and cap, for a and b in 0..cap. No helper passes 2 * cap.
function var int: slide_cat_capped_times(var int: a, var int: b, int: cap) :: promise_total =
  if int2float(ub(a)) * int2float(ub(b)) <= 250000000.0 then slide_cat_clamp(a * b, 0, cap)
  else
    let {
      array[int] of var int: division = slide_cat_division(cap, a);
      var 0..ub(b): enough = min(b, division[1] + 1);
      var 0..2 * cap: multiple;
      constraint int_times(a, enough, multiple);
    } in slide_cat_clamp(multiple, 0, cap)
  endif;

% The least of cap and the product, in which a negative factor counts as 0.
function var int: slide_cat_capped_product(array[int] of var int: x, int: cap) =
  let { int: half = length(x) div 2 } in
  if length(x) = 0 then 1
  elseif half = 0 then slide_cat_clamp(x[1], 0, cap)
  else
    slide_cat_capped_times(
      slide_cat_capped_product(slide_cat_up_to(x, half), cap), slide_cat_capped_product(slide_cat_after(x, half), cap), cap)
  endif;

% Half of the solver's greatest integer, or a little less.
function int: slide_cat_ceiling(var int: solver) = if slide_learns_clauses(solver) then 250000000 else 1000000000 endif;

% A cap that a bounded variable cannot reach, in either direction.
function int: slide_cat_beyond(var int: a, var int: solver) =
  if has_bounds(a) then max(ub(a), -lb(a)) + 1 else slide_cat_ceiling(solver) endif;

% The least of cap and base to the power of exponent, where a negative argument counts as 0.
function var int: slide_cat_capped_power(var int: base, var int: exponent, int: cap) =
  let {
    % From this exponent on, every base gives the same result.
    int: last = max(0, min(slide_cat_top(exponent), ceil(log2(cap)) + 1));
  } in slide_cat_at(slide_cat_powers(slide_cat_clamp(base, 0, cap), last, cap), slide_cat_clamp(exponent, 0, last) + 1);

function array[int] of var int: slide_cat_powers(var int: base, int: last, int: cap) =
  if last = 0 then [1] else slide_cat_with_next_power(slide_cat_powers(base, last - 1, cap), base, cap) endif;

function array[int] of var int: slide_cat_with_next_power(array[int] of var int: powers, var int: base, int: cap) =
  powers ++ [slide_cat_capped_times(powers[length(powers)], base, cap)];

% a to a fixed positive power.
function var int: slide_cat_raised(var int: a, int: exponent) :: promise_total =
  if slide_cat_is_narrow([a]) then
    let { int: least = lb(a) } in [product([v | k in 1..exponent]) | v in least..ub(a)][a - least + 1]
  else product([a | k in 1..exponent])
  endif;

% Positive if c lies to the left of the line from a to b, negative if to its right, and 0 if on it.
function var int: slide_cat_turn(var int: ax, var int: ay, var int: bx, var int: by, var int: cx, var int: cy) =
  (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
