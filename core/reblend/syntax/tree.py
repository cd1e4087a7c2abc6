"""Syntax trees, and the two ways to get one: from text, or from an older tree."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from reblend.green.comparison import first_difference
from reblend.green.edges import problems_in
from reblend.green.elements import Green
from reblend.native.build import parser_version
from reblend.parsing import engine
from reblend.parsing.grammar import Grammar
from reblend.text import decoding
from reblend.text.source import SourceText
from reblend_diffing import TextChange, TextSpan, diff_lines, diff_prefix_suffix
from reblend_diffing.changes import in_order

if TYPE_CHECKING:
    from reblend.languages.csharp.generated.nodes import CompilationUnitSyntax
    from reblend.syntax.json_writer import JsonWriter
    from reblend.syntax.red import SyntaxNode

JSON_SCHEMA_VERSION = 1
DiffMethod = Literal["lines", "prefix-suffix"]


class Diagnostic(NamedTuple):
    """An error or a warning. `start` and `end` are offsets in the text, and `line` and `column` count from 1."""

    code: str
    severity: Literal["error", "warning"]
    message: str
    start: int
    end: int
    line: int
    column: int

    @property
    def span(self) -> TextSpan:
        """`start` and `end` as one value."""
        return TextSpan(self.start, self.end)


class ParseStats(NamedTuple):
    """What it took to make a tree. A full parse reuses nothing and visits no old node.

    `reuse_ratio` is the share of the text that was taken over from the old tree, and `nodes_visited` counts the old
    nodes that were looked at.
    """

    reuse_ratio: float
    tokens_lexed: int
    nodes_created: int
    nodes_visited: int


class Origin(NamedTuple):
    """The file that a tree is from, and the options that it was parsed with. Its later versions have the same."""

    language: Grammar
    defines: tuple[str, ...] = ()
    path: str | None = None
    encoding: str = "utf-8"
    bom: bool = False
    lang_version: int | None = None  # The major version, or None for the newest.
    script: bool = False

    @property
    def grammar(self) -> Grammar:
        return self.language.dialect(self.lang_version, self.script)

    def parses_like(self, other: Origin) -> bool:
        """Whether both give the same tree for any text."""
        return self[:2] == other[:2] and (self.lang_version, self.script) == (other.lang_version, other.script)


class SyntaxTree:
    """An immutable parse of one text. `parse` and `parse_file` make one."""

    __slots__ = (
        "__weakref__",
        "_changes",
        "_diagnostics",
        "_green",
        "_is_edited",
        "_origin",
        "_outcome",
        "_roots",
        "_source",
    )

    def __init__(
        self, origin: Origin, source: SourceText, outcome: engine.Outcome, changes: Iterable[TextChange] = ()
    ) -> None:
        self._origin = origin
        self._source = source
        self._outcome = outcome
        self._green: Green = outcome.root
        self._changes = tuple(changes)
        self._diagnostics: tuple[Diagnostic, ...] | None = None
        self._is_edited = False  # Whether `with_root` made it.
        self._roots: list[SyntaxNode] = []

    @property
    def root(self) -> CompilationUnitSyntax | Any:
        """The node for the whole file."""
        if not self._roots:
            from reblend.syntax.red import red_root

            self._roots.append(red_root(self._origin.language, self._green, self))
        return self._roots[0]  # If threads race, the first root wins.

    @property
    def text(self) -> str:
        """The whole source text, without a byte-order mark."""
        return self._source.whole()

    @property
    def language(self) -> str:
        """The name of the language, such as "csharp"."""
        return self._origin.language.name

    @property
    def defines(self) -> tuple[str, ...]:
        """The preprocessor symbols that the text was parsed with."""
        return self._origin.defines

    @property
    def lang_version(self) -> int | None:
        """The major version of the language that the text was read as, or None for the newest."""
        return self._origin.lang_version

    @property
    def script(self) -> bool:
        """Whether the text was parsed as a script, such as a .csx file."""
        return self._origin.script

    @property
    def path(self) -> str | None:
        """The path of the file, or None if the tree was given none."""
        return self._origin.path

    @property
    def encoding(self) -> str:
        """The encoding that the file was read in."""
        return self._origin.encoding

    @property
    def bom(self) -> bool:
        """Whether the file began with a byte-order mark."""
        return self._origin.bom

    @property
    def changes(self) -> tuple[TextChange, ...]:
        """The changes that led here from the previous tree."""
        return self._changes

    @property
    def stats(self) -> ParseStats:
        """How much the parse that made this tree did, and how much it reused."""
        outcome = self._outcome
        reused = sum(outcome.taken[1::2]) - sum(outcome.taken[::2])
        ratio = reused / self._source.length if self._source.length else 0.0
        return ParseStats(ratio, outcome.tokens_lexed, outcome.nodes_created, outcome.nodes_visited)

    @property
    def diagnostics(self) -> tuple[Diagnostic, ...]:
        """Errors and warnings, in the order of the text."""
        if self._diagnostics is None and self._is_edited:
            self._diagnostics = parse_with(self._origin, self.text).diagnostics  # Only the parser finds errors.
        if self._diagnostics is None:
            found = []
            for problem in problems_in(self._green):
                message, start = problem.message, max(problem.offset, 0)
                end = min(start + problem.length, self._source.length)
                severity: Literal["error", "warning"] = "error" if message.is_error else "warning"
                found.append(Diagnostic(message.code, severity, message.text, start, end, *self.line_and_column(start)))
            self._diagnostics = tuple(sorted(found, key=lambda diagnostic: diagnostic.start))
        return self._diagnostics

    def line_and_column(self, offset: int) -> tuple[int, int]:
        """The line and column of an offset. Both count from 1, and a column counts code points."""
        if not 0 <= offset <= self._source.length:
            raise ValueError(f"offset {offset} is out of range for a text of {self._source.length} characters")
        line, column = self._source.line_and_column(offset)
        return line + 1, column + 1

    def _shown_at(self, span: TextSpan) -> tuple[SyntaxTree, TextSpan]:
        """Where users are shown a span. A generated tree answers with its source."""
        return self, span

    def with_changes(self, changes: Iterable[TextChange]) -> SyntaxTree:
        """The tree of this text after the changes, whose offsets all refer to this text.

        Raises ValueError if changes overlap or lie outside the text.
        """
        return self._reparse(in_order(changes, self._source.length), None, self._origin)

    def with_text(self, text: str, *, diff: DiffMethod = "lines") -> SyntaxTree:
        """The tree of another version of the text, reusing what the diff finds unchanged."""
        return self._reparse(diff_texts(self.text, text, diff), text, self._origin)

    def _reparse(self, changes: list[TextChange], text: str | None, origin: Origin) -> SyntaxTree:
        source = self._source.with_changes(changes, text)
        if not self._outcome.is_parsed or not (origin is self._origin or origin.parses_like(self._origin)):
            outcome = engine.parse(origin.grammar, origin.defines, source)
        else:
            outcome = engine.reparse(origin.grammar, origin.defines, source, self._outcome, self._source, changes)
        return SyntaxTree(origin, source, outcome, changes)

    def changed_spans(self, old: SyntaxTree) -> list[TextSpan]:
        """The spans of this text whose syntax differs from `old`'s, in order. A deletion is an empty span."""
        from reblend.green.changed_spans import changed_spans

        return [TextSpan(*span) for span in changed_spans(self._origin.language, old._green, self._green)]

    def is_identical_to(self, other: SyntaxTree) -> bool:
        """Whether both have the same nodes, tokens, trivia and diagnostics."""
        if self._origin.language.schema is not other._origin.language.schema:
            return False
        is_same_tree = first_difference(self._origin.language, self._green, other._green) < 0
        return is_same_tree and self.diagnostics == other.diagnostics

    def to_bytes(self) -> bytes:
        """The text in the encoding that it was read in, with its byte-order mark."""
        return decoding.encode(self.text, self.encoding, self.bom)

    def to_json(self, *, structured_trivia: bool = False, trivia: bool = True) -> bytes:
        """The tree as one JSON document in UTF-8, with no line break."""
        from reblend.syntax.json_writer import dumps

        header = {
            "schema": JSON_SCHEMA_VERSION,
            "path": self.path,
            "language": self.language,
            "encoding": self.encoding,
            "bom": self.bom,
            "defines": self.defines,
            **({} if self.lang_version is None else {"lang_version": self.lang_version}),
            **({"script": True} if self.script else {}),
            "diagnostics": [diagnostic._asdict() for diagnostic in self.diagnostics],
        }
        out = [dumps(header)[:-1], ',"root":']
        _json_writer(self._origin.language, trivia, structured_trivia).write(self._green, 0, out)
        out.append("}")
        return "".join(out).encode()

    def with_root(self, root: SyntaxNode) -> SyntaxTree:
        """A tree with this one's path and options around an edited root. Its next reparse is a full one."""
        if root._green is self._green:
            return self
        if (
            root._green.kind != self._origin.language.root_kind
            or root._language.schema is not self._origin.language.schema
        ):
            raise TypeError(f"the root of a {self.language} tree cannot be a {root.kind}")
        tree = SyntaxTree(self._origin, SourceText.of(root.full_text), engine.Outcome(root._green, False))
        tree._is_edited = True
        return tree

    def __reduce__(self) -> tuple[object, ...]:
        from reblend.green.codec import encode

        return _unpickled, (
            self._origin,
            self.text,
            encode(self._green),
            self._outcome.is_parsed,
            self.diagnostics if self._is_edited else self._diagnostics,
            parser_version(),
        )

    def __repr__(self) -> str:
        return f"<SyntaxTree {self.path or self.language!r}, {self._source.length} characters>"


@cache
def _json_writer(language: Grammar, trivia: bool, structured_trivia: bool) -> JsonWriter:
    from reblend.syntax.json_writer import JsonWriter

    return JsonWriter(language, trivia, structured_trivia)


def diff_texts(old: str, new: str, method: DiffMethod = "lines") -> list[TextChange]:
    check_text(new)
    if method not in ("lines", "prefix-suffix"):
        raise ValueError(f"unknown diff {method!r}: choose 'lines' or 'prefix-suffix'")
    return diff_lines(old, new) if method == "lines" else diff_prefix_suffix(old, new)


def check_text(text: object) -> None:
    if not isinstance(text, str):
        raise TypeError(f"expected the text as a str, not {type(text).__name__}")


def symbols_from(defines: Iterable[str]) -> tuple[str, ...]:
    """Preprocessor symbols in the form that an Origin has them: sorted, and each once."""
    if isinstance(defines, str):
        raise TypeError("defines is a list of symbols, not one string")
    return tuple(sorted(set(defines)))


def parse_with(origin: Origin, text: str) -> SyntaxTree:
    source = SourceText.of(text)
    return SyntaxTree(origin, source, engine.parse(origin.grammar, origin.defines, source))


def _unpickled(
    origin: Origin,
    text: str,
    data: bytes,
    is_parsed: bool,
    diagnostics: tuple[Diagnostic, ...] | None,
    version: str,
) -> SyntaxTree:
    from reblend.green.codec import decode

    if version != parser_version():
        return parse_with(origin, text)  # Another version's bytes may mean something else.
    tree = SyntaxTree(origin, SourceText.of(text), engine.Outcome(decode(origin.language, data, text), is_parsed))
    tree._diagnostics = diagnostics
    return tree
