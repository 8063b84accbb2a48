"""The slip between the two angles of a double angle, which lowers its buckling load about z."""

from service.solvers.codes.refusals import TooFewConnectors
from service.solvers.sections.angles import Connectors

_NO_SLIP, _BACK_TO_BACK = 40, 0.5  # The limit on a/ri, and Ki: AISC 360-22, equations E6-2a and E6-2b.
_CLOSELY_SPACED = 15  # EN 1993-1-1, table 6.9


def slip_slenderness(connectors: Connectors, method: str) -> float:
    """Return the slenderness whose square adds to that about z, or refuse connectors that are too far apart.

    Every method but AISC 360 takes the shear stiffness of a battened member, at its limit in EN 1993-1-1, 6.4.3.1(2).
    """
    if connectors.count < connectors.fewest:
        raise TooFewConnectors(connectors.fewest)
    if method == "aisc360":
        return _BACK_TO_BACK * connectors.slenderness if connectors.slenderness > _NO_SLIP else 0.0
    return connectors.slenderness if connectors.slenderness > _CLOSELY_SPACED else 0.0
