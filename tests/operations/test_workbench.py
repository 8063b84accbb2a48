"""What the workbench knows of a calculation comes from that calculation's own declaration."""

import json
import re

import pytest
from marshmallow import fields

from schemas.grading.exercises import Template
from schemas.wire.language import dictionary
from service.calculations.registry import CALCULATIONS
from service.reports.filing.values import NOT_TABULATED
from tests.support.cases import EXAMPLES
from tests.support.serving import ROOT

SET_BY_THE_PAGE = {"explain", "mathml", "language"}


def field_names(kind):
    for name, field in kind.WIRE.items():
        yield name
        if inner := getattr(getattr(field, "inner", field), "kind", None):
            yield from field_names(inner)


@pytest.mark.parametrize("name", CALCULATIONS)
def test_a_calculation_has_a_title_an_example_and_german_labels(name):
    calculation = CALCULATIONS[name]
    assert calculation.presentation and calculation.examples
    words = {field for field in field_names(calculation.request) if len(field) > 2}  # the others are symbols
    assert words - SET_BY_THE_PAGE <= dictionary()["names"].keys()


def test_every_example_file_is_declared():
    folder = ROOT / "examples"
    found = {path.relative_to(folder).as_posix() for path in folder.rglob("*.json")} - {"prairielearn/info.json"}
    assert found == {f"{each['calculation']}/{each['name']}.json" for each in EXAMPLES}


def test_a_word_has_one_translation():
    text = (ROOT / "schemas" / "wire" / "german.json").read_text(encoding="utf-8")
    entries = {entry for _, part in json.loads(text, object_pairs_hook=list) for entry in part}
    assert len(entries) == len(dict(entries))


def descriptions(schema, of_answer):
    """Those that become tooltips: of every field of a request, and of an answer's single values."""
    for name, field in schema.fields.items():
        inner = getattr(field, "inner", None) or getattr(field, "value_field", None) or field
        is_part = isinstance(inner, fields.Nested)
        if not of_answer or (inner is field and not is_part):
            yield field.metadata["description"]
        if is_part and not (of_answer and name in NOT_TABULATED):
            yield from descriptions(inner.schema, of_answer)


def test_every_tooltip_has_its_german_and_none_is_left_over():
    shown = {
        text
        for calculation in CALCULATIONS.values()
        for schema, of_answer in ((calculation.request.SCHEMA, False), (calculation.answer, True))
        for text in descriptions(schema(), of_answer)
    }
    shown |= set(descriptions(Template.SCHEMA(), False))
    assert shown == dictionary()["descriptions"].keys()


def test_every_text_of_the_page_has_its_german_and_none_is_left_over():
    static = ROOT / "service" / "web" / "static"
    scripts = "".join(path.read_text(encoding="utf-8") for path in static.rglob("*.js"))
    page = (static / "index.html").read_text(encoding="utf-8")
    said = re.findall(r'\bsay\((?:[^"()]*\? |[^()?]*" \? )?"([^"]+)"(?: : "([^"]+)")?', scripts)
    shown = {
        text for pair in said + re.findall(r'data-text>([^<]+)<|data-label="([^"]+)"', page) for text in pair if text
    }
    assert shown == dictionary()["workbench"].keys()
    assert {calculation.presentation.model for calculation in CALCULATIONS.values()} <= dictionary()["names"].keys()
