"""The worked solution of each calculation."""
