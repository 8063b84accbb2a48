"""The grader on generated formulas and equations. `pytest -s` prints the figures of docs/grading.md.

The simulated student has the formulas of the textbooks, and sympy writes each in many forms.
"""

import random
import re
from collections import Counter

import pytest
import sympy
from sympy import cos, cot, pi, sin, sqrt, tan

from tests.support.calling import ask
from tests.support.symbolic import CHAINS, ELASTIC, LINKAGES, SPRING, column, other_values, posed

l, a, b, h, c, k, EI, EI2, F, alpha, beta = sympy.symbols("l a b h c k EI EI2 F alpha beta", positive=True)  # noqa: E741
LET = {"alpha": "sqrt(F/EI)", "beta": "sqrt(F/EI2)"}
LEVER = column([("l", None)], (0, {"support": "pinned", "rotational_spring": "=k"}), ("a", SPRING))
BRACED = column([("a+b", None)], (0, "pinned"), ("a", SPRING | {"hinge": True}), ("a+b", "pinned"))

# Each problem has its right formula, and the formulas of its mistakes.
FORMULAS = [
    (LEVER, (c * a**2 + k) / l, [("spring_omitted", c * a**2 / l), ("spring_omitted", k / l)]),
    (BRACED, c * a * b / (a + b), []),
    (CHAINS["B1"], (3 - sqrt(5)) / 2 * c * l, [("higher_mode", (3 + sqrt(5)) / 2 * c * l)]),
    (CHAINS["9.6"], c * l / (2 + sqrt(2)), [("sign", -c * l / (2 + sqrt(2)))]),
    (ELASTIC["Euler 1"], pi**2 * EI / (4 * l**2), [("wrong_end_conditions", 4 * pi**2 * EI / l**2)]),
    (
        ELASTIC["Euler 3"],
        20.1907 * EI / l**2,
        [("wrong_end_conditions", pi**2 * EI / l**2), ("wrong_dimension", EI / l)],
    ),
    (LINKAGES["9.1"], 2 * c * b**2 / (h * F), [("spring_omitted", c * b**2 / (h * F))]),
    (LINKAGES["leaning column"], c * h / F, [("higher_mode", pi**2 * EI / (h**2 * F))]),
]
# Each has forms of its equation as their two sides, and the equations of its mistakes.
EQUATIONS = [
    (
        ELASTIC["9.13"],
        [
            (tan(alpha * l), alpha * l - alpha**3 * EI / c),
            (sin(alpha * l), (alpha * l - alpha * F / c) * cos(alpha * l)),
        ],
        [("spring_omitted", (cos(alpha * l), 0)), ("wrong_end_conditions", (tan(alpha * l), alpha * l))],
    ),
    (
        ELASTIC["9.14"],
        [(cot(alpha * l), 1 / (alpha * l) + alpha * EI / k), (tan(alpha * l), alpha * l / (1 + F * l / k))],
        [("spring_omitted", (sin(alpha * l), 0))],
    ),
    (
        ELASTIC["mast"],
        [(tan(beta * a) * tan(alpha * b), alpha / beta), (beta * tan(beta * a), alpha * cot(alpha * b))],
        [("uniform_stiffness", (cos(alpha * (a + b)), 0)), ("uniform_stiffness", (tan(beta * a) * tan(beta * b), 1))],
    ),
    (ELASTIC["9.16"], [(alpha * b * (cot(alpha * a) + cot(alpha * b)), 1)], []),
    (
        ELASTIC["Euler 4"],
        [(2 - 2 * cos(alpha * l), alpha * l * sin(alpha * l)), (cos(alpha * l), 1), (sin(alpha * l / 2), 0)],
        [],
    ),
    (CHAINS["B1"], [(F**2 + c**2 * l**2, 3 * c * l * F), ((c - 2 * F / l) * (c - F / l), F**2 / l**2)], []),
]


def typed(expression, rng):
    """In some arrangement, and some notation."""
    expression = sympy.sympify(expression)
    expression = rng.choice([lambda same: same, sympy.expand, sympy.together, sympy.factor_terms])(expression)
    text = str(expression)
    close = re.sub(
        r"(?<=[\w)²³])\*(?=[a-zA-Z(])", rng.choice(["", " ", "·"]), text.replace("**2", "²").replace("**3", "³")
    )
    greek = close.replace("alpha", "α").replace("beta", "β").replace("pi", "π").replace("sqrt", "√").replace("-", "−")
    latex = sympy.latex(expression, mul_symbol=rng.choice([None, "dot"]))
    return rng.choice([text, text.replace("**", "^"), close, greek, latex, latex.replace("EI", r"E\,I")])


def rounded(formula):
    """With each irrational coefficient to three digits."""
    number, rest = sympy.factor_terms(formula).as_independent(*formula.free_symbols, as_Add=False)
    return formula if number.is_Rational else sympy.Float(f"{float(number):.3g}", 3) * rest


def impostors(formula, values):
    """Formulas that give the right number for the given values alone."""
    lengths = sorted(formula.free_symbols & {l, a, b, h}, key=str)
    for length in lengths:
        other = l if length != l else a
        yield formula.subs(length, other * sympy.Float(values[length.name] / values[other.name], 6))
    share = lengths[0] / h if lengths[0] != h else h / l
    ratio = share / sympy.Float(share.subs({each: values[each.name] for each in share.free_symbols}), 6)
    yield formula * ratio
    yield formula * (ratio + 1 / ratio) / 2  # it has the right slopes too


def trials(index, values, rng):
    """The problem, what else is asked, and for each answer its kind, its mistake and its text."""
    if index % 14 < len(FORMULAS):
        problem, right, mistakes = FORMULAS[index % 14]
        lead = rng.choice(["", "F_k = ", "F_{krit} = "])
        answers = [("right", None, lead + typed(each, rng)) for each in (right, right, right, rounded(right))]
        answers += [("mistake", name, typed(wrong, rng)) for name, wrong in mistakes]
        return (
            problem,
            {"form": "formula"},
            answers + [("impostor", None, typed(each, rng)) for each in impostors(right, values)],
        )
    problem, forms, mistakes = EQUATIONS[index % 14 - len(FORMULAS)]

    def equation(left, right):
        sides = rng.choice([(left, right), (right, left), (left - right, 0), (l * (right - left), 0)])
        return " = ".join(typed(side, rng) for side in sides)

    answers = [("right", None, equation(*form)) for form in forms * 2]
    answers += [("mistake", name, equation(*wrong)) for name, wrong in mistakes]
    left, right = forms[0]
    length = min((left - right).free_symbols & {l, a}, key=str)
    frozen = (left - right).subs(length, h * sympy.Float(values[length.name] / values["h"], 6))
    answers += [("impostor", None, equation(frozen, 0)), ("impostor", None, f"{typed(left, rng)} = {typed(left, rng)}")]
    return problem, {"unknown": "F", "let": LET}, answers


@pytest.mark.long
def test_hundreds_of_generated_formulas_and_equations():
    rng, tally, seen, faults = random.Random(1757), Counter(), set(), []
    for index in range(42):
        values = other_values(index, spread=0.25)
        problem, asking, tried = trials(index, values, rng)
        of_frame = "nodes" in problem
        asking["quantity"] = "/critical_load_factor" if of_frame else "/critical_load"
        request = {
            "calculation": "frame/buckling" if of_frame else "column/eigenvalues",
            "input": posed(problem, values),
        }
        marks = ask(
            "grade", request | {"answers": [asking | {"answer": text} for *_, text in tried], "decimal_mark": "."}
        )
        for (kind, name, text), marked in zip(tried, marks["answers"], strict=True):
            tally[kind] += 1
            tally[f"{kind} named"] += name is not None and marked["mistake"] == name
            seen.add(marked["mistake"])
            misnamed = name and marked["mistake"] not in (None, name)
            if marked["verdict"] != ("correct" if kind == "right" else "incorrect") or misnamed:
                faults.append((index, kind, text, marked["verdict"], marked["mistake"]))
    print(dict(tally))
    assert faults == []
    assert tally["mistake named"] >= 0.95 * tally["mistake"] and seen >= {"spring_omitted", "uniform_stiffness"}
