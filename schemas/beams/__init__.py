"""Requests and answers for straight thin-walled beams."""
