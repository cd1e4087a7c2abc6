"""Reads a TOML file of rules."""

from __future__ import annotations

import os
import re
import tomllib
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import Any, Literal

from reblend.languages.csharp.syntax_facts import SCHEMA
from reblend.patterns.compiler import kinds_below
from reblend.patterns.errors import PatternError
from reblend.patterns.match_cache import CompiledRule, Condition
from reblend.patterns.pattern import Pattern
from reblend.patterns.type_names import type_tests
from reblend.text import decoding

_KEYS = ("id", "pattern", "message", "severity", "inside", "not_inside", "types", "fix")


class RulesError(ValueError):
    """A rules file cannot be used. The message names the rule and the cause, and may have several lines."""


class Rule:
    """One `[[rule]]` table, whose keys docs/patterns.md lists. `fix` is a template, or None. Raises RulesError."""

    def __init__(self, table: dict[str, Any]) -> None:
        for key in table:
            if key not in _KEYS:
                raise RulesError(f"there is no key {key!r}{_suggestion(key, _KEYS)}")
        self.id, self.message = _text(table, "id"), _text(table, "message")
        if not re.fullmatch(r"[\w./-]+", self.id):
            raise RulesError("an id has only letters, digits and _ . / -")
        self.severity: Literal["error", "warning"] = table.get("severity", "warning")
        if self.severity not in ("error", "warning"):
            raise RulesError(f'severity is "error" or "warning", not {self.severity!r}')
        with _about("pattern"):
            self.pattern = Pattern(_text(table, "pattern"))
        self.fix = _text(table, "fix") if "fix" in table else None
        if self.fix is not None:
            with _about("fix"):
                self.pattern._template(self.fix)
        types = table.get("types", {})
        if not isinstance(types, dict) or not all(isinstance(each, str) for each in types.values()):
            raise RulesError('types must be a table of strings, such as { T = "Task" }')
        with _about("types"):
            self.types = type_tests(self.pattern, types)
        inside, outside = (self._conditions(table, key) for key in ("inside", "not_inside"))
        self.compiled = CompiledRule(
            self.pattern._programs, inside, outside, self.severity == "error", bool(self.types)
        )

    def _conditions(self, table: dict[str, Any], key: str) -> list[Condition]:
        value = table.get(key, [])
        texts = value if isinstance(value, list) else [value]
        if not all(isinstance(text, str) for text in texts):
            raise RulesError(f"{key} must be a string or a list of strings")
        with _about(key):
            return [self._condition(text) for text in texts]

    def _condition(self, text: str) -> Condition:
        if text.isidentifier():  # Nothing lies inside a name, so this is a kind.
            is_kind = text in SCHEMA.numbers and SCHEMA.fields(SCHEMA.numbers[text])
            kinds = [SCHEMA.numbers[text]] if is_kind else kinds_below(text.removesuffix("Syntax"))
            if not kinds:
                names = [name for entry in SCHEMA.classes for name in (entry.name, *entry.kinds)]
                raise PatternError(f"there is no kind of node named {text!r}{_suggestion(text, names)}")
            return Condition([], kinds, [])
        pattern = Pattern(text)
        programs = [program for program in pattern._programs if not program.run_slots]
        if not programs:
            raise PatternError("it must be one node, not a run of them", text)
        return Condition(programs, [], [name for name in pattern.variables if name in self.pattern.variables])


def _text(table: dict[str, Any], key: str) -> str:
    value = table.get(key)
    if not isinstance(value, str):
        raise RulesError(f"it has no {key}" if value is None else f"{key} must be a string")
    return value


def _suggestion(word: str, known: Any) -> str:
    from difflib import get_close_matches

    return "".join(f": did you mean {close}?" for close in get_close_matches(word, known, 1))


@contextmanager
def _about(key: str) -> Iterator[None]:
    """Turns a PatternError into a RulesError that names the key."""
    try:
        yield
    except PatternError as error:
        raise RulesError(f"{key}: {error}") from None


class Rules:
    """The rules in a TOML text, each a `[[rule]]` table. Raises RulesError."""

    def __init__(self, text: str) -> None:
        self._text = text
        try:
            document = tomllib.loads(text)
        except (tomllib.TOMLDecodeError, RecursionError) as error:
            raise RulesError(f"it is not TOML: {error}") from None
        tables = document.pop("rule", None)
        if document or not isinstance(tables, list) or not all(isinstance(table, dict) for table in tables):
            stray = f", and there is no key {next(iter(document))!r}" if document else ""
            raise RulesError(f"each rule is a table that starts with [[rule]]{stray}")
        self.rules: list[Rule] = []
        for number, table in enumerate(tables, 1):
            try:
                self.rules.append(Rule(table))
                if any(rule.id == table["id"] for rule in self.rules[:-1]):
                    raise RulesError("an earlier rule has the same id")
            except RulesError as error:
                raise RulesError(f"rule {table.get('id', number)!r}: {error}") from None

    @staticmethod
    def read(path: str | os.PathLike[str]) -> Rules:
        """The rules in a file. Raises RulesError, OSError or InputError."""
        return Rules(decoding.decode(decoding.read_bytes(path)).text)

    def may_match(self, text: str) -> bool:
        """False if no rule can match in the text, so that it need not be parsed."""
        return any(rule.pattern.may_match(text) for rule in self.rules)

    def __reduce__(self) -> tuple[object, ...]:
        return _unpickled, (self._text,)


@lru_cache(maxsize=4)
def _unpickled(text: str) -> Rules:
    return Rules(text)
