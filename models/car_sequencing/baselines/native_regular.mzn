% The solver's own `regular`. For each option, the benchmark works out beforehand the minimal
% automaton of its windows and its total. Symbol 2 is a car that has the option.

include "regular.mzn";
include "../problem.mzn";

% The automata, one below the other.
array[int, 1..2] of int: transitions;
array[1..options] of int: states;
array[1..options] of set of int: accepting;

constraint forall(o in 1..options)(
  let {
    int: above = sum(earlier in 1..o - 1)(states[earlier]);
    array[int, int] of int: own = array2d(1..states[o], 1..2, transitions[above + 1..above + states[o], ..]);
  } in regular([1 + bool2int(r in needing[o]) | r in rank], states[o], 2, own, 1, accepting[o])
);
