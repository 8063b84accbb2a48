"""Dimensions, the table of units, and the system in which a request's bare numbers are meant."""

import math
import re
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache  # noqa: TID251 (nothing waits in these)
from itertools import product
from typing import NamedTuple


class Powers(NamedTuple):
    force: int = 0
    length: int = 0
    temperature: int = 0
    angle: int = 0


@dataclass(frozen=True, eq=False)
class Dimension:
    name: str
    powers: Powers

    def admits(self, powers: Powers) -> bool:
        """Return whether a unit with these powers fits. A moment per radian may be given as a moment."""
        if powers == self.powers or self is ANY:
            return True
        return self.powers.angle < 0 and powers == self.powers._replace(angle=0)


NUMBER = Dimension("number", Powers())
FORCE = Dimension("force", Powers(1))
LENGTH = Dimension("length", Powers(0, 1))
AREA = Dimension("area", Powers(0, 2))
SECTION_MODULUS = Dimension("length^3", Powers(0, 3))
SECOND_MOMENT = Dimension("length^4", Powers(0, 4))
WARPING_CONSTANT = Dimension("length^6", Powers(0, 6))
PER_LENGTH = Dimension("1/length", Powers(0, -1))
STRESS = Dimension("force/length^2", Powers(1, -2))
LINE_FORCE = Dimension("force/length", Powers(1, -1))
MOMENT = Dimension("force*length", Powers(1, 1))
BENDING_STIFFNESS = Dimension("force*length^2", Powers(1, 2))
ROTATIONAL_STIFFNESS = Dimension("force*length/angle", Powers(1, 1, 0, -1))
TWIST_BEDDING = Dimension("force/angle", Powers(1, 0, 0, -1))
WARPING_STIFFNESS = Dimension("force*length^3/angle", Powers(1, 3, 0, -1))
ANGLE = Dimension("angle", Powers(angle=1))
DEGREES = Dimension("angle in degrees", Powers(angle=1))  # For worked steps only. Requests and answers are in radians.
# These two are for reports only, where a page prints them in other units than a member's length and a stress.
SMALL_LENGTH = Dimension("length", Powers(0, 1))  # A size within a cross-section, or a deflection.
BEDDING = Dimension("force/length^2", Powers(1, -2))
TEMPERATURE = Dimension("temperature", Powers(temperature=1))
TEMPERATURE_CHANGE = Dimension("temperature difference", Powers(temperature=1))
TEMPERATURE_GRADIENT = Dimension("temperature/length", Powers(length=-1, temperature=1))
EXPANSION = Dimension("1/temperature", Powers(temperature=-1))
ANY = Dimension("any", Powers())  # The dimension of a symbol before its unit is read.

_NAMED = (
    *(NUMBER, FORCE, LENGTH, AREA, SECTION_MODULUS, SECOND_MOMENT, PER_LENGTH, STRESS, LINE_FORCE, MOMENT),
    *(BENDING_STIFFNESS, ROTATIONAL_STIFFNESS, ANGLE, TEMPERATURE_CHANGE, TEMPERATURE_GRADIENT, EXPANSION),
    *(WARPING_CONSTANT, TWIST_BEDDING, WARPING_STIFFNESS),
)


@cache
def dimension_of(powers: Powers) -> Dimension:
    named = (dimension for dimension in _NAMED if dimension.powers == powers)
    return next(named, None) or Dimension("quantity", powers)


# Exact by definition: NIST Special Publication 811, appendix B.
GRAVITY, _INCH = 9.80665, 0.0254
_POUND = 0.45359237 * GRAVITY

FORCES = {"N": 1.0, "daN": 10.0, "kN": 1e3, "MN": 1e6, "GN": 1e9, "mN": 1e-3, "µN": 1e-6, "kp": GRAVITY}
FORCES |= {"kgf": GRAVITY, "tf": 1e3 * GRAVITY, "lbf": _POUND, "lb": _POUND, "kip": 1e3 * _POUND}
LENGTHS = {"m": 1.0, "mm": 1e-3, "cm": 1e-2, "dm": 0.1, "km": 1e3, "µm": 1e-6, "nm": 1e-9, "in": _INCH}
LENGTHS |= {"ft": 12 * _INCH, "yd": 36 * _INCH}
_STRESSES = {"Pa": 1.0, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9, "bar": 1e5, "psi": _POUND / _INCH**2}
_STRESSES |= {
    "ksi": 1e3 * _POUND / _INCH**2,
    "Mpsi": 1e6 * _POUND / _INCH**2,
    "psf": _POUND / LENGTHS["ft"] ** 2,
    "ksf": 1e3 * _POUND / LENGTHS["ft"] ** 2,
}
_TABLE = {
    Powers(1): FORCES,
    Powers(0, 1): LENGTHS | {"µin": 1e-6 * _INCH},
    Powers(1, -2): _STRESSES,
    Powers(1, -1): {"plf": _POUND / LENGTHS["ft"], "klf": 1e3 * _POUND / LENGTHS["ft"]},
    Powers(1, -3): {"pci": _POUND / _INCH**3, "kcf": 1e3 * _POUND / LENGTHS["ft"] ** 3},
    Powers(temperature=1): {"K": 1.0, "°C": 1.0, "°F": 5 / 9},
    Powers(angle=1): {"rad": 1.0, "mrad": 1e-3, "°": math.pi / 180},
    Powers(): {"%": 0.01, "‰": 0.001, "ppm": 1e-6},
}
ATOMS = {name: (scale, powers) for powers, units in _TABLE.items() for name, scale in units.items()}
ALIASES = {
    alias: name
    for name, aliases in {
        "N": "newton newtons",
        "kN": "kilonewton kilonewtons",
        "lbf": "lbs pound pounds",
        "kip": "kips",
        "bar": "barg",
        "psi": "psig",
        "ksi": "kpsi",
        "Mpsi": "Msi",
        "µin": "uin",
        "m": "metre metres meter meters",
        "mm": "millimetre millimetres millimeter millimeters",
        "cm": "centimetre centimetres centimeter centimeters zentimeter",
        "µm": "um",
        "in": 'inch inches zoll " ″',
        "ft": "foot feet ' ′",
        "K": "kelvin",
        "°C": "C degC celsius ℃",
        "°F": "F degF fahrenheit ℉",
        "rad": "radian radians",
        "°": "deg degree degrees grad",
    }.items()
    for alias in aliases.split()
}
ZERO_CELSIUS = {"K": 273.15, "°F": 32.0}
TEMPERATURE_SCALES = "°C", "°F", "K"


class Unit(NamedTuple):
    scale: float
    powers: Powers
    symbol: str


def _spellings() -> tuple[dict[str, list[tuple[str, ...]]], dict[str, list[tuple[str, ...]]]]:
    """Return the units that each word may stand for, as written and in lower case. A word such as kNm is two units."""
    words: list[tuple[str, tuple[str, ...]]] = [(name, (name,)) for name in ATOMS]
    words += [(alias, (name,)) for alias, name in ALIASES.items()]
    words += [(force + length, (force, length)) for force in FORCES for length in LENGTHS]
    words += [(length + force, (length, force)) for force in ("lbf", "lb", "kip") for length in ("in", "ft")]
    exact: dict[str, list[tuple[str, ...]]] = {}
    folded: dict[str, list[tuple[str, ...]]] = {}
    for word, atoms in words:
        exact.setdefault(word, []).append(atoms)
        folded.setdefault(word.lower(), []).append(atoms)
    return exact, folded


_EXACT, _FOLDED = _spellings()
FROM_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_TO_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_FACTOR = re.compile(
    r"(?P<join>[\s*·⋅×.\-]*)(?P<divide>/\s*\(?)?\s*(?P<word>°\s?[CFcf](?![a-zA-Z])|[a-zA-Zµ]+|[°%‰\"'″′℃℉])"
    r"(?:(?:\^|\*\*)?[({]?(?P<power>[-+]?[1-9])[)}]?)?\)?"
)
# "deg F", "degrees Celsius", "Grad C" and "°K" are one unit each, not an angle times a temperature.
_DEGREES_OF = re.compile(r"(?:°|deg(?:rees?)?\.?|grad) ?(celsius|fahrenheit|kelvin|[CFK])(?![a-z])", re.IGNORECASE)
# Beside a foot or an inch, k is a kip: k-ft, ft-k, k/in², kft.
_KIP = re.compile(r"^k(?=[ *·⋅./-]*(?:ft|in|foot|feet|inch)(?![a-z]))|(?<=^ft|^in)[ *·⋅.-]*k(?![a-z])", re.IGNORECASE)
_MOST_FACTORS = 4


def atoms_of(word: str) -> tuple[str, ...]:
    """Return the units that a word of a formula stands for, if any.

    C and F are left out, as they are likely symbols.
    """
    return () if word in ("C", "F") else _EXACT.get(word.replace("μ", "µ"), [()])[0]


def superscript(power: int) -> str:
    return "" if power == 1 else str(power).translate(_TO_SUPERSCRIPTS)


@lru_cache(maxsize=1024)
def readings(text: str, ignore_case: bool) -> tuple[Unit, ...]:
    """Return every unit that the text may stand for."""
    if re.search("['\"]-?[0-9]", text):  # A digit here means inches that follow feet, not a power.
        return ()
    text = text.translate(FROM_SUPERSCRIPTS).replace("μ", "µ").replace("º", "°").replace("−", "-")
    text = re.sub(r"^1 ?(?=/)|(?<=[a-zA-Z])\.$", "", text)
    text = _DEGREES_OF.sub(lambda degrees: {"C": "°C", "F": "°F", "K": "K"}[degrees[1][0].upper()], text)
    text = _KIP.sub(" kip ", text).strip()
    factors: list[tuple[list[tuple[str, ...]], int, int]] = []
    position, sign = 0, 1
    while position < len(text):
        match = _FACTOR.match(text, position)
        if match is None or len(factors) == _MOST_FACTORS or (not factors and match["join"].strip() not in ("", "*")):
            return ()
        word, position = match["word"].replace(" ", ""), match.end()
        sign = -1 if match["divide"] else sign
        options = _FOLDED.get(word.lower(), []) if ignore_case else _EXACT.get(word, [])
        factors.append((options, sign, int(match["power"] or 1)))
    units = []
    for choice in product(*(options for options, _, _ in factors)):
        parts = [
            (atom, sign * (power if atom is atoms[-1] else 1))
            for atoms, (_, sign, power) in zip(choice, factors, strict=True)
            for atom in atoms
        ]
        scale = math.prod(ATOMS[atom][0] ** power for atom, power in parts)
        powers = Powers(*(sum(ATOMS[atom][1][kind] * power for atom, power in parts) for kind in range(4)))
        units.append(Unit(scale, powers, _symbol(parts)))
    return tuple(units) if factors else ()


def _symbol(parts: list[tuple[str, int]]) -> str:
    above = "·".join(atom + superscript(power) for atom, power in parts if power > 0)
    below = "·".join(atom + superscript(-power) for atom, power in parts if power < 0)
    return f"{above or 1}/{below}" if below else above


@dataclass(frozen=True)
class UnitSystem:
    """The units of a request's bare numbers.

    Internally a temperature counts in kelvin from the zero of this system's scale, so converting it needs no offset.
    """

    force: str = "N"
    length: str = "m"
    temperature: str = "°C"

    @property
    def customary(self) -> bool:
        return self.force in ("lbf", "lb", "kip")

    @property
    def degree(self) -> str:
        """Return the unit of a temperature difference."""
        return "K" if self.temperature == "°C" else self.temperature

    @property
    def freezing_point(self) -> float:
        """Return 0 °C as an internal temperature, in kelvin from the zero of this system's scale."""
        return ZERO_CELSIUS.get(self.temperature, 0.0) * ATOMS[self.degree][0]

    @cached_property
    def _scales(self) -> dict[Dimension, float]:
        return {}

    def scale(self, dimension: Dimension) -> float:
        """Return the size in SI units of this system's unit for a dimension."""
        if dimension is DEGREES:
            return math.pi / 180
        if dimension not in self._scales:
            sizes = FORCES[self.force], LENGTHS[self.length], ATOMS[self.degree][0]
            self._scales[dimension] = math.prod(map(pow, sizes, dimension.powers))
        return self._scales[dimension]

    def symbol(self, dimension: Dimension) -> str:
        if dimension is TEMPERATURE or dimension is DEGREES:
            return self.temperature if dimension is TEMPERATURE else "°"
        return _symbol(list(zip((self.force, self.length, self.degree, "rad"), dimension.powers, strict=True)))


unit_system = lru_cache(maxsize=None)(UnitSystem)
