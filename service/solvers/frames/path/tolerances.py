"""The tolerances of path following. Lengths are arc lengths, in shares of the path so far."""

LARGEST_TURN = 0.35  # rad, of the tangent in a step: more could have jumped to another path
CLOSE = 5e-5  # how near a critical point is approached; locating it then errs by about the square of this
NEWTON_STEP = 1e-8  # convergence is quadratic, so after a step this short the error is rounding
PATH_ROUNDING = 1e-12  # the least error that is claimed for a path
# Branches. A buckled ring can turn its pattern round with almost no force, so that rounding alone would steer Newton's
# method. While a mode's stiffness is below NEUTRAL, the tangent gets DAMPING.
DAMPING, NEUTRAL = 1e-6, 1e-7
