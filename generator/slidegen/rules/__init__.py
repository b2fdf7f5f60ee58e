"""Internal. The rule compiler. Users reach it through `pyslide.rules`.

Rules (`model`) are checked (`meaning`) and each becomes a `machine`, which counts its breaches along a
sequence. The `compiler` unfolds the machines into minimal automata and fuses them, and `emit` writes those
as MiniZinc.
"""
