"""The request model of a straight thin-walled beam, with its supports and loads."""

import math
from collections.abc import Iterator, Mapping
from itertools import product
from typing import Any, Literal

from marshmallow import ValidationError

from schemas.design.bearing import BEARING_FIELDS, bearing_length_field, says_how_it_bears, stiffened_field
from schemas.frames.combinations import Combination
from schemas.frames.load_cases import LoadCase, WithLoadCases, combinations_field, combine_field, load_cases_field
from schemas.frames.loads import AnyLoad, SelfWeight
from schemas.sections.material import Material
from schemas.sections.section import Section
from schemas.sections.tapers import check_taper, is_taper, section_end_field
from schemas.wire.faults import Coded, Faults
from schemas.wire.fields import Choice, Flag, NamedOrQuantity, Quantity, Text
from schemas.wire.inputs import Input, Many, Part, Switch, wire
from schemas.wire.language import say
from schemas.wire.names import fold
from schemas.wire.places import SAME_PLACE, Path, check_places
from schemas.wire.published import published
from schemas.wire.symbolic import SymbolicRequest
from schemas.wire.units import (
    FORCE,
    LENGTH,
    LINE_FORCE,
    MOMENT,
    ROTATIONAL_STIFFNESS,
    STRESS,
    TWIST_BEDDING,
    WARPING_STIFFNESS,
)

MAX_PLACES = 500  # The limit on segments, on points, on loads, and on the pieces into which they cut the beam.
MOST_BEDDINGS = 10
FORK = "vertical", "lateral", "twist"
HELD_BY = {"pinned": FORK, "fixed": (*FORK, "slope", "lateral_slope", "warping"), "free": ()}
_FLANGES = "top", "bottom"
_HEIGHTS = *_FLANGES, "centroid"
SIDES = "upper", "lower", "left", "right"  # The flanges of a plane frame's member, named as they lie in the drawing.
_SHEAR_CENTRE = fold("shear-centre"), fold("shear-center"), fold("Schubmittelpunkt")


class Height(NamedOrQuantity):
    """A field that takes a height above the shear centre, as a length or as a name such as 'top'."""

    def __init__(self, of: str, in_frames: bool = False) -> None:
        places = "'top', 'bottom', 'centroid' or 'shear-centre', the default"
        sides = " In a plane frame also 'upper', 'lower', 'left' or 'right': the flange on that side in the drawing."
        description = f"The height of {of}: a length above the shear centre, or {places}.{sides * in_frames}"
        super().__init__(LENGTH, description, _HEIGHTS + SIDES * in_frames, offered=_HEIGHTS)

    def _deserialize(self, value: Any, attr: str | None, data: Mapping[str, Any] | None, **kwargs: Any) -> Any:
        if isinstance(value, str) and value.strip()[:1].isalpha():
            if (name := fold(value)) in _SHEAR_CENTRE:
                return 0.0
            if name not in self.names:
                names = ", ".join([*dict.fromkeys(self.names.values()), "shear-centre"])
                raise ValidationError(
                    say(f"Must be a length, or one of: {names}.", f"Muss eine Länge sein oder eines von: {names}.")
                )
        return super()._deserialize(value, attr, data)


@published("BeamSegment")
class BeamSegment(Input):
    """A length of beam with one section, or with one linear taper."""

    length: float = wire(Quantity(LENGTH, "Length of the segment.", above=0, required=True))
    section: Section = wire(Part(Section, "Cross-section of the segment.", required=True))
    section_end: Section | None = section_end_field()

    def check(self, faults: Faults) -> None:
        check_taper(self.section, self.section_end, faults)


@published("BeamSprings")
class BeamSprings(Input):
    """Springs between a point of the beam and the ground."""

    vertical: float | None = wire(
        Quantity(LINE_FORCE, "Spring stiffness against the vertical displacement w.", at_least=0)
    )
    lateral: float | None = wire(
        Quantity(
            LINE_FORCE, "Spring stiffness against the lateral displacement v, at the height of the point.", at_least=0
        )
    )
    twist: float | None = wire(Quantity(ROTATIONAL_STIFFNESS, "Spring stiffness against twist.", at_least=0))
    slope: float | None = wire(Quantity(ROTATIONAL_STIFFNESS, "Spring stiffness against rotation about y.", at_least=0))
    lateral_slope: float | None = wire(
        Quantity(ROTATIONAL_STIFFNESS, "Spring stiffness against rotation about z.", at_least=0)
    )
    warping: float | None = wire(
        Quantity(WARPING_STIFFNESS, "Spring stiffness against warping, as a bimoment per rate of twist.", at_least=0)
    )


@published("BeamPoint")
class BeamPoint(Input):
    """A support, brace or spring."""

    at: float = wire(Quantity(LENGTH, "Distance of the point from x = 0.", required=True))
    restrain: tuple[str, ...] = wire(
        Many(
            Choice("A degree of freedom.", HELD_BY["fixed"]),
            "Degrees of freedom that are rigidly restrained at this point.",
            12,
        ),
        usual=True,
    )
    springs: BeamSprings | None = wire(Part(BeamSprings, "Elastic restraints at this point."))
    height: float | str | None = wire(
        Height("the point's lateral and vertical restraints or springs", in_frames=True), usual=True
    )
    bearing_length: float | None = bearing_length_field()
    stiffened: bool = stiffened_field()

    @property
    def stiffnesses(self) -> dict[str, float]:
        return {name: value for name, value in vars(self.springs).items() if value} if self.springs else {}

    def check(self, faults: Faults) -> None:
        if not (faults.given & {"restrain", "springs"} or says_how_it_bears(self)):
            faults.missing("restrain", say("Give restrain or springs.", "Geben Sie restrain oder springs an."))
        has_force = any(name in self.restrain or getattr(self.springs, name, None) is not None for name in FORK[:2])
        if self.height and not (faults.tree or has_force):
            faults.add(
                "height",
                say(
                    "A height applies only to a lateral or vertical restraint or spring, and this point has none.",
                    "Gilt für eine seitliche oder lotrechte Halterung oder Feder, und dieser Punkt hat keine.",
                ),
            )


@published("BeamBedding")
class BeamBedding(Input):
    """A continuous restraint, such as sheeting or a slab, all along the beam."""

    restrain: tuple[str, ...] = wire(
        Many(
            Choice("A degree of freedom.", FORK[1:]),
            "Degrees of freedom that are rigidly restrained all along the beam.",
            2,
        ),
        usual=True,
    )
    lateral: float | None = wire(
        Quantity(STRESS, "Lateral stiffness, as a force per length of beam and per displacement.", at_least=0),
        usual=True,
    )
    twist: float | None = wire(
        Quantity(TWIST_BEDDING, "Stiffness against twist, as a moment per length of beam and per radian.", at_least=0),
        usual=True,
    )
    shear_panel: float | None = wire(
        Quantity(FORCE, "Shear stiffness S of the sheeting, as a force per angle of shear.", at_least=0), usual=True
    )
    height: float | str | None = wire(
        Height("the lateral restraint, the lateral bedding and the shear panel", in_frames=True), usual=True
    )

    def check(self, faults: Faults) -> None:
        if not faults.given - {"height"}:
            faults.missing(
                "lateral",
                say(
                    "Give restrain, lateral, twist or shear_panel.",
                    "Geben Sie restrain, lateral, twist oder shear_panel an.",
                ),
            )


_KINDS = {
    "force": ("at", "height", "axis", *BEARING_FIELDS),
    "line_load": ("line_load_end", "from", "to", "height", "axis"),
    "end_moments": ("axis",),
    "axial_force": (),
}


@published("BeamLoad")
class BeamLoad(Input):
    """A point load, a line load, a pair of end moments, or an axial force."""

    at: float | None = wire(Quantity(LENGTH, "Distance of a point load from x = 0."), usual=True)
    force: float | None = wire(Quantity(FORCE, "Point load, positive downward."), usual=True)
    line_load: float | None = wire(
        Quantity(LINE_FORCE, "Line load, positive downward. If it varies, this is the value at its start."), usual=True
    )
    line_load_end: float | None = wire(Quantity(LINE_FORCE, "Value at the end of a line load that varies linearly."))
    from_: float | None = wire(Quantity(LENGTH, "Distance from x = 0 at which the line load starts. Defaults to 0."))
    to: float | None = wire(
        Quantity(LENGTH, "Distance from x = 0 at which the line load ends. Defaults to the beam's length.")
    )
    end_moments: tuple[float, ...] = wire(
        Many(
            Quantity(MOMENT, "An end moment, positive where it makes the beam sag."),
            "Moments applied at the start and at the end of the beam.",
            2,
            least=2,
        )
    )
    axial_force: float | None = wire(
        Quantity(FORCE, "Axial force through the centroid, positive in compression. Its reaction is at x = 0.")
    )
    height: float | str | None = wire(Height("a force or line load"), usual=True)
    axis: str | None = wire(
        Choice("Axis about which the load bends the beam. Defaults to y. For z, read +y in place of up.", ("y", "z"))
    )
    constant: bool = wire(Flag("Whether the load stays as given while the others are multiplied by the load factor."))
    case: str | None = wire(Text("Name of the load case, by which `combinations` refer to this load."))
    bearing_length: float | None = bearing_length_field()
    stiffened: bool = stiffened_field()

    def check(self, faults: Faults) -> None:
        faults.one_of(*_KINDS)
        if len(kinds := faults.given & _KINDS.keys()) != 1:
            return
        (kind,) = kinds
        # Generated clients send every default, so a flag that is false is not refused.
        harmless = {kind, *_KINDS[kind], "constant", "case", *["stiffened"] * (not self.stiffened)}
        faults.forbid(sorted(faults.given - harmless), say(f"beside {kind}", f"neben {kind}"))
        if kind == "force" and self.axis == "z" and self.bearing_length is not None:
            faults.forbid(("bearing_length",), say("to a sideways force", "für eine seitliche Kraft"))
        if kind == "force":
            faults.need(["at"], say("for a force", "für eine Kraft"))


@published("BeamWeight")
class BeamWeight(SelfWeight):
    """The beam's own weight, from its material's density. It acts downward at the centroid."""


class RestrainedBeam(WithLoadCases):
    """The material, restraints and loads of a beam: everything but its lengths and sections."""

    material: Material = wire(Part(Material, "Material of the beam.", required=True))
    ends: str = wire(
        Choice(
            "Supports at the start and the end. Pinned is a fork, which restrains vertical, lateral and twist. "
            "Fixed restrains all six degrees of freedom.",
            map("-".join, product(HELD_BY, repeat=2)),
            default="pinned-pinned",
        ),
        usual=True,
    )
    points: tuple[BeamPoint, ...] = wire(
        Many(BeamPoint, "Supports, braces and springs in addition to those of `ends`.", MAX_PLACES), usual=True
    )
    bedding: tuple[BeamBedding, ...] = wire(
        Many(BeamBedding, "Continuous restraints, such as sheeting or a slab.", MOST_BEDDINGS)
    )
    loads: tuple[BeamLoad, ...] = wire(Many(BeamLoad, "Loads on the beam.", MAX_PLACES), usual=True)
    self_weight: BeamWeight | Literal[False] | None = wire(
        Switch(BeamWeight, "Whether to add the beam's own weight as a downward load."), usual=True
    )
    combinations: tuple[Combination, ...] = combinations_field()
    load_cases: dict[str, LoadCase] | None = load_cases_field()
    combine: str | None = combine_field()

    @property
    def all_loads(self) -> Iterator[tuple[Path, AnyLoad]]:
        yield from ((("loads", index), load) for index, load in enumerate(self.loads))
        if self.self_weight:
            yield ("self_weight",), self.self_weight

    @property
    def lengths(self) -> list[float]:
        """Return the lengths of the beam's segments."""
        raise NotImplementedError

    @property
    def member_length(self) -> float:
        return math.fsum(self.lengths)

    @property
    def with_heights(self) -> Iterator[tuple[str, int, BeamPoint | BeamBedding | BeamLoad]]:
        """Yield each point, bedding and load that has a height, with the name of its list and its index there."""
        for name in ("points", "bedding", "loads"):
            yield from ((name, index, each) for index, each in enumerate(getattr(self, name)) if each.height)

    def check_loads(self, faults: Faults) -> None:
        are_read = not (faults.failed("loads") or faults.failed("self_weight"))
        if are_read and (self.loads or self.self_weight):
            self.check_cases(faults)
        elif are_read:
            faults.add(
                "loads",
                say("Give at least one load, or self_weight.", "Geben Sie mindestens eine Last oder self_weight an."),
            )
        if self.self_weight and faults.has("material") and not self.material.density:
            faults.missing(
                ("material", "density"), say("Is required for self_weight.", "Wird für das Eigengewicht benötigt.")
            )

    def goes_into_a_restraint(self, load: BeamLoad) -> bool:
        """Tell whether a sideways load acts on a flange that is rigidly restrained there, as by
        sheeting on a purlin.
        """
        if load.axis != "z" or load.height not in _FLANGES:
            return False
        here = (
            each
            for each in self.points
            if load.at is not None and abs(each.at - load.at) <= SAME_PLACE * self.member_length
        )
        restraints: list[BeamBedding | BeamPoint] = [*self.bedding, *here]
        return any(
            "lateral" in each.restrain and (each.height == load.height or "twist" in each.restrain)
            for each in restraints
        )

    def check_places(self, faults: Faults) -> None:
        for index, load in enumerate(self.loads):
            if load.axis == "z" and load.height in _FLANGES and not self.goes_into_a_restraint(load):
                detail = say(
                    "A sideways load on a flange twists the beam at once, unless a rigid lateral restraint on that "
                    "flange takes it. With axis z, any other height is a distance along y.",
                    "Eine seitliche Last am Flansch verdreht den Träger sofort, außer eine starre seitliche "
                    "Halterung an diesem Flansch nimmt sie auf. Bei axis z ist jede andere Höhe ein Abstand längs y.",
                )
                faults.add(("loads", index, "height"), detail)
        for name, index, _ in (each for each in self.with_heights if each[2].height in SIDES):
            faults.add(
                (name, index, "height"),
                say(
                    "This word names a side in the drawing of a frame. For a beam, give 'top' or 'bottom'.",
                    "Nennt eine Seite in der Zeichnung eines Rahmens. Ein Träger hat top und bottom.",
                ),
            )
        places = list(self._places())
        check_places(self.lengths, places, "beam", self.notation.units, faults)
        if len(self.lengths) + len({at for _, at in places} - {0, self.member_length}) > MAX_PLACES:
            detail = say(
                f"Segments, points and loads may cut the beam into at most {MAX_PLACES} pieces.",
                f"Abschnitte, Punkte und Lasten dürfen den Träger in höchstens {MAX_PLACES} Stücke teilen.",
            )
            faults.add("loads" if len(self.loads) > len(self.points) else "points", Coded("limit_exceeded", detail))
        for index, load in enumerate(self.loads):
            start, end = load.from_ or 0, self.member_length if load.to is None else load.to
            if end - start <= 2 * SAME_PLACE * self.member_length:
                faults.add(
                    ("loads", index, "from" if load.to is None else "to"),
                    say("A line load must end after its start.", "Eine Streckenlast muss hinter ihrem Anfang enden."),
                )

    def _places(self) -> Iterator[tuple[Path, float]]:
        for index, point in enumerate(self.points):
            yield ("points", index, "at"), point.at
        for index, load in enumerate(self.loads):
            given = {"at": load.at, "from": load.from_, "to": load.to}
            yield from ((("loads", index, name), at) for name, at in given.items() if at is not None)


class Stretches(SymbolicRequest):
    length: float = wire(
        Quantity(LENGTH, "Length of a uniform beam. Give `length` and `section`, or `segments`.", above=0), usual=True
    )
    section: Section | None = wire(Part(Section, "Cross-section of a uniform beam."), usual=True)
    section_end: Section | None = section_end_field()
    align: str = wire(
        Choice(
            "Line that is straight where the depth changes: that of the centroids, of the top or of the bottom.",
            ("centre", "top", "bottom"),
            {"center": "centre"},
            default="centre",
        )
    )
    segments: tuple[BeamSegment, ...] = wire(
        Many(BeamSegment, "Segments of a stepped beam, in order from x = 0.", MAX_PLACES, least=1)
    )


class BeamModel(RestrainedBeam, Stretches):
    """A straight beam along x, with z up."""

    @property
    def stretches(self) -> list[tuple[Path, float, Section]]:
        """Return, for each segment, the request path of its section, its length and its section."""
        if self.section:
            return [(("section",), self.length, self.section)]
        return [(("segments", i, "section"), each.length, each.section) for i, each in enumerate(self.segments)]

    @property
    def end_sections(self) -> list[Section | None]:
        """Return the section at the end of each segment that tapers, and None for each other."""
        pairs = (
            [(self.section, self.section_end)]
            if self.section
            else [(each.section, each.section_end) for each in self.segments]
        )
        return [end if is_taper(start, end) else None for start, end in pairs]

    @property
    def lengths(self) -> list[float]:
        return [length for _, length, _ in self.stretches]

    def check(self, faults: Faults) -> None:
        self.check_loads(faults)
        if "segments" in faults.given:
            faults.forbid(("length", "section", "section_end"), say("beside segments", "neben segments"))
        else:
            faults.need(("length", "section"), say("unless segments are given", "ohne segments"))
            check_taper(self.section, self.section_end, faults)
        if faults.tree:
            return
        self.check_places(faults)
        self._check_sections(faults)
        if any(self.end_sections) or (self.align != "centre" and len({each for _, _, each in self.stretches}) > 1):
            self._check_varying_depth(faults)

    def _check_varying_depth(self, faults: Faults) -> None:
        for path, _, section in self.stretches:
            if section.shape != "i":
                detail = say(
                    "A beam with a taper, or with steps that are aligned at the top or bottom, must be an I all along.",
                    "Ein Träger mit veränderlicher Höhe, oder mit oben oder unten bündigen Stufen, muss "
                    "überall ein I sein.",
                )
                faults.add(path, detail)
        for index in (
            index for index, load in enumerate(self.loads) if load.axis == "z" and not self.goes_into_a_restraint(load)
        ):
            detail = say(
                "A beam of varying depth takes loads in the plane of its web only, since sideways ones would twist it.",
                "Ein Träger veränderlicher Höhe nimmt nur Lasten in der Stegebene an; seitliche würden ihn verdrehen.",
            )
            faults.add(("loads", index, "axis"), detail)

    def _check_sections(self, faults: Faults) -> None:
        needs_depth = any(each.height in ("top", "bottom") for _, _, each in self.with_heights)
        for path, _, section in self.stretches:
            if section.shape == "custom" and section.J is None:
                faults.missing(
                    (*path, "J"),
                    say(
                        "Is required for a beam, which twists.", "Wird für einen Träger benötigt, da er sich verdreht."
                    ),
                )
            if section.shape == "custom" and needs_depth and section.depth is None:
                faults.missing(
                    (*path, "depth"),
                    say(
                        "Is required to find the top and the bottom. Or give heights as lengths.",
                        "Wird benötigt, um Ober- und Unterkante zu finden. Oder geben Sie Höhen als Längen an.",
                    ),
                )
