"""Students' typical mistakes with frames, and the answers that they lead to."""

import math
from dataclasses import replace
from typing import TypeVar

from schemas.frames.buckling import FrameBucklingRequest
from schemas.frames.first_order import FirstOrderRequest
from schemas.frames.model import DIRECTIONS, FrameModel, NodeSprings
from schemas.frames.redistribution import RedistributionRequest
from schemas.frames.second_order import SecondOrderRequest
from service.calculations.core.calculation import RunT, Solved
from service.calculations.frames.buckling import FRAME_BUCKLING
from service.calculations.frames.first_order import FRAME_FIRST_ORDER
from service.calculations.frames.redistribution import FRAME_REDISTRIBUTION
from service.calculations.frames.second_order import FRAME_SECOND_ORDER
from service.grading.mistakes.mistaken_answers import (
    HIGHER_MODES,
    MistakenAnswers,
    answer_to,
    each_and_all,
    higher_modes,
    mistakes_in,
)
from service.grading.mistakes.sections import mistaken_bars
from service.solvers.columns.in_frame import CheckedFrame
from service.solvers.frames.first_order import FirstOrder
from service.solvers.frames.redistribution.loading import Redistribution
from service.solvers.frames.second_order import SecondOrder

Model = TypeVar("Model", bound=FrameModel)


def _model(solved: Solved[Model, RunT]) -> MistakenAnswers:
    for name, members in mistaken_bars(solved.request.members):
        yield name, answer_to(solved.calculation, replace(solved.request, members=members))
    springs = [
        (i, way)
        for i, node in enumerate(solved.request.nodes)
        for way in DIRECTIONS
        if getattr(node.springs, way, None)
    ]
    for forgotten in each_and_all(springs):
        nodes = list(solved.request.nodes)
        for index, way in forgotten:
            nodes[index] = replace(nodes[index], springs=replace(nodes[index].springs or NodeSprings(), **{way: None}))
        yield "spring_omitted", answer_to(solved.calculation, replace(solved.request, nodes=tuple(nodes)))


@mistakes_in(FRAME_BUCKLING)
def _buckling(solved: Solved[FrameBucklingRequest, CheckedFrame]) -> MistakenAnswers:
    request = solved.request
    more = answer_to(FRAME_BUCKLING, replace(request, modes=request.modes + HIGHER_MODES))
    within = {name: list(higher_modes(each)) for name, each in (more or {}).get("combinations", {}).items()}
    for index, (mistake, mistaken_answer) in enumerate(higher_modes(more)):
        combinations = {name: answers[index][1] for name, answers in within.items() if index < len(answers)}
        yield mistake, (mistaken_answer or {}) | {"combinations": combinations}
    yield from _model(solved)


@mistakes_in(FRAME_SECOND_ORDER)
def _second_order(solved: Solved[SecondOrderRequest, SecondOrder]) -> MistakenAnswers:
    combinations = {name: each["first_order"] for name, each in solved.answer.get("combinations", {}).items()}
    yield "first_order_only", solved.answer["first_order"] | {"combinations": combinations}
    yield from _model(solved)
    if sway := solved.request.sway:
        yield "degrees_for_radians", answer_to(FRAME_SECOND_ORDER, replace(solved.request, sway=math.degrees(sway)))


@mistakes_in(FRAME_REDISTRIBUTION)
def _redistribution(solved: Solved[RedistributionRequest, Redistribution]) -> MistakenAnswers:
    return _model(solved)


@mistakes_in(FRAME_FIRST_ORDER)
def _first_order(solved: Solved[FirstOrderRequest, FirstOrder]) -> MistakenAnswers:
    return _model(solved)
