"""?format=handout: a problem and its derivation as one page."""

import html
import re

import pytest

from tests.support.calling import ask
from tests.support.symbolic import CHAINS, ELASTIC, EXAMS, LINKAGES, posed


def page_of(calculation, request, format_name="handout"):
    return ask(calculation, request, format_name).decode()


def words_of(page):
    return html.unescape(re.sub(r"<style>.*?</style>|<[^>]*>", "", page, flags=re.DOTALL))


@pytest.mark.parametrize(
    ("language", "order"),
    [
        ("en", ("Problem", "Find:", "Solution", "Free-body diagram", "Limit cases", "Result:")),
        ("de", ("Aufgabe", "Gesucht:", "Lösung", "Freikörperbild", "Grenzfälle", "Ergebnis:")),
    ],
)
def test_a_handout_has_the_problem_and_then_its_derivation(language, order):
    page = page_of("column/eigenvalues", posed(ELASTIC["9.13"]) | {"language": language})
    places = [words_of(page).index(words) for words in order]
    assert places == sorted(places) and "<script" not in page


@pytest.mark.parametrize(
    ("calculation", "problem"), [("column/eigenvalues", CHAINS["9.2"]), ("frame/buckling", LINKAGES["9.1"])]
)
def test_a_problem_in_symbols_has_no_numbers_in_its_figures(calculation, problem):
    figures = re.findall(r"<svg.*?</svg>", page_of(calculation, posed(problem)), re.DOTALL)
    assert len(figures) == 2 and not re.search(r"\d\.\d| m\b| N\b", words_of("".join(figures)))


def test_a_page_prints_a_formula_as_a_book_does():
    page = words_of(page_of("frame/buckling", posed(LINKAGES["9.1"]), "html"))
    assert "2·c·b²/(F·h)" in page and "**" not in page


def test_the_angles_of_snap_through_are_in_degrees():
    request = {"symbols": {"beta": "60°"}, "bar_length": 1, "initial_angle": "=beta", "spring_stiffness": 1}
    text = "\n".join(step["text"] for step in ask("snap-through", request | {"explain": True})["steps"])
    assert "β = 60°" in text and "= 22.533°" in text and "rad" not in text  # the course text has 0.39327 rad


def test_each_exercise_gets_a_page_with_its_own_result():
    request = {"topic": "euler-cases", "seed": 4, "count": 2}
    pages = page_of("exercises", request).split('<article class="handout">')[1:]
    exercises = ask("exercises", request)["exercises"]
    assert len(pages) == 2
    for page, exercise in zip(pages, exercises, strict=True):
        assert exercise["text"].splitlines()[0] in words_of(page) and "Result:" in words_of(page)


def test_a_users_text_stays_text_in_a_handout():
    problem = posed(LINKAGES["9.3"])
    problem["members"] = [member | {"id": f"<i>{member['id']}"} for member in problem["members"]]
    page = page_of("frame/buckling", problem)
    assert "&lt;i&gt;AB" in page and "<i>" not in page


def test_a_frames_handout_gives_its_load_and_ends_on_the_critical_one():
    page = words_of(page_of("frame/buckling", posed(LINKAGES["9.3"])))
    assert "F=0.2" in re.sub(r"\s", "", page) and "Result: Critical load 1.8 N." in page  # 6·EI/l²


def test_a_tilted_bars_length_does_not_take_the_letter_of_its_height():
    route, problem = EXAMS["tilted bar's path"]
    nodes = [problem["nodes"][0], problem["nodes"][1] | {"x": "=l/20", "y": "=l"}]
    assert "l̃ = 2.0025 m" in ask(route, posed(problem | {"nodes": nodes}) | {"explain": True})["steps"][0]["text"]
