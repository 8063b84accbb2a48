"""Writes a request of Python and numpy values as JSON, without importing numpy."""

import json
import math
from collections.abc import Mapping, Sequence
from decimal import Decimal
from numbers import Real

from knick.refusal import Refused

_MOST_LEVELS = 32  # The same limit as in the service.


def _refused(pointer: str, code: str, detail: str) -> Refused:
    problem = {"status": 422, "code": "invalid_input", "detail": f"{pointer or 'The request'}: {detail}"}
    return Refused(problem | {"errors": [{"pointer": pointer, "detail": detail, "code": code}]})


def _plain(value: object, pointer: str) -> object:
    """Return the value in the types that JSON has."""
    if pointer.count("/") > _MOST_LEVELS:
        raise _refused(pointer, "wrong_type", f"A request may be nested at most {_MOST_LEVELS} deep.")
    # An array of pint or astropy would lose its unit, and a timedelta its meaning.
    has_unit = hasattr(type(value), "units") or hasattr(type(value), "unit")
    # This covers numpy's arrays and scalars, and pandas' series.
    if not has_unit and (to_list := getattr(value, "tolist", None)):
        value = to_list()
    if value is None or isinstance(value, str | int):
        return value
    if isinstance(value, Mapping):
        keys = {key: str(key).replace("~", "~0").replace("/", "~1") for key in value}
        return {str(key): _plain(inner, f"{pointer}/{keys[key]}") for key, inner in value.items()}
    if isinstance(value, Sequence) and not isinstance(value, bytes | bytearray):
        return [_plain(inner, f"{pointer}/{index}") for index, inner in enumerate(value)]
    if has_unit or not isinstance(value, Real | Decimal):
        detail = f"A {type(value).__name__} cannot be sent. Give a number, or a text such as '12.5 kN'."
        raise _refused(pointer, "wrong_type", detail)
    if not math.isfinite(number := float(value)):
        raise _refused(pointer, "out_of_range", f"Must be a finite number, and is {number}. None leaves a field out.")
    return number


def encoded(request: Mapping[str, object]) -> bytes:
    return json.dumps(_plain(request, ""), separators=(",", ":")).encode()
