"""The verdict on a member, and the lightest section that passes."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

from service.solvers.codes.refusals import CurveUnknown, OutOfScopeAtThisSize
from service.solvers.columns.refusals import FamilyTooWeak, NoSizeInScope
from service.solvers.design.aisc import Aisc
from service.solvers.design.checks import Check, Settings, Verdict, holds
from service.solvers.design.demand import Demand, of_own_loads
from service.solvers.design.eurocode import Eurocode
from service.solvers.design.member import Member
from service.solvers.design.refusals import PlatesUnknown, TipsAboutZ
from service.solvers.numerics import budget
from service.solvers.sections.materials import at_most
from service.solvers.sections.shapes import Section
from service.solvers.space.beam import Beam, Profile

_CODES: dict[str, type[Eurocode | Aisc]] = {"en1993": Eurocode, "aisc360": Aisc}


def _checks(demand: Demand, settings: Settings) -> Iterator[Check]:
    section, diagrams = demand.member.section, demand.diagrams
    about_y, about_z = diagrams.largest_moments.tolist()
    if section.shape == "custom" and (
        about_y or about_z or diagrams.compression or demand.member.material.yield_by_thickness
    ):
        raise PlatesUnknown
    if about_z and not at_most(section.Iz, section.Iy):
        raise TipsAboutZ
    if about_y or about_z or diagrams.compression:
        demand.member.refuse_mechanism()
    return _CODES[settings.name](demand, settings).checks()


def judge(demand: Demand, settings: Settings) -> Verdict:
    return Verdict.of(demand, settings, _checks(demand, settings))


@dataclass(frozen=True)
class Choice:
    verdict: Verdict
    rejected: Verdict | None  # the next lighter section, as far as its first failure


def lightest(beam: Beam, family: Iterable[Section], settings: Settings) -> Choice:
    """Each section takes the place of the beam's own."""
    failed: list[Verdict] = []
    for section in sorted(family, key=lambda section: section.area):
        budget.check()
        demand = of_own_loads(Member(replace(beam, segments=[(beam.segments[0][0], Profile.of(section))])))
        try:
            verdict = Verdict.of(demand, settings, _until_failure(_checks(demand, settings)))
        except (OutOfScopeAtThisSize, CurveUnknown, TipsAboutZ):
            continue
        if verdict.passes:
            return Choice(verdict, failed[-1] if failed else None)
        failed.append(verdict)
    raise _too_weak(failed, settings)


def _until_failure(checks: Iterable[Check]) -> Iterator[Check]:
    for check in checks:
        yield check
        if not holds(check.utilization):
            return


def _too_weak(failed: list[Verdict], settings: Settings) -> FamilyTooWeak | NoSizeInScope:
    """A first failure is a lower bound, so a section whose own is above the best so far cannot be better."""
    best = None
    for partial in sorted(failed, key=lambda verdict: verdict.utilization):
        if best and partial.utilization >= best.utilization:
            break
        with suppress(OutOfScopeAtThisSize, CurveUnknown):
            verdict = judge(partial.demand, settings)
            best = verdict if best is None or verdict.utilization < best.utilization else best
    return FamilyTooWeak(best.demand.member.section.name or "", best.utilization) if best else NoSizeInScope()
