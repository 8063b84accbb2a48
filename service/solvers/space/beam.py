"""A straight thin-walled beam, as it is given."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise

from service.solvers.numerics.caching import cached_property
from service.solvers.sections.materials import Material
from service.solvers.sections.shapes import Section
from service.solvers.sections.tapers import Taper
from service.solvers.sections.torsion import Torsion, monosymmetry, torsion_of

Height = float | str  # A length above the shear centre, or `top`, `bottom` or `centroid`.


@dataclass(frozen=True)
class Profile:
    """A section with its properties in torsion."""

    section: Section
    torsion: Torsion
    monosymmetry: complex
    taper: Taper | None = None  # Set where the depth varies along a segment. The section is then its shallowest.

    @classmethod
    def of(cls, section: Section) -> "Profile":
        torsion = torsion_of(section)
        return cls(section, torsion, monosymmetry(section, torsion.shear_centre))

    @classmethod
    def tapered(cls, taper: Taper) -> "Profile":
        return replace(cls.of(taper.shallowest), taper=taper)

    def part(self, start: float, end: float) -> "Profile":
        """Return the profile of the part of a segment between these fractions."""
        return replace(self, taper=self.taper.part(start, end)) if self.taper and (start, end) != (0, 1) else self

    @cached_property
    def samples(self) -> list["Profile"]:
        """Return the profiles at the places `SAMPLED_AT` of a taper, or else only this one."""
        return list(map(Profile.of, self.taper.samples)) if self.taper else [self]

    @property
    def along(self) -> tuple["Profile", "Profile", "Profile"]:
        """Return the profiles at the start, in the middle and at the end."""
        return self.samples[0], self.samples[len(self.samples) // 2], self.samples[-1]

    def height(self, height: Height, axis: str = "y") -> float:
        """Return a height as a length from the shear centre, against a positive load that bends about this axis."""
        if not isinstance(height, str):
            return height
        centre = self.torsion.shear_centre
        bottom, top = self.section.fibres(axis) or (0.0, 0.0)
        return {"top": top, "bottom": bottom, "centroid": 0.0}[height] - (centre.imag if axis == "y" else centre.real)


@dataclass(frozen=True)
class Bearing:
    """How a point load or a support bears on the web. Only a design uses it."""

    length: float | None = None
    is_stiffened: bool = False


@dataclass(frozen=True)
class Point:
    at: float
    held: frozenset[str]
    springs: dict[str, float]
    height: Height = 0.0  # The height of its lateral or vertical restraint.
    bearing: Bearing = Bearing()


@dataclass(frozen=True)
class Bedding:
    lateral: float = 0.0
    twist: float = 0.0
    shear_panel: float = 0.0
    height: Height = 0.0
    held: frozenset[str] = frozenset()  # What it restrains rigidly: lateral (at its height), twist or vertical.
    span: tuple[float, float] | None = None  # Where it starts and ends, unless it acts all along.

    @property
    def acts_laterally(self) -> bool:
        return bool(self.lateral or self.shear_panel or "lateral" in self.held)

    @property
    def acts(self) -> bool:
        return bool(self.acts_laterally or self.twist or self.held)


@dataclass(frozen=True)
class Load:
    """A load on a beam.

    Forces are positive toward −z, or toward −y for bending about z. Positive moments sag, and a positive axial force
    compresses.
    """

    kind: str  # 'force', 'line', 'moments' or 'axial'.
    values: tuple[float, float]  # The values at its start and its end.
    span: tuple[float, float]  # Where it starts and ends.
    axis: str = "y"
    height: Height = 0.0
    constant: bool = False
    case: str | None = None
    bearing: Bearing = Bearing()

    def times(self, factor: float) -> "Load":
        return replace(self, values=(factor * self.values[0], factor * self.values[1]))


@dataclass(frozen=True)
class Beam:
    segments: Sequence[tuple[float, Profile]]  # The length and the profile of each segment.
    material: Material
    points: Sequence[Point]
    bedding: Sequence[Bedding]
    loads: Sequence[Load]
    same_place: float  # Positions closer than this share of the length are the same.
    # Places at which its axis turns from x toward z, each with the angle. They count only out of that plane.
    kinks: Sequence[tuple[float, float]] = ()
    unit_weight: float = 0.0  # The weight per volume. The self weight is a load that follows the sections.
    is_weight_constant: bool = False
    weight_case: str | None = None
    align: str = "centre"  # The line that is straight: that of the centroids, the 'top' or the 'bottom'.

    @property
    def varies_in_depth(self) -> bool:
        """Return whether its flanges slope, or its centroids are not in line."""
        profiles = [profile for _, profile in self.segments]
        is_stepped = any(profile.section.height != profiles[0].section.height for profile in profiles)
        return any(profile.taper for profile in profiles) or (self.align != "centre" and is_stepped)

    def combined(self, _name: str | None, factors: Mapping[str, float] | None) -> "Beam":
        """Return the beam under a combination of its load cases. Without factors, every load acts once."""
        if factors is None:
            return self
        loads = [load.times(factor) for load in self.loads if (factor := factors.get(load.case or ""))]
        return replace(self, loads=loads, unit_weight=self.unit_weight * factors.get(self.weight_case or "", 0.0))

    def with_weight_as_loads(self) -> "Beam":
        if not self.unit_weight:
            return self
        spans = pairwise(accumulate((length for length, _ in self.segments), initial=0.0))
        sizes = ([self.unit_weight * each.section.area for each in profile.along] for _, profile in self.segments)
        weights = (
            Load("line", (size[0], size[-1]), span, "y", "centroid", self.is_weight_constant)
            for size, span in zip(sizes, spans, strict=True)
        )
        return replace(self, loads=[*self.loads, *weights], unit_weight=0.0)
