"""beam/buckling."""

from marshmallow import Schema

from schemas.beams.model import BeamModel
from schemas.columns.stability import STABILITIES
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

    modes: int = wire(Count("How many modes to find.", 1, MAX_MODES, default=1), usual=True)
    samples: int | None = wire(
        Count("Evenly spaced points of each shape; by default enough to draw it.", 2, MAX_SAMPLES)
    )


@published("BeamShape")
class BeamShape(Schema):
    """A mode's shape, scaled so that the largest of v, w and twist × polar radius is +1."""

    x = series(LENGTH, "The distance from x = 0.")
    v = series(NUMBER, "The shear centre's displacement along y.")
    w = series(NUMBER, "Its displacement along z.")
    twist = series(PER_LENGTH, "From y toward z: in radians, where v and w are taken in the unit of length.")


@published("BeamMode")
class BeamMode(Schema):
    """A buckling mode."""

    load_factor = Value(NUMBER, "The factor on the loads that are not constant.")
    kind = word("Bending, twist, both under an axial force alone, or both under moments.", KINDS)
    shape = group(BeamShape, "The shape.")


@published("BeamBucklingAnswer")
class BeamBucklingAnswer(WithMaterial, Answer):
    """The buckling loads and modes of a beam."""

    critical_load_factor = Value(NUMBER, "The lowest load factor; null where nothing can buckle.", null=True)
    critical_moment = Value(
        MOMENT, "The largest |My| at that factor; |Mz| for a beam that is bent about z only.", null=True
    )
    critical_load = Value(FORCE, "The compression at that factor; 0 where there is none.", null=True)
    stability = word("Under the loads as given.", STABILITIES)
    error_estimate = Value(NUMBER, "Of the factors, relative: the change from a lower degree, plus rounding.")
    modes = several(BeamMode, "Ascending. A repeated factor appears as often as it occurs.")
