"""The service over real HTTP: bodies, formats, errors, logs, metrics and shutdown."""

import json
import os
import re
import shutil
import signal
import socket
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from prometheus_client.parser import text_string_to_metric_families

from schemas.wire.body import MAX_BODY_BYTES
from tests.support.models import ROD, storeys
from tests.support.serving import PATIENCE, free_port, running, started, wait_for

CHECK, BODY = "/v1/column/check", json.dumps(ROD).encode()


def code(response):
    assert response.headers["Content-Type"] == "application/problem+json"
    assert response.json()["status"] == response.status_code
    assert response.json()["type"] == f"urn:knick:problem:{response.json()['code']}"
    return response.status_code, response.json()["code"]


@pytest.mark.parametrize(
    "kind", ["application/x-www-form-urlencoded", "multipart/form-data", "text/plain; charset=x", None]
)
def test_the_content_type_does_not_matter(service, kind):
    assert service.post(CHECK, data=BODY, headers={"Content-Type": kind}).ok


@pytest.mark.parametrize(
    "send", [lambda body: body, lambda body: iter([body[:1000], body[1000:]])], ids=["whole", "chunked"]
)
def test_a_body_may_have_4_mib_and_no_more(service, send):
    assert service.post(CHECK, data=send(BODY.ljust(MAX_BODY_BYTES))).ok
    assert code(service.post(CHECK, data=send(BODY.ljust(MAX_BODY_BYTES + 1)))) == (413, "too_large")
    assert code(service.post(CHECK, data=send(BODY.ljust(3 * MAX_BODY_BYTES)))) == (413, "too_large")


def test_a_broken_chunk_is_a_bad_request(service):
    with socket.create_connection(("127.0.0.1", service.port), timeout=PATIENCE) as connection:
        connection.sendall(b"POST /v1/column/check HTTP/1.1\r\nHost: x\r\nTransfer-Encoding: chunked\r\n\r\nzz\r\n")
        assert connection.recv(1000).startswith(b"HTTP/1.1 400")


def test_errors_share_one_format(service):
    assert code(service.post("/v1/column/chek")) == (404, "not_found")
    assert code(service.get(CHECK)) == (405, "method_not_allowed") and "POST" in service.get(CHECK).headers["Allow"]
    assert code(service.post(CHECK, data=b"[" * 1000)) == (422, "limit_exceeded")
    assert code(service.post(CHECK, data=b"[]")) == (422, "invalid_input")
    assert code(service.post(f"{CHECK}?format=pdf", data=BODY)) == (406, "not_acceptable")
    assert code(service.post(CHECK, data=BODY, headers={"Accept": "image/png"})) == (406, "not_acceptable")
    assert code(service.get("/v1/sections?family=XY")) == (422, "invalid_input")
    past_the_end = service.get("/static/main.js", headers={"Range": "bytes=99999999-"})
    assert code(past_the_end) == (416, "range_not_satisfiable")
    assert past_the_end.headers["Content-Range"] == f"bytes */{len(service.get('/static/main.js').content)}"


@pytest.mark.parametrize(
    ("accept", "kind"),
    [
        ("image/svg+xml", "image/svg+xml"),
        ("text/csv, */*;q=0.1", "text/csv"),
        ("text/html, */*;q=0.8", "application/json"),
        ("text/html, image/gif, image/jpeg, *; q=.2, */*; q=.2", "application/json"),
        ("application/json;q=.5, text/csv; Q=.9", "text/csv"),
        ("application/json; charset=utf-8", "application/json"),
    ],
)
def test_the_accept_header_picks_the_format(service, accept, kind):
    assert service.post(CHECK, data=BODY, headers={"Accept": accept}).headers["Content-Type"].startswith(kind)


def test_a_fault_of_ours_is_logged_without_the_request(client, monkeypatch, capsys):
    monkeypatch.setattr("service.calculations.columns.check.duty_of", lambda *_: {}["s3cret"])
    response = client.post(CHECK, data=BODY)
    line = json.loads(capsys.readouterr().err)
    assert (response.status_code, line["request_id"]) == (
        500,
        response.headers["X-Request-Id"],
    ) and "s3cret" not in str(line)


def test_logs_and_metrics_across_workers():
    with running(workers=3, KNICK_API_KEYS="k3y-of-the-test") as server, ThreadPoolExecutor(6) as pool:
        key = {"X-API-Key": "k3y-of-the-test"}
        assert all(pool.map(lambda _: server.post(CHECK, data=BODY, headers=key).ok, range(60)))
        server.post(f"{CHECK}?private=1", json={"confidential": 1}, headers=key | {"X-Request-Id": "abc-1"})
        assert server.get("/healthz", headers={"X-Request-Id": 'a "b" <c>'}).headers["X-Request-Id"].isalnum()
        for _ in range(6):
            families = text_string_to_metric_families(server.get("/metrics", headers=key).text)
            samples = [
                sample for family in families for sample in family.samples if sample.name == "knick_requests_total"
            ]
            assert {s.labels["status"]: s.value for s in samples if s.labels["route"] == CHECK} == {"200": 60, "422": 1}
        log = server.log.read_text()
    assert [line["status"] for line in map(json.loads, log.splitlines()) if line.get("request_id") == "abc-1"] == [422]
    assert not any(secret in log for secret in ("k3y", "confidential", "private"))


def test_sigterm_finishes_a_request_in_flight():
    body = json.dumps(storeys(40, 10)).encode()
    with (
        running(workers=1) as server,
        socket.create_connection(("127.0.0.1", server.port), timeout=PATIENCE) as connection,
    ):
        connection.sendall(b"POST /v1/frame/buckling HTTP/1.1\r\nHost: x\r\nExpect: 100-continue\r\n")
        connection.sendall(b"Content-Length: %d\r\n\r\n" % len(body))
        assert b"100 Continue" in connection.recv(100)
        server.process.send_signal(signal.SIGTERM)
        wait_for(lambda: "Handling signal: term" in server.log.read_text())
        connection.sendall(body)
        reply = connection.makefile("rb").read()
        assert (
            reply.startswith(b"HTTP/1.1 200") and json.loads(reply.partition(b"\r\n\r\n")[2])["stability"] == "stable"
        )
        connection.close()
        assert server.process.wait(PATIENCE) == 0


def test_without_gunicorn_it_serves_under_waitress():
    port, program = free_port(), "import sys; sys.modules['gunicorn'] = None; from service.cli import main; main()"
    with started([sys.executable, "-c", program, "serve", "--port", str(port)], port) as server:
        answer = server.post(CHECK, data=iter([BODY]))
        assert (answer.json()["slenderness"], answer.headers["Server"]) == (200, "waitress")
        assert code(server.post(CHECK, data=BODY.ljust(MAX_BODY_BYTES + 1))) == (413, "too_large")
        assert "knick_requests_total" in server.get("/metrics").text and server.get("/static/main.js").ok
        assert "Serving on" in json.loads(server.log.read_text().splitlines()[0])["message"]


def test_a_short_answer_arrives_in_one_piece_so_that_a_dying_worker_leaves_none_begun(service):
    with socket.create_connection(("127.0.0.1", service.port), timeout=PATIENCE) as connection:
        for _ in range(300):
            connection.sendall(b"GET /healthz HTTP/1.1\r\nHost: x\r\n\r\n")
            assert b'"ok"' in connection.recv(65536)


def test_a_browser_gets_json_and_is_told_how_to_get_the_page(client):
    usual = {"Accept": "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8"}
    assert client.post("/v1/exercises", json={"topic": "sizing", "seed": 1}, headers=usual).is_json
    refused = client.post(CHECK, data=BODY, headers={"Accept": "text/html"})
    assert refused.status_code == 406 and "?format=html" in refused.json["detail"]


def test_no_request_fails_when_the_metrics_folder_is_removed(tmp_path):
    with running(workers=1, TMPDIR=str(tmp_path)) as server:
        (folder,) = tmp_path.glob("knick-metrics-*")
        shutil.rmtree(folder)
        assert server.get("/metrics").ok
        shutil.rmtree(folder)
        os.kill(int(re.search(r"Booting worker with pid: (\d+)", server.log.read_text())[1]), signal.SIGKILL)
        assert wait_for(lambda: [server.post(CHECK, data=BODY).status_code]) == [200]
        assert CHECK in server.get("/metrics").text


def test_plain_gunicorn_runs_with_the_shipped_configuration():
    port, arguments = free_port(), ["-c", "python:service.web.gunicorn_config", "service.web.app:create_app()"]
    settings = {"KNICK_PORT": str(port), "KNICK_WORKERS": "2"}
    with started([sys.executable, "-m", "gunicorn", *arguments], port, settings) as server:
        assert all(server.post(CHECK, data=BODY).ok for _ in range(9))
        assert all(f'route="{CHECK}",status="200"}} 9.0' in server.get("/metrics").text for _ in range(9))
        assert "service.web.gunicorn_server.Worker" in server.log.read_text()


def test_the_warnings_of_a_table_or_picture_stand_in_a_header(client):
    for name in ("csv", "svg"):
        assert client.post(f"{CHECK}?format={name}", data=BODY).headers["Knick-Warnings"] == "elastic_range_unchecked"
    assert (
        "Knick-Warnings" not in client.post(f"{CHECK}?format=csv", json=ROD | {"material": {"preset": "S235"}}).headers
    )


@pytest.mark.parametrize("path", ["/", "/static/main.js", "/healthz", "/v1/materials", "/v1/column/check", "/nothing"])
def test_every_response_names_the_version(client, path):
    assert client.get(path).headers["Knick-Version"] == client.get("/healthz").json["version"]


def test_the_first_line_alone_is_that_of_the_page(client):
    line = client.post(f"{CHECK}?format=text", data=BODY)
    assert line.content_type == "text/plain; charset=utf-8" and "65110 N" in line.text
    assert line.text.strip() in client.post(f"{CHECK}?format=html", data=BODY).text
