"""Everything that can be asked for: the calculations, the grader, many at once, and the listings."""
