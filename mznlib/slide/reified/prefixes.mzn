% Total functions of the prefixes of a Boolean sequence. Each has one variable per entry.

/** For each entry, whether an earlier one is true. Indexed from 1. */
function array[int] of var bool: slide_any_before(array[int] of var bool: flags) :: promise_total =
  let {
    array[int] of var bool: flag = array1d(flags);
    array[1..length(flag)] of var bool: seen;
    % Not `\/`, which MiniZinc would unfold into one clause over each whole prefix.
    constraint forall(i in index_set(flag))(
      if i = 1 then not seen[i] else bool_or(seen[i - 1], flag[i - 1], seen[i]) endif
    );
  } in seen;

/** Marks the first true entry, if there is one. Indexed like `flags`. */
function array[int] of var bool: slide_first_true(array[int] of var bool: flags) :: promise_total =
  let {
    array[int] of var bool: flag = array1d(flags);
    array[int] of var bool: seen = slide_any_before(flag);
  } in array1d(index_set(flags), [flag[i] /\ not seen[i] | i in index_set(flag)]);
