"""Pictures and LaTeX as a browser sets them."""

import re

import pytest

from service.calculations.registry import CALCULATIONS
from service.grading.topics import TOPICS
from service.operations.registry import OPERATIONS
from tests.support.calling import ask
from tests.support.cases import ANSWERED, EXAMPLES
from tests.support.models import storeys
from tests.support.symbolic import CHAINS, ELASTIC, LINKAGES, posed

KATEX = "/usr/share/javascript/katex/katex.min.js"  # Debian's libjs-katex
DERIVED = [
    ("frame/buckling" if "nodes" in problem else "column/eigenvalues", posed(problem))
    for problem in (CHAINS | ELASTIC | LINKAGES).values()
]
CLASHES = """() => [...document.querySelectorAll("svg")].flatMap((svg) => {
  const sheet = svg.getBoundingClientRect();
  const texts = [...svg.querySelectorAll("text")].map((text) => [text.textContent, text.getBoundingClientRect()]);
  const cut = texts.filter(([, a]) =>
    a.left < sheet.left || a.right > sheet.right || a.top < sheet.top || a.bottom > sheet.bottom);
  const meet = (a, b) => a.left + 1 < b.right && b.left + 1 < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom;
  const overlapping = texts.filter(([, a], i) => texts.slice(0, i).some(([, b]) => meet(a, b)));
  return [...cut, ...overlapping].map(([text]) => `${svg.parentElement.title}: ${text}`);
})"""


@pytest.mark.parametrize("language", ["en", "de"])
def test_no_label_overlaps_another_or_is_cut(page, language):
    requests = [(case["name"], case["calculation"], case["input"]) for case in ANSWERED]
    requests += [(topic, "exercises", {"topic": topic, "seed": 2}) for topic in TOPICS]
    requests.append(("tower", "frame/second-order", storeys(40, 10)))
    pictures = [
        f'<div title="{title}">{ask(name, request | {"language": language, "decimal_mark": "."}, "svg").decode()}</div>'
        for title, name, request in requests
        if "svg" in OPERATIONS[name].formats
    ]
    for index, (name, request) in enumerate(DERIVED):
        steps = ask(name, request | {"explain": True, "language": language})["steps"]
        pictures += [f'<div title="derivation {index}">{step["figure"]}</div>' for step in steps if step.get("figure")]
    page.set_content("".join(pictures))
    assert len(pictures) > 150 and page.evaluate(CLASHES) == []


@pytest.mark.parametrize("language", ["en", "de"])
def test_all_latex_renders_in_katex(page, language):
    odd = storeys(1, 1)
    odd["members"][0]["id"] = "\\x{$&#_%^~ ü 柱 <b>"
    requests = [(case["calculation"], case["input"]) for case in ANSWERED if case["calculation"] in CALCULATIONS]
    requests += [("frame/buckling", odd | {"units": {"force": "µN", "length": "µm"}}), *DERIVED]
    more = {"explain": True, "language": language, "decimal_mark": "."}
    formulas = [step["latex"] for name, request in requests for step in ask(name, request | more)["steps"]]
    page.set_content("<!doctype html>")
    page.add_script_tag(path=KATEX)
    failures = page.evaluate(
        """(formulas) => formulas.flatMap((latex) => {
          try { katex.renderToString(latex, { displayMode: true, strict: "error" }); return []; }
          catch (error) { return [error.message]; }
        })""",
        formulas,
    )
    assert len(formulas) > 500 and failures == []


def test_nothing_runs_off_the_printed_page(page):
    requests = [(each["calculation"], each["input"]) for each in EXAMPLES if each["calculation"] in CALCULATIONS]
    page.emulate_media(media="print")
    page.set_viewport_size({"width": round(180 / 25.4 * 96), "height": 1000})  # A4 within its margins; Letter is wider
    for name, request in requests + DERIVED:
        page.set_content(ask(name, request | {"language": "de", "decimal_mark": "."}, "html").decode())
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), (name, request)


def test_a_served_page_has_its_style_and_prints_on_a4_and_letter(page, service):
    served = service.post("/v1/column/check?format=html", json=EXAMPLES[0]["input"])
    page.route("**/page", lambda route: route.fulfill(headers=dict(served.headers), body=served.content))
    page.goto(f"{service.url}/page")
    assert page.locator("#headline").evaluate("(line) => getComputedStyle(line).borderLeftWidth") == "5px"
    for paper in ("A4", "Letter"):
        assert len(re.findall(rb"/Type\s*/Page\b", page.pdf(format=paper))) in (2, 3)
