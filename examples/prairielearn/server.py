"""A PrairieLearn question that Knick sets and marks. Change the three settings, and nothing else."""

import base64
import html
import json
import random
import urllib.request

KNICK_URL = "http://127.0.0.1:8000"
KNICK_KEY = ""  # a grading key, if the service asks for one
TOPIC = "tetmajer"


def call(route: str, body: dict) -> dict:
    headers = {"Content-Type": "application/json", "X-API-Key": KNICK_KEY}
    request = urllib.request.Request(f"{KNICK_URL}/v1/{route}", json.dumps(body).encode(), headers)
    with urllib.request.urlopen(request, timeout=8) as response:
        return json.load(response)


def generate(data: dict) -> None:
    # PrairieLearn seeds `random` for each variant.
    (exercise,) = call("exercises", {"topic": TOPIC, "seed": random.randrange(10**9)})["exercises"]
    data["params"].update(exercise)
    data["params"]["figure"] = "data:image/svg+xml;base64," + base64.b64encode(exercise["figure"].encode()).decode()
    for number, question in enumerate(exercise["questions"], 1):
        question["name"] = f"answer{number}"


def mark(data: dict) -> dict:
    params, typed = data["params"], data["submitted_answers"]
    answers = [{"quantity": each["quantity"], "answer": typed.get(each["name"])} for each in params["questions"]]
    return call("grade", {"calculation": params["calculation"], "input": params["input"], "answers": answers})


def parse(data: dict) -> None:
    """An answer that cannot be read costs no attempt."""
    for question, marked in zip(data["params"]["questions"], mark(data)["answers"], strict=True):
        if marked["verdict"] == "unreadable":
            data["format_errors"][question["name"]] = html.escape(marked["feedback"])


def grade(data: dict) -> None:
    result = mark(data)
    data["score"], data["feedback"]["parts"] = result["score"], []
    for question, marked in zip(data["params"]["questions"], result["answers"], strict=True):
        data["partial_scores"][question["name"]] = {"score": marked["score"], "weight": 1}
        data["feedback"]["parts"].append({"label": question["label"], "text": marked["feedback"]})
