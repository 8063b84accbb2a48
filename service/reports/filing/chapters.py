"""The chapters of a report page, what they are written from, and those that most calculations have."""

import math
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from marshmallow import Schema

from schemas.wire.language import say
from service.reports.filing import values
from service.reports.filing.blocks import Block, Layout
from service.reports.filing.findings import Findings
from service.reports.printer import Printer
from service.reports.typesetting.worksheet import Worksheet
from service.reports.wording import Wording


@dataclass(frozen=True)
class Picture:
    svg: str


@dataclass(frozen=True)
class Working:
    steps: Sequence[dict[str, str]]  # With MathML.


@dataclass(frozen=True)
class Chapter:
    key: str  # Its id on the page.
    title: str
    parts: Sequence[str | Block | Picture | Working]  # A text is a paragraph.


@dataclass(frozen=True)
class Sources:
    """What a calculation's chapters are written from."""

    request: Any  # With the page's notation.
    run: Any  # The solver's own result.
    findings: Findings
    schema: type[Schema]  # That of the answer.
    explain: Callable[[Worksheet], None]  # Writes the calculation's whole worked solution.
    in_full: bool  # Whether `detail=full` was asked for.

    @property
    def printer(self) -> Printer:
        return self.findings.printer

    def given(self, only: Collection[str] = (), without: Collection[str] = ()) -> Block:
        return given(self.request, Wording(self.printer), only, (*without, "samples"))

    def results(self) -> Block:
        return Layout().block(values.found(self.findings, self.schema, Wording(self.printer)))

    def worked(self, explain: Callable[[Worksheet], None]) -> Working:
        explain(sheet := Worksheet(self.request.notation))
        return Working(sheet.steps(mathml=True))


def given(request: Any, wording: Wording, only: Collection[str] = (), without: Collection[str] = ()) -> Block:
    """Return a request's fields as tables, with no limit on their rows."""
    fields = values.given(request, wording).items()
    kept = values.Record({name: node for name, node in fields if name not in without and (not only or name in only)})
    return Layout(math.inf).block(kept)


def input_chapter(block: Block) -> Chapter:
    return Chapter("given", say("Input", "Eingabe"), [block])


def results_chapter(block: Block) -> Chapter:
    return Chapter("figures", say("Results", "Ergebnisse"), [block])


def solution_chapters(sources: Sources) -> Iterator[Chapter]:
    yield Chapter("steps", say("Worked solution", "Lösungsweg"), [sources.worked(sources.explain)])
    yield results_chapter(sources.results())


def usual_chapters(sources: Sources) -> Iterator[Chapter]:
    yield input_chapter(sources.given())
    yield from solution_chapters(sources)
