"""The topics that ask for a formula or an equation. As with the others, their random draws and ranges never change."""

from schemas.grading.asking import Asking
from schemas.wire.body import Json
from service.grading.dice import Dice
from service.grading.plans import Draft, Topic

_UNITS = {"l": "m", "a": "m", "c": "kN/m", "k": "kNm/rad", "EI": "kNm²"}
_FORMULA = Asking(quantity="/critical_load", form="formula"), ("Critical load, as a formula", "Knicklast als Formel")
_EQUATION = "Characteristic equation", "Eigenwertgleichung"
_NUMBER = {"/critical_load": ("Critical load for these values", "Knicklast für diese Werte")}


def _column(values: dict[str, float], segments: list[Json], points: list[Json], **figures: float) -> Draft:
    symbols = {name: f"{value:g} {_UNITS[name.partition('_')[0]]}" for name, value in values.items()}
    request = {"units": {"force": "kN", "length": "m"}, "symbols": symbols, "segments": segments, "points": points}
    return Draft(request, values | figures)


def _lever(dice: Dice) -> Draft:
    length, c, k = dice.between(2, 6, 0.5), dice.between(20, 200, 10), dice.between(50, 400, 50)
    values = {"l": length, "a": dice.between(1, length - 0.5, 0.5), "c": c, "k": k}
    points: list[Json] = [{"at": 0, "support": "pinned", "rotational_spring": "=k"}, {"at": "=a", "spring": "=c"}]
    return _column(values, [{"length": "=l", "rigid": True}], points)


def _chain(dice: Dice) -> Draft:
    values, times = {"l": dice.between(1, 4, 0.5), "c": dice.between(20, 200, 10)}, dice.pick((2, 3, 4, 5))
    points: list[Json] = [{"at": 0, "support": "pinned"}, {"at": "=l", "hinge": True, "spring": f"={times}*c"}]
    return _column(values, [{"length": "=2*l", "rigid": True}], [*points, {"at": "=2*l", "spring": "=c"}], times=times)


def _clamped_elastically(dice: Dice) -> Draft:
    values = {"l": dice.between(2, 6, 0.5), "EI": dice.between(200, 3000, 100), "k": dice.between(200, 4000, 100)}
    points: list[Json] = [{"at": 0, "support": "pinned", "rotational_spring": "=k"}, {"at": "=l", "support": "pinned"}]
    return _column(values, [{"length": "=l", "EI": "=EI"}], points)


def _mast(dice: Dice) -> Draft:
    lengths, upper = {name: dice.between(1, 4, 0.5) for name in ("l_1", "l_2")}, dice.between(200, 1500, 100)
    values = lengths | {"EI_1": upper * dice.pick((2, 3, 4)), "EI_2": upper}
    segments: list[Json] = [{"length": f"=l_{span}", "EI": f"=EI_{span}"} for span in (1, 2)]
    return _column(values, segments, [{"at": 0, "support": "fixed"}])


def _equation(**let: str) -> Asking:
    return Asking(quantity="/critical_load", unknown="F", let=let)


FORMULA_TOPICS = {
    "rigid-bar-formula": Topic(
        ("A rigid bar on springs, in symbols", "Ein starrer Stab auf Federn, allgemein"),
        "column/eigenvalues",
        _lever,
        (
            "A rigid bar of length l turns on a pin, against a rotational spring k. At the distance a from the pin a"
            " spring c holds it sideways. A force F pushes on its free end, along its initial axis. For the number,"
            " take l = {l} m, a = {a} m, c = {c} kN/m and k = {k} kNm/rad.",
            "Ein starrer Stab der Länge l dreht sich um ein Gelenk mit der Drehfeder k. Im Abstand a hält ihn die Feder"
            " c seitlich. Am freien Ende drückt eine richtungstreue Kraft F. Für den Zahlenwert gilt l = {l} m,"
            " a = {a} m, c = {c} kN/m und k = {k} kNm/rad.",
        ),
        _NUMBER,
        _FORMULA,
    ),
    "link-chain-formula": Topic(
        ("A chain of two links, in symbols", "Eine Kette aus zwei Stäben, allgemein"),
        "column/eigenvalues",
        _chain,
        (
            "Two rigid links of length l are hinged together, and the first to the ground. Springs hold them sideways:"
            " {times}·c at the hinge and c at the far end, where a force F pushes along the chain. For the number, take"
            " l = {l} m and c = {c} kN/m.",
            "Zwei starre Stäbe der Länge l sind gelenkig verbunden, der erste ist gelenkig gelagert. Federn halten sie"
            " seitlich: {times}·c am Gelenk und c am Ende, wo eine Kraft F längs der Kette drückt. Für den Zahlenwert"
            " gilt l = {l} m und c = {c} kN/m.",
        ),
        _NUMBER,
        _FORMULA,
    ),
    "elastic-clamp-equation": Topic(
        ("The equation of an elastically clamped column", "Die Gleichung des elastisch eingespannten Stabes"),
        "column/eigenvalues",
        _clamped_elastically,
        (
            "A column of length l and stiffness EI is pinned at both ends. At one of them a rotational spring k holds"
            " it. A force F pushes along it. Write the equation in α (or alpha), with α² = F/EI. For the number, take"
            " l = {l} m, EI = {EI} kNm² and k = {k} kNm/rad.",
            "Ein Stab der Länge l und der Steifigkeit EI ist beidseitig gelenkig gelagert. An einem Ende hält ihn die"
            " Drehfeder k. Eine Kraft F drückt längs. Schreiben Sie die Gleichung in α (oder alpha), mit α² = F/EI. Für"
            " den Zahlenwert gilt l = {l} m, EI = {EI} kNm² und k = {k} kNm/rad.",
        ),
        _NUMBER,
        (_equation(alpha="sqrt(F/EI)"), _EQUATION),
    ),
    "stepped-column-equation": Topic(
        ("The equation of a stepped column", "Die Gleichung des abgesetzten Stabes"),
        "column/eigenvalues",
        _mast,
        (
            "A mast is fixed at its foot and free at its top, where a force F pushes along it. It has the stiffness EI₁"
            " over the length l₁ next to the foot, and EI₂ over the remaining l₂. Write the equation in α₁ and α₂ (or"
            " alpha1 and alpha2), with α₁² = F/EI₁ and α₂² = F/EI₂. For the number, take l₁ = {l_1} m, l₂ = {l_2} m,"
            " EI₁ = {EI_1} kNm² and EI₂ = {EI_2} kNm².",
            "Ein Mast ist am Fuß eingespannt und am Kopf frei, wo eine Kraft F längs drückt. Über die Länge l₁ am Fuß"
            " hat er die Steifigkeit EI₁, über die übrige Länge l₂ die Steifigkeit EI₂. Schreiben Sie die Gleichung in"
            " α₁ und α₂ (oder alpha1 und alpha2), mit α₁² = F/EI₁ und α₂² = F/EI₂. Für den Zahlenwert gilt"
            " l₁ = {l_1} m, l₂ = {l_2} m, EI₁ = {EI_1} kNm² und EI₂ = {EI_2} kNm².",
        ),
        _NUMBER,
        (_equation(alpha_1="sqrt(F/EI_1)", alpha_2="sqrt(F/EI_2)"), _EQUATION),
    ),
}
