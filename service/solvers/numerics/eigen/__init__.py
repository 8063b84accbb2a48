"""The lowest positive eigenvalues of a symmetric pencil, none missed."""
