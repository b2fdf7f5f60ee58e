% Internal. slide/automata.mzn for fixed arguments, as in `output`.

include "../../slide/support/arguments.mzn";

test slide_regular(array[$$I] of $$E: x, array[$$Q, $$V] of $$S: d, $$T: q0, set of $$U: F) =
  slide_fixed_accepts(array1d(x), d, q0, F);

test slide_regular(array[$$I] of $$E: x, array[$$Q, $$V] of opt $$S: d, $$T: q0, set of $$U: F) =
  slide_fixed_accepts(array1d(x), slide_dense(d), slide_dense(d, q0), slide_dense(d, F));

function array[int] of int: slide_states(array[$$I] of $$E: x, array[$$Q, $$V] of $$S: d, $$T: q0) =
  slide_fixed_run("slide_states", array1d(x), d, q0, {});

function array[int] of int: slide_states(array[$$I] of $$E: x, array[$$Q, $$V] of opt $$S: d, $$T: q0) =
  slide_fixed_run("slide_states", array1d(x), slide_dense_from_one(d), q0, {});

test slide_nfa(array[$$I] of $$E: x, array[$$Q, $$V] of set of $$S: d, $$T: q0, set of $$U: F) =
  slide_fixed_nfa_accepts(array1d(x), d, q0, F);

test slide_cost_regular(
  array[$$I] of $$E: x, array[$$Q, $$V] of $$S: d, $$T: q0, set of $$U: F, array[$$R, $$W] of int: c, int: cost
) = slide_fixed_costs(array1d(x), d, q0, F, c, cost);

test slide_cost_regular(
  array[$$I] of $$E: x, array[$$Q, $$V] of opt $$S: d, $$T: q0, set of $$U: F, array[$$R, $$W] of int: c, int: cost
) =
  slide_fixed_costs(array1d(x), slide_dense(d), slide_dense(d, q0), slide_dense(d, F), slide_dense_costs(d, c), cost);

test slide_fixed_accepts(array[int] of int: x, array[int, int] of int: d, int: q0, set of int: F) =
  slide_fixed_run("slide_regular", x, d, q0, F)[length(x)] in F;

test slide_fixed_costs(
  array[int] of int: x, array[int, int] of int: d, int: q0, set of int: F, array[int, int] of int: c, int: cost
) =
  let {
    array[int] of int: run = slide_fixed_run("slide_cost_regular", x, d, q0, F);
    constraint slide_check_costs(index_set_1of2(d), index_set_2of2(d), c);
  } in if run[length(x)] in F then cost = sum(i in index_set(x))(c[run[i - 1], x[i]]) else false endif;

% Indexed from 0.
function array[int] of int: slide_fixed_run(
  string: caller, array[int] of int: x, array[int, int] of int: d, int: q0, set of int: F
) =
  let {
    constraint slide_check_dfa(caller, d, q0, F);
  } in array1d(0..length(x), [q0] ++ slide_fixed_states_after(x, d, q0));

% This and slide_fixed_subset_after split x in halves, which keeps the recursion shallow.
function array[int] of int: slide_fixed_states_after(array[int] of int: x, array[int, int] of int: d, int: q) =
  if length(x) <= 1 then [if q > 0 /\ entry in index_set_2of2(d) then d[q, entry] else 0 endif | entry in x]
  else
    let {
      array[int] of int: early = slide_fixed_states_after(slide_first_half(x), d, q);
    } in early ++ slide_fixed_states_after(slide_second_half(x), d, early[length(early)])
  endif;

test slide_fixed_nfa_accepts(array[int] of int: x, array[int, int] of set of int: d, int: q0, set of int: F) =
  let {
    constraint slide_check_automaton("slide_nfa", index_set_1of2(d), array_union(array1d(d)), q0, F);
  } in slide_fixed_subset_after(x, d, {q0}) intersect F != {};

function set of int: slide_fixed_subset_after(
  array[int] of int: x, array[int, int] of set of int: d, set of int: states
) =
  if length(x) = 0 then states
  elseif length(x) = 1 then {next | q in states where x[1] in index_set_2of2(d), next in d[q, x[1]]}
  else slide_fixed_subset_after(slide_second_half(x), d, slide_fixed_subset_after(slide_first_half(x), d, states))
  endif;
