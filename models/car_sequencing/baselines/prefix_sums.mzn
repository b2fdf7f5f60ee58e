% Bounded prefix sums that end in the total, beside a sum for each window.

include "../problem.mzn";

% The most cars with option o in any n in a row.
function int: room(int: o, int: n) = n div block[o] * most[o] + min(n mod block[o], most[o]);

constraint forall(o in 1..options)(
  let {
    array[1..cars] of var bool: fitted = [r in needing[o] | r in rank];
    array[0..cars] of var int: so_far = array1d(0..cars, [
      let { var max(0, total[o] - room(o, cars - i))..min(total[o], room(o, i)): count } in count
      | i in 0..cars
    ]);
  } in
  forall(i in 1..cars)(so_far[i] = so_far[i - 1] + fitted[i])
  /\ forall(i in 0..cars - block[o])(
    so_far[i + block[o]] <= so_far[i] + most[o] /\ sum(fitted[i + 1..i + block[o]]) <= most[o]
  )
);
