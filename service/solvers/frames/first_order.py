"""First-order theory: equilibrium on the undeflected frame, with its imperfections."""

from typing import TypeAlias

from service.solvers.frames.elastic.loads import LoadedFrame
from service.solvers.frames.elastic.state import State
from service.solvers.frames.model.state import FirstOrderRun

FirstOrder: TypeAlias = FirstOrderRun[LoadedFrame, State]
