"""The letters of one sheet: the usual ones of its language, or the user's. No letter has two meanings."""

import re
from collections.abc import Iterable

TILDE = "\u0303"

_GERMAN = {"K": "β", "σ_t": "σ_Z", "σ_c": "σ_D", "F_allow": "F_zul", "ΔT_allow": "ΔT_zul"}
_GERMAN |= {f"{letter}_req": f"{letter}_erf" for letter in "FSI"}
# The substitute for a letter that the user has taken. These stand for nothing else on any sheet.
_SPARE = {"F": "P", "α": "μ", "η": "ν", "φ": "θ", "w": "v", "x": "ξ"}
_SYMBOL = re.compile(r"(?<![\w])[^\W\d_⁰¹²³⁴⁵⁶⁷⁸⁹]+(?:_[^\W_⁰¹²³⁴⁵⁶⁷⁸⁹]+(?:,[A-Za-z]+)?)?")


class Letters:
    def __init__(self, language: str) -> None:
        self._written = dict(_GERMAN) if language == "de" else {}
        self._taken: set[str] = set()
        self._adopted: dict[str, str] = {}

    def take(self, users: Iterable[str]) -> None:
        """Note that these symbols of the user's stand on the sheet."""
        self._taken.update(users)

    def adopt(self, usual: str, users: str) -> None:
        """Write the user's symbol in place of this usual letter from now on."""
        self._adopted[usual] = users
        self._taken.add(users)

    def __call__(self, text: str) -> str:
        """Return a symbol, or a line of Knick's notation, with the letters that this sheet uses."""
        return _SYMBOL.sub(lambda symbol: self._letter(symbol[0]), text) if self._written or self._taken else text

    def _letter(self, usual: str) -> str:
        if usual in self._adopted:
            return self._adopted[usual]
        letter = self._written.get(usual, usual)
        choices = letter, _SPARE.get(letter, letter), letter[0] + TILDE + letter[1:]
        return next(choice for choice in choices if choice not in self._taken)
