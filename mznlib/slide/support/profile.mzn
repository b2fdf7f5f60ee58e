% Internal. The solver's profile: the facts about it that choose among exact encodings.
%
% Ask for a fact as `slide_learns_clauses(slide_solver())`. The profile is the one that the parameter `slide_profile`
% names, or else the one in the solver's fzn_slide_profile.mzn, or else the one that slide_detected_profile finds.

include "fzn_increasing_int.mzn";
include "fzn_regular.mzn";
include "fzn_table_int.mzn";
include "fzn_slide_profile.mzn";
include "../../slide/support/passes.mzn";

% cp        propagates `regular`, as Gecode does. Also any solver that fits none of the others.
% chuffed   learns clauses, and is faster on tables than on its `regular`.
% cp-sat    learns clauses, and has an automaton constraint.
% tables    has `table` but no `regular`.
% mip       takes only linear constraints.
% slide-cg  finds cheapest paths through whole automata, and joins them by linear constraints.
function array[int] of string: slide_profiles() = ["cp", "chuffed", "cp-sat", "tables", "mip", "slide-cg"];

% ---- What is cheap

% Pays for each node of an unrolled automaton and each value of a domain, and takes clauses at no cost.
test slide_learns_clauses(var int: solver) = slide_is_one_of(solver, ["chuffed", "cp-sat", "tables"]);

% An automaton goes to it as a table for each position.
test slide_prefers_tables(var int: solver) = slide_is_one_of(solver, ["chuffed", "tables"]);

% Where it prefers tables, its `regular` is still worth using for a row that shares them with no other.
test slide_has_regular(var int: solver) = not slide_is_one_of(solver, ["tables", "mip"]);

% An automaton goes to it as a flow.
test slide_prefers_flows(var int: solver) = slide_is_one_of(solver, ["mip"]);

% A rule that is linear goes to it as linear constraints, and no counter is put into an automaton's states.
test slide_prefers_linear(var int: solver) = slide_is_one_of(solver, ["mip", "slide-cg"]);

% Its `cost_regular` is as cheap as its `regular`.
test slide_has_cost_regular(var int: solver) = slide_is_one_of(solver, ["slide-cg"]);

% ---- What crashes, or goes wrong

% On an element constraint that no value is left for.
test slide_crashes_on_element(var int: solver) = slide_is_one_of(solver, ["chuffed"]);

% On `set_in_reif` with a known truth value.
test slide_crashes_on_set_in(var int: solver) = slide_is_one_of(solver, ["chuffed"]);

% It gets the standard decomposition of lex, on which the compiler can crash if an entry is unbounded.
test slide_crashes_on_unbounded_lex(var int: solver) = not slide_is_one_of(solver, ["cp"]);

% MiniZinc's linear library loses the tie between a Boolean and its `bool2int` if a reified form fixes that Boolean.
test slide_loses_fixed_booleans(var int: solver) = slide_is_one_of(solver, ["mip"]);

% `holds <-> verdict`, as the body of a reified form.
predicate slide_reify(var bool: holds, var bool: verdict) =
  if slide_loses_fixed_booleans(slide_solver()) then int_lin_eq([1, -1], [bool2int(holds), bool2int(verdict)], 0)
  else holds <-> verdict
  endif;

% ---- Finding the profile

test slide_is_one_of(var int: solver, array[int] of string: names) =
  exists(name in names)(name = slide_profiles()[fix(solver)]);

% The place of the profile in slide_profiles(). It is typed as a variable so that it is worked out only once.
function var int: slide_solver() :: promise_total =
  let {
    string: chosen = if occurs(slide_profile) then deopt(slide_profile) else "" endif;
    % Only its own library can keep `cost_regular` whole, so the parameter cannot choose slide-cg.
    constraint assert(
      chosen = "" \/ chosen = fzn_slide_profile() \/ (slide_profile_named(chosen) > 0 /\ chosen != "slide-cg"),
      "slide_profile must be \"cp\", \"chuffed\", \"cp-sat\", \"tables\" or \"mip\", but is \"\(chosen)\""
    );
    int: named = slide_profile_named(if chosen = "" then fzn_slide_profile() else chosen endif);
  } in if named > 0 then named else sum(pass in slide_pass())(slide_detected_profile()) endif;

function int: slide_profile_named(string: name) =
  sum(i in index_set(slide_profiles()) where slide_profiles()[i] = name)(i);

% A library cannot ask for the solver's name. So this posts a few trivial constraints, and sees which of them the
% compiler decomposes and solves. Chuffed and the MIP solvers decompose a sum of Booleans, and only the MIP solvers
% an absolute value. A solver with a propagator even for `increasing`, as Gecode has, is spared the other questions.
function var int: slide_detected_profile() :: promise_total =
  if fix(slide_decomposes("bool_lin_eq")) = 1 then
    if fix(slide_decomposes("int_abs")) = 1 then slide_profile_named("mip")
    elseif fix(slide_decomposes("table")) = 1 then slide_profile_named("cp")
    else slide_profile_named("chuffed")
    endif
  elseif fix(slide_decomposes("increasing")) = 0 then slide_profile_named("cp")
  elseif fix(slide_decomposes("regular")) = 0 then slide_profile_named("cp")
  elseif fix(slide_decomposes("table")) = 1 then slide_profile_named("cp")
  else slide_profile_named("tables")
  endif;

% Each of these constraints leaves its variables only the value 1.
function var 0..1: slide_decomposes(string: name) :: promise_total =
  let {
    var 1..2: first;
    var 1..1 + bool2int(name = "table" \/ name = "regular"): second;
    constraint
      if name = "bool_lin_eq" then bool_lin_eq([1], [true], first)
      elseif name = "int_abs" then int_abs(1, first)
      elseif name = "increasing" then fzn_increasing_int([first, 1])
      elseif name = "table" then fzn_table_int([first, second], [| 1, 1 |])
      else fzn_regular([first, second], 1, 1, [| 1 |], 1, {1})
      endif;
  } in if is_fixed(first) then 1 else let { constraint first = 1 /\ second = 1; } in 0 endif;
