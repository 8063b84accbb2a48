"""Steps and pictures of single columns and bars."""
