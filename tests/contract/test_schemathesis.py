"""Requests generated from the OpenAPI document. `make fuzz` runs this at length."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.serving import ROOT

CHECKS = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"


@pytest.mark.long
def test_no_server_error_and_no_answer_outside_the_document(service, tmp_path):
    count = os.environ.get("KNICK_FUZZ_EXAMPLES")
    command = [Path(sys.executable).with_name("schemathesis"), "run", ROOT / "openapi.yaml", "--url", service.url]
    command += ["--checks", CHECKS, "--seed", "1744", "--max-examples", count or "8", "--no-color"]
    command += [
        "--phases",
        "examples,coverage,fuzzing" if count else "examples,fuzzing",
        "--suppress-health-check",
        "all",
    ]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    print(result.stdout[-6000:])
    assert result.returncode == 0, result.stderr
