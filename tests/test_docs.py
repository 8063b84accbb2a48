"""The docs say what the product does."""

import json
import re
import subprocess

import pytest

from schemas.grading.grade import MISTAKES, REASONS
from schemas.wire.faults import FAULT_CODES
from schemas.wire.problem import CODES
from service.calculations.validity.limits import LIMITS
from service.grading.topics import TOPICS
from tests.support.calling import near
from tests.support.serving import ROOT
from tests.support.tables import column_of, numbers_of, rows_in

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
SOURCE = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "service").rglob("*.py"))
WARNINGS = re.findall(r'(?:\.warn\(\s*|yield (?:\(\s*)?(?="\w+",\s+f?(?:"|message|say)))"(\w+)"', SOURCE)


def test_the_readmes_first_curl_sizes_a_column(service):
    command = re.search(r"^curl .*?\}'$", PAGES[0].read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL)[0]
    answer = json.loads(subprocess.check_output(["sh", "-c", command.replace("http://127.0.0.1:8000", service.url)]))
    assert (answer["required"], answer["chosen"]) == (near(24.27464846209677), 25)  # course text 9.8


def first_code(page, language):
    return re.search(f"```{language}\n(.*?)```", (ROOT / "docs" / page).read_text(encoding="utf-8"), re.DOTALL)[1]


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
