"""A PrairieLearn question that Knick sets and marks. Change the three settings, and nothing else."""

import base64
import html
import json
import random
import time
import urllib.error
import urllib.request

# In PrairieLearn's Docker set-up, 127.0.0.1 is its own container. This name is the machine that runs Docker.
KNICK_URL = "http://host.docker.internal:8000"
KNICK_KEY = ""  # With a grading key, the answer panel has no answers to show.
EXERCISE = {"topic": "tetmajer"}  # or {"template": {...}}

PAUSES = 0.5, 1, 2  # The seconds before each further try. They are short, as PrairieLearn limits a hook's time.


def call(route: str, body: dict) -> dict:
    headers = {"Content-Type": "application/json", "X-API-Key": KNICK_KEY}
    request = urllib.request.Request(f"{KNICK_URL}/v1/{route}", json.dumps(body).encode(), headers)
    pauses = list(PAUSES)
    while True:
        try:
            with urllib.request.urlopen(request, timeout=8) as response:
                return json.load(response)
        except urllib.error.HTTPError as error:
            if error.code != 503 or not pauses:
                raise
        time.sleep(pauses.pop(0))


def mark(params: dict, typed: dict, reveal: bool = False) -> dict:
    answers = [part["asking"] | {"answer": typed.get(part["name"])} for part in params["parts"]]
    problem = {"calculation": params["calculation"], "input": params["input"]}
    return call("grade", problem | {"answers": answers, "reveal": reveal})


def part_of(number: int, question: dict) -> dict:
    label, in_symbols = question.pop("label"), "form" in question or "unknown" in question
    hint = "equation" if "unknown" in question else "formula" if in_symbols else "number, with any unit"
    unit = "" if in_symbols else question["unit"]
    labels = {"label": label, "label_as_html": html.escape(label)}  # pl-string-input takes its label as HTML.
    return {"name": f"answer{number}", "unit": unit, "hint": hint, "asking": question} | labels


def generate(data: dict) -> None:
    # PrairieLearn seeds `random` for each variant.
    (exercise,) = call("exercises", EXERCISE | {"seed": random.randrange(10**9)})["exercises"]
    params = data["params"]
    params["parts"] = [part_of(number, question) for number, question in enumerate(exercise.pop("questions"), 1)]
    params.update(exercise)
    params["figure"] = "data:image/svg+xml;base64," + base64.b64encode(exercise["figure"].encode()).decode()
    try:
        revealed = mark(params, {}, reveal=True)["answers"]
    except urllib.error.HTTPError as error:
        if error.code != 403:
            raise
        revealed = []
    for part, marked in zip(params["parts"], revealed, strict=False):
        if marked["model_answer"]:
            data["correct_answers"][part["name"]] = marked["model_answer"]
    params["answers_withheld"] = not data["correct_answers"]


def parse(data: dict) -> None:
    """Refuse answers that cannot be read, so that they cost no attempt. A part may be left blank, but not all."""
    parts, typed = data["params"]["parts"], data["submitted_answers"]
    filled = {part["name"] for part in parts if (typed.get(part["name"]) or "").strip()}
    for part, marked in zip(parts, mark(data["params"], typed)["answers"], strict=True):
        if marked["verdict"] == "unreadable" and (part["name"] in filled or not filled):
            data["format_errors"][part["name"]] = html.escape(marked["feedback"])


def grade(data: dict) -> None:
    result = mark(data["params"], data["submitted_answers"])
    data["score"], data["feedback"]["parts"] = result["score"], []
    for part, marked in zip(data["params"]["parts"], result["answers"], strict=True):
        data["partial_scores"][part["name"]] = {"score": marked["score"], "weight": 1}
        if marked["verdict"] != "unreadable":
            data["feedback"]["parts"].append({"label": part["label"], "text": marked["feedback"]})


def absurd(part: dict, params: dict) -> str:
    """Return an answer that can be read, is wrong, and lets nothing follow through."""
    if "unknown" in part["asking"]:
        return f"{part['asking']['unknown']} = 0"
    return f"0*{next(iter(params['input']['symbols']))}" if "form" in part["asking"] else "0"


def test(data: dict) -> None:
    """Fill in a test submission of the kind that PrairieLearn asks for, with its marks."""
    params, kind = data["params"], data["test_type"]
    for part in params["parts"]:
        name = part["name"]
        right = data["correct_answers"].get(name) if kind == "correct" else None
        data["raw_submitted_answers"][name] = "?" if kind == "invalid" else right or absurd(part, params)
        data["partial_scores"][name] = {"score": int(bool(right)), "weight": 1}
        if kind == "invalid":
            data["format_errors"][name] = "unreadable"
    data["gradable"] = kind != "invalid"
    data["score"] = sum(each["score"] for each in data["partial_scores"].values()) / len(params["parts"])
