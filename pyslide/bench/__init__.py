"""The benchmarks behind `pyslide bench`."""
