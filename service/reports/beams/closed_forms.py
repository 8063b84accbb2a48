"""Writes the closed forms of a uniform span: Timoshenko and Gere, Elastic Stability, 5 and 6, with Wagner's term."""

import math

from schemas.wire.units import FORCE, LENGTH, MOMENT, SECOND_MOMENT, STRESS, WARPING_CONSTANT
from service.reports.columns.twisting_steps import show_twisting
from service.reports.sections.torsion_steps import TorsionSymbols
from service.reports.typesetting.formula import PI, Formula, Given, root
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.columns.check import EFFECTIVE_LENGTH_FACTORS
from service.solvers.columns.twisting import twisting
from service.solvers.sections.materials import Material
from service.solvers.space.beam import Profile
from service.solvers.space.cut_beam import CutBeam
from service.solvers.space.modes import BeamBuckling
from service.solvers.space.uniform_moment import critical_moment, euler_load

_SAME = 1e-8  # A closed form that differs more from the solver belongs to another mode than the lowest.
_KINDS = {(True, False): "pinned", (True, True): "fixed", (False, False): "free"}
_PAIRS = {"z": ("lateral", "lateral_slope"), "y": ("vertical", "slope"), "twist": ("twist", "warping")}


def _factor_k(cut: CutBeam, *motions: str) -> float | None:
    """Return the effective length factor of a single span whose ends restrain these motions alike, or None."""
    beam = cut.beam
    if cut.count > 1 or beam.bedding or any(point.springs or point.height for point in beam.points):
        return None
    ends = set()
    for value, slope in (_PAIRS[motion] for motion in motions):
        kinds = (_KINDS.get((cut.holds(node, value), cut.holds(node, slope)), "") for node in (0, 1))
        ends.add("-".join(sorted(kinds)))
    return EFFECTIVE_LENGTH_FACTORS.get(ends.pop()) if len(ends) == 1 else None


def _show_length(sheet: Worksheet, cut: CutBeam, k: float) -> Given:
    length = Given("l", cut.x[-1], LENGTH)
    return length if k == 1 else sheet.show("l_k", Given("K", k) * length, k * length.value, LENGTH)


def _show_euler(sheet: Worksheet, profile: Profile, material: Material, axis: str, length: Given) -> Given:
    inertia = Given(f"I_{axis}", profile.section.inertia(axis), SECOND_MOMENT)
    value = euler_load(profile, material, axis, length.value)
    return sheet.show(f"N_{axis}", PI**2 * Given("E", material.E, STRESS) * inertia / length**2, value, FORCE)


def show_column(sheet: Worksheet, run: BeamBuckling, torsion: TorsionSymbols) -> bool:
    """Write the closed forms of a uniform column. Return False, with nothing written, if the beam is not one."""
    cut, factor = run.cut, run.modes[0].factor
    if (k := _factor_k(cut, *_PAIRS)) is None or run.largest_moments(factor).any():
        return False
    profile, material = cut.profiles[0], cut.beam.material
    loads = {axis: euler_load(profile, material, axis, k * cut.x[-1]) for axis in profile.section.principal_axes}
    found = twisting(profile.section, material, k * cut.x[-1], loads)
    if not (found and math.isclose(min(found.load, *loads.values()), run.compression(factor), rel_tol=_SAME)):
        return False
    sheet.step("Buckling by bending", "Biegeknicken")
    length = _show_length(sheet, cut, k)
    euler = {axis: _show_euler(sheet, profile, material, axis, length) for axis in loads}
    sheet.step("Buckling by twisting", "Drillknicken und Biegedrillknicken")
    with_twist = show_twisting(sheet, profile.section, material, found, torsion, length, euler)
    uncoupled = [load for axis, load in euler.items() if axis not in found.offsets]
    sheet.show(
        "N_cr", Formula("min", *uncoupled, with_twist) if uncoupled else with_twist, run.compression(factor), FORCE
    )
    return True


def show_uniform_moment(sheet: Worksheet, run: BeamBuckling) -> bool:
    """Write the closed form of a span under a uniform moment. Return False, with nothing written, if it is not one."""
    cut, factor = run.cut, run.modes[0].factor
    profile, bending = cut.profiles[0], [load for load in cut.beam.loads if load.kind != "axial"]
    if not bending or any(load.kind != "moments" or load.values[0] != load.values[1] for load in bending):
        return False
    axis, compression = bending[0].axis, run.compression(factor)
    if profile.section.Iyz or (k := _factor_k(cut, "z" if axis == "y" else "y", "twist")) is None:
        return False
    moment = sum(load.values[0] * (1 if load.constant else factor) for load in bending)
    value = critical_moment(profile, cut.beam.material, axis, k * cut.x[-1], moment > 0, compression)
    if value is None or not math.isclose(value, abs(moment), rel_tol=_SAME):
        return False
    sheet.step("Critical moment", "Ideales Biegedrillknickmoment")
    sheet.say(
        "Under a uniform moment, sway and twist have the shape of Euler's column.",
        "Bei konstantem Moment haben Ausweichen und Verdrehung die Form des Euler-Stabes.",
    )
    if compression:
        sheet.say("The axial force at the critical load:", "Die Druckkraft bei der Verzweigungslast:")
        sheet.state("N", compression, FORCE)
        sheet.state("i_0", profile.torsion.polar_radius, LENGTH)
    show_moment_formula(
        sheet, "M_cr", profile, cut.beam.material, axis, _show_length(sheet, cut, k), moment > 0, compression
    )
    return True


def show_moment_formula(
    sheet: Worksheet,
    symbol: str,
    profile: Profile,
    material: Material,
    axis: str,
    length: Given,
    sagging: bool,
    compression: float = 0.0,
) -> Given:
    """Write the formula of `critical_moment`, which must have a value, and return its result."""
    across, torsion = "z" if axis == "y" else "y", profile.torsion
    euler: Formula = _show_euler(sheet, profile, material, across, length)
    twist: Formula = Given("G", material.shear_modulus, STRESS) * Given("I_T", torsion.J or 0, SECOND_MOMENT)
    if torsion.Iw:
        twist = twist + PI**2 * Given("E", material.E, STRESS) * Given("I_w", torsion.Iw, WARPING_CONSTANT) / length**2
    offset, wagner = (each.imag if axis == "y" else each.real for each in (torsion.shear_centre, profile.monosymmetry))
    zs = Given(f"{across}_s", offset, LENGTH)
    zj = Given(f"{across}_j", wagner, LENGTH)
    N = Given("N", compression, FORCE)
    shift: Formula | None = None  # The term that helps a sagging moment.
    if compression:
        polar = Given("i_0", torsion.polar_radius, LENGTH) ** 2
        euler, twist = euler - N, twist - N * (polar - 2 * zj * zs if offset and wagner else polar)
        shift = N * zs if offset else None
    if wagner:
        shift = euler * zj + shift if shift else euler * zj
    formula = root((euler * zj) ** 2 + euler * twist if wagner else euler * twist)
    if shift:
        formula = formula + shift if sagging else formula - shift
    return sheet.show(
        symbol, formula, critical_moment(profile, material, axis, length.value, sagging, compression) or 0, MOMENT
    )
