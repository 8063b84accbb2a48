"""Every fixture and example, over real HTTP, against its expected values, its source and the OpenAPI document."""

import jsonschema
import pytest
import yaml

from tests.support.calling import warnings
from tests.support.cases import CASES, EXAMPLES, agrees, at, name_of
from tests.support.serving import ROOT

SPEC = yaml.load((ROOT / "openapi.yaml").read_text(encoding="utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
# The sources print three or four digits, some from rounded steps: 0.38 for 0.38197 is the coarsest.
PRINTED = 6e-3


def assert_fits(value, described):
    """Every field must be in the document, though clients are told to allow for new ones."""
    closed = {name: {"additionalProperties": False} | schema for name, schema in SPEC["components"]["schemas"].items()}
    jsonschema.Draft202012Validator(described["schema"] | {"components": {"schemas": closed}}).validate(value)


def send(service, case):
    response = service.post(f"/v1/{case['calculation']}", json=case["input"])
    described = SPEC["paths"][f"/v1/{case['calculation']}"]["post"]["responses"][str(response.status_code)]
    if "$ref" in described:
        described = at(SPEC, described["$ref"])
    assert_fits(response.json(), described["content"][response.headers["Content-Type"]])
    return response


@pytest.mark.parametrize("case", CASES, ids=name_of)
def test_fixture(service, case):
    response = send(service, case)
    answer = response.json()
    if response.status_code == 422 and answer["code"] in case.get("or_refused", ()):
        return
    assert response.status_code == case.get("status", 200), answer
    for pointer, wanted in case["expect"].items():
        assert agrees(at(answer, pointer), wanted, case.get("tolerance", 1e-8)), (pointer, at(answer, pointer))
    for pointer, printed in case.get("printed", {}).items():
        assert agrees(at(answer, pointer), printed, PRINTED), (pointer, at(answer, pointer))
    assert not case.get("warns") or warnings(answer) >= set(case["warns"])
    assert not case.get("spares") or not warnings(answer) & set(case["spares"])


@pytest.mark.parametrize("example", EXAMPLES, ids=name_of)
def test_example(service, example):
    operation = SPEC["paths"][f"/v1/{example['calculation']}"]["post"]
    assert_fits(example["input"], operation["requestBody"]["content"]["application/json"])
    assert send(service, example | {"input": example["input"] | {"explain": True}}).status_code == 200
    for name in operation["parameters"][0]["schema"]["enum"]:
        response = service.post(f"/v1/{example['calculation']}?format={name}", json=example["input"])
        assert (
            response.ok and response.headers["Content-Type"].split(";")[0] in operation["responses"]["200"]["content"]
        )


@pytest.mark.parametrize("path", [path for path, item in SPEC["paths"].items() if "get" in item and path != "/metrics"])
def test_listing(service, path):
    assert_fits(service.get(path).json(), SPEC["paths"][path]["get"]["responses"]["200"]["content"]["application/json"])
