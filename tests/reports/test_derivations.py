"""Every printed equation holds at other values of its symbols, against the solver; and the course's results are met."""

import re
import sys

import numpy as np
import pytest
from mpmath import mp
from sympy.core.cache import clear_cache

from service.solvers.numerics import budget
from service.solvers.symbolic import work
from tests.support.calling import ask, near, refusal
from tests.support.handout import Reader, equations
from tests.support.symbolic import CHAINS, ELASTIC, LINKAGES, VALUES, column, other_values, posed

OTHER = other_values(1)
NAMED = {name.replace("2", "_2"): value for name, value in OTHER.items()}  # as they are printed


def steps_of(calculation, problem):
    return ask(calculation, posed(problem) | {"explain": True})["steps"]


def text_of(steps, title):
    return next(step["text"] for step in steps if step["title"] == title)


def constants_of(reader):
    """From the printed conditions, which at the solver's load must leave one solution."""
    conditions = [
        sides[0] for sides in reader.statements if sides[1] == "0" and re.search(r"\b[A-D](_\d)?\b", sides[0])
    ]
    names = sorted(set(re.findall(r"\b[A-D](?:_\d)?\b", " ".join(sides[1] for sides in reader.statements))))
    conditions, none = conditions[: len(names)], dict.fromkeys(names, 0)
    matrix = [[float(reader.but(**none | {name: 1}).value(each)) for name in names] for each in conditions]
    _, sizes, vectors = np.linalg.svd(matrix)
    assert sizes[-1] < 1e-9 < 1e-4 < sizes[-2]
    return dict(zip(names, vectors[-1].tolist(), strict=True))


@pytest.mark.parametrize("name", ELASTIC)
def test_an_elastic_columns_equations_hold(name):
    steps, other = steps_of("column/eigenvalues", ELASTIC[name]), ask("column/eigenvalues", posed(ELASTIC[name], OTHER))
    load, shape = other["critical_load"], other["modes"][0]["shape"]
    # The equations of an unnamed piece are tried for each span below.
    general = [sides for sides in equations(steps) if not re.search(r"\b[wMV][′″⁗]?(?: |$)", " ".join(sides))]
    reader = Reader(general, **NAMED | {"F": load, "F_k": load, "x": 0.37})
    reader = reader.but(**constants_of(reader))
    assert len(general) > 15 and reader.failures() == []

    rows = [line.split(" | ") for line in text_of(steps, "Differential equation").splitlines() if " | " in line][1:]
    start, derived = 0, {}
    for number, length, stiffness, force in rows:
        w, moment, shear = (reader[letter + f"_{number}" * (len(rows) > 1)] for letter in "wMV")
        assert mp.diff(moment, 0.3) == near(shear(0.3) + reader.value(force) * mp.diff(w, 0.3), absolute=1e-9)
        assert stiffness == "rigid" or moment(0.3) == near(-reader.value(stiffness) * mp.diff(w, 0.3, 2), absolute=1e-9)
        derived |= {x: float(w(x - start)) for x in shape["x"] if x >= start}
        start += reader.value(length)
    peak = max(zip(shape["w"], derived.values(), strict=True))
    assert [value * peak[0] / peak[1] for value in derived.values()] == near(shape["w"], absolute=1e-7)
    assert "figure" in next(step for step in steps if step["title"] == "Lowest root") or name == "tipping over"


def linkage_reader(steps, unknown, roots, coordinates):
    statements = list(equations(steps, skipping=("Buckling loads", "Effective lengths")))
    names = [f"{unknown}_k{number}" for number in range(1, 1 + len(roots))]
    own = {name: value for name, value in NAMED.items() if name != unknown}
    known = {unknown: roots[0], f"{unknown}_k": roots[0], "φ": 1} | dict(zip(names, roots, strict=True))
    return Reader(statements, **own | known | coordinates)


def without_the_struts(failures):
    """A strut's own equation has another root than the determinant."""
    return [each for each in failures if "π²" not in each.partition(" = ")[2] or each.startswith(("η_k", "q_k"))]


@pytest.mark.parametrize("name", CHAINS)
def test_a_chains_equations_hold(name):
    steps = steps_of("column/eigenvalues", CHAINS[name])
    given, other = (ask("column/eigenvalues", posed(CHAINS[name] | {"modes": 4}, values)) for values in (VALUES, OTHER))
    places = [eval(point["at"][1:], {}, VALUES) for point in CHAINS[name]["points"]]
    places.append(given["modes"][0]["shape"]["x"][-1])
    deflections = [*other["modes"][0]["point_deflections"], other["modes"][0]["shape"]["w"][-1]]
    found = re.findall(r"w. at ([\d.]+) m", text_of(steps, "The deflected system"))
    coordinates = {
        f"w_{n}": deflections[np.abs(np.array(places) - float(at)).argmin()] for n, at in enumerate(found, 1)
    }
    reader = linkage_reader(steps, "F", [mode["load"] for mode in other["modes"]], coordinates)
    assert len(reader.statements) > 7 and reader.failures() == []


@pytest.mark.parametrize("name", LINKAGES)
def test_a_linkages_equations_hold(name):
    steps, other = (
        steps_of("frame/buckling", LINKAGES[name]),
        ask("frame/buckling", posed(LINKAGES[name] | {"modes": 2}, OTHER)),
    )
    found = re.findall(r"u. at (\w), along (\w)", " ".join(step["text"] for step in steps))
    coordinates = {f"u_{n}": other["modes"][0]["nodes"][node][f"u{way}"] for n, (node, way) in enumerate(found, 1)}
    reader = linkage_reader(steps, "η", [mode["load_factor"] for mode in other["modes"]], coordinates)
    assert reader.statements and without_the_struts(reader.failures()) == []
    for row in text_of(steps, "Axial forces").splitlines()[2:]:
        member, force = row.split(" | ")
        assert reader.value(force) == near(-other["members"][member]["critical_axial_force"], absolute=1e-9)


@pytest.mark.parametrize("name", ["leaning column", "9.3"])
def test_the_iterations_equations_hold(name):
    problem = LINKAGES[name] | {"node_loads": [{"node": "B", "fx": "=H", "fy": "=-F"}]}
    if name == "9.3":  # pushed through the link, so that no axial force changes
        problem["node_loads"] = [{"node": "B", "fy": "=-F"}, {"node": "C", "fx": "=H"}]
    steps, other = steps_of("frame/second-order", problem), ask("frame/second-order", posed(problem, OTHER))
    first, second = (state["nodes"]["B"]["ux"] for state in (other["first_order"], other))
    statements = list(equations(steps, skipping=("Distance from buckling",)))
    reader = Reader(statements, **NAMED, u=second, u_0=first, r=1 / other["critical_load_factor"])
    assert len(statements) >= 7 and reader.failures() == []


BAR = {"length": "=l", "section": {"shape": "rectangle", "width": "=b/9", "height": "=h/9"}}
BAR |= {"material": {"E": "=EA*500/a^2", "thermal_expansion": 1e-3}}


def bar_reader(steps, **known):
    sizes = {"b̃": OTHER["b"] / 9, "h̃": OTHER["h"] / 9, "E": OTHER["EA"] * 500 / OTHER["a"] ** 2}
    return Reader(list(equations(steps)), **NAMED | sizes | {"x": 0.37} | known)


@pytest.mark.parametrize("sign", ["", "-"])
@pytest.mark.parametrize(
    ("ends", "k", "bow"), [("pinned-pinned", 1, 0), ("pinned-pinned", 1, 0.02), ("fixed-free", 2, 0.02)]
)
def test_an_eccentric_loads_equations_hold(ends, k, bow, sign):
    problem = BAR | {"ends": ends, "load": f"={sign}G/4", "eccentricity": 0.05, "bow": bow}
    other = ask("column/eccentric", posed(problem, OTHER))
    known = {
        "w": other["midspan_deflection"] * (-1 if sign else 1),
        "M_0": other["midspan_moment"],
        "M_max": other["max_moment"],
        "K": k,
    }
    known |= {"F": float(f"{sign}1") * OTHER["G"] / 4, "e": 0.05, "w_0": bow, "σ_c": other["max_compressive_stress"]}
    reader = bar_reader(steps_of("column/eccentric", problem), F_E=other["euler_load"], **known)
    assert abs(reader["M"](0)) == near(other["midspan_moment"])
    assert len(reader.statements) > 15 and reader.failures() == []


@pytest.mark.parametrize("more", [{}, {"gap": 1e-3, "axial_spring": "=900*c"}])
@pytest.mark.parametrize(
    "ends", ["fixed-free", "pinned-pinned", "fixed-pinned", "fixed-fixed", "fixed-guided", "pinned-guided"]
)
def test_a_heated_bars_equations_hold(ends, more):
    problem = BAR | {"ends": ends} | more
    other = ask("thermal", posed(problem, OTHER))
    load, rise = other["critical_load"], other["critical_temperature_change"]
    known = {"F": load, "F_k": load, "ΔT": rise, "ΔT_k": rise, "α_T": 1e-3, "s": 1e-3, "c̃": 900 * OTHER["c"]}
    reader = bar_reader(steps_of("thermal", problem), λ=other["slenderness"], **known)
    reader = reader.but(I=reader["I_z"], i=reader["i_z"], λ_z=other["slenderness"])
    conditions = [sides[0] for sides in reader.statements if re.match(r"w[′″‴]?\([0l]\)", sides[0])]
    none = dict.fromkeys(("C_1", "C_2", "C_3", "C_4"), 0)
    matrix = [[float(reader.but(**none | {name: 1}).value(each)) for name in none] for each in conditions]
    reader = reader.but(**dict(zip(none, np.linalg.svd(matrix)[2][-1].tolist(), strict=True)))
    assert len(conditions) == 4 and reader.failures() == []


@pytest.mark.parametrize("stiffness", [{"spring_stiffness": "=c"}, {"EA": "=EA"}])
def test_the_snap_throughs_equations_hold(stiffness):
    problem = {"bar_length": "=l", "initial_angle": "=a/l"} | stiffness
    other = ask("snap-through", posed(problem, OTHER))
    (first, second), curve = other["limit_points"], other["curve"]
    known = {
        "α_0": OTHER["a"] / OTHER["l"],
        "φ": curve["rotation"][9],
        "φ_1": first["rotation"],
        "φ_2": second["rotation"],
    }
    own = {name: value for name, value in NAMED.items() if name != "F"}
    reader = Reader(list(equations(steps_of("snap-through", problem))), **own, **known, F_1=first["load"])
    assert reader["F"] == near(curve["load"][9])
    assert len(reader.statements) > 9 and reader.failures() == []


def test_a_wrong_equation_would_be_seen():
    steps = [{"title": "", "text": "α² = F / EI\nw(x) = sin(α·x)\nw″(x) = −α²·w(x)\nw′(x) = cos(α·x)"}]
    assert Reader(list(equations(steps)), F=2, EI=1, x=0.3).failures() == ["w′(x) = cos(α·x)"]


# What the course texts arrive at. 9.16 is printed with a for b in its second term, and 9.11 with a² for a³.
RESULTS = {
    "9.1": "F_k = 2·c·b² / h",
    "9.2": "F_k = c·a² / l",
    "9.3": "F_k = 6·EI / l²",
    "9.4": "F_k = 2·c·l",
    "9.6": "F_k1 = 0.29289·c·l",
    "9.11": "q_k = 4·π²·EI_2 / (5·a³)",
    "B1": "F² − 3·F·c·l + c²·l² = 0",
    "leaning column": "F_k = c·h",
    "Euler 1": "F_k = π²·EI / (4·l²)",
    "Euler 2": "sin(α·l) = 0",
    "Euler 3": "tan(α·l) = α·l",
    "Euler 4": "F_k = 4·π²·EI / l²",
    "9.13": "tan(α·l) = α·l − EI·α³ / c",
    "9.14": "tan(α·l) = k·α·l / (EI·α²·l + k)",
    "9.16": "tan(α·a)·tan(α·b) = α·b·tan(α·a) + α·b·tan(α·b)",
    "9.16, a = b": "tan(α·b) = 2·α·b",
    "9.17": "tan(α_1·a) = −α_1·tan(α_2·(l − a)) / α_2",
    "156": "tan(α·l) = α·l − EI·α³ / c",
    "task 4": "F_k = π²·EI / l²",
    "mast": "tan(α_1·a)·tan(α_2·b) = α_2 / α_1",
}


@pytest.mark.parametrize("name", RESULTS)
def test_a_derivation_reaches_the_result_of_the_course(name):
    calculation = "frame/buckling" if name in LINKAGES else "column/eigenvalues"
    lines = "\n".join(step["text"] for step in steps_of(calculation, (ELASTIC | CHAINS | LINKAGES)[name])).splitlines()
    assert any(line == RESULTS[name] or line.startswith(RESULTS[name] + " = ") for line in lines), lines


@pytest.mark.parametrize(("springs", "is_derived"), [((0, 0, 47), True), ((20, 31, 47), False)])
def test_the_size_of_the_algebra_decides_on_a_derivation_however_often_it_is_asked_for(springs, is_derived):
    segments = [{"length": length, "EI": EI} for length, EI in ((1, 500), (1.37, 637), (1.74, 774))]
    points = [{"at": at, "spring": spring} for at, spring in zip((1, 2.37, 4.11), springs, strict=True) if spring]
    request = {"segments": segments, "points": [{"at": 0, "support": "pinned", "rotational_spring": 300}, *points]}
    clear_cache()
    cold, warm = (ask("column/eigenvalues", request | {"explain": True})["steps"] for _ in range(2))
    assert cold == warm and ("Numerical solution" not in [step["title"] for step in cold]) == is_derived


def test_the_time_budget_ends_a_derivation():
    problem = column([("a", "5*EI"), ("b", "EI2"), ("l", "EI")], (0, "fixed"), ("a", "pinned"))
    with budget.watched_by(lambda: sys._getframe(2).f_code.co_filename == work.__file__):
        assert refusal("column/eigenvalues", posed(problem))["code"] == "limit_exceeded"
