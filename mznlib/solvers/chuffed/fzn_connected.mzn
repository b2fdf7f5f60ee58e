% Chuffed's connected, which unlike the standard one accepts a graph with no chosen node.

predicate chuffed_connected(
  array[int] of int: from, array[int] of int: to, array[int] of var bool: ns, array[int] of var bool: es
);

predicate fzn_connected(
  array[int] of int: from, array[int] of int: to, array[int] of var bool: ns, array[int] of var bool: es
) = exists(ns) /\ chuffed_connected(from, to, ns, es);
