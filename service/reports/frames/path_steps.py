"""The worked steps of an equilibrium path: the method, the critical points and the end state."""

from schemas.frames.path import PathRequest
from schemas.wire.language import in_words, say
from schemas.wire.units import NUMBER
from service.reports.frames.one_bar import one_bar
from service.reports.frames.tilted_bar_steps import derive_tilted_path
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.frames.path.follow import Path


def _say_numerical(sheet: Worksheet, path: Path) -> None:
    sheet.step("Equilibrium with large displacements", "Gleichgewicht bei großen Verschiebungen")
    sheet.say(
        f"Each member is an elastica. The path is followed by its arc length s, in {len(path.marks)} points.",
        f"Jeder Stab ist eine Elastica. Der Pfad wird über seine Bogenlänge s in {len(path.marks)} Punkten verfolgt.",
    )
    sheet.line("M = EI·θ′,  ε = N/EA,  R(u(s), η(s)) = 0")


def explain_path(sheet: Worksheet, request: PathRequest, path: Path) -> None:
    dimension = request.monitor.dimension
    if not ((bar := one_bar(request, path.model)) and derive_tilted_path(sheet, request, bar, path)):
        _say_numerical(sheet, path)
    sheet.step("Critical points", "Kritische Punkte")
    sheet.say(
        "There the tangent stiffness is singular. At a limit point the load turns;"
        " at a bifurcation another path crosses.",
        "Dort ist die Tangentensteifigkeit singulär. Am Durchschlagpunkt kehrt die Last"
        " um; am Verzweigungspunkt kreuzt ein Pfad.",
    )
    sheet.line("det(K_T) = 0")
    if path.critical:
        rows = [(in_words(mark.kind or ""), mark.state[-1], path.displacement(mark)) for mark in path.critical]
        sheet.table([(say("kind", "Art"), None), ("η", NUMBER), ("u", dimension)], rows)
    else:
        sheet.say("None lies before the stop.", "Bis zum Ende des Pfades gibt es keinen.")
    sheet.step("End of the path", "Ende des Pfades")
    end = path.marks[-1]
    sheet.state("η", end.state[-1])
    sheet.state("u", path.displacement(end), dimension)
    sheet.say(f"This equilibrium is {end.stability}.", f"Diese Gleichgewichtslage ist {in_words(end.stability)}.")
