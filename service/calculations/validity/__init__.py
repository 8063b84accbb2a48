"""Where an answer may not be relied on: the limits of the theories, and input that looks mistaken."""
