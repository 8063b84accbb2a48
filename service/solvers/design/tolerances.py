"""Every threshold of the design checks."""

NO_STRAIN = 1e-10  # a force or a moment that strains a section less is rounding
NO_CHANGE = 1e-7  # of a diagram's largest value: a smaller jump or slope is none
SAME_DIGITS = 9  # of two utilizations that agree so far, the first governs
SETTLED_TAU = 1e-6  # a change of τb that ends its iteration
IN_LINE = 0.1  # rad: members that meet at no larger an angle buckle out of the plane as one beam, unless braced there
STRAIGHT = 1e-2  # rad: members that meet at a smaller angle are one strut in the plane too
UNKNOWN_J = 1e-6  # of the least second moment: it stands for the J that a tie of a custom section need not give
