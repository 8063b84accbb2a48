"""Where today's product differs from a release on purpose, and why. Nothing else may differ."""

VERSIONS = {"f8371b1": "0.1.0", "e43eaa9": "0.1.0"}  # what each release called itself

_NO_LOAD = "With no load given, the verdict was on a force of 1, and so depended on the units."
_TWIST = "Torsional buckling is checked, so it has left the list of what is not."
ABSENT = object()
MOVED = object()  # the numbers under a pointer have changed; other tests hold them to their right values

_SINCE_FIRST = {
    f"column/eigenvalues/{name}": {"/stability": (None, _NO_LOAD)}
    for name in ("tip-spring", "rotational-spring", "link-chain", "foundation")
} | {
    "frame/second-order/heated-beam": {
        "/warnings": ("large_displacements", "Bending shortens the beam and relieves a quarter of its compression.")
    },
    "frame/buckling/member-checks": {
        "/warnings": ("partial_check", "Its checks leave out bending and the other axis.")
    },
}
_SINCE_FIRST |= {
    example: {
        f"{check}/not_checked/0": ("bending, and its interaction with the axial force", _TWIST),
        f"{check}/not_checked/1": (ABSENT, _TWIST),
    }
    for example, check in (
        ("column/check/eurocode", ""),
        ("column/check/aisc", ""),
        ("column/size/lightest-section", "/check"),
    )
}
_SINCE_FIRST["column/check/eurocode"]["/warnings"] = (
    "twist_assumed_held",
    "Nothing says that its braces hold the twist.",
)

_ACROSS_WALLS = "The warping across the walls of `plates` had the wrong sign, which moved Iw and the shear centre."
_SINCE_SECOND = {
    "beam/buckling/channel-strut": dict.fromkeys(
        ("/critical_load_factor", "/critical_load", "/modes"), (MOVED, _ACROSS_WALLS)
    ),
}
_NAMED_FORKS = "The nodes that are taken as forks are named."
_SINCE_SECOND |= {
    f"frame/design/{name}": {"/warnings": ("bracing_assumed", _NAMED_FORKS)} for name in ("hall", "moment-frame")
}

# For a release, an example and a pointer into its answer: today's value, and the reason.
ANSWERS = {"f8371b1": _SINCE_FIRST, "e43eaa9": _SINCE_SECOND}

# For a release and a schema's field: what it may now be besides, and the reason.
_NO_MODULUS = ["type=null"], "It is null only where E is left out, which the release refused."
_NEED_A_MODULUS = {f"ThermalAnswer/{name}": _NO_MODULUS for name in ("critical_load", "critical_stress")}
_NEED_A_MODULUS |= {f"{name}/euler_load": _NO_MODULUS for name in ("AxisResult", "ColumnCheckAnswer", "MemberResult")}
FIELDS = {
    "f8371b1": {"EigenvaluesAnswer/stability": (["type=null"], _NO_LOAD)} | _NEED_A_MODULUS,
    "e43eaa9": _NEED_A_MODULUS,
}

# Other results that a release got wrong. For a golden fixture, which holds the right value: a pointer, what the release
# gave there, and the reason.
_WRONG_IN_FIRST = {
    "a cold-formed box has round corners": ("/resistance", 645.142836115241, "Its corners were taken as sharp."),
    "HSS12x10 of 0.349 in as a box": ("/resistance", 528.555889858583, "Its corners were taken as sharp."),
    "batch null units": ("/results/0/body/passes", True, "A null turned the batch's millimetres into metres."),
    "a length of 5'1": ("/effective_length", 60.0, "The inch was read as a power of the foot."),
    "no load, no verdict": ("/stability", "unstable", _NO_LOAD),
    "answered 0.7376 k-ft": ("/answers/0/verdict", "incorrect", "The kip was read as a kelvin."),
    "66.32 mm answered 67 mm": ("/answers/0/verdict", "incorrect", "The next whole size up is right."),
    "66.32 mm answered 66 mm": ("/answers/0/verdict", "correct", "That size fails its check."),
    "zeros earn nothing": ("/score", 0.5, "A zero followed through from a zero."),
}
_NO_BRACE = "A node between two members in line was taken as a fork."
_WRONG_IN_SECOND = {
    "a column in two members": ("/utilization", 0.882897189913207, _NO_BRACE),
    "a slight kink is no brace": ("/passes", True, _NO_BRACE),
    "columns joined by beams buckle storey by storey": ("/passes", False, "They buckled over their whole length."),
    "a side rail does not make a passing column fail": ("/utilization", 1.07371882803394, "The rail weakened it."),
    "a plate girder whose flanges carry the moment": ("/passes", False, "Shear cut its bending resistance."),
    "S460 keeps its curves above 40 mm": ("/resistance", 8940.12397289777, "It got the curve of weaker steels."),
    "an angle as plates": ("/Iw", 836615.111111114, _ACROSS_WALLS),
    "an overhang seated on its bottom flange": (
        "/critical_load_factor",
        0.820891504622202,
        "The reaction acted at the shear centre.",
    ),
    "the critical moment about z": ("/critical_moment", 0.0, "The moment about y was given."),
    "a column that leans 1/200 toward y keeps its section": (
        "/critical_load_factor",
        1.65829705281448,
        "Its section was turned by 90°.",
    ),
    "a rafter split at nodes rounded to mm keeps its warping": (
        "/critical_load_factor",
        1.24308488672934,
        "Each kink freed its warping.",
    ),
    "a tee among 201 members": ("/critical_load_factor", 29.7783549501003, "Its mode of twist was passed over."),
    "a spring that is 0 stays in the problem": ("/formula", "pi**2*EI/(4*l**2)", "That is false for any other spring."),
    "a length of l sin 180° is zero": ("/code", None, "A rounding error was taken as the length."),
    "a steep truss sways before it snaps": (
        "/critical_load",
        675332.371936869,
        "Only the symmetric path was followed.",
    ),
    "a crushed rod does not pass by Euler": ("/passes", True, "It would squash."),
    "a rigid beam between clamps": ("/reactions/A/moment", 0.0, "Its line load was left out of the open moments."),
    "a rigid mast on a support that turns": ("/reactions/A/moment", 0.0, "Its force did not act on that rotation."),
    "a tie that becomes taut slowly": ("/critical_load_factor", 9.99991760938833, "The mode left the taut tie out."),
}
_UNFAIR_IN_SECOND = {
    "a colon as the division sign": ("incorrect", "The colon was not read as a division."),
    "a stepped bar's equation without its stiffness ratio": ("correct", "Only its first root was compared."),
    "another shape of a repeated mode": ("incorrect", "Only one shape of that mode was accepted."),
    "a mode with all its signs reversed": ("incorrect", "A mode has no sign."),
    "degrees, where the teacher's unit is °F": ("incorrect", "The degrees were read as kelvin."),
    "a right answer restated in brackets": ("incorrect", "The brackets were read as a factor."),
    "a wrong tube whose bore is the right outer diameter": ("correct", "Only its last statement was marked."),
    "the left side of 2F = (k + c·a²)/l": ("correct", "The left side was dropped."),
    "the left side of F·l = k + c·a²": ("incorrect", "The left side was dropped."),
}
RESULTS = _WRONG_IN_FIRST | _WRONG_IN_SECOND
RESULTS |= {name: ("/answers/0/verdict", *correction) for name, correction in _UNFAIR_IN_SECOND.items()}
