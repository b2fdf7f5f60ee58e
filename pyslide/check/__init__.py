"""Differential tests of the constraints against brute force."""
