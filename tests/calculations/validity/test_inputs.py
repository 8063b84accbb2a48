"""A field that plays no part is named."""

import pytest

from schemas.wire.pointer import keys, replaced
from tests.support.calling import ask
from tests.support.design import as_frame, member

BEAM = member("IPE 300", 6, {"line_load": 10}, bedding=[{"twist": 1}], grade={"preset": "S355", "G": "81 GPa"})
PLAIN_BEAM = {name: value for name, value in BEAM.items() if name != "method"}
COLUMN = {"segments": [{"length": 3, "EI": 500}], "points": [{"at": 0, "support": "fixed"}]}
FRAME = {
    "nodes": [{"id": "A", "x": 0, "y": 0, "restrain": ["x", "y", "rotation"]}, {"id": "B", "x": 0, "y": 3}],
    "members": [{"id": "AB", "start": "A", "end": "B", "EI": 500}],
    "node_loads": [{"node": "B", "fy": -1}],
}


def ignored(answer):
    return "".join(each["detail"] for each in answer["warnings"] if each["code"] == "field_ignored")


@pytest.mark.parametrize(
    ("route", "given", "fields"),
    [
        ("column/eigenvalues", COLUMN, {"/segments/0/taper_exponent": 4}),
        ("frame/buckling", FRAME, {"/members/0/taper_exponent": 4, "/nodes/1/bracing": {"restrain": []}}),
        ("beam/buckling", PLAIN_BEAM, {"/bedding/0/height": "top", "/material/nu": 0.2}),
        ("beam/check", BEAM, {"/loads/0/constant": True}),
        ("beam/check", BEAM | {"self_weight": {"factor": 1.35}}, {"/self_weight/constant": True}),
        ("frame/design", as_frame(BEAM), {"/member_loads/0/constant": True, "/members/0/bedding/0/height": "top"}),
    ],
)
def test_each_is_named_and_changes_nothing_else(route, given, fields):
    before = ask(route, given)
    for pointer, value in fields.items():
        given = replaced(given, keys(pointer), value)
    after = ask(route, given)
    assert not ignored(before)
    assert [each["code"] for each in after["warnings"]].count("field_ignored") == 1
    assert all(pointer in ignored(after) for pointer in fields)
    assert after | {"warnings": []} == before | {"warnings": []}


def test_a_rounded_shear_modulus_agrees_with_its_poisson_ratio():
    assert not ignored(ask("beam/check", replaced(BEAM, ["material", "nu"], 0.3)))
