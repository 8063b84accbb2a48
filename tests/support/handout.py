"""Reads the text of worked steps as a student would, and works its equations out in mpmath."""

import re

from mpmath import mp

_RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_PRIMES = {"′": 1, "″": 2, "‴": 3, "⁗": 4}
_FUNCTIONS = {name: getattr(mp, name) for name in ["sin", "cos", "tan", "sinh", "cosh", "sqrt", "cbrt", "pi", "det"]}
_FUNCTIONS |= {
    "arccos": mp.acos,
    "abs": abs,
    "fourth_root": lambda x: mp.root(x, 4),
    "max": max,
    "min": min,
    "matrix": mp.matrix,
}
_IN_NUMBERS = re.compile(r"[\d⁰¹²³⁴⁵⁶⁷⁸⁹] [A-Za-z1]|°|\d\.\d+\)|^−?\d*\.\d+$|…|_\(|_n\b")


def as_python(text):
    text = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda raised: "**" + raised[0].translate(_RAISED), text)
    text = re.sub(r"(\w+)([′″‴⁗])\(", lambda call: f"derivative({call[1]}, {_PRIMES[call[2]]}, ", text)
    text = re.sub(r"∂(\w+)/∂(\w+)", r"partial('\1', '\2')", text)
    text = re.sub(r"\|(.*)\|", r"abs(\1)", text).replace("] [", "], [").replace(";", ",")
    text = re.sub(r"^(det)?(\[\[.*\]\])", r"\1(matrix(\2))", re.sub(r"(?<=\]\]·)(\[.*\])", r"matrix(\1)", text))
    for ours, pythons in {
        "·": "*",
        "−": "-",
        "√": "sqrt",
        "∛": "cbrt",
        "∜": "fourth_root",
        "π": "pi",
        "^": "**",
    }.items():
        text = text.replace(ours, pythons)
    return text


def equations(steps, skipping=()):
    """Each as the list of its sides in symbols. Sides in numbers hold for the given values only, and are left out."""
    for step in steps:
        for line in step["text"].splitlines() if step["title"] not in ("Given", *skipping) else ():
            if " = " in line and " | " not in line and not line.endswith((":", ".")):
                for statement in re.split(r"\s*(?:→|,  )\s*", line.replace("l_k,", "l_k")):
                    sides = [side.strip() for side in statement.split(" = ")]
                    in_numbers = [index for index, side in enumerate(sides) if _IN_NUMBERS.search(side)]
                    if len(sides := sides[: min(in_numbers, default=len(sides))]) > 1:
                        yield sides


class Reader(dict):
    """Values by name. A name that is not known is worked out from the first equation that has it alone on its left."""

    def __init__(self, statements, **known):
        super().__init__(_FUNCTIONS | known | {"derivative": lambda f, order, at: mp.diff(f, at, order)})
        self.statements, self.known = statements, known
        self["partial"] = lambda name, by: mp.diff(lambda value: self.but(**{by: value})[name], self[by])

    def but(self, **changed):
        return Reader(self.statements, **self.known | changed)

    def __missing__(self, name):
        for left, right, *_ in self.statements:
            if left == name:
                return self.value(right)
            if left == f"{name}²":
                return mp.sqrt(self.value(right))
            if of := re.fullmatch(rf"{name}\((x(?:_\d)?)\)", left):
                return lambda x, right=right, at=of[1]: self.but(**{at: x}).value(right)
        raise NameError(name)

    def value(self, text):
        return eval(as_python(text), {}, self)

    def failures(self):
        """The equations that do not hold. Values are near 1, and a rounded coefficient has five digits."""
        failed = []
        for sides in self.statements:
            values = [self.value(side) for side in sides]
            sizes = [mp.norm(value) if isinstance(value, mp.matrix) else abs(value) for value in values]
            gaps = [sizes[0] if isinstance(values[0], mp.matrix) else abs(value - values[0]) for value in values]
            if max(gaps) > (1e-4 if re.search(r"\d\.\d{3}", "".join(sides)) else 1e-6) * max(1, *sizes):
                failed.append(" = ".join(sides))
        return failed
