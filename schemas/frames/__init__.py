"""The requests and answers of plane frames."""
