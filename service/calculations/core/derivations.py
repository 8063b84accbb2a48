"""Follow-through marks: finds what a result would be, given the student's own earlier values."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from copy import copy
from itertools import islice, product
from typing import Any

from schemas.wire.body import Json
from schemas.wire.pointer import resolve

_MOST_ROUTES = 6


class Derivations:
    """The ways in which the values of one answer follow from each other. Numbers are in SI units."""

    def __init__(self, answer: Json, scale: Callable[[str], float], asked: Sequence[str]) -> None:
        """Start with no rules.

        `asked` are the pointers that will be marked, since a large frame needs rules only for those.
        """
        self.answer, self.scale, self.asked = answer, scale, asked
        self._part = ""
        self._routes: dict[str, list[tuple[tuple[str, ...], Callable[..., object]]]] = defaultdict(list)

    def within(self, part: str) -> "Derivations":
        """Return a view that takes further rules, with pointers relative to this part of the answer."""
        inner = copy(self)
        inner._part, inner.asked = part, [each.removeprefix(part) for each in self.asked if each.startswith(f"{part}/")]
        return inner

    def true(self, pointer: str) -> Any:
        pointer = self._part + pointer
        value = resolve(self.answer, pointer)
        return value * self.scale(pointer) if isinstance(value, float) else value

    def rule(self, target: str, formula: Callable[..., object], *sources: str) -> None:
        self._routes[self._part + target].append((tuple(self._part + each for each in sources), formula))

    def power(self, target: str, *factors: tuple[str, float]) -> None:
        """Declare that the target is proportional to a product of powers of other results."""

        def formula(*values: float) -> float:
            result: float = self.true(target)
            for (source, exponent), value in zip(factors, values, strict=True):
                result *= (value / self.true(source)) ** exponent
            return result

        self.rule(target, formula, *(source for source, _ in factors))

    def mutual(self, first: str, second: str, exponent: float = 1) -> None:
        self.power(first, (second, exponent))
        self.power(second, (first, 1 / exponent))

    def carried(
        self, target: str, earlier: Mapping[str, object], visiting: frozenset[str] = frozenset()
    ) -> list[object]:
        """Return the target's value along each chain of rules that starts from a wrong answer.

        In `earlier`, None marks a right answer.
        """
        values = []
        visiting |= {target}

        def wrong_values(source: str) -> list[object]:
            if source in visiting:
                return []
            if source in earlier:
                return [] if earlier[source] is None else [earlier[source]]
            return self.carried(source, earlier, visiting)

        for sources, formula in self._routes.get(target, ()):
            options = list(map(wrong_values, sources))
            if any(options):
                # A student's number may lie where a formula has no value.
                with suppress(ArithmeticError, LookupError, TypeError, ValueError):
                    choices = [option or [self.true(source)] for option, source in zip(options, sources, strict=True)]
                    values += [formula(*choice) for choice in islice(product(*choices), _MOST_ROUTES)]
        return [value for value in dict.fromkeys(values) if not isinstance(value, complex)][:_MOST_ROUTES]
