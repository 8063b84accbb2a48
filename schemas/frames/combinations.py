"""Load combinations in requests, and the envelopes that they add to answers."""

from collections.abc import Mapping
from typing import Any

from marshmallow import Schema, ValidationError, fields

from schemas.wire.answer import Value, by_id, group, several, word
from schemas.wire.faults import fault, over_limit
from schemas.wire.fields import MAX_NAME_LENGTH, Choice, Quantity, Text, options
from schemas.wire.inputs import Input, wire
from schemas.wire.language import say
from schemas.wire.published import published
from schemas.wire.units import FORCE, MOMENT, NUMBER

MAX_COMBINATIONS, MAX_CASES = 100, 50


LIMIT_STATES = "ultimate", "service"


class ByCase(fields.Dict):
    """A JSON object whose keys are names of load cases. `example` shows one in the message for any other value."""

    def __init__(self, values: fields.Field[Any], description: str, example: str, **arguments: Any) -> None:
        self.example = example
        super().__init__(values=values, **options(description, minProperties=1, maxProperties=MAX_CASES, **arguments))

    def _deserialize(self, value: Any, attr: str | None, data: Mapping[str, Any] | None, **kwargs: Any) -> Any:
        if not isinstance(value, dict) or not any(entry is not None for entry in value.values()):
            raise fault(
                "wrong_type",
                say(
                    f"Must be an object with an entry for some load cases, such as {self.example}.",
                    f"Muss ein Objekt mit Einträgen für Lastfälle sein, etwa {self.example}.",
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
        entries, faults = {}, {}
        for given, entry in value.items():
            try:
                if (case := Text("").deserialize(given)) in entries:
                    raise ValidationError(say("This case is given twice.", "Dieser Lastfall ist zweimal angegeben."))
                if entry is not None:
                    entries[case] = self.value_field.deserialize(entry)
            except ValidationError as error:
                faults[given[:MAX_NAME_LENGTH]] = error.messages
        if faults:
            raise ValidationError(faults)
        return entries


@published("Combination")
class Combination(Input):
    """A set of factored load cases that act together."""

    id: str = wire(Text("Name of the combination.", required=True))
    factors: dict[str, float] = wire(
        ByCase(
            Quantity(NUMBER, "Factor on this load case."),
            "Factor on each load case, by the case's name. A case that is not named does not act.",
            "{'G': 1.35}",
            required=True,
            x_dimension=NUMBER.name,
        )
    )
    limit_state: str = wire(
        Choice(
            "A design checks strength under the ultimate combinations, and deflection and drift under the "
            "service ones.",
            LIMIT_STATES,
            default="ultimate",
        )
    )
    is_generated: bool = False  # Whether `combine` made it.


@published("GeneratedCombination")
class GeneratedCombination(Schema):
    """A load combination that `combine` made."""

    id = word("Name of the combination.")
    factors = fields.Dict(
        fields.String(),
        Value(NUMBER, "Factor on this load case."),
        required=True,
        metadata={"description": "Factor on each load case that acts, by the case's name.", "x_dimension": NUMBER.name},
    )
    limit_state = word("Limit state for which the combination is made.", LIMIT_STATES)


class Generated(Schema):
    generated_combinations = several(
        GeneratedCombination, "Load combinations that were generated. Present with `combine`.", optional=True
    )
    assumptions = several(
        word("An assumption, as a sentence."),
        "Assumptions by which the combinations were generated. Present with `combine`.",
        optional=True,
    )


@published("MemberEnvelope")
class MemberEnvelope(Schema):
    """The extreme forces of a member over all combinations."""

    max_moment = Value(MOMENT, "Largest magnitude of the bending moment.")
    min_axial_force = Value(FORCE, "Most compressive axial force. Tension is positive.")
    max_axial_force = Value(FORCE, "Most tensile axial force. Tension is positive.")


@published("ReactionEnvelope")
class ReactionEnvelope(Schema):
    """The extreme reactions of a support over all combinations, with their signs."""

    min_fx = Value(FORCE, "Least reaction to the right.")
    max_fx = Value(FORCE, "Greatest reaction to the right.")
    min_fy = Value(FORCE, "Least upward reaction.")
    max_fy = Value(FORCE, "Greatest upward reaction.")
    min_moment = Value(MOMENT, "Least anticlockwise reaction moment.")
    max_moment = Value(MOMENT, "Greatest anticlockwise reaction moment.")


@published("Envelope")
class Envelope(Schema):
    """The extremes over all combinations. They need not occur together."""

    members = by_id(MemberEnvelope, "Extreme forces of each member, by its id.")
    reactions = by_id(ReactionEnvelope, "Extreme reactions at each node that has a support or a spring.")


class Combined(Generated):
    governing_combination = word(
        "Load combination whose results stand at the top level of the answer. Present with `combinations`.",
        optional=True,
    )


class Enveloped(Combined):
    envelope = group(
        Envelope, "Extreme forces and reactions over all combinations. Present with `combinations`.", optional=True
    )


def each_combination(answer: type[Schema]) -> fields.Dict:
    return by_id(
        answer,
        "Result of each load combination, with its own warnings. Present where the request has `combinations`.",
        optional=True,
    )
