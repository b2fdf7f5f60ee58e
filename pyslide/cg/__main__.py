"""The program that MiniZinc runs as the solver `slide-cg`."""

import gc
import os
import sys

if __name__ == "__main__":
    # The search has one process for each core, so NumPy must start no threads. It reads this when imported.
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    # A model is millions of small objects with few cycles, which the collector would scan again and again.
    gc.set_threshold(200_000, 50, 100)
    from pyslide.cg.solver import main

    sys.exit(main())
