"""The warnings that say where an answer may not be relied on: limits of the theories, and input that looks mistaken."""
