"""The limits on size that several calculations share."""

MAX_MEMBERS = 5000
MAX_PIECES = 10_000  # The limit on the pieces into which loads and nodes cut a frame's members.
MAX_MODES = 50
MAX_SAMPLES = 2001
