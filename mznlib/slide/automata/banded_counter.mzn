% Internal. A counter that holds only what a run has gained above the least that it can have gained by then.
%
% A clause-learning solver pays for every node of every layer. Where the entries' domains force much of a total, most
% values of a plain counter cannot occur at a given position. A backward pass finds the least that each state has still
% to gain, and from that the least that any run has gained so far. Wherever this rises, a fixed *rebate* symbol is put
% into the word, which takes 1 off the counter. So the counter stays within a narrow band, and prunes as much.

include "../../slide/automata/counter_product.mzn";
include "../../slide/encodings/layered_tables.mzn";

% Root only. The total cost of a run that ends in F with a tally in `kept`, which lacks the top of the scale.
% No set of `allowed` is empty.
function var int: slide_banded_total(
  array[int] of var int: symbols, array[int] of set of int: allowed, array[int, int] of int: d, int: q0, set of int: F,
  array[int, int] of int: c, array[int] of int: scale, set of int: kept
) =
  let {
    int: n = length(symbols);
    int: most = max(kept);
    array[int, int] of int: gain = slide_gains(scale, c);
    array[int, int] of int: ahead = slide_gains_ahead(d, gain, F, allowed, most + 1);
    int: least = ahead[0, q0];
    constraint least <= most;
  } in
  if least > most then 0
  else
    let {
      array[int] of set of int: remaining =
        [{ahead[i, q] | q in index_set_1of2(d)} intersect (0..most) | i in 1..n];
      array[int] of int: rebated = slide_rebated(remaining, least, most);
      int: top = slide_band_top(remaining, rebated, most);
      int: rebate = slide_width(d) + 1;
      array[int] of var int: word =
        [symbol | i in 1..n, symbol in [symbols[i]] ++ [rebate | r in rebated[i - 1] + 1..rebated[i]]];
      set of int: excess = {tally - rebated[n] | tally in kept where tally >= least};
      var int: place = slide_new_variable(1..card(excess));
      constraint slide_post_band(word, array_union(allowed), fix(slide_with_band(d, gain, top)), q0,
        fix(slide_tally_verdicts(slide_height(d), F, top, excess, false)), place, least in kept);
    } in [slide_total_at(scale, n, rebated[n] + e) | e in excess][place]
  endif;

% Root only. `place` is the verdict of the last node, and not 0. The layers are not trimmed, so that they share
% their tables. `has_run` spares the search for a run, without which Chuffed would abort.
predicate slide_post_band(
  array[int] of var int: word, set of int: used, array[int, int] of int: targets, int: q0, array[int] of int: verdicts,
  var int: place, bool: has_run
) =
  let {
    set of int: Nodes = index_set(verdicts);
    int: rebate = slide_width(targets);
  } in
  if (
    if has_run then true
    else slide_can_reach(targets, q0, {node | node in Nodes where verdicts[node] > 0}, slide_allowed(word, 1..rebate))
    endif
  ) then
    slide_post_layers(word, [if lb(symbol) = rebate then {rebate} else used endif | symbol in word], targets,
      [{q0}] ++ [Nodes | symbol in word], verdicts, place)
  else false
  endif;

% After each position from 0 and for each state, the least that the rest of a run to F gains. At least `never` if
% there is no such run.
function array[int, int] of int: slide_gains_ahead(
  array[int, int] of int: d, array[int, int] of int: gain, set of int: F, array[int] of set of int: allowed, int: never
) =
  let {
    set of int: States = index_set_1of2(d);
    set of int: Symbols = index_set_2of2(d);
    array[int] of int: at_end = [if q in F then 0 else never endif | q in States];
  } in array2d(0..length(allowed), States,
    slide_sweep_gains(array2d(States, Symbols, [max(1, target) | target in array1d(d)]),
      array2d(States, Symbols, [if d[q, s] = 0 then never else gain[q, s] endif | q in States, s in Symbols]),
      allowed, at_end)
    ++ at_end);

% Splits the sequence in halves, which keeps the recursion shallow.
function array[int] of int: slide_sweep_gains(
  array[int, int] of int: d, array[int, int] of int: gain, array[int] of set of int: allowed, array[int] of int: after
) =
  let {
    int: n = length(allowed);
    int: half = n div 2;
  } in
  if n = 1 then [min([gain[q, s] + after[d[q, s]] | s in allowed[1]]) | q in index_set(after)]
  else
    let {
      array[int] of int: late = slide_sweep_gains(d, gain, [allowed[i] | i in half + 1..n], after);
    } in slide_sweep_gains(d, gain, [allowed[i] | i in 1..half], [late[q] | q in index_set(after)]) ++ late
  endif;

% How many rebates have come after each position from 0, or none if they would add more nodes than they save.
% remaining[i] holds, for each state after position i, the least that it has still to gain. Every whole run gains at
% least `least`, so by then a run has gained at least least - max(remaining[i]).
function array[int] of int: slide_rebated(array[int] of set of int: remaining, int: least, int: most) =
  let {
    int: n = length(remaining);
    array[int] of int: behind = [least - max(gains) | gains in remaining];
    array[int] of int: due = [0] ++ [min(i in 1..n where behind[i] >= r)(i) | r in 1..least] ++ [n + 1];
    array[int] of int: rebated = array1d(0..n, [r | r in 0..least, i in due[r + 1]..due[r + 2] - 1]);
  } in
  if (n + least) * (slide_band_top(remaining, rebated, most) + 1) < n * (most + 1) then rebated
  else array1d(0..n, [0 | i in 0..n])
  endif;

% The highest counter from which a run can still end within `most`.
function int: slide_band_top(array[int] of set of int: remaining, array[int] of int: rebated, int: most) =
  max(i in index_set(remaining))(most - min(remaining[i]) - rebated[i - 1]);

% Node q + Q * e is state q with the counter at e. The last column is the rebate.
function array[int, int] of var int: slide_with_band(
  array[int, int] of int: d, array[int, int] of int: gain, int: top
) :: promise_total =
  slide_with_band_by_value(slide_named(fix(slide_shared(d))), slide_named(fix(slide_shared(gain))), top);

function array[int, int] of var int: slide_with_band_by_value(
  array[int, int] of int: d, array[int, int] of int: gain, int: top
) :: promise_total =
  let {
    int: Q = slide_height(d);
    int: rebate = slide_width(d) + 1;
  } in slide_shared(array2d(1..Q * (top + 1), 1..rebate, [
    if s = rebate then max(0, q + Q * (e - 1))
    elseif d[q, s] > 0 /\ e + gain[q, s] <= top then d[q, s] + Q * (e + gain[q, s])
    else 0
    endif
  | e in 0..top, q in 1..Q, s in 1..rebate
  ]));
