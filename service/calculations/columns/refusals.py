"""The words for refusals of a column."""

from schemas.wire.request import Request
from schemas.wire.units import LENGTH
from service.calculations.core.errors import Problem
from service.calculations.core.naming import some
from service.calculations.core.refusals import blaming
from service.calculations.sections import refusals
from service.solvers.columns.refusals import ColumnMechanism, FamilyTooWeak, NoSizeInScope, SizesTooSmall
from service.solvers.numerics.refusal import Refusal


def worded(refusal: Refusal, request: Request) -> Problem:
    match refusal:
        case ColumnMechanism(moves):
            units = request.notation.units
            places = [
                f"x = {x / units.scale(LENGTH):.6g} {units.length} can {'rotate' if rotates else 'move sideways'}"
                for x, rotates in moves
            ]
            return Problem.at("/points", f"With no strain, the column at {some(places)}.", "mechanism")
        case NoSizeInScope():
            return Problem("no_solution", "No size on offer fits this shape and the method's scope.")
        case SizesTooSmall(utilization):
            detail = f"No size on offer passes. The best has a utilization of {utilization:.6g}."
            return blaming("/sizes", detail, "no_solution", utilization=utilization)
        case FamilyTooWeak(name, utilization):
            detail = f"No section of the family passes. The strongest, {name}, has a utilization of {utilization:.6g}."
            return blaming("/section/family", detail, "no_solution", utilization=utilization)
    return refusals.worded(refusal)
