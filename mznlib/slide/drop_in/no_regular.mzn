% Internal. regular for a solver that has none of its own.

include "../../slide/encodings/element_chain.mzn";
include "../../slide/encodings/layered_tables.mzn";

% Root only. Detecting the profile calls this, so it asks only whether the solver has `table`.
predicate slide_decomposed_regular(array[int] of var int: x, array[int, int] of int: d, int: q0, set of int: F) =
  if fix(slide_decomposes("table")) = 0 then slide_accepts_by_tables(x, slide_singletons(index_set_2of2(d)), d, q0, F)
  else
    let {
      constraint forall(entry in x)(entry in index_set_2of2(d));
    } in slide_chain_accepts(x, d, q0, F)
  endif;
