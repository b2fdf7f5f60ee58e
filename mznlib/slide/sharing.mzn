% Internal. Lets calls with equal fixed arguments share their work.
%
% `::cache_result` has no effect on a function of fixed arguments, but the compiler does remember the calls
% that return variables. So a costly function returns slide_shared(...), and its callers `fix` the result.
% The branch that is never taken keeps the compiler from deriving a fixed version, which it would not remember.

function array[int] of var int: slide_shared(array[int] of int: result) =
  if true then result else let { array[1..0] of var 0..0: never; } in never endif;

function array[int, int] of var int: slide_shared(array[int, int] of int: result) =
  if true then result else let { array[1..0, 1..0] of var 0..0: never; } in never endif;

function array[int] of var set of int: slide_shared_sets(array[int] of set of int: result) =
  if true then result else let { array[1..0] of var set of 0..0: never; } in never endif;
