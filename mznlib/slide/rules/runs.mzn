% Internal. The contract rules about maximal runs: their lengths, and their number.
%
% `inside` says which entries of `before` and x are among the values. A run is a pattern: some entries that are inside,
% and the neighbours that are not. As logic, a hard rule is a clause for each pattern, and a cost is a sum of them.
% Where the solver propagates automata and `before` is fixed, the rule is an automaton that counts the run's length.

include "../../slide/rules/automata.mzn";
include "../../slide/rules/solvers.mzn";
include "../../slide/rules/windows.mzn";

function array[int] of var bool: slide_rule_run_line(
  string: caller, array[int] of var int: x, array[int] of var int: before, set of int: values,
  array[int] of int: options
) =
  let {
    constraint slide_rule_check(caller, options, length(before),
      ["open_ends", "cyclic", "continues", "per_unit", "paid_before"]);
  } in slide_rule_members(before ++ x, values);

% The limits as finite numbers that fit each other. Crossed limits allow no run.
function int: slide_rule_longest(int: up, int: entries) = max(0, min(up, entries));

function int: slide_rule_least(int: low, int: up) =
  max(1, if up = infinity then low else min(low, max(0, up) + 1) endif);

predicate slide_rule_run_holds(
  array[int] of var int: x, array[int] of var int: before, set of int: values, int: low, int: up,
  array[int] of int: options
) =
  let {
    array[int] of var bool: inside = slide_rule_run_line("slide_run_rule", x, before, values, options);
  } in
  if length(x) = 0 then true
  else
    slide_rule_runs_fit(inside, length(before), slide_rule_least(low, up), slide_rule_longest(up, length(inside)),
      options)
  endif;

function var int: slide_rule_run_cost(
  array[int] of var int: x, array[int] of var int: before, set of int: values, int: low, int: up,
  array[int] of int: options
) =
  let {
    array[int] of var bool: inside = slide_rule_run_line("slide_run_rule_cost", x, before, values, options);
  } in
  if length(x) = 0 then 0
  else
    slide_rule_runs_charge(inside, length(before), slide_rule_least(low, up), slide_rule_longest(up, length(inside)),
      options)
  endif;

predicate slide_rule_runs_fit(
  array[int] of var bool: inside, int: past, int: low, int: up, array[int] of int: options
) =
  if slide_rule_suits_automaton(inside, past, low, up, options, false) then
    slide_rule_runs_accepted(inside, past, low, up, options)
  else slide_rule_run_clauses(inside, past, low, up, options)
  endif;

function var int: slide_rule_runs_charge(
  array[int] of var bool: inside, int: past, int: low, int: up, array[int] of int: options
) =
  if slide_rule_suits_automaton(inside, past, low, up, options, true) then
    slide_rule_runs_paid(inside, past, low, up, options)
  else slide_rule_total(slide_rule_run_terms(inside, past, low, up, options))
  endif;

% ---- As logic

% For each i, 1 if the places in members[i] are inside and those in others[i] are not. Places wrap round.
%
% Chuffed tries false first. So there each pattern gets just one Boolean, which is false when the pattern does what the
% rule would like: that is to occur if it is `wanted`, and otherwise not to.
function array[int] of var int: slide_rule_found(
  array[int] of var bool: inside, array[int] of set of int: members, array[int] of set of int: others, bool: wanted
) :: promise_total =
  let {
    int: n = length(inside);
    bool: learns = slide_learns_clauses(slide_solver());
  } in [
    let {
      array[int] of var bool: present = [inside[(at - 1) mod n + 1] | at in members[i]];
      array[int] of var bool: absent = [inside[(at + n - 1) mod n + 1] | at in others[i]];
    } in
    if not learns then bool2int(forall(present ++ [not b | b in absent]))
    elseif wanted then 1 - bool2int(clause(absent, present))
    else
      let {
        var bool: found;
        constraint bool_clause(absent ++ [found], present);
        constraint forall(b in present)(bool_clause([b], [found])) /\ forall(b in absent)(bool_clause([], [b, found]));
      } in bool2int(found)
    endif
  | i in index_set(members)
  ];

function array[int] of int: slide_rule_found(
  array[int] of bool: inside, array[int] of set of int: members, array[int] of set of int: others, bool: wanted
) = [
  bool2int(forall(at in members[i])(inside[(at - 1) mod length(inside) + 1])
    /\ not exists(at in others[i])(inside[(at + length(inside) - 1) mod length(inside) + 1]))
| i in index_set(members)
];

% The places at which a run of just this size is judged too short. One that ends with `before` is.
function set of int: slide_rule_short_starts(int: n, int: past, int: size, array[int] of int: options, bool: open_end) =
  if slide_rule_has(options, "cyclic") then (if size < n then 1..n else {} endif)
  else max(1 + slide_rule_has(options, "open_ends"), past + 1 - size)..n + 1 - size - open_end
  endif;

predicate slide_rule_run_clauses(
  array[int] of var bool: inside, int: past, int: low, int: up, array[int] of int: options
) =
  let {
    int: n = length(inside);
    bool: cyclic = slide_rule_has(options, "cyclic");
    bool: open_end = slide_rule_has(options, "open_ends") \/ slide_rule_has(options, "continues");
  } in
  forall(first in if cyclic /\ up < n then 1..n else max(1, past + 1 - up)..n - up endif)(
    clause([], [inside[(at - 1) mod n + 1] | at in first..first + up])
  )
  /\ forall(size in 1..min(low - 1, n), first in slide_rule_short_starts(n, past, size, options, open_end))(
    % Once a run has started in x, it is too short whichever entry within reach ends it.
    clause([inside[(at + n - 1) mod n + 1] | at in [first - 1, first + size] where cyclic \/ at in 1..n],
      [inside[at] | at in first..max(first, min(past, first + size - 1))])
  )
  /\ if cyclic /\ n < low then clause([], inside) else true endif;

function var int: slide_rule_run_terms(
  array[int] of var bool: inside, int: past, int: low, int: up, array[int] of int: options
) =
  let {
    int: n = length(inside);
    bool: cyclic = slide_rule_has(options, "cyclic");
    bool: per_unit = slide_rule_has(options, "per_unit");
    set of int: places = if cyclic then 0..2 * n else 1..n endif;
    array[int] of set of int: short = [
      first..first + size - 1
    | size in 1..min(low - 1, n),
      first in slide_rule_short_starts(n, past, size, options, slide_rule_has(options, "open_ends"))
    ];
    array[int] of var int: is_short =
      slide_rule_found(inside, short, [{min(run) - 1, max(run) + 1} intersect places | run in short], false);
    % A run must reach into x to be too long. Per unit, each window of up + 1 entries within it costs 1.
    int: earliest = if per_unit /\ slide_rule_has(options, "paid_before") then max(1, past + 1 - up) else 1 endif;
    array[int] of set of int: long =
      [first..max(first + up, past + 1) | first in if cyclic /\ up < n then 1..n else earliest..n - up endif];
  } in
  sum(i in index_set(short))((if per_unit then low - card(short[i]) else 1 endif) * is_short[i])
  + sum(slide_rule_found(inside, long, [if per_unit then {} else {min(run) - 1} intersect places endif | run in long],
    false))
  % A cyclic sequence that is all inside is one run with no start. Per unit, its n windows were counted above.
  + if not cyclic \/ n in low..up then 0
    else (if not per_unit then 1 elseif n < low then low - n else -up endif) * bool2int(forall(inside))
    endif;

% 1 for each place at which a run starts that is long enough to count. They are `wanted` if the rule has a lower limit.
function array[int] of var int: slide_rule_blocks(
  array[int] of var int: x, set of int: values, bool: wanted, array[int] of int: options
) =
  let {
    constraint slide_rule_check("slide_blocks_rule", options, 0, ["shortest", "cyclic", "per_unit"]);
    int: n = length(x);
    int: size = max(1, slide_rule_given(options, "shortest"));
    bool: cyclic = slide_rule_has(options, "cyclic") /\ size <= n;
    set of int: Firsts = 1..if cyclic then n else n + 1 - size endif;
  } in slide_rule_found(slide_rule_members(x, values),
    [first..first + size - 1 | first in Firsts] ++ [1..n | once in 1..1 where cyclic],
    [if cyclic \/ first > 1 then {first - 1} else {} endif | first in Firsts]
    ++ [{} | once in 1..1 where cyclic], wanted);

% ---- As an automaton, which reads 2 for an entry that is inside and 1 for one that is not

test slide_rule_suits_automaton(
  array[int] of var bool: inside, int: past, int: low, int: up, array[int] of int: options, bool: with_costs
) =
  if with_costs then slide_has_cost_regular(slide_solver())
  else not slide_learns_clauses(slide_solver()) /\ not slide_prefers_flows(slide_solver())
  endif
  /\ not slide_rule_has(options, "cyclic") /\ forall(i in 1..past)(is_fixed(inside[i]))
  /\ (if up < length(inside) then up else min(low, length(inside)) endif) <= 100;

test slide_rule_suits_automaton(
  array[int] of bool: inside, int: past, int: low, int: up, array[int] of int: options, bool: with_costs
) = false;

predicate slide_rule_runs_accepted(
  array[int] of var bool: inside, int: past, int: low, int: up, array[int] of int: options
) =
  let {
    array[int, int, int] of int: arcs = slide_rule_run_arcs(inside, past, low, up, options);
    set of int: Q = index_set_1of3(arcs);
    bool: open_end = slide_rule_has(options, "open_ends") \/ slide_rule_has(options, "continues");
  } in slide_rule_accepts(slide_rule_nothing(), slide_rule_run_word(inside, past), [{1}, {2}],
    array2d(Q, 1..2, [if arcs[q, s, 2] = 0 then arcs[q, s, 1] else 0 endif | q in Q, s in 1..2]),
    {q | q in Q where open_end \/ arcs[q, 1, 2] = 0});

function var int: slide_rule_runs_paid(
  array[int] of var bool: inside, int: past, int: low, int: up, array[int] of int: options
) =
  let {
    array[int, int, int] of int: arcs = slide_rule_run_arcs(inside, past, low, up, options);
    set of int: Q = index_set_1of3(arcs);
    % An entry that is not inside ends the last run, which is then judged.
    array[int] of int: ending = [1 | once in 1..1 where not slide_rule_has(options, "open_ends")];
  } in slide_rule_paid(slide_rule_nothing(), slide_rule_run_word(inside, past) ++ ending, [{1}, {2}],
    array2d(Q, 1..2, [arcs[q, s, 1] | q in Q, s in 1..2]), array2d(Q, 1..2, [arcs[q, s, 2] | q in Q, s in 1..2]));

function array[int] of var int: slide_rule_run_word(array[int] of var bool: inside, int: past) =
  [1 + bool2int(inside[i]) | i in past + 1..length(inside)];

% The next state and the cost, by state and letter. State 1 is the start. Then come the lengths 0..top of a run, where
% top stands for all that are alike, and then the same for a first run that may be short.
function array[int, int, int] of int: slide_rule_run_arcs(
  array[int] of var bool: inside, int: past, int: low, int: up, array[int] of int: options
) =
  let {
    bool: per_unit = slide_rule_has(options, "per_unit");
    bool: limited = up < length(inside);
    int: top = if limited then up + 1 else min(low, length(inside)) endif;
    int: carried = past - max([0] ++ [i | i in 1..past where not fix(inside[i])]);
    int: may_be_short = bool2int(slide_rule_has(options, "open_ends") /\ carried = past);
    int: Q = 1 + (1 + may_be_short) * (top + 1);
  } in array3d(1..Q, 1..2, 1..2, [
    cell
  | q in 1..Q,
    size in [if q = 1 then carried else (q - 2) mod (top + 1) endif],
    excused in [if q = 1 then may_be_short else (q - 2) div (top + 1) endif],
    cell in [
      2,
      if size = 0 \/ size >= low \/ excused = 1 then 0 elseif per_unit then low - size else 1 endif,
      2 + excused * (top + 1) + min(size + 1, top),
      if not limited \/ size < up then 0
      elseif not per_unit then bool2int(q = 1 \/ size = up)
      elseif q = 1 /\ not slide_rule_has(options, "paid_before") then size + 1 - up
      else 1
      endif
    ]
  ]);
