"""The request fields for members whose depth varies: linear tapers and haunches."""

import math
from collections.abc import Iterator
from typing import Any

from schemas.sections.section import Section
from schemas.wire.faults import Faults
from schemas.wire.fields import Quantity
from schemas.wire.inputs import Input, Part, wire
from schemas.wire.language import say
from schemas.wire.published import published
from schemas.wire.units import LENGTH

MAX_DEPTH_RATIO = 20  # The limit on the depth at one end of a taper or haunch, over that at the other.
SAME_SIZE = 1e-12  # Two sizes that differ by less are the same one, typed in different units.


def section_end_field() -> Any:
    about = "Cross-section at the end of a taper: an 'i' that differs from `section` in its height only."
    return wire(Part(Section, about))


def differs_in_height_only(first: Section, second: Section) -> bool:
    sizes = (each.sizes | {"height": 0.0} for each in (first, second))
    one, other = ({name: size for name, size in each.items() if size} for each in sizes)
    are_alike = one.keys() == other.keys() and all(
        math.isclose(one[name], other[name], rel_tol=SAME_SIZE) for name in one
    )
    return are_alike and first.shape == second.shape == "i" and first.manufacture == second.manufacture


def is_taper(section: Section | None, section_end: Section | None) -> bool:
    """Return whether the depth varies. A taper of equal depths is the uniform member."""
    return bool(
        section and section_end and not math.isclose(section.height or 0, section_end.height or 0, rel_tol=SAME_SIZE)
    )


def check_taper(section: Section | None, section_end: Section | None, faults: Faults) -> None:
    if not section_end or faults.failed("section"):
        return
    if not section:
        faults.forbid(("section_end",), say("without a section", "ohne einen Querschnitt"))
    elif section.shape != "i" or section.name or section_end.name:
        detail = say(
            "Only a section of shape 'i', given by its dimensions, can be tapered.",
            "Nur ein Querschnitt der Form 'i', der durch seine Maße gegeben ist, kann eine veränderliche Höhe haben.",
        )
        faults.add("section_end", detail)
    elif not differs_in_height_only(section, section_end):
        faults.add(
            "section_end",
            say("May differ from section in its height only.", "Darf von section nur in der Höhe abweichen."),
        )
    elif not 1 / MAX_DEPTH_RATIO <= (section_end.height or 0) / (section.height or 1) <= MAX_DEPTH_RATIO:
        faults.add(("section_end", "height"), too_deep())


def too_deep() -> str:
    return say(
        f"The depth may change by a factor of at most {MAX_DEPTH_RATIO}.",
        f"Die Höhe darf sich höchstens um den Faktor {MAX_DEPTH_RATIO} ändern.",
    )


@published("Haunch")
class Haunch(Input):
    """A tee that is cut from the member's own section and welded to its lower side."""

    length: float = wire(
        Quantity(LENGTH, "Length of the haunch along the member, from the node.", above=0, required=True)
    )
    depth: float | None = wire(
        Quantity(LENGTH, "Whole depth of the member at the node. Defaults to twice that of its section.", above=0)
    )


@published("Haunches")
class Haunches(Input):
    """The haunches at a member's ends."""

    start: Haunch | None = wire(Part(Haunch, "Haunch at the member's start."))
    end: Haunch | None = wire(Part(Haunch, "Haunch at the member's end."))

    @property
    def given(self) -> Iterator[tuple[str, Haunch]]:
        return ((name, each) for name, each in (("start", self.start), ("end", self.end)) if each)

    def check_on(self, section: Section, faults: Faults) -> None:
        """Check the haunches against their member's section. `faults` are those of the member."""
        if section.shape != "i":
            faults.add(
                "haunches", say("Only an I-section can have a haunch.", "Nur ein I-Querschnitt kann eine Voute haben.")
            )
            return
        for name, haunch in self.given:
            if haunch.depth and haunch.depth <= (section.height or 0) * (1 + SAME_SIZE):
                detail = say(
                    "Is the whole depth of member and haunch, so it must be greater than the section's height.",
                    "Ist die Gesamthöhe von Stab und Voute und muss daher größer als die Querschnittshöhe sein.",
                )
                faults.add(("haunches", name, "depth"), detail)
            elif haunch.depth and not section.stands_in and haunch.depth > MAX_DEPTH_RATIO * (section.height or 0):
                faults.add(("haunches", name, "depth"), too_deep())
