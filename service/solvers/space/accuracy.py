"""The accuracies to which thin-walled members are solved. None of them changes the theory."""

from dataclasses import dataclass, replace

from service.solvers.frames.tolerances import MODE_TRUNCATION, PROMISED_ERROR

_MANY_PIECES = 200


@dataclass(frozen=True)
class Accuracy:
    """A set of tolerances. A truncation is the share of the energy that is in the two highest terms."""

    error: float  # The relative error of a buckling factor, as the docs state it.
    terms: int  # The number of terms in each series.
    forces_truncation: float  # For the first-order forces under which modes are sought.
    mode_truncation: float
    state_truncation: float  # For an equilibrium that is answered. Its forces err by about the square root of this.
    settled_forces: float  # The relative change that ends the iteration of second order.
    # Whether the torque is taken from the end forces, which a coarse mesh gives better than the twist.
    torque_by_statics: bool = False
    # If true, boundary layers are refined only where an error shows, and no terms are added.
    refines_on_demand: bool = False


BEAM = Accuracy(
    PROMISED_ERROR,
    terms=16,
    forces_truncation=1e-17,
    mode_truncation=MODE_TRUNCATION,
    state_truncation=1e-14,
    settled_forces=1e-10,
)
# A frame's forces follow by statics from those at the ends, which err as the energy does.
_FRAME = replace(BEAM, error=1e-8, forces_truncation=1e-10, torque_by_statics=True)
_LARGE_FRAME = replace(
    _FRAME,
    terms=8,
    mode_truncation=_FRAME.error / 2,
    state_truncation=1e-11,
    settled_forces=1e-7,
    refines_on_demand=True,
)


def accuracy_of_frame(pieces: int) -> Accuracy:
    return _LARGE_FRAME if pieces > _MANY_PIECES else _FRAME
