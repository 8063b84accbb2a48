"""What the design of a frame takes for granted, in words."""

from collections.abc import Iterator

from schemas.design.frames import FrameDesignRequest
from service.reports.voice import Voice
from service.solvers.design.frames import FrameDesign

_MOST_NAMED = 10
_Words = tuple[str, str]


def _some(names: list[str]) -> str:
    return ", ".join(map(repr, names[:_MOST_NAMED])) + ", …" * (len(names) > _MOST_NAMED)


def _of_analysis(design: FrameDesign) -> Iterator[_Words]:
    settings = design.members[0].verdict.settings
    sway = max(abs(each.analysis.sway) for each in design.members)
    if sway:
        yield (
            f"The frame leans by up to 1/{1 / sway:.0f}, to either side, in every combination.",
            f"Der Rahmen steht in jeder Kombination um bis zu 1/{1 / sway:.0f} schief, nach beiden Seiten.",
        )
    if settings.name == "en1993":
        yield (
            "The analysis is elastic and of second order, with the imperfections of 5.3.2. Members that 5.3.2(6) names"
            " are bowed, to either side. Each member is then checked over its own length (5.2.2(7)b).",
            "Gerechnet wird elastisch nach Theorie II. Ordnung, mit den Imperfektionen nach 5.3.2. Stäbe nach 5.3.2(6)"
            " sind nach beiden Seiten vorgekrümmt. Jeder Stab wird mit seiner Länge nachgewiesen (5.2.2(7)b).",
        )
        return
    yield (
        "The direct analysis method (C2) takes 0.8 of every stiffness, τb on that in bending, and K = 1. The lean"
        " stands for the notional loads." + " It runs at 1.6 times the loads." * (settings.design == "asd"),
        "Die direkte Methode (C2) rechnet mit 0,8 jeder Steifigkeit, τb für die Biegung und K = 1. Die Schiefstellung"
        " steht für die Ersatzlasten." + " Die Lasten wirken 1,6-fach." * (settings.design == "asd"),
    )


def _all(request: FrameDesignRequest, design: FrameDesign) -> Iterator[_Words]:
    yield (
        "Every member's ends are forks: held against moving out of the plane and against twisting, unless an end is"
        " free or ends_held says otherwise. Bracing must do that at every node, also where a member merely goes on.",
        "Alle Stabenden sind Gabeln: aus der Ebene und gegen Verdrehen gehalten, außer ein Ende ist frei oder ends_held"
        " sagt anderes. Das muss eine Aussteifung an jedem Knoten leisten, auch wo ein Stab nur weiterläuft.",
    )
    yield (
        "Between its ends, only a member's restraints and bedding hold it out of the plane. Their own strength is not"
        " checked. Loads act at the shear centre, unless they have a height.",
        "Zwischen den Enden halten einen Stab nur seine Halterungen und Bettungen aus der Ebene. Deren Tragfähigkeit"
        " ist nicht nachgewiesen. Lasten ohne Höhe greifen im Schubmittelpunkt an.",
    )
    yield from _of_analysis(design)
    framed = zip(request.members, (each.verdict.demand for each in design.members), strict=True)
    if names := _some(
        [bar.id for bar, each in framed if each.in_plane and each.in_plane.ends_move and each.diagrams.compression]
    ):
        yield (
            f"The ends of {names} can move in the plane in a way that a lean does not start. They take the buckling"
            " length of their straight run of members, or of that mode.",
            f"Die Enden von {names} können in der Ebene ausweichen, ohne dass eine Schiefstellung das anregt. Für sie"
            " gilt die Knicklänge ihres geraden Stabzugs oder dieser Eigenform.",
        )
    if not request.self_weight:
        yield "The members' own weight is not added to the loads.", "Das Eigengewicht der Stäbe ist nicht hinzugefügt."


def assumptions(voice: Voice, request: FrameDesignRequest, design: FrameDesign) -> list[str]:
    return [voice(*words) for words in _all(request, design)]
