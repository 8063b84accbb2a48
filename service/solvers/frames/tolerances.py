"""The tolerances that the elastic analyses share. Each is relative, unless it says what it is a share of."""

from service.solvers.numerics.tolerances import EPSILON

# Geometry
# As a share of a member's length. Coordinates rounded to a millimetre put a node this far beside a member of 1 m.
ON_MEMBER = 1e-3
# Two loads closer than this share of a member's length act at one place, well within the promised error.
SAME_CUT = 1e-10
NEARLY_STRAIGHT = 0.02  # In radians. Coordinates rounded to a centimetre kink members of 1 m by this much.
VERTICAL = 0.05  # In radians. A member in space that is tilted less, as by a sway imperfection, has its top toward x.
# As a share of the longest member, or of the frame. A shorter member's direction is judged as if it were this long.
TINY_MEMBER = 1e-4

# Mechanisms and redundant forces, from a random vector with entries of order 1, projected on a null space
PROJECTED = 1e-9  # A larger entry is more than a rounding error.

# The mesh
# The share of a mode's energy allowed in the two highest terms. It is the factor's error, with room for rounding.
MODE_TRUNCATION = 2e-11

# Equilibrium
ROUNDED_SUM = 64 * EPSILON  # What a short chain of operations leaves of a zero.

# Buckling and second order
PROMISED_ERROR = 1e-9  # The relative error of a buckling factor, as the docs state it.
ANY_LOAD = 1e6  # This multiple of the highest factor found stands for infinity when the mesh is fitted to tension.
NEAREST_TO_CRITICAL = 1e-7  # The response grows as 1/(λ − 1), and with it every error in λ.
CLEARLY_STABLE = 1e-3  # A count on a mesh that merely fits the forces places a factor far more closely than this.

# Ties
# A tie with less than this share of the largest force has none. The same goes for its slack and the displacements.
IDLE_TIE = 1e-9
# If the rest of the frame resists a tie with less than this share of the tie's stiffness, it does not resist it.
NO_PIVOT = 1e-10

# Redistribution
TOGETHER = 1e-9  # Events this close in their load factor are one, and a rate this small beside the others is zero.
ROUNDED_SLACK = 1e-11  # As a share of the displacements, of which the slack is a difference.
