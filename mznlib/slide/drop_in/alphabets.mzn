% Internal. regular over a range or an enum, renumbered from 1 so that it reaches the solver's own propagator.

include "../../slide/encodings/automaton.mzn";

% Root only. x is indexed from 1, and d's columns by the values.
predicate slide_renumbered_regular(array[int] of var int: x, array[int, int] of int: d, int: q0, set of int: F) =
  let {
    set of int: Values = index_set_2of2(d);
    constraint forall(entry in x where not (dom(entry) subset Values))(slide_confine(entry, Values));
  } in slide_spell(if min(Values) = 1 then x else slide_renumbered(x, Values) endif, slide_matrix(d), q0, F);

function array[int] of var int: slide_renumbered(array[int] of var int: x, set of int: values) =
  let {
    array[index_set(x)] of var 1..card(values): symbols;
    constraint forall(i in index_set(x))(int_lin_eq([1, -1], [x[i], symbols[i]], min(values) - 1) :: domain);
  } in symbols;
