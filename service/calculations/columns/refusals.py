"""Puts the refusals of a column's solvers into words."""

from schemas.wire.language import comma, say
from schemas.wire.request import Request
from schemas.wire.units import LENGTH
from service.calculations.core.errors import Problem
from service.calculations.core.naming import some
from service.calculations.core.refusals import blaming
from service.calculations.sections import refusals
from service.solvers.columns.refusals import (
    ColumnMechanism,
    FamilyTooWeak,
    MemberRefused,
    NoSizeInScope,
    SizesTooSmall,
    SolidBarTooWeak,
)
from service.solvers.numerics.refusal import Refusal


def worded(refusal: Refusal, request: Request) -> Problem:
    match refusal:
        case ColumnMechanism(moves):
            units = request.notation.units
            places = [
                say(
                    f"x = {x / units.scale(LENGTH):.6g} {units.length} can {'rotate' if rotates else 'move sideways'}",
                    f"bei x = {comma(x / units.scale(LENGTH), '.6g')} {units.length} "
                    f"{'drehen' if rotates else 'seitlich verschieben'}",
                )
                for x, rotates in moves
            ]
            return Problem.at(
                "/points",
                say(
                    f"The column is a mechanism: without any strain, the point at {some(places)}.",
                    f"Der Stab kann sich ohne Verzerrung {some(places)}.",
                ),
                "mechanism",
            )
        case MemberRefused(segment, cause):
            return refusals.worded(cause, f"/segments/{segment}")
        case NoSizeInScope():
            return Problem(
                "no_solution",
                say(
                    "None of the available sizes both fits this shape and lies within the method's scope.",
                    "Keine angebotene Größe passt zu dieser Form und zum Geltungsbereich des Verfahrens.",
                ),
            )
        case SizesTooSmall(utilization):
            detail = say(
                f"No size on offer passes. The best has a utilization of {utilization:.6g}.",
                f"Keine angebotene Größe genügt. Die beste hat eine Ausnutzung von {comma(utilization, '.6g')}.",
            )
            return blaming("/sizes", detail, "no_solution", utilization=utilization)
        case SolidBarTooWeak(utilization):
            detail = say(
                f"No wall is thick enough: even a solid bar of this diameter has a utilization of {utilization:.6g}.",
                f"Keine Wanddicke genügt: Ein Vollstab dieses Durchmessers hat eine Ausnutzung von"
                f" {comma(utilization, '.6g')}.",
            )
            return blaming("/section/diameter", detail, "no_solution", utilization=utilization)
        case FamilyTooWeak(_, utilization) if getattr(request, "sizes", None):
            return worded(SizesTooSmall(utilization), request)
        case FamilyTooWeak(name, utilization):
            detail = say(
                f"No section of the family passes. The strongest, {name}, has a utilization of {utilization:.6g}.",
                f"Kein Profil der Reihe genügt. Das stärkste, {name}, hat eine Ausnutzung von "
                f"{comma(utilization, '.6g')}.",
            )
            return blaming("/section/family", detail, "no_solution", utilization=utilization)
    return refusals.worded(refusal)
