"""Internal. The catalogue: declarative entries, and the MiniZinc and the pages that they yield."""
