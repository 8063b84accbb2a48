"""The command line."""

import json
import os
import pty
import subprocess

from service import __version__
from tests.support.calling import near
from tests.support.models import ROD
from tests.support.serving import KNICK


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
