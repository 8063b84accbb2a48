"""Straight thin-walled beams."""
