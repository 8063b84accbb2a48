"""Times the peers on one frame. Runs in their own environment: python -m benchmarks.peers FLOORS BAYS EXACT PEER."""

import json
import sys
import time
import warnings

import numpy as np
from anastruct import SystemElements
from Pynite import FEModel3D
from scipy import linalg
from scipy.sparse.linalg import eigsh

from benchmarks.frames import storeys

TOLERANCE = 1e-3


def meshed(frame: dict, pieces: int) -> tuple[dict, list]:
    """Return the frame's nodes and elements. Only columns are cut, as one cubic is exact for an unloaded beam."""
    places = {node["id"]: (node["x"], node["y"]) for node in frame["nodes"]}
    elements = []
    for member in frame["members"]:
        count = pieces if member["id"].startswith("c") else 1
        names = [member["start"], *(f"{member['id']}.{i}" for i in range(1, count)), member["end"]]
        places.update(
            zip(names, map(tuple, np.linspace(places[names[0]], places[names[-1]], count + 1).tolist()), strict=True)
        )
        elements += [(names[i], names[i + 1], member) for i in range(count)]
    return places, elements


def by_anastruct(frame: dict, pieces: int) -> float:
    (places, elements), system = meshed(frame, pieces), SystemElements()
    for start, end, member in elements:
        system.add_element([places[start], places[end]], EA=member["EA"], EI=member["EI"])
    system.add_support_fixed([system.find_node_id(places[node["id"]]) for node in frame["nodes"] if "restrain" in node])
    for load in frame["node_loads"]:
        system.point_load(system.find_node_id(places[load["node"]]), Fy=load["fy"])
    system.solve(geometrical_non_linear=True)
    return system.buckling_factor


def by_pynite(frame: dict, pieces: int) -> float:
    (places, elements), model = meshed(frame, pieces), FEModel3D()
    feet = {node["id"] for node in frame["nodes"] if "restrain" in node}
    model.add_material("unit", 1, 1, 0.3, 0)
    for name, (x, y) in places.items():
        model.add_node(name, x, y, 0)
        model.def_support(name, name in feet, name in feet, True, True, True, name in feet)
    for index, (start, end, member) in enumerate(elements):
        if (kind := member["id"][0]) not in model.sections:
            model.add_section(kind, member["EA"], member["EI"], member["EI"], 1)
        model.add_member(str(index), start, end, "unit", kind)
    for load in frame["node_loads"]:
        model.add_node_load(load["node"], "FY", load["fy"])
    model.analyze_linear(check_stability=False)
    free = [6 * node.ID + i for name, node in model.nodes.items() if name not in feet for i in (0, 1, 5)]
    matrices = model.Ke(check_stability=False), model.Kg(first_step=False)
    stiffness, geometric = (matrix.tocsr()[free][:, free].tocsc() for matrix in matrices)
    if len(free) < 100:
        return 1 / linalg.eigh(-geometric.toarray(), stiffness.toarray(), eigvals_only=True)[-1]
    return 1 / eigsh(-geometric, 1, stiffness, which="LA", tol=1e-6)[0][0]


def main(floors: str, bays: str, exact: str, peer: str) -> None:
    warnings.simplefilter("ignore")
    frame, solve = storeys(int(floors), int(bays)), {"anaStruct": by_anastruct, "Pynite": by_pynite}[peer]
    for pieces in range(1, 9):
        times = []
        while sum(times) < 2:
            start = time.perf_counter()
            error = abs(solve(frame, pieces) / float(exact) - 1)
            times.append(time.perf_counter() - start)
            if error > TOLERANCE:
                break
        else:
            return print(json.dumps({"seconds": float(np.median(times)), "pieces": pieces, "error": error}))
    raise SystemExit(f"{peer} did not reach {TOLERANCE}")


if __name__ == "__main__":
    main(*sys.argv[1:])
