"""The one error format: RFC 9457 problem details."""

import logging
from collections.abc import Iterable
from itertools import islice

from marshmallow import ValidationError

from schemas.wire.faults import MAX_FAULTS, Coded, flatten
from schemas.wire.fields import Quantity
from schemas.wire.formulas.symbols import Symbols
from schemas.wire.language import say, speaking
from schemas.wire.problem import CODES
from schemas.wire.quantity import Notation

WITHHELD = (
    "The details could give the answer away; they come with reveal.",
    "Die Einzelheiten könnten die Lösung verraten; sie kommen mit reveal.",
)
# The error codes whose details reveal something of a solution.
_WITH_RESULTS = "above_critical_load", "no_solution", "not_converged"


def _coded(message: str, code: str) -> Coded:
    """Return the message as it is if it has a code of its own, and otherwise with this one."""
    return message if isinstance(message, Coded) else Coded(code, message)


class Problem(Exception):
    def __init__(self, code: str, detail: str, errors: Iterable[tuple[str, str]] = (), **more: object) -> None:
        super().__init__(detail)
        self.code, self.detail, self.errors, self.more = code, detail, list(errors), more
        self.status, *titles = CODES[code]
        self.title, self.language = say(*titles), say("en", "de")

    @classmethod
    def at(cls, pointer: str, detail: str, code: str = "invalid_input") -> "Problem":
        return cls(code, f"{pointer}: {detail}" if pointer else detail, [(pointer, detail)])

    @classmethod
    def of_faults(cls, error: ValidationError) -> "Problem":
        faults = [(at, _coded(text, "invalid_input")) for at, text in islice(flatten(error.messages), MAX_FAULTS)]
        codes = {message.problem_code for _, message in faults}
        code = "limit_exceeded" if "limit_exceeded" in codes else codes.pop() if len(codes) == 1 else "invalid_input"
        pointer, message = faults[0]
        more = (
            say(f" (And {len(faults) - 1} more: see errors.)", f" (Und {len(faults) - 1} weitere: siehe errors.)")
            if len(faults) > 1
            else ""
        )
        return cls(code, f"{pointer or say('The body', 'Die Anfrage')}: {message}{more}", faults)

    def inside(self, prefix: str) -> "Problem":
        """Return the same problem with its pointers prefixed, for a request that is part of a larger one."""
        detail = prefix + self.detail if self.detail.startswith("/") else self.detail
        with speaking(self.language):
            return Problem(self.code, detail, [(prefix + pointer, text) for pointer, text in self.errors], **self.more)

    def without_results(self) -> "Problem":
        """Return the same refusal for someone who may not see solutions. A fault in the input stays as it is."""
        if self.code not in _WITH_RESULTS:
            return self
        with speaking(self.language):
            detail = say(
                "The problem has no answer to mark against.",
                "Die Aufgabe hat keine Lösung, an der sich bewerten ließe.",
            )
            return Problem(self.code, f"{detail} {say(*WITHHELD)}")

    def body(self) -> dict[str, object]:
        faults = ((pointer, _coded(detail, self.code)) for pointer, detail in self.errors)
        errors = [{"pointer": at, "detail": str(fault), "code": fault.code} | fault.facts for at, fault in faults]
        head = {"type": f"urn:knick:problem:{self.code}", "title": self.title, "status": self.status}
        return head | {"detail": self.detail, "code": self.code, "errors": errors} | self.more


def unforeseen(log_message: str) -> Problem:
    """Log the exception that is being handled, and return the error for the one entry or row that it fails."""
    logging.getLogger(__name__).exception(log_message)
    detail = say(
        "This is a fault in the service itself. Its log says where it happened.",
        "Das ist ein Fehler des Dienstes. Sein Protokoll nennt die Stelle.",
    )
    return Problem("internal_error", detail)


def read_beside(field: Quantity, given: object, notation: Notation, symbols: Symbols, at: str) -> float:
    """Read a quantity that stands outside a request, with that request's notation and symbols, and in its units."""
    try:
        return field.read_beside(given, notation, symbols) / notation.units.scale(field.dimension)
    except ValidationError as error:
        raise Problem.at(at, next(flatten(error.messages))[1]) from None
