"""POST /v1/table."""

import json

import pytest

from tests.support.tables import SHARED_ROD, column_of, rows_in

URL = "/v1/table?calculation=column/check"
GERMAN = "Pos.;Stablänge;Last\r\n1;2000;62,5\r\n2;2000;65,5\r\n".encode("cp1252")


@pytest.mark.parametrize("as_files", [True, False])
def test_a_form_has_the_table_and_the_shared_input(service, as_files):
    parts = {"table": GERMAN, "input": json.dumps(SHARED_ROD)}
    query = {"column": ["Pos.=", "Stablänge=length"], "select": ["/slenderness", "/regime"]}
    files = {name: (name if as_files else None, content) for name, content in parts.items()}
    response = service.post(URL, params=query, files=files)
    rows = rows_in(response.text)
    assert column_of(rows, "passes") == ["true", "false"]
    assert [rows[0][name] for name in ("Stablänge", "slenderness", "regime")] == ["2000", "200,0", "elastic"]
    assert response.headers["Knick-Summary"] == "passed=1, failed=1, undecided=0, refused=0"


def test_the_body_may_be_the_file_itself_whatever_its_content_type(client):
    table = "mark,section,material,ends,length [m],load [kN]\nA,IPE 100,S235,pinned-pinned,3,\n"
    response = client.post(URL, data=table, content_type="application/x-www-form-urlencoded")
    assert response.headers["Knick-Summary"] == "passed=0, failed=0, undecided=1, refused=0"
    assert response.headers["Knick-Warnings"] == "columns_ignored, cell_blank"


@pytest.mark.parametrize(
    ("url", "parts", "pointer"),
    [
        ("/v1/table", {"table": GERMAN}, "/calculation"),
        ("/v1/table?calculation=batch", {"table": GERMAN}, "/calculation"),
        (f"{URL}&calculation=thermal", {"table": GERMAN}, "/calculation"),
        (f"{URL}&colum=Pos.=", {"table": GERMAN}, "/colum"),
        (f"{URL}&select=/axes", {"table": GERMAN}, "/select/0"),
        (URL, {"input": "{}"}, "/table"),
        (URL, {"table": GERMAN, "inputs": "{}"}, "/inputs"),
        (URL, {"table": GERMAN, "input": "[]"}, "/input"),
    ],
)
def test_a_faulty_call_names_its_cause(service, url, parts, pointer):
    response = service.post(url, files=parts)
    assert (response.status_code, response.json()["errors"][0]["pointer"]) == (422, pointer)


@pytest.mark.parametrize("kind", ["multipart/form-data", "multipart/form-data; boundary=b"])
@pytest.mark.parametrize(
    "body", [b"length", b"--b\r\n", b'--b\r\nContent-Disposition: form-data; name="table"\r\n\r\nlength']
)
def test_a_broken_form_is_a_bad_request(client, kind, body):
    assert client.post(URL, data=body, content_type=kind).json["code"] == "bad_request"
