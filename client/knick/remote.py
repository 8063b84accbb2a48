"""The client that sends requests to a running Knick over HTTP, and retries while it is busy."""

import time
from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING, Self

from knick.answer import Answer, announced
from knick.encoding import encoded
from knick.refusal import Refused

if TYPE_CHECKING:
    import requests

_USUAL_WAIT, _LONGEST_WAIT = 1.0, 60.0  # seconds


def _wait_asked_for(response: "requests.Response") -> float:
    """Return the seconds that Retry-After asks for. It has a number of them, or a date (RFC 9110, 10.2.3)."""
    from email.utils import parsedate_to_datetime

    asked = response.headers.get("Retry-After", "").strip()
    try:
        return float(asked) if asked.isdigit() else max(parsedate_to_datetime(asked).timestamp() - time.time(), 0)
    except ValueError:
        return _USUAL_WAIT


class Client:
    """A running Knick. `url` is its address, with any path prefix but without /v1, and `key` its API key.

    A busy service (503) is asked again up to `retries` times, each time after the wait that it asks for. One that asks
    for more than a minute is not waited for. `timeout` is the longest wait for a connection or an answer, in seconds.
    A failure of the network or of a proxy raises one of the exceptions of requests, which are all an OSError.

    With `url` such as "http://127.0.0.1:8000":

    >>> rod = {"length": "2 m", "ends": "pinned-pinned", "section": {"shape": "circle", "diameter": "40 mm"}}
    >>> with Client(url) as client:
    ...     round(client.solve("column/check", rod | {"material": {"preset": "S235"}})["critical_load"])
    65113
    """

    def __init__(self, url: str, key: str | None = None, *, timeout: float = 120, retries: int = 4) -> None:
        import requests

        self.url, self.timeout, self.retries = url.rstrip("/"), timeout, retries
        self._session = requests.Session()
        self._session.headers.update({"Content-Type": "application/json"} | ({"X-API-Key": key} if key else {}))

    def solve(self, calculation: str, request: Mapping[str, object]) -> Answer:
        """Answer a request as `knick.solve` does. Raises `Refused` where the service sends an error."""
        body = encoded(request)
        response = self._post(calculation, body, "json")
        version = response.headers.get("Knick-Version", "")
        return announced(Answer(response.content, version, partial(self._in_format, calculation, body)))

    def close(self) -> None:
        """Close the connections that are kept open between requests."""
        self._session.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _in_format(self, calculation: str, body: bytes, format_name: str) -> bytes:
        return self._post(calculation, body, format_name).content

    def _post(self, calculation: str, body: bytes, format_name: str) -> "requests.Response":
        from urllib.parse import quote

        import requests

        url = f"{self.url}/v1/{quote(calculation.removeprefix('/v1/'))}?format={format_name}"
        # A redirect would take the key to another host.
        send = partial(self._session.post, url, data=body, timeout=self.timeout, allow_redirects=False)
        response = send()
        for _ in range(self.retries):
            if response.status_code != 503 or (seconds := _wait_asked_for(response)) > _LONGEST_WAIT:
                break
            time.sleep(seconds)
            response = send()
        if response.status_code == 200:
            return response
        problem = response.json() if response.headers.get("Content-Type") == "application/problem+json" else {}
        if problem.keys() >= {"status", "code", "detail"}:
            raise Refused(problem)
        raise requests.HTTPError(f"{url} answered {response.status_code}, and not as Knick does.", response=response)
