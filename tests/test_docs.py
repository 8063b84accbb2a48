"""The docs say what the product does."""

import json
import math
import re
import subprocess

import pytest

from schemas.grading.grade import MISTAKES, REASONS
from schemas.wire.faults import FAULT_CODES
from schemas.wire.pointer import leaves
from schemas.wire.problem import CODES
from service.calculations.registry import CALCULATIONS
from service.calculations.validity.limits import LIMITS
from service.grading.topics import TOPICS
from tests.support.calling import ask, near
from tests.support.serving import ROOT
from tests.support.tables import column_of, numbers_of, rows_in

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
SOURCE = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "service").rglob("*.py"))
WARNINGS = re.findall(r'(?:\.warn\(\s*|yield (?:\(\s*)?(?="\w+",\s+f?(?:"|message|say)))"(\w+)"', SOURCE)


def all_code(page, language):
    return re.findall(f"```{language}\n(.*?)```", (ROOT / "docs" / page).read_text(encoding="utf-8"), re.DOTALL)


def first_code(page, language):
    return all_code(page, language)[0]


def requests_with_answers(page):
    """Each shell script that a JSON block follows, with that block."""
    return re.findall(r"```sh\n([^`]*)```\n\n```json\n([^`]*)```", page.read_text(encoding="utf-8"))


def assert_is_part_of(shown, answer):
    """The docs leave fields out, and round numbers to four digits."""
    if isinstance(shown, dict):
        for key, value in shown.items():
            assert_is_part_of(value, answer[key])
    elif isinstance(shown, list):
        for pair in zip(shown, answer, strict=True):
            assert_is_part_of(*pair)
    else:
        assert shown == (float(f"{answer:.4g}") if isinstance(answer, float) else answer)


@pytest.mark.parametrize("page", [*filter(requests_with_answers, PAGES)], ids=lambda page: page.name)
def test_each_request_gives_the_answer_below_it(page, service, tmp_path):
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    for script, shown in requests_with_answers(page):
        sent = script.replace("http://127.0.0.1:8000", service.url)
        assert_is_part_of(json.loads(shown), json.loads(subprocess.check_output(["sh", "-ec", sent], cwd=tmp_path)))


def test_every_calculation_has_a_request_with_its_answer():
    scripts = "".join(script for page in PAGES for script, _ in requests_with_answers(page))
    assert [name for name in CALCULATIONS if f"/v1/{name} " not in scripts] == []


def test_the_complete_answer_is_complete_and_each_field_is_explained():
    ((script, shown),) = requests_with_answers(page := ROOT / "docs" / "answer.md")
    answer = ask("column/check", json.loads(script.split("'")[1]))
    assert_is_part_of(json.loads(shown), answer)
    assert dict(leaves(answer)).keys() == dict(leaves(json.loads(shown))).keys()
    assert [key for key in answer if f"`{key}`" not in page.read_text(encoding="utf-8")] == []


def test_the_readmes_python_sizes_a_column():
    exec(first_code("../README.md", "python"), names := {})
    assert (names["answer"]["required"], names["answer"]["chosen"]) == (near(0.02427464846209677), 0.025)  # text 9.8


@pytest.mark.filterwarnings("ignore::knick.KnickWarning")
def test_the_tutorial_leads_to_a_checked_frame_in_python(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    exec("".join(all_code("tutorial.md", "python")), names := {})
    assert names["checked"]["critical_load"] == near(math.pi**3 * 210 * 40**4 / 64 / 2000**2)
    assert names["sized"]["required"] == near((64 * 300 * 2000**2 / (math.pi**3 * 210)) ** 0.25)
    assert sum(each["fy"] for each in names["forces"]["reactions"].values()) == near(30 * 8)
    assert (names["unbraced"]["passes"], names["braced"]["passes"]) == (False, True)
    _, last_by_curl = requests_with_answers(ROOT / "docs" / "tutorial.md")[-1]
    assert_is_part_of(json.loads(last_by_curl), names["braced"])
    assert sorted(path.name for path in tmp_path.iterdir()) == ["portal.html", "portal.svg"]


def test_a_spreadsheet_of_struts_is_checked_with_curl(service, tmp_path):
    """The HEB 200 has A = 78.1 cm² and iz = 5.07 cm, so λ̄ = 0.945 and χ = 0.572 on curve c."""
    script = first_code("tables.md", "sh").replace("http://127.0.0.1:8000", service.url)
    subprocess.run(["sh", "-ec", script], cwd=tmp_path, check=True)
    rows = rows_in((tmp_path / "checked.csv").read_text())
    assert column_of(rows, "passes") == ["true", "false"]
    assert numbers_of(rows, "utilization")[0] == near(850 / (0.572 * 78.1 * 23.5), 2e-3)


def test_a_weeks_exercise_is_drawn_marked_and_marked_again(service):
    """The rod has 76 by 1800 mm under 200 kN: λ = 94.74, 310 − 1.14·λ = 202.0 MPa, and a safety of 4.582."""
    exec(first_code("teachers.md", "python").replace("http://127.0.0.1:8000", service.url), names := {})
    assert "76 mm is 1800 mm long" in names["drawn"]["text"]
    assert (names["marks"]["score"], names["new_marks"]["score"]) == (near(2 / 3), 1)


def test_a_rod_is_sized_from_stock_in_python():
    exec(first_code("python.md", "python"), names := {})
    assert (names["rod"]["required"], names["rod"]["chosen"]) == (near(24.27464846209677), 28)  # course text 9.8


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        linked = page.parent / target if target else page
        assert linked.exists()
        headings = re.findall(r"^#+ (.*)", linked.read_text(encoding="utf-8"), re.MULTILINE) if anchor else []
        assert not anchor or anchor in [
            re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings
        ]


@pytest.mark.parametrize(
    ("page", "names"),
    [
        ("api.md", [*CODES, *FAULT_CODES, *dict(LIMITS), *WARNINGS]),
        ("operation.md", re.findall(r'"(KNICK_[A-Z_]+)"', SOURCE)),
        ("grading.md", [*TOPICS, *MISTAKES, *REASONS]),
    ],
)
def test_every_code_setting_and_topic_is_documented(page, names):
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    assert names and [name for name in names if f"`{name}`" not in text] == []
