"""The package `knick`: the same interface with a server and without."""

import base64
import json
import pickle
import re
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction
from types import MappingProxyType

import numpy as np
import pint
import pytest

import knick
from service import __version__
from tests.support.calling import ask, near
from tests.support.cases import example
from tests.support.models import ROD, ROD_LOAD

STEEL_ROD = ROD | {"material": {"preset": "S235"}}


@pytest.fixture(params=["in this process", "over HTTP"])
def solve(request):
    if request.param == "in this process":
        yield knick.solve
    else:
        with knick.Client(request.getfixturevalue("service").url + "/") as client:
            yield client.solve


def test_an_answer_is_a_read_only_mapping_with_the_other_formats(solve):
    request = dict(STEEL_ROD)
    answer = solve("column/check", request)
    request["length"] = 9
    assert (answer["critical_load"], answer.warnings, answer.version) == (near(ROD_LOAD), [], __version__)
    assert dict(answer) == ask("column/check", STEEL_ROD) == pickle.loads(pickle.dumps(answer))
    for name in ("svg", "html", "csv"):
        assert getattr(answer, name)() == ask("column/check", STEEL_ROD, name).decode()
    with pytest.raises(TypeError):
        answer["critical_load"] = 0


def test_numpy_values_tuples_and_other_mappings_are_taken(solve):
    section = MappingProxyType({"shape": np.str_("circle"), "diameter": Decimal("0.04")})
    rod = STEEL_ROD | {"length": np.int32(2), "section": section, "load": Fraction(1, 2), "explain": np.False_}
    lengths = np.linspace(2, 4, 2, dtype=np.float32)
    sweep = solve(
        "sweep",
        {"calculation": "column/check", "input": rod, "vary": {"/length": lengths}, "select": ("/critical_load",)},
    )
    assert sweep["rows"] == [[2, near(ROD_LOAD)], [4, near(ROD_LOAD / 4)]]


def test_what_json_cannot_hold_is_refused_at_its_field(solve):
    cyclic = []
    cyclic.append(cyclic)
    for value in (
        np.nan,
        np.array([1, np.inf]),
        2j,
        {2},
        b"2",
        pint.Quantity(2000, "mm"),
        np.timedelta64(2, "s"),
        cyclic,
    ):
        with pytest.raises(knick.Refused) as raised:
            solve("column/check", STEEL_ROD | {"length": value})
        assert raised.value.errors[0]["pointer"].startswith("/length")


def test_a_refusal_has_the_problems_code_detail_and_errors(solve):
    with pytest.raises(knick.Refused) as raised:
        solve("column/check", STEEL_ROD | {"length": "5 kN", "load": -1})
    refused = pickle.loads(pickle.dumps(raised.value))
    assert (refused.status, refused.code) == (422, "invalid_input") and refused.detail.startswith("/length: ")
    assert [fault["code"] for fault in refused.errors] == ["wrong_dimension", "out_of_range"] and "/load" in str(
        refused
    )
    with pytest.raises(knick.Refused, match=r"not_found: .*column/check"):
        solve("column/chek", STEEL_ROD)


def test_warnings_go_through_pythons_and_name_the_callers_line(solve):
    with pytest.warns(knick.KnickWarning) as caught:
        answer = solve("column/check", ROD)
        solve("batch", {"requests": [{"id": "A", "calculation": "column/check", "input": ROD}, {}]})
    assert [each.message.code for each in caught] == [answer.warnings[0]["code"]] * 2 + ["invalid_input"]
    assert {each.filename for each in caught} == {__file__} and "'A'" in str(caught[1].message)


@pytest.mark.filterwarnings("ignore::knick.KnickWarning")
def test_a_notebook_gets_the_first_line_and_the_picture_and_a_users_text_stays_text(solve):
    name, hall = example("hall", "frame/second-order")
    hall = hall | {"combinations": [hall["combinations"][0] | {"id": "<script>"}]}
    answer = solve(name, hall)
    shown = answer._repr_html_()
    assert "&lt;script&gt;" in shown and "<script>" in answer.first_line() and "<script>" not in shown
    assert base64.b64decode(re.search('base64,([^"]*)', shown)[1]).decode() == answer.svg()
    assert solve("batch", {"requests": []})._repr_html_() is None


def test_the_versions_agree():
    assert knick.__version__ == __version__


def printed(script, folder):
    result = subprocess.run([sys.executable, "-c", script], cwd=folder, capture_output=True, text=True)
    return result.stdout + result.stderr


UNTOUCHED = f"""
import logging, os, sys, warnings
os.environ.pop("OPENBLAS_NUM_THREADS")
def state():
    return dict(os.environ), logging.root.level, [*logging.root.handlers], sys.getrecursionlimit()
before, filters = state(), [*warnings.filters]
import knick
print([name for name in ("numpy", "requests", "service") if name in sys.modules], filters == warnings.filters)
print(round(knick.solve("column/check", {STEEL_ROD!r})["critical_load"]), before == state())
"""


def test_the_import_loads_nothing_heavy_and_nothing_global_is_changed(tmp_path):
    assert printed(UNTOUCHED, tmp_path) == f"[] True\n{round(ROD_LOAD)} True\n"


@pytest.mark.parametrize("own", ["service.py", "schemas/__init__.py"])
def test_a_callers_own_module_that_hides_the_solvers_is_named_and_not_run(own, tmp_path):
    (tmp_path / own).parent.mkdir(exist_ok=True)
    (tmp_path / own).write_text("print('it ran')")
    output = printed(f"import knick; knick.solve('column/check', {json.dumps(STEEL_ROD)})", tmp_path)
    assert "ImportError" in output and str(tmp_path) in output and "knick.Client" in output and "it ran" not in output
