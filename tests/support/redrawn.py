"""Random plane frames for frame/design, and other ways to enter the same frame or beam."""

import math
import random
from copy import deepcopy

from tests.support.design import FORK, frame, girder, listed

PIN, CLAMP = ("x", "y"), ("x", "y", "rotation")
HINGED = {"hinges": ["start", "end"]}
_OTHER_END = {"start": "end", "end": "start"}
_BRACINGS = None, None, {"restrain": FORK}, {"restrain": ["lateral"]}, {"restrain": ["twist"]}, {"restrain": []}


def _hall(draw):
    span, eaves, foot = draw.uniform(8, 16), draw.uniform(3, 6), draw.choice((PIN, CLAMP))
    ridge = eaves + span * draw.choice((0, 0.015, 0.1))
    nodes = {"A": (0, 0, *foot), "B": (0, eaves), "C": (span / 2, ridge), "D": (span, eaves), "E": (span, 0, *foot)}
    return nodes, {"AB": "HEB 240", "BC": "IPE 360", "CD": "IPE 360", "ED": "HEB 240"}, "C"


def _storeys(draw):
    nodes = {name: (6 * (i % 2), 4 * (i // 2), *PIN * (i < 2)) for i, name in enumerate("ABCDEF")}
    column = draw.choice(("HEB 200", ("HEB 300", {"axis": "z"})))
    members = {"AC": column, "CE": column, "BD": "HEB 240", "DF": draw.choice(("HEB 240", "HEA 200"))}
    return nodes, members | {"CD": "IPE 330", "EF": "IPE 300"}, "CD"


def _overhang(draw):
    nodes = {"A": (0, 0, *PIN), "B": (draw.uniform(4, 7), 0, "y"), "C": (11, 0, "y"), "D": (draw.uniform(12, 14), 0)}
    return nodes, dict.fromkeys(("AB", "BC", "CD"), "IPE 330"), "B"


def _truss(draw):
    nodes = {"A": (0, 0, *PIN), "B": (3, 0), "C": (6, 0), "D": (9, 0, "y"), "E": (3, 1.5), "F": (6, 1.5)}
    web = dict.fromkeys(("BE", "CF", "BF"), ("SHS 100x100x5", HINGED))
    return nodes, dict.fromkeys(("AB", "BC", "CD", "AE", "EF", "FD"), "HEA 140") | web, "BC"


def _post_and_bracket(draw):
    nodes = {"A": (0, 5, *PIN), "B": (draw.uniform(2, 5), 5), "C": (8, 5, "y")}
    nodes |= {"D": (nodes["B"][0], 0, *CLAMP), "E": (nodes["B"][0], 3), "F": (nodes["B"][0] + 0.8, 3)}
    return nodes, {"AB": "HEA 260", "BC": "HEA 260", "DE": "HEA 160", "EB": "HEA 160", "EF": "HEA 160"}, "BE"


def _slender_portal(draw):
    """Its columns and its beam are all bowed."""
    nodes = {"A": (0, 0, *CLAMP), "B": (0, 9, "x"), "C": (9, 9), "D": (9, 0, *CLAMP)}
    return nodes, dict.fromkeys(("AB", "BC", "DC"), "SHS 100x100x5"), ""


def places(request, member):
    nodes = {node["id"]: complex(node["x"], node["y"]) for node in request["nodes"]}
    return nodes[member["start"]], nodes[member["end"]]


def _length(request, member):
    start, end = places(request, member)
    return abs(end - start)


def _furnish(draw, request, member):
    """Give a member restraints and loads of every kind."""
    start, end = places(request, member)
    length, sides = abs(end - start), ("left", "right") if (end - start).real == 0 else ("upper", "lower")

    def height():
        return {} if member.get("axis") == "z" else {"height": draw.choice((*sides, "top", "bottom", 0.1, 0))}

    kinds = {"restrain": FORK}, {"restrain": ["lateral"]} | height(), {"springs": {"lateral": 300}} | height()
    member["restraints"] = [
        draw.choice(kinds) | {"at": draw.uniform(0.1, 0.9) * length} for _ in range(draw.choice((0, 0, 1, 2)))
    ]
    if member.get("axis") != "z" and draw.random() < 0.2:
        member["bedding"] = [draw.choice(({"restrain": ["lateral"]}, {"shear_panel": 900, "twist": 1})) | height()]
    if member["section"] == listed("IPE 330") and request["method"] == "aisc360" and draw.random() < 0.5:
        member["section"] = girder(0.35, 0.18, 0.008, 0.012, bottom_width=0.14)
    first, last = sorted(draw.uniform(0, length) for _ in range(2))
    loads = (
        {"qx": draw.uniform(-1, 1), "qy": draw.uniform(-9, 2)},
        {"from": first, "to": last, "qy": draw.uniform(-9, 2), "qy_end": draw.uniform(-9, 2)},
        {"at": draw.uniform(0.1, 0.9) * length, "fx": draw.uniform(-3, 3), "fy": draw.uniform(-30, 5)},
    )
    request["member_loads"] += [
        {"member": member["id"]} | each | height() for each in draw.sample(loads, draw.randint(0, 2))
    ]


def random_frame(seed):
    draw, kinds = random.Random(seed), (_hall, _storeys, _overhang, _truss, _post_and_bracket, _slender_portal)
    nodes, members, in_line = (kind := kinds[seed % len(kinds)])(draw)
    request = frame(nodes, members, method=draw.choice(("en1993", "aisc360")), member_loads=[])
    request["self_weight"] = draw.random() < 0.3
    request["node_loads"] = [
        {"node": name, "fy": -draw.uniform(0, 60 * (1 + seed % 5))} for name, place in nodes.items() if len(place) == 2
    ]
    if kind is _slender_portal:
        request["node_loads"] = [{"node": "B", "fy": -30}, {"node": "C", "fx": -30, "fy": -30, "moment": 0.3}]
        return request
    for node in request["nodes"]:
        node["bracing"] = draw.choice(_BRACINGS) if node["id"] in in_line else None
    for member in request["members"]:
        _furnish(draw, request, member)
    return request


def _of(request, member):
    return [load for load in request["member_loads"] if load["member"] == member["id"]]


def _with_heights(request, member):
    return [
        each
        for each in (*member.get("restraints", ()), *member.get("bedding", ()), *_of(request, member))
        if "height" in each
    ]


def _turn_over(request, member):
    """Say the same of a member whose top has become its other side."""
    for each in _with_heights(request, member):
        height = each["height"]
        each["height"] = {"top": "bottom", "bottom": "top"}.get(height, height) if isinstance(height, str) else -height
    if "bottom_width" in (section := member["section"]):
        member["section"] = section | {"width": section["bottom_width"], "bottom_width": section["width"]}


def reversed_members(request, chosen):
    request = deepcopy(request)
    for member in (member for member in request["members"] if member["id"] in chosen):
        length = _length(request, member)
        member |= {
            "start": member["end"],
            "end": member["start"],
            "hinges": [_OTHER_END[end] for end in member.get("hinges", ())],
        }
        _turn_over(request, member)
        for each in (*member.get("restraints", ()), *_of(request, member)):
            each |= {"at": length - each["at"]} if "at" in each else {}
            if "from" in each:
                each |= {
                    "from": max(length - each["to"], 0),
                    "to": length - each["from"],
                    "qy": each["qy_end"],
                    "qy_end": each["qy"],
                }
    return request


def mirrored(request):
    request = deepcopy(request)
    for member in request["members"]:
        _turn_over(request, member)
        for each in _with_heights(request, member):
            each["height"] = {"left": "right", "right": "left"}.get(each["height"], each["height"])
    for entry in (*request["nodes"], *request["node_loads"], *request["member_loads"]):
        entry |= {name: -entry[name] for name in ("x", "fx", "qx", "moment") if name in entry}
    return request


def renumbered(request, draw):
    lists = ("nodes", "members", "node_loads", "member_loads")
    return request | {name: draw.sample(request[name], len(request[name])) for name in lists}


def _load_between(load, first, last):
    """The part of a member's load between two places, measured from the first."""
    if "at" in load:
        return [load | {"at": load["at"] - first}] * (first <= load["at"] < last)
    if "from" not in load:
        return [dict(load)]
    start, end = max(load["from"], first), min(load["to"], last)
    slope = (load["qy_end"] - load["qy"]) / (load["to"] - load["from"])
    values = {"qy": load["qy"] + slope * (start - load["from"]), "qy_end": load["qy"] + slope * (end - load["from"])}
    return [load | values | {"from": start - first, "to": end - first}] * (start < end)


def split(request, name, share, digits=None):
    """A member in two, at a node that has nothing else. `digits` rounds that node's coordinates."""
    request = deepcopy(request)
    member = next(each for each in request["members"] if each["id"] == name)
    (start, end), length, loads = places(request, member), _length(request, member), _of(request, member)
    place, middle = start + share * (end - start), f"in {name}"
    coordinates = {"x": place.real, "y": place.imag}
    request["nodes"].append({"id": middle} | {key: round(value, digits or 300) for key, value in coordinates.items()})
    request["members"].remove(member)
    request["member_loads"] = [load for load in request["member_loads"] if load["member"] != name]
    for kept, first, last in (("start", 0, share * length), ("end", share * length, math.inf)):
        own = {"id": f"{name} {kept}", _OTHER_END[kept]: middle, "hinges": [kept] * (kept in member.get("hinges", ()))}
        own["restraints"] = [part for each in member.get("restraints", ()) for part in _load_between(each, first, last)]
        request["members"].append(deepcopy(member) | own)
        request["member_loads"] += [
            part | {"member": own["id"]} for load in loads for part in _load_between(load, first, last)
        ]
    return request


def mirrored_beam(request):
    """From its other end."""
    request = deepcopy(request)
    length = request.get("length") or sum(each["length"] for each in request["segments"])
    request.get("segments", []).reverse()
    request["ends"] = "-".join(reversed(request["ends"].split("-")))
    for each in request["points"] + request["loads"]:
        each |= {"at": length - each["at"]} if "at" in each else {}
        each |= {"end_moments": each["end_moments"][::-1]} if "end_moments" in each else {}
        if "from" in each:
            each |= {"from": length - each["to"], "to": length - each["from"]}
            each |= {"line_load": each["line_load_end"], "line_load_end": each["line_load"]}
    return request


def beam_in_pieces(request, draw):
    """In two segments, with a point that restrains nothing, its line loads in two stretches, and its lists shuffled."""
    request = deepcopy(request)
    length, section = request.pop("length"), request.pop("section")
    joint, bare, load_ends = (draw.uniform(0.05, 0.95) * length for _ in range(3))
    request["segments"] = [{"length": each, "section": section} for each in (joint, length - joint)]
    request["points"].append({"at": bare, "restrain": []})
    for load in [load for load in request["loads"] if "line_load" in load]:
        request["loads"].append(load | {"from": load_ends})
        load["to"] = load_ends
    draw.shuffle(request["points"])
    draw.shuffle(request["loads"])
    return request
