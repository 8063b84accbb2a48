"""A marker for the values of many rows of a sweep, which pass through a request in place of one number."""

from abc import ABC


class ManyNumbers(ABC):  # noqa: B024 (the sweep registers the class that holds them)
    """The values of many rows, with the arithmetic and the comparisons of a float."""
