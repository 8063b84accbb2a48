"""Beams whose answers are known in closed form."""

import math

import numpy as np
import pytest
from scipy.optimize import brentq
from scipy.special import jv

from tests.support.beams import IPE, SPRINGS, beam, buckling, critical, lowest
from tests.support.calling import factors, near, warnings

E, G, L = 210e9, 81e9, 6
EIz, GJ, EIw = E * IPE["Iz"], G * IPE["J"], E * IPE["Iw"]
POLAR = (IPE["Iy"] + IPE["Iz"]) / IPE["area"]
STRIP = IPE | {"Iw": 0}
MOMENT, THRUST = [{"end_moments": [1, 1]}], [{"axial_force": 1}]
FORK = ["vertical", "lateral", "twist"]


def waves(count=3):
    return np.arange(1, count + 1) * math.pi / L


@pytest.mark.parametrize("Iw", [0, 1e-35, 1e-25, 1e-19, 1e-13, 1e-9, 1e-7, 1e-3])
@pytest.mark.parametrize("zj", [0, 0.12, -0.12])
def test_a_uniform_moment_with_any_warping_constant(Iw, zj):
    euler = EIz * waves() ** 2
    expected = euler * (zj + np.sqrt(zj**2 + (GJ + E * Iw * waves() ** 2) / euler))
    assert lowest(beam(IPE | {"Iw": Iw, "zj": zj}, loads=MOMENT)) == near(expected.tolist())


def test_strips_by_prandtls_bessel_functions():
    def root(order):
        return brentq(lambda x: jv(order, x), 0.5, 3) * math.sqrt(EIz * GJ)

    assert critical(beam(STRIP, ends="fixed-free", loads=[{"at": L, "force": 1}])) == near(2 * root(-1 / 4) / L**2)
    assert critical(beam(STRIP, ends="fixed-free", loads=[{"line_load": 1}])) == near(6 * root(-1 / 6) / L**3)
    assert critical(beam(STRIP, loads=[{"at": L / 2, "force": 1}])) == near(16 * root(-3 / 4) / L**2)
    assert critical(beam(STRIP, ends="fixed-free", loads=MOMENT)) == near(math.pi / 2 * math.sqrt(EIz * GJ) / L)


def test_a_vanishing_iw_stiffens_a_clamp_by_the_width_of_its_layer():
    """The cantilever then twists as if it began that far from the clamp, so the gain falls with √Iw."""
    loads = [{"at": L, "force": 1}]
    none, *some = (critical(beam(IPE | {"Iw": Iw}, ends="fixed-free", loads=loads)) for Iw in (0, 1e-15, 1e-17, 1e-19))
    gains = np.array(some) / none - 1
    assert (gains[:-1] / gains[1:]).tolist() == near([10, 10], 1e-3) and gains[-1] > 0


def test_the_shapes_and_kinds_of_a_column():
    answer = buckling(beam(loads=THRUST, modes=3, samples=5))
    twisting = (GJ + EIw * waves(1)[0] ** 2) / POLAR
    assert factors(answer) == near([*EIz * waves(2) ** 2, twisting]) and answer["critical_moment"] == 0
    assert [mode["kind"] for mode in answer["modes"]] == ["flexural", "flexural", "torsional"]
    sine, (first, _, third) = [0, 0.5**0.5, 1, 0.5**0.5, 0], (mode["shape"] for mode in answer["modes"])
    assert (first["v"], first["w"], first["twist"]) == (near(sine), [0] * 5, [0] * 5)
    assert third["twist"] == near([each / math.sqrt(POLAR) for each in sine])


def test_the_compressed_flange_swings_out_farthest():
    """EIz·v″ = M·φ, so φ = −v·Nz/M, and the top moves by v − z·φ."""
    answer = buckling(beam(loads=MOMENT, samples=3))
    shape = answer["modes"][0]["shape"]
    assert (shape["v"][1], shape["twist"][1]) == near((1, -EIz * waves(1)[0] ** 2 / answer["critical_moment"]))


@pytest.mark.parametrize("share", [0.6, -2])
def test_a_moment_on_a_constant_axial_force(share):
    (k,), thrust = waves(1), share * EIz * waves(1)[0] ** 2
    answer = buckling(beam(loads=[*MOMENT, {"axial_force": thrust, "constant": True}]))
    assert answer["critical_moment"] == near(math.sqrt((EIz * k**2 - thrust) * (GJ + EIw * k**2 - thrust * POLAR)))
    assert answer["critical_load"] == near(max(thrust, 0))


@pytest.mark.parametrize("twist", [0, 3e3, 1e7])
@pytest.mark.parametrize("stiff", [{"shear_panel": 1e22}, {"lateral": 1e24}])
def test_a_tension_flange_that_is_held_all_along(stiff, twist):
    """It twists about that flange, in as many waves as suit the bedding."""
    k, a = waves(60), 0.15
    expected = ((GJ + (EIw + EIz * a**2) * k**2 + twist / k**2) / (2 * a)).min()
    assert critical(beam(loads=MOMENT, bedding=[stiff | {"twist": twist, "height": -a}])) == near(expected)


def test_a_z_that_is_free_to_bend_sideways():
    """By its principal axes: the moment has a part about each."""
    Iy, Iz, Iyz = IPE["Iy"], IPE["Iz"], 1.2e-5
    (k,), lateral = waves(1), E * (Iz - Iyz**2 / Iy)
    assert critical(beam(IPE | {"Iyz": Iyz}, loads=MOMENT)) == near(k * math.sqrt(lateral * (GJ + EIw * k**2)))


def test_a_rigid_stepped_beam_tips_over_by_the_height_of_its_load_above_its_supports():
    """Each segment has its shear centre elsewhere, so the shear force has to cross the steps."""
    stiff = {name: 1e9 * value for name, value in IPE.items() if name != "shape"} | {"shape": "custom"}
    segments = [{"length": 2, "section": stiff | {"shear_centre": {"z": z}}} for z in (0.1, 0.4, -0.2)]
    points = [{"at": at, "restrain": FORK[:2], "springs": {"twist": 50}} for at in (0, L)]
    request = beam(None, None, segments=segments, ends="free-free", points=points)
    above_supports = 0.4 + 0.3 - (0.1 * 3.5 - 0.2 * 2.5) / L
    assert critical(request | {"loads": [{"at": 2.5, "force": 1, "height": 0.3}]}) == near(100 / above_supports)


@pytest.mark.parametrize(
    ("ends", "load", "moment"),
    [
        ("pinned-pinned", {"line_load": -1}, 4.5),
        ("pinned-pinned", {"at": 2, "force": -1}, 4 / 3),
        ("fixed-free", {"at": L, "force": 1}, L),
    ],
)
def test_with_no_iw_wagners_term_caps_the_load(ends, load, moment):
    tee = IPE | {"J": 2e-8, "zj": 0.3, "Iw": 0}
    answer, cap = buckling(beam(tee, ends=ends, loads=[load], modes=2)), G * 2e-8 / (0.6 * moment)
    assert factors(answer) == near([cap, cap]) and "twist_limit" in warnings(answer)
    assert answer["modes"][1]["kind"] == "torsional" and any(answer["modes"][1]["shape"]["twist"])
    assert cap < critical(beam(tee | {"Iw": 1e-23}, ends=ends, loads=[load])) < cap * (1 + 1e-5)


def test_all_torsional_modes_of_a_cruciform_coincide():
    assert lowest(beam(STRIP, loads=THRUST), 4) == near([EIz * waves(1)[0] ** 2] + [GJ / POLAR] * 3)


def test_equal_spans_under_a_uniform_moment_keep_every_repeated_mode():
    clamps = [{"at": L * span, "restrain": list(SPRINGS)[1:3] + list(SPRINGS)[4:]} for span in range(7)]
    k = 2 * math.pi / L
    assert lowest(beam(length=6 * L, points=clamps, loads=MOMENT), 6) == near(
        [k * math.sqrt(EIz * (GJ + EIw * k**2))] * 6
    )


def test_a_load_over_a_support_has_only_its_height_to_work_with():
    request = beam(ends="pinned-free", points=[{"at": L, "restrain": FORK[:2]}], modes=2)
    on_top, hung = (buckling(request | {"loads": [{"at": L, "force": 1, "height": h}]}) for h in (0.1, -0.1))
    assert factors(on_top) == near([GJ / L / 0.1]) and "fewer_modes" in warnings(on_top)
    assert hung["critical_load_factor"] is None and "no_buckling" in warnings(hung)


def test_enough_tension_leaves_no_mode():
    """The moment must exceed the tension times the polar radius."""
    weak, strong = ([*MOMENT, {"axial_force": -share / math.sqrt(POLAR)}] for share in (0.9, 1.1))
    (k,), tension = waves(1), 0.9 / math.sqrt(POLAR)
    factor = np.polynomial.Polynomial([0, 1])
    equation = (EIz * k**2 + factor * tension) * (GJ + EIw * k**2 + factor * tension * POLAR) - factor**2
    assert critical(beam(loads=weak)) == near(max(equation.roots())) and critical(beam(loads=strong)) is None
