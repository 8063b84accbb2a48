"""The tolerances for thin-walled members. Each is relative, unless it says what it is a share of."""

SAME_HEIGHT = 1e-9  # of the polar radius: `top` and its value in numbers differ by a conversion of units
NO_TORQUE = 1e-6  # of the largest moment
SAME_PLACE = 1e-9  # of a member's length: two loads this near act at one place
MOVES = 1e-6  # of a probe's size: less is no part of a motion without strain
BAR_BENDING = 100  # EI of a bar that does not bend, over EA·l². It buckles by itself at a strain of 1000.
