"""Exercises as a QTI 2.1 content package: a manifest, and an item and a figure for each."""

import io
import zipfile
from xml.etree.ElementTree import Element, indent, tostring

from schemas.wire.language import say
from service.grading import feedback
from service.grading.banks.numbers import Option, decimal, in_numbers, node, options
from service.grading.setting import Exercise, Question


def _float(value: float) -> Element:
    return node("baseValue", text=decimal(value), baseType="float")


def _near(response: str, option: Option) -> Element:
    """Return the test for a range as two bounds, since engines differ on `equal` with a tolerance."""
    bounds = ("gte", option.value - option.margin), ("lte", option.value + option.margin)
    return node("and", *(node(test, node("variable", identifier=response), _float(bound)) for test, bound in bounds))


def _processing(number: int, question: Question) -> Element:
    def tell(name: str) -> Element:
        value = node("baseValue", text=name, baseType="identifier")
        return node("setOutcomeValue", value, identifier=f"FEEDBACK{number}")

    response = f"RESPONSE{number}"
    # A point for each part, since three thirds do not sum to 1.
    score = node("setOutcomeValue", node("sum", node("variable", identifier="SCORE"), _float(1)), identifier="SCORE")
    branches = [
        node("responseElseIf", _near(response, option), *[score] * (option.name == "correct"), tell(option.name))
        for option in options(question)
    ]
    branches[0].tag = "responseIf"
    return node("responseCondition", *branches, node("responseElse", tell("incorrect")))


def _item(exercise: Exercise) -> Element:
    questions = list(enumerate(exercise.questions, 1))
    item = node("assessmentItem", xmlns="http://www.imsglobal.org/xsd/imsqti_v2p1", identifier=exercise.name)
    item.attrib |= {"title": exercise.title, "adaptive": "false", "timeDependent": "false"}
    single = {"cardinality": "single", "baseType": "float"}
    for number, question in questions:
        correct = node("correctResponse", node("value", text=decimal(question.expected)))
        item.append(node("responseDeclaration", correct, identifier=f"RESPONSE{number}", **single))
    for name, default in (("SCORE", "0"), ("MAXSCORE", str(len(questions)))):
        item.append(
            node("outcomeDeclaration", node("defaultValue", node("value", text=default)), identifier=name, **single)
        )
    for number, _ in questions:
        item.append(
            node("outcomeDeclaration", identifier=f"FEEDBACK{number}", cardinality="single", baseType="identifier")
        )
    figure = node("img", src=f"{exercise.name}.svg", alt=exercise.title)
    item.append(body := node("itemBody", *(node("p", text=each) for each in exercise.paragraphs), node("p", figure)))
    for number, question in questions:
        box = node("textEntryInteraction", responseIdentifier=f"RESPONSE{number}", expectedLength="12")
        box.tail = f" {question.unit}"
        body.append(node("p", box, text=f"{question.label}: "))
    item.append(node("responseProcessing", *(_processing(n, question) for n, question in questions)))
    for number, question in questions:
        words = {name: feedback.VERDICTS[name] for name in ("correct", "incorrect")}
        for name, text in (words | {option.name: option.words for option in options(question)}).items():
            attributes = {"outcomeIdentifier": f"FEEDBACK{number}", "identifier": name, "showHide": "show"}
            item.append(node("modalFeedback", text=f"{question.label}: {say(*text)}", **attributes))
    return item


def _manifest(exercises: list[Exercise]) -> Element:
    resources = (
        node(
            "resource",
            *(node("file", href=f"{exercise.name}.{ending}") for ending in ("xml", "svg")),
            identifier=exercise.name,
            type="imsqti_item_xmlv2p1",
            href=f"{exercise.name}.xml",
        )
        for exercise in exercises
    )
    return node(
        "manifest",
        node("metadata", node("schema", text="QTIv2.1 Package"), node("schemaversion", text="1.0.0")),
        node("organizations"),
        node("resources", *resources),
        xmlns="http://www.imsglobal.org/xsd/imscp_v1p1",
        identifier=f"knick-{exercises[0].name}",
    )


def qti_package(exercises: list[Exercise]) -> bytes:
    documents = {"imsmanifest.xml": _manifest(exercises)} | {
        f"{each.name}.xml": _item(in_numbers(each)) for each in exercises
    }
    files = {f"{exercise.name}.svg": exercise.figure.encode() for exercise in exercises}
    for name, document in documents.items():
        indent(document)
        files[name] = tostring(document, encoding="utf-8", xml_declaration=True)
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as package:
        for name, content in sorted(files.items()):
            # ZipInfo carries no clock time, so the same seed gives the same bytes.
            package.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()
