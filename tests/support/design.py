"""Members and frames for the design checks."""

import random

from tests.support.calling import ask

FORK = ["lateral", "twist"]
KN_M, KIP_IN, N_MM = {"force": "kN", "length": "m"}, {"force": "kip", "length": "in"}, {"force": "N", "length": "mm"}


def listed(name):
    return {"shape": "catalogue", "name": name}


def girder(height, width, web, flange, **more):
    sizes = {"height": height, "width": width, "web_thickness": web, "flange_thickness": flange}
    return {"shape": "i", "manufacture": "welded"} | sizes | more


def member(section, length, *loads, grade="S355", **more):
    """In kN and m, to EN 1993-1-1 unless `method` says otherwise."""
    section = listed(section) if isinstance(section, str) else section
    material = {"preset": grade} if isinstance(grade, str) else grade
    given = {"length": length, "section": section, "material": material, "loads": list(loads)}
    return {"units": KN_M, "method": "en1993"} | given | more


def checks(*arguments, **more):
    return ask("beam/check", member(*arguments, **more))["checks"]


SECTIONS = (
    *map(listed, ("IPE 200", "IPE 450", "HEA 300", "HEB 160", "W21x48", "UPE 200", "HSS10x4x3/16", "CHS 168.3x5")),
    *map(listed, ("SHS 150x150x10", "WT7x15", "L 100x100x10")),
    girder(1.0, 0.3, 0.008, 0.014),
    girder(0.9, 0.26, 0.005, 0.008),
    girder(0.5, 0.25, 0.012, 0.02, bottom_width=0.16),
    {"shape": "box", "height": 0.5, "width": 0.2, "thickness": 0.004, "manufacture": "welded"},
    {"shape": "rectangle", "height": 0.2, "width": 0.03},
)


def _restraints(draw, length):
    kinds = (
        {"restrain": FORK},
        {"restrain": ["twist"]},
        {"restrain": ["lateral"]},
        {"restrain": ["lateral"], "height": draw.choice(("top", "bottom"))},
        {"springs": {"lateral": draw.uniform(50, 2000)}, "height": "top"},
    )
    return [{"at": draw.uniform(0.1, 0.9) * length} | draw.choice(kinds) for _ in range(draw.choice((0, 0, 1, 2, 3)))]


def random_member(seed, in_plane=False):
    """`in_plane` keeps to what a frame of one member can be too."""
    draw = random.Random(seed)
    length, height = draw.uniform(2, 9), draw.choice((0, "top", "bottom"))
    offered = [
        {"axial_force": draw.uniform(-100, 400)},
        {"line_load": draw.uniform(-10, 25), "height": height},
        {"at": draw.uniform(0.1, 0.9) * length, "force": draw.uniform(-30, 80), "height": height},
        {"end_moments": [draw.uniform(-60, 60), draw.uniform(-60, 60)]},
    ]
    more = {"method": draw.choice(("en1993", "aisc360")), "points": _restraints(draw, length)}
    if draw.random() < 0.2:
        more["bedding"] = [{"shear_panel": draw.uniform(100, 5000), "twist": draw.uniform(0, 5), "height": "top"}]
    if not in_plane:
        offered.append({"line_load": draw.uniform(0, 3), "axis": "z"})
        more["ends"] = draw.choice(("pinned-pinned",) * 3 + ("fixed-pinned", "fixed-free", "fixed-fixed"))
        more["points"] += [{"at": 0.55 * length, "restrain": ["vertical", *FORK]}] * (draw.random() < 0.25)
    return member(draw.choice(SECTIONS), length, *draw.sample(offered, draw.randint(1, 3)), **more)


def times(request, factor):
    """With every load multiplied."""
    sized = {"axial_force", "line_load", "force", "end_moments"}

    def scaled(value):
        return [factor * each for each in value] if isinstance(value, list) else factor * value

    return request | {
        "loads": [{k: scaled(v) if k in sized else v for k, v in each.items()} for each in request["loads"]]
    }


def as_frame(beam):
    """A beam between pins, as a frame of one member."""
    bar = {"id": "AB", "start": "A", "end": "B", "section": beam["section"], "material": beam["material"]}
    nodes = [
        {"id": "A", "x": 0, "y": 0, "restrain": ["x", "y"]},
        {"id": "B", "x": beam["length"], "y": 0, "restrain": ["y"]},
    ]
    on_nodes, on_member = [], []
    for load in beam["loads"]:
        if "axial_force" in load:
            on_nodes.append({"node": "B", "fx": -load["axial_force"]})
        elif moments := load.get("end_moments"):
            on_nodes += [{"node": "A", "moment": -moments[0]}, {"node": "B", "moment": moments[1]}]
        else:
            size = {"at": load["at"], "fy": -load["force"]} if "force" in load else {"qy": -load["line_load"]}
            on_member.append({"member": "AB", "height": load.get("height")} | size)
    members = [bar | {"restraints": beam.get("points"), "bedding": beam.get("bedding")}]
    common = {name: beam[name] for name in ("units", "method")}
    return common | {"nodes": nodes, "members": members, "node_loads": on_nodes, "member_loads": on_member}


def frame(nodes, members, grade="S355", **more):
    """`nodes` are {id: (x, y, held…)}, and `members` {two ids: section or (section, more)}."""
    bars = ((name, *((each, {}) if isinstance(each, str) else each)) for name, each in members.items())
    return {
        "units": KN_M,
        "method": "en1993",
        "nodes": [{"id": name, "x": x, "y": y, "restrain": held} for name, (x, y, *held) in nodes.items()],
        "members": [
            {"id": name, "start": name[0], "end": name[1], "section": listed(section), "material": {"preset": grade}}
            | own
            for name, section, own in bars
        ],
    } | more


def random_haunched(draw):
    """A portal with a haunched and a tapered rafter, purlins and rails, under two random combinations."""
    span, eaves, rise = draw.uniform(12, 26), draw.uniform(4, 7), draw.uniform(0.8, 2.5)
    places = {"A": (0, 0), "B": (0, eaves), "C": (span / 2, eaves + rise), "D": (span, eaves), "E": (span, 0)}

    def bar(name, section, length, side, **more):
        kinds = {"restrain": FORK}, {"restrain": ["lateral"], "height": side}, {"restrain": ["lateral"], "height": side}
        count = draw.randint(1, 4)
        held = [
            {"at": length * (index + draw.uniform(0.8, 1.2)) / (count + 1)} | draw.choice(kinds)
            for index in range(count)
        ]
        steel = {"section": section, "material": {"preset": "S355"}, "restraints": held}
        return {"id": name, "start": name[0], "end": name[1]} | steel | more

    column, rafter = listed(draw.choice(("IPE 450", "HEA 340"))), listed(draw.choice(("IPE 330", "IPE 400")))
    deep, shallow = (girder(depth, 0.2, 0.008, 0.014) for depth in (draw.uniform(0.6, 0.9), draw.uniform(0.3, 0.5)))
    members = [
        bar("AB", column, eaves, "left"),
        bar("BC", rafter, span / 2, "upper", haunches={"start": {"length": draw.uniform(2, 3)}}),
        bar("CD", shallow, span / 2, "upper", section_end=deep),
        bar("DE", deep, eaves, "right", section_end=shallow),
    ]
    loads = [{"member": name, "qy": -draw.uniform(3, 8), "height": "upper", "case": "G"} for name in ("BC", "CD")]
    loads += [
        {"member": "AB", "qx": draw.uniform(-4, 4), "case": "W"},
        {"member": "BC", "qy": draw.uniform(2, 9), "case": "W"},
    ]
    return {
        "units": KN_M,
        "method": draw.choice(("en1993", "aisc360")),
        "nodes": [
            {"id": name, "x": x, "y": y, "restrain": None if y else ["x", "y"]} for name, (x, y) in places.items()
        ],
        "members": members,
        "bracing": {"restrain": FORK},
        "member_loads": loads,
        "self_weight": {"case": "G"},
        "combinations": [{"id": "1", "factors": {"G": 1.35, "W": 0.3}}, {"id": "2", "factors": {"G": 1, "W": 1.5}}],
    }
