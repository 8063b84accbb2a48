"""Self-contained pages of HTML, to file or to hand out. They load nothing and run nothing."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

from jinja2 import Environment, FunctionLoader, StrictUndefined
from markupsafe import Markup

from schemas.wire.language import say
from schemas.wire.request import Project
from schemas.wire.units import UnitSystem
from service import __version__
from service.reports.filing.blocks import Block
from service.reports.filing.chapters import Chapter
from service.reports.typesetting.subscripts import with_subscripts


@dataclass(frozen=True, kw_only=True)
class Page:
    """A report. All but its chapters stands on its first sheet."""

    units: UnitSystem
    title: str
    route: str
    headline: str
    passes: bool | None = None
    project: Project | None = None
    standard: str | None = None
    picture: str  # SVG
    warnings: Sequence[dict[str, str]]
    not_checked: Sequence[str] = ()
    assumptions: Sequence[str]
    chapters: Sequence[Chapter]
    in_full: bool = False


@cache
def style() -> str:
    return (files(__package__) / "page.css").read_text(encoding="utf-8")


@cache
def _templates() -> Environment:
    loader = FunctionLoader(lambda name: (files(__package__) / name).read_text(encoding="utf-8"))
    templates = Environment(
        loader=loader, autoescape=True, trim_blocks=True, lstrip_blocks=True, undefined=StrictUndefined
    )
    templates.globals["say"] = say
    templates.filters["typeset"] = lambda text: Markup(with_subscripts(str(text)))
    return templates


def to_html(page: Page) -> str:
    return _templates().get_template("page.html").render(vars(page), style=style(), version=__version__)


@dataclass(frozen=True, kw_only=True)
class WorkedProblem:
    """A problem and its solution, as students get them."""

    title: str
    paragraphs: Sequence[str] = ()
    figure: str  # As SVG, without the solution.
    given: Block | None = None  # Set where neither the text nor the first step says what is given.
    sought: str
    steps: Sequence[dict[str, str]]  # The steps come with MathML.
    results: Sequence[str]
    warnings: Sequence[dict[str, str]]


def to_handout(problems: Sequence[WorkedProblem]) -> str:
    template = _templates().get_template("handout.html")
    return template.render(title=problems[0].title, problems=problems, style=style())
