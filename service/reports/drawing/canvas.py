"""An SVG sheet on which labels find a free place. A point is a complex number, in pixels, with y downward."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from xml.etree.ElementTree import Element, SubElement, fromstring, tostring

import numpy as np

from service.solvers.numerics.arrays import Array

INK, FAINT, GRID = "#1c2430", "#9aa3af", "#e6e9ee"
BLUE, RED, GREEN, ORANGE = "#1461b8", "#c22e24", "#1b7f4d", "#b86200"
UP, DOWN, LEFT, RIGHT = -1j, 1j, -1 + 0j, 1 + 0j
WIDTH = 760
SIZE = 12

_CELL = 2
_NOTE_MARGIN, _NOTE_HEIGHT = 14.0, 19
_AROUND = (1 - 1j, -1 - 1j, 1 + 1j, -1 + 1j, UP, RIGHT, LEFT, DOWN)
_MOST_POINTS_TO_AVOID = 20_000

Points = Sequence[complex] | Array


class Plain(str):
    """A user's text, in which an underscore starts no subscript."""


@dataclass(frozen=True)
class _Label:
    text: str
    at: complex
    towards: Sequence[complex]
    colour: str
    gap: float


def text_width(text: str, size: float = SIZE) -> float:
    """Return the width of a text in pixels, a little more than Helvetica needs."""

    def width(character: str) -> float:
        if character in " .,:;|'il()[]/·!jtf":
            return 0.34
        if character in "mwMW@%" or unicodedata.east_asian_width(character) in "WF":
            return 1.02
        return 0.74 if character.isupper() or not character.isascii() else 0.59

    return size * sum(map(width, text if isinstance(text, Plain) else text.replace("_", "")))


class Canvas:
    def __init__(self, title: str, height: float, width: float = WIDTH) -> None:
        self.width, self.height = int(width), int(height)
        size = {"width": str(self.width), "height": str(self.height)}
        self.root = Element("svg", size, xmlns="http://www.w3.org/2000/svg", viewBox=f"0 0 {self.width} {self.height}")
        self.root.attrib |= {"role": "img", "font-family": "Helvetica, Arial, 'Liberation Sans', sans-serif"}
        self.root.attrib |= {"font-size": str(SIZE), "stroke-linecap": "round", "stroke-linejoin": "round"}
        SubElement(self.root, "title").text = title
        SubElement(self.root, "rect", size, fill="#fff")
        self._strokes: list[Array] = []
        self._labels: list[_Label] = []
        self._texts: list[Element] = []
        self._written = np.zeros((self.height // _CELL + 1, self.width // _CELL + 1), bool)

    def lines(
        self,
        lines: Iterable[Points],
        colour: str = INK,
        width: float = 1.2,
        fill: str = "none",
        dash: str = "",
        avoid: bool = True,
    ) -> None:
        """Draw polylines as one path. With `avoid`, labels keep clear of them."""
        arrays = [np.asarray(line, complex) for line in lines]
        if not (arrays := [line for line in arrays if len(line) > 1]):
            return
        path = "".join(
            "M"
            + "%.1f %.1f " * len(line) % tuple(np.ascontiguousarray(line).view(float).tolist())
            + "Z" * (fill != "none")
            for line in arrays
        )
        style = {"stroke": colour, "stroke-width": f"{width:g}", "fill": fill}
        SubElement(self.root, "path", style | ({"stroke-dasharray": dash} if dash else {}), d=path)
        if avoid:
            self._strokes += arrays

    def line(self, points: Points, colour: str = INK, width: float = 1.2, fill: str = "none", dash: str = "") -> None:
        self.lines([points], colour, width, fill, dash)

    def dot(self, at: complex, radius: float = 3.5, fill: str = "#fff", colour: str = INK) -> None:
        place = {"cx": f"{at.real:.1f}", "cy": f"{at.imag:.1f}", "r": f"{radius:.1f}"}
        SubElement(self.root, "circle", place | {"stroke-width": "1.2"}, fill=fill, stroke=colour)
        self._strokes.append(at + radius * np.array([1, 1j, -1, -1j, 1]))

    def text(self, text: str, at: complex, align: float = 0.5, colour: str = INK, bold: bool = False) -> None:
        """Write a text centred on `at` in height. `align` runs from 0 (it starts there) to 1 (it ends there)."""
        width = text_width(text) * (1.08 if bold else 1)
        self._write(text, at, colour, align).attrib |= {"font-weight": "bold"} if bold else {}
        self._written[self._cells(at + (0.5 - align) * width, width, SIZE + 3)] = True

    def upright_text(self, text: str, at: complex) -> None:
        self._write(text, at, INK, 0.5).set("transform", f"rotate(-90 {at.real:.1f} {at.imag:.1f})")
        self._written[self._cells(at, SIZE + 3, text_width(text))] = True

    def label(self, text: str, at: complex, towards: Sequence[complex] = (), colour: str = INK, gap: float = 5) -> None:
        """Add a label near `at`, to be placed last where it hides least. It is left out if it would cover a text."""
        self._labels.append(_Label(text, at, towards, colour, gap))

    def _write(self, text: str, at: complex, colour: str, align: float) -> Element:
        anchor = {0: "start", 1: "end"}.get(align, "middle")  # type: ignore[call-overload]
        element = Element("text", {"text-anchor": anchor}, x=f"{at.real:.1f}", y=f"{at.imag + 4:.1f}", fill=colour)
        element.text, *parts = [text] if isinstance(text, Plain) else re.split(r"_([A-Za-z0-9φ]+(?:,[A-Za-z]+)?)", text)
        for subscript, rest in zip(parts[::2], parts[1::2], strict=True):
            SubElement(element, "tspan", {"font-size": "9"}, dy="3").text = subscript
            SubElement(element, "tspan", dy="-3").text = rest
        self._texts.append(element)
        return element

    def _cells(self, centre: complex, width: float, height: float) -> tuple[slice, slice]:
        top, left = max(centre.imag - height / 2, 0), max(centre.real - width / 2, 0)
        rows = slice(int(top / _CELL), int((top + height) / _CELL) + 1)
        return rows, slice(int(left / _CELL), int((left + width) / _CELL) + 1)

    def _inked(self) -> Array:
        inked = np.zeros_like(self._written)
        if not self._strokes or sum(map(len, self._strokes)) > _MOST_POINTS_TO_AVOID:
            return inked
        starts = np.concatenate([line[:-1] for line in self._strokes])
        spans = np.concatenate([line[1:] for line in self._strokes]) - starts
        counts = np.minimum(np.abs(spans) / _CELL, 600).astype(int) + 2
        shares = (np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts, counts)) / np.repeat(
            counts - 1, counts
        )
        points = (np.repeat(starts, counts) + shares * np.repeat(spans, counts)) / _CELL
        rows, columns = inked.shape
        inked[points.imag.clip(0, rows - 1).astype(int), points.real.clip(0, columns - 1).astype(int)] = True
        return inked

    def _place(self, label: _Label, inked: Array) -> None:
        width, height = text_width(label.text) + 3, SIZE + 4
        best: tuple[float, complex] | None = None
        for ring, gap in enumerate((label.gap, label.gap + 8, label.gap + 18, label.gap + 30)):
            for rank, side in enumerate([*label.towards, *_AROUND]):
                side = side / max(abs(side.real), abs(side.imag))
                centre = label.at + side / abs(side) * gap + complex(side.real * width, side.imag * height) / 2
                inside = (
                    width / 2 < centre.real < self.width - width / 2
                    and height / 2 < centre.imag < self.height - height / 2
                )
                if inside and not self._written[cells := self._cells(centre, width, height)].any():
                    cost = int(inked[cells].sum()) + ring + 0.6 * (rank >= len(label.towards))
                    best = (cost, centre) if best is None or cost < best[0] else best
                    if cost <= ring:
                        break
            if best and best[0] < ring + 1:
                break
        if best:
            halo = {"stroke": "#fff", "stroke-width": "3", "paint-order": "stroke"}
            self._write(label.text, best[1], label.colour, 0.5).attrib |= halo
            self._written[self._cells(best[1], width, height)] = True

    def svg(self) -> str:
        inked = self._inked()
        for label in self._labels:
            self._place(label, inked)
        self.root.extend(self._texts)
        return tostring(self.root, encoding="unicode")


def with_notes(svg: str, notes: Sequence[Sequence[str]]) -> str:
    """Return the picture with lines of text below it. A note's phrases run on, and break where the sheet ends."""
    root = fromstring(svg)
    width, top = int(root.attrib["width"]), int(root.attrib["height"])
    placed, line = [], 0
    for note in notes:
        left = _NOTE_MARGIN
        for phrase in note:
            if left > _NOTE_MARGIN and left + text_width(phrase) > width - _NOTE_MARGIN:
                left, line = 2 * _NOTE_MARGIN, line + 1
            placed.append((phrase, complex(left, top + _NOTE_HEIGHT * (line + 0.5))))
            left += text_width(phrase) + 8
        line += 1
    sheet = Canvas(root.findtext("{*}title") or "", top + _NOTE_HEIGHT * line + 6 * bool(line), width)
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
    sheet.root.extend(root[2:])  # This takes all but the picture's title and background.
    for phrase, at in placed:
        sheet.text(phrase, at, align=0)
    return sheet.svg()


@dataclass(frozen=True)
class Box:
    left: float
    top: float
    width: float
    height: float

    @property
    def centre(self) -> complex:
        return complex(self.left + self.width / 2, self.top + self.height / 2)

    @property
    def corner(self) -> complex:
        return complex(self.left, self.top)

    def inset(self, across: float, down: float) -> "Box":
        return Box(self.left + across, self.top + down, self.width - 2 * across, self.height - 2 * down)


class View:
    """Fits points of the model (complex, with y upward) into a box, keeping their proportions."""

    def __init__(self, points: Array, box: Box) -> None:
        low, high = complex(points.real.min(), points.imag.min()), complex(points.real.max(), points.imag.max())
        self.scale = 1 / max((high - low).real / box.width, (high - low).imag / box.height)
        self._middle, self._centre = (low + high) / 2, box.centre

    def __call__(self, points: Array) -> Array:
        pixels: Array = self._centre + np.conj(points - self._middle) * self.scale
        return pixels
