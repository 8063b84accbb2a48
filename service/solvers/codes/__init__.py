"""Buckling to design codes, one formula to a function."""
