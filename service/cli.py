"""The command line. The heavy imports wait until a command needs them, and until BLAS is limited to one thread."""

import io
import sys
from collections.abc import Iterator, Sequence
from typing import IO, TYPE_CHECKING, Any, TypeVar

import click

from service import __version__
from service.web.cores import default_workers, keep_freed_memory, limit_blas_to_one_thread

if TYPE_CHECKING:
    from service.operations.tally import Tally

Item = TypeVar("Item")
_MOST_INPUT_BYTES, _MOST_TABLE_BYTES = 2**30, 2**26
_REFUSED, _NOT_PASSED = 1, 3  # The exit statuses. click takes 2 for a faulty command.

_check_option = click.option("--check", is_flag=True, help="Exit with status 3 if anything fails or is undecided.")


@click.group()
@click.version_option(__version__, prog_name="knick", message="%(prog)s %(version)s")
def main() -> None:
    """Knick: structural stability of columns, beams and frames."""
    limit_blas_to_one_thread()
    keep_freed_memory()


@main.command(context_settings={"show_default": True})
@click.option("--host", default="127.0.0.1", envvar="KNICK_HOST", help="The address to listen on.")
@click.option("--port", default=8000, envvar="KNICK_PORT", type=click.IntRange(0, 65535), help="The port to listen on.")
@click.option(
    "--workers",
    default=default_workers(),
    envvar="KNICK_WORKERS",
    type=click.IntRange(1),
    help="The number of worker processes.",
)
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
    "--format",
    "format_name",
    default="json",
    help="The format of the answer: json, svg, csv, html, handout or text. Exercises also have moodle, qti and qti12.",
)
@click.option(
    "--detail",
    type=click.Choice(["governing", "full"]),
    help="With full, an html page works every check of every member.",
)
@click.option("--lines", is_flag=True, help="Read JSON Lines, even where the first line is not a whole request.")
@_check_option
def solve(calculation: str, file: IO[bytes], format_name: str, detail: str | None, lines: bool, check: bool) -> None:
    """Answer the request in FILE (- for standard input), as the service would.

    A file with one request on each line (JSON Lines) gets one answer on each line.
    An error is printed as its problem details, and makes the exit status 1.
    """
    import orjson

    from schemas.wire.names import unknown_name
    from service.calculations.core.errors import Problem
    from service.operations import registry
    from service.operations.tally import Tally

    operation = registry.OPERATIONS.get(calculation.removeprefix("/v1/"))
    if operation is None:
        raise click.UsageError(unknown_name("calculation", calculation, registry.OPERATIONS))
    data = _read(file, _MOST_INPUT_BYTES)
    requests = _split(data, lines or str(getattr(file, "name", "")).endswith((".jsonl", ".ndjson")))
    if len(requests) > 1 and format_name != "json":
        raise click.UsageError("JSON Lines are answered as JSON only.")
    tally, output = Tally(), sys.stdout.buffer
    for request in _with_progress(requests):
        try:
            registry.refuse_unknown_format(operation, format_name)
            content = registry.written(
                solved := operation.run(registry.parse(request)), format_name, registry.is_in_full(detail)
            )
            output.write(content + b"\n" * (format_name in ("json", "svg")))
            _print_warnings(solved.outcome.warnings if format_name in registry.WITHOUT_WARNINGS else ())
            if check:
                tally.include(registry.verdicts_of(solved))
        except Problem as problem:
            tally.refused += 1
            # An error must not end up in a file that is meant to hold a picture.
            click.echo(orjson.dumps(problem.body()), err=format_name != "json")
            if len(requests) == 1 and format_name == "json":
                click.echo(f"{problem.code}: {problem.detail}", err=True)
    if check:
        click.echo(tally, err=True)
    sys.exit(_exit_status(tally, check))


@main.command()
@click.argument("calculation")
@click.argument("file", type=click.File("rb"))
@click.option("--input", "shared", type=click.File("rb"), help="A JSON file with the fields that all rows share.")
@click.option("--select", multiple=True, metavar="POINTER", help="A result to add in place of the main ones.")
@click.option(
    "--column", multiple=True, metavar="HEADER=FIELD", help="The field that a column holds; none for 'Pos.='."
)
@click.option(
    "--decimal-mark", type=click.Choice([".", ","]), help="The decimal mark, which settles cells such as 1.250."
)
@_check_option
def table(
    calculation: str,
    file: IO[bytes],
    shared: IO[bytes] | None,
    select: Sequence[str],
    column: Sequence[str],
    decimal_mark: str | None,
    check: bool,
) -> None:
    """Solve each row of the CSV file FILE (- for standard input), and print the table with its results.

    Each header names a field of the request, as in "length [mm]" or "section.diameter".
    Warnings and the count of verdicts go to standard error. A refused row makes the exit status 1.
    """
    from service.calculations.core.errors import Problem
    from service.operations import registry
    from service.operations.table.solving import solve_table

    options = {"calculation": calculation, "select": [*select], "column": [*column], "decimal_mark": decimal_mark}
    try:
        given = registry.parse(_read(shared, _MOST_TABLE_BYTES)) if shared else {}
        solved = solve_table(options, _read(file, _MOST_TABLE_BYTES), given, _with_progress)
    except Problem as problem:
        click.echo(f"{problem.code}: {problem.detail}", err=True)
        sys.exit(_REFUSED)
    sys.stdout.buffer.write(solved.content)
    sys.stdout.buffer.flush()
    _print_warnings(solved.warnings)
    click.echo(solved.tally, err=True)
    sys.exit(_exit_status(solved.tally, check))


def _read(file: IO[bytes], most_bytes: int) -> bytes:
    data = file.read(most_bytes + 1)
    if len(data) > most_bytes:
        raise click.UsageError(f"The file is larger than {most_bytes >> 20} MiB.")
    return data


def _print_warnings(warnings: Sequence[dict[str, str]]) -> None:
    for warning in warnings:
        click.echo(f"{warning['code']}: {warning['detail']}", err=True)


def _exit_status(tally: "Tally", check: bool) -> int:
    if tally.refused:
        return _REFUSED
    return _NOT_PASSED if check and (tally.failed or tally.undecided) else 0


def _split(data: bytes, as_lines: bool) -> list[bytes]:
    """Return the file as one request, or as one for each line if its first line is JSON by itself."""
    from schemas.wire import body

    try:
        rows = [row for row in io.StringIO(body.decode(data), newline=None) if row.strip()]
        if rows and (as_lines or (len(rows) > 1 and body.parse(rows[0]) is not None)):
            return [row.encode() for row in rows]
    except ValueError:
        pass  # Whatever is wrong with it is reported when it is read as one request.
    return [data]


def _with_progress(requests: Sequence[Item]) -> Iterator[Item]:
    hidden = len(requests) == 1 or not sys.stderr.isatty()
    with click.progressbar(requests, label="Solving", show_pos=True, file=sys.stderr, hidden=hidden) as progress:
        yield from progress


@main.command()
def openapi() -> None:
    """Print the OpenAPI document."""
    from service.web.openapi import as_yaml

    click.echo(as_yaml().encode(), nl=False)
