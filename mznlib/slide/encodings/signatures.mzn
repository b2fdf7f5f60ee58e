% Internal. Signatures: small variables that say in which class of values an entry lies.
% Each is a total function of its entry, and is domain consistent with it.
%
% The body of a `promise_total` function is at the root, so a Boolean expression there would be posted.
% Every such function in the library returns a variable instead.

include "fzn_table_int.mzn";
include "../../slide/support/ranks.mzn";
include "../../slide/support/profile.mzn";

% Can a solver keep a literal for each value between the bounds, at about the cost of `listed` values?
test slide_is_narrow(var int: x, int: listed) = slide_is_narrow_set(dom(x), listed);

test slide_is_narrow_set(set of int: domain, int: listed) =
  if min(domain) = -infinity \/ max(domain) = infinity then false
  else max(domain) - min(domain) < min(10000, max(256, 4 * listed))
  endif;

function var bool: slide_member(var int: x, set of int: values) :: promise_total =
  let {
    var bool: is_member =
      if dom(x) intersect values = {} then false
      elseif dom(x) subset values then true
      elseif slide_is_narrow(x, 0) then slide_alike_members([x], values)[1]
      else slide_wide_member(x, dom(x) intersect values)
      endif;
  } in is_member;

% The same for a sequence. Its entries mostly share a domain, and then one choice does for all.
function array[int] of var bool: slide_members(array[int] of var int: x, set of int: values) :: promise_total =
  let {
    set of int: full = slide_full_entries(x, 0);
  } in
  if full = {} then [slide_member(entry, values) | entry in x]
  elseif full = index_set(x) then slide_alike_members(x, values)
  else
    let {
      array[int] of var bool: found = slide_alike_members([x[i] | i in full], values);
      array[int] of int: place = slide_places(full, index_set(x));
    } in [if place[i] > 0 then found[place[i]] else slide_member(x[i], values) endif | i in index_set(x)]
  endif;

% The entries share a narrow domain. Where it can, a single comparison tells the members from the rest.
function array[int] of var bool: slide_alike_members(array[int] of var int: x, set of int: values) :: promise_total =
  let {
    set of int: inside = dom(x[1]) intersect values;
    set of int: outside = dom(x[1]) diff values;
    array[int] of var bool: are_members =
      if inside = {} \/ outside = {} then [outside = {} | entry in x]
      elseif max(inside) < min(outside) then [entry <= max(inside) | entry in x]
      elseif max(outside) < min(inside) then [entry >= min(inside) | entry in x]
      elseif card(inside) = 1 then [entry = min(inside) | entry in x]
      elseif card(outside) = 1 then [entry != min(outside) | entry in x]
      else slide_narrow_members(x, inside)
      endif;
  } in are_members;

% The positions of the entries that can take every value that any can, if that domain is narrow.
function set of int: slide_full_entries(array[int] of var int: x, int: listed) =
  let {
    set of int: domain = array_union([dom(entry) | entry in x]);
    set of int: full = {i | i in index_set(x) where dom(x[i]) = domain};
  } in if (if full = {} then false else slide_is_narrow(x[min(full)], listed) endif) then full else {} endif;

% The place of x's class in `classes`, or 0.
function var int: slide_class_of(var int: x, array[int] of set of int: classes) = slide_label(x, classes, 0);

% The same for a sequence, with one more class for all other values.
function array[int] of var int: slide_symbols(array[int] of var int: x, array[int] of set of int: classes) =
  let {
    set of int: domain = array_union([dom(entry) | entry in x]);
  } in
  if slide_labels_are_values(domain, classes) then x
  % Bounds are all there is to two values, and a propagator keeps those more cheaply than a table.
  elseif (if domain = 0..1 /\ length(classes) = 2 then classes = [{0}, {1}] else false endif)
    /\ not slide_learns_clauses(slide_solver()) then [entry + 1 | entry in x]
  else slide_label_each(x, classes, length(classes) + 1)
  endif;

function array[int] of var int: slide_label_each(
  array[int] of var int: x, array[int] of set of int: classes, int: other
) :: promise_total =
  let {
    set of int: full = slide_full_entries(x, length(classes));
    set of int: labels = if full = {} then {} else slide_labels(dom(x[min(full)]), classes, other) endif;
  } in
  if card(labels) <= 1 \/ slide_prefers_flows(slide_solver()) then [slide_label(entry, classes, other) | entry in x]
  else
    let {
      set of int: domain = dom(x[min(full)]);
      array[int, int] of int: rows = fix(slide_label_rows(domain, classes, other));
      % An element constraint compiles and loads faster than a table.
      bool: by_element = domain subset 1..256 /\ not slide_crashes_on_element(slide_solver());
      array[int] of int: label_of = if by_element then slide_label_list(domain, rows) else [] endif;
      array[int] of int: place = slide_places(full, index_set(x));
    } in [
      if place[i] = 0 then slide_label(x[i], classes, other)
      elseif by_element then slide_indexed(x[i], label_of, min(labels), max(labels))
      else slide_looked_up(x[i], rows, min(labels), max(labels))
      endif
    | i in index_set(x)
    ]
  endif;

function var int: slide_looked_up(var int: x, array[int, int] of int: rows, int: least, int: most) :: promise_total =
  let {
    var least..most: label;
    constraint fzn_table_int([x, label], rows);
  } in label;

% A value outside the domain gets any label.
function array[int] of int: slide_label_list(set of int: domain, array[int, int] of int: rows) =
  let {
    array[int] of int: in_order = sort_by(col(rows, 2), col(rows, 1));
  } in [in_order[max(1, place)] | place in slide_places(domain, 1..max(domain))];

function var int: slide_indexed(var int: x, array[int] of int: label_of, int: least, int: most) :: promise_total =
  let {
    var least..most: label;
    constraint array_int_element(x, label_of, label);
  } in label;

% Root only. The symbols of a sequence that must stay within the alphabet.
function array[int] of var int: slide_read(array[int] of var int: x, array[int] of set of int: alphabet) =
  let {
    set of int: values = array_union(alphabet);
    constraint forall(entry in x where not (dom(entry) subset values))(slide_confine(entry, values));
    array[int] of var int: symbols = slide_symbols(x, alphabet);
    constraint forall(symbol in symbols where ub(symbol) > length(alphabet))(symbol <= length(alphabet));
  } in symbols;

function var int: slide_label(var int: x, array[int] of set of int: classes, int: other) :: promise_total =
  let {
    set of int: labels = slide_labels(dom(x), classes, other);
  } in
  if card(labels) = 1 then min(labels)
  elseif slide_labels_are_values(dom(x), classes) then x
  % A MIP solver needs the label tied to x class by class.
  elseif slide_is_narrow(x, length(classes)) /\ not slide_prefers_flows(slide_solver()) then
    slide_looked_up(x, fix(slide_label_rows(dom(x), classes, other)), min(labels), max(labels))
  else
    let {
      var min(labels)..max(labels): label;
      constraint forall(class in min(labels)..max(labels))(
        if class = other then slide_member(x, array_union(classes)) <-> label != other
        else slide_member(x, classes[class]) <-> label = class
        endif
      );
    } in label
  endif;

% Root only. MiniZinc writes out every value of a domain that has holes, so a large one stays a range.
predicate slide_confine(var int: x, set of int: values) =
  let {
    set of int: kept = dom(x) intersect values;
  } in
  if kept = {} then false
  elseif kept = dom(x) then true
  elseif card(kept) <= 10000 then x in kept
  else x in min(kept)..max(kept) /\ slide_member(x, kept)
  endif;

function set of int: slide_labels(set of int: domain, array[int] of set of int: classes, int: other) =
  {class | class in index_set(classes) where classes[class] intersect domain != {}}
  union if domain subset array_union(classes) then {} else {other} endif;

test slide_labels_are_values(set of int: domain, array[int] of set of int: classes) =
  if domain subset index_set(classes) then forall(value in domain)(value in classes[value]) else false endif;

function array[int, int] of var int: slide_label_rows(
  set of int: domain, array[int] of set of int: classes, int: other
) :: promise_total =
  slide_label_rows_by_value(domain, slide_named(fix(slide_shared_sets(classes))), other);

function array[int, int] of var int: slide_label_rows_by_value(
  set of int: domain, array[int] of set of int: classes, int: other
) :: promise_total =
  slide_shared(array2d(1..card(domain), 1..2,
    [cell | class in index_set(classes), value in classes[class] intersect domain, cell in [value, class]]
    ++ [cell | value in domain diff array_union(classes), cell in [value, other]]));

% The entries share a domain. Not `x in values`: Chuffed aborts if its truth is known, and Gecode tests a single
% range on bounds alone, so it gets a value beyond the domain too.
function array[int] of var bool: slide_narrow_members(array[int] of var int: x, set of int: values) :: promise_total =
  let {
    array[index_set(x)] of var bool: is_member;
    constraint
      if slide_crashes_on_set_in(slide_solver()) /\ lb(x[1]) = 1 then
        let {
          array[int] of bool: members = [value in values | value in 1..ub(x[1])];
        } in forall(i in index_set(x))(array_bool_element(x[i], members, is_member[i]))
      elseif slide_crashes_on_set_in(slide_solver()) then
        let {
          array[int, int] of int: rows = fix(slide_label_rows(dom(x[1]), [values], 0));
        } in forall(i in index_set(x))(fzn_table_int([x[i], bool2int(is_member[i])], rows))
      else
        let {
          set of int: padded = values union {if ub(x[1]) < 0 then ub(x[1]) + 2 else lb(x[1]) - 2 endif};
        } in forall(i in index_set(x))(set_in_reif(x[i], padded, is_member[i]))
      endif;
  } in is_member;

% Never lists the domain of x. A large set is tested range by range, on bounds alone.
function var bool: slide_wide_member(var int: x, set of int: values) :: promise_total =
  let {
    array[int] of int: ends = set_to_ranges(values);
    bool: large = card(values) > 1000;
    var bool: is_member =
      if large then exists(i in 1..length(ends) div 2)(slide_guarded_member(x, ends[2 * i - 1]..ends[2 * i]))
      else slide_guarded_member(x, values)
      endif;
    % Gecode tests one range on bounds alone, so the equalities notice holes for it.
    constraint if large \/ length(ends) > 2 then true else is_member -> exists(value in values)(x = value) endif;
  } in is_member;

% The table hides the truth value from the compiler. Knowing it, the compiler would punch a hole in a
% wide domain and write out the rest, or hand Chuffed a constant on which it aborts.
function var bool: slide_guarded_member(var int: x, set of int: values) :: promise_total =
  let {
    var bool: tested;
    var bool: is_member;
    constraint set_in_reif(x, values, tested);
    constraint fzn_table_int([bool2int(tested), bool2int(is_member)], [| 0, 0 | 1, 1 |]);
  } in is_member;
