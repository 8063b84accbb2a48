"""Members and frames, checked to a steel code."""
