"""Times Pynite on a space frame. Runs in the peers' environment: python -m benchmarks.peers_in_space FLOORS BAYS."""

import itertools
import json
import sys
import time

import numpy as np
from Pynite import FEModel3D
from scipy.sparse.linalg import eigsh

from benchmarks.frames import building
from benchmarks.peers import TOLERANCE

CONVERGED = 6  # With this many pieces to a column, Pynite has converged.


def by_pynite(frame: dict, pieces: int) -> float:
    """Return Pynite's critical load factor. Only the columns are cut, as the beams carry no force before buckling."""
    model, places = FEModel3D(), {node["id"]: [node[axis] for axis in "xyz"] for node in frame["nodes"]}
    feet, material = {node["id"] for node in frame["nodes"] if node["restrain"]}, frame["members"][0]["material"]
    model.add_material("steel", material["E"], material["G"], 0.25, 0)
    for name, place in places.items():
        model.add_node(name, *place)
        model.def_support(name, *[name in feet] * 6)
    for member in frame["members"]:
        kind, section = member["id"][0], member["section"]
        if kind not in model.sections:
            model.add_section(kind, *(section[name] for name in ("area", "Iy", "Iz", "J")))
        names = [
            member["start"],
            *(f"{member['id']}.{i}" for i in range(1, pieces if kind == "c" else 1)),
            member["end"],
        ]
        for name, place in zip(
            names[1:-1], np.linspace(places[names[0]], places[names[-1]], len(names))[1:-1], strict=True
        ):
            model.add_node(name, *place)
        for start, end in itertools.pairwise(names):
            model.add_member(f"{start}-{end}", start, end, "steel", kind)
    for load in frame["node_loads"]:
        model.add_node_load(load["node"], "FZ", load["fz"])
    model.analyze_linear(check_stability=False)
    free = [6 * node.ID + i for name, node in model.nodes.items() if name not in feet for i in range(6)]
    matrices = model.Ke(check_stability=False), model.Kg(first_step=False)
    stiffness, geometric = (matrix.tocsr()[free][:, free].tocsc() for matrix in matrices)
    return 1 / eigsh(-geometric, 1, stiffness, which="LA", tol=1e-6)[0][0]


def main(floors: str, bays: str) -> None:
    frame = building(int(floors), int(bays))
    converged = by_pynite(frame, CONVERGED)
    for pieces in range(1, CONVERGED + 1):
        start = time.perf_counter()
        if abs(by_pynite(frame, pieces) / converged - 1) <= TOLERANCE:
            return print(json.dumps({"seconds": time.perf_counter() - start, "pieces": pieces, "factor": converged}))
    return None


if __name__ == "__main__":
    main(*sys.argv[1:])
