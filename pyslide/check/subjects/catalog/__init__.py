"""Every constraint of the catalogue, against its checker."""

from functools import partial

from hypothesis import strategies as st

from pyslide.check.case import Subject
from pyslide.check.subjects.catalog.cases import random_case
from slidegen.catalog.entries import themes

# One constraint for each template, and for each kind of signature and automaton.
_CROSS_SECTION = """
    among lex_less global_contiguity highest_peak stretch_path_partition two_orth_do_not_overlap alldifferent
    used_by group element cycle diffn cumulative sum_ctr link_set_to_booleans
"""

SUBJECTS = [
    Subject(
        entry.name,
        st.integers(0, 2**32).map(partial(random_case, entry, f"slide_catalog/{theme.name}.mzn")),
        examples=4 if entry.name in _CROSS_SECTION.split() else 0,
        sweep_examples=3,
    )
    for theme in themes()
    for entry in theme.public
]
