"""The tolerances for thin-walled members. Each is relative, unless it says what it is a share of."""

# The model
NO_WARPING = 1e-13  # √(EIw/GJ) over the longest member: a boundary layer this thin changes nothing that is promised
SAME_HEIGHT = 1e-9  # of the polar radius: `top` and its value in numbers differ by a conversion of units
SHORT_ELEMENT = 1e-2  # of the longest member: its stiffness, a million times that one's, would drown others in a sum
TINY_ELEMENT = 1e-3  # the same: with a shorter one the stiffness method would keep fewer than seven digits

# Forces by first order
NO_FORCE = 1e-13  # of the largest load: what rounding leaves where a load goes straight into a support
FORCES_TRUNCATION = 1e-17  # of the energy, in the two highest terms: the moments err by less than its root
NO_TORQUE = 1e-6  # of the largest moment
SAME_MOMENT = 1e-9  # an end moment that the beam carries differs from the one given by rounding alone

# Modes
BELOW_TWIST_LIMIT = 2e-10  # a mode nearer to the limit than this is given as the limit
NO_PART = 1e-6  # of a mode's peak: its vector has half the digits of its factor, so less is no part of it
NO_MOTION = 1e-13  # of a mode's peak: what rounding leaves at a support

# Frames
FRAME_ERROR = 1e-8  # of a buckling factor, as the docs state it
FRAME_SLACK = 250  # on the truncation of a large frame's modes, which is then half of that error
FRAME_FORCES_TRUNCATION = 1e-10  # their forces follow by statics from those at the ends, which err as the energy does
STATE_TRUNCATION = 1e-14  # of the energy by second order: forces err by about its root
STATE_SLACK = 1e3  # on that and on the next, for a large frame
SETTLED_FORCES = 1e-10  # a change that ends the iteration of second order
IN_LINE = 0.02  # rad: members that meet at a smaller angle share their warping. Rounded coordinates kink them by less.
VERTICAL = 0.05  # rad: a member that leans less, as a column with a sway imperfection does, has its top toward x
SAME_PLACE = 1e-9  # of a member's length: two loads this near act at one place
MOVES = 1e-6  # of a probe's size: less is no part of a motion without strain
BAR_BENDING = 100  # EI of a bar that does not bend, over EA·l². It buckles by itself at a strain of 1000.
MOST_WORK = 1e10  # operations of one factorisation, which nothing can interrupt: a few seconds
JUST_PAST = 1 + 1e-7  # times a load factor that was found: a count of the modes there includes its mode
# Forces in the structure's units. A hanging beam that none of them keeps upright is a mechanism.
HANGING_PRELOADS = 1e-2, 1e-4, 1e-6
