"""Finds the one symbol, such as F or q, of which all of a frame's scaled loads are multiples."""

import math
from collections import Counter
from collections.abc import Iterator

from schemas.frames.buckling import FrameBucklingRequest
from schemas.frames.loads import MemberLoad, NodeLoad
from schemas.wire.fields import Quantity
from schemas.wire.formulas.symbols import Expressed, scaled, values_of
from schemas.wire.formulas.tree import evaluate
from schemas.wire.symbolic import expressed_in
from schemas.wire.units import UnitSystem

_PLACES = "from", "to", "at", "height"  # The quantities of a load that say where it acts.
_FACTOR = 1.7


def _sizes_of_scaled_loads(request: FrameBucklingRequest) -> Iterator[float]:
    loads: tuple[NodeLoad | MemberLoad, ...] = (*request.node_loads, *request.member_loads)
    for load in loads:
        names = (name for name, field in load.WIRE.items() if isinstance(field, Quantity) and name not in _PLACES)
        yield from () if load.constant else filter(None, (getattr(load, name) for name in names))


def load_symbol(request: FrameBucklingRequest) -> str | None:
    """Return the symbol that scales all those loads and changes nothing else. Only a force, a moment or heat counts."""
    if not (symbols := request.symbols) or (request.self_weight and not request.self_weight.constant):
        return None
    sizes = list(_sizes_of_scaled_loads(request))
    loads = {(size.formula, float(size)) for size in sizes if isinstance(size, Expressed)}
    if not sizes or not all(isinstance(size, Expressed) for size in sizes):
        return None
    # A text that stands twice is read once, so a load's own entries are taken out by count, and not by identity.
    others = Counter((each.formula, float(each)) for each in expressed_in(request))
    others -= Counter((size.formula, float(size)) for size in sizes if isinstance(size, Expressed))

    def is_the_load(name: str) -> bool:
        values = values_of(scaled(symbols, {name: _FACTOR}), UnitSystem())
        scales_loads = all(math.isclose(evaluate(formula, values), _FACTOR * size) for formula, size in loads)
        return scales_loads and all(math.isclose(evaluate(formula, values), size) for formula, size in others)

    kinds = {name: symbol.dimension.powers for name, symbol in symbols.items() if symbol.formula is None}
    found = [name for name, powers in kinds.items() if (powers.force or powers.temperature) and is_the_load(name)]
    return found[0] if len(found) == 1 else None
