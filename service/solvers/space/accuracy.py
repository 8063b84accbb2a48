"""How closely thin-walled members are solved. None of this changes the theory."""

from dataclasses import dataclass, replace

from service.solvers.frames.tolerances import MODE_TRUNCATION, PROMISED_ERROR

_MANY_PIECES = 200


@dataclass(frozen=True)
class Accuracy:
    """A truncation is the share of the energy that is in the two highest terms."""

    error: float  # relative, of a buckling factor, as the docs state it
    terms: int  # of each series
    forces_truncation: float  # of the first-order forces under which modes are sought
    mode_truncation: float
    state_truncation: float  # of an equilibrium that is answered: its forces err by about the root
    settled_forces: float  # a relative change that ends the iteration of second order
    torque_by_statics: bool = False  # from the forces at the ends, which a coarse mesh gives better than the twist
    refines_on_demand: bool = False  # boundary layers are followed only where an error shows, and terms are not added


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
