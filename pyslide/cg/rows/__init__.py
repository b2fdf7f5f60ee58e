"""The rows of a model, and for each a layered graph whose paths keep the row's own constraints."""
