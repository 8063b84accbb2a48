"""Supports above or below the shear centre, and restraints all along a beam."""

import math

import pytest

from tests.support.beams import IPE, beam, buckling, critical, lowest, random_beam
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


@pytest.mark.parametrize("Iw", [IPE["Iw"], 0])
@pytest.mark.parametrize("height", [0.15, -0.4])
def test_a_rigid_restraint_imposes_the_axis_of_twist(height, Iw):
    """Timoshenko and Gere, Elastic Stability, 5.7; for the moment, Trahair, Flexural-Torsional Buckling, 8."""
    request = beam(IPE | {"Iw": Iw}, bedding=[{"restrain": ["lateral"], "height": height}])
    stiffness = GJ + math.pi**2 * (210e9 * Iw + EIz * height**2) / 36
    polar = (IPE["Iy"] + IPE["Iz"]) / IPE["area"] + height**2
    assert critical(request | {"loads": [{"axial_force": 1}]}) == near(stiffness / polar)
    assert critical(request | {"loads": [{"end_moments": [-height, -height]}]}) == near(stiffness / (2 * height**2))
    assert critical(request | {"loads": [{"end_moments": [height, height]}]}) is None


@pytest.mark.parametrize(
    "bedding",
    [
        [{"restrain": ["lateral", "twist"]}],
        [{"restrain": ["lateral"], "height": 0.1}, {"restrain": ["lateral"], "height": -0.1}],
    ],
)
def test_a_beam_that_is_restrained_in_full_buckles_only_in_its_plane(bedding):
    assert critical(beam(bedding=bedding, loads=[{"line_load": 1, "height": 0.15}])) is None
    assert critical(beam(bedding=bedding, loads=[{"axial_force": 1}])) == near(math.pi**2 * EIy / 36)


def test_a_beam_that_cannot_twist_still_buckles_sideways():
    loads = [{"axial_force": 1}, {"line_load": 1, "height": 0.15}]
    assert critical(beam(bedding=[{"restrain": ["twist"]}], loads=loads)) == near(math.pi**2 * EIz / 36)


@pytest.mark.parametrize("seed", range(200, 212))
def test_a_rigid_restraint_is_the_limit_of_stiff_bedding(seed):
    """Of a uniform beam. A skew one has no such limit: its torque grows without bound where the panel ends."""
    request = random_beam(seed)
    request["segments"] = [{"length": 6, "section": request["segments"][0]["section"] | {"Iyz": 0}}]
    request["loads"].append({"axial_force": 3e4})
    request["ends"], height = "pinned-pinned", 0.1 * (seed % 5 - 2)
    rigid, stiff = (
        critical(request | {"bedding": [each | {"height": height}]})
        for each in ({"restrain": ["lateral"]}, {"shear_panel": 1e19})
    )
    assert rigid == near(stiff, 1e-5)


@pytest.mark.parametrize("method", ["en1993", "aisc360"])
def test_a_check_leaves_out_the_modes_that_a_rigid_restraint_prevents(method):
    def buckling_checks(**bedding):
        found = checks("IPE 300", 9, {"axial_force": 100}, {"line_load": 5}, bedding=[bedding], method=method)
        return found.keys() & {"buckling_y", "buckling_z", "torsional_buckling", "lateral_torsional"}

    by_length = {"lateral_torsional"} if method == "aisc360" else set()  # with Lb = 0
    assert buckling_checks(restrain=["lateral", "twist"]) == {"buckling_y"} | by_length
    assert buckling_checks(restrain=["twist"]) == {"buckling_y", "buckling_z"} | by_length
    assert buckling_checks(restrain=["lateral"], height="top") == {"buckling_y", "torsional_buckling"} | by_length
    assert "lateral_torsional" in buckling_checks(restrain=["lateral"], height="bottom")
