"""Students' typical mistakes with cross-sections, and the bars that they lead to."""

from collections.abc import Iterator
from dataclasses import replace
from typing import TypeVar

from schemas.frames.model import FrameMember
from schemas.sections.bar import Bar
from schemas.sections.compare import CompareRequest
from schemas.sections.section import Section as GivenSection
from service.calculations.core.calculation import Solved
from service.calculations.sections.compare import SECTIONS_COMPARE
from service.calculations.sections.model import stiffnesses
from service.grading.mistakes.mistaken_answers import MOST_VARIANTS, MistakenAnswers, mistakes_in
from service.solvers.sections.shapes import Section

AnyBar = TypeVar("AnyBar", bound=Bar)
RADIUS_FOR_DIAMETER = 0.5, 2  # They may be mixed up either way round.


def is_round(section: GivenSection | None) -> bool:
    return bool(section and section.diameter and not section.name)


def resized(section: GivenSection, factor: float) -> GivenSection:
    diameter, thickness = (size and size * factor for size in (section.diameter, section.thickness))
    return replace(section, diameter=diameter, thickness=thickness)


def mistaken_bars(bars: tuple[AnyBar, ...]) -> Iterator[tuple[str, tuple[AnyBar, ...]]]:
    """Yield the segments or members as each mistake with their stiffness would have them."""
    if any(bar.axis == "z" for bar in bars):
        yield "strong_axis", tuple(replace(bar, axis="y") for bar in bars)
    for factor in RADIUS_FOR_DIAMETER if any(is_round(bar.section) for bar in bars) else ():
        changed = (
            replace(bar, section=resized(bar.section, factor)) if bar.section and is_round(bar.section) else bar
            for bar in bars
        )
        yield "radius_for_diameter", tuple(changed)
    elastic = [bar for bar in bars if bar.bends]
    stiffness = dict.fromkeys(EI for bar in elastic for EI in stiffnesses(bar)[:2])
    for EI in stiffness if 1 < len(stiffness) <= MOST_VARIANTS else ():
        yield "uniform_stiffness", tuple(_with_stiffness(bar, EI) if bar.bends else bar for bar in bars)


def _with_stiffness(bar: AnyBar, EI: float) -> AnyBar:
    uniform = replace(bar, EI=EI, EI_end=None, section=None, material=None, axis=None)
    if isinstance(uniform, FrameMember) and isinstance(bar, FrameMember) and bar.section:
        return replace(uniform, EA=stiffnesses(bar)[2], thermal_expansion=bar.expansion)
    return uniform


@mistakes_in(SECTIONS_COMPARE)
def _comparison(solved: Solved[CompareRequest, list[Section]]) -> MistakenAnswers:
    sections = solved.answer["sections"]
    strong = [section.get("I_max") or max(section["Iy"], section["Iz"]) for section in sections]
    yield "strong_axis", {"sections": [{"I_min": inertia, "ratio": inertia / strong[0]} for inertia in strong]}
    radii = [{"diameter": section.get("diameter", 0) / 2 or None} for section in sections]
    yield "radius_for_diameter", {"sections": radii}
