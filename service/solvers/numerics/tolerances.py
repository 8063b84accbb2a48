"""The tolerances that numerical methods share. Each is relative, unless it says what it is a share of."""

import sys

EPSILON = sys.float_info.epsilon
TINY = 1e-300  # It keeps a divisor from zero. As an absolute tolerance, it leaves a root finder only its relative one.
NOISE = 1e-14  # Below this share of the largest of its kind, a sum of some dozen terms is a rounding error.
NULL_SINGULAR_VALUE = 1e-11  # Only the rounding of coordinates can have made so small a kink in a straight line.
# It is given to exact constraints in a count, which may then find too many modes but never too few.
COUNTING_FLEXIBILITY = 1e-8
POSITIVE_SPREAD = 1e-5  # One run resolves Ritz values to 1e-11 only down to this share of the largest.
NEGATIVE_SPREAD = 3e-2  # It resolves them only down to this share of the most negative one, which slows convergence.
