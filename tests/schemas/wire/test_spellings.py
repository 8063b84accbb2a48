"""Input as the trades and German users spell it. What has two readings is refused."""

import math

import pytest

from schemas.wire.fields import Choice, NamedOrQuantity
from schemas.wire.language import dictionary
from tests.contract.test_fields import KINDS
from tests.support.calling import ask, near, refusal
from tests.support.models import ROD

PSI = 4.4482216152605 / 0.0254**2


def read(text):
    request = {"calculation": "column/check", "input": {"symbols": {"a": text}}}
    return ask("convert", request)["readings"]["/symbols/a"]["value"]


@pytest.mark.parametrize(
    ("text", "in_si"),
    [
        ("70 kpsi", 70e3 * PSI),
        ("30 Mpsi", 30e6 * PSI),
        ("29(10^3) ksi", 29e6 * PSI),
        ("29 (10³) ksi", 29e6 * PSI),
        ("3000 psig", 3000 * PSI),
        ("160 barg", 160e5),
        ("25 pci", 25 * PSI / 0.0254),
        ("12 ppm/K", 12e-6),
        ("0.012 mm/(m·K)", 12e-6),
        ("12 µm/m/°C", 12e-6),
        ("6.5(10^-6)/°F", 11.7e-6),
        ("6.5 µin/in/°F", 11.7e-6),
        ("6.5e-6 in/(in·°F)", 11.7e-6),
    ],
)
def test_units(text, in_si):
    assert read(text) == near(in_si)


@pytest.mark.parametrize(
    ("ends", "k"),
    [
        ("hinged-hinged", 1),
        ("Simply supported", 1),
        ("clamped/clamped", 0.5),
        ("supported-fixed", math.pi / 4.493409457909064),
        ("gelenkig–eingespannt", math.pi / 4.493409457909064),
        ("free - built in", 2),
        ("cantilever", 2),
    ],
)
def test_ends(ends, k):
    assert ask("column/check", ROD | {"ends": ends})["axes"]["y"]["k"] == near(k)


@pytest.mark.parametrize(
    ("more", "readings"),
    [
        ({"ends": "fixed-sliding"}, "guided or pinned"),
        ({"ends": "fest-los"}, "fixed or pinned"),
        ({"load": "40 tons"}, "2000 lb or of 1000 kg"),
    ],
)
def test_a_word_with_two_readings_is_refused_with_both(more, readings):
    assert readings in refusal("column/check", ROD | more)["detail"]


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("Pipe 6 Sch 40", "Pipe6STD"),
        ('1-1/2" schedule 80', "Pipe1-1/2XS"),
        ("NPS 16 Sch. 40", "Pipe16XS"),
        ("RO 60,3x4", "CHS 60.3x4"),
        ("QRO 60x4", "SHS 60x60x4"),
        ("RRO 100x50x4", "RHS 100x50x4"),
    ],
)
def test_sections(typed, name):
    assert ask("sections/properties", {"section": {"shape": "catalogue", "name": typed}})["name"] == name


@pytest.mark.parametrize("typed", ["Pipe 12 Sch 40", "Pipe 10 Sch 80", "Pipe 16 Sch 40S", "Pipe 6 Sch 10", "Sch 40"])
def test_a_schedule_with_another_wall_is_not_taken_for_a_listed_pipe(typed):
    problem = refusal("sections/properties", {"section": {"shape": "catalogue", "name": typed}})
    assert "Unknown section" in problem["detail"]


def test_s355_has_tetmajers_line_only_where_it_is_asked_for():
    stocky = ROD | {"length": 0.7, "material": {"preset": "St 52"}}  # λ = 70
    assert ask("column/check", stocky)["method"] == "johnson"
    assert ask("column/check", stocky | {"method": "tetmajer"})["critical_stress"] == near((335 - 0.62 * 70) * 1e6)


def test_every_choice_that_is_printed_in_german_is_read_back():
    fields = [getattr(field, "inner", field) for kind in KINDS for field in kind.WIRE.values()]
    printed = [
        (field, name)
        for field in fields
        if isinstance(field, Choice | NamedOrQuantity)
        for name in (field.names if isinstance(field, Choice) else field.names.values())
        if name in dictionary()["names"]
    ]
    assert len(printed) > 100
    assert [name for field, name in printed if field.deserialize(dictionary()["names"][name]) != name] == []
