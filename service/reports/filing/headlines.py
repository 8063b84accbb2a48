"""Each calculation's result in one line. A number in it is never rounded onto the limit that it is compared with."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from schemas.wire.body import Json
from schemas.wire.faults import escape
from schemas.wire.language import in_words, say
from schemas.wire.pointer import resolve
from schemas.wire.units import FORCE, LENGTH, NUMBER, TEMPERATURE_CHANGE, Dimension
from service.reports.printer import Printer

_DIGITS, _MOST_DIGITS = 3, 10
_SIZES = "diameter", "side", "width", "height", "thickness"


@dataclass(frozen=True)
class Findings:
    printer: Printer
    request: Any
    answer: Json  # In the request's units.
    dimension: Callable[[str], Dimension | None]

    def __call__(self, pointer: str) -> str:
        """Return the answer's value at this pointer as a text, with its unit."""
        value = resolve(self.answer, pointer)
        if isinstance(value, str):
            return value
        return f"{self.printer.number(value, 4)} {self.printer.unit(self.dimension(pointer) or NUMBER)}".strip()

    def against(self, value: float, limit: float = 1.0) -> str:
        for digits in range(_DIGITS, _MOST_DIGITS):
            if (text := self.printer.number(value, digits)) != self.printer.number(limit, digits):
                return text
        return self.printer.number(limit)

    def largest(self, key: str) -> str:
        """Return the largest value of this field among all members, under the combination at the top level."""
        members = self.answer["members"]
        return self(f"/members/{escape(max(members, key=lambda name: abs(members[name][key])))}/{key}")

    def sizes(self, sizes: Mapping[str, Any], digits: int = 12) -> str:
        """Return a section's name, or its main sizes in the request's units. It is empty for one that has neither."""
        unit, printer = self.printer.unit(LENGTH), self.printer
        named = [f"{in_words(key)} {printer.number(sizes[key], digits)} {unit}" for key in _SIZES if sizes.get(key)]
        return sizes.get("name") or say(", ", "; ").join(named)

    def of_its_section(self, line: str) -> str:
        """Return the line with the size of the request's section added, if the request has just one."""
        if not (section := getattr(self.request, "section", None)):
            return line
        sizes = {key: self.printer.converted(size, LENGTH) for key, size in section.sizes.items() if key in _SIZES}
        return f"{line} ({size})" if (size := self.sizes(sizes | {"name": section.name}, 6)) else line

    def under_combination(self, line: str) -> str:
        name = self.answer.get("governing_combination")
        return f"{line} ({say('combination', 'Kombination')} {name})" if name else line


def is_past_critical(answer: Json) -> bool:
    """Return whether the given loads or heat are more than the structure can take, even with no safety."""
    warned = any(warning["code"] == "above_critical_load" for warning in answer["warnings"])
    return warned or answer.get("stability") == "unstable"


def _verdict(found: Findings, check: Json) -> str:
    return say("Passes", "Erfüllt") if check["passes"] else say("Fails", "Nicht erfüllt")


def _utilization(found: Findings, check: Json) -> str:
    return f"{say('utilization', 'Ausnutzung')} {found.against(check['utilization'])}"


def _margin(found: Findings, check: Json) -> str:
    if "standard" in check:
        return _utilization(found, check)
    required = found.request.required_safety
    safety, asked = found.against(check["safety_factor"], required), found.printer.number(required)
    return say(f"safety {safety}, {asked} required", f"Sicherheit {safety}, gefordert {asked}")


def _buckles_at(found: Findings) -> str:
    return say(f"Buckles at {found('/critical_load')}", f"Knickt bei {found('/critical_load')}")


def _of_column(found: Findings) -> str:
    check = found.answer
    if check["passes"] is None or check["safety_factor"] is None:
        if "resistance" in check:
            return say(f"Design resistance {found('/resistance')}", f"Beanspruchbarkeit {found('/resistance')}")
        return _buckles_at(found)
    if not check["passes"] and check["utilization"] <= 1:
        margin = _margin(found, check)
        codes = {warning["code"] for warning in check["warnings"]}
        if "thick_section" in codes:
            return say(
                f"Fails with the strength at this thickness; with the nominal one, {margin}",
                f"Nicht erfüllt mit der Festigkeit bei dieser Dicke; mit dem Nennwert {margin}",
            )
        if "squashes_first" in codes:
            return say(f"Fails by squashing; by Euler, {margin}", f"Nicht erfüllt durch Fließen; nach Euler {margin}")
        return say(
            f"Fails by twisting; in bending, {margin}", f"Nicht erfüllt durch Drillknicken; ohne dieses {margin}"
        )
    return f"{_verdict(found, check)}: {_margin(found, check)}"


def of_column(found: Findings) -> str:
    return found.of_its_section(_of_column(found))


def _take(found: Findings, size: str) -> str:
    margin = _margin(found, found.answer["check"])
    return say(f"Take {size}: {margin}", f"Gewählt: {size}; {margin}")


def of_size(found: Findings) -> str:
    return _take(found, found.sizes(found.answer["chosen_section"]))


def _no_buckling(found: Findings) -> str:
    return say("Does not buckle under any multiple of these loads", "Knickt bei keinem Vielfachen dieser Lasten")


def _factor(found: Findings) -> str:
    if (factor := found.answer["critical_load_factor"]) is None:
        return _no_buckling(found)
    times = found.against(factor)
    line = say(f"Buckles at {times} times the loads", f"Knickt beim {times}-Fachen der Lasten")
    return found.under_combination(line)


def _with_verdict(found: Findings, line: str) -> str:
    """Return the line with a verdict before it, where a safety is required of a column or a frame."""
    answer = found.answer
    if "passes" not in answer or answer["utilization"] is None:
        return line
    verdict = say("No verdict", "Kein Urteil") if answer["passes"] is None else _verdict(found, answer)
    return f"{verdict}: {_utilization(found, answer)}. {line}"


def of_factor(found: Findings) -> str:
    return _with_verdict(found, _factor(found))


def of_eigenvalues(found: Findings) -> str:
    if found.answer["critical_load_factor"] is None:
        return of_factor(found)
    if found.answer["stability"] is None:
        return _buckles_at(found)
    return f"{of_factor(found)}: {found('/critical_load')}"


def of_beam(found: Findings) -> str:
    line = _factor(found)
    if found.answer["critical_moment"]:
        line += f": {say('moment', 'Moment')} {found('/critical_moment')}"
    elif found.answer["critical_load"]:
        line += f": {found('/critical_load')}"
    return found.of_its_section(line)


def of_eccentric(found: Findings) -> str:
    deflection, moment = found("/midspan_deflection"), found("/max_moment")
    return found.of_its_section(
        say(f"Deflects {deflection}, largest moment {moment}", f"Durchbiegung {deflection}, größtes Moment {moment}")
    )


def _critical_heat(found: Findings) -> str:
    rise = found("/critical_temperature_change")
    line = say(f"Buckles when heated by {rise}", f"Knickt bei Erwärmung um {rise}")
    if "standard" in found.answer:
        line = say(
            f"Reaches its resistance when heated by {rise}", f"Beanspruchbarkeit erreicht bei Erwärmung um {rise}"
        )
    if found.answer["critical_temperature"] is None:
        return line
    return f"{line}, {say('to', 'auf')} {found('/critical_temperature')}"


def of_thermal(found: Findings) -> str:
    answer, printer, change = found.answer, found.printer, found.request.temperature_change
    line = _critical_heat(found)
    if answer.get("passes") is not None:
        margin = f": {_utilization(found, answer)}" if answer["utilization"] else ""
        if not answer["passes"] and (answer["utilization"] or 0) <= 1:
            margin = say(" by yielding or twisting", " durch Fließen oder Drillknicken")
        line = f"{_verdict(found, answer)}{margin}. {line}"
    elif answer["safety_factor"] and answer["safety_factor"] <= 1:
        given = printer.quantity(change, TEMPERATURE_CHANGE, 4)
        line = say(f"Fails under {given}. {line}", f"Versagt unter {given}. {line}")
    return found.of_its_section(line)


def of_snap_through(found: Findings) -> str:
    load, printer = found("/critical_load"), found.printer
    line = {
        "bar_buckling": say(f"A bar buckles at {load}", f"Ein Stab knickt bei {load}"),
        "sway": say(f"The apex sways at {load}", f"Der Scheitel weicht bei {load} seitlich aus"),
        "snap_through": say(f"Snaps through at {load}", f"Schlägt bei {load} durch"),
    }[found.answer["governing"]]
    if is_past_critical(found.answer):
        given = printer.quantity(found.request.load, FORCE, 4)
        line = say(f"Fails under {given}. {line}", f"Versagt unter {given}. {line}")
    return found.of_its_section(line)


def of_section(found: Findings) -> str:
    return "; ".join(f"{symbol} = {found(f'/{key}')}" for symbol, key in (("A", "area"), ("Iy", "Iy"), ("Iz", "Iz")))


def of_comparison(found: Findings) -> str:
    best = max(found.answer["sections"], key=lambda section: section["ratio"])
    name, ratio = best.get("name") or in_words(best["shape"]), found.printer.number(best["ratio"], _DIGITS)
    return say(
        f"Strongest: {name}, with {ratio} times the first one's Euler load",
        f"Am stärksten: {name}, mit der {ratio}-fachen Euler-Last des ersten",
    )


def of_state(found: Findings) -> str:
    moment, deflection = found.largest("max_moment"), found.largest("max_deflection")
    return found.under_combination(
        say(
            f"Largest moment {moment}, largest deflection {deflection}",
            f"Größtes Moment {moment}, größte Durchbiegung {deflection}",
        )
    )


def of_redistribution(found: Findings) -> str:
    if not (events := found.answer["events"]):
        return found.under_combination(say("No strut buckles", "Keine Strebe knickt"))
    first, share = events[0]["member"], found.against(events[0]["load_factor"])
    return found.under_combination(
        say(
            f"Strut {first} buckles first, at {share} times the loads",
            f"Strebe {first} knickt zuerst, beim {share}-Fachen der Lasten",
        )
    )


def of_path(found: Findings) -> str:
    if not (points := found.answer["critical_points"]):
        end = found("/end/load_factor")
        line = say(f"No critical point up to load factor {end}", f"Kein kritischer Punkt bis Lastfaktor {end}")
        return found.under_combination(line)
    factor = found.against(points[0]["load_factor"])
    kind = say("Limit point" if points[0]["kind"] == "limit" else "Bifurcation", in_words(points[0]["kind"]))
    return found.under_combination(f"{kind} {say('at load factor', 'beim Lastfaktor')} {factor}")


def of_beam_check(found: Findings) -> str:
    return found.of_its_section(f"{_verdict(found, found.answer)}: {_utilization(found, found.answer)}")


def of_beam_size(found: Findings) -> str:
    return _take(found, found("/chosen"))


def of_frame_size(found: Findings) -> str:
    chosen = [f"{name} ({group})" for group, name in found.answer["chosen"].items()]
    return _take(found, ", ".join(chosen[:4]) + ", …" * (len(chosen) > 4))


def of_frame_design(found: Findings) -> str:
    answer = found.answer
    if any(warning["code"] == "frame_unstable" for warning in answer["warnings"]):
        return found.under_combination(say("Fails: the frame is not stable", "Nicht erfüllt: Der Rahmen ist instabil"))
    if any(warning["code"] == "unstable_out_of_plane" for warning in answer["warnings"]):
        return say(
            "Fails: the bracing does not keep the frame in its plane",
            "Nicht erfüllt: Die Aussteifung hält den Rahmen nicht in seiner Ebene",
        )
    return found.under_combination(f"{of_beam_check(found)} in {say('member', 'Stab')} {answer['governing_member']}")
