"""Internal. The benchmarks behind `pyslide bench`."""
