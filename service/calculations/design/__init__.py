"""The calculations that check members and frames to a steel design code."""
