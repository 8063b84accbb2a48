"""The American, British and rectangular sections: their names, and their properties against other figures."""

import math

import pytest

from schemas.sections import catalogue
from schemas.sections.section import Section
from service.calculations.core.errors import Problem
from service.calculations.sections.model import section_of
from service.solvers.sections import shapes
from tests.support.calling import ask, near, pointers, refusal, warnings

COLUMN = {"length": "3 m", "k": 1, "material": {"preset": "S355"}}


def request_for(name, length="cm", **more):
    return COLUMN | {"units": {"length": length}, "section": {"shape": "catalogue", "name": name, **more}}


# A, Iy and Iz: in inches from AISC's v15.0 database, and in centimetres from the UK tables. Both print three digits.
@pytest.mark.parametrize(
    ("name", "length", "printed"),
    [
        ("W30X261", "in", (77.0, 13100, 959)),
        ("W14X26", "in", (7.69, 245, 8.91)),
        ("HP12X74", "in", (21.8, 569, 186)),
        ("HSS12X6X1/2", "in", (15.3, 271, 91.1)),
        ("HSS9.625X0.188", "in", (5.17, 57.7, 57.7)),
        ("Pipe3-1/2STD", "in", (2.5, 4.52, 4.52)),
        ("Pipe8XXS", "in", (20.0, 154, 154)),
        ("UB838x292x194", "cm", (247, 279000, 9070)),
        ("UB406x140x39", "cm", (49.7, 12500, 410)),
        ("UC356x406x509", "cm", (649, 204000, 75400)),
        ("UC203x203x113", "cm", (145, 13300, 4290)),
        ("RHS120x60x5.0", "cm", (16.7, 299, 98.8)),
        ("RHS350x150x14.2", "cm", (132, 19200, 4890)),
        ("CFRHS100x50x4.0", "cm", (10.9, 134, 44.9)),
        ("CFRHS200x150x10.0", "cm", (62.6, 3350, 2140)),
        ("CFSHS250x250x6.0", "cm", (57.6, 5670, 5670)),
        ("CFCHS168.3x4.0", "cm", (20.6, 697, 697)),
    ],
)
def test_properties_are_those_of_a_second_source_to_its_three_digits(name, length, printed):
    section = ask("column/check", request_for(name, length))["section"]
    assert (section["area"], section["Iy"], section["Iz"]) == near(printed, 0.005)


@pytest.mark.parametrize(
    ("family", "tolerance"),
    [("W", 0.015), ("HP", 0.03), ("HSS", 0.01), ("HSS-round", 0.01), ("Pipe", 0.035), ("WT", 0.03)],
)
def test_every_tabulated_property_suits_its_dimensions(family, tolerance):
    """AISC rounds dimensions to three digits, and works some pipes from other walls than it lists."""
    for entry in catalogue.family(family):
        listed = section_of(Section.listed(entry))
        worked = shapes.SHAPES[listed.shape](**listed.dimensions)
        assert (listed.area, listed.Iy, listed.Iz) == near((worked.area, worked.Iy, worked.Iz), tolerance), entry.name


@pytest.mark.parametrize("family", ["UB", "UC"])
def test_every_british_section_weighs_what_its_name_says(family):
    for entry in catalogue.family(family):
        mass = 7850 * section_of(Section.listed(entry)).area
        assert mass == near(entry.designation.numbers[-1], 0.012, 0.55), entry.name  # the name has a whole number


def test_every_section_is_found_by_its_own_name():
    assert all(catalogue.find(entry.name) is entry for entry in catalogue.entries().values())
    assert all(catalogue.family(family) for family in catalogue.FAMILIES)


@pytest.mark.parametrize(
    ("name", "spellings"),
    [
        ("W14x90", ["W14X90", "w 14 x 90", "W14×90"]),
        ("W6x8.5", ["W6X8,5"]),
        ("UC 356x368x129", ["UKC 356x368x129", "356 x 368 UC 129", "356x368x129UC"]),
        ("UB 457x191x67", ["UKB457X191X67"]),
        ("HSS12x8x3/16", ["HSS 12x8x3/16", "HSS12X8X.1875", "HSS12x8x0.188", 'HSS 12"x8"x3/16"']),
        ("HSS5-1/2x5-1/2x1/4", ["HSS 5 1/2 x 5.5 x .25", "HSS5½x5½x¼"]),
        ("HSS6.000x0.312", ["HSS6x5/16", "HSS 6 x .313"]),
        ("Pipe8XS", ["Pipe 8 x-Strong", "PIPE8XS", '8" extra strong pipe']),
        ("Pipe8XXS", ["Pipe 8 xx-Strong"]),
        ("Pipe3-1/2STD", ["pipe 3.5 std.", "Pipe 3 1/2 Standard"]),
        ("RHS 200x100x8", ["200x100x8 RHS", "HFRHS 200x100x8,0"]),
        ("SHS 100x100x5", ["RHS 100x100x5", "SHS 100/5"]),
        ("CFSHS 100x100x3", ["SHSCF100x3", "CF SHS 100x100x3"]),
        ("UPN 200", ["U 200", "UNP200", "upn-200"]),
        ("L 100x100x10", ["L100x10", "L 100/100/10", "100x100x10 EA"]),
        ("L6x3-1/2x5/16", ["L6X3-1/2X5/16", "L 6 x 3.5 x .313", "L6x3½x5/16"]),
        ("L4x4x1/2", ["L4x1/2"]),
        ("WT10.5x28.5", ["WT 10,5 x 28,5"]),
    ],
)
def test_names_as_people_type_them(name, spellings):
    assert {ask("column/check", request_for(each))["section"]["name"] for each in spellings} == {name}


@pytest.mark.parametrize(
    ("typed", "offered", "family"),
    [
        ("W14x91", "W14x90", "W"),
        ("HSS12x8x7/32", "HSS12x8x1/4", "HSS"),
        ("HSS6.6x0.28", "HSS6.625x0.280", "HSS"),
        ("Pipe 8", "Pipe8STD", "Pipe"),
        ("UB 457x67", "UB 457x191x67", "UB"),
        ("RHS 100x200x8", "RHS 200x100x8", "RHS"),
        ("SHS 100x100x3", "CFSHS 100x100x3", ("SHS", "CFSHS")),
    ],
)
def test_an_unknown_name_gets_near_ones_of_its_own_family(typed, offered, family):
    names = refusal("column/check", request_for(typed))["detail"].removesuffix(".").split("nearest are ")[1].split(", ")
    assert offered in names and all(name.startswith(family) for name in names)


def test_an_unknown_family_gets_the_list_of_families():
    assert "The families are IPE" in refusal("column/check", request_for("XY 300"))["detail"]


def test_a_section_is_made_as_its_family_is():
    cold = ask("column/check", request_for("SHS 100x100x3", manufacture="cold-formed") | {"method": "en1993"})
    assert (cold["section"]["name"], cold["curve"], warnings(cold)) == ("CFSHS 100x100x3", "c", set())
    assert pointers(refusal("column/check", request_for("HSS6x6x1/4", manufacture="hot-finished"))) == [
        "/section/manufacture"
    ]
    design_wall = ask("column/check", request_for("HSS6x6x1/4", "in") | {"method": "aisc360"})
    assert design_wall["section"]["thickness"] == near(0.233) and "B4.2" not in str(design_wall["not_checked"])


def test_the_lightest_w_of_aisc_example_e_1a_carries_its_load():
    """Design Examples v16.0 take a W14x132 for 840 kips on 30 ft. No lighter W14 will do."""
    request = {"units": {"force": "kip", "length": "ft"}, "length": 30, "k": 1, "load": 840, "method": "aisc360"}
    request |= {"material": {"preset": "A992"}}
    assert ask("column/size", request | {"section": {"shape": "catalogue", "family": "W"}})["chosen"] == "W14x132"


def checked(preset, method="en1993", name="HEB 300"):
    return ask(
        "column/check",
        request_for(name) | {"units": {"length": "mm"}, "material": {"preset": preset}, "method": method},
    )


@pytest.mark.parametrize(
    ("ordered", "strength"),
    [
        ("S235JR", 235),
        ("s355 j2+N", 355),
        ("S420ML", 420),
        ("S460", 460),
        *(
            (name, ksi * 6.894757293168)
            for name, ksi in (("ASTM A572 Gr. 50", 50), ("A500 Grade B", 46), ("A53 GrB", 35))
        ),
    ],
)
def test_a_steel_as_it_is_ordered(ordered, strength):
    answer = checked(ordered)
    assert (answer["yield_strength"], warnings(answer)) == (near(strength), set())


def test_s460_has_its_own_curves_and_is_weaker_where_it_is_thick():
    assert checked("S460M")["curve"] == "a" and checked("S420M")["curve"] == "c"
    assert checked("S460M", name="UC 356x406x393")["yield_strength"] == near(430)


def test_a_standard_with_no_grade_takes_the_usual_one_and_says_so():
    assert checked("A500")["resistance"] == checked("A500-C")["resistance"]
    assert warnings(checked("A500")) == warnings(checked("A572")) == {"grade_assumed"}


def test_aluminium_is_for_the_classical_methods_alone():
    answer = checked("EN AW-6082 T6", None, "IPE 300")
    assert answer["critical_stress"] == near(math.pi**2 * 70000 / answer["slenderness"] ** 2)
    assert answer["limit_slenderness"] == near(math.pi * math.sqrt(2 * 70000 / 250))
    with pytest.raises(Problem, match="steel"):
        checked("6061-T6")
