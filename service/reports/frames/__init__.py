"""Steps and pictures of plane frames."""
