% Chuffed's regular, kept away from the sequences of length 0 and 1 that crash it.

predicate chuffed_regular(
  array[int] of var int: x, int: Q, int: S, array[int] of int: d, int: q0, set of int: F
);

predicate fzn_regular(
  array[int] of var int: x, int: Q, int: S, array[int, int] of int: d, int: q0, set of int: F
) =
  if length(x) = 0 then
    q0 in F
  elseif length(x) = 1 then
    x[min(index_set(x))] in {v | v in 1..S where d[q0, v] in F}
  else
    % Chuffed makes a literal for each value of a domain, and refuses one that is unbounded.
    forall(entry in x)(entry in 1..S) /\ chuffed_regular(x, Q, S, array1d(d), q0, F)
  endif;

% Models written for Chuffed use these. The launcher turns mdd([...]) into the form that Chuffed reads.
annotation mdd(array[int] of ann: options);
annotation discard_explanations;
annotation explain_greedy;
annotation explain_minimal;
annotation store_explanations;
