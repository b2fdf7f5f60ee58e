% Internal. Adds up costs along the run of an automaton.
%
% While it fits `budget`, the running total is part of the state, and the result is domain consistent.
% Otherwise each transition has a cost variable, and these are summed. `caller` is warned of that, unless empty.
% A solver that prefers linear constraints gets neither, since its flow or its `cost_regular` carries the costs.

include "fzn_cost_regular.mzn";
include "../../slide/encodings/automaton.mzn";
include "../../slide/automata/banded_counter.mzn";
include "../../slide/automata/counter_product.mzn";

% The sum of c[state, class] along the run, which stops at a missing transition. It cannot fail.
function var int: slide_run_cost(
  array[int] of var int: x, array[int] of set of int: classes, array[int, int] of int: d, int: q0,
  array[int, int] of int: c
) :: promise_total =
  slide_total_in(
    slide_free_outcome(x, classes, d, q0, 1..slide_height(d) + 1, c, -infinity..infinity, slide_counter_budget())
  );

% The automaton accepts x, and its costs add up to `total`. Works in any context.
predicate slide_accepts_at_cost(
  array[int] of var int: x, array[int] of set of int: classes, array[int, int] of int: d, int: q0, set of int: F,
  array[int, int] of int: c, var int: total
) =
  let {
    array[int] of set of int: alphabet = fix(slide_alphabet(classes, fix(slide_traits(d, c))));
    array[int] of var int: outcome = slide_outcome("", true, slide_read(x, alphabet),
      fix(slide_regrouped(d, classes, alphabet)), q0, F, fix(slide_regrouped(c, classes, alphabet)), dom(total),
      slide_cheap_counter_budget());
  } in total = slide_total_in(outcome);

predicate slide_accepts_at_cost_reif(
  array[int] of var int: x, array[int] of set of int: classes, array[int, int] of int: d, int: q0, set of int: F,
  array[int, int] of int: c, var int: total, var bool: holds
) =
  let {
    array[int] of var int: outcome =
      slide_free_outcome(x, classes, d, q0, F, c, dom(total), slide_cheap_counter_budget());
  } in slide_reify(holds, slide_accepted_in(outcome) = 1 /\ slide_total_in(outcome) = total);

% The total of an automaton with no missing transition.
function var int: slide_tally(
  string: caller, array[int] of var int: symbols, array[int, int] of int: d, int: q0, array[int, int] of int: c,
  int: budget
) :: promise_total =
  slide_total_in(slide_outcome(caller, false, symbols, d, q0, index_set_1of2(d), c, -infinity..infinity, budget));

% The fields of an outcome: see slide_outcome. Indexing a call directly would take it out of the root.
function var int: slide_accepted_in(array[int] of var int: outcome) = outcome[1];
function var int: slide_total_in(array[int] of var int: outcome) = outcome[2];

% Root only, but it cannot fail: the outcome of any automaton on any values.
function array[int] of var int: slide_free_outcome(
  array[int] of var int: x, array[int] of set of int: classes, array[int, int] of int: d, int: q0, set of int: F,
  array[int, int] of int: c, set of int: wanted, int: budget
) =
  let {
    array[int] of set of int: alphabet = fix(slide_alphabet(classes, fix(slide_traits(d, c))));
    array[int, int] of int: targets = fix(slide_regrouped(d, classes, alphabet));
  } in slide_outcome("", false, slide_symbols(x, alphabet), fix(slide_completed(targets)), q0, F,
    fix(slide_completed_costs(targets, fix(slide_regrouped(c, classes, alphabet)))), wanted, budget);

% Root only. A flag and a total. If the run ends in F with a total in `wanted`, they are 1 and that total. If the
% total is outside `wanted`, so is the one returned. If the run ends outside F, the flag is 0.
% With `required`, it must end in F, and a total outside `wanted` may fail.
function array[int] of var int: slide_outcome(
  string: caller, bool: required, array[int] of var int: symbols, array[int, int] of int: d, int: q0, set of int: F,
  array[int, int] of int: c, set of int: wanted, int: budget
) =
  let {
    int: n = length(symbols);
    array[int] of int: scale = fix(slide_scale(n, d, c, wanted));
  } in
  if n > 0 /\ slide_prefers_linear(slide_solver()) then slide_linear_outcome(required, symbols, d, q0, F, c)
  elseif slide_counter_fits(n, d, scale, slide_solver(), budget) then
    let {
      set of int: kept = {t | t in 0..slide_top(scale) where slide_total_at(scale, n, t) in wanted};
      bool: bounded =
        required /\ kept != {} /\ not (slide_top(scale) in kept) /\ slide_prefers_tables(slide_solver());
      % Empty, and so all alike, unless bounded: no other row pays for reading its domains.
      array[int] of set of int: allowed = slide_allowed([symbol | symbol in symbols where bounded], index_set_2of2(d));
    } in
    if slide_all_alike(allowed) \/ exists(layer in allowed)(layer = {}) then
      slide_counted_outcome(required, symbols, d, q0, F, c, scale, kept)
    else [1, slide_banded_total(symbols, allowed, d, q0, F, c, scale, kept)]
    endif
  else
    let {
      constraint if caller = "" then true else slide_fall_back_once(caller, "the automaton with its counter") endif;
      array[int] of var int: states = slide_walk(symbols, d, q0, if required then F else index_set_1of2(d) endif);
      array[int] of int: costs = [min(class) | class in fix(slide_classes(c))];
      array[int, int] of int: rows = fix(slide_cost_rows(d, c));
      array[1..n] of var index_set(costs): paid;
      constraint forall(i in 1..n)(slide_post_edges([states[i - 1], symbols[i], paid[i]], rows));
      int: shift = min(costs) - 1;
      bool: consecutive = max(costs) - shift = length(costs);
    } in [
      if required then 1 else bool2int(slide_member(states[n], F)) endif,
      if consecutive then sum(paid) + n * shift else sum(rank in paid)(costs[rank]) endif
    ]
  endif;

% Root only. slide_outcome of at least one symbol, with no counter.
function array[int] of var int: slide_linear_outcome(
  bool: required, array[int] of var int: symbols, array[int, int] of int: d, int: q0, set of int: F,
  array[int, int] of int: c
) =
  let {
    int: n = length(symbols);
    set of int: ends = if required then F else index_set_1of2(d) endif;
    array[int] of int: flags = [1 + bool2int(q in F) | q in index_set_1of2(d) where not (ends subset F)];
    var int: flag = slide_new_variable(if ends subset F then {2} else 1..2 endif);
    var n * min([0] ++ array1d(c))..n * max([0] ++ array1d(c)): total;
    constraint
      if ends = {} \/ length(d) = 0 then false
      elseif slide_has_cost_regular(slide_solver()) then
        fzn_cost_regular(symbols, slide_height(d), slide_width(d), d, q0, ends, c, total)
        /\ if ends subset F then true else slide_width(d) + flag = slide_verdict(symbols, d, q0, flags) endif
      else total = slide_flow_cost(symbols, d, q0, ends, c, flags, flag)
      endif;
  } in [flag - 1, total];

% Root only. slide_outcome with the whole counter in the state. `kept` holds the wanted values of the counter.
function array[int] of var int: slide_counted_outcome(
  bool: required, array[int] of var int: symbols, array[int, int] of int: d, int: q0, set of int: F,
  array[int, int] of int: c, array[int] of int: scale, set of int: kept
) =
  let {
    set of int: tallies = 0..slide_top(scale);
    bool: may_miss = not required /\ not (index_set_1of2(d) subset F /\ kept = tallies);
    var int: verdict = slide_verdict(symbols, fix(slide_with_counter(d, c, scale)), q0,
      fix(slide_tally_verdicts(slide_height(d), F, slide_top(scale), kept, may_miss)));
    int: missed = if kept = tallies then 0 else min(tallies diff kept) endif;
    array[int] of int: tally_of = [missed | s in index_set_2of2(d)] ++ [t | t in kept] ++ [missed];
  } in [
    if may_miss then bool2int(verdict < length(tally_of)) else 1 endif,
    [slide_total_at(scale, length(symbols), t) | t in tally_of][verdict]
  ];

% Each transition, with the place of its cost in slide_classes(c).
function array[int, int] of var int: slide_cost_rows(
  array[int, int] of int: d, array[int, int] of int: c
) :: promise_total =
  slide_cost_rows_by_value(slide_named(fix(slide_shared(d))), slide_named(fix(slide_shared(c))));

function array[int, int] of var int: slide_cost_rows_by_value(
  array[int, int] of int: d, array[int, int] of int: c
) :: promise_total =
  let {
    array[int, int] of int: rank = fix(slide_ranked(c));
    array[int] of int: cells = [
      cell | q in index_set_1of2(d), s in index_set_2of2(d) where d[q, s] > 0, cell in [q, s, rank[q, s]]
    ];
  } in slide_shared(array2d(1..length(cells) div 3, 1..3, cells));

% Values are alike only if both their transitions and their costs are.
function array[int, int] of var int: slide_traits(
  array[int, int] of int: d, array[int, int] of int: c
) :: promise_total =
  slide_traits_by_value(slide_named(fix(slide_shared(d))), slide_named(fix(slide_shared(c))));

function array[int, int] of var int: slide_traits_by_value(
  array[int, int] of int: d, array[int, int] of int: c
) :: promise_total =
  slide_shared(array2d(1..2 * slide_height(d), index_set_2of2(d), array1d(d) ++ slide_ranks(array1d(c))));

% The costs for slide_completed(d). What it adds is free.
function array[int, int] of var int: slide_completed_costs(
  array[int, int] of int: d, array[int, int] of int: c
) :: promise_total =
  slide_completed_costs_by_value(slide_named(fix(slide_shared(d))), slide_named(fix(slide_shared(c))));

function array[int, int] of var int: slide_completed_costs_by_value(
  array[int, int] of int: d, array[int, int] of int: c
) :: promise_total =
  let {
    int: sink = slide_height(d) + 1;
    int: other = slide_width(d) + 1;
  } in slide_shared(array2d(1..sink, 1..other, [
    if q = sink \/ s = other then 0 elseif d[q, s] = 0 then 0 else c[q, s] endif | q in 1..sink, s in 1..other
  ]));
