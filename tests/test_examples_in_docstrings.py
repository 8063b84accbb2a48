"""The examples in docstrings run. Each one's result is a closed form, which the text before it names."""

import doctest
from importlib import import_module

import pytest

from tests.support.serving import ROOT

MODULES = [
    ".".join(path.relative_to(root).with_suffix("").parts)
    for root, package in ((ROOT, "service"), (ROOT / "client", "knick"))
    for path in sorted((root / package).rglob("*.py"))
    if ">>> " in path.read_text(encoding="utf-8")
]


@pytest.mark.parametrize("name", MODULES)
def test_the_examples_give_what_they_show(name, request):
    given = {"url": request.getfixturevalue("service").url} if name == "knick.remote" else {}
    failed, tried = doctest.testmod(import_module(name), extraglobs=given)
    assert tried and not failed
