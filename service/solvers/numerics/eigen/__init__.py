"""Finds the lowest positive eigenvalues of a symmetric pencil, and proves that none is missed."""
