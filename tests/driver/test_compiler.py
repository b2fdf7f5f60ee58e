"""A crash that depends on MiniZinc's heap cannot be provoked reliably, so a script plays it."""

import pytest

from pyslide.driver import compiler

SEGMENTATION_FAULT = "MiniZinc error: Memory violation detected (segmentation fault)."


@pytest.mark.parametrize(
    ("first_output", "message", "repeated"),
    [
        ("", SEGMENTATION_FAULT, True),
        ("", "minizinc: ./lib/type_specialise.cpp:568: Assertion failed.", True),
        ("", "Error: type error", False),
        ("echo a solution;", SEGMENTATION_FAULT, False),
    ],
)
def test_only_an_early_crash_is_run_again(toolchain, write, first_output, message, repeated):
    script = f'case "$*" in *ballast*) exec "$@";; esac; {first_output} echo "{message}" >&2; exit 134'
    command = ["sh", "-c", script, "sh", *toolchain.command("gecode"), write("m.mzn", "var 3..3: x;")]
    lines = []
    finished = compiler.run(command, on_line=lines.append)
    assert (finished.returncode == 0, "x = 3;\n" in lines) == (repeated, repeated)
