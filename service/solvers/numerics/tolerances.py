"""The tolerances of the numerical methods. Each is relative, unless it says what it is a share of."""

import sys

EPSILON = sys.float_info.epsilon
TINY = 1e-300  # keeps a divisor from zero; as a bound, it leaves a root finder its relative tolerance alone
NOISE = 1e-14  # beside the largest of its kind, a sum of some dozen terms is rounding below this

# Peaks of a Chebyshev series
PEAK_PLACE = 1e-8  # in ξ; the value at a peak errs by the square of this
EQUAL_PEAKS = 1e-7  # the peaks of a symmetric mode agree this well, though its vector has half the digits of its value

# Places along a line
SAME_STATION = 1e-9  # of its length: a station this near a node is left to the node

# Null spaces
NULL_SINGULAR_VALUE = 1e-11  # a kink in a straight line that only the rounding of coordinates can have made

# Saddle-point systems
SOLVED = 1e-13  # iterative refinement ends at a correction this small: the next would be rounding
TRIAL_GOOD = 1e-10  # a condensed solve with a smaller error needs no refinement
TRIAL_USABLE = 1e-6  # with a smaller one, a single step of refinement gives twelve digits
TRIAL_CONSTRAINED = 1e-7  # the same with exact constraints, which smooth loads strain more than a random trial does
# Flexibilities lent to exact constraints, over the largest stiffness, so that they can be factored. Refinement takes
# them out again.
PIVOTING_FLEXIBILITY = 1e-7  # near √ε, it balances its own error against rounding
CONDENSING_FLEXIBILITY = 1e-10  # long chains of constraints add up its error; a trial shows whether rounding allows it
LEAST_FLEXIBILITY = 1e-13  # beside entries of order 1, less would be lost in the pivots
COUNTING_FLEXIBILITY = 1e-8  # it only lowers eigenvalues, so a count can raise a false alarm but not hide one

# The eigen search
RITZ_RESIDUAL = 1e-10  # a Ritz pair has converged; polishing then gains the last digits
POSITIVE_SPREAD = 1e-5  # one run resolves Ritz values to 1e-11 only down to this share of its largest
NEGATIVE_SPREAD = 3e-2  # and down to this share of its most negative, which slows convergence
RANK_NOISE = 1e-6  # a rank that rounding has raised leaves eigenvalues of about √ε times the trace
HORIZON = 1e13  # beyond this many times the first negative eigenvalue, a positive one cannot be told from rounding
DRIFT = 1e3  # rounding off the constraints may grow by this factor before it is projected out
ASSUMED_GAP = 1e-6  # a residual r leaves an error of r²/gap, and at most r. The gap is taken to be this small.
POLISHED = 1e-11  # the error of an eigenvalue that is kept without a second, careful run
RAYLEIGH_ROUNDING = 256 * EPSILON  # the least error that is claimed for an eigenvalue
COUNT_MARGIN = 1e-6  # the count is taken this far below an eigenvalue, where rounding cannot decide a pivot's sign
SAME_EIGENVALUE = 1e-9  # a fresh search that gets no lower than this has found nothing new
DISTINCT_RITZ = 1e-3  # beside the most negative Ritz value, a positive one of this size is a guide for the next shift
NOTHING_LEFT = 1e-6  # of a random vector, less than this outside the found modes is their rounding
NULL_IMAGE = 1e-13  # of the sum of its terms' sizes: an image this small has cancelled completely
INVARIANT = 1e-11  # β beside the tridiagonal matrix: the Krylov space is exhausted
CANCELLED = 1e-11  # xᵀGx beside the sum of its terms' sizes: its sign is rounding

# Other iterations
ARNOLDI_INVARIANT = 1e-9  # as INVARIANT, for an operator that a finite difference gives to nine digits
ANDERSON_RANK = 1e-10  # differences of residuals that are more nearly dependent would only add noise to the mix

# In a search over whole calculations, relative to the target.
RESULT_NOISE = 1e-11  # a result this near has reached it
ON_TARGET = 1e-6  # one that ends farther off has jumped over it; paths are traced no closer than this
CROSSING_PLACE = 1e-13

# In the search for an equation's least root, relative to the expected one.
LOWEST_ROOT = 1e-8
ROOT_PLACE = 1e-14
# A residual must fall a long way from the second of a pair to the first. The one pair is for a root right beside a
# pole, and the other for a double root, which is placed to 1e-8 only.
TOWARD_ROOT = (1e-11, 1e-9), (3e-7, 3e-5)
SLOPE_PROBE = 1e-4  # of a stretch of a search: a step that shows the slope at an end of the range
NO_VALUE = 1e100  # stands for a missing value in the search for a peak, which cannot take an infinite one
