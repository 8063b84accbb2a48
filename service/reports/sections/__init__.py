"""Steps and pictures of cross-sections."""
