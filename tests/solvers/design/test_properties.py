"""What must hold for any member."""

import math
import random
from dataclasses import replace

from schemas.design.beams import BeamCheckRequest
from schemas.wire.pointer import dimension_at, keys, leaves, replaced
from schemas.wire.units import UnitSystem
from service.calculations.core.errors import Problem
from service.reports.design.steps import explain_check
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.design.verdicts import judge
from tests.support.calling import ask, near, solved
from tests.support.design import FORK, KN_M, N_MM, as_frame, random_member, times
from tests.support.redrawn import beam_in_pieces, mirrored_beam


def answered(request):
    try:
        return solved("beam/check", request)
    except Problem as problem:
        assert problem.status == 422 and problem.errors[0][0] in ("/section", "/points"), problem.detail
        return None


def utilizations(answer):
    return {name: check["utilization"] for name, check in answer["checks"].items()}


def each_covered(count, **options):
    """Most random members lie within the clauses."""
    requests = [random_member(seed, **options) for seed in range(count)]
    found = [(request, run) for request in requests if (run := answered(request))]
    assert len(found) > len(requests) / 2
    return found


def test_more_load_never_lowers_a_utilization():
    for request, run in each_covered(60):
        before = run.answer
        for factor in (1.1, 1.6, 3):
            if not (heavier := answered(times(request, factor))):  # such as a tube that has become a shell
                break
            after, request_before = heavier.answer, utilizations(before)
            assert after["utilization"] >= before["utilization"], request
            assert all(utilizations(after)[name] >= each * (1 - 1e-9) for name, each in request_before.items()), request
            before = after


def test_a_frame_of_one_member_agrees_with_the_beam():
    """AISC's frame has exact moments of second order where the beam has B1, so that is compared with no axial force."""
    for request, run in each_covered(60, in_plane=True):
        is_loaded_axially = any("axial_force" in load for load in request["loads"])
        if not is_loaded_axially or request["method"] == "en1993":
            framed = ask("frame/design", as_frame(request))
            if "frame_unstable" not in {each["code"] for each in framed["warnings"]}:
                assert utilizations(framed["members"]["AB"]) == near(utilizations(run.answer), 1e-6), request
            assert framed["passes"] == run.answer["passes"], request


def test_units_change_nothing():
    for request, run in each_covered(40):
        in_mm = request | {"units": N_MM}
        for pointer, value in leaves(request):
            if not isinstance(value, str):
                dimension = dimension_at(BeamCheckRequest.SCHEMA, pointer)
                in_mm = replaced(
                    in_mm,
                    keys(pointer),
                    value * UnitSystem(**KN_M).scale(dimension) / UnitSystem(**N_MM).scale(dimension),
                )
        assert utilizations(ask("beam/check", in_mm)) == near(utilizations(run.answer), 1e-7), request


def test_a_mirror_changes_nothing():
    for request, run in each_covered(80):
        assert utilizations(ask("beam/check", mirrored_beam(request))) == near(utilizations(run.answer), 1e-7), request


def test_splitting_and_renumbering_change_nothing():
    """The cross-section is checked at 33 places of each piece, and a cut moves those."""
    draw = random.Random(0)
    for request, run in each_covered(80):
        assert utilizations(ask("beam/check", beam_in_pieces(request, draw))) == near(utilizations(run.answer), 1e-4), (
            request
        )


def test_the_bound_that_rules_out_load_cases_is_one():
    for request, run in each_covered(80):
        verdict = run.outcome.run.verdict
        rough = judge(replace(verdict.demand, is_rough=True), verdict.code)
        assert rough.utilization >= verdict.utilization * (1 - 1e-9), request


def test_every_formula_in_the_steps_gives_the_result_beside_it():
    for request, run in each_covered(120):
        sheet = Worksheet(run.request.notation)
        explain_check(sheet, run.request, run.outcome.run)
        assert sheet.shown or not run.answer["checks"]
        for result, formula in sheet.shown:
            assert formula.value == near(result.value), (result.symbol, request)


def test_a_partial_restraint_never_raises_a_utilization():
    """Of a member that is not bent sideways, where it would change the forces."""
    compared = 0
    for request, run in each_covered(120, in_plane=True):
        forks = [point for point in request["points"] if point.get("restrain") == FORK]
        if (forks, None) != (request["points"], request.get("bedding")):
            bare, compared = utilizations(ask("beam/check", request | {"points": forks, "bedding": None})), compared + 1
            assert run.answer["utilization"] <= max(bare.values()) * (1 + 1e-8), request
            # A restraint above the shear centre turns the flexural mode into one that counts as torsional.
            found = utilizations(run.answer) | {"torsional_buckling": 0}
            assert all(each <= bare.get(name, math.inf) * (1 + 1e-8) for name, each in found.items()), request
    assert compared > 20
