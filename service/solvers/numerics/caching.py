"""A cached property with no lock."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, Generic, TypeVar

Result = TypeVar("Result")


class _CachedProperty(Generic[Result]):
    """A cached property that takes no lock.

    Before Python 3.12, that of functools takes one lock for all instances while it computes. A quick request would wait
    there for a long one's factorisation, and a request that waits for a lane inside one would block the lane's owner.
    """

    def __init__(self, compute: Callable[[Any], Result]) -> None:
        self.compute, self.__doc__ = compute, compute.__doc__

    def __get__(self, instance: object, owner: type | None = None) -> Result:
        if instance is None:  # This happens when the class itself is inspected.
            return self  # type: ignore[return-value]
        value = instance.__dict__[self.compute.__name__] = self.compute(instance)
        return value


if TYPE_CHECKING:  # mypy accepts only that of functools where a protocol asks for a property.
    from functools import cached_property as cached_property  # noqa: TID251
else:
    cached_property = _CachedProperty
