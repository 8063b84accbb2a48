"""Where today's product differs from a release on purpose, and why. Nothing else may differ."""

# For an example and a pointer into its answer: today's value, and the reason.
ANSWERS = {}

# For a schema's field: what it may now be besides, and the reason.
FIELDS = {}
