"""Internal. The figures of the SLIDE paper (Bessiere et al., ECAI 2008, section 7), set beside ours."""

from collections.abc import Iterator

from pyslide.bench.comparison import grouped, side_by_side, solved
from pyslide.bench.markdown import mean, table
from pyslide.bench.results import Record

# The paper's names of its nurse models, by ours.
_MODELS = {"logic": "decomp", "native-sequence": "amongseq", "slide": "slide", "slide-combined": "slidec"}
_INSTANCES = {30: 99, 60: 100}
# Its Tables 1 and 2. For each model: how many it solved, and its mean fails and seconds on those.
_TABLES = {
    ("lex", 30): ((68, 15185, 5.29), (67, 7150, 4.33), (70, 4319, 2.53), (75, 11014, 10.02)),
    ("lex", 60): ((51, 5999, 4.38), (51, 5999, 7.10), (52, 8479, 7.21), (58, 4501, 12.07)),
    ("random", 30): ((20, 69550, 12.75), (20, 69550, 19.83), (42, 8770, 7.29), (43, 12857, 6.76)),
    ("random", 60): ((3, 250427, 142.90), (2, 122406, 119.40), (27, 2367, 2.19), (34, 1368, 6.38)),
}
_OUR_ORDERS = {"lex": ("lex",), "random": ("random", "scattered")}
SETTING = "The paper ran ILOG Solver 6.2 on a 2.8 GHz Intel machine, with a limit of 300 s."


def nurses_beside_the_paper(records: list[Record]) -> Iterator[str]:
    comparable = [one for one in records if (one.family, one.solver) == ("nurse", "gecode")]
    by_group = grouped((one for one in comparable if one.encoding in _MODELS), lambda one: one.group)
    rows = []
    for (order, nurses), figures in _TABLES.items():
        groups = [group for name in _OUR_ORDERS[order] if (group := f"N{nurses}-{name}") in by_group]
        if groups:
            cells = (f"{count}/{_INSTANCES[nurses]}; {fails:,}; {time:.2f}" for count, fails, time in figures)
            rows.append((f"paper: {nurses} nurses, {order}", *cells))
        for group in groups:
            compared = side_by_side(by_group[group])
            rows.append((f"ours: {group}", *(_our_cell(compared.get(name, [])) for name in _MODELS)))
    if rows:
        yield "Nurse scheduling, ours on Gecode. A cell has: solved; mean fails; mean time of those solved."
        names = (name if name == ours else f"{name} ({ours})" for ours, name in _MODELS.items())
        yield table(("instances", *names), rows, 1)


def _our_cell(runs: list[Record]) -> str:
    done = [run for run in runs if run.decided]
    fails, seconds = mean((run.failures for run in done), 0), mean((run.seconds for run in done), 2)
    return f"{len(done)}/{len(runs)}; {fails}; {seconds}" if runs else "-"


def cars_beside_the_paper(records: list[Record]) -> Iterator[str]:
    ours = [one for one in records if one.group.endswith("-cars") and one.role == "default"]
    if ours:
        rows = [("paper: slide", "26/80", "22"), ("paper: ILOG's sequence propagator", "39/80", "5")]
        for (encoding, solver), runs in grouped(ours, lambda one: (one.encoding, one.solver)).items():
            memory = mean((run.peak_megabytes for run in runs), 0)
            rows.append((f"ours: {encoding} on {solver}", f"{solved(runs)}/{len(runs)}", memory))
        yield "Car sequencing, on samples of one library. The paper does not give its search order."
        yield table(("model", "solved", "mean MB"), rows, 1)
