"""µEd 0.1.0."""

import pytest

from service.web.app import create_app
from service.web.settings import Settings
from tests.support.models import ROD

PARAMETERS = {"calculation": "column/check", "input": ROD, "quantity": "/critical_load"}


def evaluate(client, content, configuration=None, headers=None, **more):
    body = {
        "submission": {"type": "TEXT", "content": content},
        "configuration": configuration or {"params": PARAMETERS},
    }
    return client.post("/v1/mued/evaluate", json=body | more, headers=headers)


@pytest.mark.parametrize("content", [{"text": "65,1 kN"}, {"value": 65113}, {"expression": r"65.1\ \mathrm{kN}"}])
@pytest.mark.parametrize(
    "configuration", [{"params": PARAMETERS}, {"vendorExtensions": {"x-lf": {"gradeParams": PARAMETERS}}}]
)
def test_a_right_answer_gets_its_point(client, content, configuration):
    response = evaluate(client, content, configuration, {"X-Request-Id": "r-1", "X-Api-Version": "0.1.0"})
    assert response.json[0]["awardedPoints"] == 1
    assert (response.headers["X-Request-Id"], response.headers["X-Api-Version"]) == ("r-1", "0.1.0")


def test_a_mistake_is_explained_in_the_students_language(client):
    (item,) = evaluate(client, {"text": "260 kN"}, user={"languagePreference": "de-CH"}).json
    assert (item["awardedPoints"], item["feedbackId"]) == (0, "wrong_end_conditions") and "Lagerung" in item["message"]


def test_a_preview_gives_no_verdict(client):
    (item,) = evaluate(client, {"text": "260 kN"}, preSubmissionFeedback={"enabled": True}).json
    preview = {"preSubmissionFeedback": {"latex": r"260\,\mathrm{kN}"}}
    assert (
        item == {"feedbackId": "preview", "message": "Read as 260 kN.", "vendorExtensions": {"x-lf": preview}} | preview
    )


def test_a_formula_is_previewed_and_marked(client):
    exercise, formula = {"params": {"topic": "rigid-bar-formula", "seed": 1}}, {"expression": r"\frac{k+ca^2}{l}"}
    (preview,) = evaluate(client, formula, exercise, preSubmissionFeedback={"enabled": True}).json
    assert preview["preSubmissionFeedback"]["latex"] == r"\frac{k + c\,a^{2}}{l}"
    assert evaluate(client, formula, exercise).json[0]["awardedPoints"] == 1


@pytest.mark.parametrize("text", ["65.1 kN", "**65.1 kN**", "`65.1 kN`", r"$65.1\,\mathrm{kN}$", r"2\*32.55 kN"])
def test_an_answer_may_come_as_markdown(client, text):
    assert evaluate(client, {"markdown": text}).json[0]["awardedPoints"] == 1


def test_a_parameter_is_used_or_refused_unless_it_is_the_platforms_own(client):
    def evaluated(**more):
        return evaluate(client, {"text": "62 kN"}, {"params": PARAMETERS | more})

    points = [evaluated(**more).json[0]["awardedPoints"] for more in ({"cases": []}, {"rtol": 0.05}, {"atol": "4 kN"})]
    assert points == [0, 1, 1]
    refused = evaluated(tolerence=0.05)
    assert refused.status_code == 400 and "Did you mean 'tolerance'?" in refused.json["message"]


def test_the_key_may_come_as_lambda_feedback_sends_it():
    client = create_app(Settings(access_log=False, grading_keys=("k" * 20,))).test_client()
    statuses = [evaluate(client, {"text": "1"}, headers={"api-key": key}).status_code for key in ("k" * 20, "other")]
    assert statuses == [200, 401]


def test_an_exercise_can_stand_for_the_problem(client):
    (item,) = evaluate(client, {"text": "3 kN"}, {"params": {"topic": "sizing", "seed": 1}}).json
    assert item["feedbackId"] == "wrong_dimension"


def test_errors_have_a_title(client):
    faulty = evaluate(client, {"text": "1"}, {"params": PARAMETERS | {"quantity": "/nothing"}})
    assert (faulty.status_code, faulty.json["errors"][0]["pointer"]) == (400, "/configuration/params/quantity")
    unknown = evaluate(client, {"text": "1"}, headers={"X-Api-Version": "9.0.0"})
    assert unknown.status_code == 406 and unknown.json["title"] and faulty.json["title"]


def test_health(client):
    health = client.get("/v1/mued/evaluate/health").json
    assert health["status"] == "OK" and health["capabilities"]["supportsEvaluate"]


def test_a_changed_exercise_is_not_marked(client):
    parameters = {"topic": "sizing", "seed": "ada", "fingerprint": "0" * 16}
    assert evaluate(client, {"text": "1"}, {"params": parameters}).json["code"] == "exercise_changed"
