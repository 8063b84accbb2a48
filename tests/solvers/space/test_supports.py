"""Supports above or below the shear centre, and restraints all along a beam."""

import pytest

from tests.support.beams import IPE, beam, buckling, critical, lowest
from tests.support.calling import near, refusal
from tests.support.design import checks, listed
from tests.support.vlasov import Shooting

EIz, EIy, GJ, EIw = 210e9 * IPE["Iz"], 210e9 * IPE["Iy"], 81e9 * IPE["J"], 210e9 * IPE["Iw"]
HOOK = {"at": 3, "restrain": ["vertical", "lateral", "slope", "lateral_slope"], "height": 0.3}


def lifted(hook=0.3, slings=-0.15, **more):
    loads = [{"at": at, "force": 1e4, "height": slings} for at in (0, 6)]
    return beam(ends="free-free", points=[HOOK | {"height": hook}], loads=loads) | more


def changes_sign(request, factor):
    """The other method needs a trace of a spring against twist for its first-order forces."""
    steadied = request["points"] + [{"at": 3, "springs": {"twist": 1e-15 * GJ}}]
    shooting = Shooting(request | {"points": steadied}, float, steps=24)
    return shooting.determinant(factor * (1 - 1e-7)) * shooting.determinant(factor * (1 + 1e-7)) < 0


@pytest.mark.parametrize(("hook", "slings"), [(0.3, -0.15), (0.3, 0.15), (0, -0.15), (1e-4, 0), (3, 0)])
def test_a_lifting_beam_buckles_where_its_differential_equations_say(hook, slings):
    request = lifted(hook, slings)
    assert all(changes_sign(request, factor) for factor in lowest(request, 2))


def test_constant_loads_may_keep_a_beam_upright():
    request = lifted()
    request["loads"] = [*request["loads"], {"line_load": 800, "constant": True}]
    assert changes_sign(request, critical(request)) and critical(request) < critical(lifted())


def test_a_beam_that_is_stiff_in_twist_rolls_as_mast_found():
    """R. F. Mast, PCI Journal 34 (1989): it rolls when the sideways sag under its loads equals the hook's height."""
    request = lifted(slings=0, section=IPE | {"J": 1e3 * IPE["Iy"]})
    assert critical(request) == near(0.3 / (1e4 * 3**3 / (3 * EIz)), 1e-4)


@pytest.mark.parametrize(
    "change",
    [
        {"hook": 0.1, "slings": 0.15},
        {"hook": 0, "slings": 0},
        {"loads": [{"axial_force": 1e3}]},
        {"loads": [{"line_load": 1e3}, {"line_load": 100, "axis": "z"}]},
    ],
)
def test_a_beam_that_would_turn_over_or_tilt_is_a_mechanism(change):
    assert refusal("beam/buckling", lifted(**change))["code"] == "mechanism"


@pytest.mark.parametrize(
    ("ends", "support"),
    [
        ("pinned-free", {"at": 4, "restrain": ["vertical", "lateral"], "height": "bottom"}),
        ("fixed-free", {"at": 4, "springs": {"vertical": 5e3}, "height": "top"}),
        ("free-free", HOOK),
    ],
)
def test_a_check_takes_the_heights_of_the_reactions(ends, support):
    loads = [{"at": at, "force": 10, "height": "bottom"} for at in (0, 6)]
    request = {"units": {"force": "kN"}, "length": 6, "section": listed("IPE 300"), "material": {"preset": "S355"}}
    elastic = buckling(request | {"ends": ends, "points": [support], "loads": loads})
    found = checks("IPE 300", 6, *loads, ends=ends, points=[support])["lateral_torsional"]
    assert found["critical_moment"] == near(elastic["critical_moment"], 1e-8)
