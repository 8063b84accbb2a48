"""A straight thin-walled beam, with its supports and loads."""

import math
from collections.abc import Iterator, Mapping
from itertools import product
from typing import Any, ClassVar, Literal

from marshmallow import ValidationError

from schemas.frames.loads import SelfWeight
from schemas.sections.material import Material
from schemas.sections.section import Section
from schemas.wire.faults import Coded, Faults
from schemas.wire.fields import Choice, Flag, NamedOrQuantity, Quantity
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

MAX_PLACES = 500  # of segments, of points and of loads, and of the pieces into which they cut the beam
MOST_BEDDINGS = 10
FORK = "vertical", "lateral", "twist"
HELD_BY = {"pinned": FORK, "fixed": (*FORK, "slope", "lateral_slope", "warping"), "free": ()}
_HEIGHTS = "top", "bottom", "centroid"
SIDES = "upper", "lower", "left", "right"  # the flanges of a plane frame's member, as they lie in the drawing
_SHEAR_CENTRE = fold("shear-centre"), fold("shear-center"), fold("Schubmittelpunkt")


class Height(NamedOrQuantity):
    """Loads as a length above the shear centre, or as the name of a place."""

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
    """A stretch of the beam. The centroids of all are in line."""

    length: float = wire(Quantity(LENGTH, "Its length.", above=0, required=True))
    section: Section = wire(Part(Section, "Its cross-section.", required=True))


@published("BeamSprings")
class BeamSprings(Input):
    """Springs to the ground."""

    vertical: float | None = wire(Quantity(LINE_FORCE, "Against w.", at_least=0))
    lateral: float | None = wire(Quantity(LINE_FORCE, "Against v, at the point's height.", at_least=0))
    twist: float | None = wire(Quantity(ROTATIONAL_STIFFNESS, "Against the twist.", at_least=0))
    slope: float | None = wire(Quantity(ROTATIONAL_STIFFNESS, "Against the rotation about y.", at_least=0))
    lateral_slope: float | None = wire(Quantity(ROTATIONAL_STIFFNESS, "Against the rotation about z.", at_least=0))
    warping: float | None = wire(Quantity(WARPING_STIFFNESS, "A bimoment per rate of twist.", at_least=0))


@published("BeamPoint")
class BeamPoint(Input):
    """A support, brace or spring."""

    at: float = wire(Quantity(LENGTH, "Its distance from x = 0.", required=True))
    restrain: tuple[str, ...] = wire(Many(Choice("A freedom.", HELD_BY["fixed"]), "What it holds.", 12), usual=True)
    springs: BeamSprings | None = wire(Part(BeamSprings, "What it holds elastically."))
    height: float | str | None = wire(
        Height("its lateral and vertical restraints or springs", in_frames=True), usual=True
    )

    @property
    def stiffnesses(self) -> dict[str, float]:
        return {name: value for name, value in vars(self.springs).items() if value} if self.springs else {}

    def check(self, faults: Faults) -> None:
        if not faults.given & {"restrain", "springs"}:
            faults.missing("restrain", say("Give restrain or springs.", "Geben Sie restrain oder springs an."))
        has_force = any(name in self.restrain or getattr(self.springs, name, None) is not None for name in FORK[:2])
        if self.height and not (faults.tree or has_force):
            faults.add(
                "height",
                say(
                    "Applies to a lateral or vertical restraint or spring, and this point has none.",
                    "Gilt für eine seitliche oder lotrechte Halterung oder Feder, und dieser Punkt hat keine.",
                ),
            )


@published("BeamBedding")
class BeamBedding(Input):
    """A continuous restraint, such as sheeting or a slab, all along the beam."""

    restrain: tuple[str, ...] = wire(
        Many(Choice("A freedom.", FORK[1:]), "What it restrains rigidly, all along the beam.", 2), usual=True
    )
    lateral: float | None = wire(Quantity(STRESS, "Force per length per displacement.", at_least=0), usual=True)
    twist: float | None = wire(Quantity(TWIST_BEDDING, "Moment per length per twist.", at_least=0), usual=True)
    shear_panel: float | None = wire(Quantity(FORCE, "S: shear force per angle of shear.", at_least=0), usual=True)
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
    "force": ("at", "height", "axis"),
    "line_load": ("line_load_end", "from", "to", "height", "axis"),
    "end_moments": ("axis",),
    "axial_force": (),
}


@published("BeamLoad")
class BeamLoad(Input):
    """A force at a place, a line load, moments at the ends, or an axial force."""

    at: float | None = wire(Quantity(LENGTH, "The distance of a force from x = 0."), usual=True)
    force: float | None = wire(Quantity(FORCE, "Positive downward."), usual=True)
    line_load: float | None = wire(
        Quantity(LINE_FORCE, "Positive downward; of one that varies, at its start."), usual=True
    )
    line_load_end: float | None = wire(Quantity(LINE_FORCE, "Its value at its end, if it varies."))
    from_: float | None = wire(Quantity(LENGTH, "Where it starts; at x = 0 unless given."))
    to: float | None = wire(Quantity(LENGTH, "Where it ends; at the beam's end unless given."))
    end_moments: tuple[float, ...] = wire(
        Many(Quantity(MOMENT, "Positive where it sags."), "Applied at the start and at the end.", 2, least=2)
    )
    axial_force: float | None = wire(Quantity(FORCE, "At the centroid, and taken at x = 0. Positive in compression."))
    height: float | str | None = wire(Height("a force or line load"), usual=True)
    axis: str | None = wire(Choice("What it bends about; y unless given. For z, read +y in place of up.", ("y", "z")))
    constant: bool = wire(Flag("It is not scaled by the load factor."))

    def check(self, faults: Faults) -> None:
        faults.one_of(*_KINDS)
        if len(kinds := faults.given & _KINDS.keys()) != 1:
            return
        (kind,) = kinds
        faults.forbid(sorted(faults.given - {kind, *_KINDS[kind], "constant"}), say(f"beside {kind}", f"neben {kind}"))
        if kind == "force":
            faults.need(["at"], say("for a force", "für eine Kraft"))
        if self.axis == "z" and self.height in ("top", "bottom"):
            detail = say(
                "A sideways load on a flange twists the beam at once, which is no buckling problem.",
                "Eine seitliche Last am Flansch verdreht den Träger sofort; das ist kein Stabilitätsproblem.",
            )
            faults.add(
                "height",
                say(
                    f"{detail} With axis z, a height is a distance along y.",
                    f"{detail} Bei axis z ist eine Höhe ein Abstand längs y.",
                ),
            )


@published("BeamWeight")
class BeamWeight(SelfWeight):
    """The beam's own weight, from its material's density. It acts downward at the centroid."""

    REFUSED: ClassVar = ("case",)

    def check(self, faults: Faults) -> None:
        faults.forbid(
            self.REFUSED, say("to a beam, which has no load cases", "für einen Träger, der keine Lastfälle hat")
        )


class RestrainedBeam(SymbolicRequest):
    """All of a beam but its sections."""

    material: Material = wire(Part(Material, "The material.", required=True))
    ends: str = wire(
        Choice(
            "The start and the end. Pinned is a fork, which holds vertical, lateral and twist; fixed holds all six.",
            map("-".join, product(HELD_BY, repeat=2)),
            default="pinned-pinned",
        ),
        usual=True,
    )
    points: tuple[BeamPoint, ...] = wire(
        Many(BeamPoint, "Further supports, braces and springs.", MAX_PLACES), usual=True
    )
    bedding: tuple[BeamBedding, ...] = wire(Many(BeamBedding, "Continuous restraints.", MOST_BEDDINGS))
    loads: tuple[BeamLoad, ...] = wire(Many(BeamLoad, "The loads.", MAX_PLACES), usual=True)
    self_weight: BeamWeight | Literal[False] | None = wire(
        Switch(BeamWeight, "Load the beam with its own weight, downward."), usual=True
    )

    @property
    def lengths(self) -> list[float]:
        """Of its segments."""
        raise NotImplementedError

    @property
    def member_length(self) -> float:
        return math.fsum(self.lengths)

    @property
    def with_heights(self) -> Iterator[tuple[str, int, BeamPoint | BeamBedding | BeamLoad]]:
        """Each point, bedding and load that has a height, with the name of its list and its index there."""
        for name in ("points", "bedding", "loads"):
            yield from ((name, index, each) for index, each in enumerate(getattr(self, name)) if each.height)

    def check_loads(self, faults: Faults) -> None:
        if not (self.loads or self.self_weight or faults.failed("loads") or faults.failed("self_weight")):
            faults.add(
                "loads",
                say("Give at least one load, or self_weight.", "Geben Sie mindestens eine Last oder self_weight an."),
            )
        if self.self_weight and faults.has("material") and not self.material.density:
            faults.missing(
                ("material", "density"), say("Is required for self_weight.", "Wird für das Eigengewicht benötigt.")
            )

    def check_places(self, faults: Faults) -> None:
        for name, index, _ in (each for each in self.with_heights if each[2].height in SIDES):
            faults.add(
                (name, index, "height"),
                say(
                    "Names a side in the drawing of a frame. A beam has top and bottom.",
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
    length: float = wire(Quantity(LENGTH, "Its length. Give this and section, or segments.", above=0), usual=True)
    section: Section | None = wire(Part(Section, "Its cross-section."), usual=True)
    segments: tuple[BeamSegment, ...] = wire(Many(BeamSegment, "Its stretches, from x = 0 on.", MAX_PLACES, least=1))


class BeamModel(RestrainedBeam, Stretches):
    """A straight beam along x, with z up."""

    @property
    def stretches(self) -> list[tuple[Path, float, Section]]:
        """For each, the path to its section, its length and that section."""
        if self.section:
            return [(("section",), self.length, self.section)]
        return [(("segments", i, "section"), each.length, each.section) for i, each in enumerate(self.segments)]

    @property
    def lengths(self) -> list[float]:
        return [length for _, length, _ in self.stretches]

    def check(self, faults: Faults) -> None:
        self.check_loads(faults)
        if "segments" in faults.given:
            faults.forbid(("length", "section"), say("beside segments", "neben segments"))
        else:
            faults.need(("length", "section"), say("unless segments are given", "ohne segments"))
        if faults.tree:
            return
        self.check_places(faults)
        self._check_sections(faults)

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
