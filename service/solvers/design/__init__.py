"""Checks of members and frames to a steel design code."""
