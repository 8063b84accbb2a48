"""Space frames, and the changes to them that must change no result."""

import json
import random
from copy import deepcopy

import numpy as np
from scipy.spatial.transform import Rotation

from tests.support.design import KN_M, girder, listed

CLAMP = ["x", "y", "z", "rx", "ry", "rz"]
STEEL = {"E": 210e6, "G": 81e6}
SYMMETRIC = (
    listed("IPE 300"),
    listed("HEA 200"),
    listed("SHS 150x150x10"),
    {"shape": "rectangle", "height": 0.2, "width": 0.06},
)
UNSYMMETRIC = listed("UPE 200"), listed("L 150x100x12"), girder(0.3, 0.2, 0.01, 0.015, bottom_width=0.12)


def space(nodes, members, **more):
    """`nodes` are {id: (x, y, z, held…)}, and `members` {two ids: section or (section, more)}. No section is a bar."""
    bars = ((name, *(each if isinstance(each, tuple) else (each, {}))) for name, each in members.items())
    return {
        "units": KN_M,
        "nodes": [{"id": name, "x": x, "y": y, "z": z, "restrain": held} for name, (x, y, z, *held) in nodes.items()],
        "members": [
            {"id": name, "start": name[0], "end": name[1]}
            | ({"section": section, "material": STEEL} if section else {})
            | own
            for name, section, own in bars
        ],
    } | more


def random_frame(seed, sections=SYMMETRIC + UNSYMMETRIC):
    """A skew table on three clamps, with loads of every kind."""
    draw = random.Random(seed)

    def vector(size):
        return [draw.uniform(-size, size) for _ in range(3)]

    feet = {name: (x, y, 0, *CLAMP) for name, (x, y) in zip("ABC", ((0, 0), (4, 0), (1, 3)), strict=True)}
    heads = {
        name: tuple(np.add(feet[foot][:3], vector(0.7)) + np.array([0, 0, 3]))
        for name, foot in zip("DEF", "ABC", strict=True)
    }
    members = {}
    for name in ("AD", "BE", "CF", "DE", "EF", "FD"):
        own = {"z_axis": vector(1), "warping": {end: draw.choice(("free", "fixed")) for end in ("start", "end")}}
        own |= {"hinges": draw.choice(([], [], ["start"], ["start", "end"])) if name[0] > "C" else []}
        members[name] = (
            draw.choice(sections),
            own | {"bow": {"y": draw.uniform(-0.01, 0.01), "z": draw.uniform(-0.01, 0.01)}},
        )
    members |= {"AE": (None, {"EA": 2e4})} if draw.random() < 0.4 else {}
    forces = "fx", "fy", "fz", "mx", "my", "mz"
    on_nodes = [
        {"node": name} | dict(zip(forces, np.add(vector(1) + vector(1), [0, 0, -25, 0, 0, 0]), strict=True))
        for name in "DEF"
    ]
    line = dict(zip(("qx", "qy", "qz", "qx_end", "qy_end", "qz_end"), vector(1) + vector(1), strict=True))
    on_members = [
        {"member": "DE", "from": 0.5, "to": 2, "height": draw.uniform(-0.1, 0.2)} | line,
        {"member": "CF", "at": draw.uniform(0.3, 2), "height": 0.1}
        | dict(zip(forces, vector(3) + vector(1), strict=True)),
    ]
    return space(feet | heads, members, node_loads=on_nodes, member_loads=on_members)


def turned(request, seed):
    """About a random axis, and moved. Gives the rotation too."""
    request, rotation = deepcopy(request), Rotation.random(random_state=seed).as_matrix()
    triples = [
        [f"{letter}{axis}{end}" for axis in "xyz"]
        for letter, end in (("", ""), ("f", ""), ("m", ""), ("q", ""), ("q", "_end"))
    ]
    for entry in (*request["nodes"], *request["node_loads"], *request["member_loads"]):
        for names in (names for names in triples if names[0] in entry):
            entry |= dict(zip(names, rotation @ [entry[name] for name in names] + 7 * (names[0] == "x"), strict=True))
    for member in (member for member in request["members"] if "z_axis" in member):
        member["z_axis"] = (rotation @ member["z_axis"]).tolist()
    return request, rotation


def _ends(request, member):
    places = {node["id"]: np.array([node[axis] for axis in "xyz"]) for node in request["nodes"]}
    return places[member["start"]], places[member["end"]]


def reversed_all(request):
    """Every member, and the order of all. That mirrors a section about its z, so it must be symmetric about that."""
    request, other = deepcopy(request), {"start": "end", "end": "start"}
    lengths = {member["id"]: np.linalg.norm(np.subtract(*_ends(request, member))) for member in request["members"]}
    for member in request["members"]:
        member |= {"start": member["end"], "end": member["start"]}
        if "section" in member:
            member |= {
                "hinges": [other[end] for end in member["hinges"]],
                "bow": member["bow"] | {"y": -member["bow"]["y"]},
            }
            member["warping"] = {other[end]: kind for end, kind in member["warping"].items()}
    for load in request["member_loads"]:
        length = lengths[load["member"]]
        if "at" in load:
            load["at"] = length - load["at"]
        else:
            load |= {"from": length - load["to"], "to": length - load["from"]}
            load |= {
                f"q{axis}{new}": load[f"q{axis}{old}"] for axis in "xyz" for new, old in (("", "_end"), ("_end", ""))
            }
    return request | {name: request[name][::-1] for name in ("nodes", "members")}


def split(request, name, share):
    """A member with no load of its own, in two. It loses its bow."""
    request = deepcopy(request)
    member = next(each for each in request["members"] if each["id"] == name)
    start, end = _ends(request, member)
    request["nodes"].append({"id": "mid"} | dict(zip("xyz", start + share * (end - start), strict=True)))
    request["members"].remove(member)
    for kept, new in (("start", "end"), ("end", "start")):
        own = {"hinges": [kept] * (kept in member["hinges"]), "warping": {kept: member["warping"][kept]}, "bow": None}
        request["members"].append(member | own | {"id": f"{name} {kept}", new: "mid"})
    return request


def in_vertical_plane(plane, azimuth, upright=True):
    """A plane frame with sections, laid into the vertical plane at this angle from x. Hinges release its plane alone.

    With `upright`, its sections' tops lie in that plane; else they are rolled out of it, and bend about their z.
    Springs and pinned supports act alike in all horizontal directions.
    """
    cos, sin = np.cos(azimuth), np.sin(azimuth)
    places = {node["id"]: np.array([node["x"], node["y"]]) for node in plane["nodes"]}
    directions, moment = {"x": ("x", "y"), "y": ("z",), "rotation": ("rx", "ry", "rz")}, "my" if upright else "mz"

    def vector(entry, x, y, names):
        along, up = entry.pop(x, 0), entry.pop(y, 0)
        return dict(zip(names, (along * cos, along * sin, up), strict=True))

    def turn(entry, name, names):
        size = entry.pop(name, 0)
        return dict(zip(names, (size * sin, -size * cos), strict=True))

    def node(entry):
        entry |= vector(entry, "x", "y", "xyz")
        entry["restrain"] = [name for each in entry.get("restrain", ()) for name in directions[each]]
        entry["springs"] = {name: size for each, size in entry.get("springs", {}).items() for name in directions[each]}

    def member(entry):
        x, y = places[entry["end"]] - places[entry["start"]]
        if "EA" in entry or entry.get("tension_only"):
            return
        entry |= {"z_axis": [-y * cos, -y * sin, x], "roll": 0 if upright else np.pi / 2}  # y is then to its left
        entry["releases"] = {end: [moment] for end in entry.pop("hinges", ())}
        entry["hinge_springs"] = {end: {moment: size} for end, size in entry.get("hinge_springs", {}).items()}
        if "bow" in entry:
            entry["bow"] = {"z" if upright else "y": entry["bow"]}
        if "section" in entry and not upright:
            entry["section"] |= {"Iy": entry["section"]["Iz"], "Iz": entry["section"]["Iy"]}

    def node_load(entry):
        entry |= vector(entry, "fx", "fy", ("fx", "fy", "fz")) | turn(entry, "moment", ("mx", "my"))
        entry |= vector(entry, "ux", "uy", ("ux", "uy", "uz")) | turn(entry, "rotation", ("rx", "ry"))

    def member_load(entry):
        if "at" in entry:
            entry |= vector(entry, "fx", "fy", ("fx", "fy", "fz")) | turn(entry, "moment", ("mx", "my"))
        for end in ("", "_end"):
            if f"qy{end}" in entry:
                entry |= vector(entry, f"qx{end}", f"qy{end}", [f"q{axis}{end}" for axis in "xyz"])

    laid = json.loads(json.dumps(plane))  # no two entries share an object
    for name, lay in ("nodes", node), ("members", member), ("node_loads", node_load), ("member_loads", member_load):
        for entry in laid.get(name, ()):
            lay(entry)
    return laid | ({"sway": {"x": plane["sway"] * cos, "y": plane["sway"] * sin}} if "sway" in plane else {})
