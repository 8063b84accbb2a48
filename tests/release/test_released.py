"""Every release's answers, exercise seeds and interface still hold. Each folder here was written by record.py."""

import json
from functools import cache
from pathlib import Path

import pytest

from schemas.wire.pointer import leaves
from service import __version__
from service.web import openapi
from tests.release import corrections, record
from tests.support.calling import near
from tests.support.cases import CASES, agrees

LOWER_BOUNDS = "minimum", "exclusiveMinimum", "minItems"
# How far a released number may move: the accuracy that the docs promise for its route, and 1e-9 for all others.
TOLERANCES = {"frame/second-order": 1e-7, "frame/path": 1e-6, "space/buckling": 1e-8, "space/second-order": 1e-6}


def released(part, with_release=False):
    return [
        pytest.param(*[path.parent.name] * with_release, name, value, id=f"{path.parent.name}-{name}")
        for path in sorted(Path(__file__).parent.glob(f"*/{part}.json"))
        for name, value in json.loads(path.read_text(encoding="utf-8")).items()
    ]


def shapes_of_repeated_modes(calculation, request, answer):
    """Any mix of the modes of a repeated factor is a mode, and the processor's rounding decides which is given."""
    if "modes" not in answer:
        return []
    one_more = record.results(calculation, request | {"modes": len(answer["modes"]) + 1})
    factors = [mode["load_factor"] for mode in one_more["modes"]]
    repeated = [index for index, each in enumerate(factors) if factors.count(near(each)) > 1]
    return [f"/modes/{index}/{part}/" for index in repeated for part in ("nodes", "members")]


@pytest.fixture(scope="module")
def today():
    return record.interface(openapi.document())


def test_the_version_is_that_of_no_earlier_release():
    assert corrections.VERSIONS.keys() == {path.parent.name for path in Path(__file__).parent.glob("*/routes.json")}
    assert __version__ not in corrections.VERSIONS.values()


@pytest.mark.parametrize(("release", "example", "pinned"), released("answers", with_release=True))
def test_an_example_keeps_its_answer(release, example, pinned):
    calculation, (request, answer) = example.rpartition("/")[0], pinned
    before, now = dict(leaves(answer)), dict(leaves(record.results(calculation, request)))
    for pointer, (value, _) in corrections.ANSWERS[release].get(example, {}).items():
        numbers = [at for at in before if f"{at}/".startswith(f"{pointer}/") and type(before[at]) is float]
        corrected = {at: now[at] for at in numbers} if value is corrections.MOVED else {pointer: value}
        assert any(before[at] != each for at, each in corrected.items()), f"{pointer} needs no correction"
        before |= corrected
    free = "/assumptions/", *shapes_of_repeated_modes(calculation, request, answer)  # prose may improve
    before = {at: value for at, value in before.items() if not at.startswith(free)}
    tolerance = TOLERANCES.get(calculation, 1e-9)
    for pointer, value in before.items():
        # A zero may be rounding, and its size is then a matter of the processor.
        assert now.get(pointer, corrections.ABSENT) == (
            near(value, tolerance, 1e-11) if type(value) is float else value
        ), pointer


@pytest.mark.parametrize("name", corrections.RESULTS)
def test_a_corrected_result_has_a_fixture_that_the_release_would_fail(name):
    (case,), (pointer, was, _) = [case for case in CASES if case["name"] == name], corrections.RESULTS[name]
    assert not agrees(was, case["expect"][pointer], case.get("tolerance", 1e-8))


@cache
def digest_of_topic(topic, seed):
    """Each release pins the same seeds, so they are drawn once."""
    return record.exercise_digest({"topic": topic}, seed)


@pytest.mark.parametrize(("topic", "digests"), released("exercises"))
def test_a_topic_and_seed_keep_their_exercises(topic, digests):
    assert {seed: digest_of_topic(topic, int(seed)) for seed in digests} == digests


@pytest.mark.parametrize(("name", "pinned"), released("templates"))
def test_a_template_and_seed_keep_their_exercises(name, pinned):
    source, digests = pinned
    assert {seed: record.exercise_digest(source, int(seed)) for seed in digests} == digests


@pytest.mark.parametrize(("route", "facts"), released("routes"))
def test_a_route_keeps_its_name_parameters_and_formats(today, route, facts):
    assert set(facts) <= set(today["routes"][route])


@pytest.mark.parametrize(("release", "name", "fields"), released("schemas", with_release=True))
def test_a_schema_keeps_its_name_and_fields(today, release, name, fields):
    now = today["schemas"][name]
    is_request = name in today["requests"]
    for key, field in fields.items():
        added = set(now[key]["takes"]) - set(field["takes"])
        assert set(field["takes"]) <= set(now[key]["takes"]), key
        if is_request:
            assert field["required"] or not now[key]["required"], key
        else:
            # An answer may gain names of an enumeration, but no type that a client does not expect.
            allowed, _ = corrections.FIELDS[release].get(f"{name}/{key}", ((), ""))
            assert {each for each in added if "enum=" not in each} == set(allowed), key
            assert now[key]["required"] or not field["required"], key
        of_new_texts = {"maxLength"} if "type=string" in added else set()
        for fact in now[key].keys() - {"takes", "required", "default", "x-dimension"} - of_new_texts:
            wider = min if fact in LOWER_BOUNDS else max
            assert wider(now[key][fact], field[fact]) == now[key][fact], (key, fact)
        assert [now[key].get(fact) for fact in ("default", "x-dimension") if fact in field] == [
            field[fact] for fact in ("default", "x-dimension") if fact in field
        ], key
    assert not is_request or not any(now[key]["required"] for key in now.keys() - fields.keys())
