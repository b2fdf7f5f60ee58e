% Rows and columns in lexicographic order.
%   pyslide solve models/block_design/block_design.mzn models/block_design/small.dzn

include "slide/order.mzn";
include "problem.mzn";

predicate in_order(array[int] of var bool: x, array[int] of var bool: y) = slide_lex_lesseq(x, y);
