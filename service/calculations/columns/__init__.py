"""The calculations on single columns and bars."""
