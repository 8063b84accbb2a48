"""How a solver declines to answer."""

from typing import Any


class Refusal(Exception):
    """No number can be given. `reason` is a key that the calculations word, with `facts` filled in."""

    def __init__(self, reason: str, **facts: Any) -> None:
        super().__init__(reason, facts)
        self.reason = reason
        self.facts = facts
