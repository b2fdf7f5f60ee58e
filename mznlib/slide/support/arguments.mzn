% Internal. Checks fixed arguments, and gives arrays plain integer entries and indices from 1.

include "slide/support/memoising.mzn";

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

function array[int, int] of var int: slide_checked_dfa(
  string: caller, array[int, int] of int: d, int: q0, set of int: F
) :: promise_total =
  slide_checked_dfa_by_value(caller, slide_named(fix(slide_shared(d))), q0, F);

function array[int, int] of var int: slide_checked_dfa_by_value(
  string: caller, array[int, int] of int: d, int: q0, set of int: F
) :: promise_total =
  let {
    constraint slide_check_automaton(caller, index_set_1of2(d), {q | q in array1d(d)} diff {0}, q0, F);
  } in slide_shared(slide_matrix(d));

function array[int] of set of int: slide_singletons(set of int: values) = [{value} | value in values];
