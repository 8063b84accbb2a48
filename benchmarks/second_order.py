"""Compares space/second-order with OpenSees: python -m benchmarks.second_order PEERS_PYTHON [COUNT].

Its corotational beams have no warping, so the sections have none. Prints how many answers are more than 5 % low, and
how many of those and of the others have the warning large_displacements.
"""

import json
import random
import subprocess
import sys
from collections import Counter

import numpy as np

from service.calculations.core.errors import Problem
from service.solvers.frames.model.neglected import MINOR_MOMENT
from tests.support.calling import ask, warnings
from tests.support.space import CLAMP, STEEL

LOW = 0.05
FIRST_SEED = 1200  # The frames before this seed served to choose the warning's thresholds.
# Area, Iy, Iz and J: like an IPE 300, an HEA 200, a square tube and a flat.
SECTIONS = (
    (5.4e-3, 8.4e-5, 6e-6, 2e-7),
    (5.4e-3, 3.7e-5, 1.3e-5, 2.1e-7),
    (5.5e-3, 1.8e-5, 1.8e-5, 2.8e-5),
    (4e-3, 1.3e-5, 1.3e-7, 5e-7),
)
PIN, FORK = CLAMP[:3], CLAMP[:4]
# Nodes with their restraints, members, and the nodes that carry the loads.
SHAPES = {
    "cantilever": ({"A": (0, 0, 0, *CLAMP), "B": (4, 0, 0)}, "AB", "B"),
    "beam": ({"A": (0, 0, 0, *FORK), "B": (3, 0, 0), "C": (6, 0, 0, "y", "z", "rx")}, "AB BC", "B"),
    "gallows": ({"A": (0, 0, 0, *CLAMP), "B": (0, 0, 4), "C": (2.5, 0, 4)}, "AB BC", "C"),
    "bent": ({"A": (0, 0, 0, *CLAMP), "B": (3, 0, 0), "C": (3, 2, 0)}, "AB BC", "C"),
    "portal": (
        {"A": (0, 0, 0, *CLAMP), "B": (0, 0, 4), "M": (3, 0, 4.6), "C": (6, 0, 4), "D": (6, 0, 0, *PIN)},
        "AB BM MC DC",
        "BMC",
    ),
    "table": (
        {"A": (0, 0, 0, *CLAMP), "B": (5, 0, 0, *CLAMP), "C": (1, 4, 0, *PIN)}
        | {"D": (0, 0, 3.5), "E": (5, 0, 3.5), "F": (1, 4, 3.5), "M": (2.5, 0, 3.5)},
        "AD BE CF DM ME EF FD",
        "DEFM",
    ),
}


def random_frame(seed: int) -> dict:
    """Return a frame under 20 to 90 % of its critical load. Half of them are skewed and have sideways loads."""
    draw = random.Random(seed)
    nodes, members, loaded = SHAPES[list(SHAPES)[seed % len(SHAPES)]]
    skew, sideways = draw.choice((0, 0.3)), draw.choice((0, 0.003, 0.03))
    places = {
        name: np.add(at[:3], [draw.uniform(-skew, skew) * (len(at) == 3) for _ in "xyz"]) for name, at in nodes.items()
    }

    def member(name: str) -> dict:
        chord = places[name[1]] - places[name[0]]
        top = [0, 0, 1] if abs(chord[2]) < 2 else draw.choice(([1, 0, 0], [0, 1, 0]))
        section = dict(zip(("area", "Iy", "Iz", "J"), draw.choice(SECTIONS), strict=True), shape="custom", Iw=0)
        bow = {"y": float(np.linalg.norm(chord)) * draw.uniform(-1, 1) / 300}
        return {
            "id": name,
            "start": name[0],
            "end": name[1],
            "section": section,
            "material": STEEL,
            "z_axis": top,
            "bow": bow,
        }

    frame = {
        "units": {"force": "kN", "length": "m"},
        "nodes": [
            {"id": name, **dict(zip("xyz", places[name], strict=True)), "restrain": at[3:]}
            for name, at in nodes.items()
        ],
        "members": list(map(member, members.split())),
        "node_loads": [
            {
                "node": name,
                "fx": draw.uniform(-sideways, sideways),
                "fy": draw.uniform(-sideways, sideways),
                "fz": -draw.random(),
            }
            for name in loaded
        ],
        "sway": {axis: draw.uniform(-0.005, 0.005) for axis in "xy"},
    }
    factor = ask("space/buckling", frame)["critical_load_factor"] * draw.uniform(0.2, 0.9)
    for load in frame["node_loads"]:
        load |= {name: factor * load[name] for name in ("fx", "fy", "fz")}
    return frame


def shortfall(answer: dict, peer: dict) -> float:
    """Return by how much the largest translation of a node, the largest My or the largest Mz is below the peer's."""
    moves = [[node[name] for name in ("ux", "uy", "uz")] for node in answer["nodes"].values()]
    moments = [[member["max_moment_y"], member["max_moment_z"]] for member in answer["members"].values()]
    ours, theirs = (
        np.array([np.linalg.norm(nodes, axis=1).max(), *np.max(members, axis=0)])
        for nodes, members in ((moves, moments), (peer["nodes"], peer["moments"]))
    )
    return float(((theirs - ours) / np.maximum(theirs, [0, *[MINOR_MOMENT * theirs[1:].max()] * 2])).max())


def by_peer(python: str, frames: list[dict]) -> list[dict | None]:
    lines = "".join(f"{json.dumps(frame)}\n" for frame in frames)
    command = [python, "-m", "benchmarks.peers_corotational"]
    printed = subprocess.run(command, input=lines, text=True, capture_output=True, check=True).stdout
    return list(map(json.loads, printed.splitlines()))


def main(python: str, count: str = "1200") -> None:
    frames, tally, worst = list(map(random_frame, range(FIRST_SEED, FIRST_SEED + int(count)))), Counter[str](), 0.0
    for frame, peer in zip(frames, by_peer(python, frames), strict=True):
        try:
            answer = ask("space/second-order", frame)
        except Problem:
            tally["refused"] += 1
            continue
        warned = "large_displacements" in warnings(answer)
        kind = (
            "the peer finds no equilibrium" if peer is None else "low" if shortfall(answer, peer) > LOW else "not low"
        )
        tally[f"{kind}, {'warned' if warned else 'not warned'}"] += 1
        worst = max(worst, shortfall(answer, peer)) if peer and not warned else worst
    print(*(f"{kind}: {number}" for kind, number in sorted(tally.items())), sep="\n")
    print(f"lowest with no warning: {worst:.1%}")


if __name__ == "__main__":
    main(*sys.argv[1:])
