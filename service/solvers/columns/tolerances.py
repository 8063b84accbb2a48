"""The tolerances of the solvers for columns. Each is relative."""

ROOT = 1e-15  # The least that scipy's brentq accepts, rounded up.
