"""What all answers on buckling and stability share."""

from schemas.wire.answer import Answer, Value, word
from schemas.wire.units import NUMBER

STABILITIES = ("stable", "neutral", "unstable")


class BucklingAnswer(Answer):
    critical_load_factor = Value(NUMBER, "The lowest load factor; null where nothing can buckle.", null=True)
    stability = word("Under the loads as given.", STABILITIES)
    error_estimate = Value(NUMBER, "Of the factors, relative: the change from a lower degree, plus rounding.")
