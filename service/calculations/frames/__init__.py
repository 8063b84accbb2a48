"""The calculations on plane frames."""
