% Internal. Runs the automata of the catalogue's entries on the kernel.
%
% A word is made of letters from 0, and d[state, letter + 1] is the next state, or 0. State 1 is the start.

include "../../slide/encodings/cost_automaton.mzn";
include "../../slide_catalog/support/terms.mzn";

% 0, 1 or 2, as a is less than, equal to or greater than b.
function var int: slide_cat_order(var int: a, var int: b) :: promise_total =
  let {
    var 0..2: letter;
    constraint letter = 0 <-> a < b;
    constraint letter = 1 <-> a = b;
    constraint letter = 2 <-> a > b;
  } in letter;

% The place of the first class that holds a, or 0.
function var int: slide_cat_class(var int: a, array[int] of set of int: classes) =
  let { array[int] of set of int: apart = slide_cat_without_overlap(classes) } in
  if slide_is_narrow(a, length(classes)) \/ not slide_cat_is_narrow([a]) \/ slide_prefers_flows(slide_solver())
  then slide_class_of(a, apart)
  else
    % The kernel would take a constraint for each listed value on so wide a domain.
    let { set of int: labels = slide_labels(dom(a), apart, 0) } in
    if card(labels) = 1 \/ card(dom(a) intersect array_union(apart)) <= 4 then slide_class_of(a, apart)
    else slide_looked_up(a, fix(slide_label_rows(dom(a), apart, 0)), min(labels), max(labels))
    endif
  endif;

function array[int] of set of int: slide_cat_without_overlap(array[int] of set of int: classes) =
  [classes[k] diff array_union([classes[j] | j in 1..k - 1]) | k in index_set(classes)];

function int: slide_cat_first_fixed(array[int] of bool: conditions) =
  ([k | k in index_set(conditions) where conditions[k]] ++ [0])[1];

test slide_cat_can_tabulate(array[int] of var int: window, string: caller) =
  if product([int2float(slide_cat_width([entry])) | entry in window]) <= 10000.0 then true
  else not slide_cat_over_budget(caller)
  endif;

% One row for each assignment of the window.
function array[int, int] of int: slide_cat_assignments(array[int] of var int: window) =
  let {
    array[int] of set of int: domains = [dom(entry) | entry in window];
    array[int] of int: sizes = [card(domain) | domain in domains];
    array[int] of int: periods = [product([1] ++ [sizes[j] | j in 1..k - 1]) | k in index_set(sizes)];
    array[int] of int: starts = [sum(j in 1..k - 1)(sizes[j]) | k in index_set(sizes)];
    array[int] of int: values = [value | domain in domains, value in domain];
  } in array2d(1..product(sizes), index_set(sizes), [
    values[starts[k] + r div periods[k] mod sizes[k] + 1] | r in 0..product(sizes) - 1, k in index_set(sizes)
  ]);

function var int: slide_cat_tabulated(
  array[int] of var int: window, array[int, int] of int: rows, array[int] of int: letters
) :: promise_total =
  if min(letters) = max(letters) then letters[1]
  else
    let {
      int: k = length(window);
      var min(letters)..max(letters): letter;
      constraint fzn_table_int(window ++ [letter], array2d(index_set(letters), 1..k + 1, [
        if j <= k then rows[r, j] else letters[r] endif | r in index_set(letters), j in 1..k + 1
      ]));
    } in letter
  endif;

function array[int] of set of int: slide_cat_letters(array[int, int] of int: d) =
  slide_singletons(0..slide_width(d) - 1);

predicate slide_cat_accepts(array[int] of var int: word, array[int, int] of int: d, set of int: F) =
  if slide_height(d) > 1 then slide_accepts(word, slide_cat_letters(d), d, 1, F)
  else 1 in F /\ slide_cat_within(word, {k - 1 | k in index_set_2of2(d) where d[1, k] > 0})
  endif;

% The states of a computed automaton are tuples, numbered in order. Anything else is 0.
function int: slide_cat_state(array[int] of set of int: parts, array[int] of int: state) =
  if length(state) = 0 then 0
  elseif assert(length(state) = length(parts), "a state must have one entry for each key of `state`",
                forall(k in index_set(parts))(state[k] in parts[k])) then
    slide_cat_rank(parts, state, length(parts)) + 1
  else 0
  endif;

function int: slide_cat_rank(array[int] of set of int: parts, array[int] of int: state, int: k) =
  if k = 0 then 0
  else slide_cat_rank(parts, state, k - 1) * card(parts[k]) + card(parts[k] intersect min(parts[k])..state[k]) - 1
  endif;

predicate slide_cat_accepts_computed(
  array[int] of var int: word, set of int: letters, array[int] of int: next, int: start, array[int] of bool: final
) =
  if start = 0 then false
  elseif length(word) = 0 then final[start]
  elseif letters = {} then false
  else
    slide_accepts(word, slide_singletons(letters), array2d(index_set(final), 1..card(letters), next), start,
      {q | q in index_set(final) where final[q]})
  endif;

% What a counter gains along the run, when each arc adds a constant.
function var int: slide_cat_gain(
  array[int] of var int: word, array[int, int] of int: d, array[int, int] of int: gains
) :: promise_total =
  if slide_height(d) > 1 then
    slide_tally("", [letter + 1 | letter in word], slide_cat_never_stuck(d), 1, gains, slide_cheap_counter_budget())
  elseif slide_width(d) = 2 then sum(letter in word)(gains[1, 1] + (gains[1, 2] - gains[1, 1]) * letter)
  else sum(letter in word)(gains[1, letter + 1])
  endif;

% The counters of a rejected word do not matter, so a missing arc may lead anywhere.
function array[int, int] of int: slide_cat_never_stuck(array[int, int] of int: d) =
  array2d(index_set_1of2(d), index_set_2of2(d), [max(1, target) | target in d]);

% The arc taken at each letter, as its place in d. These are the states of an automaton too.
function array[int] of var int: slide_cat_arcs(array[int] of var int: word, array[int, int] of int: d) =
  if slide_height(d) = 1 then [letter + 1 | letter in word]
  else
    let {
      array[int] of int: targets = array1d(slide_cat_never_stuck(d)) ++ [1];
      array[int, int] of int: following = array2d(index_set(targets), index_set_2of2(d),
        [(target - 1) * slide_width(d) + k | target in targets, k in index_set_2of2(d)]);
      array[int] of var int: arcs = slide_run(word, slide_cat_letters(d), following, length(targets));
    } in [arcs[k] | k in index_set(word)]
  endif;

function var int: slide_cat_update(var int: arc, array[int] of int: choice, array[int] of var int: values) =
  slide_cat_at([values[k] | k in choice], arc);
