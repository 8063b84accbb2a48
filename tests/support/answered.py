"""The answered cases, each solved and explained once for all the tests that read it. Tests must not change them."""

import json
from functools import cache

from service.calculations.registry import CALCULATIONS
from service.reports.typesetting.worksheet import Worksheet
from tests.support.calling import solved
from tests.support.cases import ANSWERED

SOLVABLE = [case for case in ANSWERED if case["calculation"] in CALCULATIONS]


def _request_text(case, language):
    """The numbers keep their decimal point in either language."""
    request = case["input"]
    if language and (language != request.get("language", "en") or "status" in case):
        request = {"decimal_mark": "."} | request | {"language": language}
    return json.dumps(request)


@cache
def _solved(calculation, request_text):
    return solved(calculation, json.loads(request_text))


@cache
def _worksheet(calculation, request_text):
    run = _solved(calculation, request_text)
    sheet = Worksheet(run.request.notation)
    with run.calculation.refusing(run.request):
        run.explain(sheet)
    return sheet


def solved_case(case, language=None):
    return _solved(case["calculation"], _request_text(case, language))


def worksheet_of(case, language=None):
    return _worksheet(case["calculation"], _request_text(case, language))
