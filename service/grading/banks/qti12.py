"""Exercises as QTI 1.2, in the form that ILIAS reads: one cloze question each, with a numeric gap for each part.

The form follows ILIAS's ilQTIParser and assClozeTestImport. They take a gap's range from `render_fib` and its value
from `varequal`, and know only one range for a gap. The condition repeats the range as the standard has it.
"""

import base64
import html
from xml.etree.ElementTree import Element, tostring

from service.grading.banks.numbers import decimal, in_numbers, node
from service.grading.setting import NO_EFFECT, Exercise, Question

# ILIAS's importer reads all of these. Unless scoring is identical, two gaps with the same number earn one point.
_METADATA = {
    "QUESTIONTYPE": "CLOZE QUESTION",
    "AUTHOR": "Knick",
    "textgaprating": "ci",
    "fixedTextLength": "0",
    "identicalScoring": "1",
    "feedback_mode": "gapQuestion",
    "combinations": base64.b64encode(b"[]").decode(),
}


def _escaped(text: str) -> str:
    """Escape a text for ILIAS, in which a bracket could open a gap."""
    return html.escape(text).replace("[", "&#91;")


def _material(markup: str) -> Element:
    return node("material", node("mattext", text=markup, texttype="text/xhtml"))


def _range(question: Question) -> tuple[str, str]:
    """Return a gap's range. That of a size reaches up to the next whole one, and excludes one rounded down."""
    margin = question.margin(question.expected)
    lows = (size * (1 + NO_EFFECT) for name, size in question.whole_sizes if name != "correct")
    highs = (size for name, size in question.whole_sizes if name == "correct")
    return decimal(max([question.expected - margin, *lows])), decimal(max([question.expected + margin, *highs]))


def _item(exercise: Exercise) -> Element:
    fields = (
        node("qtimetadatafield", node("fieldlabel", text=key), node("fieldentry", text=entry))
        for key, entry in _METADATA.items()
    )
    text = "".join(f"<p>{_escaped(paragraph)}</p>" for paragraph in exercise.paragraphs)
    figure = f"data:image/svg+xml;base64,{base64.b64encode(exercise.figure.encode()).decode()}"
    flow = node(
        "flow",
        _material(f'{text}<p><img src="{figure}" alt="{_escaped(exercise.title)}"/></p>'),
    )
    score = node("decvar", varname="SCORE", vartype="Decimal", minvalue="0", maxvalue=str(len(exercise.questions)))
    processing = node("resprocessing", node("outcomes", score))
    for index, question in enumerate(exercise.questions):
        gap, (low, high) = f"gap_{index}", _range(question)
        box = node(
            "render_fib", fibtype="Decimal", prompt="Box", columns="12", maxchars="24", minnumber=low, maxnumber=high
        )
        response = node("response_num", box, ident=gap, numtype="Decimal", rcardinality="Single")
        flow.extend(
            [_material(f"{_escaped(question.label)}: "), response, _material(f" {_escaped(question.unit)}<br/>")]
        )
        within = node("and", node("vargte", text=low, respident=gap), node("varlte", text=high, respident=gap))
        right = node("or", node("varequal", text=decimal(question.expected), respident=gap), within)
        point = node("setvar", text="1", action="Add", varname="SCORE")
        processing.append(node("respcondition", node("conditionvar", right), point, **{"continue": "Yes"}))
    title = f"{exercise.title} ({exercise.name})"
    metadata, presentation = node("itemmetadata", node("qtimetadata", *fields)), node("presentation", flow, label=title)
    return node("item", metadata, presentation, processing, ident=exercise.name, title=title, maxattempts="0")


def qti12_bank(exercises: list[Exercise]) -> bytes:
    # Not indented: ILIAS adds the white space after a closing tag to that element's text.
    bank: bytes = tostring(
        node("questestinterop", *map(_item, map(in_numbers, exercises))), encoding="utf-8", xml_declaration=True
    )
    return bank
