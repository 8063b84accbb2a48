"""The elastic model and its elements, shared by all analyses. docs/method.md explains it."""
