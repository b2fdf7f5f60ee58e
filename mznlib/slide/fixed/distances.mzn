% Internal. slide/distances.mzn for fixed arguments, as in `output`.

include "../../slide/support/arguments.mzn";

test slide_hamming(
  array[$$I] of $$E: x, array[$$Q, $$V] of $$S: d, $$T: q0, set of $$U: F, int: distance
) =
  slide_fixed_distance_is("slide_hamming", false, array1d(x), d, q0, F, distance);

test slide_edit(
  array[$$I] of $$E: x, array[$$Q, $$V] of $$S: d, $$T: q0, set of $$U: F, int: distance
) =
  slide_fixed_distance_is("slide_edit", true, array1d(x), d, q0, F, distance);

test slide_hamming(
  array[$$I] of $$E: x, array[$$Q, $$V] of opt $$S: d, $$T: q0, set of $$U: F, int: distance
) =
  slide_fixed_distance_is("slide_hamming", false, array1d(x), slide_dense(d), slide_dense(d, q0), slide_dense(d, F),
    distance);

test slide_edit(
  array[$$I] of $$E: x, array[$$Q, $$V] of opt $$S: d, $$T: q0, set of $$U: F, int: distance
) =
  slide_fixed_distance_is("slide_edit", true, array1d(x), slide_dense(d), slide_dense(d, q0), slide_dense(d, F),
    distance);

test slide_fixed_distance_is(
  string: caller, bool: resizes, array[int] of int: x, array[int, int] of int: d, int: q0, set of int: F, int: distance
) =
  let {
    constraint slide_check_dfa(caller, d, q0, F);
    % No real distance is this large.
    int: far = length(x) + slide_height(d);
    array[int, int] of int: insertions = slide_insertions(resizes, d, far);
    array[int] of int: edits = slide_fixed_edits(resizes, x, d, insertions, row(insertions, q0));
  } in forall(entry in x)(entry in index_set_2of2(d)) /\ distance < far
    /\ distance = min([far] ++ [edits[q] | q in F]);

% For each state, the least cost of ending there after x, given those `before` it. It splits x in halves, which keeps
% the recursion shallow.
function array[int] of int: slide_fixed_edits(
  bool: resizes, array[int] of int: x, array[int, int] of int: d, array[int, int] of int: insertions,
  array[int] of int: before
) =
  if length(x) = 0 then before
  elseif length(x) = 1 then slide_fixed_edit_step(resizes, x[1], d, insertions, before)
  else
    slide_fixed_edits(resizes, slide_second_half(x), d, insertions,
      slide_fixed_edits(resizes, slide_first_half(x), d, insertions, before))
  endif;

function int: slide_unreachable() = 1000000000;

function array[int] of int: slide_fixed_edit_step(
  bool: resizes, int: entry, array[int, int] of int: d, array[int, int] of int: insertions, array[int] of int: before
) =
  let {
    set of int: States = index_set_1of2(d);
  } in [
    min([slide_unreachable()]
      ++ [
        before[p] + bool2int(value != entry) + insertions[d[p, value], q]
      | p in States, value in index_set_2of2(d) where d[p, value] > 0
      ]
      ++ [before[p] + 1 + insertions[p, q] | p in States where resizes])
  | q in States
  ];

% The fewest insertions that lead from one state to another, or `far`.
function array[int, int] of int: slide_insertions(bool: resizes, array[int, int] of int: d, int: far) =
  array2d(index_set_1of2(d), index_set_1of2(d), [
    steps
  | p in index_set_1of2(d),
    steps in slide_steps_from(if resizes then slide_frontiers(d, {p}, {p}) else [{p}] endif, index_set_1of2(d), far)
  ]);

% The states at 0, 1, 2, ... transitions from `frontier`, not yet `seen`.
function array[int] of set of int: slide_frontiers(array[int, int] of int: d, set of int: frontier, set of int: seen) =
  let {
    set of int: next = {d[q, s] | q in frontier, s in index_set_2of2(d)} diff (seen union {0});
  } in if next = {} then [frontier] else [frontier] ++ slide_frontiers(d, next, seen union next) endif;

function array[int] of int: slide_steps_from(array[int] of set of int: frontiers, set of int: states, int: far) =
  let {
    set of int: unreached = states diff array_union(frontiers);
  } in sort_by(
    [i - 1 | i in index_set(frontiers), q in frontiers[i]] ++ [far | q in unreached],
    [q | frontier in frontiers, q in frontier] ++ [q | q in unreached]);
