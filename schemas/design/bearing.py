"""The request fields that say how a point load or a support bears on a web."""

from typing import Any, Protocol

from schemas.wire.fields import Flag, Quantity
from schemas.wire.inputs import wire
from schemas.wire.units import LENGTH

BEARING_FIELDS = "bearing_length", "stiffened"


class Bears(Protocol):
    @property
    def bearing_length(self) -> float | None: ...
    @property
    def stiffened(self) -> bool: ...


def says_how_it_bears(entry: Bears) -> bool:
    return entry.bearing_length is not None or entry.stiffened


def bearing_length_field(**more: str) -> Any:
    about = "Length of stiff bearing of the point load or support. With it, a design checks the web there."
    return wire(Quantity(LENGTH, about, at_least=0, **more))  # type: ignore[arg-type]


def stiffened_field(**more: str) -> Any:
    about = "Whether stiffeners carry the point load or support, so that the web need not."
    return wire(Flag(about, **more))  # type: ignore[arg-type]
