"""The committed `fzn_*` files."""

from slidegen.redefinitions import files

__all__ = ["files"]
