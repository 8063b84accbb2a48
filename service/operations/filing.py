"""Turns a solved calculation into a page to print and file, or into that page's first line."""

import math
from dataclasses import replace

from schemas.wire.language import say
from service.calculations.core.calculation import AnySolved
from service.operations.tally import check_of
from service.reports.filing import values
from service.reports.filing.blocks import Block, Layout
from service.reports.filing.headlines import Findings, is_past_critical
from service.reports.filing.page import Page, to_html
from service.reports.printer import Printer
from service.reports.wording import Wording


def wording_of(solved: AnySolved) -> Wording:
    return Wording(Printer(solved.request.notation))


def given(solved: AnySolved, without: tuple[str, ...] = ()) -> Block:
    fields = values.given(solved.request, wording_of(solved))
    kept = values.Record({name: node for name, node in fields.items() if name not in without})
    return Layout(wording_of(solved), math.inf).block(kept)


def with_steps(solved: AnySolved) -> AnySolved:
    """Return the same solution with its worked steps, set as MathML."""
    request = solved.request
    return (
        solved
        if request.explain and request.mathml
        else replace(solved, request=replace(request, explain=True, mathml=True))
    )


def warnings_in_words(solved: AnySolved) -> list[dict[str, str]]:
    return [warning | {"detail": wording_of(solved).prose(warning["detail"])} for warning in solved.outcome.warnings]


def first_line(solved: AnySolved) -> str:
    """Return the result in one sentence, as the page has it at its top."""
    presentation, request = solved.calculation.presentation, solved.request
    assert presentation
    with solved.calculation.refusing(request):
        return (
            presentation.headline(Findings(Printer(request.notation), request, solved.answer, solved.dimension)) + "\n"
        )


def filed(solved: AnySolved) -> str:
    with solved.calculation.refusing(solved.request):
        return to_html(page_of(solved))


def page_of(solved: AnySolved) -> Page:
    calculation, request = solved.calculation, solved.request
    presentation, printer = calculation.presentation, Printer(request.notation)
    assert presentation
    answer = with_steps(solved).answer
    findings, wording = Findings(printer, request, answer, solved.dimension), wording_of(solved)
    stated = answer.get("assumptions", ())
    verdict = check_of(answer)
    return Page(
        units=solved.units,
        title=say(*presentation.title),
        route=f"/v1/{calculation.name}",
        headline=presentation.headline(findings),
        passes=False if is_past_critical(answer) else verdict.get("passes"),
        warnings=warnings_in_words(solved),
        not_checked=verdict.get("not_checked", ()),
        given=given(solved),
        assumptions=[*map(wording.prose, stated), *(say(*words) for words in presentation.assumptions)],
        picture=str(solved.render("svg")),
        steps=answer["steps"],
        results=Layout(wording).block(values.found(findings, calculation.answer, wording)),
    )
