% Internal. The kernel: an automaton accepts a sequence, in any Boolean context.
%
% Each entry is mapped to a symbol, one for each class of values that the automaton treats alike, and the solver's
% profile says how the automaton reads those. To reify it, the automaton is completed so that every word has a run,
% and then reads one more symbol: its verdict. That symbol is the Boolean, so pruning goes both ways.
%
% x is indexed from 1. `classes` are disjoint sets of values, one for each column of d.

include "../../slide/encodings/flow.mzn";
include "../../slide/encodings/layered_tables.mzn";
include "../../slide/support/profile.mzn";
include "../../slide/encodings/state_variables.mzn";

predicate slide_accepts(
  array[int] of var int: x, array[int] of set of int: classes, array[int, int] of int: d, int: q0, set of int: F
) =
  let {
    array[int] of set of int: alphabet = fix(slide_alphabet(classes, d));
  } in slide_spell(slide_read(x, alphabet), fix(slide_regrouped(d, classes, alphabet)), q0, F);

predicate slide_accepts_reif(
  array[int] of var int: x, array[int] of set of int: classes, array[int, int] of int: d, int: q0, set of int: F,
  var bool: holds
) = slide_reify(holds, slide_acceptance(x, classes, d, q0, F));

predicate slide_accepts_imp(
  array[int] of var int: x, array[int] of set of int: classes, array[int, int] of int: d, int: q0, set of int: F,
  var bool: holds
) = holds -> slide_acceptance(x, classes, d, q0, F);

% Determine a verdict on the run, which cannot fail, and then test it.
function var bool: slide_acceptance(
  array[int] of var int: x, array[int] of set of int: classes, array[int, int] of int: d, int: q0, set of int: F
) :: promise_total =
  let {
    array[int] of set of int: alphabet = fix(slide_alphabet(classes, d));
    array[int, int] of int: total = fix(slide_completed(fix(slide_regrouped(d, classes, alphabet))));
    var int: verdict = slide_verdict(slide_symbols(x, alphabet), total, q0, fix(slide_flags(F, slide_height(total))));
    var bool: accepted = verdict > slide_width(total) + 1;
  } in accepted;

% The verdict 2 for the states in F, and 1 for the others.
function array[int] of var int: slide_flags(set of int: F, int: Q) :: promise_total =
  slide_shared([if q in F then 2 else 1 endif | q in 1..Q]);

% Root only. The width of d plus the verdict of the run's last state, which must not be 0. A propagator reads it
% as one more symbol, so it prunes both ways.
function var int: slide_verdict(
  array[int] of var int: symbols, array[int, int] of int: d, int: q0, array[int] of int: verdicts
) =
  let {
    int: width = slide_width(d);
    var int: last =
      if length(symbols) = 0 then width + verdicts[q0]
      else slide_new_variable(width + 1..width + max(1, max(verdicts)))
      endif;
    constraint
      if length(symbols) = 0 then verdicts[q0] > 0
      elseif slide_prefers_flows(slide_solver()) then
        slide_post_flow(symbols, d, q0, {q | q in index_set(verdicts) where verdicts[q] > 0},
          [width + verdict | verdict in verdicts], last)
      elseif slide_prefers_tables(slide_solver()) then slide_verdict_by_clauses(symbols, d, q0, verdicts, last)
      else slide_verdict_by_regular(symbols, d, q0, verdicts, last)
      endif;
  } in last;

predicate slide_verdict_by_regular(
  array[int] of var int: symbols, array[int, int] of int: d, int: q0, array[int] of int: verdicts, var int: last
) =
  fzn_regular(symbols ++ [last], slide_height(d) + 1, slide_width(d) + max(1, max(verdicts)),
    fix(slide_with_verdicts(d, verdicts)), q0, {slide_height(d) + 1});

% The solver unrolls an automaton faster than we can, so our tables pay only if rows share them. A row with domains
% of its own shares none, and nor may the first row of an automaton: each limit on a count makes another.
predicate slide_verdict_by_clauses(
  array[int] of var int: symbols, array[int, int] of int: d, int: q0, array[int] of int: verdicts, var int: last
) =
  let {
    int: width = slide_width(d);
    array[int] of set of int: allowed = slide_allowed(symbols, 1..width);
    set of int: F = {q | q in index_set(verdicts) where verdicts[q] > 0};
    int: size = length(symbols) * length(d);
    bool: by_tables =
      if size > slide_counter_budget() \/ not slide_has_regular(slide_solver()) then true
      elseif (if size > slide_unshared_budget() then fix(slide_first_sight(d)) = 1 else false endif) then false
      else slide_all_alike(allowed) \/ size > slide_trimming_budget()
      endif;
  } in
  if by_tables then
    slide_post_diagram(symbols, allowed, d, q0, F, [width + verdict | verdict in verdicts], last)
  elseif (if min(verdicts) > 0 /\ min(d) > 0 then true else slide_can_reach(d, q0, F, allowed) endif) then
    slide_verdict_by_regular(symbols, d, q0, verdicts, last)
  else false
  endif;

function array[int, int] of var int: slide_with_verdicts(
  array[int, int] of int: d, array[int] of int: verdicts
) :: promise_total =
  slide_with_verdicts_by_value(slide_named(fix(slide_shared(d))), slide_named(fix(slide_shared(verdicts))));

function array[int, int] of var int: slide_with_verdicts_by_value(
  array[int, int] of int: d, array[int] of int: verdicts
) :: promise_total =
  let {
    int: width = slide_width(d);
    int: done = slide_height(d) + 1;
    int: most = max(1, max(verdicts));
  } in slide_shared(array2d(1..done, 1..width + most, [
    cell
  | q in 1..done - 1,
    cell in [d[q, s] | s in 1..width] ++ [if verdict = verdicts[q] then done else 0 endif | verdict in 1..most]
  ] ++ [0 | s in 1..width + most]));

% Root only. The symbols, which index the columns of d, spell a word of the automaton.
predicate slide_spell(array[int] of var int: symbols, array[int, int] of int: d, int: q0, set of int: F) =
  if length(symbols) = 0 then q0 in F
  elseif length(d) = 0 \/ F = {} then false
  elseif slide_prefers_flows(slide_solver()) then slide_post_flow(symbols, d, q0, F, [], 0)
  elseif slide_prefers_tables(slide_solver()) then slide_spell_by_tables(symbols, d, q0, F)
  else fzn_regular(symbols, slide_height(d), slide_width(d), d, q0, F)
  endif;
