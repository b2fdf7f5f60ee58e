% Internal. Where the windows of a contract rule lie.
%
% A rule reads a line: `before` and then x, or x and then as much of a cyclic sequence as comes round again.
% A function on variables in this folder is plain logic, so that `make regenerate` can copy it into fixed.mzn, or
% else it has a form for fixed arguments beside it.

include "../../slide/encodings/signatures.mzn";
include "../../slide/rules/options.mzn";

function array[int] of int: slide_rule_nothing() = [];

function array[int] of var int: slide_rule_line(
  array[int] of var int: x, array[int] of var int: before, int: width, array[int] of int: options
) =
  if slide_rule_has(options, "cyclic") /\ length(x) > 0 then x ++ [x[i mod length(x) + 1] | i in 0..width - 2]
  else before ++ x
  endif;

% The places in the line at which the windows start that end in x. With `overhanging`, those that start in x and
% end after it. `past` and n are the lengths of `before` and x.
function array[int] of int: slide_rule_places(
  int: past, int: n, int: width, array[int] of int: options, bool: overhanging
) =
  let {
    int: step = max(1, slide_rule_given(options, "step"));
    int: bits = slide_rule_given(options, "starts");
    set of int: days = {day | day in 0..6 where bits = 0 \/ bits div pow(2, day) mod 2 = 1};
    int: first_day = max(1, slide_rule_given(options, "first_day")) - 1;
    set of int: offsets =
      if overhanging then (if slide_rule_has(options, "continues") then max(0, n - width + 1)..n - 1 else {} endif)
      elseif slide_rule_has(options, "cyclic") then 0..n - 1
      else -min(past, width - 1)..n - width
      endif;
  } in [past + at + 1 | at in offsets where at mod step = 0 /\ ((first_day + at) mod 7 + 7) mod 7 in days];

function array[int] of var int: slide_rule_slice(array[int] of var int: line, int: first, int: last) =
  [line[i] | i in first..last];

% Where it can, it asks about one value, as the rest of a model will have done too.
function array[int] of var bool: slide_rule_members(array[int] of var int: line, set of int: values) =
  let {
    set of int: domain = array_union([dom(entry) | entry in line]);
    bool: is_narrow = if length(line) = 0 then false else slide_is_narrow_set(domain, 0) endif;
    set of int: inside = if is_narrow then domain intersect values else {} endif;
    set of int: outside = if is_narrow then domain diff values else {} endif;
  } in
  if card(inside) = 1 then [entry = min(inside) | entry in line]
  elseif card(outside) = 1 then [not (entry = min(outside)) | entry in line]
  else slide_members(line, values)
  endif;

function array[int] of bool: slide_rule_members(array[int] of int: line, set of int: values) =
  [entry in values | entry in line];

% At the root, the domains are cut down.
predicate slide_rule_listed(array[int] of var int: line, set of int: values) =
  forall(entry in line where not (dom(entry) subset values))(slide_confine(entry, values));

predicate slide_rule_listed_reif(array[int] of var int: line, set of int: values, var bool: holds) =
  slide_reify(holds, forall(slide_members(line, values)));

test slide_rule_listed(array[int] of int: line, set of int: values) = forall(entry in line)(entry in values);

% The line, with the least of `values` in place of any entry that is not among them.
function array[int] of var int: slide_rule_as_listed(
  array[int] of var int: line, set of int: values
) :: promise_total = [
  if dom(entry) subset values then entry
  else
    let {
      var min(values)..max(values): listed;
      var bool: is_member = slide_member(entry, values);
      constraint (is_member -> listed = entry) /\ (is_member \/ listed = min(values));
    } in listed
  endif
| entry in line
];

function array[int] of int: slide_rule_as_listed(array[int] of int: line, set of int: values) =
  [if entry in values then entry else min(values) endif | entry in line];

% Each way to fill the offsets `first`..width of a window from `values`. Only the offsets in `read` vary.
function array[int, int] of int: slide_rule_completions(
  array[int] of int: values, set of int: read, int: first, int: width
) =
  let {
    array[int] of int: strides = [pow(length(values), card(read intersect first..at - 1)) | at in first..width + 1];
    int: ways = strides[length(strides)];
  } in array2d(1..ways, first..width, [
    values[if at in read then way div strides[at - first + 1] mod length(values) + 1 else 1 endif]
  | way in 0..ways - 1, at in first..width
  ]);
