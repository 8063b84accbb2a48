"""The design codes and the catalogue, against published tables and the codes' own arithmetic."""

import math

import pytest

from schemas.columns.member import CODE_OPTIONS, CodeOptions
from service.calculations.core.codes import code_of
from service.solvers.codes.known import CODES
from tests.support.calling import ask, near, pointers, refusal, warnings
from tests.support.models import PINNED, bar, node

BASE = {"units": {"force": "N", "length": "mm"}, "length": 3000, "k": 1, "material": {"preset": "S235"}}
KSI = {"units": {"force": "kip", "length": "in"}, "k": 1, "method": "aisc360", "material": {"preset": "A992"}}


def named(name, **more):
    return {"shape": "catalogue", "name": name, **more}


def i_shape(*sizes, **more):
    names = "height", "width", "web_thickness", "flange_thickness", "root_radius"
    return {"shape": "i", **dict(zip(names, sizes, strict=False)), **more}


def eurocode(section, **more):
    return ask("column/check", BASE | {"method": "en1993", "section": section} | more)


# A in cm², Iy and Iz in cm⁴, as the producers' tables and EN 10210-2 print them.
@pytest.mark.parametrize(
    ("name", "area", "Iy", "Iz"),
    [
        ("IPE 80", "7.64", "80.14", "8.49"),
        ("IPE 300", "53.81", "8356", "603.8"),
        ("IPE 600", "156.0", "9.208e4", "3387"),
        ("HEA 100", "21.2", "349", "134"),
        ("HEB 100", "26.0", "450", "167"),
        ("HEA 200", "53.83", "3692", "1336"),
        ("HEB 300", "149.1", "2.517e4", "8563"),
        ("HEM 300", "303.1", "5.920e4", "1.940e4"),
        ("HEA 550", "211.8", "1.119e5", "1.082e4"),
        ("HEB 1000", "400", "6.447e5", "1.628e4"),
        ("HEM 200", "131.3", "1.064e4", "3651"),
        ("HEM 1000", "444.2", "7.223e5", "1.846e4"),
        ("CHS 114.3x5", "17.2", "257", "257"),
        ("SHS 100x100x5", "18.7", "279", "279"),
        ("SHS 200x200x10", "74.9", "4471", "4471"),
    ],
)
def test_properties_round_to_the_published_ones(name, area, Iy, Iz):
    section = ask("column/check", BASE | {"units": {"length": "cm"}, "section": named(name)})["section"]
    for key, printed in (("area", area), ("Iy", Iy), ("Iz", Iz)):
        digits = len(printed.split("e")[0].replace(".", ""))
        assert float(f"{section[key]:.{digits}g}") == float(printed)


@pytest.mark.parametrize(
    ("spelling", "name"),
    [(each, "HEB 300") for each in ("HEB300", "HE 300 B", "he300b", "HE-B 300")]
    + [("SHS 100x5", "SHS 100x100x5"), ("chs 114,3 × 5,0", "CHS 114.3x5")],
)
def test_spellings(spelling, name):
    assert eurocode(named(spelling))["section"]["name"] == name


def test_an_unknown_name_gets_the_nearest():
    problem = refusal("column/check", BASE | {"section": named("HEB 310")})
    assert pointers(problem) == ["/section/name"] and "HEB 300" in problem["detail"] and "HEB 320" in problem["detail"]


@pytest.mark.parametrize(
    ("section", "strength", "curves"),
    [
        (named("IPE 300"), 235, "a b"),
        (named("IPE 300"), 460, "a0 a0"),
        (named("HEB 360"), 355, "b c"),  # h/b is exactly 1.2
        (named("HEM 400"), 355, "a b"),  # the flange is exactly 40 mm
        (named("HEB 300"), 460, "a a"),
        (i_shape(600, 300, 30, 50, 20), 355, "b c"),
        (i_shape(500, 450, 70, 110, 15), 355, "d d"),
        (i_shape(500, 450, 70, 110, 15), 460, "c c"),
        (i_shape(400, 200, 12, 20), 355, "b c"),
        (i_shape(400, 200, 12, 45), 460, "c d"),
        (i_shape(400, 200, 12, 20, manufacture="rolled"), 355, "a b"),
        (named("CHS 114.3x5"), 355, "a a"),
        (named("SHS 100x5"), 460, "a0 a0"),
        (named("SHS 100x5", manufacture="cold-formed"), 355, "c c"),
        ({"shape": "box", "width": 200, "height": 400, "thickness": 10, "manufacture": "welded"}, 355, "b c"),
        ({"shape": "rectangle", "width": 20, "height": 40}, 460, "c c"),
    ],
)
def test_table_6_2(section, strength, curves):
    axes = eurocode(section, material={"E": 210000, "yield_strength": strength})["axes"]
    assert f"{axes['y']['curve']} {axes['z']['curve']}" == curves


@pytest.mark.parametrize(
    ("name", "preset", "expected"),
    [
        ("HEB 300", "S355", 1),
        ("IPE 300", "S235", 2),
        ("IPE 400", "S235", 3),
        ("IPE 300", "S355", 4),
        ("HEA 300", "S355", 3),
    ],
)
def test_classes_in_compression(name, preset, expected):
    assert eurocode(named(name), material={"preset": preset})["section_class"] == expected


def test_class_4_loses_part_of_its_web():
    """IPE 600 in S235: c = 514, λp = 514/12/56.8 = 0.7541, ρ = 0.9392."""
    answer = eurocode(named("IPE 600"), length=500, gamma_m1=1.1)
    lost = answer["section"]["area"] - answer["effective_area"]
    assert lost == near((1 - 0.9392) * 514 * 12, 1e-3) and "EN 1993-1-5" in answer["clause"]
    assert answer["resistance"] == near(answer["effective_area"] * 235 / 1.1)


@pytest.mark.parametrize(("diameter", "strength"), [(40, 355), (41, 335), (80, 335), (120, 295)])
def test_a_presets_yield_strength_falls_with_thickness(diameter, strength):
    section = {"shape": "circle", "diameter": diameter}
    assert eurocode(section, material={"preset": "S355"})["yield_strength"] == strength
    assert eurocode(section, material={"preset": "S355", "yield_strength": 350})["yield_strength"] == 350


@pytest.mark.parametrize(
    ("change", "pointer"),
    [
        ({"section": {"shape": "tube", "diameter": 500, "thickness": 4}}, "/section"),
        ({"section": {"shape": "tube", "diameter": 900, "thickness": 2}, "method": "aisc360"}, "/section"),
        ({"section": {"shape": "custom", "area": 100, "I": 1e4}}, "/curves"),
        ({"section": {"shape": "circle", "diameter": 300}}, "/material/preset"),
        ({"material": {"E": 70000, "yield_strength": 200}}, "/material"),
        ({"material": {"preset": "E335"}}, "/material"),
        ({"material": {"E": 210000, "yield_strength": 690}}, "/material/yield_strength"),
    ],
)
def test_a_case_outside_the_clause_is_refused(change, pointer):
    request = BASE | {"method": "en1993", "section": named("HEB 300")} | change
    assert pointers(refusal("column/check", request)) == [pointer]


def box(side=100, wall=10, **more):
    return {"shape": "box", "width": side, "height": side, "thickness": wall} | more


@pytest.mark.parametrize(
    ("section", "method", "outer", "inner"),
    [
        (box(manufacture="cold-formed"), "euler", 25, 15),
        (box(wall="0.6 cm", manufacture="cold-formed"), "euler", 12, 6),
        (box(wall=12, manufacture="cold-formed"), "euler", 36, 24),
        (box(wall=20, manufacture="cold-formed"), "euler", 50, 30),
        (box(manufacture="hot-finished"), "euler", 15, 10),
        (box(manufacture="welded"), "en1993", 0, 0),
        (box(), "euler", 0, 0),
        (box(), "en1993", 25, 15),
        (box(), "aisc360", 20, 10),
        (box(manufacture="cold-formed"), "aisc360", 20, 10),
        (box(corner_radius=18, manufacture="hot-finished"), "euler", 18, 8),
        (box(corner_radius=4), "en1993", 4, 0),
        (box(corner_radius=0), "en1993", 0, 0),
    ],
)
def test_a_box_has_the_corners_of_its_manufacture(section, method, outer, inner):
    properties = ask("column/check", BASE | {"section": section, "method": method})["section"]
    wall = properties["thickness"]
    assert properties["area"] == near(4 * wall * (100 - wall) - (4 - math.pi) * (outer**2 - inner**2))


def test_a_cold_formed_box_is_the_catalogues_section_in_a_column_and_in_a_frame():
    bar_ = {"material": {"preset": "S355"}, "section": box(100, 5)}
    listed = eurocode(named("SHS 100x5") | {"manufacture": "cold-formed"}, material=bar_["material"], k=2, length=3000)
    assert eurocode(**bar_, k=2, length=3000)["resistance"] == near(listed["resistance"])
    frame = {"nodes": [node("A", 0, 0, [*PINNED, "rotation"]), node("B", 0, 3000)], "members": [bar("AB", **bar_)]}
    frame |= {"node_loads": [{"node": "B", "fy": -1}], "units": BASE["units"], "method": "en1993"}
    assert ask("frame/buckling", frame)["critical_load_factor"] == near(listed["euler_load"])


def test_corners_must_fit():
    assert pointers(refusal("column/check", BASE | {"section": box(corner_radius=51)})) == ["/section/corner_radius"]


def test_an_answer_says_what_it_assumed_and_left_out():
    answer = eurocode({"shape": "custom", "area": 100, "I": 1e4}, curves={"y": "b", "z": "c"})
    assert answer["standard"] == "EN 1993-1-1:2005" and answer["section_class"] is None
    assert all(any(word in item for item in answer["not_checked"]) for word in ("torsional", "bending", "local"))
    assert warnings(eurocode({"shape": "tube", "diameter": 100, "thickness": 5})) == {"manufacture_assumed"}


@pytest.mark.parametrize(("slenderness", "lrfd", "asd"), [(50, 37.5, 24.9), (100, 21.7, 14.4), (150, 10.0, 6.68)])
def test_the_available_stress_of_aisc_manual_table_4_14(slenderness, lrfd, asd):
    request = KSI | {"length": slenderness, "section": {"shape": "custom", "area": 1, "I": 1}}
    for design, printed in (("lrfd", lrfd), ("asd", asd)):
        assert float(f"{ask('column/check', request | {'design': design})['resistance']:.3g}") == printed


def test_e7_for_a_stub_of_round_tube_and_of_box():
    tube = ask("column/check", KSI | {"length": 0.01, "section": {"shape": "tube", "diameter": 20, "thickness": 0.2}})
    assert tube["effective_area"] / tube["section"]["area"] == near(0.038 * 580 / 100 + 2 / 3)
    section = {"shape": "box", "width": 12.4, "height": 12.4, "thickness": 0.2, "corner_radius": 0}
    root = 1.38 * 1.40 * math.sqrt(580) / 60
    lost = 4 * 12 * 0.2 * (1 - (1 - 0.20 * root) * root)
    box = ask("column/check", KSI | {"length": 0.01, "section": section})
    assert box["section"]["area"] - box["effective_area"] == near(lost, 1e-6)


@pytest.mark.parametrize("family", ["IPE", "HEA", "CHS", "SHS"])
def test_sizing_by_family_gives_the_lightest_that_passes(family, client):
    request = BASE | {"method": "en1993", "load": 9e5}
    chosen = ask("column/size", request | {"section": {"shape": "catalogue", "family": family}})["chosen"]
    listed = sorted(
        client.get(f"/v1/sections?family={family}").json["sections"], key=lambda section: section["kg_per_m"]
    )
    assert chosen == next(s["name"] for s in listed if eurocode(named(s["name"]), load=9e5)["passes"])


def test_a_family_that_is_too_weak():
    problem = refusal(
        "column/size", BASE | {"method": "en1993", "load": 1e7, "section": {"shape": "catalogue", "family": "IPE"}}
    )
    assert (problem["code"], problem["utilization"]) == (
        "no_solution",
        near(eurocode(named("IPE 600"), load=1e7)["utilization"]),
    )


@pytest.mark.parametrize("method", ["en1993", "aisc360", "tetmajer"])
def test_a_frames_member_is_checked_like_the_column_that_it_is(method):
    solid = {"section": named("HEB 200"), "material": {"preset": "S235"}}
    nodes = [node("A", 0, 0, [*PINNED, "rotation"]), node("B", 0, 3000), node("C", 500, 3000)]
    frame = {
        "nodes": nodes,
        "members": [bar("AB", **solid), bar("BC", **solid)],
        "node_loads": [{"node": "B", "fy": -4e5}],
    }
    answer = ask("frame/buckling", frame | {"units": BASE["units"], "method": method})
    column = ask("column/check", BASE | solid | {"k": 2, "axes": {"z": {"k": 0.01}}, "method": method, "load": 4e5})
    assert answer["members"]["AB"]["check"]["utilization"] == answer["utilization"] == near(column["utilization"])
    assert "check" not in answer["members"]["BC"]


@pytest.mark.parametrize("method", ["en1993", "aisc360", "johnson"])
def test_a_frames_check_names_what_it_leaves_out(method):
    solid = {"section": named("IPE 300"), "material": {"preset": "S235"}, "hinges": ["start", "end"]}
    nodes = [node("A", 0, 0, PINNED), node("B", 0, 4), node("C", 3, 0, PINNED)]
    frame = {"nodes": nodes, "members": [bar("AB", **solid), bar("BC", **solid)], "method": method}

    def left_out(**loads):
        return next(
            w["detail"] for w in ask("frame/buckling", frame | loads)["warnings"] if w["code"] == "partial_check"
        )

    axial = left_out(node_loads=[{"node": "B", "fy": -1e5}])
    assert "other axis" in axial and "bending of" not in axial and "tension in" not in axial
    assert "the bending of 'AB'; the tension in 'AB'." in left_out(member_loads=[{"member": "AB", "qx": 1e3}])


def test_every_code_that_a_request_may_name_is_built_as_itself():
    assert {name: code_of(name, CodeOptions()) for name in CODE_OPTIONS} == CODES
    with pytest.raises(KeyError):
        code_of("as4100", CodeOptions())
