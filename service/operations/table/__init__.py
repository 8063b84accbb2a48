"""Solves each row of a CSV file, and gives the same table back with its results."""
