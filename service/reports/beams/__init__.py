"""The worked steps and pictures of beams."""
