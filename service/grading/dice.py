"""Random choices that depend on a topic and a seed alone, and so stay the same in every release and
on every platform.
"""

import hashlib
from collections.abc import Sequence
from typing import TypeVar

Option = TypeVar("Option")


class Dice:
    def __init__(self, topic: str, seed: int | str, index: int) -> None:
        self._key, self._throws = f"{topic}/{seed}/{index}", 0

    def pick(self, options: Sequence[Option]) -> Option:
        self._throws += 1
        digest = hashlib.sha256(f"{self._key}/{self._throws}".encode()).digest()
        return options[int.from_bytes(digest[:8], "big") % len(options)]

    def between(self, low: float, high: float, step: float) -> float:
        """Return a multiple of `step` in this range. It is a whole number if the step is."""
        return round(low + step * self.pick(range(round((high - low) / step) + 1)), 9)


def seed_in_name(seed: int | str) -> str:
    """Return a seed as it may stand in a file's name. A text may be a student's id, so only its hash is shown."""
    return str(seed) if isinstance(seed, int) else f"t{hashlib.sha256(seed.encode()).hexdigest()[:12]}"
