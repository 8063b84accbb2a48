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
    figures: Json  # The values that the text's placeholders stand for.
    # Tells from the answer whether the draw makes a sensible exercise.
    sensible: Callable[[Json], bool] = lambda _: True


@dataclass(frozen=True)
class Topic:
    title: Words
    calculation: str
    draft: Callable[[Dice], Draft]
    text: Words
    questions: dict[str, Words]  # The questions that ask for a number, by its pointer.
    first_in_symbols: tuple[Asking, Words] | None = None  # A formula or an equation that is asked for before those.
