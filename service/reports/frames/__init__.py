"""The worked steps and pictures of plane frames."""
