"""Numerical methods on matrices and polynomials. Nothing here knows any mechanics."""
