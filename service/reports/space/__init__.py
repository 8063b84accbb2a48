"""The worked steps and pictures of space frames."""
