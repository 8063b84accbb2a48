"""What a batch or a sweep passes on to the requests inside it."""

from dataclasses import asdict

from schemas.wire.body import Json
from schemas.wire.language import say
from schemas.wire.units import UnitSystem
from service.calculations.core.calculation import Outcome


def _own_units(data: Json) -> Json | None:
    """Return the units that a request names, or None if `units` is no object, which its own reader will report."""
    units = {} if data.get("units") is None else data["units"]
    return {kind: unit for kind, unit in units.items() if unit is not None} if isinstance(units, dict) else None


def inheriting(data: Json, shared: Json) -> Json:
    """Return a request with the shared fields that it leaves out. A null, or an empty `units`, counts as left out."""
    left_out = {name for name in shared if data.get(name) is None or (name == "units" and _own_units(data) == {})}
    return data | {name: shared[name] for name in left_out}


def warn_of_half_units(outcome: Outcome[object], data: Json, shared: Json) -> None:
    """Warn where a request's own `units` name only one unit, since the other is then the default and not the shared
    one.
    """
    if own := _own_units(data):
        for kind, default in asdict(UnitSystem()).items():
            if kind not in own and (outer := shared.get("units", {}).get(kind) or default) != default:
                detail = say(
                    f"The request has units of its own with no {kind}, so that is in {default} and not in {outer}.",
                    f"Die Anfrage hat eigene Einheiten ohne {kind}; dafür gilt also {default} und nicht {outer}.",
                )
                outcome.warn("units_not_shared", detail)
