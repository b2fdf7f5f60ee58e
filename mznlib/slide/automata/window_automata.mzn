% Internal. Builds the minimal automata that slide a table along a sequence, once for each table.
%
% The rows go into a trie. Each state is the longest end of the input that can still begin a window, as in Aho and
% Corasick's string matcher, and Moore's refinement then merges the states that no word tells apart.
%
% They start in state 1 and have a column for each of slide_classes(T). The step is at most the width of T.
% One that is past the budget has no states.

include "../../slide/support/budgets.mzn";
include "../../slide/support/ranks.mzn";

% Has a run on a sequence that ends with a window just when every window is a row of T.
function array[int, int] of var int: slide_window_automaton(array[int, int] of int: T, int: step) :: promise_total =
  slide_window_automaton_by_value(slide_named(fix(slide_shared(T))), step);

function array[int, int] of var int: slide_window_automaton_by_value(
  array[int, int] of int: T, int: step
) :: promise_total =
  let {
    array[int, int] of int: trie = slide_trie(fix(slide_ranked(T)), step, length(fix(slide_classes(T))));
    set of int: Symbols = index_set_2of2(trie) diff {0};
    int: k = slide_width(T);
    int: stop = slide_height(trie) + 1;
  } in
  if stop = 1 then slide_shared(array2d(1..0, Symbols, [0 | q in 1..0]))
  else
    slide_targets(slide_minimised(array2d(1..stop, Symbols, [
      if trie[q, symbol] mod 2 = 0 then 0
      % A row that no row can follow is still a good last window.
      elseif trie[q, 0] = k - 1 /\ trie[trie[q, symbol] div 2, 0] != k - step then 2 * stop
      else trie[q, symbol] - 1
      endif
    | q in 1..stop - 1, symbol in Symbols
    ] ++ [0 | symbol in Symbols])))
  endif;

% Has a run on every sequence, and marks each transition that completes a row of T. An entry is twice the next
% state plus the mark. A last column stands for all other values.
function array[int, int] of var int: slide_marking_automaton(array[int, int] of int: T, int: step) :: promise_total =
  slide_marking_automaton_by_value(slide_named(fix(slide_shared(T))), step);

function array[int, int] of var int: slide_marking_automaton_by_value(
  array[int, int] of int: T, int: step
) :: promise_total =
  let {
    array[int, int] of int: trie = slide_trie(fix(slide_ranked(T)), step, length(fix(slide_classes(T))) + 1);
    set of int: Symbols = index_set_2of2(trie) diff {0};
    int: k = slide_width(T);
  } in slide_shared(slide_minimised(array2d(index_set_1of2(trie), Symbols, [
    if trie[q, 0] = k - 1 then trie[q, symbol] else trie[q, symbol] div 2 * 2 endif
  | q in index_set_1of2(trie), symbol in Symbols
  ])));

function array[int, int] of var int: slide_targets(array[int, int] of int: targets) :: promise_total =
  slide_targets_by_value(slide_named(fix(slide_shared(targets))));

function array[int, int] of var int: slide_targets_by_value(array[int, int] of int: targets) :: promise_total =
  slide_shared(array2d(index_set_1of2(targets), index_set_2of2(targets), [move div 2 | move in array1d(targets)]));

function array[int, int] of var int: slide_marks(array[int, int] of int: targets) :: promise_total =
  slide_marks_by_value(slide_named(fix(slide_shared(targets))));

function array[int, int] of var int: slide_marks_by_value(array[int, int] of int: targets) :: promise_total =
  slide_shared(array2d(index_set_1of2(targets), index_set_2of2(targets), [move mod 2 | move in array1d(targets)]));

% A state is the part read so far of the oldest window that can still become a row. A transition that
% leaves the rows falls back to a younger window.
% Column 0 is the length of that part. Other entries are twice the next state, plus 1 along a row.
% States 2..step wait for the next window to start.
function array[int, int] of int: slide_trie(array[int, int] of int: rows, int: step, int: symbols) =
  let {
    array[int] of int: waiting = [if j = 0 then -1 else 2 * (q + 1) endif | q in 1..step, j in 0..symbols];
    array[int] of int: cells =
      if length(rows) > slide_table_budget() \/ slide_width(rows) > slide_width_budget() then []
      else slide_grow_trie(rows, symbols, 0, [1 | row in index_set_1of2(rows)], [1], waiting)
      endif;
    int: width = symbols + 1;
  } in array2d(1..length(cells) div width, 0..symbols,
    % State 1 only served as the root's fallback, so it becomes a copy of the root.
    [cells[if i <= width then i + step * width else i endif] | i in index_set(cells)]);

% Adds the states of one depth to `done`. Each row is at one of them, and each has a fallback in `done`.
function array[int] of int: slide_grow_trie(
  array[int, int] of int: rows, int: symbols, int: depth,
  array[int] of int: node_of_row, array[int] of int: fallback, array[int] of int: done
) =
  let {
    int: nodes = length(fallback);
    int: known = length(done) div (symbols + 1) + nodes;
  } in
  if known * symbols > slide_automaton_budget() then []
  else
    let {
      bool: last = depth + 1 = slide_width(rows);
      array[int] of int: taken = [(node_of_row[r] - 1) * symbols + rows[r, depth + 1] | r in index_set(node_of_row)];
      set of int: targets = {move | move in taken};
      array[int] of int: child = slide_places(targets, 0..nodes * symbols);
      array[int] of int: inherited = [
        done[(state - 1) * (symbols + 1) + 1 + symbol] div 2 | state in fallback, symbol in 1..symbols
      ];
      array[int] of int: grown = done ++ [
        if move = before then depth
        elseif child[move] = 0 then 2 * inherited[move]
        elseif last then 2 * inherited[move] + 1
        else 2 * (known + child[move]) + 1
        endif
      | before in [node * symbols | node in 0..nodes - 1], move in before..before + symbols
      ];
    } in
    if last then grown
    else
      slide_grow_trie(rows, symbols, depth + 1,
        [child[move] | move in taken], [inherited[move] | move in targets], grown)
    endif
  endif;

% Merges the states that no word tells apart, by Moore's refinement. State 1 stays first. These automata
% forget all but the last window, so it takes about one round per column.
function array[int, int] of int: slide_minimised(array[int, int] of int: targets) =
  if length(targets) = 0 then targets
  else
    let {
      array[int] of int: block = slide_by_appearance(slide_stable_blocks(targets, [1 | q in index_set_1of2(targets)]));
      array[int, int] of int: merged = slide_between_blocks(targets, block);
    } in array2d(1..max(block), index_set_2of2(targets),
      [merged[q, symbol] | q in slide_firsts(block), symbol in index_set_2of2(targets)])
  endif;

function array[int] of int: slide_stable_blocks(array[int, int] of int: targets, array[int] of int: block) =
  let {
    array[int] of int: finer = slide_row_ranks(slide_between_blocks(targets, block));
  } in if max(finer) = max(block) then block else slide_stable_blocks(targets, finer) endif;

function array[int, int] of int: slide_between_blocks(array[int, int] of int: targets, array[int] of int: block) =
  let {
    array[int] of int: renamed = array1d(0..2 * length(block) + 1, [0, 0] ++ [2 * b + mark | b in block, mark in 0..1]);
  } in array2d(index_set_1of2(targets), index_set_2of2(targets), [renamed[move] | move in array1d(targets)]);
