"""`formula` and `equation`."""

import math
import subprocess
import sys

import pytest

from tests.support.calling import ask, near, pointers, refusal
from tests.support.serving import ROOT
from tests.support.symbolic import CHAINS, ELASTIC, LINKAGES, SPAN, VALUES, column, other_values, posed

OTHER = other_values(1)
NO_CLOSED_FORM = {"9.13", "9.14", "9.16", "9.17", "156", "task 2", "mast", "rigid link", "rigid head", "hinge springs"}
NO_CLOSED_FORM |= {"three spans", "an idle span", "a pulled span", "a constant load"}


def in_python(text, values):
    return eval(text, vars(math) | values)


@pytest.mark.parametrize("name", ELASTIC | CHAINS | LINKAGES)
def test_formula_and_equation_are_python_that_holds_at_other_values(name):
    calculation, unknown, result = ("column/eigenvalues", "F", "critical_load")
    if name in LINKAGES:
        calculation, unknown, result = "frame/buckling", "factor", "critical_load_factor"
    given, other = (ask(calculation, posed((ELASTIC | CHAINS | LINKAGES)[name], values)) for values in (VALUES, OTHER))
    left = given["equation"].removesuffix(" = 0")
    assert math.prod(in_python(left, OTHER | {unknown: other[result] * share}) for share in (1 - 1e-7, 1 + 1e-7)) < 0
    assert (given["formula"] is None) == (name in NO_CLOSED_FORM)
    assert name in NO_CLOSED_FORM or in_python(given["formula"], OTHER) == near(other[result], 5e-5)


def test_a_system_that_its_symbols_only_scale_has_a_formula_though_it_is_solved_numerically():
    heavy = column([], (0, "fixed")) | {"segments": [{"length": "=l", "EI": "=EI", "axial_load": "=q"}]}
    answer = ask("column/eigenvalues", posed(heavy))
    assert (answer["formula"], answer["equation"]) == ("7.8373*EI/l**2", None)  # Greenhill's 7.837


def test_plain_numbers_stand_in_a_formula_with_their_units():
    problem = column(SPAN, (0, "fixed")) | {"segments": [{"length": "=l", "EI": 5}], "units": {"force": "kN"}}
    assert ask("column/eigenvalues", posed(problem))["formula"] == "5*pi**2*kN*m**2/(4*l**2)"


def test_no_formula_is_given_that_holds_for_the_given_values_alone():
    problem = column(SPAN, (0, "pinned"))
    problem["points"].append({"at": VALUES["l"], "support": "pinned"})
    answer = ask("column/eigenvalues", posed(problem))
    assert answer["formula"] is answer["equation"] is None


def test_without_symbols_the_answer_has_no_formula_and_sympy_is_not_loaded():
    script = (
        "import sys; from service.web.app import create_app; from service.web.settings import Settings;"
        "client = create_app(Settings(access_log=False)).test_client();"
        "column = {'segments': [{'length': 1, 'EI': 1}], 'points': [{'at': 0, 'support': 'fixed'}]};"
        "print('formula' in client.post('/v1/column/eigenvalues', json=column).json, 'sympy' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, text=True).split() == ["False", "False"]


@pytest.mark.parametrize("length", ["l*((1.0000001^60)^60)^60", "l*(((a/b)^9)^9)^2", "l*2^(a/b)", "max(l; a)"])
def test_a_formula_that_algebra_cannot_take_still_has_its_answer(length):
    answer = ask("column/eigenvalues", posed(column([(length, "EI")], (0, "fixed"))) | {"explain": True})
    assert answer["modes"][0]["alpha_l"] == near(math.pi / 2) and answer["equation"] is None


def cantilever(length, **symbols):
    request = {"symbols": {"l": "3 m"} | symbols, "segments": [{"length": length, "EI": 900}], "explain": True}
    return request | {"points": [{"at": 0, "support": "fixed"}]}


@pytest.mark.parametrize(
    "factor",
    [
        "tan(90°)",
        "tan(pi/2)",
        "tan(270°)",
        "cot(180°)",
        "1/cos(90°)",
        "sec(90°)",
        "csc(pi)",
        "tan(a)",
        "1/sin(2*a)",
        "sin(180°)",
        "cos(90°)",
        "tan(pi)",
        "cos(a)",
        "(0.1+0.2-0.3)",
        "(1-2*sin(30°))",
        "(tan(45°)-1)^2",
    ],
)
def test_a_length_that_is_exactly_zero_or_infinite_is_refused(factor):
    problem = refusal("column/eigenvalues", cantilever(f"=l*{factor}", a="90°"))
    assert (problem["code"], pointers(problem)) == ("invalid_input", ["/segments/0/length"])


@pytest.mark.parametrize(
    ("length", "symbols"),
    [
        ("=l*sin(atan(tan(90°)))^2", {}),
        ("=l*(1+1/tan(90°))", {}),
        ("=l*e", {"a": 1, "b": "=a^64", "c": "=b^64", "d": "=c^64", "e": "=d^64"}),
        ("=l*f", {"a": 1, "b": "=a^64", "c": "=b^64", "d": "=c^64", "e": "=d^-64", "f": "=e+a-1"}),
    ],
)
def test_a_formula_that_has_a_value_only_here_is_still_answered(length, symbols):
    answer = ask("column/eigenvalues", cantilever(length, **symbols))
    assert answer["critical_load"] == near(math.pi**2 * 900 / 36)


PINNED = {"at": 0, "support": "pinned", "rotational_spring": "=k"}
WITH_A_ZERO = {
    "rigid": {"segments": [{"length": "=l", "rigid": True}], "points": [PINNED, {"at": "=l", "spring": "=z/l"}]},
    "spring": {"points": [{"at": 0, "support": "fixed"}, {"at": "=l", "spring": "=z/l"}]},
    "base": {"points": [PINNED | {"rotational_spring": "=z*l"}, {"at": "=l", "support": "pinned"}]},
    "bedding": {"segments": [{"length": "=l", "EI": "=k*l", "foundation": "=z/l^2"}]},
    "load": {"loads": [{"at": "=l", "force": "=k/l"}, {"at": "=l/2", "force": "=z"}]},
    "constant": {"loads": [{"at": "=l/2", "force": "=k/l"}, {"at": "=l", "force": "=z", "constant": True}]},
    "length": {"segments": [{"length": "=l+z*l^2/k", "EI": "=k*l"}]},
}


@pytest.mark.parametrize("name", WITH_A_ZERO)
def test_a_symbol_that_is_zero_does_not_drop_out(name):
    def answer(z):
        request = {"symbols": {"l": "3 m", "k": "500 Nm", "z": f"{z} N"}, "explain": True}
        request |= {"segments": [{"length": "=l", "EI": "=k*l"}], "points": [{"at": 0, "support": "fixed"}]}
        return ask("column/eigenvalues", request | WITH_A_ZERO[name])

    given, load, values = answer(0), answer(20)["critical_load"], {"l": 3, "k": 500, "z": 20}
    assert given["formula"] or name != "rigid"
    assert given["equation"] or name not in ("spring", "base")
    assert given["formula"] is None or in_python(given["formula"], values) == near(load)
    if left := (given["equation"] or "").removesuffix(" = 0"):
        assert math.prod(in_python(left, values | {"F": load * share}) for share in (1 - 1e-7, 1 + 1e-7)) < 0
