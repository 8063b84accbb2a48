"""Where today's product differs from a release on purpose, and why. Nothing else may differ."""

_NO_LOAD = "With no load given, the verdict was on a force of 1, and so depended on the units."

# For an example and a pointer into its answer: today's value, and the reason.
ANSWERS = {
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

# For a schema's field: what it may now be besides, and the reason.
FIELDS = {"EigenvaluesAnswer/stability": (["type=null"], _NO_LOAD)}
