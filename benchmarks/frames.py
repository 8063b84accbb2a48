"""The frames that are timed."""

from itertools import product

FIXED, CLAMPED = ["x", "y", "rotation"], ["x", "y", "z", "rx", "ry", "rz"]


def storeys(floors: int, bays: int) -> dict:
    """Return a frame with storeys of 3.5 and bays of 6 on fixed feet, and 100 down at each node."""
    nodes = [
        {"id": f"n{floor}_{line}", "x": 6 * line, "y": 3.5 * floor} | ({} if floor else {"restrain": FIXED})
        for floor in range(floors + 1)
        for line in range(bays + 1)
    ]
    joints = [(floor, line) for floor in range(1, floors + 1) for line in range(bays + 1)]
    columns = [
        {"id": f"c{f}_{n}", "start": f"n{f - 1}_{n}", "end": f"n{f}_{n}", "EI": 4e4, "EA": 3e6} for f, n in joints
    ]
    beams = [
        {"id": f"b{f}_{n}", "start": f"n{f}_{n - 1}", "end": f"n{f}_{n}", "EI": 6e4, "EA": 2e6} for f, n in joints if n
    ]
    return {
        "nodes": nodes,
        "members": columns + beams,
        "node_loads": [{"node": f"n{f}_{n}", "fy": -100} for f, n in joints],
    }


def braced(floors: int, bays: int, extensible: bool = True) -> dict:
    """Return the storeys with two slender pin-ended diagonals in every panel, and a wind that buckles about half."""
    frame, hinged = storeys(floors, bays), {"EI": 30, "EA": 2e5, "hinges": ["start", "end"]}
    diagonals = [
        {"id": f"d{floor}_{bay}_{side}", "start": f"n{floor}_{bay + side}", "end": f"n{floor + 1}_{bay + 1 - side}"}
        | hinged
        for floor in range(floors)
        for bay in range(bays)
        for side in (0, 1)
    ]
    members = [member if extensible else member | {"EA": None} for member in frame["members"] + diagonals]
    loads = [load | {"fx": 12, "fy": -5} for load in frame["node_loads"]]
    return frame | {"members": members, "node_loads": loads}


def slenderly_braced(floors: int, bays: int) -> dict:
    """Return the braced frame with diagonals so slender that they buckle one after another from the start."""
    frame, slender = braced(floors, bays), {"EI": 2, "EA": 6e4}
    return frame | {"members": [each | slender if "hinges" in each else each for each in frame["members"]]}


def combined(floors: int, bays: int, count: int) -> dict:
    """Return the storeys under `count` combinations of dead load, live load and wind, with no stations."""
    frame = storeys(floors, bays)
    dead = [load | {"fy": -20, "case": "G"} for load in frame["node_loads"]]
    wind = [{"node": f"n{floor}_0", "fx": 3, "case": "W"} for floor in range(1, floors + 1)]
    live = [{"member": member["id"], "qy": -2, "case": "Q"} for member in frame["members"] if member["id"][0] == "b"]
    factors = (
        {"G": 1.35 - 0.35 * (i % 2), "Q": 1.5 * (1 - i / count), "W": (0.6 + 0.9 * i / count) * (-1) ** (i // 2)}
        for i in range(count)
    )
    combinations = [{"id": f"C{index}", "factors": each} for index, each in enumerate(factors)]
    return frame | {"node_loads": dead + wind, "member_loads": live, "combinations": combinations, "samples": 0}


def steel_building(floors: int, bays: int, count: int, method: str, weight: float = 1) -> dict:
    """Return the storeys in steel for frame/design, with loads on the top flanges and each beam braced at midspan.

    `weight` is a factor on the dead load. With 10, the lowest columns of ten storeys have a τb below 0.8.
    """
    frame, steel = combined(floors, bays, count), {"EI": None, "EA": None, "material": {"preset": "S355"}}
    brace = {"restraints": [{"at": 3, "restrain": ["lateral", "twist"]}]}
    kinds = {
        "c": {"section": {"shape": "catalogue", "name": "HEB 400"}},
        "b": {"section": {"shape": "catalogue", "name": "IPE 450"}} | brace,
    }
    return {
        "units": {"force": "kN", "length": "m"},
        "method": method,
        "nodes": frame["nodes"],
        "members": [member | steel | kinds[member["id"][0]] for member in frame["members"]],
        "node_loads": [
            load | {"fx": 5 * load.get("fx", 0), "fy": weight * load.get("fy", 0)} for load in frame["node_loads"]
        ],
        "member_loads": [load | {"qy": -30, "height": "top"} for load in frame["member_loads"]],
        "combinations": frame["combinations"],
    }


def building(floors: int, bays: int, sections: tuple[dict, dict] | None = None) -> dict:
    """Return a space frame of this many bays both ways, with the storeys' sizes, and 100 down at each node."""
    square = (
        {"shape": "custom", "area": area, "Iy": each, "Iz": each, "J": 1.5 * each, "Iw": 0}
        for area, each in ((0.015, 2e-4), (0.01, 3e-4))
    )
    column, beam = ({"section": each, "material": {"E": 2e8, "G": 8e7}} for each in sections or square)
    places = list(product(range(bays + 1), range(bays + 1), range(floors + 1)))
    links = [
        {"id": f"{kind}{i}_{j}_{k}", "start": f"n{i - di}_{j - dj}_{k - dk}", "end": f"n{i}_{j}_{k}"} | bar
        for i, j, k in places
        for kind, bar, (di, dj, dk) in (("c", column, (0, 0, 1)), ("x", beam, (1, 0, 0)), ("y", beam, (0, 1, 0)))
        if k and i >= di and j >= dj
    ]
    return {
        "units": {"force": "kN", "length": "m"},
        "nodes": [
            {"id": f"n{i}_{j}_{k}", "x": 6 * i, "y": 6 * j, "z": 3.5 * k, "restrain": [] if k else CLAMPED}
            for i, j, k in places
        ],
        "members": links,
        "node_loads": [{"node": f"n{i}_{j}_{k}", "fz": -100} for i, j, k in places if k],
    }
