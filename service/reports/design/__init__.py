"""The worked steps and pictures of the checks to a steel design code."""
