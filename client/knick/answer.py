"""An answer, with its warnings and its other formats."""

import json
import warnings
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from typing import Any

from knick.refusal import Refused


class KnickWarning(UserWarning):
    """A warning of an answer: the theory may not be valid, or the input looks mistaken.

    Its text begins with its code.
    """

    @property
    def code(self) -> str:
        return str(self).partition(":")[0]


class Answer(Mapping[str, Any]):
    """A read-only mapping with the keys of the JSON answer. `version` is that of the Knick that gave it.

    The other formats are made on demand, by solving the request again.

    >>> import knick
    >>> rod = {"length": "2 m", "ends": "pinned-pinned", "section": {"shape": "circle", "diameter": "40 mm"}}
    >>> answer = knick.solve("column/check", rod | {"material": {"preset": "S235"}, "load": "20 kN"})
    >>> answer["passes"], answer.warnings, answer.svg()[:4]
    (True, [], '<svg')
    """

    def __init__(self, content: bytes, version: str, in_format: Callable[[str], bytes]) -> None:
        self._values: dict[str, Any] = json.loads(content)
        self._in_format, self.version = in_format, version

    def __getitem__(self, key: str) -> Any:
        return self._values[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def __repr__(self) -> str:
        return f"Answer({self._values!r})"

    @property
    def warnings(self) -> list[dict[str, str]]:
        """Return the answer's warnings, each with a stable `code` and a `detail`."""
        return list(self._values["warnings"])

    def first_line(self) -> str:
        """Return the result in one sentence."""
        return self._in_format("text").decode().strip()

    def svg(self) -> str:
        """Return the picture as SVG."""
        return self._in_format("svg").decode()

    def html(self) -> str:
        """Return the page to print and file, with the worked steps."""
        return self._in_format("html").decode()

    def csv(self) -> str:
        """Return the results as a table, with their units."""
        return self._in_format("csv").decode()

    def _repr_html_(self) -> str | None:
        """Give a notebook the first line and the picture. With neither, as for a batch, it shows the plain values."""
        from base64 import b64encode
        from html import escape

        parts = []
        with suppress(Refused):
            parts.append(f"<p><strong>{escape(self.first_line())}</strong></p>")
        with suppress(Refused):
            # As an image, so that its styles stay out of the notebook. Its lines need a light ground.
            source = f"data:image/svg+xml;base64,{b64encode(self._in_format('svg')).decode()}"
            parts.append(f'<img src="{source}" alt="The picture of the result" style="background: white; width: 40em">')
        cautions = [f"<p>Warning: {escape(warning['detail'])}</p>" for warning in self.warnings]
        return "".join([*parts, *cautions]) if parts else None


def _cautions(answer: Answer) -> Iterator[str]:
    yield from (f"{warning['code']}: {warning['detail']}" for warning in answer.warnings)
    for index, result in enumerate(answer.get("results", ())):  # These are the entries of a batch.
        name, body = result.get("id", index), result["body"]
        for each in body["warnings"] if result["status"] == 200 else [body]:
            refused = "" if result["status"] == 200 else " was refused"
            yield f"{each['code']}: Request {name!r}{refused}: {each['detail']}"


def announced(answer: Answer) -> Answer:
    """Pass the answer's warnings to Python's `warnings`, as coming from the line that called `solve`."""
    for text in _cautions(answer):
        warnings.warn(text, KnickWarning, stacklevel=3)
    return answer
