"""Internal. The file formats of the public instances, and the scripts in models/ that convert them."""
