"""The result of counting a frame's buckling modes, which spares most load combinations a count of their own."""

from dataclasses import dataclass

from service.solvers.frames.elastic.model import Frame
from service.solvers.numerics.arrays import Array


@dataclass
class Counted:
    """Compressions under which a frame is known to have at most a certain number of modes, as under any lower ones."""

    compression: Array | None = None  # (members,)
    EI: Array | None = None  # (members, 2): the stiffnesses with which that was shown
    may_grow: bool = True  # False once a trial with generous compressions has failed.

    def limits(self, frame: Frame) -> Array | float:
        """Return the compressions for the frame's present EI. They fall as the most weakened member's stiffness has."""
        if self.compression is None or self.EI is None:
            return 0.0
        if self.EI is frame.EI:
            return self.compression
        return self.compression * (frame.EI[~frame.rigid] / self.EI[~frame.rigid]).min(initial=1.0)
