"""The sections and materials of a frame's members, and which of them are alike."""

from dataclasses import replace
from functools import cache, lru_cache, partial

import numpy as np

from schemas.design.frames import FrameDesignRequest
from schemas.sections.section import Section
from service.calculations.sections.model import material_of, section_of
from service.solvers.space.beam import Profile


def _upright(section: Section) -> Section:
    """Return an I with its wider flange on top, so that both ways to describe unequal flanges compare equal."""
    if section.shape != "i" or (section.bottom_width is None and section.bottom_flange_thickness is None):
        return section
    top = section.width, section.flange_thickness
    bottom = section.bottom_width or top[0], section.bottom_flange_thickness or top[1]
    wider, other = max(top, bottom), min(top, bottom)
    return replace(
        section, width=wider[0], flange_thickness=wider[1], bottom_width=other[0], bottom_flange_thickness=other[1]
    )


def _facing(own: Profile, upright: Profile, axis: str) -> int:
    """Return +1 if a section lies as its upright form does, −1 if it is upside down, and 0 if that is the same.

    An angle gets 0, so it is taken to lie the same way all along a run.
    """
    given, usual = (
        each.section.off_middle.imag if axis == "y" else each.section.off_middle.real for each in (own, upright)
    )
    return 0 if own.section.Iyz else int(np.sign(given) * np.sign(usual))


@lru_cache(maxsize=1024)
def _profile(section: Section, method: str) -> Profile:
    return Profile.of(section_of(section, method))


class MemberProfiles:
    """The profiles and materials of a frame's members. Each list and array has an entry for each member."""

    def __init__(self, request: FrameDesignRequest) -> None:
        bars, profile = request.members, cache(partial(_profile, method=request.method))
        sections = [bar.section for bar in bars if bar.section]
        self.given = list(map(profile, sections))
        self.upright = [profile(_upright(section)) for section in sections]
        self.materials = [material_of(bar.material) for bar in bars if bar.material]
        self.axes = [bar.axis or "y" for bar in bars]
        self.facing = np.array(list(map(_facing, self.given, self.upright, self.axes)))
        numbers: dict[object, int] = {}
        # Members that are alike have the same key, in any request.
        self.keys = list(zip(map(_upright, sections), self.materials, self.axes, strict=True))
        # Members that are alike have the same number.
        self.kinds = [numbers.setdefault(key, len(numbers)) for key in self.keys]
        # (members, 2): the same for their ends, which differ where the depth varies.
        self.end_kinds = np.array(self.kinds)[:, None].repeat(2, axis=1)
        for index, bar in enumerate(bars):
            if bar.varies_in_depth and bar.section_end:
                key = bar.section_end, self.materials[index], "y"
                self.end_kinds[index, 1] = numbers.setdefault(key, len(numbers))
            for end, haunch in bar.haunches.given if bar.haunches else ():
                self.end_kinds[index, int(end == "end")] = numbers.setdefault(
                    (self.kinds[index], haunch.depth), len(numbers)
                )
