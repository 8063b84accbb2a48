"""Space frames."""
