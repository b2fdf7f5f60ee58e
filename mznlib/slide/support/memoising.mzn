% Internal. Lets calls with equal fixed arguments share their work.
%
% `::cache_result` has no effect on a function of fixed arguments, but the compiler does remember the calls
% that return variables. So a costly function returns slide_shared(...), and its callers `fix` the result.
% The branch that is never taken keeps the compiler from deriving a fixed version, which it would not remember.
%
% The compiler knows an array argument by a name, which it forgets at each garbage collection. So a function with
% array arguments only gives them lasting names, and leaves its work to NAME_by_value.

function array[int] of var int: slide_shared(array[int] of int: result) =
  if true then result else let { array[1..0] of var 0..0: never; } in never endif;

function array[int, int] of var int: slide_shared(array[int, int] of int: result) =
  if true then result else let { array[1..0, 1..0] of var 0..0: never; } in never endif;

function array[int] of var set of int: slide_shared_sets(array[int] of set of int: result) =
  if true then result else let { array[1..0] of var set of 0..0: never; } in never endif;

function array[int, int] of var set of int: slide_shared_sets(array[int, int] of set of int: result) =
  if true then result else let { array[1..0, 1..0] of var set of 0..0: never; } in never endif;

% One lasting name for all equal arrays. `::cache_result` takes effect only if both the argument and the body
% mention a variable, so call it as slide_named(fix(slide_shared(...))).
function array[int] of int: slide_named(array[int] of int: cells) :: cache_result = fix(slide_shared(cells));

function array[int, int] of int: slide_named(array[int, int] of int: cells) :: cache_result = fix(slide_shared(cells));

function array[int] of set of int: slide_named(array[int] of set of int: cells) :: cache_result =
  fix(slide_shared_sets(cells));

function array[int, int] of set of int: slide_named(array[int, int] of set of int: cells) :: cache_result =
  fix(slide_shared_sets(cells));

% 1 at the first call with this matrix, and 0 after that. Use it only to pick among exact encodings.
function var 0..1: slide_first_sight(array[int, int] of int: matrix) :: no_cse :: promise_total =
  let {
    var 0..1: seen = slide_marker(slide_named(fix(slide_shared(matrix))));
    int: first = 1 - lb(seen);
    constraint seen = 1;
  } in first;

function var 0..1: slide_marker(array[int, int] of int: matrix) :: promise_total = let { var 0..1: marker; } in marker;
