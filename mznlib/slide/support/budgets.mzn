% Internal. The sizes at which an encoding gives way to a cheaper one. docs/encodings.md explains them.

include "../../slide/support/memoising.mzn";

% States times values of an automaton that we build, before it is minimised.
function int: slide_automaton_budget() = 250000;

% Rows times columns of a table that we turn into an automaton.
function int: slide_table_budget() = 1500000;

% The widest window that we turn into an automaton. Building one recurses once per column.
function int: slide_width_budget() = 200;

% Length times transitions of an automaton with a counter, where full propagation is promised.
function int: slide_counter_budget() = 1000000;

% The same, where the counter is only used while it beats a plain sum.
function int: slide_cheap_counter_budget() = 20000;

% A propagator may unroll 25 times either of those, up to this.
function int: slide_propagator_budget() = 10000000;

% Rows times columns of the windows that we list for a sliding sum.
function int: slide_sum_budget() = 12000;

% Length times transitions up to which trimming matters little, and so may be left to whichever side is faster.
function int: slide_trimming_budget() = 100000;

% Length times transitions up to which tables are quickly built, even for a single row.
function int: slide_unshared_budget() = 5000;

% Comparisons of state sets, to make an automaton deterministic.
function int: slide_subset_budget() = 500000;

% MiniZinc has no warnings for libraries, so this prints one.
test slide_fall_back(string: caller, string: cause) =
  trace("Warning: " ++ caller ++ ": " ++ cause ++ " is past the size budget; "
    ++ "using an exact encoding that prunes less.\n", true);

% The same, but only once for each cause.
predicate slide_fall_back_once(string: caller, string: cause) = fix(slide_warned(caller, cause))[1] = 1;

function array[int] of var int: slide_warned(string: caller, string: cause) :: promise_total =
  slide_shared([bool2int(slide_fall_back(caller, cause))]);
