"""The fields and warnings that tension-only members add to an answer, in the plane or in space."""

from typing import Protocol

import numpy as np

from schemas.frames.assembly import Assembled
from schemas.wire.answer import Figures
from schemas.wire.language import say
from service.calculations.core.calculation import Outcome
from service.calculations.core.naming import named
from service.solvers.frames.model.loading import LoadSet
from service.solvers.frames.model.state import TiedState
from service.solvers.numerics.arrays import Array

# A tie that a mode stretches by less than this share of its largest translation would hardly restrain it.
_STRETCHES_TIE = 1e-3


class _Buckled(Protocol):
    @property
    def left_out(self) -> Array: ...
    def state(self, factor: float) -> TiedState: ...
    def stretch_in_first_mode(self, members: Array) -> Array: ...


def slack_values(request: Assembled, slack: Array) -> Figures:
    """Return the field `slack_members`, which only a frame with ties has."""
    has_ties = any(member.tension_only for member in request.members)
    return {"slack_members": [request.members[index].id for index in slack]} if has_ties else {}


def warn_of_loose_ties(
    outcome: Outcome[object], request: Assembled, state: TiedState, loads: LoadSet, order: int
) -> None:
    """Warn of a slack tie that the frame cannot do without. It stays in, with a strain that the loads do not have.

    `state` is that of first order, and `order` that of the theory which is asked for.
    """
    if (state.loads.strain != loads.strain).any():
        position = (
            say("The displacements are those of the middle position.", "Die Verschiebungen sind die der Mittellage.")
            if order == 1
            else say(
                "Without a sway imperfection, it may move to either side.",
                "Ohne Schiefstellung kann er sich nach beiden Seiten neigen.",
            )
        )
        detail = say(
            f"With {named(request.members, state.slack_members)} slack, the frame can move until a tie is taut.",
            f"Solange {named(request.members, state.slack_members)} schlaff sind, kann sich der Rahmen bewegen,"
            " bis ein Zugstab gespannt ist.",
        )
        outcome.warn("ties_slack", f"{detail} {position}")


def report_ties_in_modes(outcome: Outcome[object], request: Assembled, run: _Buckled, critical: float | None) -> None:
    """Add the ties that the modes leave out to the answer, and warn where ties without force decide the factor."""
    if not (slack := slack_values(request, run.left_out)):
        return
    outcome.values.update(slack)
    if critical is None:
        return
    if len(needed := np.setdiff1d(run.state(critical).slack_members, run.left_out)):
        detail = say(
            f"The ties {named(request.members, needed)} have no force, but count in the modes.",
            f"Die Zugstäbe {named(request.members, needed)} haben keine Kraft, wirken aber in den Knickfiguren mit.",
        )
        outcome.warn(
            "ties_slack",
            say(
                f"{detail} Without them the frame would be a mechanism.",
                f"{detail} Ohne sie wäre der Rahmen beweglich.",
            ),
        )
        return
    stretch = run.stretch_in_first_mode(run.left_out)
    catching = run.left_out[np.abs(stretch) > _STRETCHES_TIE]
    if stretch.min(initial=0) < -_STRETCHES_TIE and stretch.max(initial=0) > _STRETCHES_TIE:
        outcome.warn(
            "ties_slack",
            say(
                f"The slack ties {named(request.members, catching)} do not count in the modes, but would catch the"
                " first in either sense. This factor is on the safe side. For the braced frame's, add a"
                " horizontal load that pulls some of them taut.",
                f"Die schlaffen Zugstäbe {named(request.members, catching)} wirken in den Knickfiguren nicht mit,"
                " fingen die erste aber in beiden Richtungen ab. Dieser Faktor liegt auf der sicheren Seite. Für"
                " den des ausgesteiften Rahmens fügen Sie eine Horizontallast hinzu, die einige von ihnen spannt.",
            ),
        )
