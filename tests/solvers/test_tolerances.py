"""A tolerance has a name. It stands in the module that uses it, or in tolerances.py if several do."""

import ast
import re

import pytest

from tests.support.serving import ROOT

SOLVERS = ROOT / "service" / "solvers"
# The design codes' small and large numbers are metres and pascals.
MODULES = [path for path in SOLVERS.rglob("*.py") if path.parent.name != "codes"]


@pytest.mark.parametrize("path", sorted(MODULES), ids=lambda path: path.relative_to(SOLVERS).as_posix())
def test_no_tolerance_stands_in_a_formula(path):
    code = (statement for statement in ast.parse(path.read_bytes()).body if not isinstance(statement, ast.Assign))
    constants = (node.value for each in code for node in ast.walk(each) if isinstance(node, ast.Constant))
    assert [value for value in constants if isinstance(value, float) and value and not 1e-3 < value < 1e3] == []


def test_a_shared_tolerance_has_several_users():
    sources = [set(re.findall(r"\w+", path.read_text("utf-8"))) for path in (ROOT / "service").rglob("*.py")]
    shared = "".join(path.read_text("utf-8") for path in SOLVERS.rglob("tolerances.py"))
    names = re.findall(r"^[A-Z_]+", shared, re.MULTILINE)
    assert names and [name for name in names if sum(name in words for words in sources) < 3] == []
