"""The figures of AISC's Design Examples, version 16.0, as a transcription gives them: to three digits."""

from dataclasses import replace

import pytest

from service.solvers.design.demand import of_own_loads
from service.solvers.design.member import Member
from service.solvers.design.verdicts import judge
from service.solvers.space.beam import Profile
from tests.support.calling import ask, near, solved
from tests.support.design import FORK, KIP_IN, frame, girder, member

STEEL = {"E": 29000, "G": 11200, "yield_strength": 50}
PRINTED, INCH, KIP = 0.006, 0.0254, 4448.2216152605
THRUST, BENT = {"axial_force": 10}, {"end_moments": [100, 100]}


def request(section, feet, *loads, grade=STEEL, **more):
    return member(section, 12 * feet, *loads, grade=grade, units=KIP_IN, method="aisc360", **more)


def checks(*arguments, **more):
    return ask("beam/check", request(*arguments, **more))["checks"]


def with_plain_j(inches, *arguments, **more):
    """The examples sum b·t³/3, and ours allows for the plates' edges too. These are checks in SI units, with theirs."""
    verdict = solved("beam/check", request(*arguments, **more)).outcome.run.verdict
    own = verdict.demand.member
    profile = Profile.of(replace(own.section, stated={"J": inches * INCH**4}))
    return judge(of_own_loads(Member(replace(own.beam, segments=[(own.length, profile)]))), verdict.code).checks


def stress(check, area):
    return check["critical_load"] / area


def test_e2_a_built_up_column_with_a_slender_web():
    plates = girder(17, 8, 0.25, 1)
    weak = checks(plates, 15, THRUST)["buckling_z"]
    assert [stress(weak, 19.75), weak["effective_area"], weak["resistance"]] == near([38.3, 19.2, 500], PRINTED)
    assert weak["resistance"] / 0.9 / weak["effective_area"] == near(28.9, PRINTED)
    # A brace that leaves twist free brings in E4.
    twisting = with_plain_j(5.41, plates, 15, THRUST, points=[{"at": 90, "restrain": ["lateral"]}])[
        "torsional_buckling"
    ]
    assert twisting.critical_load / KIP / 19.75 == near(91.9, PRINTED)


def test_e8_a_tee():
    found = checks("WT7x15", 20, THRUST)
    stresses = [stress(found[name], 4.42) for name in ("buckling_y", "buckling_z", "torsional_buckling")]
    assert [*stresses, found["torsional_buckling"]["resistance"]] == near([21.3, 11.0, 10.5, 36.6], PRINTED)


def test_e12_a_built_up_column_with_unequal_flanges():
    """The example rounds r from 1.7065 to 1.71, as a length that much shorter does."""
    found = with_plain_j(2.01, girder(12, 8, 0.375, 0.75, bottom_width=5), 14 * 1.7065 / 1.71, THRUST)
    stresses = [found[name].critical_load / KIP / 13.6875 for name in ("buckling_z", "torsional_buckling")]
    assert [*stresses, found["torsional_buckling"].resistance / KIP] == near([29.7, 26.4, 280], PRINTED)


@pytest.mark.parametrize(
    ("feet", "area", "strength"), [(18, 5.35, 177), (24, 5.77, 151), (40 * 143 / 143.4, 6.76, 74.8)]
)
def test_e10_a_tube_with_slender_walls(feet, area, strength):
    """At 40 ft the example rounds the slenderness from 143.4 to 143."""
    weak = checks("HSS12x8x3/16", feet, THRUST)["buckling_z"]
    assert [weak["effective_area"], weak["resistance"]] == near([area, strength], PRINTED)


def test_f1_2b_a_beam_braced_at_its_third_points():
    braces = [{"at": at, "restrain": FORK} for at in (140, 280)]
    found = checks("W18x50", 35, {"line_load": 1.74 / 12}, points=braces)["lateral_torsional"]
    assert [found[name] for name in ("Cb", "Lp", "Lr")] == near([1.01, 12 * 5.83, 12 * 16.9], PRINTED)
    assert found["resistance"] / found["Cb"] == near(12 * 304 / 1.01, PRINTED)  # it goes on with Cb rounded down


def test_f3b_a_noncompact_flange():
    answer = ask("beam/check", request("W21x48", 4, BENT))
    assert answer["checks"]["bending_y"]["resistance"] == near(12 * 398, PRINTED)
    assert (answer["compactness"], answer["checks"]["bending_y"]["clause"]) == ("noncompact", "F3-1")


def test_a_plate_girder_with_a_noncompact_web():
    """Its segment has Cb = 1.25, as a moment that falls to half has."""
    J = (2 * 14 * 2**3 + 62 * 0.5**3) / 3
    found = with_plain_j(J, girder(66, 14, 0.5, 2), 12.5, {"end_moments": [1000, 2000]})["lateral_torsional"]
    curve = found.flexure.lateral
    assert [each / INCH for each in (curve.radius, curve.Lp, curve.Lr)] == near([3.71, 98.3, 369], PRINTED)
    assert [found.unbraced.cb, found.resistance / KIP / INCH] == near([1.25, 12 * 7880], PRINTED)
    assert curve.plateau / curve.modulus / (curve.stress_at_Lr / 0.7) == near(1.03, PRINTED)


def test_f5_bending_about_the_minor_axis():
    assert checks("W12x58", 15, BENT | {"axis": "z"})["bending_z"]["resistance"] == near(12 * 122, PRINTED)


def test_f7b_a_tube_with_a_noncompact_flange():
    found = checks("HSS10x6x3/16", 21, {"line_load": 0.05})
    assert found["bending_y"]["resistance"] == near(12 * 59.7, PRINTED)
    assert [found["lateral_torsional"][name] for name in ("Cb", "Lp", "Lr")] == near([1.14, 210, 5580], PRINTED)


def test_f9b_a_pipe():
    pipe = {"shape": "tube", "diameter": 8.625, "thickness": 0.465}
    found = checks(pipe, 16, BENT, grade=STEEL | {"yield_strength": 35})
    assert found["bending_y"]["resistance"] == near(12 * 81.4, PRINTED)


def test_h1b_compression_and_biaxial_bending():
    loads = {"axial_force": 400}, {"end_moments": [3000, 3000]}, {"end_moments": [960, 960], "axis": "z"}
    found = checks("W14x99", 14, *loads, amplify=False)
    strengths = [found[name]["resistance"] for name in ("buckling_z", "lateral_torsional", "bending_z")]
    assert [*strengths, found["interaction"]["utilization"]] == near([1130, 12 * 642, 12 * 311, 0.929], PRINTED)
    assert found["interaction"]["clause"] == "H1-1a"


def test_h4_amplified_moments():
    loads = {"axial_force": 30}, {"line_load": 8 * 1080 / 168**2}, {"line_load": 8 * 144 / 168**2, "axis": "z"}
    found = checks("W10x33", 14, *loads)
    strengths = [found[name]["resistance"] for name in ("buckling_z", "lateral_torsional", "bending_z")]
    assert [*strengths, found["interaction"]["utilization"]] == near([253, 12 * 137, 12 * 52.5, 0.979], PRINTED)
    assert [found[name]["B1"] for name in ("bending_y", "bending_z")] == near([1.02, 1.09], PRINTED)
    assert found["interaction"]["clause"] == "H1-1b"


def test_c1a_a_moment_frame_by_direct_analysis():
    """The notional load gives the eaves 109 and 127 kip·ft. It acts to either side, so each column gets the larger."""
    nodes = {
        "A": (0, 0, "x", "y"),
        "B": (0, 20),
        "C": (30, 20),
        "D": (30, 0, "x", "y"),
        "E": (40, 20),
        "F": (40, 0, "x", "y"),
    }
    leaning = "W14x90", {"hinges": ["start", "end"]}
    members = {"AB": "W12x65", "DC": "W12x65", "BC": "W18x40", "CE": leaning, "FE": leaning}
    loads = {"node_loads": [{"node": node, "fy": -load} for node, load in zip("BCE", (36, 36, 144), strict=True)]}
    loads |= {"member_loads": [{"member": "BC", "qy": -2.4}], "units": {"force": "kip", "length": "ft"}}
    answer = ask("frame/design", frame(nodes, members, "A992", method="aisc360", **loads))
    assert [answer["members"][name]["checks"]["bending_y"]["moment"] for name in ("AB", "DC")] == near(
        [127, 127], PRINTED
    )
