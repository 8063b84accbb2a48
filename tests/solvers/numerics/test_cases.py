"""Many cases at once give what each gives alone."""

import math

import numpy as np
import pytest

from service.solvers.codes.en1993_members import uniform_moment_factor
from service.solvers.numerics.cases import Cases, Peak, in_groups, larger, of_each, smaller, sqrt
from tests.support.calling import near

NUMBERS = np.random.default_rng(0).integers(-4, 5, (3, 200)).astype(float)


def together(formula):
    """The results, with NaN for those that were left to go alone, and the number of groups."""
    results = np.full(NUMBERS.shape[1], np.nan)
    groups = list(in_groups(len(results), lambda group: formula(*(Cases(each[group]) for each in NUMBERS))))
    for group, result in groups:
        results[group] = of_each(result)
    return results, len(groups)


@pytest.mark.parametrize(
    ("formula", "groups"),
    [
        (lambda a, b, c: (1 - a) * abs(b) / (2 + c**2) + np.float64(2) ** -a, 1),
        (lambda a, b, c: sqrt(larger(a, b, 0.0)) - smaller(c, 1.0), 1),
        (lambda a, b, c: b / a if a else c, 2),
        (lambda a, b, c: max(a, b) * (c >= 1), 4),
        (lambda a, b, c: uniform_moment_factor(a, b, c, False), 1),
    ],
)
def test_a_formula_parts_the_cases_only_by_its_branches(formula, groups):
    results, count = together(formula)
    assert results.tolist() == near([formula(*each) for each in NUMBERS.T.tolist()], 1e-14)
    assert count == groups


@pytest.mark.parametrize("needs_one", [math.sin, round, hash, lambda a: np.array([a, 1.0]), lambda a: a * np.ones(2)])
def test_what_needs_a_single_number_leaves_each_case_to_go_alone(needs_one):
    assert together(lambda a, *_: needs_one(a))[1] == 0


def test_a_peak_is_at_the_first_of_places_that_differ_by_rounding():
    values, places = np.array([[1, 3, 3 + 1e-14], [5, 2, 4]]), np.tile([10.0, 20.0, 30.0], (2, 1))
    assert Peak(values).of(places).values.tolist() == [20, 10]
    assert Peak(values[0]).of(places[0]) == 20
