"""A tolerance has a name and a reason, in its package's tolerances.py."""

import ast

import pytest

from tests.support.serving import ROOT

SOLVERS = ROOT / "service" / "solvers"
# The design codes' small and large numbers are metres and pascals.
MODULES = [path for path in SOLVERS.rglob("*.py") if path.name != "tolerances.py" and path.parent.name != "codes"]


@pytest.mark.parametrize("path", sorted(MODULES), ids=lambda path: path.relative_to(SOLVERS).as_posix())
def test_no_tolerance_stands_in_a_formula(path):
    constants = (node.value for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.Constant))
    assert [value for value in constants if isinstance(value, float) and value and not 1e-3 < value < 1e3] == []
