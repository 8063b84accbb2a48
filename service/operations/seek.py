"""The operation seek: finds the value of one input at which a result meets a target."""

from dataclasses import replace
from functools import cache
from itertools import islice

from schemas.operations.seek import SeekAnswer, SeekRequest
from schemas.wire import pointer
from schemas.wire.answer import Value
from schemas.wire.body import Json
from schemas.wire.language import say, speaking
from schemas.wire.units import Dimension
from service.calculations.core.calculation import AnySolved, Calculation, Outcome, Solved
from service.calculations.core.errors import Problem
from service.calculations.core.left_behind import LeftBehind
from service.calculations.core.refusals import blaming
from service.calculations.registry import calculation_named
from service.operations.filing import page_of, wording_of
from service.operations.sharing import inheriting, warn_of_half_units
from service.operations.varying import VariedQuantity
from service.reports.filing.page import to_html
from service.reports.printer import Printer
from service.solvers.numerics import budget
from service.solvers.numerics.crossings import crossings


class _Search:
    """The calculation as a function of one quantity. Numbers are in the input's units."""

    def __init__(self, request: SeekRequest) -> None:
        self.request, self.calculation = request, calculation_named(request.calculation)
        self.data = inheriting(request.input, request.shared)
        self.varied = VariedQuantity(self.calculation, self.data, request.vary, "/vary")
        self.notation, self.dimension, self.read = self.varied.notation, self.varied.dimension, self.varied.read
        self.first_problem: Problem | None = None
        self.selected: Dimension | None = None

    def input_with(self, value: float) -> Json:
        varied: Json = pointer.replaced(self.data, pointer.keys(self.request.vary), self.varied.as_input(value))
        return varied

    def result(self, value: float) -> float | None:
        try:
            solved = self.calculation.in_numbers(self.calculation.read(self.input_with(value)))
            result = pointer.resolve(solved.answer, self.request.select)
        except Problem as problem:
            budget.check()
            self.first_problem = self.first_problem or problem.inside("/input")
            return None
        except LookupError:
            return None
        if not isinstance(result, float):
            return None
        self.selected = solved.dimension(self.request.select)
        return result

    def text(self, value: float, dimension: Dimension) -> str:
        printer = Printer(replace(self.notation, language=self.request.language))
        return f"{printer.number(value, 7)} {printer.unit(dimension)}".strip()


def _selected_dimension(search: _Search) -> Dimension:
    try:
        if isinstance(field := pointer.field_at(search.calculation.answer, search.request.select), Value):
            return field.dimension
    except LookupError:
        raise Problem.at(
            "/select",
            say(
                f"An answer of {search.calculation.name} has no such field.",
                f"Eine Antwort von {search.calculation.name} hat kein solches Feld.",
            ),
        ) from None
    raise Problem.at("/select", say("Must point to a single number.", "Muss auf eine einzelne Zahl zeigen."))


def solve(request: SeekRequest) -> Outcome[AnySolved]:
    search = _Search(request)
    start, end = (search.read(each, search.dimension, f"/between/{i}") for i, each in enumerate(request.between))
    if start == end:
        raise Problem.at("/between", say("The two values must differ.", "Die beiden Werte müssen verschieden sein."))
    declared, results = _selected_dimension(search), cache(search.result)
    ends = [abs(result) for result in map(results, (start, end)) if result]
    selected = search.selected or declared  # The dimension of a path's displacement depends on the request.
    target = search.read(request.equals, selected, "/equals")
    size, seen = abs(target) or min(ends, default=1.0), []

    def excess(value: float) -> float | None:
        if (result := results(value)) is None:
            return None
        seen.append(result)
        return (result - target) / size

    found = list(islice(crossings(excess, start, end), 8))
    met = [crossing.at for crossing in found if not crossing.jumps]
    if not seen:
        raise search.first_problem or Problem.at(
            "/select",
            say("No answer in this range has a number there.", "Keine Antwort in diesem Bereich hat dort eine Zahl."),
        )
    if not met:
        least, most = search.text(min(seen), selected), search.text(max(seen), selected)
        why = (
            say(
                f"jumps over it at {search.text(found[0].at, search.dimension)}",
                f"springt bei {search.text(found[0].at, search.dimension)} darüber hinweg",
            )
            if found
            else say(f"runs from {least} to {most}", f"reicht von {least} bis {most}")
        )
        raise blaming(
            "/between",
            say(
                f"No value in this range meets the target: {request.select} {why}.",
                f"Kein Wert in diesem Bereich trifft das Ziel: {request.select} {why}.",
            ),
            "no_solution",
        )
    solved = search.calculation.run(search.input_with(met[0]))
    values = {"value": float(f"{met[0]:.15g}"), "answer": solved.answer, "units": solved.answer["units"]}
    outcome = Outcome(values, solved, list(solved.outcome.warnings))
    warn_of_half_units(outcome, request.input, request.shared)
    LeftBehind(search.calculation, search.data).warn(outcome, solved.request)
    if other := next((crossing for crossing in found if crossing.at != met[0]), None):
        detail = say(
            f"The result {'jumps over' if other.jumps else 'meets'} the target at",
            f"Das Ergebnis {'überspringt' if other.jumps else 'trifft'} das Ziel auch bei",
        )
        outcome.warn(
            "several_solutions",
            say(
                f"{detail} {search.text(other.at, search.dimension)} too.",
                f"{detail} {search.text(other.at, search.dimension)}.",
            ),
        )
    return outcome


def _page(solved: Solved[SeekRequest, AnySolved]) -> str:
    """Return the report page of the calculation at the value that was found."""
    request, inner = solved.request, solved.outcome.run
    with speaking(inner.request.notation.language):
        page, wording, search = page_of(replace(inner, in_full=solved.in_full)), wording_of(inner), _Search(request)
        value = f"{wording.printer.number(solved.answer['value'])} {wording.printer.unit(search.dimension)}".strip()
        varied = wording.place(inner.calculation.request.SCHEMA, request.vary)
        target = f"{wording.place(inner.calculation.answer, request.select)} = {request.equals}"
        headline = say(f"{varied} = {value} gives {target}", f"{varied} = {value} ergibt {target}")
        warnings = solved.outcome.warnings
        page = replace(page, project=request.project or page.project)
        return to_html(replace(page, route="/v1/seek", headline=headline, passes=None, warnings=warnings))


SEEK = Calculation(
    name="seek",
    summary="The length, spring or load at which a result meets a target",
    subject="many",
    request=SeekRequest,
    answer=SeekAnswer,
    solve=solve,
    other_formats={"svg": lambda solved: solved.outcome.run.render("svg"), "html": _page},
    examples={
        "softest-spring": ("The softest spring that braces a column", "Die weichste Feder, die einen Stab hält"),
    },
)
