/*** Lengths of runs. `shortest` and `longest` are indexed by the values, which may be any range or an enum.
  `changes` has two columns, and lists the values that may follow each other. An empty x always holds.
  A plain list is indexed from 1, so for Booleans or 0/1 entries write the limits as `[0: 2, 1: 3]`. */

include "../slide/encodings/stretch.mzn";
include "../slide/fixed/stretches.mzn";

/** Each maximal run of a value v, at the ends too, has a length in shortest[v]..longest[v].

  Strength: domain consistent.
  Size: the length times the number of values times the sum of their longest runs. A limit that x is too short
  to reach costs nothing.
*/
predicate stretch(array[$$I] of var $$E: x, array[$$V] of int: shortest, array[$$W] of int: longest) :: no_cse =
  forall(pass in slide_pass())(
    slide_stretch("stretch", array1d(x), shortest, longest, false, array2d(1..0, 1..2, []))
  ) /\ true;

/** The same, and each change of value is a row of `changes`.

  Strength: domain consistent.
  Size: as above.
*/
predicate stretch(
  array[$$I] of var $$E: x, array[$$V] of int: shortest, array[$$W] of int: longest, array[$$R, $$C] of $$U: changes
) :: no_cse =
  forall(pass in slide_pass())(slide_stretch("stretch", array1d(x), shortest, longest, true, changes)) /\ true;

/** As `stretch`, but a run that touches an end may be shorter.

  Strength: domain consistent.
  Size: the length times the number of values times the sum of their longest runs. A limit that x is too short
  to reach costs nothing.
*/
predicate stretch_open(array[$$I] of var $$E: x, array[$$V] of int: shortest, array[$$W] of int: longest) :: no_cse =
  forall(pass in slide_pass())(
    slide_stretch("stretch_open", array1d(x), shortest, longest, false, array2d(1..0, 1..2, []))
  ) /\ true;

/** The same, and each change of value is a row of `changes`.

  Strength: domain consistent.
  Size: as above.
*/
predicate stretch_open(
  array[$$I] of var $$E: x, array[$$V] of int: shortest, array[$$W] of int: longest, array[$$R, $$C] of $$U: changes
) :: no_cse =
  forall(pass in slide_pass())(slide_stretch("stretch_open", array1d(x), shortest, longest, true, changes)) /\ true;

/** As `stretch` on a cyclic sequence. A constant one is one run of its whole length.

  Strength: domain consistent on x followed by a copy of its first entries, so weaker at the seam.
  Size: the length times the number of values times the sum of their longest runs. A limit that x is too short
  to reach costs nothing.
*/
predicate stretch_circular(
  array[$$I] of var $$E: x, array[$$V] of int: shortest, array[$$W] of int: longest
) :: no_cse =
  forall(pass in slide_pass())(
    slide_stretch("stretch_circular", array1d(x), shortest, longest, false, array2d(1..0, 1..2, []))
  ) /\ true;

/** The same, and each change of value is a row of `changes`, across the seam too.

  Strength: domain consistent on x followed by a copy of its first entries, so weaker at the seam.
  Size: as above.
*/
predicate stretch_circular(
  array[$$I] of var $$E: x, array[$$V] of int: shortest, array[$$W] of int: longest, array[$$R, $$C] of $$U: changes
) :: no_cse =
  forall(pass in slide_pass())(slide_stretch("stretch_circular", array1d(x), shortest, longest, true, changes)) /\ true;

% Internal from here on.

predicate slide_stretch(
  string: caller, array[int] of var int: x, array[int] of int: shortest, array[int] of int: longest,
  bool: has_changes, array[int, int] of int: changes
) =
  let {
    set of int: values = index_set(shortest);
    constraint slide_check_stretch(caller, shortest, longest, changes);
    int: n = length(x);
    constraint
      if (if values = 1..2 /\ n > 0 then array_union([dom(entry) | entry in x]) = 0..1 else false endif) then
        fix(slide_warned_of_bits(caller))[1] = 1
      else true
      endif;
    array[int] of set of int: next =
      if has_changes then slide_successors(values, slide_matrix(changes)) else [1..card(values) | v in values] endif;
    array[int] of int: low = [max(1, min(limit, n + 1)) | limit in shortest];
    array[int] of int: high = [max(0, min(limit, n)) | limit in longest];
  } in
  if n = 0 then true
  elseif caller = "stretch_circular" then slide_ring_runs(x, values, low, high, next)
  else slide_runs(caller, x, values, low, high, next, caller = "stretch_open")
  endif;

% Prints once for each caller.
function array[int] of var int: slide_warned_of_bits(string: caller) :: promise_total =
  slide_shared([trace("Warning: " ++ caller ++ ": the entries are 0 or 1, but the limits are for the values 1 and 2, "
    ++ "so no entry can be 0. Write the limits as [0: a, 1: b].\n", 1)]);

% Reads on past the seam, far enough to see a run there break a limit, and lets both cut ends off. A constant
% sequence then looks longer than it is, so its two limits are decided here.
predicate slide_ring_runs(
  array[int] of var int: x, set of int: values,
  array[int] of int: low, array[int] of int: high, array[int] of set of int: next
) =
  let {
    int: n = length(x);
    int: again = min(n, max([1] ++ low ++ [limit | limit in high where limit < n]));
  } in slide_runs("stretch_circular", x ++ [x[i] | i in 1..again], values, low,
    [if low[v] > n then 0 elseif high[v] = n then n + again else high[v] endif | v in index_set(low)], next, true);

% For each value, the places of those that may follow it.
function array[int] of set of int: slide_successors(set of int: values, array[int, int] of int: changes) =
  [
    {changes[r, 2] - min(values) + 1 | r in index_set_1of2(changes) where changes[r, 1] = v /\ changes[r, 2] in values}
  | v in values
  ];
