% Internal. Unrolls an automaton along a sequence, and keeps the states that lie on an accepting path.
%
% A forward sweep finds the states that can be reached in each layer, and a backward sweep keeps those that lead to F.
%
% Here `symbols` index the columns of d, and d[state, symbol] is 0 where there is no transition.

include "../../slide/support/memoising.mzn";

function array[int] of set of int: slide_allowed(array[int] of var int: symbols, set of int: Symbols) =
  [dom(symbol) intersect Symbols | symbol in symbols];

test slide_all_alike(array[int] of set of int: allowed) = forall(layer in allowed)(layer = allowed[1]);

% Chuffed aborts on a constraint that is false as it is loaded, so that is found here.
test slide_can_reach(array[int, int] of int: d, int: q0, set of int: F, array[int] of set of int: allowed) =
  slide_last_layer(d, allowed, {q0}) intersect F != {};

% Mostly cheaper than a sweep, whose layers are copied at each return. A half that changes nothing is not read twice.
% The sweep finds any period, so it wins on a long row of a weekly automaton with hardly a given entry.
function set of int: slide_last_layer(
  array[int, int] of int: d, array[int] of set of int: allowed, set of int: sources
) =
  if length(allowed) = 0 then sources
  elseif length(allowed) = 1 then slide_next_layer(d, allowed[1], sources)
  else
    let {
      int: half = length(allowed) div 2;
      set of int: middle = slide_last_layer(d, [allowed[i] | i in 1..half], sources);
      bool: repeats = if middle = sources then forall(i in 1..half)(allowed[i] = allowed[half + i]) else false endif;
      int: done = if repeats then 2 * half else half endif;
    } in slide_last_layer(d, [allowed[i] | i in done + 1..length(allowed)], middle)
  endif;

function set of int: slide_next_layer(array[int, int] of int: d, set of int: symbols, set of int: sources) =
  {d[q, symbol] | symbol in symbols, q in sources} diff {0};

% For each of the length(allowed) + 1 layers, the states that can lie on a path from q0 to F.
function array[int] of var set of int: slide_live_states(
  array[int, int] of int: d, int: q0, set of int: F, array[int] of set of int: allowed
) :: promise_total =
  slide_live_states_by_value(slide_named(fix(slide_shared(d))), q0, F, slide_named(fix(slide_shared_sets(allowed))));

function array[int] of var set of int: slide_live_states_by_value(
  array[int, int] of int: d, int: q0, set of int: F, array[int] of set of int: allowed
) :: promise_total =
  slide_shared_sets(
    if length(allowed) = 0 then [{q0} intersect F]
    else
      let {
        int: n = length(allowed);
        array[int] of set of int: reached = [{q0}] ++ slide_sweep_forward(d, allowed, {q0});
        set of int: ends = reached[n + 1] intersect F;
      } in slide_sweep_backward(d, allowed, [reached[i] | i in 1..n], ends) ++ [ends]
    endif
  );

% Both sweeps split the sequence in halves, which keeps the recursion shallow. Layers soon repeat with some period,
% and then one half only continues the other.
function array[int] of set of int: slide_sweep_forward(
  array[int, int] of int: d, array[int] of set of int: allowed, set of int: sources
) =
  let {
    int: n = length(allowed);
    int: half = n div 2;
  } in
  if n = 1 then [slide_next_layer(d, allowed[1], sources)]
  else
    let {
      array[int] of set of int: early = slide_sweep_forward(d, [allowed[i] | i in 1..half], sources);
      int: period = min([n] ++ [p | p in 1..half - 1 where early[half - p] = early[half]]);
      bool: repeats = if period < n then forall(i in half + 1..n)(allowed[i] = allowed[i - period]) else false endif;
    } in early ++
      if repeats then [early[half - period + 1 + i mod period] | i in 0..n - half - 1]
      else slide_sweep_forward(d, [allowed[i] | i in half + 1..n], early[half])
      endif
  endif;

function array[int] of set of int: slide_sweep_backward(
  array[int, int] of int: d, array[int] of set of int: allowed, array[int] of set of int: reached,
  set of int: targets
) =
  let {
    int: n = length(allowed);
    int: half = n div 2;
  } in
  if n = 1 then [{q | q in reached[1], symbol in allowed[1] where d[q, symbol] in targets}]
  else
    let {
      array[int] of set of int: late =
        slide_sweep_backward(d, [allowed[i] | i in half + 1..n], [reached[i] | i in half + 1..n], targets);
      int: period = min([n] ++ [p | p in 1..n - half - 1 where late[1 + p] = late[1]]);
      bool: repeats =
        if period < n then forall(i in 1..half)(allowed[i] = allowed[i + period] /\ reached[i] = reached[i + period])
        else false
        endif;
    } in
      if repeats then [late[period - (half - i) mod period] | i in 1..half]
      else slide_sweep_backward(d, [allowed[i] | i in 1..half], [reached[i] | i in 1..half], late[1])
      endif ++ late
  endif;

% One layer's transitions, as rows of source, symbol and target.
function array[int, int] of var int: slide_edges(
  array[int, int] of int: d, set of int: sources, set of int: allowed, set of int: targets
) :: promise_total =
  slide_edges_by_value(slide_named(fix(slide_shared(d))), sources, allowed, targets);

function array[int, int] of var int: slide_edges_by_value(
  array[int, int] of int: d, set of int: sources, set of int: allowed, set of int: targets
) :: promise_total =
  let {
    array[int] of int: cells = [
      cell | q in sources, symbol in allowed where d[q, symbol] in targets, cell in [q, symbol, d[q, symbol]]
    ];
  } in slide_shared(array2d(1..length(cells) div 3, 1..3, cells));

% Spans a range, since Chuffed treats a sparse domain differently. The caller removes the holes.
function var int: slide_new_variable(set of int: values) :: no_cse =
  if card(values) = 1 then min(values) else let { var min(values)..max(values): fresh; } in fresh endif;
