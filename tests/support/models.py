"""Requests for tests: builders, and seeded random columns and frames."""

import math
import random

from benchmarks.frames import storeys

FIXED, PINNED, HINGED = ["x", "y", "rotation"], ["x", "y"], ["start", "end"]
ROD = {"length": 2, "ends": "pinned-pinned", "section": {"shape": "circle", "diameter": 0.04}, "material": {"E": 210e9}}
ROD_LOAD = math.pi**2 * 210e9 * (math.pi * 0.04**4 / 64) / 2**2  # Euler's, in N


def node(name, x, y, restrain=(), **more):
    return {"id": name, "x": x, "y": y, "restrain": list(restrain), **more}


def bar(name, **more):
    """'AB' runs from A to B."""
    return {"id": name, "start": name[0], "end": name[1], **more}


def chain(points, first, last, **properties):
    """Members through the points, with nodes named by their index."""
    nodes = [node(str(i), x, y) for i, (x, y) in enumerate(points)]
    nodes[0]["restrain"], nodes[-1]["restrain"] = first, last
    members = [{"id": f"m{i}", "start": str(i), "end": str(i + 1), **properties} for i in range(len(points) - 1)]
    return {"nodes": nodes, "members": members}


def turned(frame, angle):
    """With its supports."""
    turn = complex(math.cos(angle), math.sin(angle))

    def rotate(entry, x, y):
        point = complex(entry.get(x, 0), entry.get(y, 0)) * turn
        return entry | {x: point.real, y: point.imag}

    def support(entry):
        alike = not entry.get("springs") and len({"x", "y"} & set(entry.get("restrain", ()))) != 1
        return {} if alike else {"support_angle": angle}

    return frame | {
        "nodes": [rotate(each, "x", "y") | support(each) for each in frame["nodes"]],
        "node_loads": [rotate(each, "fx", "fy") for each in frame.get("node_loads", ())],
        "member_loads": [rotate(each, "qx", "qy") for each in frame.get("member_loads", ())],
    }


def _spread(rng, decades):
    return 10 ** rng.uniform(-decades, decades)


def random_column(seed, decades=1):
    """Stiffnesses lie within `decades` powers of ten of 1. A spring at each hinge keeps it from being a mechanism."""
    rng, segments = random.Random(seed), []
    for _ in range(rng.randint(1, 3)):
        segment = {"rigid": True} if rng.random() < 0.25 else {"EI": _spread(rng, decades)}
        if rng.random() < 0.2:
            segment["foundation"] = segment.get("EI", 1) * 10 ** rng.uniform(0, 3)
        elif "EI" in segment and rng.random() < 0.2:
            segment["shear_stiffness"] = segment["EI"] * 10 ** rng.uniform(1.5, 3)
        segments.append(segment | {"length": rng.uniform(0.3, 2)})
    length = sum(segment["length"] for segment in segments)
    points = [
        rng.choice(
            [
                {"support": "fixed"},
                {"support": "pinned"},
                {"support": "pinned", "rotational_spring": _spread(rng, decades)},
            ]
        )
        | {"at": 0},
        rng.choice(
            [
                {"support": "pinned"},
                {"spring": _spread(rng, decades)},
                {"support": "guided", "spring": _spread(rng, decades)},
            ]
        )
        | {"at": length},
    ]
    for _ in range(rng.randint(0, 2)):
        kinds = [
            {"support": "pinned"},
            {"hinge": True},
            {"hinge_spring": _spread(rng, decades)},
            {"rotational_spring": _spread(rng, decades)},
        ]
        points.append(
            rng.choice(kinds) | {"at": rng.uniform(0.05, 0.95) * length, "spring": 10 * _spread(rng, decades)}
        )
    loads = [{"at": length, "force": _spread(rng, 3)}]
    if rng.random() < 0.4:
        loads.append({"at": rng.uniform(0.1, 0.9) * length, "force": loads[0]["force"] * rng.uniform(-2, 2)})
    if rng.random() < 0.2:
        loads.append(
            {"at": rng.uniform(0.1, 0.9) * length, "force": rng.uniform(-1, 0.01) / 10**decades, "constant": True}
        )
    return {"segments": segments, "points": points, "loads": loads, "modes": rng.randint(1, 5)}


def random_frame(seed, decades=1):
    """A skewed frame of one or two storeys and bays, with members of every kind. Its columns keep it standing."""
    rng = random.Random(seed)
    frame = storeys(*rng.choice([(1, 1), (1, 1), (1, 2), (2, 1)]))
    for each in frame["nodes"]:
        each |= {"x": each["x"] + rng.uniform(-1, 1), "y": each["y"] + rng.uniform(-0.5, 0.5)}
        if "restrain" not in each and rng.random() < 0.2:
            each["springs"] = {rng.choice(["x", "y", "rotation"]): _spread(rng, decades)}
    frame["members"].append({"id": "brace", "start": "n0_0", "end": "n1_1"})
    for index, member in enumerate(frame["members"]):
        is_column, EI = member["id"][0] == "c", 10 * _spread(rng, decades)
        member = {name: member[name] for name in ("id", "start", "end")}
        kind = rng.choices(
            ["plain", "inextensible", "rigid", "shear", "foundation"], [5, 2, 0 if is_column else 1, 1, 1]
        )[0]
        member |= {"rigid": True} if kind == "rigid" else {"EI": EI}
        member |= {} if kind in ("rigid", "inextensible") else {"EA": EI * rng.uniform(100, 3000)}
        member |= {"shear": {"shear_stiffness": EI * 20}, "foundation": {"foundation": EI / 10}}.get(kind, {})
        if not is_column and rng.random() < 0.5:
            member["hinges"] = rng.choice([["start"], ["end"], HINGED])
        elif rng.random() < 0.25:
            member["hinge_springs"] = {rng.choice(HINGED): _spread(rng, decades)}
        frame["members"][index] = member
    if rng.random() < 0.5:
        frame["members"].pop()
    frame["node_loads"] = [
        {
            "node": load["node"],
            "fx": rng.uniform(-0.3, 0.3),
            "fy": -rng.uniform(0.2, 1),
            "moment": rng.uniform(-0.1, 0.1),
        }
        for load in frame["node_loads"]
    ]
    return frame
