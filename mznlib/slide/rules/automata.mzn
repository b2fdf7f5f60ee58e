% Internal. Posts the automata that `pyslide generate` builds, which start in state 1.
%
% An automaton first reads `lead`, which holds `before` and markers, and then `word`. A fixed lead only picks the state
% in which to start. Each function has a second form for fixed arguments, which walks through the automaton.

include "../../slide/encodings/cost_automaton.mzn";
include "../../slide/encodings/forbidden_patterns.mzn";

% The state that `word` leads to from q, or 0, and the sum of `costs` on the way. Halving keeps the recursion shallow.
function array[int] of int: slide_rule_walk(
  array[int] of int: word, array[int] of set of int: classes, array[int, int] of int: targets,
  array[int, int] of int: costs, int: q
) =
  if q = 0 \/ length(word) = 0 then [q, 0]
  elseif length(word) = 1 then
    let {
      int: s = sum(j in index_set(classes) where word[1] in classes[j])(j);
    } in if s = 0 then [0, 0] else [targets[q, s], costs[q, s]] endif
  else
    let {
      array[int] of int: front =
        slide_rule_walk(slide_rule_part(word, 1..length(word) div 2), classes, targets, costs, q);
      array[int] of int: back =
        slide_rule_walk(slide_rule_part(word, length(word) div 2 + 1..length(word)), classes, targets, costs, front[1]);
    } in [back[1], front[2] + back[2]]
  endif;

function array[int] of int: slide_rule_part(array[int] of int: word, set of int: places) = [word[i] | i in places];

function int: slide_rule_state(
  array[int] of int: word, array[int] of set of int: classes, array[int, int] of int: targets
) =
  slide_rule_walk(word, classes, targets, targets, 1)[1];

predicate slide_rule_accepts(
  array[int] of var int: lead, array[int] of var int: word, array[int] of set of int: classes,
  array[int, int] of int: targets, set of int: F
) =
  let {
    int: q0 = if is_fixed(lead) then slide_rule_state(fix(lead), classes, targets) else 1 endif;
  } in
  if q0 = 0 then false
  else
    forall(pass in slide_pass())(
      slide_accepts(if is_fixed(lead) then word else lead ++ word endif, classes, targets, q0, F)
    )
  endif;

test slide_rule_accepts(
  array[int] of int: lead, array[int] of int: word, array[int] of set of int: classes, array[int, int] of int: targets,
  set of int: F
) = slide_rule_state(lead ++ word, classes, targets) in F;

% The sum of the costs along the run, in which no transition is missing.
function var int: slide_rule_paid(
  array[int] of var int: lead, array[int] of var int: word, array[int] of set of int: classes,
  array[int, int] of int: targets, array[int, int] of int: costs
) =
  if is_fixed(lead) then slide_rule_priced(word, classes, targets, slide_rule_state(fix(lead), classes, targets), costs)
  else slide_rule_priced(lead ++ word, classes, targets, 1, costs)
  endif;

function int: slide_rule_paid(
  array[int] of int: lead, array[int] of int: word, array[int] of set of int: classes, array[int, int] of int: targets,
  array[int, int] of int: costs
) = slide_rule_walk(lead ++ word, classes, targets, costs, 1)[2];

% The total is not made part of the state: with unequal weights that multiplies the size many times over.
function var int: slide_rule_priced(
  array[int] of var int: word, array[int] of set of int: classes, array[int, int] of int: targets, int: q0,
  array[int, int] of int: costs
) :: promise_total =
  if length(word) = 0 then 0
  else
    sum(pass in slide_pass())(slide_total_in(
      slide_free_outcome(word, classes, targets, q0, 1..slide_height(targets) + 1, costs, -infinity..infinity, 0)
    ))
  endif;

% The same with the total in the state, which is domain consistent. For costs of 0 and 1.
function var int: slide_rule_counted(
  array[int] of var int: word, array[int] of set of int: classes, array[int, int] of int: targets,
  array[int, int] of int: costs
) = sum(pass in slide_pass())(slide_run_cost(word, classes, targets, 1, costs));

function int: slide_rule_counted(
  array[int] of int: word, array[int] of set of int: classes, array[int, int] of int: targets,
  array[int, int] of int: costs
) = slide_rule_walk(word, classes, targets, costs, 1)[2];

% The entries, with `other` in place of any that is not among `values`.
function array[int] of var int: slide_rule_known(
  array[int] of var int: entries, array[int] of set of int: classes, set of int: values, int: other
) =
  let {
    array[int] of set of int: listed = [class intersect values | class in classes where class intersect values != {}];
    array[int] of int: stand_in = array1d(0..length(listed), [other] ++ [min(class) | class in listed]);
  } in [if dom(entry) subset values then entry else stand_in[slide_class_of(entry, listed)] endif | entry in entries];

function array[int] of int: slide_rule_known(
  array[int] of int: entries, array[int] of set of int: classes, set of int: values, int: other
) = [if entry in values then entry else other endif | entry in entries];

% The entries, the marker for the end, and then as much of a cyclic sequence as is read again.
function array[int] of var int: slide_rule_ended(array[int] of var int: entries, int: marker, int: again) =
  entries ++ [marker] ++ [entries[i mod length(entries) + 1] | i in 0..again - 1 where length(entries) > 0];

% `before` between two start markers, after enough padding to make its length a multiple of the period.
function array[int] of var int: slide_rule_padded(array[int] of var int: before, int: period, int: pad, int: start) =
  [pad | i in 1..(period - length(before) mod period) mod period] ++ [start] ++ before ++ [start];

% The cyclic sequence x avoids the patterns, which is to say that the automaton accepts `word`.
predicate slide_rule_avoids(
  array[int] of var int: x, set of int: values, array[int] of set of int: sets, array[int, int] of int: patterns,
  array[int] of var int: word, array[int] of set of int: classes, array[int, int] of int: targets, set of int: F
) = forall(pass in slide_pass())(slide_ring_avoids(x, values, sets, patterns, word, classes, targets, F));

test slide_rule_avoids(
  array[int] of int: x, set of int: values, array[int] of set of int: sets, array[int, int] of int: patterns,
  array[int] of int: word, array[int] of set of int: classes, array[int, int] of int: targets, set of int: F
) = slide_rule_state(word, classes, targets) in F;
