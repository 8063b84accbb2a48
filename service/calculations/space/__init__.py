"""The calculations on space frames."""
