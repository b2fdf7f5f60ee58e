/*** Automata. States are numbered from 1, and d[state, value] is the next one, or 0 for none. The values
  are the second index set of d, which may be any range or an enum. As for the standard `regular`, d may instead hold
  optional states, with `<>` for none. A table that has a `<>` may number its states by any range, except in
  `slide_states`. On MiniZinc 2.6 optional states cannot be an enum. */

include "../slide/encodings/cost_automaton.mzn";
include "../slide/automata/subset_construction.mzn";
include "../slide/fixed/automata.mzn";

/** The automaton accepts x: its run from q0 ends in F. An empty x is accepted if q0 is in F.

  Strength: domain consistent.
  Size: the length times the transitions, with values that the automaton treats alike counted once.
*/
predicate slide_regular(array[$$I] of var $$E: x, array[$$Q, $$V] of $$S: d, $$T: q0, set of $$U: F) :: no_cse =
  forall(pass in slide_pass())(slide_dfa_accepts(array1d(x), d, q0, F)) /\ true;

/** The states of the run, indexed 0..length(x). They are 0 from a missing transition on, so this never
  fails.

  Strength: domain consistent.
  Size: the length times the states times the values.
*/
function array[int] of var int: slide_states(array[$$I] of var $$E: x, array[$$Q, $$V] of $$S: d, $$T: q0) =
  array1d(0..length(x), [state | pass in slide_pass(), state in slide_dfa_states(array1d(x), d, q0)]);

/** As `slide_regular`, where d[state, value] is the set of next states. A word with several accepting runs
  is still one solution.

  Strength: domain consistent while the deterministic automaton fits the size budget.
  Size: as for `slide_regular`; past the budget, a Boolean for each position and state.
*/
predicate slide_nfa(array[$$I] of var $$E: x, array[$$Q, $$V] of set of $$S: d, $$T: q0, set of $$U: F) :: no_cse =
  forall(pass in slide_pass())(slide_nfa_accepts(array1d(x), d, q0, F)) /\ true;

/** The automaton accepts x, and `cost` is the sum of c[state, value] along the run. Costs may be negative.

  Strength: as `slide_regular` on x, and bounds on the sum. When the length times the transitions times the
  range of the cost is small, it is domain consistent on x and `cost` together, at the root.
  Size: the length times the transitions.
*/
predicate slide_cost_regular(
  array[$$I] of var $$E: x, array[$$Q, $$V] of $$S: d, $$T: q0, set of $$U: F, array[$$R, $$W] of int: c,
  var int: cost
) :: no_cse =
  forall(pass in slide_pass())(slide_dfa_costs(array1d(x), d, q0, F, c, cost)) /\ true;

% The same, with optional states.

predicate slide_regular(array[$$I] of var $$E: x, array[$$Q, $$V] of opt $$S: d, $$T: q0, set of $$U: F) :: no_cse =
  forall(pass in slide_pass())(
    slide_dfa_accepts(array1d(x), slide_dense(d), slide_dense(d, q0), slide_dense(d, F))
  ) /\ true;

function array[int] of var int: slide_states(array[$$I] of var $$E: x, array[$$Q, $$V] of opt $$S: d, $$T: q0) =
  array1d(0..length(x),
    [state | pass in slide_pass(), state in slide_dfa_states(array1d(x), slide_dense_from_one(d), q0)]);

predicate slide_cost_regular(
  array[$$I] of var $$E: x, array[$$Q, $$V] of opt $$S: d, $$T: q0, set of $$U: F, array[$$R, $$W] of int: c,
  var int: cost
) :: no_cse =
  forall(pass in slide_pass())(
    slide_dfa_costs(array1d(x), slide_dense(d), slide_dense(d, q0), slide_dense(d, F), slide_dense_costs(d, c), cost)
  ) /\ true;

% Internal from here on.

predicate slide_dfa_accepts(array[int] of var int: x, array[int, int] of int: d, int: q0, set of int: F) =
  slide_accepts(x, slide_singletons(index_set_2of2(d)), fix(slide_checked_dfa("slide_regular", d, q0, F)), q0, F);

function array[int] of var int: slide_dfa_states(
  array[int] of var int: x, array[int, int] of int: d, int: q0
) :: promise_total =
  let {
    array[int, int] of int: targets = fix(slide_checked_dfa("slide_states", d, q0, {}));
    array[int] of var int: run = slide_run(x, slide_singletons(index_set_2of2(d)), targets, q0);
    array[int] of int: shown = [q | q in index_set_1of2(targets)] ++ [0];
  } in [if ub(state) < length(shown) then state else shown[state] endif | state in run];

predicate slide_dfa_costs(
  array[int] of var int: x, array[int, int] of int: d, int: q0, set of int: F, array[int, int] of int: c,
  var int: cost
) =
  let {
    array[int, int] of int: targets = fix(slide_checked_dfa("slide_cost_regular", d, q0, F));
    constraint slide_check_costs(index_set_1of2(d), index_set_2of2(d), c);
  } in slide_accepts_at_cost(x, slide_singletons(index_set_2of2(d)), targets, q0, F, slide_matrix(c), cost);
