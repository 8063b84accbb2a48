"""The tolerances for sections and materials. Each is relative."""

ROUNDING = 1e-12  # keeps a size that was found at a limit on its side of it when it is sent back with 15 digits
REAL_ROOT = 1e-7  # where Tetmajer's line touches Euler's curve, the double root has an imaginary part of √ε
AT_CAP = 1e-9  # a stress that a formula caps at a limit is not beyond it
SYMMETRIC = 1e-10  # an offset or a product of inertia below this is what rounding leaves of a symmetry
