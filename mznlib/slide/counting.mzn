% Internal. Adds up costs along the run of an automaton.
%
% While it fits `budget`, the running total is part of the state, and the result is domain consistent.
% Otherwise each move has a cost variable, and these are summed. `caller` is warned of that, unless empty.

include "slide/accepts.mzn";

% The sum of c[state, class] along the run, which stops at a missing transition. It cannot fail.
function var int: slide_run_cost(
  array[int] of var int: x, array[int] of set of int: classes, array[int, int] of int: d, int: q0,
  array[int, int] of int: c
) :: promise_total =
  let {
    array[int] of set of int: alphabet = slide_alphabet(classes, slide_traits(d, c));
    array[int, int] of int: moves = slide_regrouped(d, classes, alphabet);
  } in slide_tally("", slide_symbols(x, alphabet), slide_completed(moves), q0,
    slide_completed_costs(moves, slide_regrouped(c, classes, alphabet)), slide_counter_budget());

% The automaton accepts x, and its costs add up to `total`. Works in any context.
predicate slide_accepts_at_cost(
  array[int] of var int: x, array[int] of set of int: classes, array[int, int] of int: d, int: q0, set of int: F,
  array[int, int] of int: c, var int: total
) =
  let {
    array[int] of set of int: alphabet = slide_alphabet(classes, slide_traits(d, c));
  } in slide_post_total("", slide_read(x, alphabet), slide_regrouped(d, classes, alphabet), q0, F,
    slide_regrouped(c, classes, alphabet), total, slide_cheap_counter_budget());

predicate slide_accepts_at_cost_reif(
  array[int] of var int: x, array[int] of set of int: classes, array[int, int] of int: d, int: q0, set of int: F,
  array[int, int] of int: c, var int: total, var bool: holds
) =
  let {
    array[int] of set of int: alphabet = slide_alphabet(classes, slide_traits(d, c));
    array[int, int] of int: moves = slide_regrouped(d, classes, alphabet);
    array[int] of var int: outcome = slide_outcome("", slide_symbols(x, alphabet), slide_completed(moves), q0,
      index_set_1of2(moves) union {slide_height(moves) + 1},
      slide_completed_costs(moves, slide_regrouped(c, classes, alphabet)), dom(total), slide_cheap_counter_budget());
  } in holds <-> (slide_member(outcome[1], F) /\ outcome[2] = total);

% The total of an automaton with no missing transition.
function var int: slide_tally(
  string: caller, array[int] of var int: symbols, array[int, int] of int: d, int: q0, array[int, int] of int: c,
  int: budget
) = slide_tally(caller, symbols, d, q0, c, -infinity..infinity, budget);

% The same if it is in `wanted`. If not, it is some number outside `wanted`.
function var int: slide_tally(
  string: caller, array[int] of var int: symbols, array[int, int] of int: d, int: q0, array[int, int] of int: c,
  set of int: wanted, int: budget
) :: promise_total = slide_outcome(caller, symbols, d, q0, index_set_1of2(d), c, wanted, budget)[2];

% Root only.
predicate slide_post_total(
  string: caller, array[int] of var int: symbols, array[int, int] of int: d, int: q0, set of int: F,
  array[int, int] of int: c, var int: total, int: budget
) =
  let {
    array[int] of int: scale = slide_scale(length(symbols), d, c, dom(total));
  } in
  if is_fixed(total) /\ slide_counter_size(length(symbols), d, scale) <= budget then
    let {
      array[int] of int: totals = slide_node_totals(length(symbols), slide_height(d), scale);
    } in slide_spell(symbols, slide_with_counter(d, c, scale), q0,
      {node | node in slide_nodes_of(F, slide_height(d), scale) where totals[node] = fix(total)})
  else total = slide_outcome(caller, symbols, d, q0, F, c, dom(total), budget)[2]
  endif;

% Root only. The last state and the total of a run that must end in F.
function array[int] of var int: slide_outcome(
  string: caller, array[int] of var int: symbols, array[int, int] of int: d, int: q0, set of int: F,
  array[int, int] of int: c, set of int: wanted, int: budget
) =
  let {
    int: n = length(symbols);
    int: Q = slide_height(d);
    array[int] of int: scale = slide_scale(n, d, c, wanted);
  } in
  if slide_counter_size(n, d, scale) <= budget then
    let {
      var int: node = slide_walk(symbols, slide_with_counter(d, c, scale), q0, slide_nodes_of(F, Q, scale))[n];
    } in [[q | tally in 0..scale[3], q in 1..Q][node], slide_node_totals(n, Q, scale)[node]]
  else
    let {
      constraint if caller = "" then true else slide_fall_back(caller, "the automaton with its counter") endif;
      array[int] of var int: states = slide_walk(symbols, d, q0, F);
      array[int] of int: costs = [cost | cost in slide_values(c)];
      array[int, int] of int: rows = slide_cost_rows(d, c);
      array[1..n] of var index_set(costs): paid;
      constraint forall(i in 1..n)(fzn_table_int([states[i - 1], symbols[i], paid[i]], rows));
    } in [states[n], sum(rank in paid)(costs[rank])]
  endif;

% How the counter counts, as [base, unit, top]. A move that costs base + unit * t adds t to it, and it
% stops at top, the first value past all wanted totals. It counts down from the dearest move if that is shorter.
function array[int] of int: slide_scale(
  int: n, array[int, int] of int: d, array[int, int] of int: c, set of int: wanted
) :: cache_result =
  let {
    set of int: used = {c[q, s] | q in index_set_1of2(d), s in index_set_2of2(d) where d[q, s] > 0};
    set of int: costs = if used = {} then {0} else used endif;
    int: unit = max(1, slide_common_divisor({cost - min(costs) | cost in costs}));
    int: least = n * min(costs);
    int: most = n * max(costs);
    set of int: possible = wanted intersect (least..most);
    int: rising = if possible = {} then 0 else min(most - least, max(possible) - least + unit) div unit endif;
    int: falling = if possible = {} then 0 else min(most - least, most - min(possible) + unit) div unit endif;
  } in if rising <= falling then [min(costs), unit, rising] else [max(costs), -unit, falling] endif;

function int: slide_common_divisor(set of int: numbers) =
  let {
    set of int: positive = numbers diff {0};
  } in
  if card(positive) <= 1 then sum(number in positive)(number)
  else slide_common_divisor({min(positive)} union {number mod min(positive) | number in positive})
  endif;

function int: slide_counter_size(int: n, array[int, int] of int: d, array[int] of int: scale) =
  max(1, n) * max(1, length(d)) * (scale[3] + 1);

% Node q + Q * t is state q with the counter at t.
function array[int, int] of int: slide_with_counter(
  array[int, int] of int: d, array[int, int] of int: c, array[int] of int: scale
) :: cache_result =
  let {
    int: Q = slide_height(d);
  } in array2d(1..Q * (scale[3] + 1), index_set_2of2(d), [
    if d[q, s] = 0 then 0 else d[q, s] + Q * min(scale[3], tally + (c[q, s] - scale[1]) div scale[2]) endif
  | tally in 0..scale[3], q in 1..Q, s in index_set_2of2(d)
  ]);

function set of int: slide_nodes_of(set of int: states, int: Q, array[int] of int: scale) :: cache_result =
  {q + Q * tally | tally in 0..scale[3], q in states};

function array[int] of int: slide_node_totals(int: n, int: Q, array[int] of int: scale) :: cache_result =
  [n * scale[1] + tally * scale[2] | tally in 0..scale[3], q in 1..Q];

% Each move, with the place of its cost in slide_values(c).
function array[int, int] of int: slide_cost_rows(array[int, int] of int: d, array[int, int] of int: c) :: cache_result =
  let {
    array[int, int] of int: rank = slide_ranked(c);
    array[int] of int: cells = [
      cell | q in index_set_1of2(d), s in index_set_2of2(d) where d[q, s] > 0, cell in [q, s, rank[q, s]]
    ];
  } in array2d(1..length(cells) div 3, 1..3, cells);

% Values are alike only if both their moves and their costs are.
function array[int, int] of int: slide_traits(array[int, int] of int: d, array[int, int] of int: c) :: cache_result =
  array2d(1..2 * slide_height(d), index_set_2of2(d), array1d(d) ++ array1d(slide_ranked(c)));

% The costs for slide_completed(d). What it adds is free.
function array[int, int] of int: slide_completed_costs(
  array[int, int] of int: d, array[int, int] of int: c
) :: cache_result =
  let {
    int: sink = slide_height(d) + 1;
    int: other = slide_width(d) + 1;
  } in array2d(1..sink, 1..other, [
    if q = sink \/ s = other then 0 elseif d[q, s] = 0 then 0 else c[q, s] endif | q in 1..sink, s in 1..other
  ]);
