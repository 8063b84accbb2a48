"""Prints docs/validation.md: python -m scripts.validation_page"""

from tests.support.calling import ask
from tests.support.cases import CASES, at

HEAD = """\
# Validation

<!-- Written by `make validation`. -->

Each row is a golden fixture from `tests/contract/fixtures`, with the first number that it checks. The tests check all
its values over HTTP, within a relative 1e-8 unless the tolerance column says otherwise.

- *Expected* comes from a closed form, from exact stability functions in 70 digits, or from the source.
- *Printed* is the source's own figure. A *course text* is one of
  [four German texts](../tests/contract/fixtures/course-texts/README.md) on buckling from which Knick grew.

[Method](method.md#how-it-is-tested) describes the tests on random structures.

| case | source | quantity | expected | printed | Knick | tolerance |
| --- | --- | --- | --- | --- | --- | --- |"""


def page() -> str:
    lines, notes = [HEAD], {}
    for case in CASES:
        numbers = [key for key, value in case["expect"].items() if type(value) in (int, float) and "#" not in key]
        if case["source"] == "contract" or "or_refused" in case or not numbers:
            continue
        pointer = next((key for key in numbers if key in case.get("printed", {})), numbers[0])
        source = ", ".join(filter(None, (case["source"], case.get("problem"))))
        printed = f"{case['printed'][pointer]:.5g}" if pointer in case.get("printed", {}) else ""
        ours, expected = at(ask(case["calculation"], case["input"]), pointer), case["expect"][pointer]
        cells = (
            case["name"],
            source,
            f"`{pointer}`",
            f"{expected:.8g}",
            printed,
            f"{ours:.8g}",
            case.get("tolerance", ""),
        )
        lines.append("| " + " | ".join(map(str, cells)) + " |")
        if "note" in case:
            notes.setdefault(case["note"], case["name"])
    lines += ["", "## Notes on the sources", ""]
    return "\n".join(lines + [f"- {name}: {note}" for note, name in notes.items()]) + "\n"


if __name__ == "__main__":
    print(page(), end="")
