"""Known mistakes. Each is found by solving the problem again with that mistake made."""
