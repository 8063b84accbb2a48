"""Exercises as a Moodle XML question bank: one Cloze question each, with a numerical gap for each part."""

import base64
import html
import re
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from schemas.wire.language import say
from service.grading import feedback
from service.grading.banks.numbers import Option, in_numbers, options
from service.grading.setting import Exercise, Question

# Moodle takes the decimal mark from the student's interface language, reads 9.09·10^-3 as 9.09, and ignores a unit.
_HOW_TO_TYPE = (
    "Type each result as one plain number in the unit shown, with no unit, power of ten or thousands mark. Use the"
    " decimal mark of the language that your Moodle is set to: a point in English, a comma in German.",
    "Geben Sie jedes Ergebnis als eine Zahl in der genannten Einheit ein, ohne Einheit, Zehnerpotenz und"
    " Tausenderzeichen. Es gilt das Dezimalzeichen der Sprache Ihres Moodle: im Deutschen das Komma, im Englischen der"
    " Punkt.",
)


def _escaped(text: str) -> str:
    """Escape a text for Moodle. An invisible word joiner keeps {1: and {#1} from opening a gap."""
    return html.escape(re.sub(r"\{(?=\d*:|#)", "{\u2060", text))


def _gap(question: Question) -> str:
    def said(words: tuple[str, str]) -> str:
        return html.escape(say(*words), quote=False).replace("}", r"\}").replace("#", r"\#").replace("~", "∼")

    def written(option: Option) -> str:
        return (
            f"{'=' if option.name == 'correct' else '%0%'}{option.value:.8g}:{option.margin:.8g}#{said(option.words)}"
        )

    return f"{{1:NUMERICAL:{'~'.join(map(written, options(question)))}~*#{said(feedback.VERDICTS['incorrect'])}}}"


def _with_text(parent: Element, tag: str, text: str, **attributes: str) -> Element:
    element = SubElement(parent, tag, attributes)
    SubElement(element, "text").text = text
    return element


def moodle_bank(exercises: list[Exercise]) -> bytes:
    quiz = Element("quiz")
    _with_text(
        SubElement(quiz, "question", type="category"),
        "category",
        f"$course$/top/Knick/{exercises[0].title.replace('/', '//')}",
    )
    for exercise in map(in_numbers, exercises):
        question = SubElement(quiz, "question", type="cloze")
        _with_text(question, "name", f"{exercise.title} ({exercise.name})")
        picture = f'<img src="@@PLUGINFILE@@/{exercise.name}.svg" alt="{_escaped(exercise.title)}"/>'
        parts = [f"{_escaped(q.label)}: {_gap(q)} {q.unit}".strip() for q in exercise.questions]
        paragraphs = "".join(
            f"<p>{paragraph}</p>"
            for paragraph in (*map(_escaped, exercise.paragraphs), picture, say(*_HOW_TO_TYPE), *parts)
        )
        body = _with_text(question, "questiontext", paragraphs, format="html")
        file = SubElement(body, "file", name=f"{exercise.name}.svg", path="/", encoding="base64")
        file.text = base64.b64encode(exercise.figure.encode()).decode()
        _with_text(question, "generalfeedback", "", format="html")
        SubElement(question, "penalty").text = "0.3333333"
        SubElement(question, "hidden").text = "0"
    indent(quiz)
    bank: bytes = tostring(quiz, encoding="utf-8", xml_declaration=True)
    return bank
