% A table, in any context. Size: O(rows * columns).
% Every model loads this file, so it is short and includes nothing. A model that loads the automata anyway, through
% globals.mzn or slide.mzn, also has encodings/tables.mzn, whose slide_in_table takes over where nothing is optional.

/** An absent entry, of x or of T, matches anything. */
predicate slide_in_table(array[int] of var opt int: x, array[int, int] of opt int: T) =
  exists(r in index_set_1of2(T))(
    forall(j in index_set(x) where occurs(T[r, j]))(absent(x[j]) \/ deopt(x[j]) = deopt(T[r, j]))
  );
