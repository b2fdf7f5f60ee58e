% Internal. Lexicographic order as a chain of Booleans, one for each suffix.
%
% x and y are indexed from 1. It compares entries only by their bounds, so their width costs nothing.

% Works in any context. `strict` says that equal sequences are not in order.
predicate slide_lex_chain(array[int] of var int: x, array[int] of var int: y, bool: strict) =
  slide_suffix_order(x, y, strict)[1];

% Whether the shared positions being equal puts x before y.
test slide_tie_is_ordered(int: x_length, int: y_length, bool: strict) =
  x_length < y_length \/ (x_length = y_length /\ not strict);

function array[int] of var bool: slide_suffix_order(
  array[int] of var int: x, array[int] of var int: y, bool: strict
) :: promise_total =
  let {
    int: n = min(length(x), length(y));
    array[1..n] of var bool: open;
    array[int] of var bool: ordered = open ++ [slide_tie_is_ordered(length(x), length(y), strict)];
    constraint forall(i in 1..n)(
      let {
        bool: bounded = has_bounds(x[i]) /\ has_bounds(y[i]);
        var bool: below = if bounded then x[i] < y[i] else slide_unbounded_below(x[i], y[i]) endif;
        var bool: above = if bounded then x[i] > y[i] else slide_unbounded_below(y[i], x[i]) endif;
      } in clause([], [ordered[i], above]) /\ clause([below, ordered[i + 1]], [ordered[i]])
        /\ clause([ordered[i]], [below]) /\ clause([ordered[i], above], [ordered[i + 1]])
    );
  } in ordered;

% `<` would become a sum, and MiniZinc 2.9 and 2.10 can crash on a sum in which one unbounded variable is left.
function var bool: slide_unbounded_below(var int: x, var int: y) :: promise_total =
  let {
    var bool: below;
    constraint int_lt_reif(x, y, below);
  } in below;

% Root only, for Booleans of one length. tied[i] says that the entries before the i-th are equal. Two gates
% define the next, and compile faster than the four clauses that would.
predicate slide_post_bit_order(array[int] of var bool: x, array[int] of var bool: y, bool: tie_is_ordered) =
  let {
    int: n = length(x);
    array[2..n] of var bool: inner;
    array[int] of var bool: tied = [true] ++ inner ++ [false];
    array[1..n - bool2int(tie_is_ordered)] of var bool: not_below;
  } in forall(i in 1..n)(bool_clause([y[i]], [tied[i], x[i]]))
    /\ forall(i in index_set(not_below))(bool_le_reif(y[i], x[i], not_below[i]))
    /\ forall(i in index_set(not_below))(bool_and(tied[i], not_below[i], tied[i + 1]));
