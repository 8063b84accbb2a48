"""The clauses of the steel design codes, with one formula to a function."""
