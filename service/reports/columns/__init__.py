"""The worked steps and pictures of single columns and bars."""
