"""What a calculation is, how it is run, and how it fails."""
