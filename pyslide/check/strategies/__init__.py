"""The pieces from which several families of subjects build their cases."""
