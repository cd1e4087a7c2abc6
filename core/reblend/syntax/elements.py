"""Red tokens and trivia, and what they have in common with red nodes: a parent and a place in the text."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from reblend.green.edges import reshaped
from reblend.green.elements import HAS_PROBLEMS, IS_MISSING, Token, Trivia
from reblend_diffing import TextSpan

if TYPE_CHECKING:
    from reblend.syntax.red import SyntaxNode
    from reblend.syntax.tree import SyntaxTree

NOT_IN_LIST = -1


class Element:
    __slots__ = ("__weakref__", "_position")
    _position: int

    @property
    def kind(self) -> str:
        """The name that the language gives this kind of element, such as "MethodDeclaration"."""
        raise NotImplementedError

    @property
    def span(self) -> TextSpan:
        raise NotImplementedError

    @property
    def text(self) -> str:
        raise NotImplementedError

    @property
    def _owner(self) -> Element | None:
        """The next element up, through trivia too."""
        raise NotImplementedError

    def _owners(self) -> Iterator[Element]:
        current: Element | None = self
        while current is not None:
            yield current
            current = current._owner

    @property
    def syntax_tree(self) -> SyntaxTree | None:
        """None for an element that a factory or an edit made, until `SyntaxTree.with_root` adopts it."""
        *_, top = self._owners()
        return getattr(top, "_tree", None)

    @property
    def line_and_column(self) -> tuple[int, int]:
        """Where the span starts. Both count from 1."""
        from reblend.text.source import SourceText

        *_, top = self._owners()
        tree = top.syntax_tree
        source = SourceText.of(getattr(top, "full_text", "") or top.text) if tree is None else tree._source
        line, column = source.line_and_column(self.span.start)
        return line + 1, column + 1

    def __str__(self) -> str:
        return self.text

    def _described(self, text: str) -> str:
        shown = text if len(text) <= 48 else text[:45] + "..."
        return f"<{self.kind} {self.span.start}..{self.span.end} {shown!r}>"

    def __repr__(self) -> str:
        return self._described(self.text)


class SyntaxTrivia(Element):
    """White space, a comment, a directive, or text that the parser skipped."""

    __slots__ = ("_family", "_green", "_structures", "_token")

    def __init__(self, green: Trivia, family: type[SyntaxNode], token: SyntaxToken | None, position: int) -> None:
        self._green = green
        self._family = family
        self._token = token
        self._position = position
        self._structures: list[SyntaxNode | None] = []

    @property
    def kind(self) -> str:
        return self._family._language.schema.names[self._green.kind]

    @property
    def token(self) -> SyntaxToken | None:
        return self._token

    @property
    def _owner(self) -> Element | None:
        return self._token

    @property
    def text(self) -> str:
        return self._green.text

    @property
    def span(self) -> TextSpan:
        return TextSpan(self._position, self._position + len(self._green.text))

    full_span = span

    @property
    def has_structure(self) -> bool:
        return self._family._classes[self._green.kind] is not None

    def get_structure(self) -> SyntaxNode | None:
        """The tree inside a directive, a documentation comment or skipped text."""
        if not self._structures:
            green = self._family._language.structure_of(self._green)
            node = None if green is None else self._family._wrap(green, None, self._position)
            if node is not None:
                node._holder = self
            self._structures.append(node)
        return self._structures[0]


class SyntaxToken(Element):
    __slots__ = ("_family", "_green", "_index", "_parent", "_slot", "_trivia")

    def __init__(
        self,
        green: Token,
        family: type[SyntaxNode],
        parent: SyntaxNode | None = None,
        position: int = 0,
        slot: int = 0,
        index: int = NOT_IN_LIST,
    ) -> None:
        self._green = green
        self._family = family
        self._parent = parent
        self._position = position
        self._slot = slot
        self._index = index
        self._trivia: list[tuple[tuple[SyntaxTrivia, ...], tuple[SyntaxTrivia, ...]]] = []

    @property
    def kind(self) -> str:
        return self._family._language.schema.names[self._green.kind]

    @property
    def parent(self) -> SyntaxNode | None:
        return self._parent

    @property
    def _owner(self) -> Element | None:
        return self._parent

    @property
    def text(self) -> str:
        return self._green.text()

    @property
    def full_text(self) -> str:
        return self._green.full_text

    def to_full_string(self) -> str:
        return self._green.full_text

    @property
    def value(self) -> object:
        """What a literal or name stands for: a str, int, float, Decimal, bool or None. For other tokens, the text."""
        return self._family._value_of(self)

    @property
    def value_text(self) -> str:
        value = self.value
        return self.text if value is None or isinstance(value, bool) else str(value)

    @property
    def span(self) -> TextSpan:
        green = self._green
        return TextSpan(self._position + green.lead, self._position + green.width - green.trail)

    @property
    def full_span(self) -> TextSpan:
        return TextSpan(self._position, self._position + self._green.width)

    @property
    def is_missing(self) -> bool:
        return bool(self._green.flags & IS_MISSING)

    @property
    def contains_diagnostics(self) -> bool:
        return bool(self._green.flags & HAS_PROBLEMS)

    def _sides(self) -> tuple[tuple[SyntaxTrivia, ...], tuple[SyntaxTrivia, ...]]:
        if not self._trivia:
            green = self._green
            self._trivia.append(
                (self._placed(green.leading(), self._position), self._placed(green.trailing(), self.span.end))
            )
        return self._trivia[0]

    def _placed(self, runs: tuple[Trivia, ...], position: int) -> tuple[SyntaxTrivia, ...]:
        placed = []
        for trivia in self._family._language.split_trivia(runs):
            placed.append(SyntaxTrivia(trivia, self._family, self, position))
            position += len(trivia.text)
        return tuple(placed)

    @property
    def leading_trivia(self) -> tuple[SyntaxTrivia, ...]:
        return self._sides()[0]

    @property
    def trailing_trivia(self) -> tuple[SyntaxTrivia, ...]:
        return self._sides()[1]

    def get_next_token(self, *, include_zero_width: bool = False) -> SyntaxToken | None:
        from reblend.syntax.navigation import neighbour_token

        return neighbour_token(self, False, include_zero_width)

    def get_previous_token(self, *, include_zero_width: bool = False) -> SyntaxToken | None:
        from reblend.syntax.navigation import neighbour_token

        return neighbour_token(self, True, include_zero_width)

    def is_equivalent_to(self, other: SyntaxToken) -> bool:
        return (self.kind, self.text) == (other.kind, other.text)

    def with_leading_trivia(self, trivia: str | Iterable[SyntaxTrivia]) -> SyntaxToken:
        green = self._green
        return SyntaxToken(
            reshaped(green, green_trivia(self._family, trivia), green.trailing(), green.problems()), self._family
        )

    def with_trailing_trivia(self, trivia: str | Iterable[SyntaxTrivia]) -> SyntaxToken:
        green = self._green
        return SyntaxToken(
            reshaped(green, green.leading(), green_trivia(self._family, trivia), green.problems()), self._family
        )

    def with_trivia_from(self, other: SyntaxToken | SyntaxNode) -> SyntaxToken:
        return self.with_leading_trivia(other.leading_trivia).with_trailing_trivia(other.trailing_trivia)


def green_trivia(family: type[SyntaxNode], trivia: str | Iterable[SyntaxTrivia]) -> tuple[Trivia, ...]:
    if not isinstance(trivia, str):
        return tuple(part._green for part in trivia)
    lexer = family._language.new_lexer(())
    lexer.open(trivia, 0)
    end = lexer.next_token()
    if end.lead < len(trivia):
        raise ValueError(f"{trivia[end.lead :][:20]!r} is not trivia: only white space, comments and directives are")
    return tuple(family._language.split_trivia(end.leading()))


def red_trivia(family: type[SyntaxNode], trivia: str | Iterable[SyntaxTrivia]) -> list[SyntaxTrivia]:
    return [SyntaxTrivia(green, family, None, 0) for green in green_trivia(family, trivia)]
