"""Requests as a user of marshmallow reads them."""

import pytest
from marshmallow import EXCLUDE, ValidationError

from schemas.columns.size import ColumnSizeRequest
from tests.support.calling import near

SCHEMA = ColumnSizeRequest.SCHEMA()
ROD = {"units": {"force": "N", "length": "mm"}, "length": 500, "ends": "pinned-pinned", "load": "20 kN"}
ROD |= {"section": {"shape": "circle"}, "material": {"E": 210_000}}


def test_load_gives_the_request_in_si_units():
    request = SCHEMA.load(ROD)
    assert isinstance(request, ColumnSizeRequest)
    assert (request.length, request.load, request.material.E) == near((0.5, 20e3, 210e9))
    assert [each.length for each in SCHEMA.load([ROD, ROD | {"units": None}], many=True)] == near([0.5, 500])


def test_the_rules_between_fields_hold_in_load_and_validate():
    twice = ROD | {"k": 1}
    with pytest.raises(ValidationError) as raised:
        SCHEMA.load(twice)
    assert SCHEMA.validate(twice) == raised.value.messages and raised.value.messages.keys() <= {"k", "ends"}
    assert SCHEMA.validate(ROD) == {} and list(SCHEMA.validate([])) == ["_schema"]


@pytest.mark.parametrize("option", [{"partial": True}, {"unknown": EXCLUDE}])
def test_an_option_that_would_be_ignored_is_refused(option):
    with pytest.raises(TypeError):
        SCHEMA.load(ROD, **option)
