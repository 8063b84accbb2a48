"""The names and descriptions of fields, in the request's language."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from marshmallow import Schema, fields

from schemas.wire.faults import escape
from schemas.wire.pointer import field_at, keys
from schemas.wire.spellings import ENGLISH
from service.reports.voice import Voice

_FIELD_NAME = re.compile(r"'[^' ]*'|`?(?<![/\w])([a-z]+(?:_[a-z0-9]+)+|en1993|aisc360|(?<=`)[a-z]+)\b`?")


@dataclass(frozen=True)
class Wording:
    voice: Voice
    glossary: Mapping[str, str]

    def name(self, key: str) -> str:
        return self.voice(ENGLISH.get(key) or key.replace("_", " "), self.glossary.get(key, key.replace("_", " ")))

    def prose(self, message: str) -> str:
        """A message for programs as one for readers, with the names of fields in words. Quoted text is a user's."""

        def in_words(match: re.Match[str]) -> str:
            return self.name(match[1]) if match[1] in self.glossary else match[0]

        return _FIELD_NAME.sub(in_words, message)

    def description(self, field: fields.Field[Any]) -> str:
        english = field.metadata.get("description", "")
        return self.prose(self.voice(english, self.glossary.get(english, english)))

    def single(self, value: object, digits: int = 5, is_name: bool = False) -> str:
        """`is_name` marks one of a field's choices. An id stays as it is, even where it is also such a name."""
        if isinstance(value, bool):
            return self.voice("yes", "ja") if value else self.voice("no", "nein")
        if isinstance(value, int | float):
            return self.voice.number(value, digits)
        return self.name(str(value)) if is_name else str(value)

    def place(self, schema: type[Schema], pointer: str) -> str:
        """Such as "members 2 EI" for /members/1/EI. Ids and symbols stay as they are."""
        words, at = [], ""
        for key in keys(pointer):
            holder = field_at(schema, at) if at else None
            is_index, is_name = isinstance(holder, fields.List), isinstance(holder, fields.Dict)
            words.append(str(int(key) + 1) if is_index else key if is_name else self.name(key))
            at += f"/{escape(key)}"
        return " ".join(words[1:] if pointer.startswith("/symbols/") else words)
