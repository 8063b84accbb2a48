"""Whole sizes as answers to a sizing: nobody orders a bar of 66.32 mm, and one of 66 mm fails."""

import math
from contextlib import suppress

from schemas.columns.size import ColumnSizeRequest
from schemas.wire.units import LENGTH, LENGTHS
from service.calculations.core.calculation import AnySolved
from service.solvers.columns.check import check_member
from service.solvers.columns.sizing import Sizing
from service.solvers.numerics.refusal import Refusal

# What counts as whole, by the problem's unit of length; a millimetre for the others.
_WHOLE_UNITS = {"µm": ("µm",), "nm": ("nm",), "cm": ("mm", "cm"), "in": ("in",), "ft": ("in",), "yd": ("in",)}
_SAME = 1e-9


def is_same(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=_SAME)


class WholeSizes:
    """The whole sizes that answer a sizing, in the problem's units. Other calculations have none."""

    def __init__(self, solved: AnySolved) -> None:
        run, request = solved.outcome.run, solved.request
        self.solved, self.scale = solved, solved.units.scale(LENGTH)
        self.sizing = run if isinstance(run, Sizing) and run.shape else None
        sized = isinstance(request, ColumnSizeRequest)
        self.step: float | None = request.step if sized else None
        self.offers: tuple[float, ...] = request.lengths_on_offer if sized else ()
        self.on_offer = bool(self.step or self.offers)
        self.steps = [LENGTHS[unit] / self.scale for unit in _WHOLE_UNITS.get(solved.units.length, ("mm",))]

    def _is_required(self, pointer: str) -> bool:
        return self.sizing is not None and (pointer == "/required" or (pointer == "/chosen" and not self.on_offer))

    def _is_trial(self, pointer: str) -> bool:
        """Return whether the pointer asks for Euler's size, which a material without E does not have."""
        asked = self.sizing is not None and pointer == "/required_euler"
        return asked and self.solved.answer["required_euler"] is not None

    def rounded_up(self, pointer: str, size: float) -> list[float]:
        """Return the next whole sizes from this one on, if the pointer is a size that may be rounded up."""
        steps = self.steps if self._is_required(pointer) or self._is_trial(pointer) else []
        return [step * math.ceil(size / step * (1 - _SAME)) for step in steps if step <= size < step / _SAME]

    def right(self, pointer: str) -> list[float]:
        """Return the whole sizes that answer the question as well as the exact one does."""
        answer = self.solved.answer
        if self._is_required(pointer):
            rounded = self.rounded_up(pointer, answer[pointer[1:]])
            return [*(size for size in rounded if self._passes(pointer, size)), answer["chosen"]]
        return self.rounded_up(pointer, answer["required_euler"]) if self._is_trial(pointer) else []

    def is_rounded_down(self, pointer: str, size: float, near: bool) -> bool:
        """Return whether a size fails for being rounded down.

        Unless it is `near`, it must be the next whole size below.
        """
        if self.sizing is None or pointer not in ("/required", "/chosen"):
            return False
        required = self.solved.answer["required"]
        if not 0 < size < required or (self._is_required(pointer) and is_same(size, float(f"{required:.3g}"))):
            return False
        steps = self.steps + ([self.step / self.scale] if self.step else [])
        whole = any(is_same(size, step * round(size / step)) and (near or required - size < step) for step in steps)
        below = max((offer / self.scale for offer in self.offers if offer / self.scale < required), default=0)
        return (whole or is_same(size, below)) and not self._passes(pointer, size)

    def table(self, pointer: str, tolerance: float) -> list[tuple[str, float]]:
        """Return each whole size with its verdict or mistake, for a platform that marks by a list."""
        rows = [("correct", size) for size in self.right(pointer) if not is_same(size, self.solved.answer[pointer[1:]])]
        for step in self.steps if self._is_required(pointer) else ():
            required = self.solved.answer["required"]
            counts = range(int(required * (1 - tolerance) / step), int(required / step) + 1)
            sizes = [(step * count, step * count >= required * (1 - tolerance)) for count in counts]
            rows += [("rounded_down", size) for size, near in sizes if self.is_rounded_down(pointer, size, near)]
        return rows

    def _passes(self, pointer: str, size: float) -> bool:
        """Return whether a bar of this size passes.

        Under `euler`, `required` is Euler's size even if that would squash.
        """
        assert self.sizing is not None and self.sizing.shape is not None
        shape, duty = self.sizing.shape, (self.sizing.at_required if pointer == "/required" else self.sizing.check).duty
        with suppress(Refusal):  # The size may be outside the method's scope.
            if shape.fits(size * self.scale):
                return bool(check_member(duty, shape.of_size(size * self.scale)).passes)
        return False
