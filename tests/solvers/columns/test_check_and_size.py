"""Sections, the classical strength curves, and sizing."""

import math
import random

import numpy as np
import pytest

from service.reports.sections.pictures import outlines
from service.solvers.sections import shapes as sections
from tests.support.calling import ask, near, pointers, refusal, warnings
from tests.support.models import ROD, ROD_LOAD

MM = {"units": {"force": "N", "length": "mm"}}
PI2 = math.pi**2


def polygon(points):
    """Area, Iy and Iz of closed outlines, by Green's theorem."""
    totals = np.zeros(3)
    for line in points:
        a, b = line[:-1], line[1:]
        cross = a.real * b.imag - b.real * a.imag
        totals += [
            cross.sum() / 2,
            *((cross * (p**2 + p * q + q**2)).sum() / 12 for p, q in ((a.imag, b.imag), (a.real, b.real))),
        ]
    return totals.tolist()


@pytest.mark.parametrize(
    "section",
    [
        sections.circle(3),
        sections.square(2),
        sections.rectangle(2, 5),
        sections.tube(3, 0.2),
        sections.box(4, 7, 0.3),
        sections.box(4, 7, 0.3, 0.9, 0.6),
        sections.i_section(9, 5, 0.4, 0.7),
        sections.i_section(9, 5, 0.4, 0.7, 1.2),
        sections.i_section(9, 5, 0.4, 0.7, 1.2, bottom_width=3),
        sections.channel(9, 5, 0.4, 0.7, 0.8, toe_radius=0.3, slope=0.08, measured_at=2.5),
        sections.tee(9, 5, 0.4, 0.7, 1.2),
        sections.angle(9, 5, 0.7, 1.2, 0.6),
    ],
)
def test_properties_agree_with_the_drawn_outline(section, monkeypatch):
    monkeypatch.setattr("service.solvers.sections.outline._DRAWN", np.linspace(0, 1, 20_000))
    assert [section.area, section.Iy, section.Iz] == near(polygon(outlines(section)), 1e-8)


@pytest.mark.parametrize(
    ("ends", "supports"),
    [
        ("euler-1", ("fixed", None)),
        ("Pinned-Fixed", ("fixed", "pinned")),
        ("euler-4", ("fixed", "fixed")),
        ("guided-fixed", ("fixed", "guided")),
        ("pinned-guided", ("pinned", "guided")),
    ],
)
def test_end_conditions_agree_with_the_elastic_core(ends, supports):
    segment = {name: ROD[name] for name in ("length", "section", "material")}
    points = [{"at": at, "support": support} for at, support in zip((0, 2), supports, strict=True)]
    core = ask("column/eigenvalues", {"segments": [segment], "points": points})
    assert ask("column/check", ROD | {"ends": ends})["critical_load"] == near(core["critical_load"])


def at_slenderness(slenderness, material, **more):
    request = MM | {"length": 10 * slenderness, "k": 1, "section": {"shape": "circle", "diameter": 40}}
    return ask("column/check", request | {"material": material} | more)


@pytest.mark.parametrize(
    ("preset", "slenderness", "stress", "regime"),
    [
        ("St 37", 80, 310 - 1.14 * 80, "inelastic"),
        ("s235", 30, 235, "yield"),
        ("S235", 104.9, PI2 * 210000 / 104.9**2, "elastic"),
        ("St60", 50, 304, "inelastic"),
        ("cast-iron", 40, 776 - 480 + 84.8, "inelastic"),
        ("softwood", 60, 29.3 - 0.194 * 60, "inelastic"),
        ("softwood", 100, PI2, "elastic"),
        ("S355", math.pi * math.sqrt(210000 / 355), 0.75 * 355, "inelastic"),
        ("A992", 200, PI2 * 29000 * 6.894757293168 / 200**2, "elastic"),
    ],
)
def test_presets(preset, slenderness, stress, regime):
    answer = at_slenderness(slenderness, {"preset": preset})
    assert (answer["critical_stress"], answer["regime"]) == (near(stress), regime)


def test_fields_override_a_preset():
    assert at_slenderness(30, {"preset": "S235", "yield_strength": 200})["critical_stress"] == 200
    amended = at_slenderness(90, {"preset": "S235", "tetmajer": {"limit_slenderness": 80}})
    assert amended["critical_stress"] == 235 and amended["limit_slenderness"] == 80


def test_euler_outside_its_range_is_warned_of():
    answer = at_slenderness(50, {"preset": "S235"}, method="euler")
    assert answer["critical_stress"] == near(PI2 * 84) and warnings(answer) == {"outside_elastic_range"}


def test_thin_walls_are_warned_of():
    box = {"shape": "box", "width": 200, "height": 200, "thickness": 1}
    assert warnings(at_slenderness(100, {"preset": "S355"}, section=box)) == {"local_buckling"}


@pytest.mark.parametrize(
    ("change", "pointer"),
    [
        ({"method": "johnson"}, "/material/yield_strength"),
        ({"method": "tetmajer"}, "/material/tetmajer"),
        ({"material": {"E": 2e11, "tetmajer": {"a": 3e8, "b": 9e6}}}, "/material/tetmajer"),
        ({"material": {"E": 2e11, "tetmajer": {"a": 3e8, "b": 9e6, "limit_slenderness": 100}}}, "/material/tetmajer"),
        ({"load": -5}, "/load"),
        ({"k": 1}, "/k"),
        ({"gamma_m1": 1.1}, "/gamma_m1"),
    ],
)
def test_what_the_theory_cannot_do_is_refused(change, pointer):
    assert pointers(refusal("column/check", ROD | change)) == [pointer]


# At its limit this line lies far below Euler's curve, so a thicker bar can be a weaker one.
JUMPING = {"E": 210000, "tetmajer": {"a": 200, "b": 1, "limit_slenderness": 100}}


def test_sizing_at_a_jump():
    load = PI2 * 210000 / 101**2 * math.pi * (4000 / 101) ** 2 / 4
    request = MM | {"length": 1000, "k": 1, "section": {"shape": "circle"}, "material": JUMPING, "load": load}
    assert ask("column/size", request)["required"] == near(4000 / 101)
    assert ask("column/size", request | {"step": 1})["chosen"] == 40  # λ = 100 exactly, where Euler still holds
    beyond = 10 + math.sqrt(100 + load / (50 * math.pi))  # the line's own root
    assert ask("column/size", request | {"step": 3})["chosen"] == 3 * math.ceil(beyond / 3)
    assert ask("column/size", request | {"sizes": [45, 60, 39.8, 30]})["chosen"] == 39.8


@pytest.mark.parametrize("seed", range(60))
def test_the_required_size_passes_and_no_smaller_one_does(seed):
    rng = random.Random(seed)
    section = rng.choice(
        [
            {"shape": "circle"},
            {"shape": "square"},
            {"shape": "rectangle", "aspect_ratio": 1.7},
            {"shape": "tube", "inner_ratio": 0.8},
            {"shape": "tube", "thickness": 4},
        ]
    )
    strength = rng.choice(
        [{"material": JUMPING}, {"material": {"preset": rng.choice(["S235", "S355", "cast-iron", "softwood"])}}]
        + [{"material": {"preset": "S355"}, "method": code} for code in ("en1993", "aisc360")]
    )
    request = MM | strength | {"length": rng.uniform(200, 3000), "k": 1, "axes": {"z": {"k": rng.choice([0.5, 1])}}}
    request |= {"load": 10 ** rng.uniform(4, 5.2)}
    answer = ask("column/size", request | {"section": section})

    def passes(size):
        sized = {name: value for name, value in section.items() if name != "aspect_ratio"} | {answer["dimension"]: size}
        sized |= {"height": 1.7 * size} if "aspect_ratio" in section else {}
        return size >= 2 * section.get("thickness", 0) and ask("column/check", request | {"section": sized})["passes"]

    assert passes(answer["required"]) and answer["check"]["passes"]
    assert not any(passes(share * answer["required"]) for share in [*np.linspace(0.5, 1, 25)[:-1].tolist(), 1 - 1e-9])


def test_no_size_on_offer_passes():
    problem = refusal("column/size", ROD | {"section": {"shape": "circle"}, "load": ROD_LOAD, "sizes": [0.01, 0.02]})
    assert (problem["code"], problem["utilization"]) == ("no_solution", near(16))


@pytest.mark.parametrize("route", ["column/check", "column/size"])
@pytest.mark.parametrize("safety", [0.5, 1])
def test_a_safety_below_one_is_warned_of(route, safety):
    section = {"section": {"shape": "circle"}} if route == "column/size" else {}
    answer = ask(route, ROD | section | {"load": 1e4, "required_safety": safety})
    assert ("safety_below_one" in warnings(answer)) == (safety < 1)


@pytest.mark.parametrize(
    ("preset", "modulus", "warned"), [("softwood", 210000, True), ("S355", 70000, True), ("S355", 200000, False)]
)
def test_a_modulus_of_another_material_than_the_preset_is_warned_of(preset, modulus, warned):
    assert ("preset_overridden" in warnings(at_slenderness(200, {"preset": preset, "E": modulus}))) == warned


@pytest.mark.parametrize("length", [0.05, 0.6, 2, 9])
def test_rankines_formula_adds_the_inverses_of_the_crushing_and_the_euler_load(length):
    request = ROD | {"length": length, "material": {"preset": "S235"}, "method": "rankine"}
    crushing, euler = 235e6 * math.pi * 0.02**2, math.pi**3 * 210e9 * 0.04**4 / 64 / length**2
    assert ask("column/check", request)["critical_load"] == near(1 / (1 / crushing + 1 / euler))


def test_rankines_formula_takes_a_tabulated_constant_but_never_gives_more_than_eulers():
    material = {"E": 200e9, "rankine": {"crushing_strength": "320 MPa", "constant": "1/7500"}}
    stocky, slender = (ask("column/check", ROD | {"length": length, "material": material}) for length in (1, 2))
    assert (stocky["method"], stocky["critical_stress"]) == ("rankine", near(320e6 / (1 + 100**2 / 7500)))
    assert (slender["regime"], slender["critical_stress"]) == ("elastic", near(math.pi**2 * 200e9 / 200**2))
    load = stocky["critical_load"]
    sized = ask("column/size", ROD | {"length": 1, "material": material, "section": {"shape": "circle"}, "load": load})
    assert sized["required"] == near(0.04)


def test_rankines_formula_needs_a_strength():
    assert pointers(refusal("column/check", ROD | {"method": "rankine"})) == ["/material/rankine"]
    without = ROD | {"material": {"preset": "cast-iron", "rankine": {"constant": "1/1600"}}}
    assert pointers(refusal("column/check", without)) == ["/material/rankine/crushing_strength"]


@pytest.mark.parametrize("method", ["euler", "tetmajer", "rankine", "en1993", "aisc360"])
def test_the_allowable_load_just_passes(method):
    request = ROD | {"material": {"preset": "S235"}, "method": method, "required_safety": 2.5}
    allowable = ask("column/check", request)["allowable_load"]
    at, above = (ask("column/check", request | {"load": allowable * share}) for share in (1, 1.000001))
    assert (at["utilization"], at["passes"], above["passes"]) == (near(1), True, False)


STOCKY = {"units": {"force": "N", "length": "mm"}, "method": "euler", "length": 100, "ends": "pinned-pinned"}
STOCKY |= {"material": {"preset": "S235"}, "load": 100_000, "required_safety": 2}


@pytest.mark.parametrize(("diameter", "passes"), [(32, False), (33, True)])
def test_under_euler_a_bar_needs_its_safety_against_squashing(diameter, passes):
    """It squashes under twice the load at 32.9 mm."""
    answer = ask("column/check", STOCKY | {"section": {"shape": "circle", "diameter": diameter}})
    assert answer["critical_load"] == near(math.pi**3 * 210_000 * diameter**4 / 64 / 100**2)
    assert answer["passes"] is passes and "squashes_first" in warnings(answer)


@pytest.mark.parametrize(
    ("offer", "chosen"), [({}, math.sqrt(800_000 / 235 / math.pi)), ({"step": 5}, 35), ({"sizes": [15, 32, 40]}, 40)]
)
def test_under_euler_the_chosen_size_does_not_squash(offer, chosen):
    answer = ask("column/size", STOCKY | {"section": {"shape": "circle"}} | offer)
    assert answer["required"] == near((200_000 * 100**2 * 64 / math.pi**3 / 210_000) ** 0.25)
    assert (answer["chosen"], answer["check"]["passes"]) == (near(chosen), True)
