"""Keeps an instance's names in MiniZinc, except those that MiniZinc has taken."""

from collections import Counter

from slidegen.names import KEYWORDS

# The constants and annotations of the standard library and the solvers' libraries.
_TAKEN = """
NEURON_TYPE NT_LINEAR NT_RELU NT_SOFTPLUS NT_STEP action_max action_min action_size_max action_size_min
activity_max activity_min activity_size_max activity_size_min add_to_output afc_max afc_min afc_size_max
afc_size_min annotated_expression anti_first_fail array_check_form bounds bounds_propagation cache_result
complete computed_domain ctx_mix ctx_neg ctx_pos ctx_root debug_mode discard_explanations dom_w_deg domain
domain_change_constraint domain_propagation empty_annotation explain_greedy explain_minimal first_fail
impact indomain indomain_interval indomain_max indomain_median indomain_middle indomain_min indomain_random
indomain_reverse_split indomain_split indomain_split_random input_order is_defined_var is_reverse_map
largest largest_smallest max_regret maybe_partial most_constrained no_cse no_output occurrence outdomain_max
outdomain_median outdomain_min outdomain_random output_only output_var promise_commutative
promise_ctx_antitone promise_ctx_monotone promise_total random random_order restart_none set2bools smallest
smallest_largest store_explanations value_propagation var_is_introduced
"""
RESERVED = KEYWORDS.union(_TAKEN.split())
_RESERVED_PREFIXES = ("mzn_", "slide_", "fzn_", "X_INTRODUCED_")


class Names:
    def __init__(self) -> None:
        self._used: set[str] = set()
        self._numbers: Counter[str] = Counter()
        self._locals: dict[str, str] = {}

    def keep(self, name: str) -> str:
        """The name itself if it is free; otherwise with an underscore at the end."""
        name = name.replace("-", "_")
        if name.startswith("_"):
            name = f"u{name}"
        if name.startswith(_RESERVED_PREFIXES):
            name += "_"
        while name in RESERVED or name in self._used:
            name += "_"
        self._used.add(name)
        return name

    def numbered(self, stem: str) -> str:
        self._numbers[stem] += 1
        return self.keep(f"{stem}_{self._numbers[stem]}")

    def shared(self, name: str) -> str:
        """The same free name at every call, for an iterator or a helper."""
        if name not in self._locals:
            self._locals[name] = self.keep(name)
        return self._locals[name]
