% Internal. Checks fixed arguments, and gives arrays plain integer entries and indices from 1.

include "../../slide/support/memoising.mzn";

test slide_require(bool: holds, string: caller, string: argument, string: expected) =
  assert(holds, caller ++ ": `" ++ argument ++ "` must be " ++ expected);

function int: slide_positive(string: caller, string: argument, int: value) =
  let {
    constraint slide_require(value >= 1, caller, argument, "at least 1, but is \(value)");
  } in value;

function int: slide_height(array[int, int] of int: matrix) = card(index_set_1of2(matrix));

function int: slide_width(array[int, int] of int: matrix) = card(index_set_2of2(matrix));

function array[int, int] of int: slide_matrix(array[int, int] of int: matrix) =
  array2d(1..slide_height(matrix), 1..slide_width(matrix), array1d(matrix));

% Copying a table costs more than the rest of a call on it, so one that is indexed from 1 is passed on as it is.
test slide_is_from_one(set of int: rows, set of int: columns) = rows = 1..card(rows) /\ columns = 1..card(columns);

function int: slide_arity(string: caller, set of int: columns) =
  let {
    constraint slide_require(columns != {}, caller, "T",
      "a table with at least one column; write one with no rows as array2d(1..0, 1..k, [])");
  } in card(columns);

% The step that moves a window of T by one column of a matrix with these rows.
function int: slide_column_step(set of int: rows, array[int, int] of int: T) =
  let {
    int: height = max(1, card(rows));
    constraint slide_require(slide_width(T) mod height = 0, "slide", "T",
      "as wide as a multiple of the \(height) rows of X, but has \(slide_width(T)) columns");
  } in height;

test slide_check_stretch(
  string: caller, array[int] of int: shortest, array[int] of int: longest, array[int, int] of int: changes
) =
  slide_require(index_set(longest) = index_set(shortest), caller, "longest",
    "indexed like `shortest`, by \(index_set(shortest)), but is indexed by \(index_set(longest))")
  /\ slide_require(slide_width(changes) = 2 \/ slide_height(changes) = 0, caller, "changes",
    "a table with two columns, but has \(slide_width(changes))");

% `targets` are the states that d leads to.
test slide_check_automaton(string: caller, set of int: states, set of int: targets, int: q0, set of int: F) =
  let {
    string: range = "1..\(card(states))";
    constraint slide_require(card(states) >= 1 /\ states = 1..card(states), caller, "d",
      "indexed by states from 1, but its first index set is \(states)");
    constraint slide_require(targets subset states, caller, "d",
      "made of states in " ++ range ++ ", but holds \(targets diff states)");
    constraint slide_require(q0 in states, caller, "q0", "a state in " ++ range ++ ", but is \(q0)");
    constraint slide_require(F subset states, caller, "F", "a set of states in " ++ range ++ ", but is \(F)");
  } in true;

test slide_check_dfa(string: caller, array[int, int] of int: d, int: q0, set of int: F) =
  slide_check_automaton(caller, index_set_1of2(d), {q | q in array1d(d)} diff {0}, q0, F);

function array[int, int] of var int: slide_checked_dfa(
  string: caller, array[int, int] of int: d, int: q0, set of int: F
) :: promise_total =
  slide_checked_dfa_by_value(caller, slide_named(fix(slide_shared(d))), q0, F);

function array[int, int] of var int: slide_checked_dfa_by_value(
  string: caller, array[int, int] of int: d, int: q0, set of int: F
) :: promise_total =
  let {
    constraint slide_check_dfa(caller, d, q0, F);
  } in slide_shared(slide_matrix(d));

% A table with absent transitions may number its states from anywhere, as the standard `regular` allows.
% These give the same automaton with states from 1, and 0 for no transition.
function array[int, int] of int: slide_dense(array[int, int] of opt int: d) =
  let {
    int: shift = slide_state_shift(d);
  } in array2d(1..card(index_set_1of2(d)), index_set_2of2(d), [
    if absent(q) then 0
    else assert(deopt(q) in index_set_1of2(d),
      "`d` must be made of states in \(index_set_1of2(d)), but holds \(deopt(q))", deopt(q) - shift)
    endif
  | q in d
  ]);

function int: slide_dense(array[int, int] of opt int: d, int: q0) = q0 - slide_state_shift(d);

function set of int: slide_dense(array[int, int] of opt int: d, set of int: F) =
  let {
    int: shift = slide_state_shift(d);
  } in {q - shift | q in F};

function array[int, int] of int: slide_dense_costs(array[int, int] of opt int: d, array[int, int] of int: c) =
  let {
    constraint slide_check_costs(index_set_1of2(d), index_set_2of2(d), c);
  } in array2d(1..slide_height(c), index_set_2of2(c), array1d(c));

function int: slide_state_shift(array[int, int] of opt int: d) =
  if index_set_1of2(d) = {} then 0 else min(index_set_1of2(d)) - 1 endif;

test slide_check_costs(set of int: states, set of int: values, array[int, int] of int: c) =
  slide_require(index_set_1of2(c) = states /\ index_set_2of2(c) = values,
    "slide_cost_regular", "c", "indexed like d, by \(states) and \(values)");

% slide_states shows a missing transition as 0, so its states must start at 1.
function array[int, int] of int: slide_dense_from_one(array[int, int] of opt int: d) =
  let {
    constraint slide_check_automaton("slide_states", index_set_1of2(d), {}, 1, {});
  } in slide_dense(d);

function array[int] of int: slide_first_half(array[int] of int: x) = [x[i] | i in 1..length(x) div 2];

function array[int] of int: slide_second_half(array[int] of int: x) = [x[i] | i in length(x) div 2 + 1..length(x)];

function array[int] of set of int: slide_singletons(set of int: values) = [{value} | value in values];
