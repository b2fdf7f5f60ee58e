% Internal. Says which entries the windows cover.

function int: slide_window_count(int: n, int: k, int: step) = if n < k then 0 else (n - k) div step + 1 endif;

% The entries that lie in a window. The same windows cover them exactly, with a step of min(step, k).
function array[int] of var int: slide_covered(array[int] of var int: x, int: k, int: step) =
  let {
    int: windows = slide_window_count(length(x), k, step);
  } in
  if windows = 0 then []
  elseif step <= k then [x[i] | i in 1..(windows - 1) * step + k]
  else [x[window * step + j] | window in 0..windows - 1, j in 1..k]
  endif;

% A cyclic sequence, cut open and continued until its last window fits.
function array[int] of var int: slide_unrolled(array[int] of var int: x, int: k, int: step) =
  let {
    int: n = length(x);
  } in if n = 0 then [] else [x[i mod n + 1] | i in 0..(n - 1) div step * step + k - 1] endif;

% Windows are numbered from 0.
function array[int] of var int: slide_window(array[int] of var int: x, int: window, int: k, int: step) =
  [x[window * step + j] | j in 1..k];
