# compiled
"""Red tokens and trivia, and what they have in common with red nodes: a parent and a place in the text.

A lazy field is filled by a test and a store with no call between them, so that racing threads agree on one value.
That test has a function of its own: mypyc takes a second test of an attribute for settled by the first.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any, Final, final

from mypy_extensions import i32, mypyc_attr

from reblend.green.elements import HAS_PROBLEMS, IS_MISSING, Token, Trivia
from reblend.green.language import Language
from reblend.syntax.links import Link
from reblend.text.source import SourceText
from reblend_diffing import TextSpan

if TYPE_CHECKING:
    from reblend.syntax.red import SyntaxNode
    from reblend.syntax.tree import SyntaxTree

NOT_IN_LIST: Final = -1
_NEW_TUPLE: Final[Any] = tuple.__new__


def span_between(start: int, end: int) -> TextSpan:
    """Makes a TextSpan without calling its constructor, which is interpreted and slow."""
    span: TextSpan = _NEW_TUPLE(TextSpan, (start, end))
    return span


@mypyc_attr(allow_interpreted_subclasses=True)
class SyntaxElement(Link):
    """The base of nodes, tokens and trivia."""

    __slots__ = ()

    @property
    def kind(self) -> str:
        """The name that the language gives this kind of element, such as "MethodDeclaration"."""
        raise NotImplementedError

    @property
    def span(self) -> TextSpan:
        """The offsets of the element's text, in code points."""
        raise NotImplementedError

    @property
    def text(self) -> str:
        """The element's source text."""
        raise NotImplementedError

    @property
    def _owner(self) -> SyntaxElement | None:
        """The next element up, through trivia too."""
        raise NotImplementedError

    def _owners(self) -> Iterator[SyntaxElement]:
        """This element, and each one above it."""
        current: SyntaxElement | None = self
        while current is not None:
            yield current
            current = current._owner

    def _top(self) -> SyntaxElement:
        owner = self._owner
        return self if owner is None else owner._top()

    @property
    def syntax_tree(self) -> SyntaxTree | None:
        """The tree that the element is in. None for what a factory or an edit returned: see `SyntaxTree.with_root`."""
        return getattr(self._top(), "_holder", None)

    def _whole_text(self) -> SourceText:
        top = self._top()
        tree: SyntaxTree | None = getattr(top, "_holder", None)
        return SourceText.of(getattr(top, "full_text", "") or top.text) if tree is None else tree._source

    @property
    def line_and_column(self) -> tuple[int, int]:
        """The line and column at which the span starts. Both count from 1."""
        line, column = self._whole_text().line_and_column(self.span[0])
        return line + 1, column + 1

    @property
    def end_line_and_column(self) -> tuple[int, int]:
        """The line and column just past the span's last character. Both count from 1."""
        line, column = self._whole_text().line_and_column(self.span[1])
        return line + 1, column + 1

    @property
    def utf8_span(self) -> TextSpan:
        """The span in bytes of the text as UTF-8, with no byte-order mark."""
        source, span = self._whole_text(), self.span
        return span_between(source.utf8_offset(span[0]), source.utf8_offset(span[1]))

    @property
    def utf16_span(self) -> TextSpan:
        """The span in UTF-16 units, as .NET and editors count."""
        source, span = self._whole_text(), self.span
        return span_between(source.utf16_offset(span[0]), source.utf16_offset(span[1]))

    def __str__(self) -> str:
        return self.text

    def _text_start(self, length: int) -> str:
        return self.text[:length]

    def __repr__(self) -> str:
        text = self._text_start(49)
        shown = text if len(text) <= 48 else text[:45] + "..."
        return f"<{self.kind} {self.span.start}..{self.span.end} {shown!r}>"


@final
class SyntaxTrivia(SyntaxElement):
    """White space, a comment, a directive, or text that the parser skipped."""

    __slots__ = ("_base_class", "_green", "_structure", "_token")

    def __init__(self, green: Trivia, base_class: type[SyntaxNode], token: SyntaxToken | None, position: i32) -> None:
        self._green = green
        self._base_class = base_class
        self._token = token
        self._position = position
        self._structure: SyntaxNode | None = None

    @property
    def kind(self) -> str:
        """The name of the trivia's kind, such as "SingleLineCommentTrivia"."""
        language: Language = self._base_class._language
        return language.schema.names[self._green.kind]

    @property
    def token(self) -> SyntaxToken | None:
        """The token that holds this trivia. None for trivia from the factory."""
        return self._token

    @property
    def _owner(self) -> SyntaxElement | None:
        return self._token

    @property
    def text(self) -> str:
        """The source text. That of a directive includes its line break."""
        return self._green.text

    @property
    def span(self) -> TextSpan:
        """The offsets of the text."""
        return span_between(self._position, self._position + len(self._green.text))

    @property
    def full_span(self) -> TextSpan:
        """The same as `span`."""
        return self.span

    @property
    def has_structure(self) -> bool:
        """Whether `get_structure` gives a tree."""
        return self._base_class._classes[self._green.kind] is not None

    def get_structure(self) -> SyntaxNode | None:
        """The tree inside a directive, a documentation comment or skipped text. None for other trivia."""
        if self._structure is None:
            green = self._base_class._language.structure_of(self._green)
            if green is None:
                return None
            node = self._base_class._wrap(green, None, self._position)
            node._holder = self
            self._keep_structure(node)
        return self._structure

    def _keep_structure(self, node: SyntaxNode) -> None:
        if self._structure is None:
            self._structure = node

    def __reduce__(self) -> tuple[object, ...]:
        token = self._token
        if token is None:
            return _lone_trivia, (self._base_class, self.text)
        return _trivia_of, (token, token._all_trivia().index(self))


@final
class SyntaxToken(SyntaxElement):
    """A keyword, name, literal or punctuation mark, with the trivia around it."""

    __slots__ = ("_base_class", "_green", "_made_from", "_parent", "_trivia")

    def __init__(
        self,
        green: Token,
        base_class: type[SyntaxNode],
        parent: SyntaxNode | None = None,
        position: i32 = 0,
        slot: i32 = 0,
        index: i32 = NOT_IN_LIST,
    ) -> None:
        self._green = green
        self._base_class = base_class
        self._parent = parent
        self._position = position
        self._slot = slot
        self._index = index
        self._chain = None
        self._trivia: Any = None
        self._made_from: object = None  # The token that an edit made this one from.

    @property
    def kind(self) -> str:
        """The name of the token's kind, such as "IdentifierToken"."""
        language: Language = self._base_class._language
        return language.schema.names[self._green.kind]

    @property
    def parent(self) -> SyntaxNode | None:
        """The node that holds this token. None for what a factory or an edit returned."""
        return self._parent

    @property
    def _owner(self) -> SyntaxElement | None:
        return self._parent

    @property
    def text(self) -> str:
        """The source text, without trivia."""
        return self._green.text()

    @property
    def full_text(self) -> str:
        """The source text, with its leading and trailing trivia."""
        return self._green.full_text

    def to_full_string(self) -> str:
        """The same as `full_text`, under Roslyn's name."""
        return self._green.full_text

    @property
    def value(self) -> object:
        """What a literal or name stands for: a str, int, float, Decimal, bool or None. For other tokens, the text."""
        return self._base_class._value_of(self)

    @property
    def value_text(self) -> str:
        """`value` as a string: a name without its `@`, or a string without its quotes and escapes."""
        value = self.value
        return self.text if value is None or isinstance(value, bool) else str(value)

    @property
    def span(self) -> TextSpan:
        """The offsets of the text, without trivia."""
        green = self._green
        return span_between(self._position + green.lead, self._position + green.width - green.trail)

    @property
    def full_span(self) -> TextSpan:
        """The offsets of the text, with its leading and trailing trivia."""
        return span_between(self._position, self._position + self._green.width)

    @property
    def is_missing(self) -> bool:
        """Whether the parser made this token up, with no text, to stand for one that the source lacks."""
        return bool(self._green.flags & IS_MISSING)

    @property
    def contains_diagnostics(self) -> bool:
        """Whether the token or its trivia has an error or a warning."""
        return bool(self._green.flags & HAS_PROBLEMS)

    def _leading_and_trailing(self) -> tuple[tuple[SyntaxTrivia, ...], tuple[SyntaxTrivia, ...]]:
        if self._trivia is None:
            green = self._green
            end = self._position + green.width - green.trail
            self._keep_trivia(
                (self._red_trivia_at(green.leading(), self._position), self._red_trivia_at(green.trailing(), end))
            )
        sides: tuple[tuple[SyntaxTrivia, ...], tuple[SyntaxTrivia, ...]] = self._trivia
        return sides

    def _keep_trivia(self, sides: object) -> None:
        if self._trivia is None:
            self._trivia = sides

    def _all_trivia(self) -> tuple[SyntaxTrivia, ...]:
        leading, trailing = self._leading_and_trailing()
        return leading + trailing

    def _red_trivia_at(self, runs: tuple[Trivia, ...], position: i32) -> tuple[SyntaxTrivia, ...]:
        found = []
        for trivia in self._base_class._language.split_trivia(runs):
            found.append(SyntaxTrivia(trivia, self._base_class, self, position))
            position += len(trivia.text)
        return tuple(found)

    @property
    def leading_trivia(self) -> tuple[SyntaxTrivia, ...]:
        """The trivia before the token that the previous token does not hold."""
        return self._leading_and_trailing()[0]

    @property
    def trailing_trivia(self) -> tuple[SyntaxTrivia, ...]:
        """The trivia after the token, up to the next token or through the end of the line."""
        return self._leading_and_trailing()[1]

    def get_next_token(self, *, include_zero_width: bool = False) -> SyntaxToken | None:
        """The next token in the tree, or None. Tokens with no text count only with `include_zero_width`."""
        from reblend.syntax.navigation import neighbour_token

        return neighbour_token(self, False, include_zero_width)

    def get_previous_token(self, *, include_zero_width: bool = False) -> SyntaxToken | None:
        """The previous token in the tree, or None. Tokens with no text count only with `include_zero_width`."""
        from reblend.syntax.navigation import neighbour_token

        return neighbour_token(self, True, include_zero_width)

    def is_equivalent_to(self, other: SyntaxToken) -> bool:
        """Whether both have the same kind and text, whatever their trivia."""
        return (self.kind, self.text) == (other.kind, other.text)

    def with_leading_trivia(self, trivia: str | Iterable[SyntaxTrivia]) -> SyntaxToken:
        """A new token with all its leading trivia replaced. That may be given as text."""
        return self._base_class._editor.with_trivia(self, trivia, False)

    def with_trailing_trivia(self, trivia: str | Iterable[SyntaxTrivia]) -> SyntaxToken:
        """A new token with all its trailing trivia replaced. That may be given as text."""
        return self._base_class._editor.with_trivia(self, trivia, True)

    def with_trivia_from(self, other: SyntaxToken | SyntaxNode) -> SyntaxToken:
        """A new token with the leading and trailing trivia of another token or node."""
        return self.with_leading_trivia(other.leading_trivia).with_trailing_trivia(other.trailing_trivia)

    def __reduce__(self) -> tuple[object, ...]:
        """A token is pickled with all that is above it."""
        from reblend.syntax.pickles import reduced

        return reduced(self)


def _trivia_of(token: SyntaxToken, index: int) -> SyntaxTrivia:
    return token._all_trivia()[index]


def _lone_trivia(base_class: type[SyntaxNode], text: str) -> SyntaxTrivia:
    return red_trivia(base_class, text)[0]


def green_trivia(base_class: type[SyntaxNode], trivia: str | Iterable[SyntaxTrivia]) -> tuple[Trivia, ...]:
    if not isinstance(trivia, str):
        return tuple(part._green for part in trivia)
    lexer = base_class._language.new_lexer(())
    lexer.open(trivia, 0)
    end = lexer.next_token()
    if end.lead < len(trivia):
        raise ValueError(f"{trivia[end.lead :][:20]!r} is not trivia: only white space, comments and directives are")
    return tuple(base_class._language.split_trivia(end.leading()))


def red_trivia(base_class: type[SyntaxNode], trivia: str | Iterable[SyntaxTrivia]) -> list[SyntaxTrivia]:
    return [SyntaxTrivia(green, base_class, None, 0) for green in green_trivia(base_class, trivia)]
