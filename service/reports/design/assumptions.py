"""Puts into words what the design of a frame takes for granted."""

from collections.abc import Iterator
from typing import assert_never

from schemas.design.frames import FrameDesignRequest
from schemas.wire.language import say
from service.reports.combination_assumptions import combination_assumptions
from service.solvers.codes.known import Aisc360, Eurocode3
from service.solvers.design.frame_results import FrameDesign, Restraints
from service.solvers.design.in_plane import MODES

_MOST_NAMED = 10
_Words = tuple[str, str]


def _some(names: list[str]) -> str:
    return ", ".join(map(repr, names[:_MOST_NAMED])) + ", …" * (len(names) > _MOST_NAMED)


def _of_analysis(design: FrameDesign) -> Iterator[_Words]:
    sway = max(abs(each.analysis.sway) for each in design.members)
    if sway:
        yield (
            f"The frame has a sway imperfection of up to 1/{1 / sway:.0f}, to either side, in every combination.",
            f"Der Rahmen steht in jeder Kombination um bis zu 1/{1 / sway:.0f} schief, nach beiden Seiten.",
        )
    match code := design.code:
        case Eurocode3():
            yield (
                "The analysis is elastic and of second order, with the imperfections of 5.3.2. Members that 5.3.2(6)"
                " names are bowed, to either side. Each member is then checked between the nodes that restrain it in"
                " the plane (5.2.2(7)b).",
                "Gerechnet wird elastisch nach Theorie II. Ordnung, mit den Imperfektionen nach 5.3.2. Stäbe nach"
                " 5.3.2(6) sind nach beiden Seiten vorgekrümmt. Jeder Stab wird zwischen den Knoten nachgewiesen, die"
                " ihn in der Ebene halten (5.2.2(7)b).",
            )
        case Aisc360():
            yield (
                "The direct analysis method (C2) takes 0.8 of every stiffness, τb on that in bending, and K = 1. The"
                " sway imperfection stands for the notional loads.",
                "Die direkte Methode (C2) rechnet mit 0,8 jeder Steifigkeit, τb für die Biegung und K = 1. Die"
                " Schiefstellung steht für die Ersatzlasten.",
            )
            if not code.is_lrfd:
                yield "The analysis runs at 1.6 times the loads.", "Gerechnet wird mit den 1,6-fachen Lasten."
        case _:
            assert_never(code)


def _of_bracing(request: FrameDesignRequest, restraints: Restraints) -> Iterator[_Words]:
    def ids(nodes: list[int]) -> str:
        return _some([request.nodes[node].id for node in nodes])

    if names := ids(restraints.assumed_forks):
        yield (
            f"The nodes {names} are taken as forks: restrained against moving out of the plane and against twist.",
            f"Die Knoten {names} gelten als Gabellager: aus der Ebene und gegen Verdrehen gehalten.",
        )
    if names := ids(restraints.passed):
        yield (
            f"The members in line at {names} buckle out of the plane as one beam. Others that end there give it no"
            " restraint and load it at its shear centre. They take it as a fork, unless their compression pushes it"
            " aside: then only its lateral stiffness restrains them.",
            f"Die Stäbe, die bei {names} in einer Linie liegen, knicken aus der Ebene als ein Träger. Andere, die dort"
            " enden, halten ihn nicht und belasten ihn im Schubmittelpunkt. Für sie gilt er als Gabellager, außer ihre"
            " Druckkraft drängt ihn zur Seite: Dann hält sie nur seine seitliche Steifigkeit.",
        )
    if names := ids(restraints.hinges):
        yield (
            f"The hinges at {names} act in the plane only. They pass on lateral bending, twist and warping.",
            f"Die Gelenke bei {names} wirken nur in der Ebene. Sie übertragen seitliche Biegung, Torsion und"
            " Verwölbung.",
        )
    if names := ids(restraints.clamps):
        yield (
            f"The clamps {names} also fix their cantilevers out of the plane, and prevent warping.",
            f"Die Einspannungen {names} spannen ihre Kragarme auch aus der Ebene ein und verhindern die Verwölbung.",
        )


def _all(request: FrameDesignRequest, design: FrameDesign) -> Iterator[_Words]:
    yield (
        "Out of the plane, a member is restrained only by the bracing of its nodes, and by what is given for "
        "its own ends, its restraints and its bedding. Their own strength is not checked.",
        "Aus der Ebene halten einen Stab nur die Aussteifung seiner Knoten sowie die Angaben zu seinen Enden, "
        "Halterungen und Bettungen. Deren Tragfähigkeit ist nicht nachgewiesen.",
    )
    yield (
        "Loads act at the shear centre, unless they have a height.",
        "Lasten ohne Höhe greifen im Schubmittelpunkt an.",
    )
    yield from _of_analysis(design)
    if request.national_annex == "de" and not request.gamma_m0:
        yield (
            "The forces are of second order, so under the German annex the cross-sections are checked with γM1 too.",
            "Die Schnittgrößen sind nach Theorie II. Ordnung berechnet; auch die Querschnitte sind daher mit "
            "γM1 geprüft.",
        )
    yield from _of_bracing(request, design.restraints)
    framed = zip(request.members, (each.verdict.demand for each in design.members), strict=True)
    if names := _some(
        [bar.id for bar, each in framed if each.in_plane and each.in_plane.ends_move and each.diagrams.compression]
    ):
        yield (
            f"The ends of {names} can move in the plane in a way that a sway imperfection does not excite. They take "
            "the buckling length of their straight run of members, or of that mode.",
            f"Die Enden von {names} können in der Ebene ausweichen, ohne dass eine Schiefstellung das anregt. Für sie"
            " gilt die Knicklänge ihres geraden Stabzugs oder dieser Eigenform.",
        )
    if any(case.has_unexamined_modes for case in design.cases):
        yield (
            f"Only the first {MODES} buckling modes were examined for joints that move in the plane. Higher ones are"
            " taken to move none.",
            f"Nur die ersten {MODES} Eigenformen wurden auf Knoten untersucht, die in der Ebene ausweichen. Für höhere"
            " gilt, dass kein Knoten ausweicht.",
        )
    if names := _some([bar.id for bar in request.members if bar.haunches and bar.varies_in_depth]):
        yield (
            f"In the analysis, the centroids of {names} lie on the line between their nodes. A haunch's middle "
            "flange counts toward its stiffness, and not toward its resistance.",
            f"In der Berechnung liegen die Schwerpunkte von {names} auf der Linie zwischen ihren Knoten. Der mittlere"
            " Flansch einer Voute zählt zu ihrer Steifigkeit, nicht zu ihrer Tragfähigkeit.",
        )
    if not request.self_weight:
        yield "The members' own weight is not added to the loads.", "Das Eigengewicht der Stäbe ist nicht hinzugefügt."


def assumptions(request: FrameDesignRequest, design: FrameDesign) -> list[str]:
    return [*(say(*words) for words in _all(request, design)), *combination_assumptions(request)]
