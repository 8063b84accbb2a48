"""The words for each reason that a solver gives for not answering."""

from collections import defaultdict
from typing import Any

from schemas.frames.analyses import monitored_dimension
from schemas.frames.model import DIRECTIONS
from schemas.wire.request import Values
from schemas.wire.units import LENGTH, UnitSystem
from service.calculations.core.errors import Problem
from service.solvers.frames.elastic.mesh import MAX_UNKNOWNS
from service.solvers.numerics.refusal import Refusal

_WHERE = " It ended at load factor {factor:.7g} and displacement {displacement:.7g}; the highest factor was {peak:.7g}."

# reason: code, the field to blame, message
_WORDS: dict[str, tuple[str, str | None, str]] = {
    "out_of_time": ("limit_exceeded", None, "The request needs more than its time budget. Ask for less at once."),
    "too_fine": ("limit_exceeded", None, f"An exact answer would need more than {MAX_UNKNOWNS} unknowns."),
    "too_entangled": ("limit_exceeded", "/members", "The members link too many distant nodes to solve in time."),
    "unresolved": ("not_converged", None, "Refining the model did not bring the error down to what is promised."),
    "ill_conditioned": (
        "not_converged",
        None,
        "Rounding leaves too few digits: the structure is nearly a mechanism, its stiffnesses lie too far apart,"
        " or its constant loads nearly buckle it. Use a support, a hinge or `rigid` for an extreme stiffness.",
    ),
    "shear_limit": (
        "no_solution",
        None,
        "At load factor {factor:.9g} the compression reaches the shear stiffness and the member fails in shear."
        " The modes asked for crowd at this factor, or lie beyond it.",
    ),
    "above_critical_load": (
        "above_critical_load",
        None,
        "The critical load factor is {factor:.9g}. There is a stable equilibrium only where it is above 1.",
    ),
    "constant_loads_buckle": (
        "above_critical_load",
        None,
        "The constant loads alone buckle the structure, at {factor:.9g} times their value.",
    ),
    "second_order_unstable": (
        "above_critical_load",
        None,
        "The deflection raises the axial forces until the frame is unstable, below its classical critical load."
        " Use frame/path.",
    ),
    "forces_unsettled": (
        "not_converged",
        None,
        "The axial forces do not settle: the load is near or past a limit point. Use frame/path.",
    ),
    "collapse": (
        "above_critical_load",
        None,
        "At load factor {factor:.9g} the strut {member!r} buckles and leaves a mechanism, which carries no more.",
    ),
    "struts_unsettled": ("not_converged", None, "The struts buckle and straighten in turn, and do not settle."),
    "locked_strain": (
        "invalid_input",
        "/member_loads",
        "Member {member!r} is heated, but it is inextensible and cannot expand:"
        " its force would be infinite. Give it EA.",
    ),
    "locked_motion": (
        "invalid_input",
        "/members",
        "The frame can move on only if member {member!r} stretches or bends, but it is inextensible or rigid."
        " Give it its stiffness, such as EA.",
    ),
    "monitored_pin": (
        "invalid_input",
        "/monitor/direction",
        "Every member is hinged to this node: it has no rotation.",
    ),
    "path_does_not_move": (
        "not_converged",
        None,
        "The loads move nothing, so the path cannot reach its stop." + _WHERE,
    ),
    "path_runs_away": ("not_converged", None, "The load grows without bound and the stop is not reached." + _WHERE),
    "path_overstrains": ("not_converged", None, "A member is crushed or torn before the stop is reached." + _WHERE),
    "path_too_long": ("not_converged", None, "The path winds on without reaching the stop." + _WHERE),
    "path_unresolved": ("not_converged", None, "The members bend too sharply to be followed to the stop." + _WHERE),
    "path_out_of_time": ("limit_exceeded", None, "The path needs more than the request's time budget." + _WHERE),
    "path_stuck": ("not_converged", None, "No further equilibrium was found." + _WHERE),
    "tetmajer_misses_euler": (
        "invalid_input",
        "/material/tetmajer",
        "The line never meets Euler's curve. Check the units of E, a and b, or give limit_slenderness.",
    ),
    "tetmajer_not_positive": (
        "invalid_input",
        "/material/tetmajer",
        "The line falls to zero, or too steeply, before the limit slenderness {limit:.5g}.",
    ),
    "not_structural_steel": (
        "invalid_input",
        "/material",
        "The design codes cover structural steel, with E from 190 to 220 GPa. Use another method.",
    ),
    "grade_too_high": ("invalid_input", "/material/yield_strength", "This code covers steel up to {limit} MPa."),
    "too_thick": (
        "invalid_input",
        "/material/preset",
        "The preset's yield strength is known up to a thickness of {limit:.4g} mm. Give yield_strength.",
    ),
    "curve_unknown": ("invalid_input", "/curves", "Table 6.2 has no curve for this section. Give curves for y and z."),
    "class_4_tube": (
        "invalid_input",
        "/section",
        "With d/t above {limit:.4g} this tube is of class 4: a shell (EN 1993-1-6), outside the scope of 6.3.1.",
    ),
    "thin_round_tube": ("invalid_input", "/section", "AISC 360, E7, covers round tubes with D/t below {limit:.4g}."),
    "no_size_in_scope": ("no_solution", None, "No size on offer fits this shape and the method's scope."),
    "sizes_too_small": (
        "no_solution",
        "/sizes",
        "No size on offer passes. The best has a utilization of {utilization:.6g}.",
    ),
    "family_too_weak": (
        "no_solution",
        "/section/family",
        "No section of the family passes. The strongest, {name}, has a utilization of {utilization:.6g}.",
    ),
}
_NAMED = 12


def worded(refusal: Refusal, request: Values, owner: str = "") -> Problem:
    """`owner` points to the part of the request that holds the section and the material."""
    facts, units = dict(refusal.facts), request["notation"].units if request else UnitSystem()
    if refusal.reason == "mechanism":
        return _frame_mechanism(facts["moves"], request)
    if refusal.reason == "column_mechanism":
        places = [
            f"x = {x / units.scale(LENGTH):.6g} {units.length} can {'rotate' if direction == 2 else 'move sideways'}"
            for x, direction in facts["moves"]
        ]
        return Problem.at("/points", f"With no strain, the column at {_some(places)}.", "mechanism")
    code, pointer, message = _WORDS[refusal.reason]
    more: dict[str, Any] = {}
    if "member" in facts:
        facts["member"] = request["members"][facts["member"]]["id"]
    if "displacement" in facts:
        facts["displacement"] /= units.scale(monitored_dimension(request))
        more = {"load_factor": facts["factor"], "displacement": facts["displacement"]}
    elif refusal.reason.startswith("path_"):
        message = "The constant loads could not be applied: no equilibrium was found on the way."
    if code == "above_critical_load":
        more = {"critical_load_factor": facts["factor"] and float(facts["factor"])}
    if "utilization" in facts:
        more = {"utilization": facts["utilization"]}
    detail = message.format(**facts)
    if pointer is None:
        return Problem(code, detail, **more)
    return Problem(code, detail, [(pointer if pointer == "/curves" else owner + pointer, detail)], **more)


def _frame_mechanism(moves: list[list[int]], request: Values) -> Problem:
    directions = defaultdict(list)
    for node, direction in moves:
        directions[node].append(DIRECTIONS[direction])
    ids = {node: request["nodes"][node]["id"] for node in directions}
    phrases = [f"node {ids[node]!r} in {', '.join(names)}" for node, names in directions.items()]
    listed = list(directions.items())[:100]
    return Problem(
        "mechanism",
        f"These can move with no strain: {_some(phrases)}.",
        [(f"/nodes/{node}", f"Node {ids[node]!r} can move in {', '.join(names)}.") for node, names in listed],
        moves=[{"node": ids[node], "directions": names} for node, names in listed],
    )


def _some(phrases: list[str]) -> str:
    return "; ".join(phrases[:_NAMED]) + (f"; and {len(phrases) - _NAMED} more" if len(phrases) > _NAMED else "")
