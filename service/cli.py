"""The command line. The heavy imports wait until a command needs them, and until BLAS is limited to one thread."""

import io
import sys
from collections.abc import Iterator
from typing import IO, Any

import click

from service import __version__
from service.web.cores import default_workers, limit_blas_to_one_thread

_MOST_INPUT_BYTES = 2**30


@click.group()
@click.version_option(__version__, prog_name="knick", message="%(prog)s %(version)s")
def main() -> None:
    """Knick: structural stability of columns, beams and frames."""
    limit_blas_to_one_thread()


@main.command(context_settings={"show_default": True})
@click.option("--host", default="127.0.0.1", envvar="KNICK_HOST", help="The address to listen on.")
@click.option("--port", default=8000, envvar="KNICK_PORT", type=click.IntRange(0, 65535), help="The port.")
@click.option("--workers", default=default_workers(), envvar="KNICK_WORKERS", type=click.IntRange(1), help="Processes.")
def serve(host: str, port: int, workers: int) -> None:
    """Run the service under gunicorn; on Windows, under waitress in one process."""
    from service.web import server
    from service.web.settings import Settings

    try:
        settings = Settings.from_environment()
    except ValueError as error:
        raise click.UsageError(str(error)) from None

    def make_app() -> Any:
        from service.web.app import create_app

        return create_app(settings)

    server.serve(make_app, host, port, workers, settings)


@main.command()
@click.argument("calculation")
@click.argument("file", type=click.File("rb"))
@click.option(
    "--format", "format_name", default="json", help="json, svg, csv or html; for exercises also moodle, qti or qti12."
)
@click.option("--lines", is_flag=True, help="Read JSON Lines, even where the first line is not a whole request.")
def solve(calculation: str, file: IO[bytes], format_name: str, lines: bool) -> None:
    """Answer the request in FILE (- for standard input), as the service would.

    A file with one request on each line (JSON Lines) gets one answer on each line.
    An error is printed as its problem details, and makes the exit status 1.
    """
    import orjson

    from schemas.wire.names import unknown_name
    from service.calculations.core.errors import Problem
    from service.operations import registry

    operation = registry.OPERATIONS.get(calculation.removeprefix("/v1/"))
    if operation is None:
        raise click.UsageError(unknown_name("calculation", calculation, registry.OPERATIONS))
    data = file.read(_MOST_INPUT_BYTES + 1)
    if len(data) > _MOST_INPUT_BYTES:
        raise click.UsageError("The file is larger than 1 GiB.")
    requests = _split(data, lines or str(getattr(file, "name", "")).endswith((".jsonl", ".ndjson")))
    if len(requests) > 1 and format_name != "json":
        raise click.UsageError("JSON Lines are answered as JSON only.")
    failed, output = False, sys.stdout.buffer
    for request in _with_progress(requests):
        try:
            registry.refuse_unknown_format(operation, format_name)
            content = registry.written(solved := operation.run(registry.parse(request)), format_name)
            output.write(content + b"\n" * (format_name in ("json", "svg")))
            for warning in solved.outcome.warnings if format_name in registry.WITHOUT_WARNINGS else ():
                click.echo(f"{warning['code']}: {warning['detail']}", err=True)
        except Problem as problem:
            failed = True
            # An error must not end up in a file that is meant to hold a picture.
            click.echo(orjson.dumps(problem.body()), err=format_name != "json")
            if len(requests) == 1 and format_name == "json":
                click.echo(f"{problem.code}: {problem.detail}", err=True)
    sys.exit(failed)


def _split(data: bytes, as_lines: bool) -> list[bytes]:
    """One request, or one for each line where the first line is JSON by itself."""
    from schemas.wire import body

    try:
        rows = [row for row in io.StringIO(body.decode(data), newline=None) if row.strip()]
        if rows and (as_lines or (len(rows) > 1 and body.parse(rows[0]) is not None)):
            return [row.encode() for row in rows]
    except ValueError:
        pass  # whatever is wrong with it is reported when it is read as one request
    return [data]


def _with_progress(requests: list[bytes]) -> Iterator[bytes]:
    hidden = len(requests) == 1 or not sys.stderr.isatty()
    with click.progressbar(requests, label="Solving", show_pos=True, file=sys.stderr, hidden=hidden) as progress:
        yield from progress


@main.command()
def openapi() -> None:
    """Print the OpenAPI document."""
    from service.web.openapi import as_yaml

    click.echo(as_yaml().encode(), nl=False)
