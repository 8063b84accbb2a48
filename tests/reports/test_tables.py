"""CSV, and users' text in every format."""

import csv
import io
from xml.etree import ElementTree

import pytest

from tests.support.calling import ask, near
from tests.support.models import FIXED, ROD, ROD_LOAD, node


def rows(name, request):
    return list(csv.reader(io.StringIO(ask(name, request, "csv").decode())))


def mast(name):
    members = [{"id": name, "start": "A", "end": name, "EI": 3}]
    model = {"nodes": [node("A", 0, 0, FIXED), node(name, 0, 2)], "members": members}
    return model | {"node_loads": [{"node": name, "fx": 0.01, "fy": -1}], "units": {"force": "kN", "length": "m"}}


def test_stations_have_their_units_in_the_header():
    header, *body = rows("frame/second-order", mast("B"))
    assert header == ["member", "s [m]", "N [kN]", "V [kN]", "M [kN·m]", "ux [m]", "uy [m]"]
    assert [float(row[2]) for row in body] == near([-1] * 11)


def test_single_figures_have_a_unit_each():
    (row,) = (row for row in rows("column/check", ROD) if row[0] == "/critical_load")
    assert (float(row[1]), row[2]) == (near(ROD_LOAD), "N")


@pytest.mark.parametrize("name", ["=1+1", "+1", "-1", "@SUM(A1)", "a;=1"])
def test_no_text_cell_is_a_formula(name):
    assert rows("frame/second-order", mast(name))[1][0] == ("a;'=1" if ";" in name else f"'{name}")


@pytest.mark.parametrize("name", ["<script>x</script>", "a_b&c", "\\x{}$%#^~", "柱 1"])
def test_an_id_stays_text(name):
    picture = ElementTree.fromstring(ask("frame/second-order", mast(name), "svg"))
    assert name in [element.text for element in picture.iter()]
    step = ask("frame/second-order", mast(name) | {"explain": True, "mathml": True})["steps"][-2]
    assert name in step["text"]
    assert not name.isascii() or name in [element.text for element in ElementTree.fromstring(step["mathml"]).iter()]
