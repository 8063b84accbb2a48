"""Steps and pictures of beams."""
