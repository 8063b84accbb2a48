"""The calculations on straight thin-walled beams."""
