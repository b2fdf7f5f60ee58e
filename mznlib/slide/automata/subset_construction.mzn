% Internal. Runs a nondeterministic automaton on its sets of states, which the sequence determines.
%
% The subset construction finds the sets that can be reached, breadth first, and they become the states of a
% deterministic automaton. If there are too many, a Boolean says for each position whether each state is in the set.

include "../../slide/encodings/automaton.mzn";

predicate slide_nfa_accepts(array[int] of var int: x, array[int, int] of set of int: d, int: q0, set of int: F) =
  let {
    constraint slide_check_automaton("slide_nfa", index_set_1of2(d), array_union(array1d(d)), q0, F);
    array[int] of set of int: classes = slide_singletons(index_set_2of2(d));
    array[int, int] of set of int: targets = array2d(index_set_1of2(d), index_set(classes), array1d(d));
    array[int] of set of int: subsets = fix(slide_reachable_subsets(targets, q0));
  } in
  if length(subsets) > 0 then
    slide_accepts(x, classes, fix(slide_subset_targets(targets, subsets)), 1,
      {i | i in index_set(subsets) where subsets[i] intersect F != {}})
  else
    let {
      constraint slide_fall_back_once("slide_nfa", "the deterministic automaton");
      array[int, int] of var bool: reached = slide_reached(slide_symbols(x, classes), targets, q0);
    } in exists(q in F)(reached[length(x), q])
  endif;

function set of int: slide_after(array[int, int] of set of int: d, set of int: states, int: symbol) =
  array_union([d[q, symbol] | q in states]);

% The reachable sets but the empty one, or none past the budget.
function array[int] of var set of int: slide_reachable_subsets(
  array[int, int] of set of int: d, int: q0
) :: promise_total =
  slide_reachable_subsets_by_value(slide_named(fix(slide_shared_sets(d))), q0);

function array[int] of var set of int: slide_reachable_subsets_by_value(
  array[int, int] of set of int: d, int: q0
) :: promise_total =
  slide_shared_sets(slide_subsets(d, [{q0}], 0));

% The first `expanded` of the known sets lead only to known ones.
function array[int] of set of int: slide_subsets(
  array[int, int] of set of int: d, array[int] of set of int: known, int: expanded
) =
  let {
    int: symbols = card(index_set_2of2(d));
    int: candidates = (length(known) - expanded) * symbols;
    int: work = length(known) * length(known) * symbols + candidates * candidates div 2;
  } in
  if expanded = length(known) then known
  elseif work > slide_subset_budget() then [known[i] | i in 1..0]
  else
    let {
      array[int] of set of int: found = [
        next
      | i in expanded + 1..length(known), s in 1..symbols, next in [slide_after(d, known[i], s)]
        where next != {} /\ forall(old in known)(old != next)
      ];
    } in slide_subsets(d, known ++ [found[i] | i in index_set(found) where forall(j in 1..i - 1)(found[j] != found[i])],
      length(known))
  endif;

function array[int, int] of var int: slide_subset_targets(
  array[int, int] of set of int: d, array[int] of set of int: subsets
) :: promise_total =
  slide_subset_targets_by_value(slide_named(fix(slide_shared_sets(d))), slide_named(fix(slide_shared_sets(subsets))));

function array[int, int] of var int: slide_subset_targets_by_value(
  array[int, int] of set of int: d, array[int] of set of int: subsets
) :: promise_total =
  slide_shared(array2d(index_set(subsets), index_set_2of2(d), [
    sum(i in index_set(subsets) where subsets[i] = next)(i)
  | states in subsets, s in index_set_2of2(d), next in [slide_after(d, states, s)]
  ]));

% Whether each state can be reached after each entry.
function array[int, int] of var bool: slide_reached(
  array[int] of var int: symbols, array[int, int] of set of int: d, int: q0
) :: promise_total =
  let {
    set of int: States = index_set_1of2(d);
    array[0..length(symbols), States] of var bool: reached;
    constraint forall(q in States)(reached[0, q] = (q = q0));
    constraint forall(q in States)(
      let {
        array[int] of set of int: ways = [{s | s in index_set_2of2(d) where q in d[p, s]} | p in States];
        set of int: sources = {p | p in States where ways[p] != {}};
      } in forall(i in index_set(symbols))(
        reached[i, q] <-> exists(p in sources)(reached[i - 1, p] /\ slide_member(symbols[i], ways[p]))
      )
    );
  } in reached;
