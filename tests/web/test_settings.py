"""API keys, CORS and the path prefix."""

import pytest

from service.web.app import create_app
from service.web.cores import usable_cores
from service.web.settings import Settings, start_up_warnings
from tests.support.models import ROD
from tests.support.serving import running

GRADE = {"calculation": "column/check", "input": ROD, "answers": [{"quantity": "/critical_load", "answer": "1"}]}
EXERCISE = {"topic": "sizing", "seed": 1}
MUED = {"submission": {"content": {"text": "1"}}, "configuration": {"params": EXERCISE}}


def configured(**environment):
    return create_app(Settings.from_environment(environment | {"KNICK_ACCESS_LOG": "off"})).test_client()


@pytest.mark.parametrize(
    ("path", "body", "with_grading_key"),
    [
        ("/v1/grade", GRADE, 200),
        ("/v1/exercises", EXERCISE, 200),
        ("/v1/mued/evaluate", MUED, 200),
        ("/v1/exercises/topics", None, 200),
        ("/v1/grade", GRADE | {"reveal": True}, 403),
        ("/v1/grade?format=csv", GRADE | {"reveal": "TRUE"}, 403),
        ("/v1/mued/evaluate", MUED | {"configuration": {"params": EXERCISE | {"reveal": True}}}, 403),
        ("/v1/exercises?format=moodle", EXERCISE, 403),
        ("/v1/exercises?format=handout", EXERCISE, 403),
        ("/v1/exercises?format=qti", EXERCISE, 403),
        ("/v1/column/check", ROD, 403),
        ("/v1/batch", {"requests": []}, 403),
        ("/metrics", None, 403),
    ],
)
def test_what_each_key_may_do(path, body, with_grading_key):
    client = configured(KNICK_API_KEYS="first, second", KNICK_GRADING_KEYS="student")
    headers = [
        {},
        {"X-API-Key": "secon"},
        {"X-API-Key": "ü"},
        {"Authorization": "Bearer second"},
        {"X-API-Key": "student"},
    ]
    statuses = [
        client.open(path, method="POST" if body else "GET", json=body, headers=each).status_code for each in headers
    ]
    assert statuses == [401, 401, 401, 200, with_grading_key]


def test_pages_and_health_need_no_key():
    client = configured(KNICK_GRADING_KEYS="student")
    assert [client.get(path).status_code for path in ("/", "/docs", "/healthz", "/v1/materials")] == [
        200,
        200,
        200,
        401,
    ]


def test_cors_is_off_unless_an_origin_is_named(client):
    origin = {"Origin": "https://course.example"}
    assert "Access-Control-Allow-Origin" not in client.options("/v1/grade", headers=origin).headers
    allowing = configured(KNICK_CORS_ORIGINS="https://course.example/", KNICK_API_KEYS="key")
    preflight = allowing.options("/v1/grade", headers=origin)
    assert (preflight.status_code, preflight.headers["Access-Control-Allow-Origin"]) == (200, origin["Origin"])
    assert (
        "Access-Control-Allow-Origin"
        not in allowing.get("/healthz", headers={"Origin": "https://other.example"}).headers
    )


@pytest.mark.parametrize("passed_on", ["/knick", ""])
def test_a_prefix_works_whether_the_proxy_keeps_it_or_not(passed_on):
    client = configured(KNICK_PATH_PREFIX="knick/")
    assert client.post(f"{passed_on}/v1/column/check", json=ROD).status_code == 200
    assert client.get(f"{passed_on}/openapi.json").json["servers"] == [{"url": "/knick"}]
    assert 'src="/knick/static/main.js"' in client.get(passed_on or "/").text


@pytest.mark.parametrize(
    "environment", [{"KNICK_API_KEYS": " , "}, {"KNICK_PATH_PREFIX": '/"x'}, {"KNICK_TIME_BUDGET": "nan"}]
)
def test_a_faulty_setting_stops_the_start(environment):
    with pytest.raises(ValueError, match=next(iter(environment))):
        Settings.from_environment(environment)


@pytest.mark.parametrize(
    ("files", "cores"),
    [
        ({}, 16),
        ({"cpu.max": "max 100000"}, 16),
        ({"cpu.max": "150000 100000"}, 2),
        ({"cpu.max": "20000 100000"}, 1),
        ({"cpu.max": "6400000 100000"}, 16),
        ({"cpu/cpu.cfs_quota_us": "300000", "cpu/cpu.cfs_period_us": "100000"}, 3),
        ({"cpu/cpu.cfs_quota_us": "-1", "cpu/cpu.cfs_period_us": "100000"}, 16),
    ],
)
def test_cores_are_counted_by_the_containers_quota(files, cores, tmp_path, monkeypatch):
    monkeypatch.setattr("os.sched_getaffinity", lambda _: range(16), raising=False)
    (tmp_path / "cpu").mkdir()
    for name, text in files.items():
        (tmp_path / name).write_text(f"{text}\n")
    assert usable_cores(tmp_path) == cores


@pytest.mark.parametrize("route", ["exercises", "mued/evaluate"])
def test_a_templates_refusal_tells_a_grading_key_no_result(route):
    """The rod buckles at 0.651 times this load."""
    template = {"title": "Rod", "text": "A rod", "calculation": "column/eccentric"}
    template |= {"input": ROD | {"load": "=F", "eccentricity": 0.01}, "symbols": {"F": {"choices": ["100 kN"]}}}
    exercise = {"seed": 1, "template": template | {"questions": [{"quantity": "/critical_load", "label": "Load"}]}}
    body = exercise if route == "exercises" else MUED | {"configuration": {"params": exercise}}
    client = configured(KNICK_API_KEYS="teacher", KNICK_GRADING_KEYS="student")
    full, limited = (
        client.post(f"/v1/{route}", json=body, headers={"X-API-Key": key}) for key in ("teacher", "student")
    )
    assert full.json["code"] == limited.json["code"] == "above_critical_load"
    assert "651" in full.text and "65" not in limited.text


def test_a_missing_key_is_asked_for_with_a_realm():
    assert configured(KNICK_API_KEYS="key").get("/v1/materials").headers["WWW-Authenticate"] == 'Bearer realm="knick"'


@pytest.mark.parametrize(
    ("host", "environment", "warns"),
    [
        ("127.0.0.1", {}, False),
        ("::1", {}, False),
        ("0.0.0.0", {}, True),
        ("0.0.0.0", {"KNICK_API_KEYS": "key"}, False),
    ],
)
def test_an_open_service_is_warned_of(host, environment, warns):
    assert bool(list(start_up_warnings(Settings.from_environment(environment), host, environment))) == warns


def test_a_misspelt_setting_is_logged_without_its_value():
    with running(workers=1, KNICK_API_KEY="s3cret") as server:
        log = server.log.read_text()
    assert "Did you mean KNICK_API_KEYS?" in log and "s3cret" not in log
