% Internal. slide/windows.mzn for fixed arguments, as in `output`.

include "../../slide/fixed/listed_windows.mzn";

test slide(array[$$I] of $$E: x, array[$$R, $$C] of $$V: T) =
  forall(slide_fixed_listed("slide", false, array1d(x), T, 1));

test slide(array[$$I] of $$E: x, array[$$R, $$C] of $$V: T, int: step) =
  forall(slide_fixed_listed("slide", false, array1d(x), T, step));

test slide_circular(array[$$I] of $$E: x, array[$$R, $$C] of $$V: T) =
  forall(slide_fixed_listed("slide_circular", true, array1d(x), T, 1));

test slide_circular(array[$$I] of $$E: x, array[$$R, $$C] of $$V: T, int: step) =
  forall(slide_fixed_listed("slide_circular", true, array1d(x), T, step));

test slide_decomposed(array[$$I] of $$E: x, array[$$R, $$C] of $$V: T, int: step) =
  forall(slide_fixed_listed("slide_decomposed", false, array1d(x), T, step));

test slide_intersection(array[$$I] of $$E: x, array[$$R, $$C] of $$V: T, int: step) =
  forall(slide_fixed_listed("slide_intersection", false, array1d(x), T, step));

test slide_automaton(array[$$I] of $$E: x, array[$$R, $$C] of $$V: T, int: step) =
  forall(slide_fixed_listed("slide_automaton", false, array1d(x), T, step));

test slide(array[$$I, $$J] of $$E: X, array[$$R, $$C] of $$V: T) = slide_fixed_abreast(X, T);

test slide_fixed_abreast(array[int, int] of int: X, array[int, int] of int: T) =
  forall(slide_fixed_listed("slide", false, array1d(slide_transposed(X)), T, slide_column_step(index_set_1of2(X), T)));
