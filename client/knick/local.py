"""Solves in the caller's own process, where the whole of Knick is installed."""

from collections.abc import Mapping
from functools import cache, partial
from importlib.util import find_spec
from os import path

from knick.answer import Answer, announced
from knick.encoding import encoded
from knick.refusal import Refused

# Knick's two packages have common names, so each is known by one of its files.
_OWN_FILES = {"service": "operations/in_process.py", "schemas": "wire/quantity.py"}
_ADVICE = "Or call a running service with knick.Client(url)."


@cache
def _check_solvers() -> None:
    """Raise ImportError unless the names of Knick's packages lead to them. No module is run to find that out."""
    for name, own_file in _OWN_FILES.items():
        try:
            spec = find_spec(name)
        except ValueError:  # The module was made at run time.
            raise ImportError(f"A module of yours named {name!r} hides Knick's solvers. Rename it. {_ADVICE}") from None
        if spec is None:
            raise ImportError(f"Knick's solvers are not installed. Install the whole of Knick. {_ADVICE}")
        folders = list(spec.submodule_search_locations or ())
        if not any(path.isfile(path.join(folder, own_file)) for folder in folders):
            raise ImportError(
                f"The name {name!r} leads to {', '.join(folders) or spec.origin}, and not to Knick's solvers. If those"
                f" are installed, rename that module. {_ADVICE}"
            )


def _in_format(calculation: str, body: bytes, format_name: str) -> bytes:
    _check_solvers()
    from service.calculations.core.errors import Problem
    from service.operations.in_process import answered

    try:
        return answered(calculation, body, format_name)
    except Problem as problem:
        raise Refused(problem.body()) from None


def solve(calculation: str, request: Mapping[str, object]) -> Answer:
    """Answer a request with no server and no time limit. Raises `Refused` where the service would send an error.

    `calculation` is the route without /v1/, and `request` may hold tuples and numpy values.

    >>> rod = {"length": "2 m", "ends": "pinned-pinned", "section": {"shape": "circle", "diameter": "40 mm"}}
    >>> round(solve("column/check", rod | {"material": {"preset": "S235"}})["critical_load"])
    65113
    """
    from knick import __version__

    in_format = partial(_in_format, calculation, encoded(request))
    return announced(Answer(in_format("json"), __version__, in_format))
