"""The Global Constraint Catalogue: its entries as data, and the MiniZinc and reference pages they yield."""
