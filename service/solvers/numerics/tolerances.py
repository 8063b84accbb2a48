"""The tolerances that numerical methods share. Each is relative, unless it says what it is a share of."""

import sys

EPSILON = sys.float_info.epsilon
TINY = 1e-300  # keeps a divisor from zero; as a bound, it leaves a root finder its relative tolerance alone
NOISE = 1e-14  # beside the largest of its kind, a sum of some dozen terms is rounding below this
NULL_SINGULAR_VALUE = 1e-11  # a kink in a straight line that only the rounding of coordinates can have made
COUNTING_FLEXIBILITY = 1e-8  # given to exact constraints in a count, which may then find too many but never too few
POSITIVE_SPREAD = 1e-5  # one run resolves Ritz values to 1e-11 only down to this share of its largest
NEGATIVE_SPREAD = 3e-2  # and down to this share of its most negative, which slows convergence
