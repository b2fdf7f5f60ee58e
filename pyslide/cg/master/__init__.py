"""The master problem: all that joins the rows, as linear constraints on their labels and on extra
variables."""
