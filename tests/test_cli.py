"""The command line."""

import json
import os
import pty
import subprocess

import pytest
from click.testing import CliRunner

from service import __version__
from service.cli import main
from tests.support.calling import near
from tests.support.models import ROD
from tests.support.serving import KNICK, ROOT


def knick(*arguments, data=b"", **options):
    return subprocess.run(
        [KNICK, *arguments], input=data, **{"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | options
    )


def test_version():
    assert knick("--version").stdout.decode() == f"knick {__version__}\n"


def test_solve_gives_what_the_service_gives(service, tmp_path):
    (tmp_path / "rod.json").write_text(json.dumps(ROD, indent=2), encoding="utf-16")
    for name in ("json", "svg", "csv", "html"):
        printed = knick("solve", "column/check", tmp_path / "rod.json", "--format", name)
        assert printed.stderr.startswith(b"elastic_range_unchecked: ") == (name in ("svg", "csv"))
        assert printed.stdout.strip() == service.post(f"/v1/column/check?format={name}", json=ROD).content.strip()


def test_an_error_is_a_problem_and_a_failure():
    result = knick("solve", "column/check", "-", data=b'{"length": }')
    assert (result.returncode, json.loads(result.stdout)["code"]) == (1, "malformed_json")
    assert b"column/check" in knick("solve", "column/chek", "-").stderr


def test_json_lines_with_progress_only_on_a_terminal():
    lines = "\r\n".join(json.dumps(ROD | {"length": length}) for length in (2, -1, 4)).encode() + b"\r\n\r\n"
    piped = knick("solve", "column/check", "-", data=lines)
    first, second, third = map(json.loads, piped.stdout.splitlines())
    assert (first["critical_load"], second["status"]) == (near(4 * third["critical_load"]), 422)
    assert (piped.returncode, piped.stderr) == (1, b"")
    screen, terminal = pty.openpty()
    assert knick("solve", "column/check", "-", data=lines, stderr=terminal).stdout == piped.stdout
    assert b"3/3" in os.read(screen, 10_000)


def run(*arguments, data):
    return CliRunner().invoke(main, arguments, input=data)


@pytest.mark.parametrize(
    ("loads", "plain", "checked"), [([1e4, 2e4], 0, 0), ([1e4, 9e4], 0, 3), ([1e4, None], 0, 3), ([9e4, -1], 1, 1)]
)
def test_check_sets_the_exit_status(loads, plain, checked, tmp_path):
    """The rod buckles at 65.1 kN."""
    rod = ROD | {"material": {"preset": "S235"}}
    (shared := tmp_path / "rod.json").write_text(json.dumps(rod))
    requests = [rod | {"load": load} for load in loads]
    sweep = {"calculation": "column/check", "input": rod, "vary": {"/load": loads}, "select": ["/slenderness"]}
    batch = {"requests": [{"calculation": "column/check", "input": each} for each in requests]}
    table = "mark,load\n" + "".join(f"A,{load or ''}\n" for load in loads)
    for command, data in (
        (["solve", "column/check", "-"], "\n".join(map(json.dumps, requests))),
        (["table", "column/check", "-", "--input", str(shared)], table),
    ):
        assert [run(*command, *more, data=data).exit_code for more in ([], ["--check"])] == [plain, checked]
    for name, request in (("sweep", sweep), ("batch", batch)):
        assert run("solve", name, "-", "--check", data=json.dumps(request)).exit_code == checked


def test_a_table_prints_only_its_rows_and_shows_progress_on_a_terminal():
    screen, terminal = pty.openpty()
    result = knick("table", "column/check", ROOT / "examples/table/struts.csv", stderr=terminal)
    shown = os.read(screen, 10_000)
    assert len(result.stdout.splitlines()) == 5 and b"4/4" in shown and b"columns_ignored: " in shown


def test_a_refused_table_prints_nothing_but_its_cause():
    result = run("table", "column/check", "-", data="lenght,load\n1,2\n")
    assert (result.exit_code, result.stdout) == (1, "") and "Did you mean 'length'" in result.stderr
