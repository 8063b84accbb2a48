"""Load combinations, and what they add to an answer."""

from collections.abc import Mapping
from typing import Any

from marshmallow import Schema, ValidationError, fields

from schemas.wire.answer import Value, by_id, group, word
from schemas.wire.faults import fault, over_limit
from schemas.wire.fields import MAX_NAME_LENGTH, Quantity, Text, options
from schemas.wire.inputs import Input, wire
from schemas.wire.language import say
from schemas.wire.published import published
from schemas.wire.units import FORCE, MOMENT, NUMBER

MAX_COMBINATIONS, MAX_CASES = 100, 50


class _Factors(fields.Dict):
    def __init__(self, description: str) -> None:
        limits = options(description, required=True, minProperties=1, maxProperties=MAX_CASES, x_dimension=NUMBER.name)
        super().__init__(values=Quantity(NUMBER, "The factor on this case."), **limits)

    def _deserialize(self, value: Any, attr: str | None, data: Mapping[str, Any] | None, **kwargs: Any) -> Any:
        if not isinstance(value, dict) or not any(factor is not None for factor in value.values()):
            raise fault(
                "wrong_type",
                say(
                    "Must be an object that gives a factor for some load cases, such as {'G': 1.35}.",
                    "Muss ein Objekt sein, das Lastfällen einen Faktor gibt, etwa {'G': 1.35}.",
                ),
            )
        if len(value) > MAX_CASES:
            raise over_limit(
                say(
                    f"May have at most {MAX_CASES} cases, and has {len(value)}.",
                    f"Darf höchstens {MAX_CASES} Lastfälle haben und hat {len(value)}.",
                )
            )
        assert self.value_field is not None
        factors, faults = {}, {}
        for given, factor in value.items():
            try:
                if (case := Text("").deserialize(given)) in factors:
                    raise ValidationError(say("This case is given twice.", "Dieser Lastfall ist zweimal angegeben."))
                if factor is not None:
                    factors[case] = self.value_field.deserialize(factor)
            except ValidationError as error:
                faults[given[:MAX_NAME_LENGTH]] = error.messages
        if faults:
            raise ValidationError(faults)
        return factors


@published("Combination")
class Combination(Input):
    """Load cases that act together."""

    id: str = wire(Text("Its name.", required=True))
    factors: dict[str, float] = wire(_Factors("The factor on each case. A case that is not named does not act."))


@published("MemberEnvelope")
class MemberEnvelope(Schema):
    """A member's extremes over all combinations."""

    max_moment = Value(MOMENT, "The largest magnitude.")
    min_axial_force = Value(FORCE, "The most compressive.")
    max_axial_force = Value(FORCE, "The most tensile.")


@published("ReactionEnvelope")
class ReactionEnvelope(Schema):
    """A support's extremes over all combinations, with their signs."""

    min_fx = Value(FORCE, "To the right.")
    max_fx = Value(FORCE, "To the right.")
    min_fy = Value(FORCE, "Upward.")
    max_fy = Value(FORCE, "Upward.")
    min_moment = Value(MOMENT, "Anticlockwise.")
    max_moment = Value(MOMENT, "Anticlockwise.")


@published("Envelope")
class Envelope(Schema):
    """The extremes over all combinations. They need not occur together."""

    members = by_id(MemberEnvelope, "Each member's.")
    reactions = by_id(ReactionEnvelope, "At each node that has a support or a spring.")


class Combined(Schema):
    governing_combination = word("Under `combinations`: the one whose results stand at the top level.", optional=True)


class Enveloped(Combined):
    envelope = group(Envelope, "Under `combinations`: the extremes of all.", optional=True)


def each_combination(answer: type[Schema]) -> fields.Dict:
    return by_id(answer, "Under `combinations`: the answer for each, with its own warnings.", optional=True)
