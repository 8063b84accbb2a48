"""Requests and answers for checking members and frames to a steel design code."""
