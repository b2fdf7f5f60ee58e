% Car sequencing, CSPLib problem 1. This file holds what every encoding shares.
% An encoding adds the capacity of each option: `most[o]` cars in any `block[o]` in a row.

include "global_cardinality_low_up.mzn";

int: cars;
int: options;
int: classes;
array[1..options] of int: most;
array[1..options] of int: block;
array[1..classes] of int: demand;
array[1..classes, 1..options] of 0..1: needs;

array[1..options] of int: total = [sum(c in 1..classes)(demand[c] * needs[c, o]) | o in 1..options];

% Classes ranked by the load of their options, the heaviest first.
array[1..options] of float: load = [total[o] * block[o] / max(1, most[o] * cars) | o in 1..options];
array[1..classes] of int: ranked =
  sort_by(1..classes, [-sum(o in 1..options)(needs[c, o] * load[o]) | c in 1..classes]);

% Searching on ranks makes the smallest value the best one to try.
array[1..cars] of var 1..classes: rank;
array[1..cars] of var 1..classes: line :: add_to_output = [ranked[r] | r in rank];

% The ranks that need each option.
array[1..options] of set of int: needing =
  [{r | r in 1..classes where needs[ranked[r], o] = 1} | o in 1..options];

constraint let { array[int] of int: wanted = [demand[c] | c in ranked] } in
  global_cardinality_low_up(rank, 1..classes, wanted, wanted);

% From the middle outwards, because the ends of the line have the most room.
solve :: int_search([rank[i] | i in sort_by(1..cars, [abs(2 * i - cars) | i in 1..cars])], input_order, indomain_min)
  satisfy;
