"""The tolerances of the solvers for columns. Each is relative."""

from service.solvers.numerics.tolerances import EPSILON

ROOT = 1e-15  # the least that scipy's brentq accepts, rounded up
BELOW_EULER = 1e-14  # the search for first yield ends this far below the load at which the stress is infinite
PEAK_ALONG_BAR = 1e-9  # of its length: the moment at its peak errs by the square of this
AT_LIMIT_LOAD = 1e-12  # a limit load that was sent back, rounded to 15 digits, still has its one equilibrium

JUMP_PLACE = 1e-14  # how closely a jump of the resistance with the size is located
CLEAR_OF_JUMP = 1e-13  # a size keeps this far from it, so that rounding the answer cannot carry it across

NO_DEFLECTION = 1e-13  # of a mode's peak: what rounding leaves at a support
CANCELLED_LOADS = 16 * EPSILON  # what rounding leaves of loads that cancel
