% Internal. The building blocks of the catalogue's entries. Every function here is total, so none removes a
% solution from a negation, and its result is fixed once its arguments are. A predicate that may stand beside
% `<->` is `no_cse` and ends in `/\ true`, as the public ones do.

include "../../slide/support/budgets.mzn";
include "../../slide/encodings/signatures.mzn";
include "../../slide_catalog/support/arrays.mzn";
include "../../slide_catalog/support/passes.mzn";

% Not the function `bool2int`. MiniZinc 2.6.4 can half-reify its condition wrongly, and 2.9.2 can drop its
% definition from a chain of inequalities. 2.6.4 can also delete the variable of the predicate `bool2int`.
function var int: slide_cat_bit(var bool: condition) :: promise_total =
  if is_fixed(condition) then bool2int(fix(condition))
  elseif mzn_compiler_version() < 27000 then let { var 0..1: bit; constraint condition <-> bit = 1; } in bit
  else let { var 0..1: bit; constraint bool2int(condition, bit); } in bit
  endif;

function var int: slide_cat_count(array[int] of var bool: conditions) :: promise_total =
  sum(condition in conditions)(slide_cat_bit(condition));

function var int: slide_cat_pick(var bool: condition, var int: yes, var int: no) :: promise_total =
  if is_fixed(yes) /\ is_fixed(no) then fix(no) + (fix(yes) - fix(no)) * slide_cat_bit(condition)
  else [no, yes][1 + slide_cat_bit(condition)]
  endif;

% A sum of weighted Booleans as a variable of its own. Gecode 6.3 can be wrong about a reified `!=` on the sum itself.
function var int: slide_cat_weighted_total(var int: total) :: promise_total =
  if is_fixed(total) \/ not has_bounds(total) then total
  else let { var lb(total)..ub(total): own; constraint int_lin_eq([1, -1], [own, total], 0); } in own
  endif;

% The nearest value to a in low..up, which must not be empty.
function var int: slide_cat_clamp(var int: a, int: low, int: up) :: promise_total =
  if dom(a) subset low..up then a
  elseif has_bounds(a) then
    let {
      int: least = max(low, min(up, lb(a)));
      int: most = max(low, min(up, ub(a)));
      var least..most: nearest = if least = most then least else max(least, min(most, a)) endif;
    } in nearest
  else let { var low..up: nearest = max(low, min(up, a)) } in nearest
  endif;

% For each k, the greatest of the first k entries.
function array[int] of var int: slide_cat_running_max(array[int] of var int: x) :: promise_total =
  if length(x) <= 1 then x
  else
    let {
      array[index_set(x)] of var slide_cat_hull(x): greatest;
      constraint greatest[1] = x[1];
      constraint forall(k in 2..length(x))(greatest[k] = max(greatest[k - 1], x[k]));
    } in greatest
  endif;

function set of int: slide_cat_hull(array[int] of var int: x) =
  if slide_cat_is_bounded(x) then lb_array(x)..ub_array(x) else -infinity..infinity endif;

% The place of the first condition that holds, or 0.
function var int: slide_cat_first(array[int] of var bool: conditions) :: promise_total =
  let {
    int: n = length(conditions);
    array[int] of var int: places = [n + 1 - (n + 1 - k) * slide_cat_bit(conditions[k]) | k in 1..n];
  } in if n = 0 then 0 else ([k | k in 1..n] ++ [0])[min(places)] endif;

% As slide_member, which from 256 values on takes a constraint for each member. This does so from 1,000 on.
function var bool: slide_cat_member(var int: a, set of int: values) :: promise_total =
  let {
    var bool: is_member =
      if slide_is_narrow(a, 0) \/ not slide_cat_is_narrow([a]) then slide_member(a, values)
      else slide_alike_members([a], values)[1]
      endif;
  } in is_member;

% On a wide domain, `a != 5` would make MiniZinc write out every other value.
predicate slide_cat_differ(var int: a, var int: b) :: no_cse =
  if is_fixed(b) then not slide_cat_member(a, {fix(b)})
  elseif is_fixed(a) then not slide_cat_member(b, {fix(a)})
  else a != b
  endif /\ true;

predicate slide_cat_compare(var int: a, string: cmp, var int: b) :: no_cse =
  if cmp = "=" then a = b
  elseif cmp = "!=" then slide_cat_differ(a, b)
  elseif cmp = "<" then a < b
  elseif cmp = "<=" then a <= b
  elseif cmp = ">" then a > b
  else a >= b
  endif /\ true;

predicate slide_cat_equal(array[int] of var int: x, array[int] of var int: y) =
  if length(x) = length(y) then forall(k in index_set(x))(x[k] = y[k]) else false endif;

% As slide_cat_member, but a wide variable is tested against a range by its bounds, and not value by value.
predicate slide_cat_inside(var int: a, set of int: values) =
  if values = {} then false
  elseif slide_cat_is_narrow([a]) \/ values != min(values)..max(values) then slide_cat_member(a, values)
  else min(values) <= a /\ a <= max(values)
  endif;

predicate slide_cat_within(array[int] of var int: x, set of int: values) =
  if length(x) = 0 then true
  elseif values = {} then false
  elseif is_fixed(x) then forall(entry in x)(fix(entry) in values)
  elseif mzn_in_root_context(true) then forall(entry in x)(slide_confine(entry, values))
  else forall(entry in x)(slide_cat_inside(entry, values))
  endif;

predicate slide_cat_has(var set of int: members, var int: a) :: no_cse =
  if is_fixed(members) then slide_cat_member(a, fix(members))
  else exists(value in ub(members) intersect dom(a))(a = value /\ value in members)
  endif /\ true;

predicate slide_cat_sets_within(array[int] of var set of int: sets, set of int: values) =
  forall(members in sets, value in ub(members) diff values)(not (value in members));

predicate slide_cat_spans(array[int] of var int: start, array[int] of var int: size, array[int] of var int: end) =
  forall(k in index_set(start))(size[k] >= 0 /\ start[k] + size[k] = end[k]);

% entries[index], or some entry if there is no such index.
function var int: slide_cat_at(array[int] of var int: entries, var int: index) :: promise_total =
  let { set of int: valid = dom(index) intersect index_set(entries) } in
  if length(entries) = 0 then 0
  elseif valid = {} then entries[1]
  elseif valid = dom(index) then entries[index]
  else
    let {
      var bool: inside = slide_cat_bit(slide_cat_inside(index, valid)) = 1;
      var min(valid)..max(valid): place;
      constraint inside -> place = index;
      constraint inside \/ place = min(valid);
    } in entries[place]
  endif;

% Rounds down, unlike `div`, so a remainder is never negative.
function var int: slide_cat_quotient(var int: a, int: m) :: promise_total =
  if m = 1 then a
  elseif is_fixed(a) then slide_cat_floor(fix(a), m)
  else
    let {
      var if has_bounds(a) then slide_cat_floor(lb(a), m)..slide_cat_floor(ub(a), m) else -infinity..infinity endif: q;
      constraint m * q <= a /\ a < m * q + m;
    } in q
  endif;

function var int: slide_cat_remainder(var int: a, int: m) :: promise_total =
  if is_fixed(a) then fix(a) - m * slide_cat_floor(fix(a), m)
  elseif slide_is_narrow(a, 0) then
    let { int: least = lb(a) } in [v - m * slide_cat_floor(v, m) | v in least..ub(a)][a - least + 1]
  else
    let {
      var 0..m - 1: r;
      constraint a = m * slide_cat_quotient(a, m) + r;
    } in r
  endif;

function int: slide_cat_floor(int: a, int: m) = a div m - bool2int(a mod m < 0);

function array[int] of var int: slide_cat_quotients(array[int] of var int: x, int: m) =
  [slide_cat_quotient(entry, m) | entry in x];

function array[int] of var int: slide_cat_remainders(array[int] of var int: x, int: m) =
  [slide_cat_remainder(entry, m) | entry in x];

% For each entry, the number of its part, or 0.
function array[int] of var int: slide_cat_parts(array[int] of var int: x, array[int] of set of int: parts) =
  % The kernel would test each part in turn on so wide a domain. One lookup for each entry is far smaller.
  if slide_cat_is_narrow(x) /\ not slide_is_narrow_set(slide_cat_hull(x), length(parts)) then
    let {
      int: least = lb_array(x);
      array[int] of int: part_of = [sum(k in index_set(parts) where v in parts[k])(k) | v in least..ub_array(x)];
    } in [slide_cat_at(part_of, entry - least + 1) | entry in x]
  else slide_label_each(x, parts, 0)
  endif;

% For each entry, its place among the values, or 0.
function array[int] of var int: slide_cat_places(array[int] of var int: x, array[int] of int: values) =
  slide_cat_parts(x, [{value} | value in values]);

% The number of the row that equals x, or 0.
function var int: slide_cat_row_number(array[int] of var int: x, array[int, int] of int: rows) =
  slide_cat_first([forall(j in index_set(x))(x[j] = rows[k, j]) | k in index_set_1of2(rows)]);

test slide_cat_over_budget(string: caller) = slide_fall_back(caller, "the range of its variables");
