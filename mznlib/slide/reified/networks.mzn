% neural_net, in any context. Size: one variable for each neuron and one term for each edge.

include "neural_net.mzn";
include "../../slide/reified/float_order.mzn";

/** With bounds, which MiniZinc 2.6.4 does not infer and Gecode needs. */
function var float: slide_softplus(var float: input) :: promise_total =
  if has_bounds(input) then
    let {
      var 0.0..2.0 * exp(min(ub(input), 700.0)): grown;
      var 0.0..max(ub(input), 0.0) + 1.0: smoothed;
      constraint float_exp(input, grown) /\ float_ln(grown + 1.0, smoothed);
    } in smoothed
  else ln(exp(input) + 1.0) endif;

function var float: slide_activation(NEURON_TYPE: kind, var float: input) :: promise_total =
  if kind = NT_RELU then max(input, 0.0)
  elseif kind = NT_STEP then int2float(bool2int(slide_same_float(min(input, 0.0), 0.0)))
  elseif kind = NT_SOFTPLUS then slide_softplus(input)
  else input endif;

/** Extends `values`, those of the neurons listed in `known`, layer by layer to the whole network.
    Going in that order gives each value bounds, and shows that it is a function of the inputs. */
function array[int] of var float: slide_neuron_values(
  array[int] of int: known, array[int] of var float: values, array[int] of float: bias,
  array[int] of set of int: edges, array[int] of float: weight, array[int] of int: parent, NEURON_TYPE: kind
) :: promise_total =
  let {
    array[int] of int: place =
      array1d(index_set(bias), [max([0] ++ [i | i in index_set(known) where known[i] = v]) | v in index_set(bias)]);
    array[int] of int: layer =
      [v | v in index_set(bias) where place[v] = 0 /\ forall(e in edges[v])(place[parent[e]] > 0)];
  } in
  if min(place) > 0 then array1d(index_set(bias), [values[i] | i in place])
  else assert(
    length(layer) > 0,
    "neural_net: when reified, the edges must form no cycle",
    slide_neuron_values(
      known ++ layer,
      values ++ [
        slide_activation(kind, bias[v] + sum(e in edges[v])(weight[e] * values[place[parent[e]]])) | v in layer
      ],
      bias, edges, weight, parent, kind
    )
  ) endif;

predicate slide_network_computes(
  array[int] of var float: inputs, array[int] of int: input_ids,
  array[int] of var float: outputs, array[int] of int: output_ids,
  array[int] of float: bias, array[int] of float: weight, array[int] of int: parent,
  array[int] of int: first_edge, NEURON_TYPE: kind
) =
  let {
    array[int] of set of int: edges = array1d(index_set(bias), [
      first_edge[v]..if v + 1 in index_set(bias) then first_edge[v + 1] - 1 else max(index_set(weight)) endif
    | v in index_set(bias)]);
    array[int] of var float: value =
      slide_neuron_values(array1d(input_ids), array1d(inputs), bias, edges, weight, parent, kind);
  } in
  forall(i in index_set(outputs))(slide_same_float(outputs[i], value[output_ids[i]])) /\
  forall(i, j in index_set(inputs) where i < j /\ input_ids[i] = input_ids[j])(
    slide_same_float(inputs[i], inputs[j])
  );
