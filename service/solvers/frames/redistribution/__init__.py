"""First-order theory in which a pin-ended strut holds its Euler load once it has reached it."""
