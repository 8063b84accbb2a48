"""The calculations on cross-sections, and sections and materials as the solvers take them."""
