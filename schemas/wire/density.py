"""The request field for a density. The unit systems have no mass, so a bare number is always in kg/m³."""

import re

from schemas.wire import quantity
from schemas.wire.faults import fault
from schemas.wire.fields import Quantity, as_fault
from schemas.wire.formulas.reading import is_formula
from schemas.wire.language import say
from schemas.wire.quantity import Notation, Unreadable
from schemas.wire.units import GRAVITY, NUMBER, Dimension, Powers

_UNIT_WEIGHT = Dimension("force/length^3", Powers(force=1, length=-3))
# Each unit of mass is read as the unit of its weight. A pound is a unit of force already.
_WEIGHTS = {r"kg": "kgf", r"t(?=\s*/)": "tf", r"g\s*/\s*(?:cm(?:³|\^?3)|cc)": "tf/m³", "pcf": "lb/ft³", "lbm": "lb"}


class Density(Quantity):
    """A density, loaded in kg/m³. A text may also give a weight per volume."""

    def __init__(self, description: str) -> None:
        super().__init__(NUMBER, description, above=0)

    def _read(self, text: str, notation: Notation) -> float:
        if is_formula(text) or len(text) > quantity.MAX_LENGTH:
            return super()._read(text, notation)
        for mass, weight in _WEIGHTS.items():
            text = re.sub(rf"(?<![a-zA-Z]){mass}(?![a-zA-Z])", weight, text)
        try:
            typed = quantity.read(text, _UNIT_WEIGHT, notation)
        except Unreadable as error:
            raise as_fault(error) from None
        if not typed.fits(_UNIT_WEIGHT):
            raise fault(
                "wrong_dimension",
                say(
                    "Must be a density such as '7850 kg/m³', or a weight such as '78.5 kN/m³'.",
                    "Muss eine Dichte wie '7850 kg/m³' sein, oder eine Wichte wie '78,5 kN/m³'.",
                ),
            )
        return typed.number * (typed.unit.scale / GRAVITY if typed.unit else 1)
