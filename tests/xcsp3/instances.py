"""What the XCSP3 tests share."""

import pyslide


def instance(variables, constraints="", rest=""):
    """The variables are on line 2, the constraints start on line 4, and the rest follows them."""
    return (
        f'<instance format="XCSP3" type="CSP">\n<variables>{variables}</variables>\n'
        f"<constraints>\n{constraints}\n</constraints>{rest}\n</instance>\n"
    )


def saved(folder, content, name="instance.xml"):
    path = folder / name
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def solutions(path, solver):
    """Sorted, each as the tuple of its variables' values in the order of their declaration."""
    result = pyslide.solve(path, solver=solver, all_solutions=True)
    assert result.status.name in ("ALL_SOLUTIONS", "UNSATISFIABLE")
    return sorted(_frozen(list(solution.values())) for solution in result.solutions)


def _frozen(value):
    return tuple(map(_frozen, value)) if isinstance(value, list) else value
