"""Exercises as a Moodle XML question bank: one Cloze question each, with a numerical gap for each part."""

import base64
import html
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from service.grading.setting import Exercise, Option, Question, options
from service.reports.voice import Voice


def _gap(question: Question, voice: Voice) -> str:
    def written(option: Option) -> str:
        text = html.escape(voice(*option.words), quote=False).replace("}", r"\}").replace("#", r"\#").replace("~", "∼")
        return f"{'=' if option.name == 'correct' else '%0%'}{option.value:.8g}:{option.margin:.8g}#{text}"

    return f"{{1:NUMERICAL:{'~'.join(map(written, options(question)))}}}"


def _with_text(parent: Element, tag: str, text: str, **attributes: str) -> Element:
    element = SubElement(parent, tag, attributes)
    SubElement(element, "text").text = text
    return element


def moodle_bank(exercises: list[Exercise]) -> bytes:
    quiz = Element("quiz")
    _with_text(SubElement(quiz, "question", type="category"), "category", f"$course$/top/Knick/{exercises[0].title}")
    for exercise in exercises:
        question = SubElement(quiz, "question", type="cloze")
        _with_text(question, "name", f"{exercise.title} ({exercise.name})")
        picture = f'<img src="@@PLUGINFILE@@/{exercise.name}.svg" alt="{html.escape(exercise.title)}"/>'
        parts = [f"{html.escape(q.label)}: {_gap(q, exercise.voice)} {q.unit}".strip() for q in exercise.questions]
        paragraphs = "".join(f"<p>{paragraph}</p>" for paragraph in (html.escape(exercise.text), picture, *parts))
        body = _with_text(question, "questiontext", paragraphs, format="html")
        file = SubElement(body, "file", name=f"{exercise.name}.svg", path="/", encoding="base64")
        file.text = base64.b64encode(exercise.figure.encode()).decode()
        _with_text(question, "generalfeedback", "", format="html")
        SubElement(question, "penalty").text = "0.3333333"
        SubElement(question, "hidden").text = "0"
    indent(quiz)
    bank: bytes = tostring(quiz, encoding="utf-8", xml_declaration=True)
    return bank
