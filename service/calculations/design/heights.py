"""Converts heights on a plane frame's members, which may name a side in the drawing, to lengths toward each top."""

from collections.abc import Sequence

from schemas.beams.model import SIDES
from schemas.design.frames import FrameDesignRequest
from schemas.frames.model import LEVEL
from schemas.wire.language import say
from service.calculations.core.errors import Problem
from service.solvers.frames.elastic.model import Frame
from service.solvers.space.beam import Height, Profile

_TOWARD = dict(zip(SIDES, (1j, -1j, -1, 1), strict=True))


class Heights:
    def __init__(self, request: FrameDesignRequest, frame: Frame, profiles: Sequence[Profile]) -> None:
        """Prepare the conversion. `profiles` has one entry for each member."""
        self.request, self.frame, self.profiles = request, frame, profiles
        self.tops = (frame.normal[frame.pieces.first] @ (1, 1j)).tolist()  # Unit vectors toward each member's top.
        # Each height that was read, with its member, by its pointer.
        self.given: dict[str, tuple[float | str, int]] = {}
        # The members for which it matters which side is the top: those with unequal flanges, and those found below.
        self.one_sided = {
            index
            for index, each in enumerate(profiles)
            if each.section.shape == "i" and each.section.contour and request.members[index].axis != "z"
        }

    def side_of_top(self, member: int) -> str:
        """Return which of `SIDES` the member's top is."""
        top = self.tops[member]
        if abs(top.imag) < LEVEL:
            return "left" if top.real < 0 else "right"
        return "upper" if top.imag > 0 else "lower"

    def of(self, member: int, height: float | str | None, pointer: str, matters: bool = True) -> Height:
        """Return a height as a length above the member's shear centre. Where the depth varies, a flange keeps its name.

        `matters` is false for a height that changes no result, such as that of a fork.
        """
        if not height:
            return 0.0
        self.given[pointer] = height, member
        name = repr(self.request.members[member].id)
        if self.request.members[member].axis == "z":
            raise Problem.at(
                pointer,
                say(
                    f"Does not apply to member {name}, which bends about z.",
                    f"Gilt nicht für den Stab {name}, der um z gebogen wird.",
                ),
            )
        if isinstance(height, str) and height in SIDES:
            if abs(agreement := (self.tops[member] / _TOWARD[height]).real) < LEVEL:
                raise Problem.at(pointer, _no_such_flange(name, height))
            height = "top" if agreement > 0 else "bottom"
        elif matters and height != "centroid":
            self.one_sided.add(member)
        return height if self.request.members[member].varies_in_depth else self.profiles[member].height(height)

    def profile_at(self, end: int) -> Profile:
        """Return the profile at this end of a piece, numbered as in lines.py."""
        taper = self.frame.tapers and self.frame.tapers[end // 2]
        return Profile.of(taper.samples[-(end % 2)]) if taper else self.profiles[self.frame.pieces.of[end // 2]]


def seen_along(height: Height, sense: int) -> Height:
    """Return a height on a member as its run sees it. A `sense` of −1 swaps the top and the bottom."""
    if isinstance(height, str):
        return height if sense > 0 else {"top": "bottom", "bottom": "top"}.get(height, height)
    return sense * height


def _no_such_flange(member: str, side: str) -> str:
    if side in ("upper", "lower"):
        return say(
            f"Member {member} is vertical, so its flanges are 'left' and 'right'.",
            f"Der Stab {member} ist lotrecht; seine Flansche sind daher 'left' und 'right'.",
        )
    return say(
        f"Member {member} is horizontal, so its flanges are 'upper' and 'lower'.",
        f"Der Stab {member} ist waagerecht; seine Flansche sind daher 'upper' und 'lower'.",
    )
