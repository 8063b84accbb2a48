"""Each calculation's result in one line. A number in it is never rounded onto the limit that it is held against."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from schemas.wire.body import Json
from schemas.wire.faults import escape
from schemas.wire.pointer import resolve
from schemas.wire.units import FORCE, LENGTH, NUMBER, TEMPERATURE_CHANGE, Dimension
from service.reports.voice import Voice

_DIGITS, _MOST_DIGITS = 3, 10
_SIZES = "diameter", "side", "width", "height", "thickness"


@dataclass(frozen=True)
class Findings:
    voice: Voice
    request: Any
    answer: Json  # in the request's units
    dimension: Callable[[str], Dimension | None]

    def __call__(self, pointer: str) -> str:
        """The value there, with its unit."""
        value = resolve(self.answer, pointer)
        if isinstance(value, str):
            return value
        return f"{self.voice.number(value, 4)} {self.voice.unit(self.dimension(pointer) or NUMBER)}".strip()

    def against(self, value: float, limit: float = 1.0) -> str:
        for digits in range(_DIGITS, _MOST_DIGITS):
            if (text := self.voice.number(value, digits)) != self.voice.number(limit, digits):
                return text
        return self.voice.number(limit)

    def largest(self, key: str) -> str:
        """Of all members, under the combination that stands at the top level."""
        members = self.answer["members"]
        return self(f"/members/{escape(max(members, key=lambda name: abs(members[name][key])))}/{key}")

    def sizes(self, sizes: Mapping[str, Any], digits: int = 12) -> str:
        """A section's name, or its main sizes in the request's units. Empty for one that has neither."""
        unit, voice = self.voice.unit(LENGTH), self.voice
        named = [f"{voice.word(key)} {voice.number(sizes[key], digits)} {unit}" for key in _SIZES if sizes.get(key)]
        return sizes.get("name") or voice(", ", "; ").join(named)

    def of_its_section(self, line: str) -> str:
        """The line with the size of the one section that the request has, if it has one."""
        if not (section := getattr(self.request, "section", None)):
            return line
        sizes = {key: self.voice.converted(size, LENGTH) for key, size in section.sizes.items() if key in _SIZES}
        return f"{line} ({size})" if (size := self.sizes(sizes | {"name": section.name}, 6)) else line

    def under_combination(self, line: str) -> str:
        name = self.answer.get("governing_combination")
        return f"{line} ({self.voice('combination', 'Kombination')} {name})" if name else line


def is_past_critical(answer: Json) -> bool:
    """Whether the given loads or heat are more than the structure can take, even with no safety."""
    warned = any(warning["code"] == "above_critical_load" for warning in answer["warnings"])
    return warned or answer.get("stability") == "unstable"


def _verdict(found: Findings, check: Json) -> str:
    return found.voice("Passes", "Erfüllt") if check["passes"] else found.voice("Fails", "Nicht erfüllt")


def _utilization(found: Findings, check: Json) -> str:
    return f"{found.voice('utilization', 'Ausnutzung')} {found.against(check['utilization'])}"


def _margin(found: Findings, check: Json) -> str:
    if "standard" in check:
        return _utilization(found, check)
    required = found.request.required_safety
    safety, asked = found.against(check["safety_factor"], required), found.voice.number(required)
    return found.voice(f"safety {safety}, {asked} required", f"Sicherheit {safety}, gefordert {asked}")


def _buckles_at(found: Findings) -> str:
    return found.voice(f"Buckles at {found('/critical_load')}", f"Knickt bei {found('/critical_load')}")


def _of_column(found: Findings) -> str:
    check, voice = found.answer, found.voice
    if check["passes"] is None or check["safety_factor"] is None:
        if "resistance" in check:
            return voice(f"Design resistance {found('/resistance')}", f"Beanspruchbarkeit {found('/resistance')}")
        return _buckles_at(found)
    if not check["passes"] and check["utilization"] <= 1:
        margin = _margin(found, check)
        codes = {warning["code"] for warning in check["warnings"]}
        if "thick_section" in codes:
            return voice(
                f"Fails with the strength at this thickness; with the nominal one, {margin}",
                f"Nicht erfüllt mit der Festigkeit bei dieser Dicke; mit dem Nennwert {margin}",
            )
        if "squashes_first" in codes:
            return voice(f"Fails by squashing; by Euler, {margin}", f"Nicht erfüllt durch Fließen; nach Euler {margin}")
        return voice(
            f"Fails by twisting; in bending, {margin}", f"Nicht erfüllt durch Drillknicken; ohne dieses {margin}"
        )
    return f"{_verdict(found, check)}: {_margin(found, check)}"


def of_column(found: Findings) -> str:
    return found.of_its_section(_of_column(found))


def _take(found: Findings, size: str) -> str:
    margin = _margin(found, found.answer["check"])
    return found.voice(f"Take {size}: {margin}", f"Gewählt: {size}; {margin}")


def of_size(found: Findings) -> str:
    return _take(found, found.sizes(found.answer["chosen_section"]))


def _no_buckling(found: Findings) -> str:
    return found.voice(
        "Does not buckle under any multiple of these loads", "Knickt bei keinem Vielfachen dieser Lasten"
    )


def _factor(found: Findings) -> str:
    if (factor := found.answer["critical_load_factor"]) is None:
        return _no_buckling(found)
    times = found.against(factor)
    line = found.voice(f"Buckles at {times} times the loads", f"Knickt beim {times}-Fachen der Lasten")
    return found.under_combination(line)


def _with_verdict(found: Findings, line: str) -> str:
    """Where a safety is required of a column on any supports, or of a frame."""
    answer, voice = found.answer, found.voice
    if "passes" not in answer or answer["utilization"] is None:
        return line
    verdict = voice("No verdict", "Kein Urteil") if answer["passes"] is None else _verdict(found, answer)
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
        line += f": {found.voice('moment', 'Moment')} {found('/critical_moment')}"
    elif found.answer["critical_load"]:
        line += f": {found('/critical_load')}"
    return found.of_its_section(line)


def of_eccentric(found: Findings) -> str:
    deflection, moment = found("/midspan_deflection"), found("/max_moment")
    return found.of_its_section(
        found.voice(
            f"Deflects {deflection}, largest moment {moment}", f"Durchbiegung {deflection}, größtes Moment {moment}"
        )
    )


def _critical_heat(found: Findings) -> str:
    rise, voice = found("/critical_temperature_change"), found.voice
    line = voice(f"Buckles when heated by {rise}", f"Knickt bei Erwärmung um {rise}")
    if "standard" in found.answer:
        line = voice(
            f"Reaches its resistance when heated by {rise}", f"Beanspruchbarkeit erreicht bei Erwärmung um {rise}"
        )
    if found.answer["critical_temperature"] is None:
        return line
    return f"{line}, {voice('to', 'auf')} {found('/critical_temperature')}"


def of_thermal(found: Findings) -> str:
    answer, voice, change = found.answer, found.voice, found.request.temperature_change
    line = _critical_heat(found)
    if answer.get("passes") is not None:
        margin = f": {_utilization(found, answer)}" if answer["utilization"] else ""
        if not answer["passes"] and (answer["utilization"] or 0) <= 1:
            margin = voice(" by yielding or twisting", " durch Fließen oder Drillknicken")
        line = f"{_verdict(found, answer)}{margin}. {line}"
    elif answer["safety_factor"] and answer["safety_factor"] <= 1:
        given = voice.quantity(change, TEMPERATURE_CHANGE, 4)
        line = voice(f"Fails under {given}. {line}", f"Versagt unter {given}. {line}")
    return found.of_its_section(line)


def of_snap_through(found: Findings) -> str:
    load, voice = found("/critical_load"), found.voice
    line = {
        "bar_buckling": voice(f"A bar buckles at {load}", f"Ein Stab knickt bei {load}"),
        "sway": voice(f"The apex sways at {load}", f"Der Scheitel weicht bei {load} seitlich aus"),
        "snap_through": voice(f"Snaps through at {load}", f"Schlägt bei {load} durch"),
    }[found.answer["governing"]]
    if is_past_critical(found.answer):
        given = voice.quantity(found.request.load, FORCE, 4)
        line = voice(f"Fails under {given}. {line}", f"Versagt unter {given}. {line}")
    return found.of_its_section(line)


def of_section(found: Findings) -> str:
    return "; ".join(f"{symbol} = {found(f'/{key}')}" for symbol, key in (("A", "area"), ("Iy", "Iy"), ("Iz", "Iz")))


def of_comparison(found: Findings) -> str:
    best = max(found.answer["sections"], key=lambda section: section["ratio"])
    name, ratio = best.get("name") or found.voice.word(best["shape"]), found.voice.number(best["ratio"], _DIGITS)
    return found.voice(
        f"Strongest: {name}, with {ratio} times the first one's Euler load",
        f"Am stärksten: {name}, mit der {ratio}-fachen Euler-Last des ersten",
    )


def of_state(found: Findings) -> str:
    moment, deflection = found.largest("max_moment"), found.largest("max_deflection")
    return found.under_combination(
        found.voice(
            f"Largest moment {moment}, largest deflection {deflection}",
            f"Größtes Moment {moment}, größte Durchbiegung {deflection}",
        )
    )


def of_redistribution(found: Findings) -> str:
    if not (events := found.answer["events"]):
        return found.under_combination(found.voice("No strut buckles", "Keine Strebe knickt"))
    first, share = events[0]["member"], found.against(events[0]["load_factor"])
    return found.under_combination(
        found.voice(
            f"Strut {first} buckles first, at {share} times the loads",
            f"Strebe {first} knickt zuerst, beim {share}-Fachen der Lasten",
        )
    )


def of_path(found: Findings) -> str:
    if not (points := found.answer["critical_points"]):
        end = found("/end/load_factor")
        line = found.voice(f"No critical point up to load factor {end}", f"Kein kritischer Punkt bis Lastfaktor {end}")
        return found.under_combination(line)
    factor = found.against(points[0]["load_factor"])
    kind = found.voice(
        "Limit point" if points[0]["kind"] == "limit" else "Bifurcation", found.voice.word(points[0]["kind"])
    )
    return found.under_combination(f"{kind} {found.voice('at load factor', 'beim Lastfaktor')} {factor}")


def of_beam_check(found: Findings) -> str:
    return found.of_its_section(f"{_verdict(found, found.answer)}: {_utilization(found, found.answer)}")


def of_beam_size(found: Findings) -> str:
    return _take(found, found("/chosen"))


def of_frame_design(found: Findings) -> str:
    answer, voice = found.answer, found.voice
    if any(warning["code"] == "frame_unstable" for warning in answer["warnings"]):
        return found.under_combination(
            voice("Fails: the frame is not stable", "Nicht erfüllt: Der Rahmen ist instabil")
        )
    if any(warning["code"] == "unstable_out_of_plane" for warning in answer["warnings"]):
        return voice(
            "Fails: the bracing does not keep the frame in its plane",
            "Nicht erfüllt: Die Aussteifung hält den Rahmen nicht in seiner Ebene",
        )
    return found.under_combination(f"{of_beam_check(found)} in {voice('member', 'Stab')} {answer['governing_member']}")
