"""?format=html: a solved calculation as a page to print and file."""

import math
from dataclasses import replace

from service.calculations.core.calculation import AnySolved
from service.operations.glossary import glossary
from service.reports.filing import values
from service.reports.filing.blocks import Layout
from service.reports.filing.headlines import Findings
from service.reports.filing.page import Page, to_html
from service.reports.voice import Voice
from service.reports.wording import Wording


def filed(solved: AnySolved) -> str:
    calculation, request = solved.calculation, solved.request
    presentation, voice = calculation.presentation, Voice(request.notation)
    assert presentation
    answer = replace(solved, request=replace(request, explain=True, mathml=True)).answer
    findings, wording = Findings(voice, request, answer, solved.dimension), Wording(voice, glossary())
    verdict = answer.get("check", answer)  # a sizing has that of the size it chose
    page = Page(
        title=voice(*presentation.title),
        route=f"/v1/{calculation.name}",
        headline=presentation.headline(findings),
        passes=verdict.get("passes"),
        warnings=answer["warnings"],
        not_checked=verdict.get("not_checked", ()),
        given=Layout(wording, math.inf).block(values.given(request, wording)),
        assumptions=[*answer.get("assumptions", ()), *(voice(*words) for words in presentation.assumptions)],
        picture=str(solved.render("svg")),
        steps=answer["steps"],
        results=Layout(wording).block(values.found(findings, calculation.answer, wording)),
    )
    return to_html(page, voice)
