% Internal. slide/cardpaths.mzn for fixed arguments, as in `output`.

include "../../slide/fixed/listed_windows.mzn";

test cardpath(int: n, array[$$I] of $$E: x, array[$$R, $$C] of $$V: T) =
  n = slide_fixed_count("cardpath", false, array1d(x), T, 1);

test cardpath(int: n, array[$$I] of $$E: x, array[$$R, $$C] of $$V: T, int: step) =
  n = slide_fixed_count("cardpath", false, array1d(x), T, step);

test cardpath_circular(int: n, array[$$I] of $$E: x, array[$$R, $$C] of $$V: T) =
  n = slide_fixed_count("cardpath_circular", true, array1d(x), T, 1);

test cardpath_circular(int: n, array[$$I] of $$E: x, array[$$R, $$C] of $$V: T, int: step) =
  n = slide_fixed_count("cardpath_circular", true, array1d(x), T, step);

function int: cardpath(array[$$I] of $$E: x, array[$$R, $$C] of $$V: T) =
  slide_fixed_count("cardpath", false, array1d(x), T, 1);

function int: slide_fixed_count(
  string: caller, bool: circular, array[int] of int: x, array[int, int] of int: T, int: step
) = sum(is_row in slide_fixed_listed(caller, circular, x, T, step))(bool2int(is_row));
