"""What the workbench knows of a calculation comes from that calculation's own declaration."""

import pytest

from service.calculations.registry import CALCULATIONS
from service.operations.workbench import glossary
from service.reports.glossary import SHARED_NAMES
from service.reports.voice import GERMAN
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
    assert calculation.title and calculation.examples
    words = {field for field in field_names(calculation.request) if len(field) > 2}  # the others are symbols
    assert words - SET_BY_THE_PAGE <= glossary().keys()


def test_every_example_file_is_declared():
    folder = ROOT / "examples"
    found = {path.relative_to(folder).as_posix() for path in folder.rglob("*.json")} - {"prairielearn/info.json"}
    assert found == {f"{each['calculation']}/{each['name']}.json" for each in EXAMPLES}


def test_a_word_has_one_translation():
    for words in (SHARED_NAMES, GERMAN, *(calculation.german for calculation in CALCULATIONS.values())):
        assert words.items() <= glossary().items()
