"""The verdict on a frame is that on the structure, however it was entered."""

import random
from functools import cache

import pytest

from service.reports.design.frame_steps import explain_design
from service.reports.typesetting.worksheet import Worksheet
from tests.support.calling import ask, near, solved
from tests.support.redrawn import mirrored, random_frame, renumbered, reversed_members, split

SEEDS = pytest.mark.parametrize("seed", range(24))


def utilizations(request):
    """Of each member. The parts of a split one count together."""
    answer, found = ask("frame/design", request), {}
    for name, member in answer["members"].items():
        found[name[:2]] = max(found.get(name[:2], 0), member["utilization"])
    return found | {"frame": answer["utilization"], "passes": float(answer["passes"])}


@cache
def as_drawn(seed):
    return utilizations(random_frame(seed))


def some_members(request, draw):
    return draw.sample([member["id"] for member in request["members"]], draw.randint(1, len(request["members"])))


@SEEDS
def test_reversing_and_renumbering_members_changes_nothing(seed):
    request, draw = random_frame(seed), random.Random(seed)
    assert utilizations(renumbered(reversed_members(request, some_members(request, draw)), draw)) == near(
        as_drawn(seed), 1e-6
    )


@SEEDS
def test_a_mirror_changes_nothing(seed):
    assert utilizations(mirrored(random_frame(seed))) == near(as_drawn(seed), 1e-6)


@SEEDS
def test_splitting_members_at_bare_nodes_changes_nothing(seed):
    """The cross-section is checked at 33 places of each piece, and a cut moves those."""
    request, draw = random_frame(seed), random.Random(seed)
    for name in some_members(request, draw):
        request = split(request, name, draw.uniform(0.05, 0.95))
    request = renumbered(reversed_members(request, some_members(request, draw)), draw)
    assert utilizations(request) == near(as_drawn(seed), 1e-4)


@pytest.mark.parametrize("seed", range(0, 24, 6))
def test_nor_does_a_node_on_a_rafter_that_is_rounded_to_the_millimetre(seed):
    assert utilizations(split(random_frame(seed), "BC", 0.37, digits=3)) == near(as_drawn(seed), 2e-3)


def test_the_random_frames_reach_both_verdicts():
    assert {as_drawn(seed)["passes"] for seed in range(12)} == {0, 1}


@SEEDS
def test_every_formula_in_the_steps_gives_the_result_beside_it(seed):
    request = random_frame(seed)
    run = solved("frame/design", split(request, request["members"][0]["id"], 0.4))
    explain_design(sheet := Worksheet(run.request.notation), run.request, run.outcome.run)
    assert sheet.shown
    for result, formula in sheet.shown:
        assert formula.value == near(result.value), result.symbol
