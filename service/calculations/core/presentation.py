"""How a calculation is offered in the workbench, and summed up on its page."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from schemas.wire.language import Words
from service.reports.filing.chapters import Chapter, Sources, usual_chapters
from service.reports.filing.findings import Findings


@dataclass(frozen=True, kw_only=True)
class Presentation:
    title: Words
    question: Words  # The question that the calculation answers.
    model: str  # A structure carries over between the calculations that have the same model.
    headline: Callable[[Findings], str]
    assumptions: Sequence[Words]
    chapters: Callable[[Sources], Iterable[Chapter]] = usual_chapters  # What follows the first sheet of its page.
    overview: Callable[[Sources], str] | None = None  # Draws that sheet's picture, where it is not the answer's SVG.
    sought: Words | None = None  # What a handout asks for, where the names of the main results do not say it.
