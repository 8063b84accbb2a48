"""The warnings of frame/design: what it had to assume about bracing and sides, and why a frame is not stable."""

from schemas.wire.language import say
from service.calculations.core.calculation import Outcome
from service.calculations.core.naming import listed, named
from service.calculations.design.members import FrameMembers
from service.calculations.validity.proportions import (
    has_coincident_restraints,
    is_stepped_taper,
    warn_of_coincident_supports,
    warn_of_sizes,
    warn_of_stepped_tapers,
)
from service.solvers.design.frame_results import FrameDesign


def warn_of_instability(outcome: Outcome[FrameDesign], members: FrameMembers) -> None:
    design, request = outcome.run, members.request
    if design.unstable:
        under = listed([case.model.combination for case in design.unstable if case.model.combination], repr)
        outcome.warn(
            "frame_unstable",
            say(
                f"As the code analyses it, the frame has no stable equilibrium under {under or 'its loads'}, so no "
                "member passes. The forces given for that case are of first order, and the true ones grow without "
                "limit.",
                f"So, wie die Norm ihn berechnet, hat der Rahmen unter {under or 'seinen Lasten'} kein stabiles"
                " Gleichgewicht. Daher genügt kein Stab. Die Schnittgrößen dort sind nach Theorie I. Ordnung"
                " berechnet; die wirklichen sind unbeschränkt.",
            ),
        )
    if loose := named(request.members, design.unrestrained):
        outcome.warn(
            "unstable_out_of_plane",
            say(
                f"With their bracing, the members {loose} can sway or twist out of the plane without bending. They "
                "therefore fail, and are checked only in the plane. Brace their ends, or analyse the frame with "
                "space/second-order if stiff joints keep them in place.",
                f"Mit ihrer Aussteifung können die Stäbe {loose} aus der Ebene ausweichen oder sich verdrehen, ohne"
                " sich zu biegen. Sie genügen daher nicht und haben nur ihre Nachweise in der Ebene. Halten Sie ihre"
                " Enden, oder berechnen Sie den Rahmen mit space/second-order, wenn steife Knoten sie halten.",
            ),
        )


def warn_of_bracing(outcome: Outcome[object], members: FrameMembers) -> None:
    request, bracing = members.request, members.bracing
    if nodes := named(request.nodes, bracing.unbraced_splices):
        outcome.warn(
            "node_not_braced",
            say(
                f"Nothing braces the nodes {nodes} out of the plane, so the members that meet there in line buckle as"
                " one beam. If such a node is braced, give it `bracing` with `restrain` lateral and twist.",
                f"Nichts hält die Knoten {nodes} aus der Ebene; die Stäbe, die dort in einer Linie zusammentreffen,"
                " knicken daher als ein Träger. Ist ein solcher Knoten gehalten, geben Sie ihm `bracing` mit `restrain`"
                " lateral und twist.",
            ),
        )
    if nodes := named(request.nodes, bracing.doubtful):
        outcome.warn(
            "bracing_assumed",
            say(
                f"The nodes {nodes} are taken as forks: restrained against moving out of the plane and against twist. "
                "The verdict is valid only if they are. Declare what restrains them with `bracing`.",
                f"Die Knoten {nodes} gelten als Gabellager: aus der Ebene und gegen Verdrehen gehalten. Das Ergebnis"
                " gilt nur, wenn sie das sind. Geben Sie mit `bracing` an, was sie hält.",
            ),
        )
    rooted = sorted(each.member for run in members.restraints.assumed_roots for each in members.stretches[run])
    if overhangs := named(request.members, rooted):
        outcome.warn(
            "root_assumed_held",
            say(
                f"The cantilevers {overhangs} are taken as restrained at their roots against rotating out of the "
                "plane. If the frame does not restrain them so, brace their free ends.",
                f"Die Kragarme {overhangs} gelten an ihrer Wurzel als gegen Drehung aus der Ebene gehalten. Leistet der"
                " Rahmen das nicht, halten Sie ihre Spitzen.",
            ),
        )


def warn_of_sides(outcome: Outcome[object], members: FrameMembers) -> None:
    """Warn where it matters that a member's top is to its left, which need not be the side that was meant."""
    bars, heights = members.request.members, members.heights
    tops = {member: heights.side_of_top(member) for member in sorted(heights.one_sided)}
    if below := named(bars, [member for member, side in tops.items() if side == "lower"]):
        outcome.warn(
            "top_is_below",
            say(
                f"The members {below} run to the left, so their top is their lower side, for heights and for unequal"
                " flanges. Reverse them, or give heights as 'upper' and 'lower'.",
                f"Die Stäbe {below} laufen nach links; ihre Oberseite liegt daher unten, für Höhen wie für ungleiche"
                " Flansche. Kehren Sie sie um, oder geben Sie Höhen als 'upper' und 'lower' an.",
            ),
        )
    if upright := listed(
        [f"{bars[member].id!r}: {side!r}" for member, side in tops.items() if side in ("left", "right")]
    ):
        outcome.warn(
            "side_assumed",
            say(
                "The top of a vertical member is the side to its left, looking from its start to its end. In the"
                f" drawing that is {upright}. Give heights as 'left' and 'right' to be sure.",
                "Die Oberseite eines lotrechten Stabs liegt links, vom Anfang zum Ende gesehen. In der Zeichnung ist"
                f" das {upright}. Geben Sie Höhen zur Sicherheit als 'left' und 'right' an.",
            ),
        )


def warn_of_proportions(outcome: Outcome[object], members: FrameMembers) -> None:
    bars, sections = members.request.members, [profile.section for profile in members.profiles.given]
    heights = ((pointer, height, sections[member]) for pointer, (height, member) in members.heights.given.items())
    warn_of_sizes(outcome, (), heights)
    doubled, tapered = [], []
    for run, stretches in zip(members.runs, members.stretches, strict=True):
        names = [repr(bars[each.member].id) for each in stretches]
        doubled += names * has_coincident_restraints(run.member.beam)
        profiles = [members.profiles.given[each.member] for each in stretches]
        tapered += names * (is_stepped_taper(profiles) and not run.member.is_tapered)
    warn_of_coincident_supports(outcome, doubled)
    warn_of_stepped_tapers(outcome, tapered)
