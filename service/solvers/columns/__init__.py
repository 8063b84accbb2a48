"""Single columns and bars, solved by closed forms or as a frame along one line."""
