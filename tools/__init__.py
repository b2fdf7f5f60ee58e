"""Scripts that rewrite files of the repository. Only a maintainer runs them, through `make`."""
