"""Beams for tests, in newtons and metres."""

import numpy as np

from tests.support.calling import ask, factors

STEEL = {"E": 210e9, "G": 81e9}
IPE = {"shape": "custom", "area": 5.381e-3, "Iy": 8.356e-5, "Iz": 6.038e-6, "J": 2.012e-7, "Iw": 1.259e-7}
SPRINGS = {"vertical": 3e6, "lateral": 2e5, "twist": 2e4, "slope": 1e7, "lateral_slope": 1e6, "warping": 1e4}


def beam(section=IPE, length=6, **more):
    return {"length": length, "section": section, "material": STEEL} | more


def buckling(request):
    return ask("beam/buckling", request)


def critical(request):
    return buckling(request)["critical_load_factor"]


def lowest(request, count=3):
    return factors(buckling(request | {"modes": count}))


def random_beam(seed, warps=True):
    """With some of everything. Places are multiples of 1/64, so that sums and mirror images of them are exact."""
    random = np.random.default_rng(seed)
    free_places = iter(random.permutation(np.arange(1, 384)) / 64)

    def size(typical):
        return typical * random.uniform(0.5, 2)

    def either(typical):
        return typical * random.uniform(-1, 1)

    def maybe(share, **fields):
        return fields if random.random() < share else {}

    def section():
        made = {"shape": "custom"} | {name: size(IPE[name]) for name in ("area", "Iy", "Iz", "J")}
        made |= {"Iw": size(IPE["Iw"]) * warps, "zj": either(0.1 if warps else 0.01), "yj": either(0.03)}
        return made | maybe(0.4, Iyz=either(8e-6)) | maybe(0.7, shear_centre={"y": either(0.05), "z": either(0.08)})

    def acting():
        return maybe(0.7, height=either(0.2)) | maybe(0.15, axis="z")

    joints = [0, *sorted(next(free_places) for _ in range(random.integers(3))), 6]
    points = []
    for _ in range(random.integers(4)):
        held = [name for name in SPRINGS if random.random() < 0.2]
        springs = {name: size(typical) for name, typical in SPRINGS.items() if random.random() < 0.3}
        point = {"at": next(free_places), "restrain": held, "springs": springs}
        points.append(point | ({"height": either(0.2)} if "lateral" in [*held, *springs] else {}))
    start, end = sorted([next(free_places), next(free_places)])
    loads = [{"at": next(free_places), "force": either(1e4)} | acting()]
    loads += [{"line_load": either(4e3), "line_load_end": either(4e3), "from": start, "to": end} | acting()]
    loads += [{"end_moments": [either(1e4), either(1e4)]}] * (random.random() < 0.4)
    loads += [{"axial_force": size(2e4) - 1.5e4}] * (random.random() < 0.5)
    loads += [{"axial_force": either(1e4), "constant": True}, {"line_load": either(100), "constant": True}] * (
        random.random() < 0.3
    )
    layer = (
        {"twist": size(1e3), "height": either(0.2)} | maybe(0.6, lateral=size(2e4)) | maybe(0.6, shear_panel=size(3e5))
    )
    return {
        "segments": [{"length": float(length), "section": section()} for length in np.diff(joints)],
        "material": STEEL,
        "ends": str(random.choice(["pinned-pinned", "pinned-pinned", "fixed-free", "fixed-pinned", "fixed-fixed"])),
        "points": points,
        "bedding": [layer] * (random.random() < 0.4),
        "loads": loads,
    }
