"""The fields that only the design of a frame takes, and that the other routes for plane frames ignore."""

from collections.abc import Collection

from schemas.design.bearing import BEARING_FIELDS
from schemas.wire.body import Json

OF_REQUEST = (
    *("method", "design", "national_annex", "gamma_m0", "gamma_m1", "curves", "lateral_torsional_case", "modify"),
    *("bracing", "drift_limit", "samples"),
)
OF_ENTRIES = {
    "members": frozenset({"restraints", "bedding", "ends_held", "deflection_limit", "group"}),
    "member_loads": frozenset({"height", *BEARING_FIELDS}),
}


def without_design_fields(data: Json, own: Collection[str]) -> tuple[Json, tuple[str, ...]]:
    """Return a request without the design's fields, but for the route's `own`, and the pointers to those left out."""
    left_out = [name for name in OF_REQUEST if name in data and name not in own]
    kept = {name: value for name, value in data.items() if name not in left_out}
    pointers = [f"/{name}" for name in left_out if data[name] is not None]
    for key, names in OF_ENTRIES.items():
        if isinstance(entries := data.get(key), list):
            kept[key] = list(entries)
            for index, entry in enumerate(entries):
                if isinstance(entry, dict) and not names.isdisjoint(entry):
                    kept[key][index] = {name: value for name, value in entry.items() if name not in names}
                    pointers += [
                        f"/{key}/{index}/{name}" for name in entry if name in names and entry[name] is not None
                    ]
    return kept, tuple(pointers)
