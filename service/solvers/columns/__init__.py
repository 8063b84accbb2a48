"""Single columns and bars: by closed forms, or as a frame along one line."""
