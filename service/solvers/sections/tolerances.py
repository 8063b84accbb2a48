"""The tolerances for sections and materials. Each is relative."""

ROUNDING = 1e-12  # It keeps a size that was found at a limit on its side of it when it is sent back with 15 digits.
SYMMETRIC = 1e-10  # An offset or a product of inertia below this is what rounding leaves of a symmetry.
