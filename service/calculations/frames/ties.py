"""The warnings about tension-only members."""

from schemas.frames.model import FrameModel
from schemas.wire.language import say
from service.calculations.core.calculation import Outcome
from service.calculations.core.naming import named
from service.solvers.frames.elastic.loads import Loads
from service.solvers.frames.elastic.state import State


def warn_of_loose_ties(
    outcome: Outcome[object], request: FrameModel, state: State, loads: Loads, position: str
) -> None:
    """A slack tie that the frame cannot do without stays in, with a strain that the loads do not have."""
    if (state.loads.strain != loads.strain).any():
        detail = say(
            f"With {named(request.members, state.slack_members)} slack, the frame can move until a tie is taut.",
            f"Solange {named(request.members, state.slack_members)} schlaff sind, kann sich der Rahmen bewegen,"
            " bis ein Zugstab gespannt ist.",
        )
        outcome.warn("ties_slack", f"{detail} {position}")
