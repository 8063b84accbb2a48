"""How the service is run, from environment variables. docs/operation.md lists them."""

import ipaddress
import os
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from schemas.wire.names import misspelt

DEFAULT_SECONDS = 15.0
_KNOWN = (
    *("KNICK_HOST", "KNICK_PORT", "KNICK_WORKERS", "KNICK_API_KEYS", "KNICK_GRADING_KEYS", "KNICK_CORS_ORIGINS"),
    *("KNICK_PATH_PREFIX", "KNICK_TIME_BUDGET", "KNICK_ACCESS_LOG"),
)


@dataclass(frozen=True)
class Settings:
    api_keys: tuple[str, ...] = ()
    grading_keys: tuple[str, ...] = ()
    cors_origins: tuple[str, ...] = ()
    prefix: str = ""
    seconds: float = DEFAULT_SECONDS
    access_log: bool = True

    @classmethod
    def from_environment(cls, environment: Mapping[str, str] = os.environ) -> "Settings":
        def listed(name: str) -> tuple[str, ...]:
            text = environment.get(name, "")
            entries = tuple(text.replace(",", " ").split())
            if text.strip() and not entries:
                raise ValueError(f"{name} is set, but is empty.")
            return entries

        prefix = environment.get("KNICK_PATH_PREFIX", "").strip("/")
        if not re.fullmatch(r"[\w\-./]*", prefix, re.ASCII):
            raise ValueError("KNICK_PATH_PREFIX must be a plain path, such as /knick.")
        seconds = environment.get("KNICK_TIME_BUDGET") or str(DEFAULT_SECONDS)
        if not re.fullmatch(r"[0-9]*\.?[0-9]+", seconds) or not float(seconds):
            raise ValueError("KNICK_TIME_BUDGET must be a number of seconds above 0.")
        return cls(
            api_keys=listed("KNICK_API_KEYS"),
            grading_keys=listed("KNICK_GRADING_KEYS"),
            cors_origins=tuple(origin.rstrip("/") for origin in listed("KNICK_CORS_ORIGINS")),
            prefix=prefix and f"/{prefix}",
            seconds=float(seconds),
            access_log=environment.get("KNICK_ACCESS_LOG", "").lower() not in ("0", "false", "off"),
        )

    @property
    def needs_key(self) -> bool:
        return bool(self.api_keys or self.grading_keys)


def _is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def start_up_warnings(settings: Settings, host: str, environment: Mapping[str, str] = os.environ) -> Iterator[str]:
    """Yield warnings of what may leave the service open by mistake. They never quote a value, which may be a key."""
    for name in sorted(name for name in environment if name.startswith("KNICK_") and name not in _KNOWN):
        advice = f" Did you mean {meant}?" if (meant := misspelt(name, _KNOWN)) else ""
        yield f"{name} is no setting of Knick, and is ignored.{advice}"
    if not (settings.needs_key or _is_loopback(host)):
        yield f"Knick listens on {host} with no key, so anyone who reaches it may use it. KNICK_API_KEYS sets keys."
