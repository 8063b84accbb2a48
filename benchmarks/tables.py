"""A table of struts beside the same rows as JSON Lines, each through the command line."""

import json
import random
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

from tests.support.serving import KNICK

SHARED = {"units": {"force": "kN", "length": "mm"}, "ends": "pinned-pinned", "material": {"preset": "S235"}}


def _seconds(*arguments: object) -> float:
    start = time.perf_counter()
    subprocess.run([KNICK, *arguments], capture_output=True, check=True)
    return time.perf_counter() - start


def table_beside_lines(count: int = 10_000) -> tuple[float, float]:
    """Return the median seconds of each. Round rods are the quickest to check, so reading the table weighs most."""
    rng = random.Random(1)
    struts = [(rng.randrange(20, 90), rng.randrange(1500, 6000), rng.randrange(100, 4000) / 10) for _ in range(count)]
    rows = (
        f"S{number};circle;{d};{length};{load}\r\n".replace(".", ",") for number, (d, length, load) in enumerate(struts)
    )
    requests = (
        SHARED | {"section": {"shape": "circle", "diameter": d}, "length": length, "load": load}
        for d, length, load in struts
    )
    with tempfile.TemporaryDirectory() as folder:
        table, lines, shared = (Path(folder, name) for name in ("struts.csv", "struts.jsonl", "shared.json"))
        table.write_text("Pos;Form;Durchmesser [mm];Länge [mm];Last [kN]\r\n" + "".join(rows), "cp1252", newline="")
        lines.write_text("\n".join(map(json.dumps, requests)))
        shared.write_text(json.dumps(SHARED))
        rounds = [
            (_seconds("table", "column/check", table, "--input", shared), _seconds("solve", "column/check", lines))
            for _ in range(3)
        ]
    as_table, as_lines = map(statistics.median, zip(*rounds, strict=True))
    return as_table, as_lines
