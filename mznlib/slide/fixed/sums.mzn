% Internal. slide/sums.mzn for fixed arguments, as in `output`.

include "../../slide/support/ranks.mzn";

test slide_among(int: low, int: up, int: k, array[$$I] of $$E: x, set of $$V: values) =
  slide_fixed_sums("slide_among", low, up, k, slide_fixed_memberships(array1d(x), values), []);

test slide_among(int: low, int: up, int: k, array[$$I] of $$E: x, set of $$V: values, int: total) =
  slide_fixed_sums("slide_among", low, up, k, slide_fixed_memberships(array1d(x), values), [total]);

test slide_among(int: low, int: up, int: k, array[$$I] of opt $$E: x, set of $$V: values) =
  slide_fixed_sums("slide_among", low, up, k, slide_fixed_memberships(array1d(x), values), []);

test slide_among(int: low, int: up, int: k, array[$$I] of opt $$E: x, set of $$V: values, int: total) =
  slide_fixed_sums("slide_among", low, up, k, slide_fixed_memberships(array1d(x), values), [total]);

test slide_sum(int: low, int: up, int: k, array[$$I] of $$E: x) =
  slide_fixed_sums("slide_sum", low, up, k, array1d(x), []);

test slide_sum(int: low, int: up, int: k, array[$$I] of $$E: x, int: total) =
  slide_fixed_sums("slide_sum", low, up, k, array1d(x), [total]);

function array[int] of int: slide_fixed_memberships(array[int] of opt int: x, set of int: values) =
  [if occurs(entry) then bool2int(deopt(entry) in values) else 0 endif | entry in x];

test slide_fixed_sums(string: caller, int: low, int: up, int: k, array[int] of int: x, array[int] of int: totals) =
  let {
    array[int] of int: before = slide_offsets(x);
  } in forall(i in 1..length(x) - slide_positive(caller, "k", k) + 1)(before[i + k] - before[i] in low..up)
    /\ forall(total in totals)(total = sum(x));
