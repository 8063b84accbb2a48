"""Steps and pictures of the checks to a steel code."""
