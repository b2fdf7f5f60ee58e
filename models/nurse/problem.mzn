% The SLIDE paper's cover, symmetry breaking and search, which every encoding in its comparison shares.
% An encoding adds the rules on each row of `roster`.

include "global_cardinality_low_up.mzn";
include "lex_lesseq.mzn";
include "ward.mzn";

% Give a seed to search in the paper's random order.
opt int: seed;
% Set to true to let a random pick come from any day, and not only from the current one.
opt bool: across_days;

% As enum2int, which MiniZinc 2.6 lacks.
function array[int] of var int: numbered(array[int] of var $$E: x) = x;

% The limit on days off is implied, but a solver that counts each shift alone needs it to see that too few are left.
constraint forall(d in 1..days)(
  global_cardinality_low_up(
    numbered(roster[.., d]), 1..4, cover[d, ..] ++ [0], [nurses, nurses, nurses, max(0, nurses - sum(cover[d, ..]))]
  ) :: domain_propagation
);

% Nurses are interchangeable.
constraint forall(n in 1..nurses - 1)(lex_lesseq(roster[n + 1, ..], roster[n, ..]));

% In each whole week: at most 5 days, 4 evenings and 2 nights, and at least 2 days off.
predicate weekly_limits(array[int] of var Shift: x) =
  forall(week in 1..days div 7)(
    global_cardinality_low_up(numbered(x[7 * week - 6..7 * week]), 1..4, [0, 0, 0, 2], [5, 4, 2, 7])
  );

function int: next_random(int: state) = state * 48271 mod 2147483647;

% The cells in order, except that one pick in five is random.
function array[int] of int: shuffled(set of int: left, int: state) =
  if card(left) = 0 then [] else
    let {
      int: coin = next_random(state);
      int: draw = next_random(coin);
      int: pick = if coin mod 5 = 0 then left[1 + draw mod card(left)] else min(left) endif;
    } in [pick] ++ shuffled(left diff {pick}, draw)
  endif;

array[int] of var Shift: by_day = [roster[n, d] | d in 1..days, n in 1..nurses];

array[int] of int: order =
  if absent(seed) then [cell | cell in index_set(by_day)] else
    let { int: start = next_random(1 + abs(deopt(seed)) mod 1000000007) } in
    if across_days default false then shuffled(index_set(by_day), start)
    else [cell | d in 1..days, cell in shuffled((d - 1) * nurses + 1..d * nurses, next_random(start + d * d))]
    endif
  endif;

% A day off first: a nurse works only when the cover calls for it.
solve :: int_search([by_day[cell] | cell in order], input_order, indomain_max) satisfy;
