# compiled
"""Reads a language's schema: its kinds, and the fields of its nodes.

A schema file has one entry a line, and an indented line continues the entry above it:

    token Kind [fixed text]
    trivia Kind
    abstract Class(Base)
    node Class(Base) [= Kind Kind ...] : field:Type field:Type? field:Type* field:Type,

`?` marks an optional field, `*` a list and `,` a separated list. A token field's type is `Token` for any
token, or the possible kinds between `|`. A node without `=` has the one kind that its class is named for.

If a class has as many kinds as a token field has choices, they pair up in order. In this entry, `or` makes an OrPattern
and `and` an AndPattern:

    node BinaryPattern(Pattern) = OrPattern AndPattern : ... operator_token:OrKeyword|AndKeyword ...

Within one choice, `/` joins several token kinds that make the same kind of node.
"""

from __future__ import annotations

import os
from importlib import import_module
from typing import Final, final

from mypy_extensions import i32

SLOTS_PER_KIND: Final = 16
_ENGINE_KINDS: Final = ["None", "List", "EndOfFileToken", "BadToken", "SkippedTokensTrivia"]  # See elements.py.


@final
class Field:
    """One field of a node class, read from an entry such as `name:Type?`."""

    def __init__(self, entry: str) -> None:
        name, _, written_type = entry.partition(":")
        self.name = name
        self.type = written_type.rstrip("?*,")
        self.is_token = self.type.endswith(("Token", "Keyword"))
        is_restricted = self.is_token and self.type != "Token"
        self.token_choices = [choice.split("/") for choice in self.type.split("|")] if is_restricted else []
        self.token_kinds = [kind for choice in self.token_choices for kind in choice]
        self.is_optional = written_type.endswith("?")
        self.is_separated = written_type.endswith(",")
        self.is_list = self.is_separated or written_type.endswith("*")


@final
class NodeClass:
    """A class of nodes, with its kinds and its fields in slot order. An abstract one has no kinds."""

    def __init__(self, name: str, base: str, kinds: list[str], fields: list[Field]) -> None:
        self.name = name
        self.base = base
        self.kinds = kinds
        self.fields = fields


@final
class Schema:
    """A language's kinds and node classes. Kinds are numbered in the order in which the file names them.

    `names`, `fixed_texts` and `node_classes` are indexed by kind, and `numbers` gives the kind for a name.
    """

    def __init__(self, source: str) -> None:
        self.names: list[str] = []
        self.numbers: dict[str, int] = {}
        self.fixed_texts: list[str] = []
        self.node_classes: list[NodeClass | None] = []
        self.classes: list[NodeClass] = []
        for name in _ENGINE_KINDS:
            self._number(name)
        for line in source.replace("|\n    ", "|").replace("\n ", " ").splitlines():
            if line and not line.startswith("#"):
                self._add(line.split())

    def _number(self, name: str) -> int:
        if name not in self.numbers:
            self.numbers[name] = len(self.names)
            self.names.append(name)
            self.fixed_texts.append("")
            self.node_classes.append(None)
        return self.numbers[name]

    def _add(self, words: list[str]) -> None:
        if words[0] in ("token", "trivia"):
            number = self._number(words[1])
            self.fixed_texts[number] = "".join(words[2:])
            return
        name, _, base = words[1].rstrip(")").partition("(")
        if words[0] == "abstract":
            self.classes.append(NodeClass(name, base, [], []))
            return
        colon = words.index(":")
        node_class = NodeClass(name, base, words[3:colon] or [name], [Field(word) for word in words[colon + 1 :]])
        self.classes.append(node_class)
        for kind in node_class.kinds:
            self.node_classes[self._number(kind)] = node_class

    def fields(self, kind: i32) -> list[Field]:
        node_class = self.node_classes[kind]
        return [] if node_class is None else node_class.fields

    def field_ids(self, field: str, kinds: list[int]) -> frozenset[int]:
        """The ids of a field in nodes of these kinds. An id is `kind * SLOTS_PER_KIND + slot`."""
        return frozenset(
            [kind * SLOTS_PER_KIND + [entry.name for entry in self.fields(kind)].index(field) for kind in kinds]
        )


def read_schema(package: str) -> Schema:
    """The schema.txt of a language's package. A compiled module does not know its own folder while it loads."""
    with open(os.path.join(import_module(package).__path__[0], "schema.txt"), encoding="utf-8") as file:
        return Schema(file.read())


@final
class KindSet:
    """A set of kinds whose test is one table look-up."""

    def __init__(self, *kinds: int) -> None:
        self.kinds = kinds
        table = bytearray(1024)
        for kind in kinds:
            table[kind] = 1
        self._table = bytes(table)

    def has(self, kind: i32) -> bool:
        return self._table[kind] != 0


@final
class KindTable:
    """A small number for some kinds, and 0 for the rest."""

    def __init__(self, values: dict[int, int]) -> None:
        self._table = b"".join([values.get(kind, 0).to_bytes(2, "little") for kind in range(1024)])

    def get(self, kind: i32) -> i32:
        low: i32 = self._table[2 * kind]
        high: i32 = self._table[2 * kind + 1]
        return low | high << 8
