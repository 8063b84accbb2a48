"""The tolerances of path following. Lengths are arc lengths, in shares of the path so far."""

LARGEST_TURN = 0.35  # In radians. A step whose tangent turns more could have jumped to another path.
CLOSE = 5e-5  # How closely a critical point is approached. Locating it then errs by about the square of this.
NEWTON_STEP = 1e-8  # Convergence is quadratic, so after a step this short only rounding errors remain.
PATH_ROUNDING = 1e-12  # The least error that is claimed for a path.
# A buckled ring can turn its pattern round with almost no force, so rounding alone would steer Newton's method. While a
# mode's stiffness is below NEUTRAL, the tangent therefore gets DAMPING.
DAMPING, NEUTRAL = 1e-6, 1e-7
