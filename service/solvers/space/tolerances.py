"""The tolerances for thin-walled members. Each is relative, unless it says what it is a share of."""

# As a share of the polar radius. `top` and its value in numbers may differ by a conversion of units.
SAME_HEIGHT = 1e-9
NO_TORQUE = 1e-6  # A torque below this share of the largest moment is ignored.
SAME_PLACE = 1e-9  # Two loads closer than this share of a member's length act at one place.
MOVES = 1e-6  # Less than this share of a probe's size is no part of a motion without strain.
BAR_BENDING = 100  # The EI given to a bar that does not bend, over EA·l². On its own it buckles at a strain of 1000.
