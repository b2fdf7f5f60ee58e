% The solver's own circuit and all_different, switched on by a Boolean. Root context only.

include "fzn_all_different_int.mzn";
include "fzn_circuit.mzn";
include "../../slide/reified/tours.mzn";

/** `b -> circuit(x)`. The solver's own circuit gets x if b, and else a fixed cycle. */
predicate slide_circuit_if(array[int] of var int: x, var bool: b) =
  if length(x) < 2 then b -> slide_circuit(x) else
    let { array[int] of int: cycle = [i | i in index_set(x) where i > min(index_set(x))] ++ [min(index_set(x))] } in
    fzn_circuit(slide_successors_or(x, [b | v in x], cycle))
  endif;

/** b implies that x is a permutation. The walk alone notices a clash late. */
predicate slide_permutation_if(array[int] of var int: x, var bool: b) =
  if length(x) = 0 then true else
    fzn_all_different_int(slide_successors_or(x, [b | v in x], [i | i in index_set(x)]))
  endif;
