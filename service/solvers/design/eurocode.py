"""Checks a member to EN 1993-1-1:2005.

It decides which clauses apply, and finds their inputs from the member's restraints and force diagrams.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from service.solvers.codes import en1993, en1993_members
from service.solvers.codes.en1993_classes import Classification, classified
from service.solvers.codes.en1993_members import CompressionTerm, LateralReduction
from service.solvers.codes.en1993_sections import (
    SectionInteraction,
    Shear,
    combined,
    refuse_flange_induced_buckling,
    shear_resistance,
)
from service.solvers.codes.en1993_webs import WebInteraction, web_interaction
from service.solvers.codes.known import Eurocode3
from service.solvers.columns.check import TORSION
from service.solvers.design.checks import BucklingCheck, Check, ResistanceCheck, resistance_fields
from service.solvers.design.demand import Demand
from service.solvers.design.diagrams import Diagrams, as_one_row, largest_along
from service.solvers.design.member import ACROSS, Bay
from service.solvers.design.refusals import UnsymmetricBeamColumn
from service.solvers.numerics.caching import cached_property
from service.solvers.numerics.cases import larger, smaller, sqrt
from service.solvers.sections.shapes import HOLLOW, SOLID

_SWAYING = 0.9  # Cm of a member that buckles by sway: the note to table B.3


@dataclass(frozen=True)
class ShearCheck(ResistanceCheck):
    shear: Shear


@dataclass(frozen=True)
class SectionCheck(Check):
    kind: Classification
    combined: SectionInteraction | WebInteraction
    at: float
    forces: tuple[float, float, float]  # N, My and Mz at the governing cross-section.


@dataclass(frozen=True)
class LateralTorsionalCheck(ResistanceCheck):
    critical_moment: float
    reduction: LateralReduction
    c1: float | None  # Set where the factor f is used.


@dataclass(frozen=True)
class InteractionCheck(Check):
    compressed: CompressionTerm  # For buckling about this equation's axis.
    cm: tuple[float, float, float]  # Cmy, Cmz and CmLT
    factors: tuple[float, float]  # The interaction factors on My and on Mz.
    resistances: tuple[float, float, float]  # The resistances to N, My and Mz, with χ and γM1.
    twists: bool  # True where table B.2 applies, and false for table B.1.
    chi_lt: float | None  # None where the member cannot buckle laterally


class EurocodeChecks:
    def __init__(self, demand: Demand, code: Eurocode3, own: Diagrams) -> None:
        """Prepare the checks.

        The cross-section is checked along `own`, which is all or part of the demand's diagrams.
        """
        self.own = own
        self.demand, self.code, self.member, self.diagrams = demand, code, demand.member, demand.diagrams
        self.section, self.compression = self.member.section, self.diagrams.compression
        self.strength = en1993.yield_strength(self.member.material, self.section)
        self.moments = self.diagrams.largest_moments

    def checks(self) -> Iterator[Check]:
        """Yield the checks that apply, the quickest first."""
        section, is_bent = self.section, any(self.moments)
        if section.shape == "i" and section.contour and is_bent and (self.compression or self.moments[1]):
            raise UnsymmetricBeamColumn
        if self.moments[0]:
            refuse_flange_induced_buckling(section, self.kind.is_plastic, self.member.material.E, self.strength)
        design_strength = self.strength / self.code.gamma_m0
        yield from self._tension()
        if is_bent:
            for axis, moment, modulus in zip("yz", self.own.largest_moments, self.kind.moduli, strict=True):
                if moment:
                    yield ResistanceCheck(
                        *resistance_fields(f"bending_{axis}", "6.2.5", moment, modulus * design_strength)
                    )
            yield self._shear()
        if is_bent or self.compression:
            yield self._section(design_strength)
        yield from self._buckling() if self.compression else ()
        if self.lateral_torsional:
            yield self.lateral_torsional
        if (is_bent and self.compression) or all(self.moments):
            yield from self._interactions()

    def _tension(self) -> Iterator[Check]:
        if tension := self.diagrams.largest_tension:
            resistance = self.section.area * self.strength / self.code.gamma_m0
            yield ResistanceCheck(*resistance_fields("tension", "6.2.3", tension, resistance))

    def _buckling(self) -> Iterator[Check]:
        for axis, critical in self.demand.euler_loads.items():
            yield self._buckled(f"buckling_{axis}", "6.3.1", axis, critical)
        if self.twists_under_compression and self.demand.torsional_load < math.inf:
            yield self._buckled("torsional_buckling", "6.3.1.4", TORSION, self.demand.torsional_load)

    @property
    def twists_under_compression(self) -> bool:
        return self.section.shape not in (*HOLLOW, *SOLID) or self.demand.lateral.member.twists_as_it_sways

    @cached_property
    def kind(self) -> Classification:
        if any(self.moments):
            return classified(
                self.section, self.strength, self.compression, self.diagrams.by_sense, bool(self.moments[1])
            )
        squashed = self._resistance("z", math.inf)  # The class does not depend on the critical load.
        assert squashed.section_class
        # No moment acts, so the moduli are not needed.
        return Classification((), squashed.section_class, squashed.effective_area, (1.0, 1.0))

    @cached_property
    def _shears(self) -> list[Shear]:
        factors = self.code.gamma_m0, self.code.gamma_m1
        return [shear_resistance(self.section, axis, self.strength, *factors) for axis in "yz"]

    def _shear(self) -> ShearCheck:
        shears = self.own.shears
        actions = (
            [largest_along(np.hypot(*shears))] * 2
            if self.section.shape in ("tube", *SOLID)
            else map(largest_along, shears)
        )
        action, shear = max(zip(actions, self._shears, strict=True), key=lambda each: each[0] / each[1].resistance)
        clause = "EN 1993-1-5, 5.2" if shear.slenderness else "6.2.6"
        return ShearCheck(*resistance_fields("shear", clause, action, shear.resistance), shear)

    def _section(self, design_strength: float) -> SectionCheck:
        diagrams = self.own
        forces = as_one_row(np.abs(np.concatenate([diagrams.tension[None], diagrams.moments])))
        shares = as_one_row(np.abs(diagrams.shears))
        if any(self.moments):
            for share, shear in zip(shares, self._shears, strict=True):
                share /= shear.resistance
        clause, with_web = "6.2.8 to 6.2.10" if any(self.moments) else "6.2.4", None
        if self.moments[0] and self._shears[0].slenderness:  # 6.2.8(2) leaves a web that buckles to EN 1993-1-5.
            with_web = web_interaction(self.section, self.kind, self.strength, self.code.gamma_m0, forces, shares[0])
            shares[0] = 0
        found: SectionInteraction | WebInteraction = combined(self.section, self.kind, design_strength, forces, shares)
        if with_web and with_web.utilization > found.utilization:
            found, clause = with_web, "EN 1993-1-5, 7.1"
        at, (N, My, Mz) = found.place.of(as_one_row(diagrams.x)), map(found.place.of, forces)
        return SectionCheck("section", clause, found.utilization, self.kind, found, at, (N, My, Mz))

    def _curve(self, axis: str) -> str:
        return self.code.curve(self.section, self.member.material, axis)

    def _resistance(self, axis: str, critical: float) -> en1993.Resistance:
        return en1993.resistance(self.section, self.member.material, axis, critical, self._curve(axis))

    def _buckled(self, name: str, clause: str, axis: str, critical: float) -> BucklingCheck:
        """Return a buckling check. It uses the section's class in pure compression, whatever the moment."""
        critical = critical if axis == "y" else self.demand.with_slip(critical, self.code.name)
        found = self._resistance(axis, critical)
        return BucklingCheck(
            *resistance_fields(name, clause, self.compression, found.nominal / self.code.gamma_m1), critical, found
        )

    @cached_property
    def lateral_torsional(self) -> LateralTorsionalCheck | None:
        moment, code, plastic = self.moments[0], self.code, self.kind.moduli[0] if self.moments[0] else 0
        if not (moment and en1993_members.can_buckle_laterally(self.section)):
            return None
        if (critical := code.critical_moment or self.demand.lateral_torsional_factor * moment) == math.inf:
            return None
        slenderness, c1 = sqrt(plastic * self.strength / critical), None
        reduction = code.lateral_reduction(self.section, slenderness)
        if code.modify and reduction.is_rolled_case and reduction.chi < 1:
            c1 = self.demand.lateral.least_gradient_factor
            reduction = replace(reduction, f=en1993_members.modification(slenderness, c1))
        resistance = reduction.modified * plastic * self.strength / code.gamma_m1
        clause = "6.3.2.3" if reduction.is_rolled_case else "6.3.2.2"
        return LateralTorsionalCheck(
            *resistance_fields("lateral_torsional", clause, moment, resistance), critical, reduction, c1
        )

    @staticmethod
    def _uniform_moment(diagrams: Diagrams, row: int, bay: Bay, if_free: float) -> float:
        """Return a bay's equivalent uniform moment: Cm times its largest moment."""
        part = diagrams.part(bay.pieces)
        (start, end), loading, moment = part.end_moments(row), part.loading(row), part.largest_moments[row]
        if bay.is_partly_held or loading == "moment":
            return moment
        spans = [(start + end) / 2] if loading == "none" else part.span_moments(row)
        factor = larger(*(en1993_members.uniform_moment_factor(start, span, end, loading == "force") for span in spans))
        return larger(factor, if_free * bay.has_free_end) * moment

    def _cm(self, axis: str) -> float:
        """Return Cm for `axis` y, z or LT: the largest equivalent moment of any bay over the
        member's largest moment.
        """
        row, framed = int(axis == "z"), self.demand.in_plane
        if not self.moments[row] or self.section.contour or (framed and framed.axis == axis and framed.ends_move):
            return 1.0
        if axis != "LT":
            bays = self.member.bays(ACROSS[axis][0])
            return (
                larger(*(self._uniform_moment(self.diagrams, row, bay, _SWAYING) for bay in bays)) / self.moments[row]
            )
        lateral, own = self.demand.lateral, self.demand.pieces
        if not lateral.is_uniform:
            return 1.0
        bays = [bay for bay in lateral.member.bays("lateral", "twist") if bay.first < own.stop and own.start < bay.last]
        cm = larger(*(self._uniform_moment(lateral.diagrams, row, bay, 1.0) for bay in bays)) / self.moments[row]
        return smaller(cm, 1.0)

    def _compressed(self, axis: str) -> CompressionTerm:
        """Return the compression term about an axis, with the section's class under N and M together.

        About z, the lower of the flexural and the torsional critical load counts. So it does about y for a section that
        twists as it bends about y.
        """
        critical, squash = self.demand.euler_load(axis), self.kind.area * self.strength
        if (axis == "z" or self.member.twists_with("y")) and self.compression and self.twists_under_compression:
            critical = smaller(critical, self.demand.torsional_load)
        critical = self.demand.with_slip(critical, self.code.name) if axis == "z" else critical
        chi = en1993.reduction_factor(slenderness := sqrt(squash / critical), self._curve(axis))
        return CompressionTerm(slenderness, chi, self.compression * self.code.gamma_m1 / (chi * squash))

    def _interactions(self) -> Iterator[InteractionCheck]:
        """Yield the checks by equations 6.61 and 6.62, with the factors of annex B."""
        kind, strength, is_hollow = self.kind, self.strength / self.code.gamma_m1, self.section.shape in HOLLOW
        y, z, cm = self._compressed("y"), self._compressed("z"), (self._cm("y"), self._cm("z"), self._cm("LT"))
        chi = self.lateral_torsional.reduction.modified if self.lateral_torsional else 1.0
        kyy = en1993_members.k_yy(cm[0], y, kind.is_plastic)
        kzz = en1993_members.k_zz(cm[1], z, kind.is_plastic, is_hollow)
        twisting = en1993_members.k_zy(cm[2], z, kind.is_plastic)
        straight = en1993_members.k_zy_without_twist(kyy, kind.is_plastic)
        twists = self.section.shape == "i" or (chi < 1 and twisting > straight)
        kzy = twisting if twists else straight
        My, Mz = chi * kind.moduli[0] * strength, kind.moduli[1] * strength
        on_y, on_z = (kyy, en1993_members.k_yz(kzz, kind.is_plastic)), (kzy, kzz)
        if self.section.contour:  # Annex B was fitted to doubly symmetric sections, so none of its reliefs is taken.
            on_y = on_z = (
                larger(kyy, en1993_members.k_yy(1.0, y, False)),
                larger(kzz, en1993_members.k_zz(1.0, z, False, False)),
            )
        rows = ("y", "6.61", y, on_y), ("z", "6.62", z, on_z)
        for axis, equation, compressed, factors in rows:
            utilization = compressed.share + factors[0] * self.moments[0] / My + factors[1] * self.moments[1] / Mz
            resistances = compressed.chi * kind.area * strength, My, Mz
            clause = f"6.3.3 ({equation}), annex B"
            working = compressed, cm, factors, resistances, twists, chi if self.lateral_torsional else None
            yield InteractionCheck(f"interaction_{axis}", clause, utilization, *working)
