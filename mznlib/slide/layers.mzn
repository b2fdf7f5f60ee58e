% Internal. Unrolls an automaton along a sequence, and keeps the states that lie on an accepting path.
%
% Here `symbols` index the columns of d, and d[state, symbol] is 0 where there is no transition.

include "slide/sharing.mzn";

function array[int] of set of int: slide_allowed(array[int] of var int: symbols, set of int: Symbols) =
  [dom(symbol) intersect Symbols | symbol in symbols];

test slide_all_alike(array[int] of set of int: allowed) = forall(layer in allowed)(layer = allowed[1]);

% 1 if a run ends in F. Chuffed aborts on a constraint that is false as it is loaded, so that is found here.
% Not a `test`, beneath which the compiler does not share the steps.
function var 0..1: slide_can_reach(
  array[int, int] of int: d, int: q0, set of int: F, array[int] of set of int: allowed
) :: promise_total :: no_cse =
  let {
    set of int: ends = fix(slide_layer_after(slide_named(fix(slide_shared(d))), {q0}, allowed, 1, length(allowed)))[1];
  } in slide_shared([bool2int(ends intersect F != {})])[1];

% Cheaper than a sweep, whose layers are copied at each return. A half that changes nothing is not read twice.
function array[int] of var set of int: slide_layer_after(
  array[int, int] of int: d, set of int: sources, array[int] of set of int: allowed, int: first, int: last
) :: promise_total :: no_cse =
  if first > last then slide_shared_sets([sources])
  elseif first = last then slide_next_layer_by_value(d, allowed[first], sources)
  elseif first + 1 = last then
    slide_next_layer_by_value(d, allowed[last], fix(slide_next_layer_by_value(d, allowed[first], sources))[1])
  else
    let {
      int: half = (last - first + 1) div 2;
      set of int: middle = fix(slide_layer_after(d, sources, allowed, first, first + half - 1))[1];
      bool: repeats =
        if middle = sources then forall(i in first..first + half - 1)(allowed[i] = allowed[i + half]) else false endif;
    } in slide_layer_after(d, middle, allowed, first + if repeats then 2 * half else half endif, last)
  endif;

% The same few layers come up again and again, in a row and across rows. d must have a lasting name.
function array[int] of var set of int: slide_next_layer_by_value(
  array[int, int] of int: d, set of int: symbols, set of int: sources
) :: promise_total =
  slide_shared_sets([slide_next_layer(d, symbols, sources)]);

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
