"""The buckling of a beam that only the heights of its forces keep from twisting, such as a lifting beam on a hook.

Its elastic stiffness K is singular, but K + σ·G is definite for every factor σ below the critical one. So the loads
times a small σ count as constant ones, and the search is for the rest of the factor. The spring that `CutBeam` adds at
the hook makes the first-order problem regular. It is taken away again here, as a constant load above the shear centre.
"""

from dataclasses import replace

from service.solvers.frames.refusals import ConstantLoadsBuckle
from service.solvers.numerics.arrays import largest
from service.solvers.space.buckling import Buckling, Source, buckle
from service.solvers.space.cut_beam import CutBeam
from service.solvers.space.elements import Elements
from service.solvers.space.forces import TORQUE, Forces
from service.solvers.space.refusals import BeamMechanism
from service.solvers.space.tolerances import NO_TORQUE

# Trial forces in the structure's units. A hanging beam that none of them keeps upright is a mechanism.
HANGING_PRELOADS = 1e-2, 1e-4, 1e-6


def buckle_cut_beam(cut: CutBeam, constant: Source | None, scaled: Source, count: int) -> Buckling:
    """Return the `count` lowest buckling factors of any beam, hanging or not."""
    steadied = buckle(cut.structure, constant, scaled, count)
    if (hook := cut.hook) is None:
        return steadied
    first_order = [each for each in (steadied.scaled, steadied.constant) if each]
    if not steadied.scaled.size or any(largest(each.values[:, TORQUE]) > NO_TORQUE * each.size for each in first_order):
        raise BeamMechanism(["twist"])
    member, end = cut.sides(hook.node)[0]
    for shift in (each / steadied.scaled.size for each in HANGING_PRELOADS):

        def preload(elements: Elements, shift: float = shift) -> Forces:
            forces = constant(elements).plus(scaled(elements), shift) if constant else scaled(elements).times(shift)
            at_hook = elements.at_ends & (elements.member == member)[:, None] & (end == 0, end == 1)
            return replace(forces, end_lever=forces.end_lever - hook.spring * at_hook)

        try:
            found = buckle(cut.structure, preload, scaled, count)
        except ConstantLoadsBuckle:
            continue
        return replace(found, constant=constant and constant(found.elements), factors=found.factors + shift)
    raise BeamMechanism(["twist"])
