"""The requests and answers of single columns and bars."""
