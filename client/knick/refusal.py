"""The exception for a request that gets no answer."""

from collections.abc import Mapping
from typing import Any


class Refused(Exception):
    """Knick refused the request, because it is faulty or has no answer, or because the service is busy.

    `code` is the stable name of the cause, such as "invalid_input" or "mechanism", and `detail` says it in words.
    `errors` has a `pointer`, a `detail` and a `code` for each faulty field. `problem` is the whole error (RFC 9457).

    >>> import knick
    >>> try:
    ...     knick.solve("sections/properties", {"section": {"shape": "circle", "diameter": -1}})
    ... except Refused as refusal:
    ...     print(refusal.code, refusal.errors[0]["pointer"])
    invalid_input /section/diameter
    """

    def __init__(self, problem: Mapping[str, Any]) -> None:
        super().__init__(problem)
        self.problem = dict(problem)
        self.status: int = problem["status"]
        self.code: str = problem["code"]
        self.detail: str = problem["detail"]
        self.errors: list[dict[str, Any]] = list(problem.get("errors", ()))

    def __str__(self) -> str:
        others = (f"\n{fault['pointer']}: {fault['detail']}" for fault in self.errors[1:])
        return f"{self.code}: {self.detail}{''.join(others)}"
