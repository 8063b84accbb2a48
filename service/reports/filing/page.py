"""One self-contained page of HTML: it loads nothing and runs nothing."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

from jinja2 import Environment, StrictUndefined, Template

from service import __version__
from service.reports.filing.blocks import Block
from service.reports.voice import Voice


@dataclass(frozen=True, kw_only=True)
class Page:
    voice: Voice
    title: str
    route: str
    headline: str
    passes: bool | None = None
    warnings: Sequence[dict[str, str]]
    not_checked: Sequence[str] = ()
    given: Block
    assumptions: Sequence[str]
    picture: str  # SVG
    steps: Sequence[dict[str, str]] = ()  # with MathML
    results: Block


@cache
def style() -> str:
    return (files(__package__) / "page.css").read_text(encoding="utf-8")


@cache
def _template() -> Template:
    environment = Environment(autoescape=True, trim_blocks=True, lstrip_blocks=True, undefined=StrictUndefined)
    return environment.from_string((files(__package__) / "page.html").read_text(encoding="utf-8"))


def to_html(page: Page) -> str:
    return _template().render(vars(page), style=style(), version=__version__)
