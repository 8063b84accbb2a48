"""Calls an operation as a client would, with no server."""

import json

import pytest

from service.calculations.core.errors import Problem
from service.operations import registry


def solved(name, request):
    return registry.OPERATIONS[name].run(registry.parse(json.dumps(request).encode()))


def ask(name, request, format_name="json"):
    content = registry.written(solved(name, request), format_name)
    return json.loads(content) if format_name == "json" else content


def refusal(name, request):
    with pytest.raises(Problem) as raised:
        ask(name, request)
    return raised.value.body()


def pointers(problem):
    return [error["pointer"] for error in problem["errors"]]


def warnings(answer):
    return {warning["code"] for warning in answer["warnings"]}


def factors(answer):
    return [mode["load_factor"] for mode in answer["modes"]]


def near(value, relative=1e-9, absolute=0):
    """pytest.approx, without its default absolute tolerance, which would pass any two tiny numbers."""
    return pytest.approx(value, rel=relative, abs=absolute)
