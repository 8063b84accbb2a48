"""The thresholds that the design checks share."""

STRAIGHT = 1e-2  # In radians. Members that meet at a smaller angle also count as one strut in the plane.
