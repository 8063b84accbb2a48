"""The docs say what the product does."""

import json
import re
import subprocess

import pytest

from schemas.wire.faults import FAULT_CODES
from schemas.wire.problem import CODES
from service.calculations.validity.limits import LIMITS
from service.grading.topics import TOPICS
from tests.support.calling import near
from tests.support.serving import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
SOURCE = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "service").rglob("*.py"))
WARNINGS = re.findall(r'(?:\.warn\(\s*|yield (?:\(\s*)?(?="\w+",\s+f?(?:"|message|say)))"(\w+)"', SOURCE)


def test_the_readmes_first_curl_sizes_a_column(service):
    command = re.search(r"^curl .*?\}'$", PAGES[0].read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL)[0]
    answer = json.loads(subprocess.check_output(["sh", "-c", command.replace("http://127.0.0.1:8000", service.url)]))
    assert (answer["required"], answer["chosen"]) == (near(24.27464846209677), 25)  # course text 9.8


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
        ("grading.md", list(TOPICS)),
    ],
)
def test_every_code_setting_and_topic_is_documented(page, names):
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    assert names and [name for name in names if f"`{name}`" not in text] == []
