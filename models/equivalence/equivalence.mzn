% Does an automaton say the same as a window rule? A solution is a roster on which the two disagree, and
% UNSATISFIABLE proves that they agree on every roster of this length.
%   minizinc -I mznlib models/equivalence/equivalence.mzn models/equivalence/mistaken.dzn

include "regular.mzn";
include "sliding_sum.mzn";

int: days;
% The rule: at most `most` nights in any `window` days.
int: most;
int: window;
% The automaton starts in state 1 and accepts in every state. Column 1 reads a free day, column 2 a night.
array[int, 1..2] of int: moves;
int: states = card(index_set_1of2(moves));

array[1..days] of var 0..1: night;
var bool: by_rule = sliding_sum(0, most, window, night);
var bool: by_automaton = regular([n + 1 | n in night], states, 2, moves, 1, 1..states);

constraint by_rule != by_automaton;

solve :: int_search(night, input_order, indomain_min) satisfy;

output ["night = \(night)\nby_rule = \(by_rule)\nby_automaton = \(by_automaton)\n"];
