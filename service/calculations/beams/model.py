"""A beam, from the wire format to the solver."""

from schemas.beams import model as given
from schemas.beams.model import HELD_BY, BeamModel
from schemas.wire.places import SAME_PLACE
from service.calculations.sections.model import material_of, section_of
from service.solvers.space.beam import Beam, Bedding, Load, Point, Profile


def _load(load: given.BeamLoad, length: float) -> Load:
    whole = 0.0, length
    if load.force is not None:
        kind, values, span = "force", (load.force, load.force), (load.at or 0.0, load.at or 0.0)
    elif load.line_load is not None:
        kind, values = "line", (load.line_load, load.line_load if load.line_load_end is None else load.line_load_end)
        span = load.from_ or 0.0, length if load.to is None else load.to
    elif load.axial_force is not None:
        kind, values, span = "axial", (load.axial_force, load.axial_force), whole
    else:
        kind, values, span = "moments", (load.end_moments[0], load.end_moments[1]), whole
    return Load(kind, values, span, load.axis or "y", load.height or 0.0, load.constant)


def _point(point: given.BeamPoint) -> Point:
    springs = {name: value for name, value in vars(point.springs).items() if value} if point.springs else {}
    return Point(point.at, frozenset(point.restrain), springs, point.height or 0.0)


def beam_of(request: BeamModel) -> Beam:
    length = request.whole_length
    profiles = {section: Profile.of(section_of(section)) for section in {each for _, _, each in request.stretches}}
    segments = [(stretch, profiles[section]) for _, stretch, section in request.stretches]
    ends = zip((0.0, length), request.ends.split("-"), strict=True)
    points = [Point(at, frozenset(HELD_BY[end]), {}) for at, end in ends if HELD_BY[end]]
    bedding = [
        Bedding(each.lateral or 0.0, each.twist or 0.0, each.shear_panel or 0.0, each.height or 0.0)
        for each in request.bedding
    ]
    loads = [_load(load, length) for load in request.loads]
    return Beam(
        segments, material_of(request.material), [*points, *map(_point, request.points)], bedding, loads, SAME_PLACE
    )
