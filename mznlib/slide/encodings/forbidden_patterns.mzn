% Internal. A cyclic sequence whose rules are a few short patterns that must not occur.
%
% A row of `patterns` has j where the entry is in sets[j], -j where it is not, and 0 where it does not matter.

include "../../slide/encodings/automaton.mzn";

% The cyclic x holds only `values`, and no pattern; which is to say that the automaton accepts `word`.
% Chuffed searches a clause for each pattern and position several times faster than it does the automaton.
predicate slide_ring_avoids(
  array[int] of var int: x, set of int: values, array[int] of set of int: sets, array[int, int] of int: patterns,
  array[int] of var int: word, array[int] of set of int: classes, array[int, int] of int: d, set of int: F
) =
  if slide_learns_clauses(slide_solver()) /\ length(x) > slide_width(patterns) then
    slide_post_patterns(x, values, sets, patterns)
  else slide_accepts(word, classes, d, 1, F)
  endif;

predicate slide_ring_avoids_reif(
  array[int] of var int: x, set of int: values, array[int] of set of int: sets, array[int, int] of int: patterns,
  array[int] of var int: word, array[int] of set of int: classes, array[int, int] of int: d, set of int: F,
  var bool: holds
) = slide_reify(holds, slide_acceptance(word, classes, d, 1, F));

% Root only.
predicate slide_post_patterns(
  array[int] of var int: x, set of int: values, array[int] of set of int: sets, array[int, int] of int: patterns
) =
  let {
    int: n = length(x);
    set of int: Columns = index_set_2of2(patterns);
    int: lap = n + card(Columns) - 1;
    constraint forall(entry in x where not (dom(entry) subset values))(slide_confine(entry, values));
    array[int] of var bool: inside = [is_member | members in sets, is_member in slide_lap(x, members, lap)];
  } in forall(row in index_set_1of2(patterns))(
    let {
      array[int] of int: absent = [(-patterns[row, j] - 1) * lap + j | j in Columns where patterns[row, j] < 0];
      array[int] of int: present = [(patterns[row, j] - 1) * lap + j | j in Columns where patterns[row, j] > 0];
    } in forall(i in 0..n - 1)(bool_clause([inside[i + at] | at in absent], [inside[i + at] | at in present]))
  );

% Which of `lap` entries, once round x and a little more, are members.
function array[int] of var bool: slide_lap(array[int] of var int: x, set of int: members, int: lap) :: promise_total =
  let {
    array[int] of var bool: once = slide_members(x, members);
  } in once ++ [once[i] | i in 1..lap - length(x)];
