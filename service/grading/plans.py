"""What a topic of exercises consists of."""

from collections.abc import Callable
from dataclasses import dataclass

from schemas.grading.asking import Asking
from schemas.wire.body import Json
from schemas.wire.language import Words
from service.grading.dice import Dice


@dataclass(frozen=True)
class Draft:
    input: Json
    figures: Json  # what the text's fields stand for
    sensible: Callable[[Json], bool] = lambda _: True  # of the answer


@dataclass(frozen=True)
class Topic:
    title: Words
    calculation: str
    draft: Callable[[Dice], Draft]
    text: Words
    questions: dict[str, Words]  # for a number, by its pointer
    first_in_symbols: tuple[Asking, Words] | None = None  # a formula or an equation, asked for before those
