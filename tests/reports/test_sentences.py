"""What the worked steps say in words is true, over seeded random problems."""

import math
import random
import re

import pytest

from tests.support.calling import ask, near
from tests.support.symbolic import BENT, LINK, PIN, RIGID, VALUES, column, frame, other_values, posed

EULER = {1: math.pi / 2, 2: math.pi, 3: 4.493409457909064, 4: 2 * math.pi}


def lines_of(answer):
    return [line for step in answer["steps"] for line in step["text"].splitlines()]


def random_linkage(rng):
    """Three standing bars that links join at their heads, on a spring. Each is pushed, pulled or idle."""
    nodes, members, loads = {}, {}, []
    for number, (foot, head) in enumerate(("AB", "CD", "EF")):
        nodes[foot] = (f"{number}*b", rng.choice((0, "h-a")), PIN)
        nodes[head] = (f"{number}*b", "h", {"springs": {"x": "=c"}} if head == "F" else {})
        members[foot + head] = rng.choice((RIGID, BENT)) | {"hinges": ["end"]}
        force = rng.choice(("=-4*F", "=F", None)) if number else "=-5*F"
        loads += [{"node": head, "fy": force}] * bool(force)
    return frame(nodes, members | {"BD": LINK, "DF": LINK}, *loads)


@pytest.mark.parametrize("seed", range(12))
def test_only_compressed_bars_are_called_compressed_or_said_to_buckle(seed):
    answer = ask("frame/buckling", posed(random_linkage(random.Random(seed))) | {"explain": True})
    forces = {name: round(member["axial_force"], 9) for name, member in answer["members"].items()}
    text = "\n".join(lines_of(answer))
    listed = dict(re.findall(r"^(\w\w) \| .* \| (compression|tension)$", text, re.MULTILINE))
    assert listed == {name: "compression" if force < 0 else "tension" for name, force in forces.items() if force}
    assert all(forces[name] < 0 for name in re.findall(r"Bar (\w\w) is pin-ended", text))
    assert ("Moments about A, on bar AB:" in text) or not all(forces[name] for name in ("CD", "EF"))


def random_sprung_column(rng):
    """A uniform column with one spring at an end."""
    first, last, spring, at = rng.choice(
        [
            (first, last, spring, at)
            for first, last, springs in (
                ("fixed", None, (("spring", "l"), ("rotational_spring", "l"))),
                ("pinned", None, (("spring", "l"), ("rotational_spring", "l"), ("rotational_spring", 0))),
                ("pinned", "pinned", (("rotational_spring", 0),)),
                ("fixed", "pinned", (("rotational_spring", "l"),)),
                ("fixed", "guided", (("spring", "l"),)),
                ("pinned", "guided", (("spring", "l"), ("rotational_spring", 0))),
            )
            for spring, at in springs
        ]
    )
    points = {0: {"support": first}, "l": {"support": last} if last else {}}
    points[at][spring] = "=c" if spring == "spring" else "=k"
    return column([("l", "EI")], *(point for point in points.items() if point[1]))


@pytest.mark.parametrize("seed", range(16))
def test_a_limit_case_is_what_the_solver_finds_for_a_very_soft_or_stiff_spring(seed):
    problem = random_sprung_column(random.Random(seed))
    text = "\n".join(lines_of(ask("column/eigenvalues", posed(problem, other_values(seed, 0.6)) | {"explain": True})))
    claims = re.findall(r"For (\w) → (.) .*?(?:Euler's case (\d)|mechanism)", text)
    assert [limit for _, limit, _ in claims] == ["0", "∞"]
    for spring, limit, case in claims:
        load = ask("column/eigenvalues", posed(problem, VALUES | {spring: 1e-6 if limit == "0" else 1e8}))[
            "critical_load"
        ]
        assert VALUES["l"] * math.sqrt(load / VALUES["EI"]) == near(EULER[int(case)] if case else 0, absolute=5e-3)


@pytest.mark.parametrize("seed", range(12))
def test_sizing_names_the_axis_that_needs_more_or_says_that_both_need_the_same(seed):
    rng = random.Random(seed)
    ratio, about_y, about_z = (
        rng.choice((1, 2, 2, 4)),
        rng.choice((1, 2)),
        rng.choice((0.5, 0.5, 1)) * 0.5 ** (seed % 2),
    )
    request = {"length": 5, "load": 1000, "material": {"E": 2e11}, "method": "euler", "explain": True}
    request |= {"section": {"shape": "rectangle", "aspect_ratio": ratio}}
    lines = lines_of(ask("column/size", request | {"axes": {"y": {"k": about_y}, "z": {"k": about_z}}}))
    slenderness = about_y / ratio / about_z  # about y, over that about z
    assert ("The y axis needs the larger size, and governs." in lines) == (slenderness > 1)
    assert ("The z axis needs the larger size, and governs." in lines) == (slenderness < 1)
    assert ("Both axes need the same size." in lines) == (slenderness == 1 and about_y != about_z)


def test_sections_of_equal_area_reach_the_ratios_of_the_course_text():
    shapes = {"shape": "rectangle", "aspect_ratio": 2}, {"shape": "square"}, {"shape": "circle"}
    lines = lines_of(ask("sections/compare", {"area": 0.001, "sections": shapes, "explain": True}))
    assert "F_3/F_1 = 6 / π" in lines and any(re.fullmatch("F_2/F_1 = .* = 2", line) for line in lines)
