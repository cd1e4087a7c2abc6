# compiled
"""Green elements: immutable, position-free and shared between trees.

Nodes come in one class for each small number of children, because inline slots halve the memory and
the collector's work compared with a node that points to a tuple. Trailing empty slots are not stored.
"""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32, mypyc_attr

from reblend.native.build import free_without_recursion
from reblend.text.elision import ElidedText
from reblend.text.source import Excerpt

# Kinds that mean the same in every language. A schema numbers its own from FIRST_KIND.
NO_KIND: Final = 0
LIST: Final = 1
END_OF_FILE: Final = 2
BAD_TOKEN: Final = 3
SKIPPED_TOKENS: Final = 4
FIRST_KIND: Final = 5
SKIPPED_RUN: Final = LIST  # As the kind of a trivia: many skipped tokens, which the language splits on demand.

# Flags that every parent inherits.
HAS_PROBLEMS: Final = 1
UNREUSABLE: Final = 2  # A reparse must not take it. A list item drops this flag if its record covers its errors.
CHANGES_LEXER_STATE: Final = 4  # It holds a directive.
DEPENDS_ON_POSITION: Final = 8  # The lexer could read it differently after other text.
INHERITED: Final = 15  # The four above.
# Two flags for a grammar to classify elements. Lists inherit them, so "any element?" costs O(1).
MARK_A: Final = 16
MARK_B: Final = 32
MARKS: Final = 48
# Flags of tokens.
IS_TOKEN: Final = 64
IS_MISSING: Final = 128
IS_SYNTHETIC: Final = 256  # Made by the parser: the lexer would not give this token.
WORD_SHIFT: Final = 18  # The bits from here up hold the kind of keyword that an identifier may stand for.
# The reuse record of a node, which parsing/records.py describes. A token has none, and keeps its word in these bits.
CONTEXT_SHIFT: Final = 9
CONTEXT_MASK: Final = 15 << CONTEXT_SHIFT
LOOKAHEAD_SHIFT: Final = 13
LOOKAHEAD_MASK: Final = 31 << LOOKAHEAD_SHIFT
NESTING_SHIFT: Final = 18
NESTING_MASK: Final = 1023 << NESTING_SHIFT
GAP_SHIFT: Final = 28
GAP_MASK: Final = 7 << GAP_SHIFT


@final
@mypyc_attr(acyclic=True)
class Message:
    """The code, text and severity of a diagnostic."""

    def __init__(self, code: str, text: str, is_error: bool = True) -> None:
        self.code = code
        self.text = text
        self.is_error = is_error

    def about(self, subject: str) -> Message:
        """This message with `subject` in place of its `{}`, cut short if it is long."""
        shown = subject if len(subject) <= 200 else subject[:200] + "..."
        return Message(self.code, self.text.replace("{}", shown), self.is_error)


@final
@mypyc_attr(acyclic=True)
class Problem:
    """A diagnostic whose offset counts from where its owner's text starts, after leading trivia."""

    def __init__(self, message: Message, offset: i32, length: i32) -> None:
        self.message = message
        self.offset = offset
        self.length = length

    def moved(self, distance: i32) -> Problem:
        return Problem(self.message, self.offset + distance, self.length)

    def with_cuts_restored(self, elided: ElidedText, index: i32, position: i32) -> Problem:
        """This problem with its span in the source, for one that was found in an elided text.

        Its offset counts from `index` in the elided text, and the result's from `position` in the source.
        """
        start = elided.position(index + self.offset)
        end = elided.position(index + self.offset + self.length - 1) + 1 if self.length else start
        return Problem(self.message, start - position, end - start)


NO_PROBLEMS: Final[tuple[Problem, ...]] = ()


@mypyc_attr(acyclic=True)
class Green:
    """A token, a node, or a piece of a list. `width` includes trivia.

    `key` is the element's hash in the caches, or 0 if it is not worth sharing. A negative one is part of a
    node's reuse record.
    """

    __slots__ = ("flags", "key", "kind", "width")

    def __init__(self, kind: i32, flags: i32, width: i32, key: i32) -> None:
        self.kind = kind
        self.flags = flags
        self.width = width
        self.key = key

    def slot_count(self) -> i32:
        return 0

    def slot(self, index: i32) -> Green | None:
        """The child in a slot, or None if that is empty or past the last."""
        return None

    def problems(self) -> tuple[Problem, ...]:
        """The element's own problems, without those of its children."""
        return NO_PROBLEMS

    def height(self) -> i32:
        """The number of levels of list pieces from this one down to the items: 0 for an item."""
        return 1 if self.kind == LIST else 0

    def size(self) -> i32:
        """How many list items this stands for."""
        return self.slot_count() if self.kind == LIST else 1


@final
@mypyc_attr(acyclic=True)
class Trivia:
    """One trivia, or with NO_KIND a run of white space and comments that the language splits on demand.

    `structure` is the tree of a directive or of skipped tokens. `before` and `after` are the lexer's states around a
    directive. A very long trivia has an `excerpt` of the source, and gets its text on first use. The text is stored
    before the excerpt is dropped, so that other threads always find one of them.
    """

    __slots__ = ("after", "before", "excerpt", "kind", "spelling", "structure", "width")

    def __init__(
        self, kind: i32, text: str, structure: Green | None = None, before: object = None, after: object = None
    ) -> None:
        self.kind = kind
        self.width: i32 = len(text)
        self.spelling = text
        self.excerpt: Excerpt | None = None
        self.structure = structure
        self.before = before
        self.after = after

    @property
    def text(self) -> str:
        excerpt = self.excerpt
        if excerpt is not None:
            self.spelling = excerpt.slice(0, excerpt.width)
            self.excerpt = None
        return self.spelling

    def slice(self, start: i32, end: i32) -> str:
        excerpt = self.excerpt
        return self.spelling[start:end] if excerpt is None else excerpt.slice(start, end)

    def with_cuts_restored(self, elided: ElidedText, index: i32) -> Trivia:
        """This trivia, which lies at `index` in an elided text, with what was cut from it."""
        excerpt = elided.excerpt(index, index + self.width)
        return self if excerpt is None else lazy_trivia(self.kind, excerpt)


def lazy_trivia(kind: i32, excerpt: Excerpt) -> Trivia:
    """A trivia whose text is copied out of the source only when someone reads it."""
    trivia = Trivia(kind, "")
    trivia.width, trivia.excerpt = excerpt.width, excerpt
    return trivia


@final
@mypyc_attr(acyclic=True)
class TokenDetail:
    """What the few tokens with directives, skipped text or diagnostics cannot derive from their text."""

    __slots__ = ("elided", "lazy_text", "leading", "problems", "trailing")

    def __init__(
        self, leading: tuple[Trivia, ...], trailing: tuple[Trivia, ...], problems: tuple[Problem, ...]
    ) -> None:
        self.leading = leading
        self.trailing = trailing
        self.problems = problems
        self.lazy_text: Trivia | None = None  # A long token's own text, until it is joined to its trivia.
        self.elided: ElidedText | None = None  # That text with the lexer's cuts, if the parser must take it apart.


@final
@mypyc_attr(acyclic=True)
class Token(Green):
    """A token with its trivia, as one string whose first `lead` and last `trail` characters are trivia.

    A very long one keeps its parts in `detail`, and joins them on first use. The string is stored before the detail is
    replaced, so that other threads always find one of them.
    """

    __slots__ = ("detail", "lead", "spelling", "trail")

    def __init__(
        self, kind: i32, flags: i32, key: i32, full_text: str, lead: i32, trail: i32, detail: TokenDetail | None
    ) -> None:
        self.kind = kind
        self.flags = flags | IS_TOKEN
        self.width = len(full_text)
        self.key = key
        self.spelling = full_text
        self.lead = lead
        self.trail = trail
        self.detail = detail

    @property
    def full_text(self) -> str:
        detail = self.detail
        if detail is not None and detail.lazy_text is not None:
            parts = (*detail.leading, detail.lazy_text, *detail.trailing)
            self.spelling = "".join([part.text for part in parts])
            self.detail = TokenDetail(detail.leading, detail.trailing, detail.problems)
        return self.spelling

    def lazy_text(self) -> Trivia | None:
        """The token's own text if its parts are not joined yet, and otherwise None."""
        detail = self.detail
        return None if detail is None else detail.lazy_text

    def last_character(self) -> str:
        detail = self.detail
        if detail is not None and detail.lazy_text is not None:
            own = detail.lazy_text
            last = detail.trailing[-1] if detail.trailing else own if own.width else detail.leading[-1]
            return last.slice(last.width - 1, last.width)
        return self.spelling[-1:]

    def text(self) -> str:
        """The text without trivia."""
        own = self.lazy_text()
        return self.spelling[self.lead : self.width - self.trail] if own is None else own.text

    def text_width(self) -> i32:
        return self.width - self.lead - self.trail

    def word(self) -> i32:
        """The kind of keyword that this identifier may stand for, or NO_KIND."""
        return self.flags >> WORD_SHIFT

    def leading(self) -> tuple[Trivia, ...]:
        detail = self.detail
        return plain_trivia(self.spelling[: self.lead]) if detail is None else detail.leading

    def trailing(self) -> tuple[Trivia, ...]:
        detail = self.detail
        return plain_trivia(self.spelling[self.width - self.trail :]) if detail is None else detail.trailing

    def problems(self) -> tuple[Problem, ...]:
        return NO_PROBLEMS if self.detail is None else self.detail.problems


def plain_trivia(text: str) -> tuple[Trivia, ...]:
    """White space and comments as one unsplit run, or nothing for no text."""
    return (Trivia(NO_KIND, text),) if text else ()


@final
@mypyc_attr(acyclic=True)
class Node1(Green):
    """One slot."""

    __slots__ = ("a",)

    def __init__(self, kind: i32, flags: i32, width: i32, key: i32, a: Green | None) -> None:
        self.kind = kind
        self.flags = flags
        self.width = width
        self.key = key
        self.a = a

    def slot_count(self) -> i32:
        return 1

    def slot(self, index: i32) -> Green | None:
        return self.a if index == 0 else None


@final
@mypyc_attr(acyclic=True)
class Node3(Green):
    """Two or three slots: the allocator rounds both to the same size."""

    __slots__ = ("a", "b", "c")

    def __init__(
        self, kind: i32, flags: i32, width: i32, key: i32, a: Green | None, b: Green | None, c: Green | None
    ) -> None:
        self.kind = kind
        self.flags = flags
        self.width = width
        self.key = key
        self.a = a
        self.b = b
        self.c = c

    def slot_count(self) -> i32:
        return 2 if self.c is None else 3

    def slot(self, index: i32) -> Green | None:
        if index < 2:
            return self.a if index == 0 else self.b
        return self.c if index == 2 else None


@final
@mypyc_attr(acyclic=True)
class Node5(Green):
    """Four or five slots."""

    __slots__ = ("a", "b", "c", "d", "e")

    def __init__(
        self,
        kind: i32,
        flags: i32,
        width: i32,
        a: Green | None,
        b: Green | None,
        c: Green | None,
        d: Green | None,
        e: Green | None,
    ) -> None:
        self.kind = kind
        self.flags = flags
        self.width = width
        self.key = 0
        self.a = a
        self.b = b
        self.c = c
        self.d = d
        self.e = e

    def slot_count(self) -> i32:
        return 4 if self.e is None else 5

    def slot(self, index: i32) -> Green | None:
        if index < 2:
            return self.a if index == 0 else self.b
        if index < 4:
            return self.c if index == 2 else self.d
        return self.e if index == 4 else None


@final
@mypyc_attr(acyclic=True)
class Node8(Green):
    """Up to eight slots. Every inner piece of a long list is one, and knows its height and its number of items."""

    __slots__ = ("a", "b", "c", "count", "d", "e", "f", "g", "h", "item_count", "levels")

    def __init__(self, kind: i32, flags: i32, width: i32, count: i32, levels: i32, item_count: i32) -> None:
        """The caller fills the slots."""
        self.kind = kind
        self.flags = flags
        self.width = width
        self.key = 0
        self.count = count
        self.levels = levels
        self.item_count = item_count
        self.a: Green | None = None
        self.b: Green | None = None
        self.c: Green | None = None
        self.d: Green | None = None
        self.e: Green | None = None
        self.f: Green | None = None
        self.g: Green | None = None
        self.h: Green | None = None

    def slot_count(self) -> i32:
        return self.count

    def slot(self, index: i32) -> Green | None:
        if index < 4:
            if index < 2:
                return self.a if index == 0 else self.b
            return self.c if index == 2 else self.d
        if index < 6:
            return self.e if index == 4 else self.f
        return self.g if index == 6 else self.h if index == 7 else None

    def height(self) -> i32:
        return self.levels

    def size(self) -> i32:
        return self.item_count


@mypyc_attr(acyclic=True)
class WideNode(Green):
    """Any number of slots."""

    __slots__ = ("children",)

    def __init__(self, kind: i32, flags: i32, width: i32, children: tuple[Green | None, ...]) -> None:
        self.kind = kind
        self.flags = flags
        self.width = width
        self.key = 0
        self.children = children

    def slot_count(self) -> i32:
        return len(self.children)

    def slot(self, index: i32) -> Green | None:
        return self.children[index] if index < len(self.children) else None


@final
@mypyc_attr(acyclic=True)
class NodeWithProblems(WideNode):
    """A node with diagnostics of its own."""

    __slots__ = ("own_problems",)

    def __init__(
        self, kind: i32, flags: i32, width: i32, children: tuple[Green | None, ...], problems: tuple[Problem, ...]
    ) -> None:
        super().__init__(kind, flags | HAS_PROBLEMS, width, children)
        self.own_problems = problems

    def problems(self) -> tuple[Problem, ...]:
        return self.own_problems


free_without_recursion(
    Message, Problem, Trivia, TokenDetail, Token, Node1, Node3, Node5, Node8, WideNode, NodeWithProblems
)
