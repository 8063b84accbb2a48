"""The quantity reader and the table of units."""

import math
from contextlib import suppress

import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from schemas.wire import units as u
from schemas.wire.quantity import Notation, Unreadable, read
from tests.support.calling import near

PLAIN = Notation(u.UnitSystem())


def in_si(text, dimension, notation=PLAIN):
    typed = read(text, dimension, notation)
    assert typed.fits(dimension)
    return typed.in_si(dimension, notation.units)


def test_the_table_agrees_with_pint():
    registry = pint.UnitRegistry()
    names = {
        "kp": "kgf",
        "lb": "lbf",
        "tf": "force_metric_ton",
        "psf": "lbf/ft**2",
        "ksf": "kip/ft**2",
        "plf": "lbf/ft",
    }
    names |= {"pci": "lbf/in**3", "kcf": "kip/ft**3", "µin": "microinch"}
    names |= {"klf": "kip/ft", "°C": "delta_degC", "°F": "delta_degF", "°": "degree", "‰": "permille"}
    for name, (scale, (force, length, temperature, angle)) in u.ATOMS.items():
        si = (
            registry.Unit(f"N**{force} * m**{length} * K**{temperature} * rad**{angle}")
            if force or length or temperature or angle
            else ""
        )
        assert registry.Quantity(1, names.get(name, name)).to(si).magnitude == near(scale, 1e-14), name


@pytest.mark.parametrize(
    ("text", "dimension", "value"),
    [
        ("1170 cm4", u.SECOND_MOMENT, 1.17e-5),
        ("1170 cm⁴", u.SECOND_MOMENT, 1.17e-5),
        ("2 in^4", u.SECOND_MOMENT, 2 * 0.0254**4),
        ("−5 kNm", u.MOMENT, -5000),
        ("5 KNM", u.MOMENT, 5000),
        ("5 nm", u.MOMENT, 5),
        ("5 nm", u.LENGTH, 5e-9),
        ("3 N-m", u.MOMENT, 3),
        ("1 ft-lb", u.MOMENT, 1.3558179483314004),
        ("2 kN·m/rad", u.ROTATIONAL_STIFFNESS, 2000),
        ("2 kNm", u.ROTATIONAL_STIFFNESS, 2000),
        ("2 kNm/°", u.ROTATIONAL_STIFFNESS, 2000 * 180 / math.pi),
        ("7 kNm²", u.BENDING_STIFFNESS, 7000),
        ("7 N mm2", u.BENDING_STIFFNESS, 7e-6),
        ("3 kN/m/m", u.STRESS, 3000),
        ("3 N·mm⁻²", u.STRESS, 3e6),
        ("210 mpa", u.STRESS, 2.1e8),
        ("2,1·10⁵ MPa", u.STRESS, 2.1e11),
        ("210\u202f000\xa0MPa", u.STRESS, 2.1e11),
        ("210'000 MPa", u.STRESS, 2.1e11),
        ("1.38 x 10^5", u.NUMBER, 138000),
        ("138*10^-3", u.NUMBER, 0.138),
        ("1 e10", u.NUMBER, 1e10),
        ("10^5 N", u.FORCE, 1e5),
        ("1,234.5 N", u.FORCE, 1234.5),
        ("1.234.567 N", u.FORCE, 1234567),
        ("0,125 kN", u.FORCE, 125),
        ("1.200 kN", u.FORCE, 1200),
        (".5m", u.LENGTH, 0.5),
        ("30 ft", u.LENGTH, 9.144),
        ("60°", u.ANGLE, math.pi / 3),
        ("π/3", u.ANGLE, math.pi / 3),
        ("1/200", u.ANGLE, 0.005),
        ("12e-6 1/K", u.EXPANSION, 12e-6),
        ("12e-6/K", u.EXPANSION, 12e-6),
        ("0.000012 1/°C", u.EXPANSION, 12e-6),
        ("6.5e-6 /°F", u.EXPANSION, 11.7e-6),
        ("293.15 K", u.TEMPERATURE, 20),
        ("212 °F", u.TEMPERATURE, 100),
        ("20 K", u.TEMPERATURE_CHANGE, 20),
        ("20 °C", u.TEMPERATURE_CHANGE, 20),
        ("2 %", u.NUMBER, 0.02),
        ("68 deg F", u.TEMPERATURE, 20),
        ("68 degrees Fahrenheit", u.TEMPERATURE, 20),
        ("20 Grad Celsius", u.TEMPERATURE, 20),
        ("293.15 °K", u.TEMPERATURE, 20),
        ("90 deg. F", u.TEMPERATURE_CHANGE, 50),
        ("6.5e-6 /deg F", u.EXPANSION, 11.7e-6),
        ("78.539 8", u.NUMBER, 78.5398),
        ("78,539 81 mm", u.LENGTH, 0.07853981),
        ("1 234.567 891 2 N", u.FORCE, 1234.5678912),
        ("3.141 59 x 10^2", u.NUMBER, 314.159),
        ("0.000 012 1/K", u.EXPANSION, 12e-6),
        ("0.000 011 7 1/K", u.EXPANSION, 11.7e-6),
        ("65 k N", u.FORCE, 65e3),
        ("3 M Pa", u.STRESS, 3e6),
        ("3 N/m m^2", u.STRESS, 3e6),
        *((f"1 {unit}", u.MOMENT, 1355.8179483314004) for unit in ("k-ft", "K-FT", "ft-k", "k ft", "kft", "k·ft.")),
        ("12e-6 in/in K", u.EXPANSION, 12e-6),
        ('1"²', u.AREA, 0.0254**2),
        ("12 k-in", u.MOMENT, 1355.8179483314004),
        ("1 k/ft", u.LINE_FORCE, 14593.902937206364),
        ("1 k/in²", u.STRESS, 6894757.293168361),
        ("1 k-ft/rad", u.ROTATIONAL_STIFFNESS, 1355.8179483314004),
    ],
)
def test_what_people_type(text, dimension, value):
    assert in_si(text, dimension) == near(value, 1e-13)


@pytest.mark.parametrize(
    ("inches", "texts"),
    [
        (126, ["10'-6\"", "10' 6\"", "10'6", "10’ - 6”", "10′6″", "10'6''", "10 ft 6 in", "10ft6in", "10 ft. 6 in."]),
        (126, ["10 feet 6 inches", "10 FT-6 IN", "10.5'", "10 1/2 ft", "126 in."]),
        (61, ["5'1", "5 ft 1"]),
        (-62, ["-5'2", "−5'-2\""]),
        (40.5, ["40 1/2 in", '40-1/2"', "40½ in", "3'-4 1/2\"", "3'4.5", "3' 4½"]),
        (36.1875, ["3'-3/16\"", "3'-0 3/16\""]),
        (1000, ["1'000 in"]),
    ],
)
def test_feet_and_inches(inches, texts):
    assert [in_si(text, u.LENGTH) for text in texts] == near([0.0254 * inches] * len(texts), 1e-13)


@pytest.mark.parametrize("text", ["5'13", "5.5'3", "5'1 2", "5 ft 3 mm", "40 3/2 in", "3 125/128 in", '5"1', "5'-"])
def test_a_doubtful_length_is_refused(text):
    with pytest.raises(Unreadable):
        read(text, u.LENGTH, PLAIN)


def test_k_alone_is_a_kip_only_in_customary_units():
    assert in_si("2 k", u.FORCE, Notation(u.UnitSystem("lb", "in"))) == near(8896.443230521)
    with pytest.raises(Unreadable, match="kip or a thousand"):
        read("2 k", u.FORCE, PLAIN)


@pytest.mark.parametrize(
    ("text", "mark", "language", "value"),
    [("1,200", ",", "en", 1.2), ("1,200", ".", "de", 1200), ("1.200", ",", "en", 1200), ("1.200", ".", "de", 1.2)],
)
def test_the_decimal_mark_settles_thousands(text, mark, language, value):
    assert in_si(text, u.NUMBER, Notation(u.UnitSystem(), mark, language)) == value
    with pytest.raises(Unreadable, match="may mean"):
        read(text, u.NUMBER, Notation(u.UnitSystem(), None, "de"))


@pytest.mark.parametrize(
    "text",
    [
        "12 34 N",
        "1,23,456 N",
        "1.2,345.6",
        "5 mn",
        "5 kg",
        "5 k N m m m m",
        "1/0",
        "1e-999",
        "١٢ N",
        "2 3",
        "--2",
        "1-2 N",
        "2 1 N",
        "12 500 0 N",
        "5 N 3",
    ],
)
def test_what_cannot_be_read_safely_is_refused(text):
    with pytest.raises(Unreadable):
        read(text, u.FORCE, PLAIN)


@given(st.floats(allow_nan=False, allow_infinity=False), st.booleans())
def test_any_float_comes_back(number, comma):
    text = repr(number).replace(".", "," if comma else ".")
    assert read(f"{text} N", u.FORCE, Notation(u.UnitSystem(), "," if comma else ".")).number == number


@settings(max_examples=3000)
@given(st.text(max_size=120) | st.text("0123456789 .,'eEx×*^-+/()²⁻°πkNmMPa\"½", max_size=30))
def test_any_text_gives_a_number_or_a_clean_error(text):
    with suppress(Unreadable):
        assert math.isfinite(read(text, u.STRESS, PLAIN).number)
