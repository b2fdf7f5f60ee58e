"""From FlatZinc to rows and a master."""

from typing import NamedTuple

from pyslide.cg.flatzinc.reading import FlatZinc
from pyslide.cg.master.decomposition import Decomposition, decompose
from pyslide.cg.model.constraints import Linear, Model
from pyslide.cg.model.presolve import presolve
from pyslide.cg.model.translation import translate
from pyslide.cg.outcomes import Unsupported
from pyslide.cg.rows.building import Builder
from pyslide.cg.rows.finding import days_of, find_rows
from pyslide.cg.search.network import Network


class Prepared(NamedTuple):
    model: Model
    problem: Decomposition
    network: Network


def prepare(flatzinc: FlatZinc, builder: Builder, needs_rows: bool = True) -> Prepared:
    """Raises Infeasible or Unsupported."""
    model = translate(flatzinc)
    presolve(model)
    rows, joining = find_rows(model)
    if needs_rows and not rows and not all(isinstance(constraint, Linear) for constraint in joining):
        raise Unsupported("it has no rows, and is not linear")
    folded = builder.build(model.variables, rows, len(joining))
    problem = decompose(model, folded, [days_of(model, row) for row in rows], joining)
    return Prepared(model, problem, Network.of(problem, [row.graph for row in folded]))
