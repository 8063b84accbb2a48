"""The tolerances that the elastic analyses share. Each is relative, unless it says what it is a share of."""

from service.solvers.numerics.tolerances import EPSILON

# Geometry
ON_MEMBER = 1e-3  # of its length: coordinates rounded to a millimetre put a node this far beside a member of 1 m
SAME_CUT = 1e-10  # of its length: two loads this near act at one place, well within the promised error
NEARLY_STRAIGHT = 0.02  # rad: rounded to a centimetre, they kink members of 1 m by this much
VERTICAL = 0.05  # rad: a member in space that is tilted less, as by a sway imperfection, has its top toward x
TINY_MEMBER = 1e-4  # of the longest, or of the frame: a shorter one's direction is judged as if it were this long

# Mechanisms and redundant forces, from a random vector with entries of order 1, projected on a null space
PROJECTED = 1e-9  # an entry that is more than rounding

# The mesh
MODE_TRUNCATION = 2e-11  # of a mode's energy, in the two highest terms: the factor's error, with room for rounding

# Equilibrium
ROUNDED_SUM = 64 * EPSILON  # what a short chain of operations leaves of a zero

# Buckling and second order
PROMISED_ERROR = 1e-9  # of a buckling factor, as the docs state it
ANY_LOAD = 1e6  # times the highest factor found: stands for an infinite one when fitting the mesh to tension
NEAREST_TO_CRITICAL = 1e-7  # the response grows as 1/(λ − 1), and with it every error in λ
CLEARLY_STABLE = 1e-3  # a count on a mesh that merely fits the forces places a factor far better than this

# Ties
IDLE_TIE = 1e-9  # of the largest force: a tie with less has none. Of the displacements, the same for its slack.
NO_PIVOT = 1e-10  # of a tie's own stiffness: where the rest of the frame has less against it, it has none

# Redistribution
TOGETHER = 1e-9  # events this close in their load factor are one, and a rate this small beside the others is none
ROUNDED_SLACK = 1e-11  # of the displacements, whose difference it is
