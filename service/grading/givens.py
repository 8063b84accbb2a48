"""Writes the dimensions and stiffnesses that an exercise needs as notes below its figure, as a label may not fit."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from schemas.sections.section import Section
from schemas.wire.fields import Quantity
from schemas.wire.inputs import Input
from schemas.wire.language import in_words, say
from schemas.wire.units import AREA, LENGTH, SECOND_MOMENT, WARPING_CONSTANT, Dimension
from service.calculations.sections.model import section_of
from service.reports.drawing.canvas import Plain
from service.reports.frames.structure import MOST_LABELLED, short
from service.reports.printer import Printer
from service.reports.sections.steps import SYMBOLS
from service.solvers.sections.torsion import torsion_of

_OF_A_BAR = {"EI": "EI", "EI_end": "EI_2", "taper_exponent": "n", "EA": "EA", "shear_stiffness": "GA", "bow": "w_0"}
_OF_A_SECTION = SYMBOLS | {"corner_radius": "r_o", "area": "A", "Iy": "I_y", "Iz": "I_z", "Iyz": "I_yz", "depth": "h"}
_OF_A_SECTION |= {"J": "J", "Iw": "I_w", "zj": "z_j", "yj": "y_j"}
_OF_AXES = {"length": "l", "k": "K"}
Note = list[str]


class _Notes:
    def __init__(self, printer: Printer, twists: bool) -> None:
        self.printer, self.twists = printer, twists

    def named(self, letter: str, value: float, dimension: Dimension) -> str:
        text = self.printer.quantity(value, dimension)
        return letter if text == letter else f"{letter} = {text}"

    def numbers(self, part: Input, letters: dict[str, str]) -> Note:
        return [
            self.named(letter, value, field.dimension)
            for key, letter in letters.items()
            if isinstance(field := part.WIRE.get(key), Quantity) and (value := getattr(part, key))
        ]

    def section(self, section: Section) -> Note:
        if not section.name:
            return [in_words(section.shape), *self.numbers(section, _OF_A_SECTION)]
        solid = section_of(section)
        values = [("A", solid.area, AREA), ("I_y", solid.Iy, SECOND_MOMENT), ("I_z", solid.Iz, SECOND_MOMENT)]
        if self.twists:
            torsion = torsion_of(solid)
            values += [("J", torsion.J or 0.0, SECOND_MOMENT), ("I_w", torsion.Iw, WARPING_CONSTANT)]
        return [section.name, *(self.named(*each) for each in values)]

    def bar(self, bar: Any) -> Note:
        """Return the note on a member, a segment, or a request that is one bar. A section to be sized stays open."""
        note = self.numbers(bar, _OF_A_BAR)
        if isinstance(section := getattr(bar, "section", None), Section):
            note += self.section(section)
        if getattr(bar, "axis", None) == "z":
            note.append(say("bends about z", "biegt um z"))
        if material := getattr(bar, "material", None):
            note += [material.preset] * bool(material.preset)
            note += self.numbers(material, {"E": "E"} | ({"G": "G"} if self.twists else {}))
        flags = {"rigid": ("rigid", "starr"), "tension_only": ("tension only", "nur Zug")}
        return note + [say(*words) for key, words in flags.items() if getattr(bar, key, False)]

    def bars(self, names: list[str], bars: Any) -> Iterator[Note]:
        """Yield the notes on these bars. Those that are alike share one."""
        alike = defaultdict(list)
        for name, bar in zip(names, bars, strict=True):
            alike[tuple(self.bar(bar))].append(name)
        for note, (*others, last) in alike.items():
            yield [*(Plain(f"{name},") for name in others), Plain(f"{last}:"), *_listed(list(note))]

    def nodes(self, nodes: Any) -> Iterator[Note]:
        """Yield the nodes' coordinates, and in space their springs, for whose values the picture has no room."""
        axes = [axis for axis in "xyz" if hasattr(nodes[0], axis)]
        note = [f"{say('Nodes', 'Knoten')} ({' | '.join(axes)}):"]
        for node in nodes:
            places = (
                self.printer.quantity(getattr(node, axis), LENGTH) if getattr(node, axis) else "0" for axis in axes
            )
            note.append(Plain(f"{short(node.id)} ({' | '.join(places)})"))
        yield note
        for node in (node for node in nodes if node.springs and "z" in axes):
            springs = self.numbers(node.springs, {way: f"c({way})" for way in node.springs.WIRE})
            yield [Plain(f"{short(node.id)}:"), *_listed(springs)]


def _listed(note: Note) -> Note:
    return [f"{phrase};" for phrase in note[:-1]] + note[-1:]


def givens(printer: Printer, request: Any, twists: bool) -> list[Note]:
    """Return the notes for a figure. `twists` adds what torsion needs. A large frame gets none."""
    notes = _Notes(printer, twists)
    members = getattr(request, "members", ())
    segments = getattr(request, "segments", ())
    if max(len(members), len(segments)) > MOST_LABELLED or not (members or segments or _is_a_bar(request)):
        return []
    found = [_listed(notes.bar(request))]
    if members:
        found += [*notes.bars([short(member.id) for member in members], members), *notes.nodes(request.nodes)]
        found.append(notes.numbers(request, {"sway": "φ_0"}))
    # A column's figure has each segment's EI, and shows which are rigid.
    elif any(vars(each).keys() & {"section", "shear_stiffness", "taper_exponent"} for each in segments):
        found += notes.bars([f"({number})" for number in range(1, len(segments) + 1)], segments)
    for name, axis in vars(request.axes).items() if getattr(request, "axes", None) else ():
        held = [in_words(axis.ends)] if axis.ends else []
        found.append([f"{in_words(name)}:", *_listed(held + notes.numbers(axis, _OF_AXES))])
    return [note for note in found if note]


def _is_a_bar(request: Any) -> bool:
    """Return whether the request is one bar, and not a section by itself, whose properties are the answer."""
    return hasattr(request, "material") or hasattr(request, "EA")
