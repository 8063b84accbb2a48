"""The requests and answers of space frames."""
