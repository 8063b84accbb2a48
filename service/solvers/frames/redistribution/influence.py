"""Goes from one buckling event to the next by superposition.

One factorisation of the whole frame gives the influence of each strut's slack on all the others. Solving the frame
again at each event would take time that grows with the square of its size.
"""

from itertools import islice

import numpy as np

from service.solvers.frames.elastic.elements import Elements
from service.solvers.frames.elastic.kinematics import Constraints
from service.solvers.frames.elastic.mesh import Mesh
from service.solvers.frames.model.slack import tension_from_slack
from service.solvers.frames.tolerances import ROUNDED_SLACK
from service.solvers.numerics.arrays import Array, largest
from service.solvers.numerics.caching import cached_property
from service.solvers.numerics.refusal import IllConditioned
from service.solvers.numerics.tableau import Tableau

LEAST_PIVOT = 1e-4  # As a share of a strut's own stiffness. Superposition loses a digit for each power of ten.

_COLUMNS_AT_ONCE = 12
_MOST_PIVOTS_PER_STRUT = 4  # Each pivot adds to the rounding errors and to the memory.
_LARGEST_PIVOT = 10  # Only an inextensible strut can exceed 1.


class Influence:
    """The influence of the struts' slack on each other, in the scale of `tension_from_slack`."""

    def __init__(self, constraints: Constraints, struts: Array, reserve: Array, growth: Array) -> None:
        """Prepare the influence matrix for the members with the indices `struts`.

        `reserve` is each member's reserve of force at the load factor 0 with no strut buckled, and `growth` is its
        rate.
        """
        frame = constraints.frame
        self.constraints, self.struts, self.members = constraints, struts, len(frame.ends)
        stiffness = (frame.EA / frame.member_length[frame.pieces.of])[struts]
        finite = stiffness[np.isfinite(stiffness)]
        self.root = np.sqrt(np.minimum(stiffness, largest(finite) or frame.scales[1] / frame.scales[0] ** 2))
        self.columns: dict[int, Array] = {}
        self.tableau = Tableau(np.column_stack([reserve, growth])[struts] / self.root[:, None], self._column)
        self.fastest = largest(self.tableau.values[:, 1])

    @staticmethod
    def holds_for(constraints: Constraints) -> bool:
        frame = constraints.frame
        return not (frame.tapered or frame.foundation.any() or constraints.redundant.any())

    def room_and_its_fall(self, factor: float) -> tuple[Array, Array]:
        start, rate = self.tableau.values.T
        self.fastest = max(self.fastest, largest(rate))
        unit = np.where(self.tableau.swept, -1 / self.root, self.root)
        room, closing = np.zeros((2, self.members))
        room[self.struts] = np.maximum((start + factor * rate) * unit, 0)
        closing[self.struts] = -rate * unit * (np.abs(rate) > ROUNDED_SLACK * self.fastest)
        return room, closing

    def switch(self, members: Array) -> bool:
        """Buckle or straighten these members.

        Return False, with no change, if that may leave a mechanism or cost digits.
        """
        if self.tableau.pivots > _MOST_PIVOTS_PER_STRUT * len(self.struts):
            return False
        try:
            return self.tableau.pivot(np.searchsorted(self.struts, members), LEAST_PIVOT, _LARGEST_PIVOT)
        except IllConditioned:
            return False

    @cached_property
    def _elements(self) -> Elements:
        """Return cubic elements, which are exact for uniform members with no load between their ends."""
        return Elements(self.constraints, Mesh.whole_members(self.constraints.frame, terms=2))

    def _column(self, strut: int) -> Array:
        if strut not in self.columns:
            # The struts that will buckle next are solved too, because solves are cheaper together.
            start, rate = self.tableau.values.T
            (falling,) = (rate < -ROUNDED_SLACK * self.fastest).nonzero()
            soonest = falling[(start[falling] / -rate[falling]).argsort()].tolist()
            others = (other for other in soonest if other != strut and other not in self.columns)
            self._fetch([strut, *islice(others, _COLUMNS_AT_ONCE - 1)])
        return self.columns[strut]

    def _fetch(self, chosen: list[int]) -> None:
        elements = self._elements
        first, units = elements.mesh.member.searchsorted(self.struts), (elements.unit_length, elements.unit_force)
        tension, error = tension_from_slack(elements.unstressed, first, units, self.root, chosen)
        if error > ROUNDED_SLACK:
            raise IllConditioned
        self.columns.update(zip(chosen, tension, strict=True))
