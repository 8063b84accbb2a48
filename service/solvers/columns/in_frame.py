"""A frame's buckling result together with the checks of its members as columns."""

from dataclasses import dataclass

from service.solvers.columns.check import MemberCheck
from service.solvers.columns.verdict import Verdict
from service.solvers.frames.buckling import FrameBuckling


@dataclass(frozen=True)
class CheckedFrame(FrameBuckling):
    verdict: Verdict | None = None  # Set where a safety or a method is asked for.

    @property
    def checks(self) -> dict[int, MemberCheck]:
        return self.verdict.checks if self.verdict else {}
