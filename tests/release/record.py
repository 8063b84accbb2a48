"""What a release promises, as plain data.

To pin a release, save a problem and a template from its workbench into FOLDER/saved. Then run this file in a checkout
of the release: PYTHONPATH=. python PATH/record.py FOLDER
"""

import hashlib
import json
import sys
from pathlib import Path

import yaml

from schemas.wire.pointer import leaves
from service.grading.topics import TOPICS
from service.operations import registry
from service.operations.workbench import examples

SEEDS = [*range(12), 42, 2**53 - 1]
EXERCISES_PER_SEED = 3
# Prose and drawings may improve, and where a path's steps fall or how large an error is follows from the method.
_FREE = "detail", "feedback", "text", "label", "figure", "error_estimate"
_BOUNDS = "minimum", "exclusiveMinimum", "minItems", "maximum", "exclusiveMaximum", "maxItems", "maxLength"


def _ask(name, request):
    operation = registry.OPERATIONS[name]
    return json.loads(registry.written(operation.run(registry.parse(json.dumps(request).encode())), "json"))


def results(name, request):
    """The answer's promised part. Warnings are reduced to their sorted codes."""

    def promised(value):
        if isinstance(value, list):
            return [promised(entry) for entry in value]
        if not isinstance(value, dict):
            return value
        kept = {key: promised(inner) for key, inner in value.items() if key not in (*_FREE, "steps")}
        return kept | (
            {"warnings": " ".join(sorted(w["code"] for w in kept["warnings"]))} if "warnings" in kept else {}
        )

    answer = _ask(name, request)
    if name == "frame/path":
        del answer["curve"]
    return promised(answer)


def exercise_digest(source, seed):
    """Hash the inputs that a seed draws, and the quantities and units asked for. `source` has a topic or a template."""
    exercises = _ask("exercises", source | {"seed": seed, "count": EXERCISES_PER_SEED})["exercises"]
    drawn = [[each["input"], [[q["quantity"], q["unit"]] for q in each["questions"]]] for each in exercises]
    return hashlib.sha256(json.dumps(drawn, sort_keys=True).encode()).hexdigest()[:12]


def _field(field, required):
    """What a generated client relies on. `takes` holds types, schema names and enumerated values."""
    takes, limits = set(), {}
    for pointer, value in leaves(field):
        *path, last = [key for key in pointer.split("/") if not key.isdigit()]
        if last in ("type", "$ref", "enum"):
            takes.add(f"{'/'.join(key for key in path if key not in ('anyOf', 'allOf'))}/{last}={value}".lstrip("/"))
        elif last in (*_BOUNDS, "default", "x-dimension"):
            limits[last] = value
    return {"takes": sorted(takes), "required": required} | limits


def interface(document):
    """The routes, and each schema's fields, of an OpenAPI document."""
    routes = {
        f"{method.upper()} {path}": sorted(
            f"{pointer}={value}" if "/parameters/" not in pointer and "/enum/" not in pointer else f"takes {value}"
            for pointer, value in leaves(operation)
            if pointer.endswith(("/operationId", "/tags/0", "/$ref", "/schema/type", "/name")) or "/enum/" in pointer
            if "/example" not in pointer
        )
        for path, item in document["paths"].items()
        for method, operation in item.items()
    }
    schemas = {
        name: {key: _field(field, key in schema.get("required", ())) for key, field in schema["properties"].items()}
        for name, schema in document["components"]["schemas"].items()
    }
    closed = {name for name, schema in document["components"]["schemas"].items() if "additionalProperties" in schema}
    return {"routes": routes, "schemas": schemas, "requests": closed}


def _digests(source):
    return {seed: exercise_digest(source, seed) for seed in SEEDS}


def _write(path, entries):
    """One entry on each line."""
    lines = (f"{json.dumps(key)}: {json.dumps(value, ensure_ascii=False)}" for key, value in entries.items())
    path.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")


if __name__ == "__main__":
    folder, published = Path(sys.argv[1]), interface(yaml.safe_load(Path("openapi.yaml").read_text(encoding="utf-8")))
    _write(folder / "routes.json", published["routes"])
    _write(folder / "schemas.json", published["schemas"])
    _write(folder / "exercises.json", {name: _digests({"topic": name}) for name in TOPICS})
    stored = {each["name"]: each["input"] for each in examples()}
    stored |= {path.stem: json.loads(path.read_text(encoding="utf-8")) for path in sorted(folder.glob("saved/*.json"))}
    templates = {name: {"template": content["template"]} for name, content in stored.items() if "template" in content}
    _write(folder / "templates.json", {name: [source, _digests(source)] for name, source in templates.items()})
    answers = {
        f"{each['calculation']}/{each['name']}": [each["input"], results(each["calculation"], each["input"])]
        for each in examples()
    }
    _write(folder / "answers.json", answers)
