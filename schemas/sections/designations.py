"""Reads the names of catalogue sections as people type them."""

import re
from typing import NamedTuple

_SPELLINGS = {"UKB": "UB", "UKC": "UC", "U": "UPN", "UNP": "UPN", "EA": "L", "UA": "L", "UKA": "L", "UKPFC": "PFC"}
_SPELLINGS |= {"RO": "CHS", "ROHR": "CHS", "QRO": "SHS", "RRO": "RHS"}
_SPELLINGS |= {
    spelling: meant
    for plain in ("CHS", "SHS", "RHS")
    for spelling, meant in ((f"HF{plain}", plain), (f"{plain}HF", plain), (f"{plain}CF", f"CF{plain}"))
}
# The strongest wall comes first, because its names contain those of the next.
_PIPE_WALLS = {"XXS": r"xx[ -]?s|double", "XS": r"x[ -]?s|extra", "STD": r"std|standard"}
_SCHEDULE = re.compile(r"sch(?:ed(?:ule)?)?\.? ?([0-9]{1,3})(s?)")
# From ASME B36.10M: a schedule, the wall that it equals, and the range of nominal sizes in which it does.
_SCHEDULES = (40, "STD", 0, 10), (80, "XS", 0, 8)  # The stainless schedules 40S and 80S agree with these two.
_LARGE_SCHEDULES = (60, "XS", 10, 10), (30, "STD", 14, 16), (40, "XS", 16, 16), (20, "STD", 20, 24), (30, "XS", 20, 20)
_LONGEST_LEG = 12  # The longest leg of an angle in inches. The shortest in millimetres is 20.
_DOUBLE_ANGLE = re.compile(r"\s*2 ?l([^ls]*)(llbb|slbb)?\s*")
_NUMBER = re.compile(r"[0-9]+(?:[.,][0-9]+)?")
_INCHES = re.compile(r"(?:([0-9]+)[ -]+)?([0-9]+)/([1-9][0-9]*)|([0-9]*[.,]?[0-9]+)")
_FRACTIONS = str.maketrans({"½": " 1/2", "¼": " 1/4", "¾": " 3/4", "⅛": " 1/8", "⅜": " 3/8", "⅝": " 5/8", "⅞": " 7/8"})


class Designation(NamedTuple):
    family: str
    numbers: tuple[float, ...]
    wall: str = ""  # A pipe's wall, or which legs of a double angle are back to back.

    def is_within(self, other: "Designation", tolerance: float) -> bool:
        pairs = zip(self.numbers, other.numbers, strict=False)
        return len(self.numbers) == len(other.numbers) and all(
            abs(mine - theirs) <= tolerance for mine, theirs in pairs
        )

    def distance(self, other: "Designation") -> float:
        """Return how different two names are, for suggesting the nearest.

        It allows for a rectangle's sides being swapped, and for the middle number of a UB or UC being left out.
        """
        mine, theirs = self.numbers, other.numbers
        if len(mine) == len(theirs) == 3:
            theirs = *sorted(theirs[:2], reverse=True), theirs[2]
        elif len(mine) == 3 and len(theirs) == 2:
            mine = mine[0], mine[2]
        apart = sum(abs(have - want) / have for have, want in zip(mine, theirs, strict=False))
        return apart + 0.01 * (self.wall != other.wall)


def read_designation(name: str) -> Designation:
    """Split a typed name into its family and numbers.

    HE 300 B reads as HEB 300, L 100x8 as L 100x100x8, and HSS 5 1/2 x 5.5 x .25 as HSS5-1/2x5-1/2x1/4.
    """
    text = name[:128].lower().translate(_FRACTIONS)
    letters = re.sub(r"""[0-9\s.,x×*/_\-"″]""", "", text).upper()
    if schedule := _SCHEDULE.search(text):
        sizes = _in_inches(_SCHEDULE.sub(" ", text))
        walls = (
            wall
            for number, wall, first, last in _SCHEDULES + _LARGE_SCHEDULES * (not schedule[2])
            if number == int(schedule[1]) and sizes and first <= sizes[0] <= last
        )
        return Designation("Pipe", sizes, next(walls, ""))
    if "PIPE" in letters:
        wall = next((wall for wall, pattern in _PIPE_WALLS.items() if re.search(pattern, text)), "")
        return Designation("Pipe", _in_inches(text), wall)
    if pair := _DOUBLE_ANGLE.fullmatch(text):
        sizes = _in_inches(pair[1])
        sizes = (sizes[0], *sizes) if len(sizes) == 2 else sizes
        return Designation("2L", sizes, (pair[2] or "").upper() * (sizes[:1] != sizes[1:2]))
    if letters == "HSS":
        numbers = _in_inches(text)
        return Designation("HSS-round" if len(numbers) == 2 else "HSS", numbers)
    family = _SPELLINGS.get(letters, letters)
    numbers = tuple(float(number.replace(",", ".")) for number in _NUMBER.findall(text))
    if family == "L" and numbers:
        family, numbers = ("L-AISC", _in_inches(text)) if numbers[0] <= _LONGEST_LEG else (family, numbers)
        return Designation(family, (numbers[0], *numbers) if len(numbers) == 2 else numbers)
    if family.endswith(("SHS", "RHS")) and len(numbers) == 3:
        square = numbers[0] == numbers[1]
        return Designation(family[:-3] + ("SHS" if square else "RHS"), numbers[square:])
    return Designation(family, numbers)


def _in_inches(text: str) -> tuple[float, ...]:
    return tuple(
        float(decimal.replace(",", ".")) if decimal else float(whole or 0) + float(above) / float(below)
        for whole, above, below, decimal in _INCHES.findall(text)
    )
