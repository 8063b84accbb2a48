"""Answers a request for the package `knick`, in its caller's process."""

from schemas.wire.names import unknown_name
from service.calculations.core.errors import Problem
from service.operations import registry
from service.solvers.numerics.factors import free_factors_of_thread


def answered(name: str, body: bytes, format_name: str) -> bytes:
    """Return what POST /v1/`name` would, or raise its Problem."""
    if (operation := registry.OPERATIONS.get(name.removeprefix("/v1/"))) is None:
        raise Problem("not_found", str(unknown_name("calculation", name, registry.OPERATIONS)))
    registry.refuse_unknown_format(operation, format_name)
    try:
        return registry.written(operation.run(registry.parse(body)), format_name)
    finally:
        free_factors_of_thread()
