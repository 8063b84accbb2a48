"""Problems in symbols, with values near 1 in N and m."""

import random

UNITS = {"l": "m", "a": "m", "b": "m", "h": "m", "c": "N/m", "c2": "N/m", "k": "Nm/rad", "EI": "Nm²", "EI2": "Nm²"}
UNITS |= {"EA": "N", "F": "N", "H": "N", "G": "N", "Q": "N", "q": "N/m"}
VALUES = {"l": 2.0, "a": 0.8, "b": 1.1, "h": 1.5, "c": 1.3, "c2": 0.7, "k": 0.9, "EI": 1.2, "EI2": 2.3}
VALUES |= {"EA": 40.0, "F": 0.2, "H": 0.01, "G": 0.1, "Q": 0.35, "q": 0.3}


def other_values(seed, spread=0.1):
    rng = random.Random(seed)
    return {name: value * rng.uniform(1 - spread, 1 + spread) for name, value in VALUES.items()}


def posed(problem, values=VALUES):
    return problem | {"symbols": {name: f"{value:.17e} {UNITS[name]}" for name, value in values.items()}}


def column(segments, *points, **more):
    """A segment is its length and its EI, or None if rigid. A point is its place, and its support or its fields."""
    return {
        "segments": [
            {"length": f"={length}"} | ({"EI": f"={EI}"} if EI else {"rigid": True}) for length, EI in segments
        ],
        "points": [{"at": f"={at}"} | ({"support": held} if isinstance(held, str) else held) for at, held in points],
    } | more


def frame(nodes, members, *loads, **more):
    """A node is its x, its y and its other fields. A member's id names its two nodes."""
    return {
        "nodes": [{"id": name, "x": f"={x}", "y": f"={y}"} | fields for name, (x, y, fields) in nodes.items()],
        "members": [{"id": name, "start": name[0], "end": name[1]} | fields for name, fields in members.items()],
        "node_loads": list(loads),
    } | more


PIN, CLAMP, RIGID = {"restrain": ["x", "y"]}, {"restrain": ["x", "y", "rotation"]}, {"rigid": True}
LINK, BENT, SPRING, HINGE = RIGID | {"hinges": ["start", "end"]}, {"EI": "=EI"}, {"spring": "=c"}, {"hinge": True}
SPAN = [("l", "EI")]

# The problems of the course texts are named by their number there.
ELASTIC = {
    "Euler 1": column(SPAN, (0, "fixed")),
    "Euler 2": column(SPAN, (0, "pinned"), ("l", "pinned")),
    "Euler 3": column(SPAN, (0, "fixed"), ("l", "pinned")),
    "Euler 4": column(SPAN, (0, "fixed"), ("l", "fixed")),
    "9.13": column(SPAN, (0, "fixed"), ("l", SPRING)),
    "9.14": column(SPAN, (0, {"support": "pinned", "rotational_spring": "=k"}), ("l", "pinned")),
    "9.16": column([("a+b", "EI")], (0, "pinned"), ("b", "pinned")),
    "9.16, a = b": column([("2*b", "EI")], (0, "pinned"), ("b", "pinned")),
    "9.17": column([("a", "EI"), ("l-a", "EI2")], (0, "pinned"), ("l", "pinned")),
    "156": column(SPAN, (0, {"support": "guided", "spring": "=c"}), ("l", "pinned")),
    "task 2": column([("2*l", "EI")], (0, "fixed"), ("l", HINGE | SPRING), ("2*l", "pinned")),
    "task 4": column(SPAN, (0, "fixed"), ("l", "guided")),
    "mast": column([("a", "EI2"), ("b", "EI")], (0, "fixed")),
    "mast in one stiffness": column([("l", "4*EI"), ("l", "EI")], (0, "fixed")),
    "tipping over": column(SPAN, (0, "pinned"), ("l", {"spring": "=c/2"})),
    "rigid link": column([("l", "EI"), ("a", None)], (0, "fixed"), ("l", HINGE), ("l+a", "pinned")),
    "rigid head": column([("l", "EI"), ("a", None)], (0, "fixed"), ("l+a", SPRING)),
    "hinge springs": column(
        [("a+b", "EI")], (0, {"support": "fixed", "hinge_spring": "=2*k"}), ("a", {"hinge_spring": "=k"})
    ),
    "three spans": column(
        [("a", "EI"), ("b", "EI2"), ("l", "EI")], (0, "pinned"), ("a", "pinned"), ("a+b", {"rotational_spring": "=k"})
    ),
    "an idle span": column(
        [("a+b", "EI")], (0, "pinned"), ("a", "pinned"), ("a+b", "fixed"), loads=[{"at": "=a", "force": "=Q"}]
    ),
    "a pulled span": column(
        [("a+b", "EI")],
        (0, "pinned"),
        ("a+b", "pinned"),
        loads=[{"at": "=a", "force": "=3*Q"}, {"at": "=a+b", "force": "=-Q"}],
    ),
    "a constant load": column(
        [("a+b", "EI")],
        (0, "fixed"),
        loads=[{"at": "=a", "force": "=G", "constant": True}, {"at": "=a+b", "force": "=Q"}],
    ),
}
CHAINS = {
    "9.2": column([("l", None)], (0, "pinned"), ("a", SPRING)),
    "9.4": column([("l", None)], (0, "pinned"), ("l", SPRING), ("l", SPRING)),
    "9.6": column([("4*l", None)], (0, "pinned"), *((f"{n}*l", HINGE | SPRING) for n in (1, 2, 3)), ("4*l", "pinned")),
    "B1": column([("2*l", None)], (0, "pinned"), ("l", HINGE | SPRING), ("2*l", SPRING)),
    "two springs": column(
        [("a+b", None)],
        (0, {"support": "pinned", "rotational_spring": "=k"}),
        ("a", {"hinge_spring": "=k", "spring": "=c2"}),
    ),
    "four links": column(
        [("4*l", None)], (0, "pinned"), *((f"{n}*l", {"hinge": n < 4, "spring": f"={n}*c"}) for n in (1, 2, 3, 4))
    ),
    "under its weight": column([], (0, "pinned"), ("l", SPRING))
    | {"segments": [RIGID | {"length": "=l", "axial_load": "=q"}]},
}
LINKAGES = {
    "9.1": frame(
        {
            "A": (0, 0, PIN),
            "L": ("-b", 0, {"springs": {"y": "=c"}}),
            "R": ("b", 0, {"springs": {"y": "=c"}}),
            "T": (0, "h", {}),
        },
        dict.fromkeys(("AL", "AR", "AT"), RIGID),
        {"node": "T", "fy": "=-F"},
    ),
    "9.3": frame(
        {"A": (0, 0, PIN), "B": (0, "2*l", {}), "C": ("l", "2*l", {}), "D": ("l", "l", CLAMP)},
        {"AB": RIGID, "BC": LINK, "DC": BENT},
        {"node": "B", "fy": "=-F"},
    ),
    "9.11": frame(
        {"A": (0, 0, PIN), "B": ("a", 0, {}), "C": ("2*a", 0, {"restrain": ["y"]}), "D": ("a", "-a", PIN)},
        {"AB": BENT, "BC": BENT, "DB": {"EI": "=EI2", "hinges": ["start", "end"]}},
        member_loads=[{"member": name, "qy": "=-q"} for name in ("AB", "BC")],
    ),
    "leaning column": frame(
        {"A": (0, 0, PIN), "B": (0, "h", {"springs": {"x": "=c"}})},
        {"AB": BENT},
        {"node": "B", "fx": "=H", "fy": "=-F"},
    ),
    "two storeys": frame(
        {
            "A": (0, 0, PIN | {"springs": {"rotation": "=k"}}),
            "B": (0, "h", {"springs": {"x": "=c"}}),
            "C": (0, "h+a", {"springs": {"x": "=c2"}}),
        },
        {"AB": RIGID, "BC": RIGID | {"hinges": ["start"]}},
        {"node": "C", "fy": "=-F"},
        {"node": "B", "fy": "=-G", "constant": True},
    ),
    "an inclined bar": frame(
        {"A": (0, 0, PIN), "B": ("a", "h", {}), "C": ("a+b", "h", PIN)},
        {"AB": RIGID, "BC": {"EI": "=EI2", "EA": "=EA/30", "hinges": ["start", "end"]}},
        {"node": "B", "fx": "=-F*a/h", "fy": "=-F"},
    ),
    "a closed triangle": frame(
        {"A": (0, 0, PIN), "B": (0, "h", {}), "C": ("a", "h", {"springs": {"x": "=c", "y": "=c2"}})},
        {"AB": RIGID, "BC": RIGID, "AC": RIGID},
        {"node": "B", "fy": "=-F"},
    ),
    "a beam as a spring": frame(
        {"A": (0, 0, PIN), "B": (0, "h", {}), "C": ("l", 0, {"restrain": ["y"]})},
        {"AB": RIGID, "AC": BENT},
        {"node": "B", "fy": "=-F"},
    ),
}
ROLLER, BEAM = {"restrain": ["y"]}, {"EI": "=EI2"}


def portal(foot, head, **more):
    nodes = {"A": (0, 0, foot), "B": (0, "h", head), "C": ("b", "h", {}), "D": ("b", 0, foot)}
    return frame(nodes, {"AB": BENT, "BC": BEAM, "DC": BENT}, *({"node": n, "fy": "=-F"} for n in "BC"), **more)


def l_frame(foot, far):
    nodes = {"A": (0, 0, foot), "B": (0, "h", {}), "C": ("b", "h", far)}
    return frame(nodes, {"AB": BENT, "BC": BEAM}, {"node": "B", "fy": "=-F"})


def with_a_leaning_column(load, height="h"):
    nodes = {"A": (0, 0, CLAMP), "B": (0, "h", {}), "C": ("b", "h", {}), "D": ("b", f"h-{height}", PIN)}
    return frame(nodes, {"AB": BENT, "BC": LINK, "DC": LINK}, {"node": "B", "fy": "=-F"}, {"node": "C", "fy": load})


FRAMES = {
    "L-frame": l_frame(PIN, PIN),
    "L-frame that sways": l_frame(PIN, ROLLER),
    "clamped L-frame": l_frame(CLAMP, CLAMP),
    "portal": portal(PIN, {}),
    "clamped portal": portal(CLAMP, {}),
    "braced portal": portal(PIN, {"restrain": ["x"]}),
    "portal on a spring": portal(PIN, {"springs": {"x": "=c"}}),
    "cantilever with a leaning column": with_a_leaning_column("=-F"),
    "a shorter leaning column, with its own load": with_a_leaning_column("=-Q", "a"),
}


def standing_bar(member, foot, head, tilt=0, **more):
    """It has the loads F and, unless it is to follow a path, H."""
    at = (f"l*sin({tilt})", f"l*cos({tilt})") if tilt else (0, "l")
    load = {"node": "B", "fy": "=-F"} | ({} if "monitor" in more else {"fx": "=H"})
    return frame({"A": (0, 0, foot), "B": (*at, head)}, {"AB": member}, load, **more)


ON_K, ON_C = PIN | {"springs": {"rotation": "=k"}}, {"springs": {"x": "=c"}}
TURNED = {"monitor": {"node": "B", "direction": "rotation"}, "stop": {"displacement": -0.9}}
EXAMS = {
    "cantilever under F and H": ("frame/second-order", standing_bar(BENT, CLAMP, {})),
    "tilted bar": ("frame/second-order", standing_bar(RIGID, ON_K, ON_C, sway=0.02)),
    "tilted bar's path": ("frame/path", standing_bar(RIGID, PIN, ON_C, 0.05, **TURNED)),
    "swayed bar's path": ("frame/path", standing_bar(RIGID, ON_K, ON_C, sway=0.02, **TURNED)),
    "upright bar's path": ("frame/path", standing_bar(RIGID, ON_K, {}, follow="branch", **TURNED)),
    "bedding": (
        "column/eigenvalues",
        column([], (0, "pinned"), ("l", "pinned")) | {"segments": [{"length": "=l", "foundation": "=400*c/a"} | BENT]},
    ),
    "its own weight": (
        "column/eigenvalues",
        column([], (0, "fixed")) | {"segments": [{"length": "=l", "axial_load": "=q"} | BENT]},
    ),
    "taper": (
        "column/eigenvalues",
        column([], (0, "pinned"), ("l", "fixed")) | {"segments": [{"length": "=l", "EI_end": "=EI2"} | BENT]},
    ),
}
