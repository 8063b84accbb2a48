"""What a table's columns mean, which of them withhold a pass, and which results are added."""

import math

import pytest

from schemas.wire.pointer import field_at, resolve
from service.calculations.registry import CALCULATIONS
from service.solvers.numerics import budget
from tests.support.calling import ask, near
from tests.support.cases import example
from tests.support.models import ROD_LOAD
from tests.support.tables import SHARED_ROD, answered, column_of, numbers_of, solved_table, table_refusal

LOADED = SHARED_ROD | {"length": 2000, "load": 12}
EULER = ROD_LOAD / 1e3


def critical_loads(table, shared=LOADED, **options):
    return numbers_of(answered(table, shared, **options), "critical_load [kN]")


@pytest.mark.parametrize(
    "header",
    ["section.diameter", "/section/diameter", "Section Diameter", "diameter", "DURCHMESSER", "Querschnitt.Durchmesser"],
)
def test_a_field_is_named_by_its_path_or_its_label(header):
    assert critical_loads(f"{header}\n20\n") == near([EULER / 16])


def test_a_column_option_names_the_field_and_may_give_its_unit():
    for table, option in (("L [m]\n4\n", "L=length"), ("L\n4\n", "l=Länge [m]"), ("a=b (m)\n4\n", "a=b (m)=length")):
        assert critical_loads(table, column=[option]) == near([EULER / 4])
    for option in ("M=length", "L=lenght", "L"):
        assert table_refusal("L,load\n4,1\n", column=[option]).errors[0][0] == "/column/0"


def test_entries_of_lists_symbols_and_switches_are_columns():
    cantilever = {"points": [{"at": 0, "support": "fixed"}]}
    rows = answered("segments.0.length,segments[0].EI\n2,3\n", cantilever, "column/eigenvalues")
    assert numbers_of(rows, "critical_load_factor") == near([math.pi**2 * 3 / 16])
    assert critical_loads("l [m]\n2\n", LOADED | {"symbols": {"l": "1 m"}, "length": "=2*l"}) == near([EULER / 4])
    steep = {"bar_length": 1, "initial_angle": "80°", "EA": 1}
    rows = answered("apex guided\nWAHR\nfaux\n", steep, "snap-through")
    assert column_of(rows, "governing") == ["snap_through", "sway"]


@pytest.mark.parametrize(
    ("header", "cause"),
    [
        ("lenght", "Did you mean 'length'"),
        ("Lange [mm]", "Did you mean 'length'"),
        ("required safty", "Did you mean 'required_safety'"),
        ("section.diamter", "Did you mean 'section.diameter'"),
        ("section.bore", "single value of 'section'"),
        ("units.length", "single value of 'units'"),
        ("Last", "gives 'load' too"),
        ("length [kN]", "wrong dimension"),
        ("length [100 mm]", "not a known unit"),
        ("ends [mm]", "has no unit"),
    ],
)
def test_a_header_that_is_nearly_a_field_is_refused_until_it_is_dismissed(header, cause):
    assert cause in table_refusal(f"load,{header}\n12,1\n", LOADED).detail
    assert answered(f"load,{header}\n12,1\n", LOADED, column=[f"{header}="])[0]["passes"] == "true"


def test_a_rows_section_and_material_stand_in_place_of_the_shared_ones():
    """A rod of 30 mm is slender in both materials. The IPE 100 has Iz = 15.9 cm⁴."""
    shared = LOADED | {"material": {"preset": "S355", "E": "200 GPa"}, "length": 4000}
    table = "section,diameter,material\n,30,\ncircle,30,S235\nIPE 100,,S355\n"
    rows = answered(table, shared)
    euler = [
        math.pi**2 * E * inertia / 4000**2 for E, inertia in ((200, math.pi * 30**4 / 64), (210, math.pi * 30**4 / 64))
    ]
    assert numbers_of(rows, "critical_load [kN]")[:2] == near(euler)
    assert numbers_of(rows, "critical_load [kN]")[2] == near(math.pi**2 * 200 * 15.9e4 / 4000**2, 2e-3)
    assert ["material_replaced" in row["warnings"] for row in rows] == [False, True, False]


def test_what_the_shared_input_says_of_every_section_or_material_stays():
    shared = LOADED | {"section": {"manufacture": "cold-formed"}, "material": {"yield_strength": "200 MPa"}}
    table, select = "Name,Werkstoff\nCHS 88.9x4,S355\n", ["/manufacture", "/yield_strength"]
    (row,) = answered(table, shared | {"method": "en1993"}, select=select)
    assert (row["result.manufacture"], row["result.yield_strength [kN/mm2]"]) == ("cold-formed", "0.2")


def test_a_row_may_give_the_alternative_of_a_shared_field():
    assert critical_loads("mark,k\nA,2\nB,\n") == near([EULER / 4, EULER])
    assert "only one of ends and k" in answered("ends,k\nfixed-free,1\n", LOADED)[0]["error"]


@pytest.mark.parametrize("cells", [("2,5", "2,5"), ("2-fach", "3x"), ("HEB 200", "IPE 80"), ("fixed-free", "-")])
def test_an_unknown_column_of_values_leaves_passing_rows_undecided_until_it_is_dismissed(cells):
    table = "load;Faktor\n12;{}\n99;{}\n".format(*cells)
    rows = answered(table, LOADED)
    assert column_of(rows, "passes") == ["", "false"] and "column_may_matter (Faktor)" in rows[0]["warnings"]
    dismissed = answered(table, LOADED, column=["Faktor="])
    assert column_of(dismissed, "passes") == ["true", "false"] and dismissed[0]["warnings"] == ""


def test_a_column_of_texts_is_only_named_but_a_number_among_them_is_doubted():
    rows = answered("Name,load\nA1,12\nsouth,12\n3,12\n", LOADED)
    assert column_of(rows, "passes") == ["true", "true", ""] and rows[0]["warnings"] == "columns_ignored (Name)"


@pytest.mark.parametrize(
    ("header", "row", "shared", "passes"),
    [
        ("load,required_safety", "12,", {}, ""),
        ("load,required_safety", "12,", {"required_safety": 2}, "true"),
        ("load,required_safety", "12,", {"required_safety": 6}, "false"),
        ("load,required_safety", "99,", {}, "false"),
        ("load,method", "12,", {}, ""),
        ("length,load", "2000,", {"load": None}, ""),
        ("method,gamma_m1", "en1993,", {}, ""),
        ("method,gamma_m1", "johnson,", {}, "true"),
        ("ends,k", "pinned-pinned,", {"ends": None}, "true"),
        ("ends,k", ",1", {"ends": None}, "true"),
        ("diameter,thickness", "40,", {}, "true"),
        ("material,E", "S235,", {}, "true"),
        ("E,yield_strength", "210,", {"material": None}, ""),
        ("load,axes.z.length", "12,", {}, "true"),
    ],
)
def test_a_blank_cell_takes_the_shared_value_and_no_row_passes_on_a_default(header, row, shared, passes):
    (answer,) = answered(f"{header}\n{row}\n", LOADED | shared)
    assert (answer["passes"], answer["error"]) == (passes, "")


def test_bare_numbers_are_said_to_be_si_and_do_not_pass_beside_other_units():
    shared = SHARED_ROD | {"units": None, "section": {"shape": "circle", "diameter": "40 mm"}}
    for table, passes in (("length,load\n2,99\n", "true"), ("length [mm],load\n2000,99\n", "")):
        (row,) = answered(table, shared)
        assert row["passes"] == passes and row["warnings"].startswith("units_assumed (") and "load" in row["warnings"]


def test_the_results_of_an_earlier_run_are_replaced_and_never_read():
    first = solved_table("load,mark\n12,A\n", LOADED, select=["/method", "/section/diameter", "/slenderness"]).content
    edited = first.replace(b"12,A", b"99,A").replace(b"true", b"WAHR")
    thicker = LOADED | {"section": {"shape": "circle", "diameter": 41}}
    assert solved_table(edited, thicker).content == solved_table("load,mark\n99,A\n", thicker).content


@pytest.mark.parametrize("header", ["safety_factor", "utilization", "resistance"])
@pytest.mark.parametrize("select", [[], ["/slenderness"]])
def test_a_users_column_that_is_named_like_a_result_is_kept_and_doubted_in_every_run(header, select):
    first = solved_table(f"load,{header}\n12,6\n", LOADED, select=select).content
    (row,) = answered(first, LOADED, select=select)
    assert (row[header], row["passes"]) == ("6", "") and solved_table(first, LOADED, select=select).content == first


def test_a_sizing_has_the_verdict_of_its_chosen_size():
    """Course text 9.8 needs 24.27 mm."""
    shared = SHARED_ROD | {"section": {"shape": "circle"}, "step": 1}
    (row,) = answered("length,load,required safety\n500,20,5\n", shared, "column/size")
    assert (float(row["required [mm]"]), row["chosen [mm]"], row["passes"]) == (near(24.27464846), "25.0", "true")


@pytest.mark.parametrize("name", CALCULATIONS)
def test_every_calculation_gives_its_main_results_or_asks_for_a_selection(name):
    calculation = CALCULATIONS[name]
    _, request = example(next(iter(calculation.examples)), name)
    table = "mark,unused\nA,1\n"
    options = {"column": ["unused=symbols.unused"]}
    if not calculation.main_results:
        assert table_refusal(table, request, name, **options).errors[0][0] == "/select"
        return
    (row,), answer = answered(table, request, name, **options), ask(name, request)
    cells = {header.partition(" [")[0].removeprefix("result."): cell for header, cell in row.items()}
    for at in calculation.main_results:
        if field_at(calculation.answer, at).required:
            value = resolve(answer, at)
            assert cells[at[1:].replace("/", ".")] == ("" if value is None else str(value))


def test_a_row_that_fails_unforeseen_or_finds_no_time_fails_alone(monkeypatch):
    checks = iter(range(10**6))
    with budget.watched_by(lambda: next(checks) > 200):
        errors = column_of(answered("load\n" + "12\n" * 100, LOADED), "error")
    assert errors[0] == "" and errors[-1].startswith("limit_exceeded: ")
    monkeypatch.setattr(
        "service.operations.table.solving.check_of", lambda answer: 1 / answer["utilization"] and answer
    )
    assert [row["error"][:14] for row in answered("load\n0\n12\n", LOADED)] == ["internal_error", ""]
