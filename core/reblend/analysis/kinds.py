"""Finds the nodes, tokens or trivia of a kind, such as `MethodDeclaration`, or of a class, such as `Statement`."""

from __future__ import annotations

from collections.abc import Callable

from reblend.analysis.files import SourceFile
from reblend.analysis.matches import FileMatches, Highlight
from reblend.green.schema import Schema
from reblend.green.search import spans_of_kinds
from reblend.languages import LANGUAGE_NAMES, language_named
from reblend.patterns.records import first_line
from reblend.patterns.search import nodes_around
from reblend.syntax.json_writer import dumps
from reblend.syntax.tree import SyntaxTree

_IN_TRIVIA = ("Trivia", "Xml", "Cref", "DirectivePosition")  # In the names of the kinds that only trivia hold.
_INTERNAL_KINDS = ("None", "List")


def _kinds_named(schema: Schema, name: str) -> list[int]:
    """A kind, or all the kinds of a node class and of the classes below it."""
    classes = {name.removesuffix("Syntax")}
    while below := {entry.name for entry in schema.classes if entry.base in classes} - classes:
        classes |= below
    kinds = [kind for entry in schema.classes if entry.name in classes for kind in entry.kinds]
    is_kind = name in schema.numbers and name not in _INTERNAL_KINDS
    return [schema.numbers[kind] for kind in ([name] if is_kind else kinds)]


def _schemas(language: str | None) -> list[Schema]:
    return [language_named(name).schema for name in ([language] if language else LANGUAGE_NAMES)]


def is_kind(name: str, language: str | None) -> bool:
    """Whether the language, or with None any language, has a kind or a node class of this name."""
    return any(_kinds_named(schema, name) for schema in _schemas(language))


def similar_kinds(name: str, language: str | None) -> list[str]:
    """The kinds and node classes to suggest for a mistyped name. `method` leads to MethodDeclaration."""
    import difflib

    known = [each for schema in _schemas(language) for each in (*schema.names, *(c.name for c in schema.classes))]
    names = {each.lower(): each for each in known if each not in _INTERNAL_KINDS}
    typed = name.lower().replace("_", "").replace("-", "").removesuffix("syntax")
    usual = [typed + ending for ending in ("declaration", "statement", "expression", "directive", "clause")]
    close = [typed] if typed in names else [each for each in usual if each in names]
    close = close or difflib.get_close_matches(typed, names, 3, 0.8)
    close = close or sorted((each for each in names if typed and typed in each), key=len)[:3]
    return [names[each] for each in close or difflib.get_close_matches(typed, names)]


class _KindMatches(FileMatches):
    def __init__(self, tree: SyntaxTree, found: list[tuple[int, int, int]]) -> None:
        super().__init__(tree)
        self._found = found  # The kind, start and end of each.

    def spans(self) -> list[tuple[int, int]]:
        return [(start, end) for _, start, end in self._found]

    def json_lines(self) -> str:
        return "".join(dumps(self._record(*each)) + "\n" for each in self._found)

    def _record(self, kind: int, start: int, end: int) -> dict[str, object]:
        line, column = self.tree.line_and_column(start)
        return {
            "path": self.tree.path or "",
            "kind": self.tree._origin.language.schema.names[kind],
            "start": start,
            "end": end,
            "line": line,
            "column": column,
            "text": first_line(self.tree.text, start, end),
        }

    def highlights(self) -> list[Highlight]:
        return [self._highlight_of(*each) for each in self._found]

    def _highlight_of(self, kind: int, start: int, end: int) -> Highlight:
        for node, position in reversed(nodes_around(self.tree._green, start, end) if start < end else []):
            if node.kind == kind:
                return self._highlight(node, position, end)
        return Highlight(start, end, start)


def find_kind(name: str, render: Callable[[FileMatches], bytes], source: SourceFile) -> tuple[bytes, int]:
    """One file's rendered matches, and their number."""
    language = source.origin.language
    kinds = _kinds_named(language.schema, name)
    if not kinds:
        return b"", 0
    tree = source.tree()
    found = spans_of_kinds(language, tree._green, kinds, any(mark in name for mark in _IN_TRIVIA))
    return render(_KindMatches(tree, found)) if found else b"", len(found)
