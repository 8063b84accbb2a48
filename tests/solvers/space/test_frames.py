"""Space frames against closed forms and beam/buckling, and what they refuse or warn of."""

import math

import numpy as np
import pytest

from tests.support.calling import ask, factors, near, pointers, refusal, warnings
from tests.support.design import KN_M, listed
from tests.support.space import CLAMP, STEEL, UNSYMMETRIC, space

E, G = STEEL["E"], STEEL["G"]
IPE = {"shape": "custom", "area": 5.381e-3, "Iy": 8.356e-5, "Iz": 6.038e-6, "J": 2.012e-7, "Iw": 1.259e-7}
ROD = {"shape": "custom", "area": 1e-3, "Iy": 1e-6, "Iz": 1e-6, "J": 2e-6, "Iw": 0}
FORKS, BALL, HINGED = {"A": (0, 0, 0, *CLAMP[:4]), "B": (6, 0, 0, *CLAMP[1:4])}, CLAMP[:3], {"hinges": ["start", "end"]}


def arch(chords, sense):
    """A quarter circle of radius 5 between forks, under a uniform moment. Its ends lie along x and z."""
    angles = np.linspace(0, math.pi / 2, chords + 1)
    nodes = [
        {"id": f"{i}", "x": 5 * math.sin(angle), "y": 0, "z": 5 * math.cos(angle)} for i, angle in enumerate(angles)
    ]
    nodes[0]["restrain"], nodes[-1]["restrain"] = ["x", "y", "z", "rx"], ["x", "y", "rz"]
    bar = {"section": IPE | {"Iw": 0}, "material": STEEL}
    members = [{"id": f"{i}", "start": f"{i}", "end": f"{i + 1}"} | bar for i in range(chords)]
    loads = [{"node": "0", "my": sense}, {"node": f"{chords}", "my": -sense}]
    return ask("space/buckling", {"units": KN_M, "nodes": nodes, "members": members, "node_loads": loads})


def test_an_arch_of_many_chords_approaches_its_closed_form():
    """Timoshenko and Gere, 7.9. The error falls with the square of the chords' length."""
    EI, GJ = E * IPE["Iz"], G * IPE["J"]
    root = math.hypot((EI - GJ) / 10, 2 / 5 * math.sqrt(EI * GJ))
    for sense, exact in ((1, root - (EI + GJ) / 10), (-1, root + (EI + GJ) / 10)):
        coarse, fine = (arch(chords, sense)["critical_load_factor"] for chords in (64, 128))
        assert abs(fine - exact) < abs(coarse - exact) / 3.5
        assert (4 * fine - coarse) / 3 == near(exact, 1e-4)


@pytest.mark.parametrize("section", [listed("IPE 300"), listed("WT7x15"), UNSYMMETRIC[-1]])
def test_a_straight_beam_is_that_of_beam_buckling(section):
    loads = [{"line_load": 2, "height": "top"}, {"at": 2, "force": 5, "height": "bottom"}, {"axial_force": 20}]
    beam = ask(
        "beam/buckling", {"units": KN_M, "length": 6, "section": section, "material": STEEL, "loads": loads, "modes": 2}
    )
    across = [{"member": "AB", "qz": -2, "height": "top"}, {"member": "AB", "at": 2, "fz": -5, "height": "bottom"}]
    framed = space(FORKS, {"AB": section}, member_loads=across, node_loads=[{"node": "B", "fx": -20}], modes=2)
    assert factors(ask("space/buckling", framed)) == near(factors(beam), 1e-8)


@pytest.mark.parametrize("section", UNSYMMETRIC)
def test_an_unsymmetric_strut_is_that_of_column_check(section):
    column = ask(
        "column/check", {"units": KN_M, "length": 6, "k": 1, "section": section, "material": STEEL, "method": "euler"}
    )
    found = ask("space/buckling", space(FORKS, {"AB": section}, node_loads=[{"node": "B", "fx": -1}]))
    assert found["critical_load_factor"] == near(min(column["torsional_load"], column["euler_load"]), 1e-8)


def test_a_cantilever_under_torque_warps_as_vlasov_has_it():
    nodes, fixed = {"A": (0, 0, 0, *CLAMP), "B": (3, 0, 0)}, {"warping": {"start": "fixed"}}
    answer = ask("space/second-order", space(nodes, {"AB": (IPE, fixed)}, node_loads=[{"node": "B", "mx": 0.2}]))
    k, stations = math.sqrt(G * IPE["J"] / (E * IPE["Iw"])), answer["members"]["AB"]["stations"]
    assert answer["nodes"]["B"]["rx"] == near(0.2 / (G * IPE["J"]) * (3 - math.tanh(3 * k) / k), 1e-7)
    assert [stations["B"][0], *stations["T"]] == near([-0.2 * math.tanh(3 * k) / k] + [0.2] * 11, 1e-6)
    assert (answer["reactions"]["A"]["mx"], answer["members"]["AB"]["warping"]) == (
        near(-0.2),
        {"start": "fixed", "end": "free"},
    )


def test_a_channels_own_weight_twists_it():
    section, material = listed("UPE 200"), {"material": {"preset": "S235"}}
    own = ask("sections/properties", {"units": KN_M, "section": section})
    first = ask("space/second-order", space(FORKS, {"AB": (section, material)}, self_weight=True))["first_order"]
    assert first["members"]["AB"]["max_torque"] == near(
        first["reactions"]["A"]["fz"] * abs(own["shear_centre"]["y"]), 1e-7
    )


def test_a_bowed_beam_deflects_and_twists_as_the_closed_form_has_it():
    """With an Iy so large that it stays straight in its plane."""
    twist = G * IPE["J"] + math.pi**2 * E * IPE["Iw"] / 36
    moment = 0.7 * math.sqrt(math.pi**2 * E * IPE["Iz"] / 36 * twist)
    loads = [{"node": "A", "my": moment}, {"node": "B", "my": -moment}]
    stiff = IPE | {"Iy": 1e3, "area": 1e6}
    request = space(FORKS, {"AB": (stiff, {"bow": {"y": 0.01}})}, node_loads=loads, samples=3)
    middle = {
        name: values[1] for name, values in ask("space/second-order", request)["members"]["AB"]["stations"].items()
    }
    assert middle["uy"] == near(0.01 * 0.49 / 0.51, 1e-6)
    assert abs(middle["twist"]) == near(moment * 0.01 / 0.51 / twist, 1e-6)


@pytest.mark.parametrize("way", ["y", "z"])
def test_a_bow_acts_as_a_polygon_of_that_shape_does(way):
    """A cantilever under thrust and shear. The polygon's error falls with the square of its chords."""
    section = IPE | {"Iw": 0, "Iy": 1e3, "Iz": 1e3, "area": 1e6} | {"Iz" if way == "y" else "Iy": 6e-6}
    load = {"fx": -60, "fz" if way == "y" else "fy": 4}

    def tip(chords, bow):
        x = np.linspace(0, 3, chords + 1)
        across = bow * np.sin(np.pi * x / 3) * (chords > 1)
        nodes = [{"id": f"{i}", "x": x[i], "y": 0, "z": 0} | {way: across[i]} for i in range(chords + 1)]
        bar = {"section": section, "material": STEEL, "bow": {way: bow * (chords == 1)}}
        members = [{"id": f"{i}", "start": f"{i}", "end": f"{i + 1}"} | bar for i in range(chords)]
        nodes[0]["restrain"] = CLAMP
        request = {"units": KN_M, "nodes": nodes, "members": members, "node_loads": [load | {"node": f"{chords}"}]}
        moved = ask("space/second-order", request)["nodes"][f"{chords}"]
        return np.array([moved[f"u{way}"], moved["rx"]])

    assert (4 * tip(32, 1e-5) - tip(16, 1e-5)) / 3 == near(tip(1, 1e-5), 1e-4)


def test_the_size_of_the_reference_load_does_not_matter():
    def factor(load):
        request = space(FORKS, {"AB": IPE}, member_loads=[{"member": "AB", "qz": -load, "height": 0.15}])
        return ask("space/buckling", request)["critical_load_factor"] * load

    assert [factor(1e-9), factor(1e9)] == near([factor(1)] * 2)


def octahedron(member):
    """A space truss that is held just enough."""
    nodes = {
        "A": (1, 0, 0),
        "B": (0, 1, 0),
        "C": (-1, 0, 0, "y"),
        "D": (0, -1, 0),
        "T": (0, 0, 1, "x", "y"),
        "F": (0, 0, -1, *BALL),
    }
    names = [*(f"{pole}{name}" for pole in "TF" for name in "ABCD"), "AB", "BC", "CD", "DA"]
    return space(nodes, dict.fromkeys(names, member), node_loads=[{"node": "T", "fz": -4}])


def test_the_nodes_of_a_space_truss_are_no_mechanism():
    answer = ask("space/buckling", octahedron((ROD, HINGED)) | {"modes": 17})
    euler = math.pi**2 * E * 1e-6 / 2 / math.sqrt(2)
    assert factors(answer)[:16] == near([euler] * 16) and factors(answer)[16] > 1.5 * euler
    assert answer["modes"][0]["nodes"]["A"]["rx"] is None


def test_bars_with_ea_alone_do_not_buckle_by_themselves():
    nodes = {"A": (0, 0, 0, *BALL), "B": (0, 0, 2)}
    request = space(nodes, {"AB": (None, {"EA": 1e5})}, node_loads=[{"node": "B", "fz": -1}], modes=3)
    request["nodes"][1]["springs"] = {"x": 10, "y": 30}
    answer = ask("space/buckling", request)
    assert factors(answer) == near([20, 60])
    assert warnings(answer) == {"fewer_modes", "bar_buckling_unchecked"}


def test_a_bar_passes_its_load_to_its_nodes():
    loads = [{"member": "AB", "qz": 0, "qz_end": -3}, {"member": "AB", "at": 1.5, "fz": -4}]
    request = space({"A": (0, 0, 0, *BALL), "B": (6, 0, 0, *BALL)}, {"AB": (None, {"EA": 1e5})}, member_loads=loads)
    assert [each["fz"] for each in ask("space/second-order", request)["reactions"].values()] == near([3 + 3, 6 + 1])


def test_a_hinged_beam_that_could_spin_is_held_and_says_so():
    loads = [{"member": "AB", "qz": -1, "height": 0.15}]
    spinning = space({"A": (0, 0, 0, *BALL), "B": (6, 0, 0, "y", "z")}, {"AB": (IPE, HINGED)}, member_loads=loads)
    answer = ask("space/buckling", spinning)
    assert factors(answer) == near(factors(ask("space/buckling", space(FORKS, {"AB": IPE}, member_loads=loads))))
    assert warnings(answer) == {"spin_held"}
    assert refusal("space/buckling", spinning | {"node_loads": [{"node": "B", "mx": 1}]})["moves"] == [
        {"node": "B", "directions": ["rx"]}
    ]


def test_a_mechanism_is_named_by_node_and_direction():
    def moves(nodes, members):
        return refusal("space/buckling", space(nodes, members, node_loads=[{"node": "B", "fx": -1}]))["moves"]

    assert moves({"A": (0, 0, 0, *BALL), "B": (6, 0, 0, "y", "z")}, {"AB": IPE}) == [
        {"node": name, "directions": ["rx"]} for name in "AB"
    ]
    flat = {"A": (0, 0, 0, *BALL), "B": (2, 0, 2), "C": (4, 0, 0, *BALL)}
    assert moves(flat, dict.fromkeys(("AB", "CB"), (ROD, HINGED))) == [{"node": "B", "directions": ["y"]}]


def test_second_order_is_refused_past_the_critical_load():
    problem = refusal("space/second-order", space(FORKS, {"AB": IPE}, node_loads=[{"node": "B", "fx": -1000}]))
    assert (problem["code"], problem["critical_load_factor"]) == (
        "above_critical_load",
        near(math.pi**2 * E * IPE["Iz"] / 36e3),
    )


def test_combinations_are_solved_each_by_itself():
    def loaded(*loads, **more):
        return ask(
            "space/second-order", space(FORKS, {"AB": (IPE, {"bow": {"y": 0.01}})}, member_loads=list(loads), **more)
        )

    down, side = {"member": "AB", "qz": -4, "case": "G"}, {"member": "AB", "qy": 0.5, "case": "W"}
    combinations = [{"id": "one", "factors": {"G": 2, "W": 1}}, {"id": "two", "factors": {"G": -1}}]
    together, alone = loaded(down, side, combinations=combinations), loaded(down | {"qz": -8}, side)
    assert together["governing_combination"] == "one"
    assert together["members"]["AB"]["stations"]["uy"] == near(alone["members"]["AB"]["stations"]["uy"], 1e-9, 1e-15)
    assert [together["envelope"]["reactions"]["A"][side] for side in ("min_fz", "max_fz")] == near([-12, 24], 1e-6)


def test_the_planes_warnings_hold_in_space():
    nodes = {
        name: (5 * math.cos(i * 2 * math.pi / 3), 5 * math.sin(i * 2 * math.pi / 3), 0, *BALL)
        for i, name in enumerate("ABC")
    }
    dome = space(
        nodes | {"T": (0, 0, 0.1)},
        dict.fromkeys(("AT", "BT", "CT"), (ROD, HINGED)),
        node_loads=[{"node": "T", "fz": -0.5}],
    )
    assert "large_displacements" in warnings(ask("space/buckling", dome)) & warnings(ask("space/second-order", dome))
    stocky = space(
        FORKS, {"AB": (listed("HEB 400"), {"material": {"preset": "S235"}})}, node_loads=[{"node": "B", "fx": -1}]
    )
    assert warnings(ask("space/buckling", stocky)) == {"outside_elastic_range"}
    beside = space(
        FORKS | {"C": (3, 0, 0), "D": (3, 0, -2, *CLAMP)}, {"AB": IPE, "DC": IPE}, node_loads=[{"node": "B", "fx": -1}]
    )
    assert warnings(ask("space/buckling", beside)) == {"node_on_member"}


@pytest.mark.parametrize(
    ("own", "load", "pointer"),
    [
        ({"z_axis": [2, 0, 0]}, {}, "/members/0/z_axis"),
        ({"z_axis": [0, 0, 0]}, {}, "/members/0/z_axis"),
        ({"section": IPE | {"J": None}}, {}, "/members/0/section/J"),
        ({"bow": {"y": 1}}, {}, "/members/0/bow"),
        ({}, {"qz": -1, "height": "top"}, "/member_loads/0/height"),
        ({}, {"at": 7, "fz": -1}, "/member_loads/0/at"),
        ({}, {"fz": -1}, "/member_loads/0/fz"),
        (HINGED, {"at": 0, "my": 1}, "/member_loads/0/at"),
    ],
)
def test_bad_input_is_named(own, load, pointer):
    assert pointers(
        refusal("space/buckling", space(FORKS, {"AB": (IPE, own)}, member_loads=[{"member": "AB"} | load]))
    ) == [pointer]


def test_a_mechanism_gives_its_motion():
    """A bar on a pin, whose tip is held along x, turns about x: the tip moves across (0, 3, 4)."""
    nodes = [{"id": "A", "x": 0, "y": 0, "z": 0, "restrain": ["x", "y", "z"]}]
    nodes.append({"id": "B", "x": 0, "y": 3, "z": 4, "restrain": ["x"]})
    frame = {"nodes": nodes, "members": [{"id": "AB", "start": "A", "end": "B", "EA": 1}]}
    assert refusal("space/buckling", frame)["motion"] == {"B": [0, 1, -0.75]}
