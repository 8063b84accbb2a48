"""First-order theory in which a pin-ended strut goes on carrying its Euler load once it has reached it."""
