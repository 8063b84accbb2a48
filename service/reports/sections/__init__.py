"""The worked steps and pictures of cross-sections."""
