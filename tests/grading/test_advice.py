"""Distinct variants, a template's text, and the warnings that a teacher gets before exporting."""

import pytest

from tests.support.calling import ask, refusal, warnings

POST = {
    "title": "Post",
    "text": "A post of l = {l} has a spring c = {c} at its top.",
    "calculation": "column/eigenvalues",
    "input": {
        "units": {"force": "kN", "length": "m"},
        "segments": [{"length": "=l", "rigid": True}],
        "points": [{"at": 0, "support": "pinned"}, {"at": "=l", "spring": "=c"}],
    },
    "symbols": {"l": {"from": 3, "to": 5, "step": 1, "unit": "m"}, "c": {"choices": ["20 kN/m", "50 kN/m"]}},
    "questions": [{"quantity": "/critical_load", "label": "Load"}],
}
FORMULA = {"quantity": "/critical_load", "label": "Formula", "form": "formula"}


def drawn(template=POST, **more):
    return ask("exercises", {"template": template, "seed": 1} | more)


def with_input(**fields):
    return POST | {"input": POST["input"] | fields}


def test_distinct_gives_every_variant_once_and_marks_each_by_its_place():
    plain, distinct = drawn(count=6), drawn(count=6, distinct=True)
    assert (warnings(plain), warnings(distinct)) == ({"variants_repeat"}, set())
    assert len({each["text"] for each in distinct["exercises"]}) == 6
    last = {"template": POST, "seed": 1, "index": 5, "distinct": True}
    assert ask("grade", {"exercise": last})["fingerprint"] == distinct["exercises"][5]["fingerprint"]
    assert "Only 6" in refusal("exercises", {"template": POST, "seed": 1, "count": 7, "distinct": True})["detail"]


@pytest.mark.parametrize(
    ("template", "code"),
    [
        (POST | {"questions": [{"quantity": "/modes/0/point_deflections/1", "label": "Top"}]}, "answer_never_varies"),
        (POST | {"text": "{l}, {c} and {d}"}, "unknown_placeholder"),
        (POST | {"text": "{l}", "questions": [FORMULA, *POST["questions"]]}, "symbol_not_shown"),
        (with_input(points=[{"at": 0, "support": "pinned"}, {"at": 3, "spring": "=c"}]), "point_left_behind"),
        (
            with_input(
                segments=[{"length": "=l", "EI": 5}],
                points=[{"at": 0, "support": "fixed"}, {"at": "=l", "spring": "=c"}],
            )
            | {"questions": [FORMULA]},
            "no_formula",
        ),
    ],
)
def test_a_warning(template, code):
    assert warnings(drawn(template, count=4, distinct=True)) - {"places_coincide"} == {code}


def test_a_value_in_the_figure_is_shown_and_a_formula_needs_no_values():
    assert warnings(drawn(POST | {"text": "See the figure."})) == set()
    assert warnings(drawn(POST | {"text": "See the figure.", "questions": [FORMULA]})) == set()


def test_line_breaks_and_the_braces_of_latex_stay():
    latex = r"$F_{c} = \frac{c l^{2}}{l}$, $\frac {c} {l}$, $\sqrt[3]{l}$"
    template = POST | {"text": latex + "\r\n\r\n" + r"$l = {l}$, $2\cdot{c}$, $\frac{{c}}{{l}}$"}
    template["symbols"] = {"l": {"choices": ["3 m"]}, "c": {"choices": ["2 kN/m"]}}
    text = latex + "\n\n" + r"$l = 3 m$, $2\cdot2 kN/m$, $\frac{2 kN/m}{3 m}$ The tolerance is 1 %."
    assert (drawn(template)["exercises"][0]["text"], warnings(drawn(template))) == (text, set())
    assert b"$&lt;/p&gt;&lt;p&gt;$l = 3 m" in ask("exercises", {"template": template, "seed": 1}, "moodle")


def test_a_formula_may_use_every_letter_that_the_figure_shows():
    template = with_input(points=[{"at": 0, "support": "pinned"}, {"at": "=l", "spring": 45}]) | {
        "questions": [FORMULA]
    }
    template["symbols"] = {"l": POST["symbols"]["l"]}
    assert "c = 45 kN/m" in drawn(template)["exercises"][0]["figure"]
    for text, verdict in (("c·l", "correct"), ("2·c·l", "incorrect"), ("b·l", "unreadable")):
        marks = ask("grade", {"exercise": {"template": template, "seed": 1}, "answers": [{"answer": text}]})
        assert marks["answers"][0]["verdict"] == verdict
