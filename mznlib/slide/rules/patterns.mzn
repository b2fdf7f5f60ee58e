% Internal. The contract rules that match windows against rows of sets. `later` holds what an entry after x can be.

include "../../slide/rules/windows.mzn";

% Whether each entry of the line is in each cell, indexed by row, column and place.
function array[int, int, int] of var bool: slide_rule_cell_members(
  string: caller, array[int] of var int: x, array[int] of var int: before, array[int, int] of set of int: rows,
  array[int] of int: options
) =
  let {
    constraint slide_rule_check(caller, options, length(before),
      ["step", "starts", "first_day", "cyclic", "continues"]);
    int: width = card(index_set_2of2(rows));
    constraint slide_require(width > 0, caller, "rows", "a table with at least one column");
    array[int] of var int: line = slide_rule_line(x, before, width, options);
  } in array3d(1..card(index_set_1of2(rows)), 0..width - 1, 1..length(line),
    [is_member | cell in rows, is_member in slide_rule_members(line, cell)]);

predicate slide_rule_forbid_holds(
  array[int] of var int: x, array[int] of var int: before, array[int, int] of set of int: rows, set of int: later,
  array[int] of int: options
) =
  let {
    array[int, int, int] of var bool: inside = slide_rule_cell_members("slide_forbid_rule", x, before, rows, options);
    set of int: Row = 1..card(index_set_1of2(rows));
    int: width = card(index_set_2of2(rows));
    int: last = length(before) + length(x);
  } in forall(at in slide_rule_places(length(before), length(x), width, options, false), row in Row)(
    clause([], [inside[row, j, at + j] | j in 0..width - 1])
  )
  /\ forall(at in slide_rule_places(length(before), length(x), width, options, true))(
    slide_rule_can_avoid([forall(j in 0..last - at)(inside[row, j, at + j]) | row in Row],
      array2d(Row, 0..width - 1, array1d(rows)), later, Row, last - at + 1, later, Row)
  );

% Some entries from `column` on avoid each of the `live` rows that has `begun` to match. The entry in that column is
% among `values`, which are split by the cell of each `unsplit` row in turn: outside it, that row is avoided.
predicate slide_rule_can_avoid(
  array[int] of var bool: begun, array[int, int] of set of int: rows, set of int: later,
  set of int: live, int: column, set of int: values, set of int: unsplit
) =
  if values = {} then false
  elseif live = {} then true
  elseif column > max(index_set_2of2(rows)) then forall(row in live)(not begun[row])
  elseif unsplit = {} then slide_rule_can_avoid(begun, rows, later, live, column + 1, later, live)
  else
    slide_rule_can_avoid(begun, rows, later, live diff {min(unsplit)}, column, values diff rows[min(unsplit), column],
      unsplit diff {min(unsplit)})
    \/ slide_rule_can_avoid(begun, rows, later, live, column, values intersect rows[min(unsplit), column],
      unsplit diff {min(unsplit)})
  endif;

% For each window, whether it matches a row. With `overhanging`, for each that ends after x, whether it still can.
function array[int] of var bool: slide_rule_matches(
  string: caller, array[int] of var int: x, array[int] of var int: before, array[int, int] of set of int: rows,
  set of int: later, array[int] of int: options, bool: overhanging
) =
  let {
    array[int, int, int] of var bool: inside = slide_rule_cell_members(caller, x, before, rows, options);
    set of int: Row = 1..card(index_set_1of2(rows));
    int: width = card(index_set_2of2(rows));
    array[int] of set of int: cells = array1d(rows);
    int: last = length(before) + length(x);
  } in [
    exists(row in Row)(forall(j in 0..width - 1)(
      if overhanging /\ at + j > last then cells[(row - 1) * width + j + 1] intersect later != {}
      else inside[row, j, at + j]
      endif
    ))
  | at in slide_rule_places(length(before), length(x), width, options, overhanging)
  ];

predicate slide_rule_allow_holds(
  array[int] of var int: x, array[int] of var int: before, array[int, int] of set of int: rows, set of int: later,
  array[int] of int: options
) =
  forall(overhanging in [false, true] where overhanging -> slide_rule_has(options, "continues"))(
    forall(slide_rule_matches("slide_allow_rule", x, before, rows, later, options, overhanging))
  );

function var int: slide_rule_match_count(
  string: caller, array[int] of var int: x, array[int] of var int: before, array[int, int] of set of int: rows,
  array[int] of int: options, bool: matching
) =
  sum(found in slide_rule_matches(caller, x, before, rows, {}, options, false))(
    if matching then bool2int(found) else 1 - bool2int(found) endif
  );
