"""The tolerances of path following. Lengths are arc lengths, in shares of the path so far."""

# Steps
LONGEST_STEP = 0.16  # enough points to draw the path
SHORTEST_STEP = 1e-10  # below it, Newton's tolerance is longer than the step
AIMED_TURN, LARGEST_TURN = 0.14, 0.35  # rad, of the tangent in a step: more could have jumped to another path
CLOSE = 5e-5  # how near a critical point is approached; locating it then errs by about the square of this
LEAP = 1e-3  # nearer than this to where a branch meets its parent, rounding decides the stability
LEVEL = 1e-9  # a change in the load's slope that is too small to be a turn
FLAT = 1e-12  # of the load so far: a rise over one step that is only rounding
LEAST_MOTION_SCALE = 1e-5  # of the frame's size, for a path that begins with no motion
RUNAWAY = 1e9  # times the first load at which something happens: the path has no end

# Ties
SLACK_FLEXIBILITY = 1e12  # in the frame's own scale: a slack tie keeps a force far below any error, with its sign
TIE_CHANGES = 1e-6  # of the largest force, or strain: a tie that is further on the wrong side has changed over

# Newton's method
NEWTON_STEP = 1e-8  # convergence is quadratic, so after a step this short the error is rounding
REDUNDANT_FORCE_STEP = 1e-4  # the forces of redundant members settle only as far as rounding lets them
PATH_ROUNDING = 1e-12  # the least error that is claimed for a path

# The look ahead
DIFFERENCE_STEP = 1e-7  # near √ε, for the derivative of the tangent stiffness
FORCE_WEIGHT = 1e-3  # forces may be millions of times the displacements, and must not drown them in an inner product
REAL_RITZ = 1e-3  # a Ritz value with a smaller imaginary part is real

# Branches. A buckled ring can turn its pattern round with almost no force, so that rounding alone would steer Newton's
# method. While a mode's stiffness is below NEUTRAL, the tangent gets DAMPING.
DAMPING, NEUTRAL = 1e-6, 1e-7
NO_TURN = 1e-6  # of a mode's size: a node that turns less is held by symmetry
PARALLEL = 1e-3  # what is left of a unit vector after a projection is too little to give a direction
EQUAL_SIDES = 1e-3  # of the progress toward the target: both sides of a branch make the same

# The mesh
PATH_TRUNCATION = 1e-8  # the energy in the two highest terms, which the docs promise
MINOR_TAIL = 1e-3  # of an even share in that: such an element need not be halved
LEAST_ENERGY = 1e-20  # in the frame's own scale: below it a state is at rest

# Dependent constraints
REGULARIZING_FLEXIBILITY = 1e-10  # stands for "equal and very large" stiffness
LARGEST_REGULARIZATION_SHARE = 1e-4  # a path that owes more to it is one of the stand-in, not of the frame
LEAST_REFERENCE_MOTION = 1e-3  # of the frame's size: where it hardly moves, the share is of this
