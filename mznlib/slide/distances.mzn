/*** Distances to a language. The automaton is given as for `slide_regular`. As everywhere, an entry
  that is not among its values makes the constraint false. To let a value be edited away, give it
  a column of zeros in d. */

include "../slide/support/arguments.mzn";
include "../slide/encodings/signatures.mzn";
include "../slide/fixed/distances.mzn";

/** `distance` is the least number of substitutions that make x accepted. False if no word of that length is.

  Strength: the lower bound of `distance` is the least that the domains of x allow, and it is fixed once x is.
  Size: a variable for each position and state.
*/
predicate slide_hamming(
  array[$$I] of var $$E: x, array[$$Q, $$V] of $$S: d, $$T: q0, set of $$U: F, var int: distance
) :: no_cse =
  forall(pass in slide_pass())(slide_distance_is("slide_hamming", false, array1d(x), d, q0, F, distance)) /\ true;

/** `distance` is the least number of substitutions, insertions and deletions that make x accepted. False if the
  language is empty.

  Strength: the lower bound of `distance` is the least that the domains of x allow, and it is fixed once x is.
  Size: two variables for each position and state, with a term for each pair of states.
*/
predicate slide_edit(
  array[$$I] of var $$E: x, array[$$Q, $$V] of $$S: d, $$T: q0, set of $$U: F, var int: distance
) :: no_cse =
  forall(pass in slide_pass())(slide_distance_is("slide_edit", true, array1d(x), d, q0, F, distance)) /\ true;

% The same, with optional states.

predicate slide_hamming(
  array[$$I] of var $$E: x, array[$$Q, $$V] of opt $$S: d, $$T: q0, set of $$U: F, var int: distance
) :: no_cse =
  forall(pass in slide_pass())(
    slide_distance_is("slide_hamming", false, array1d(x), slide_dense(d), slide_dense(d, q0), slide_dense(d, F),
      distance)
  ) /\ true;

predicate slide_edit(
  array[$$I] of var $$E: x, array[$$Q, $$V] of opt $$S: d, $$T: q0, set of $$U: F, var int: distance
) :: no_cse =
  forall(pass in slide_pass())(
    slide_distance_is("slide_edit", true, array1d(x), slide_dense(d), slide_dense(d, q0), slide_dense(d, F),
      distance)
  ) /\ true;

% Internal from here on.

predicate slide_distance_is(
  string: caller, bool: resizes, array[int] of var int: x, array[int, int] of int: d, int: q0, set of int: F,
  var int: distance
) =
  let {
    array[int, int] of int: targets = fix(slide_checked_dfa(caller, d, q0, F));
    % No real distance is this large.
    int: far = length(x) + slide_height(targets);
    array[int] of var int: symbols = slide_symbols(x, slide_singletons(index_set_2of2(d)));
    var int: least = slide_least_edits(resizes, symbols, targets, q0, F, far);
  } in forall(symbol in symbols)(symbol <= slide_width(targets)) /\ least < far /\ distance = least;

% The usual dynamic programme. edits[i, q] is the least cost of reading i entries and ending in state q.
function var int: slide_least_edits(
  bool: resizes, array[int] of var int: symbols, array[int, int] of int: d, int: q0, set of int: F, int: far
) :: promise_total =
  let {
    int: n = length(symbols);
    set of int: States = index_set_1of2(d);
    array[int, int] of set of int: ways = slide_ways(d);
    array[int] of set of int: sources = [{p | p in States where ways[p, q] != {}} | q in States];
    array[int, int] of int: insertions = slide_insertions(resizes, d, far);
    array[0..n, States] of var 0..far: edits;
    constraint forall(q in States)(edits[0, q] = insertions[q0, q]);
    constraint forall(i in 1..n)(
      let {
        array[int] of var int: read = [
          slide_least(far, [
            edits[i - 1, p] + 1 - bool2int(slide_member(symbols[i], ways[p, q]))
          | p in sources[q] where lb(edits[i - 1, p]) < far
          ] ++ [edits[i - 1, q] + 1 | deletion in 1..bool2int(resizes)])
        | q in States
        ];
      } in forall(q in States)(
        edits[i, q] =
          if resizes then slide_least(far, [read[p] + insertions[p, q] | p in States where insertions[p, q] < far])
          else read[q]
          endif
      )
    );
  } in slide_least(far, [edits[n, q] | q in F]);

function var int: slide_least(int: far, array[int] of var int: terms) =
  if length(terms) = 0 then far else min(terms ++ [far]) endif;

% The symbols that lead from one state to another.
function array[int, int] of set of int: slide_ways(array[int, int] of int: d) =
  array2d(index_set_1of2(d), index_set_1of2(d),
    [{s | s in index_set_2of2(d) where d[p, s] = q} | p, q in index_set_1of2(d)]);
