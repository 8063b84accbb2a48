"""The request and the answer of beam/buckling, which finds the elastic buckling loads of a thin-walled beam."""

from marshmallow import Schema

from schemas.beams.model import BeamModel
from schemas.columns.stability import STABILITIES
from schemas.frames.combinations import Combined, each_combination
from schemas.sections.material import WithMaterial
from schemas.wire.answer import Answer, Value, group, series, several, word
from schemas.wire.fields import Count
from schemas.wire.inputs import wire
from schemas.wire.limits import MAX_MODES, MAX_SAMPLES
from schemas.wire.published import published
from schemas.wire.units import FORCE, LENGTH, MOMENT, NUMBER, PER_LENGTH

KINDS = "flexural", "torsional", "flexural-torsional", "lateral-torsional"


@published("BeamBucklingRequest")
class BeamBucklingRequest(BeamModel):
    """A straight thin-walled beam along x, with z up."""

    modes: int = wire(Count("Number of buckling modes to find.", 1, MAX_MODES, default=1), usual=True)
    samples: int | None = wire(
        Count("Number of evenly spaced points in each mode shape. The default is enough to draw it.", 2, MAX_SAMPLES)
    )


@published("BeamShape")
class BeamShape(Schema):
    """The shape of a buckling mode, scaled so that the largest of v, w and twist × polar radius of gyration is +1."""

    x = series(LENGTH, "Distance of each point from x = 0.")
    v = series(NUMBER, "Lateral displacement v of the shear centre, along y.")
    w = series(NUMBER, "Vertical displacement w of the shear centre, along z.")
    twist = series(
        PER_LENGTH,
        "Angle of twist, positive from y toward z. It is in radians if v and w are read in the unit of length.",
    )


@published("BeamMode")
class BeamMode(Schema):
    """A buckling mode."""

    load_factor = Value(NUMBER, "Factor on the loads at which this mode buckles. Constant loads are not scaled.")
    kind = word(
        "Kind of mode: bending alone, twist alone, or both together, under an axial force alone or under moments.",
        KINDS,
    )
    shape = group(BeamShape, "Shape of the mode along the beam.")


@published("BeamBucklingResult")
class BeamBucklingResult(Answer):
    """The buckling loads and modes of a beam under one set of loads."""

    critical_load_factor = Value(
        NUMBER, "Lowest factor on the loads at which the beam buckles. Null where it cannot buckle.", null=True
    )
    critical_moment = Value(
        MOMENT,
        "Elastic critical moment Mcr: the largest |My| at the critical factor, or |Mz| if the beam is bent "
        "about z only.",
        null=True,
    )
    critical_load = Value(
        FORCE, "Axial compression at the critical load factor. It is 0 where the beam is not compressed.", null=True
    )
    stability = word("Whether the beam is stable under the loads as given.", STABILITIES)
    error_estimate = Value(
        NUMBER,
        "Estimated relative error of the load factors, from the change under a lower polynomial degree and "
        "from rounding.",
    )
    modes = several(
        BeamMode, "Buckling modes, by ascending load factor. A repeated factor appears as often as it occurs."
    )


@published("BeamBucklingAnswer")
class BeamBucklingAnswer(WithMaterial, BeamBucklingResult, Combined):
    """The buckling loads and modes of a beam."""

    combinations = each_combination(BeamBucklingResult)
