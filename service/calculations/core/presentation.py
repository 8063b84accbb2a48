"""How a calculation is offered in the workbench, and summed up on its page."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from schemas.wire.language import Words
from service.reports.filing.headlines import Findings


@dataclass(frozen=True, kw_only=True)
class Presentation:
    title: Words
    question: Words  # The question that the calculation answers.
    model: str  # A structure carries over between the calculations that have the same model.
    headline: Callable[[Findings], str]
    assumptions: Sequence[Words]
    sought: Words | None = None  # What a handout asks for, where the names of the main results do not say it.
