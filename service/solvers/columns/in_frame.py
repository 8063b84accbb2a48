"""The members of a frame, each checked as a column."""

from dataclasses import dataclass

from service.solvers.columns.check import MemberCheck
from service.solvers.frames.buckling import FrameBuckling


@dataclass(frozen=True)
class CheckedFrame(FrameBuckling):
    checks: dict[int, MemberCheck]  # by member; empty where no method was asked for
