"""Checks a member whose depth varies to AISC 360-22, by the general procedure of AISC Design Guide 25, chapter 5.

Under an axial force the shallowest section governs, with the member's exact elastic buckling load.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from service.solvers.codes.aisc360_flexure import Flexure, LimitState, flexure
from service.solvers.codes.aisc360_shear import Shear, shear
from service.solvers.design.aisc import ROLLED_WEB, AiscChecks, BendingCheck, ShearCheck
from service.solvers.design.checks import resistance_fields
from service.solvers.design.member import Bay
from service.solvers.design.tapered_sections import Along, Critical
from service.solvers.numerics.arrays import Array
from service.solvers.sections.shapes import Section

PLATEAU = 1.1  # π·√(Fy/Fe) up to which a section does not buckle laterally. It is Lp/rt·√(Fy/E) of equation F4-7.
_UNBENT = 1e-12  # The least ratio of Fe to Fy. It keeps the curve finite at a place with no moment.
_TIE_BREAK = 1e-7  # Of places that are equally utilized, this share of the stress lets the most stressed one govern.


@dataclass(frozen=True)
class TaperedBending(BendingCheck):
    critical: Critical


@dataclass(frozen=True)
class TaperedLateral(TaperedBending):
    elastic_factor: float  # γeLTB
    terms: tuple[float, ...]  # As `_lateral_terms` gives them.


def _lateral_terms(found: Flexure, section: Section, sense: int, strength: float) -> tuple[float, ...]:
    """Return the plateau of lateral-torsional buckling, Fy·Sxc, FL/Fy, and Rpg."""
    curve, fibres = found.lateral, section.fibres("y")
    assert curve and fibres
    modulus = section.elastic_modulus("y") * max(map(abs, fibres)) / abs(fibres[sense > 0])
    return curve.plateau, strength * modulus, curve.stress_at_Lr / strength, curve.modulus / modulus


def lateral_strength(elastic: Array, terms: Array) -> Array:
    """Return Mn where the elastic buckling moment γeLTB·Mr is `elastic`: Design Guide 25, 5.4.3.

    It is the curve of F4 and F5, written in the elastic buckling stress in place of the unbraced length.
    """
    plateau, first_yield, residual, bend_buckling = terms
    ratio = np.maximum(elastic / first_yield, _UNBENT)
    share = ((np.pi / np.sqrt(ratio) - PLATEAU) / (np.pi / np.sqrt(residual) - PLATEAU)).clip(0, 1)
    inelastic = plateau - (plateau - bend_buckling * residual * first_yield) * share
    return np.where(ratio > residual, inelastic, bend_buckling * ratio * first_yield)


class TaperedAiscChecks(AiscChecks):
    def _cm(self, row: int, bay: Bay) -> float:
        return 1.0

    def _of_section(self, section: Section, sense: int) -> Flexure:
        return flexure(section, self.member.profile.torsion, "y", sense, self.E, self.strength)

    def _table(self, along: Along, sense: int) -> Array:
        """Return the nominal strength of the cross-section, and then the terms of lateral-torsional buckling."""

        def properties(section: Section, _: bool) -> list[float]:
            found = self._of_section(section, sense)
            return [found.weakest.moment, *_lateral_terms(found, section, sense, self.strength)]

        return along.table(("flexure", sense), properties)

    def _bent(self, axis: str, sense: int, moment: float) -> BendingCheck:
        along, amplifier = Along(self.member, self.own), self._about_y[1]
        critical = along.highest(sense * along.moment / self._table(along, sense)[0])
        found, action = self._of_section(critical.section, sense), sense * critical.place.of(along.moment)
        fields = resistance_fields(
            "bending_y",
            found.weakest.equation,
            action * (amplifier.b1 if amplifier else 1),
            self.share * found.weakest.moment,
        )
        return TaperedBending(*fields, found, found.weakest, amplifier, critical)

    def _shear_of(self, section: Section) -> tuple[Shear, float]:
        found = shear(section, "y", self.E, self.strength, self.member.length)
        return found, (self.code.share_of(ROLLED_WEB) if found.is_rolled_web else self.share) * found.nominal(
            self.strength
        )

    def _shear(self) -> ShearCheck:
        along = Along(self.member, self.own)
        resistances = along.table(("shear", self.code.is_lrfd), lambda section, _: [self._shear_of(section)[1]])[0]
        critical = along.highest(along.shear / resistances)
        found, resistance = self._shear_of(critical.section)
        return ShearCheck(*resistance_fields("shear", found.clause, critical.place.of(along.shear), resistance), found)

    def _lateral_torsional(self) -> Iterator[BendingCheck]:
        along, amplifier = Along(self.member, self.diagrams), self._about_y[1]
        if (factor := self.demand.lateral_torsional_factor) == math.inf:
            return
        for sense in self.diagrams.by_sense:
            moment, terms = np.maximum(sense * along.moment, 0), self._table(along, sense)[1:]
            # Wherever the curve is elastic the utilization is the same, so the trace of the stress picks the place.
            used = moment / lateral_strength(factor * moment, terms) * (1 + _TIE_BREAK * moment / terms[1])
            critical = along.highest(np.where(moment > 0, used, 1 / (factor * terms[3])))
            found, action = self._of_section(critical.section, sense), max(sense * critical.place.of(along.moment), 0)
            there = _lateral_terms(found, critical.section, sense, self.strength)
            if nominal := float(lateral_strength(np.array(factor * action), np.array(there))) * bool(action):
                fields = resistance_fields(
                    "lateral_torsional",
                    "DG 25, 5.4.3",
                    action * (amplifier.b1 if amplifier else 1),
                    self.share * nominal,
                )
                yield TaperedLateral(
                    *fields, found, LimitState("DG 25, 5.4.3", nominal), amplifier, critical, factor, there
                )
