"""Many combinations and many rows, beside one of them sent alone. All run from the body to the answer's text."""

from collections.abc import Callable
from functools import partial

import knick
from benchmarks.frames import combined, steel_building
from benchmarks.measuring import ONE_SPAN, example, in_turns, ms, peak_memory, row, whole_request

ROWS = 1000
EUROCODE, AISC = partial(steel_building, method="en1993"), partial(steel_building, method="aisc360", weight=10)

Frames = Callable[[int, int, int], dict]  # Makes a frame from the numbers of floors, bays and combinations.


def combinations(work: str, name: str, frame: Frames, size: tuple[int, int], count: int) -> None:
    one, many = in_turns(*(whole_request(name, frame(*size, each)) for each in (1, count)), turns=2)
    row(
        f"{work}, {size[0]} × {size[1]} bays, {count} combinations",
        ms(many),
        f"one {ms(one)}",
        f"{many / one:.1f} times",
    )


def growth(name: str, frame: Frames) -> None:
    """Print the growth from 10 × 3 bays under 10 combinations to ten times the members, and ten
    times the combinations.
    """
    jobs = [whole_request(name, frame(*each)) for each in ((10, 3, 10), (32, 10, 10), (10, 3, 100))]
    (base_time, *times), (base_memory, *memories) = in_turns(*jobs, turns=1), map(peak_memory, jobs)
    for work, seconds, memory in zip(("672 members", "100 combinations"), times, memories, strict=True):
        beside = f"70 members and 10 combinations {ms(base_time)}, {base_memory:.3g} MiB"
        ratios = f"{seconds / base_time:.1f} and {memory / base_memory:.1f} times"
        row(f"`{name}`, {work}", f"{ms(seconds)}, {memory:.3g} MiB", beside, ratios)


def sweep_of(name: str, request: dict, pointer: str, first: float, last: float) -> dict:
    values = [first + (last - first) * index / ROWS for index in range(ROWS)]
    return {"calculation": name, "input": request, "vary": {pointer: values}, "select": ["/critical_load"]}


def sweeps() -> list[dict]:
    return [
        sweep_of("column/check", example("steel-rod"), "/length", 500, 3000),
        sweep_of("column/eigenvalues", ONE_SPAN, "/points/1/spring", 1, 100),
    ]


def hall() -> None:
    """Print the times for the hall of the docs, with a third wind that brings it to 33 combinations."""
    sought = example("haunched-hall")
    lifted = [{"member": name, "qy": 2.4, "height": "upper", "case": "W3"} for name in ("BC", "DC")]
    sought = sought | {
        "member_loads": sought["member_loads"] + lifted,
        "load_cases": sought["load_cases"] | {"W3": {"action": "wind"}},
    }
    chosen = knick.solve("frame/size", sought)["chosen"]
    members = [bar | {"section": {"shape": "catalogue", "name": chosen[bar["group"]]}} for bar in sought["members"]]
    jobs = whole_request("frame/design", sought | {"members": members}), whole_request("frame/size", sought)
    check, size = in_turns(*jobs, turns=2)
    row("sizing a haunched hall, 33 combinations", ms(size), f"its check {ms(check)}", f"{size / check:.1f} times")


def many_at_once() -> None:
    combinations("first order", "frame/first-order", combined, (40, 10), 20)
    combinations("second order", "frame/second-order", combined, (20, 6), 100)
    combinations("design to EN 1993", "frame/design", EUROCODE, (10, 3), 100)
    combinations("design to AISC 360 with τb", "frame/design", AISC, (10, 3), 100)
    hall()
    growth("frame/second-order", combined)
    growth("frame/design", EUROCODE)
    for sweep in sweeps():
        one, all_rows = in_turns(whole_request(sweep["calculation"], sweep["input"]), whole_request("sweep", sweep))
        each = all_rows / ROWS
        row(
            f"a row of a sweep of `{sweep['calculation']}`",
            ms(each),
            f"alone {ms(one)}",
            f"{one / each:.1f} times faster",
        )
