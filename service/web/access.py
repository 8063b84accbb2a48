"""API keys. A grading key may mark answers and draw exercises, and never gets a solution."""

import hashlib
import hmac
from collections.abc import Iterator
from contextlib import contextmanager

from flask import request

from service.calculations.core.errors import Problem
from service.web.settings import Settings


def _digest(key: str) -> bytes:
    return hashlib.sha256(key.encode(errors="replace")).digest()


class Keys:
    def __init__(self, settings: Settings) -> None:
        self._needed = settings.needs_key
        self._full, self._grading = (
            [_digest(key) for key in keys] for keys in (settings.api_keys, settings.grading_keys)
        )

    def admit(self, for_grading: bool = False) -> bool:
        """Return whether the caller may see solutions. Refuse a caller whose key does not admit them at all."""
        if not self._needed:
            return True
        scheme, _, token = request.headers.get("Authorization", "").partition(" ")
        # Lambda Feedback sends its key as api-key.
        named = request.headers.get("X-API-Key") or request.headers.get("Api-Key")
        given = _digest(named or (token.strip() if scheme.lower() == "bearer" else ""))
        # Digests are equally long, and all are compared, so the time says nothing of any key.
        full, grading = (sum(hmac.compare_digest(given, key) for key in keys) for keys in (self._full, self._grading))
        if not (full or grading):
            raise Problem("unauthorized", "Send a valid key as 'Authorization: Bearer KEY' or as 'X-API-Key: KEY'.")
        if grading and not for_grading:
            raise forbidden("use this route")
        return not grading


@contextmanager
def refusals_for(may_see_solutions: bool) -> Iterator[None]:
    """Let no refusal that is raised inside tell a result to a caller who may not see solutions."""
    try:
        yield
    except Problem as problem:
        raise (problem if may_see_solutions else problem.without_results()) from None


def forbidden(what: str) -> Problem:
    return Problem("forbidden", f"This key is limited to grading and exercises. It may not {what}.")
