"""A bare Flask echo under the same gunicorn as Knick: python -m benchmarks.echo PORT WORKERS."""

import sys

from flask import Flask, request

from service.web.gunicorn_server import serve


def make_app() -> Flask:
    app = Flask(__name__)
    app.add_url_rule("/echo", "echo", lambda: request.get_json(), methods=["POST"])
    app.add_url_rule("/healthz", "healthz", lambda: "ok")
    return app


if __name__ == "__main__":
    serve(make_app, "127.0.0.1", int(sys.argv[1]), int(sys.argv[2]))
