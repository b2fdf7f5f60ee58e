% Internal. Limits on the lengths of runs, in any Boolean context.
%
% A state of the automaton is a value and the length of its run so far. Another value may follow only once the run is
% long enough. If that needs too many states, a variable counts the length at each position.
%
% Runs are of `values`, numbered from 1 in the other arguments. A run of the v-th is at least low[v] >= 1 and
% at most high[v] long, where a high[v] of length(x) is no limit. It may be followed by one in next[v].

include "../../slide/encodings/automaton.mzn";

predicate slide_runs(
  string: caller, array[int] of var int: x, set of int: values,
  array[int] of int: low, array[int] of int: high, array[int] of set of int: next, bool: open
) =
  let {
    array[int] of set of int: classes = slide_singletons(values);
    set of int: endless = {v | v in index_set(high) where high[v] >= length(x)};
    % The lengths that need a state each. Without a limit, all from low[v] on are alike.
    array[int] of int: top = [if v in endless then low[v] else high[v] endif | v in index_set(low)];
    % Likewise for a first run that is let off its lower limit.
    array[int] of int: excused = [if open then min(top[v], low[v] - 1) else 0 endif | v in index_set(low)];
    int: Q = 1 + sum(top) + sum(excused);
  } in
  if Q * length(classes) <= slide_automaton_budget() then
    slide_accepts(x, classes, fix(slide_run_automaton(low, top, excused, endless, next)), 1,
      if open then 1..Q else slide_long_enough(low, top) endif)
  else
    let {
      constraint slide_fall_back_once(caller, "the automaton of run lengths");
    } in slide_counted_runs(slide_symbols(x, classes), low, high, next, open)
  endif;

% State 1 is the start. Then each value has a state per length, and then the same for excused runs.
function array[int, int] of var int: slide_run_automaton(
  array[int] of int: low, array[int] of int: top, array[int] of int: excused, set of int: endless,
  array[int] of set of int: next
) :: promise_total =
  slide_run_automaton_by_value(slide_named(fix(slide_shared(low))), slide_named(fix(slide_shared(top))),
    slide_named(fix(slide_shared(excused))), endless, slide_named(fix(slide_shared_sets(next))));

function array[int, int] of var int: slide_run_automaton_by_value(
  array[int] of int: low, array[int] of int: top, array[int] of int: excused, set of int: endless,
  array[int] of set of int: next
) :: promise_total =
  let {
    set of int: Values = index_set(low);
    array[int] of int: base = slide_block_bases(1, top);
    array[int] of int: excused_base = slide_block_bases(1 + sum(top), excused);
    array[int] of int: begun = [if top[v] > 0 then base[v] + 1 else 0 endif | v in Values];
  } in slide_shared(array2d(1..1 + sum(top) + sum(excused), Values,
    [if excused[v] > 0 then excused_base[v] + 1 else begun[v] endif | v in Values]
    ++ [
      if u != v then (if u in next[v] /\ (is_excused \/ run >= low[v]) then begun[u] else 0 endif)
      elseif is_excused /\ run < excused[v] then excused_base[v] + run + 1
      elseif run < top[v] then base[v] + run + 1
      elseif v in endless then base[v] + run
      else 0
      endif
    | is_excused in [false, true], v in Values, run in 1..if is_excused then excused[v] else top[v] endif, u in Values
    ]));

function array[int] of int: slide_block_bases(int: first, array[int] of int: sizes) =
  [first + sum(j in 1..i - 1)(sizes[j]) | i in index_set(sizes)];

function set of int: slide_long_enough(array[int] of int: low, array[int] of int: top) =
  let {
    array[int] of int: base = slide_block_bases(1, top);
  } in {1} union array_union([base[v] + low[v]..base[v] + top[v] | v in index_set(low)]);

% The fallback: a counter for the length of the run so far.
predicate slide_counted_runs(
  array[int] of var int: symbols, array[int] of int: low, array[int] of int: high, array[int] of set of int: next,
  bool: open
) =
  let {
    int: n = length(symbols);
    array[int] of var int: run = slide_run_lengths(symbols);
    % A value outside the alphabet has the last symbol, and no run of it is allowed.
    array[int] of int: shortest = low ++ [1];
    array[int] of int: longest = high ++ [0];
    set of int: Values = index_set(low);
    array[int] of int: limited = [v | v in Values where not (Values diff {v} subset next[v])];
  } in forall(i in 1..n)(run[i] <= longest[symbols[i]])
    /\ forall(i in 1..n - 1)(
      symbols[i] = symbols[i + 1] \/ run[i] >= shortest[symbols[i]] \/ (open /\ run[i] = i)
    )
    /\ forall(i in n..n where n > 0 /\ not open)(run[i] >= shortest[symbols[i]])
    /\ forall(i in 1..n - 1, v in limited)(symbols[i] = v -> slide_member(symbols[i + 1], next[v] union {v}));

function array[int] of var int: slide_run_lengths(array[int] of var int: symbols) :: promise_total =
  let {
    array[int] of var int: run = [slide_new_variable(1..i) | i in index_set(symbols)];
    constraint forall(i in 2..length(symbols))(
      let {
        var bool: goes_on = symbols[i] = symbols[i - 1];
      } in (goes_on <-> run[i] = run[i - 1] + 1) /\ (goes_on \/ run[i] = 1)
    );
  } in run;
