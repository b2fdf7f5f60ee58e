% Internal. Finds the steps of an unrolled automaton that are alike, and so can share a table.

include "../../slide/support/ranks.mzn";

% Groups the steps i that have the same layers i and i + 1, and allow the same symbols. Only the groups' size
% depends on the digests: a step that merely shares one stays alone.
function array[int] of var set of int: slide_alike_steps(
  array[int] of set of int: layers, array[int] of set of int: allowed
) :: promise_total =
  slide_alike_steps_by_value(slide_named(fix(slide_shared_sets(layers))), slide_named(fix(slide_shared_sets(allowed))));

function array[int] of var set of int: slide_alike_steps_by_value(
  array[int] of set of int: layers, array[int] of set of int: allowed
) :: promise_total =
  let {
    set of int: Steps = index_set(allowed);
    array[int] of int: digests = [slide_digest(layer) | layer in layers];
    array[int] of int: rank =
      slide_ranks([(digests[i] * 1000003 + digests[i + 1]) * 1009 + slide_digest(allowed[i]) | i in Steps]);
    array[int] of int: first = slide_firsts(rank);
    array[int] of int: leader = [
      if layers[i] = layers[j] /\ layers[i + 1] = layers[j + 1] /\ allowed[i] = allowed[j] then j else i endif
    | i in Steps, j = first[rank[i]]
    ];
  } in slide_shared_sets(slide_groups(leader));

function int: slide_digest(set of int: members) = (sum(members) * 1021 + card(members)) mod 999999937;
