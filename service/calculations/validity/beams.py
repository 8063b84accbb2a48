"""Describes a beam's states for the validity list, and warns of beams that may not be what their authors meant."""

from collections.abc import Callable

import numpy as np

from schemas.beams.model import BeamModel, RestrainedBeam
from schemas.wire.language import comma, say
from service.calculations.core.calculation import Outcome
from service.calculations.core.naming import listed
from service.calculations.validity.inputs import warn_of_bedding_heights
from service.calculations.validity.limits import Condition, warn_of_limits
from service.calculations.validity.materials import warn_of_materials
from service.calculations.validity.proportions import (
    has_coincident_restraints,
    has_steep_taper,
    is_stepped_taper,
    warn_of_coincident_supports,
    warn_of_sizes,
    warn_of_steep_tapers,
    warn_of_stepped_tapers,
)
from service.calculations.validity.sections import warn_of_missing_properties, warn_of_torsion
from service.solvers.sections.stresses import Stressed, biaxial_moment
from service.solvers.sections.tapers import SAMPLED_AT, most_stressed
from service.solvers.space.cut_beam import CutBeam
from service.solvers.space.modes import BeamBuckling

SAME_MOMENT = 1e-9  # An end moment that the beam carries differs from the one given by rounding alone.

_PLACES = np.linspace(0, 1, 33)  # The places along each piece.
_SLIGHT = 0.01  # A hogging moment below this share of the largest does not buckle a tee's stem.


def _condition(when: str, run: BeamBuckling, factor: float) -> Condition:
    beam, segment_of = run.cut.beam, run.cut.segment_of
    about_y, about_z = run.largest_moments(factor)
    compression, critical = run.compression(factor), run.buckling.critical
    at_buckling = run.compression(critical) if critical else 0.0
    bars = []
    for index, (_, profile) in enumerate(beam.segments):
        section, pieces = profile.section, np.flatnonzero(segment_of == index)
        axis, moment, only_sags = "y", float(about_y[pieces].max()), False
        if section.contour or section.Iyz or about_z[pieces].any():
            along = run.moments(factor, np.repeat(pieces, len(_PLACES)), np.tile(_PLACES, len(pieces)))
            only_sags = bool(along[0].min() >= -_SLIGHT * moment)
            if section.Iyz or about_z[pieces].any():
                axis, moment = biaxial_moment(section, *along)
        if profile.taper:
            along = np.abs(run.moments(factor, np.repeat(pieces, len(SAMPLED_AT)), np.tile(SAMPLED_AT, len(pieces))))
            sections = (each.section for piece in pieces for each in run.cut.profiles[piece].samples)
            section, moment = most_stressed(sections, along[0].tolist())
        name = (
            say(f"segment {index}", f"Abschnitt {index}") if len(beam.segments) > 1 else say("the beam", "dem Träger")
        )
        forces = max(compression, 0), max(-compression, 0), moment
        elastic = at_buckling if at_buckling > 0 else np.inf
        bars.append(Stressed(name, section, beam.material, *forces, axis, elastic, in_plane=False, only_sags=only_sags))
    return Condition(when, bars)


def warn_of_beam_model(outcome: Outcome[object], request: RestrainedBeam, cut: CutBeam) -> None:
    """Warn of input that any calculation on a beam may have read otherwise than it was meant."""
    name, sections = say("the beam", "dem Träger"), [profile.section for _, profile in cut.beam.segments]
    deepest = max(sections, key=lambda section: section.height or 0)
    heights = ((f"/{key}/{index}/height", each.height, deepest) for key, index, each in request.with_heights)
    warn_of_materials(outcome, [("/material", request.material)])
    warn_of_bedding_heights(outcome, {"": request.bedding})
    warn_of_sizes(outcome, [(name, request.member_length, deepest)], heights)
    warn_of_coincident_supports(outcome, [name] * has_coincident_restraints(cut.beam))
    warn_of_stepped_tapers(outcome, [name] * is_stepped_taper([profile for _, profile in cut.beam.segments]))
    warn_of_steep_tapers(outcome, [name] * has_steep_taper((length, each.taper) for length, each in cut.beam.segments))
    sideways = (
        index for index, load in enumerate(request.loads) if load.axis == "z" and isinstance(load.height, float)
    )
    if pointers := listed([f"/loads/{index}/height" for index in sideways if request.loads[index].height]):
        outcome.warn(
            "height_is_sideways",
            say(
                f"With axis z, {pointers} is measured sideways, along y. The load is still level with the shear centre,"
                " so the torsion from a load on a flange, such as a crane's surge, is left out.",
                f"Bei axis z wird {pointers} seitlich gemessen, längs y. Die Last liegt weiter in Höhe des"
                " Schubmittelpunkts; die Torsion aus einer Last am Flansch, etwa dem Seitenstoß eines Krans, fehlt"
                " also.",
            ),
        )


def warn_of_beam(outcome: Outcome[object], request: BeamModel, run: BeamBuckling) -> None:
    warn_of_beam_model(outcome, request, run.cut)
    pointers = ["".join(f"/{key}" for key in path) for path, _, _ in request.stretches]
    sections = [profile.section for _, profile in run.cut.beam.segments]
    warn_of_torsion(outcome, zip(pointers, sections, strict=True))
    critical = run.buckling.critical
    when = (
        say("At the critical load", "Bei der Knicklast")
        if critical
        else say("Under the loads as given", "Unter den gegebenen Lasten")
    )
    warn_of_limits(outcome, _condition(when, run, critical or 1.0))
    if run.buckling.at_twist_limit:
        outcome.warn(
            "twist_limit",
            say(
                f"With no Iw, the stresses use up GJ at the factor {run.modes[-1].factor:.9g}. Any short stretch"
                " there can then twist, so the modes from there on share that factor, and their shapes are only"
                " examples.",
                f"Ohne Iw zehren die Spannungen GJ beim Faktor {comma(run.modes[-1].factor, '.9g')} auf. Jedes"
                " kurze Stück kann sich dort dann verdrehen; die weiteren Knickfiguren haben daher denselben"
                " Faktor, und ihre Formen sind nur Beispiele.",
            ),
        )
    _warn_of_sections(outcome, request, pointers, run)
    ends = np.array([0, run.cut.count - 1]), np.array([0.0, 1.0])
    warn_of_end_moments(outcome, run.cut, lambda row, end: float(run.moments(1.0, *ends)[row, end]))


def _warn_of_sections(outcome: Outcome[object], request: BeamModel, pointers: list[str], run: BeamBuckling) -> None:
    beam = run.cut.beam
    bent_about = {load.axis for load in beam.loads if load.kind != "axial"}
    warn_of_missing_properties(
        outcome, zip(pointers, (section for _, _, section in request.stretches), strict=True), bent_about
    )
    across = {load.axis for load in beam.loads if load.kind in ("force", "line")}
    centres = {profile.torsion.shear_centre for _, profile in beam.segments}
    if any(centre.real if axis == "y" else centre.imag for centre in centres for axis in across):
        detail = say(
            "The loads are taken to pass through the shear centre, which lies beside the centroid.",
            "Die Lasten gelten als im Schubmittelpunkt angreifend, der neben dem Schwerpunkt liegt.",
        )
        outcome.warn(
            "unsymmetric_section",
            say(
                f"{detail} Any that miss it twist the beam from the start.",
                f"{detail} Jede andere verdreht den Träger von Anfang an.",
            ),
        )


def warn_of_end_moments(outcome: Outcome[object], cut: CutBeam, carried: Callable[[int, int], float]) -> None:
    """Warn of an end moment that goes straight into a support which restrains the slope.

    `carried(axis, end)` gives the moment that the beam itself has there.
    """
    for row, (axis, slope) in enumerate((("y", "slope"), ("z", "lateral_slope"))):
        given = [load.values for load in cut.beam.loads if load.kind == "moments" and load.axis == axis]
        if not given:
            continue
        for end, applied in enumerate(np.sum(given, axis=0).tolist()):
            is_held = applied and cut.holds(end * cut.count, slope)
            if is_held and abs(carried(row, end) - applied) > SAME_MOMENT * abs(applied):
                detail = say(
                    f"An end moment acts where {slope} is restrained, so the support takes it and the beam does not.",
                    f"Ein Endmoment wirkt, wo {slope} gehalten ist; das Lager nimmt es also auf, nicht der Träger.",
                )
                outcome.warn(
                    "moment_on_support",
                    say(
                        f"{detail} Pin that end, and restrain its other freedoms with an entry in `points`.",
                        f"{detail} Lagern Sie dieses Ende gelenkig, und halten Sie seine übrigen Freiheitsgrade durch"
                        " einen Punkt.",
                    ),
                )
