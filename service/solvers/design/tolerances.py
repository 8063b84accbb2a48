"""The thresholds that the design checks share."""

STRAIGHT = 1e-2  # rad: members that meet at a smaller angle are one strut in the plane too
