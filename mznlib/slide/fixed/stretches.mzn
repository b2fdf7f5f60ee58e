% Internal. slide/stretches.mzn for fixed arguments, as in `output`.

include "../../slide/support/ranks.mzn";

test stretch(array[$$I] of $$E: x, array[$$V] of int: shortest, array[$$W] of int: longest) =
  slide_fixed_stretch("stretch", array1d(x), shortest, longest, false, array2d(1..0, 1..2, []));

test stretch(
  array[$$I] of $$E: x, array[$$V] of int: shortest, array[$$W] of int: longest, array[$$R, $$C] of $$U: changes
) = slide_fixed_stretch("stretch", array1d(x), shortest, longest, true, changes);

test stretch_open(array[$$I] of $$E: x, array[$$V] of int: shortest, array[$$W] of int: longest) =
  slide_fixed_stretch("stretch_open", array1d(x), shortest, longest, false, array2d(1..0, 1..2, []));

test stretch_open(
  array[$$I] of $$E: x, array[$$V] of int: shortest, array[$$W] of int: longest, array[$$R, $$C] of $$U: changes
) = slide_fixed_stretch("stretch_open", array1d(x), shortest, longest, true, changes);

test stretch_circular(array[$$I] of $$E: x, array[$$V] of int: shortest, array[$$W] of int: longest) =
  slide_fixed_stretch("stretch_circular", array1d(x), shortest, longest, false, array2d(1..0, 1..2, []));

test stretch_circular(
  array[$$I] of $$E: x, array[$$V] of int: shortest, array[$$W] of int: longest, array[$$R, $$C] of $$U: changes
) = slide_fixed_stretch("stretch_circular", array1d(x), shortest, longest, true, changes);

test slide_fixed_stretch(
  string: caller, array[int] of int: x, array[int] of int: shortest, array[int] of int: longest,
  bool: has_changes, array[int, int] of int: changes
) =
  let {
    constraint slide_check_stretch(caller, shortest, longest, changes);
    int: n = length(x);
    array[int] of int: all_starts = slide_run_starts(x);
    bool: wraps = caller = "stretch_circular" /\ length(all_starts) > 1;
    % In a cyclic sequence, a run may cross the seam.
    bool: joined = if wraps then x[1] = x[n] else false endif;
    array[int] of int: starts = [start | start in all_starts where start > bool2int(joined)];
    array[int] of int: next = starts ++ [n + start | start in starts];
    array[int, int] of int: pairs = slide_matrix(changes);
  } in forall(r in index_set(starts))(
    let {
      int: value = x[starts[r]];
      int: size = next[r + 1] - starts[r];
      bool: last = r = length(starts);
    } in
    if value in index_set(shortest) then
      size <= longest[value] /\ (size >= shortest[value] \/ (caller = "stretch_open" /\ (r = 1 \/ last)))
      /\ (not has_changes \/ (last /\ not wraps) \/ exists(row in index_set_1of2(pairs))(
        pairs[row, 1] = value /\ pairs[row, 2] = x[(next[r + 1] - 1) mod n + 1]
      ))
    else false
    endif
  );
