% Internal. The kernel: an automaton accepts a sequence, in any Boolean context.
%
% x is indexed from 1. `classes` are disjoint sets of values, one for each column of d.

include "fzn_regular.mzn";
include "slide/layers.mzn";

predicate slide_accepts(
  array[int] of var int: x, array[int] of set of int: classes, array[int, int] of int: d, int: q0, set of int: F
) =
  let {
    array[int] of set of int: alphabet = slide_alphabet(classes, d);
  } in slide_spell(slide_read(x, alphabet), slide_regrouped(d, classes, alphabet), q0, F);

predicate slide_accepts_reif(
  array[int] of var int: x, array[int] of set of int: classes, array[int, int] of int: d, int: q0, set of int: F,
  var bool: holds
) = holds <-> slide_acceptance(x, classes, d, q0, F);

predicate slide_accepts_imp(
  array[int] of var int: x, array[int] of set of int: classes, array[int, int] of int: d, int: q0, set of int: F,
  var bool: holds
) = holds -> slide_acceptance(x, classes, d, q0, F);

% Determine the run, which cannot fail, and then test its last state.
function var bool: slide_acceptance(
  array[int] of var int: x, array[int] of set of int: classes, array[int, int] of int: d, int: q0, set of int: F
) :: promise_total =
  let {
    var bool: accepted = slide_member(slide_run(x, classes, d, q0)[length(x)], F);
  } in accepted;

% Root only. The symbols spell a word of the automaton.
predicate slide_spell(array[int] of var int: symbols, array[int, int] of int: d, int: q0, set of int: F) =
  let {
    array[int] of set of int: live = slide_live_states(d, q0, F, slide_allowed(symbols, d));
  } in
  if exists(layer in live)(layer = {}) then false
  elseif length(symbols) = 0 then true
  elseif length(symbols) = 1 then
    % Chuffed's `regular` crashes on one entry.
    slide_confine(symbols[1], {symbol | symbol in index_set_2of2(d) where d[q0, symbol] in F})
  else fzn_regular(symbols, slide_height(d), slide_width(d), d, q0, F)
  endif;
