% Internal. The contract rules that match windows against rows of sets.

include "../../slide/rules/windows.mzn";

% Whether each entry of the line is in each cell, indexed by row, column and place.
function array[int, int, int] of var bool: slide_rule_cell_members(
  string: caller, array[int] of var int: x, array[int] of var int: before, array[int, int] of set of int: rows,
  array[int] of int: options
) =
  let {
    constraint slide_rule_check(caller, options, length(before), ["step", "starts", "first_day", "cyclic"]);
    int: width = card(index_set_2of2(rows));
    constraint slide_require(width > 0, caller, "rows", "a table with at least one column");
    array[int] of var int: line = slide_rule_line(x, before, width, options);
  } in array3d(1..card(index_set_1of2(rows)), 0..width - 1, 1..length(line),
    [is_member | cell in rows, is_member in slide_rule_members(line, cell)]);

predicate slide_rule_forbid_holds(
  array[int] of var int: x, array[int] of var int: before, array[int, int] of set of int: rows,
  array[int] of int: options
) =
  let {
    array[int, int, int] of var bool: inside = slide_rule_cell_members("slide_forbid_rule", x, before, rows, options);
    int: width = card(index_set_2of2(rows));
  } in forall(at in slide_rule_places(length(before), length(x), width, options, false),
    row in 1..card(index_set_1of2(rows)))(
    clause([], [inside[row, j, at + j] | j in 0..width - 1])
  );

% For each window, whether it matches a row.
function array[int] of var bool: slide_rule_matches(
  string: caller, array[int] of var int: x, array[int] of var int: before, array[int, int] of set of int: rows,
  array[int] of int: options
) =
  let {
    array[int, int, int] of var bool: inside = slide_rule_cell_members(caller, x, before, rows, options);
    int: width = card(index_set_2of2(rows));
  } in [
    exists(row in 1..card(index_set_1of2(rows)))(forall(j in 0..width - 1)(inside[row, j, at + j]))
  | at in slide_rule_places(length(before), length(x), width, options, false)
  ];
