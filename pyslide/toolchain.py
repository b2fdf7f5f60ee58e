"""Finding MiniZinc, for programs that run the differential harness."""

from pyslide.driver.toolchain import Toolchain, find_toolchain

__all__ = ["Toolchain", "find_toolchain"]
