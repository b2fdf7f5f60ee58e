% piecewise_linear, in any context. Size: a few variables for each segment.
% Every test is an equality, because Gecode lets a reified <= between equal floats be false.

include "../../slide/reified/float_order.mzn";

function var float: slide_clamped(var float: x, float: one_end, float: other_end) :: promise_total =
  max(min(one_end, other_end), min(x, max(one_end, other_end)));

/** (x, y) lies on the segment from (x0, y0) to (x1, y1), which may be upright. Nothing is divided. */
predicate slide_on_segment(var float: x, var float: y, float: x0, float: y0, float: x1, float: y1) =
  slide_same_float(x, slide_clamped(x, x0, x1)) /\
  if x0 = x1 then slide_same_float(y, slide_clamped(y, y0, y1))
  else slide_same_float((x1 - x0) * (y - y0), (y1 - y0) * (x - x0)) endif;

predicate slide_on_polyline(var float: x, var float: y, array[int] of float: xs, array[int] of float: ys) =
  assert(
    length(xs) > 0 /\ index_set(xs) = index_set(ys),
    "piecewise_linear: the arrays of knots must have one index set, which is not empty",
    exists(i in index_set(xs) where i + 1 in index_set(xs))(
      slide_on_segment(x, y, xs[i], ys[i], xs[i + 1], ys[i + 1])
    )
  );

/** A segment of no width is its first point. */
predicate slide_on_segments(
  var float: x, var float: y,
  array[int] of float: x0, array[int] of float: x1, array[int] of float: y0, array[int] of float: y1
) =
  assert(
    length(x0) > 0 /\ forall(s in [index_set(x1), index_set(y0), index_set(y1)])(s = index_set(x0)),
    "piecewise_linear: the arrays of segment ends must have one index set, which is not empty",
    exists(i in index_set(x0))(
      assert(
        x0[i] <= x1[i],
        "piecewise_linear: segment \(i) must not end before it starts",
        slide_on_segment(x, y, x0[i], y0[i], x1[i], if x0[i] = x1[i] then y0[i] else y1[i] endif)
      )
    )
  );
