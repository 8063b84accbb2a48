"""The numbers of many rows of a sweep, which pass through a request and its answer in place of one."""

from abc import ABC


class ManyNumbers(ABC):  # noqa: B024 (the sweep registers the class that holds them)
    """It has the arithmetic and the comparisons of a float."""
