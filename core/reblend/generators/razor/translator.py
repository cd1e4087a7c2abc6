"""Turns Razor's nodes into pieces of C#. Code is copied, an expression becomes a statement, and plain markup nothing.

`ComponentTranslator` and `ViewTranslator` add what tags mean. Pieces are cached by green node, so after an edit only
the nodes on the path to it are translated.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable
from typing import Any, NamedTuple, TypeVar, TypeVarTuple
from weakref import WeakValueDictionary

from reblend.generators.context import GeneratorContext
from reblend.generators.razor.markup import (
    TagAttribute,
    Word,
    child_in,
    text_of,
    word_in,
)
from reblend.generators.razor.pieces import NO_CODE, Piece, PieceWriter
from reblend.generators.razor.type_names import TASK, UNKNOWN
from reblend.green.elements import HAS_PROBLEMS, Green, Token
from reblend.green.positioned import PositionedNode
from reblend.languages.razor.generated import kinds as k

Result = TypeVar("Result")
Arguments = TypeVarTuple("Arguments")

DEEPEST_CONTENT = 50  # The C# parser has a limit on nesting, and a tag's content is several levels inside its C#.
_NARROWEST_CACHED = 100
_MOST_ANSWERS = 5000
_MAY_END_CODE = re.compile("[<@]")
_CODE = frozenset([k.CODE_TEXT, k.CODE_GROUP, k.CODE_STATEMENT, k.CODE_BLOCK])
_WITHOUT_CODE = frozenset([k.MARKUP_TEXT, k.RAZOR_COMMENT, k.RAZOR_DIRECTIVE, k.RAZOR_MEMBERS, k.MARKUP_END_TAG])


class Cascade(NamedTuple):
    """A type parameter that a component passes to those inside it: a `local` of its type, and C# for its `scope`."""

    name: str
    local: str
    scope: str


class Surroundings(NamedTuple):
    """What a node's code depends on, of the tags around it.

    `has_context` says whether a template's parameter is named `context`. `parent` is the name of the enclosing element
    in a view. `depth` counts lambdas.
    """

    cascades: tuple[Cascade, ...] = ()
    has_context: bool = False
    parent: str = ""
    depth: int = 0


class PieceCache:
    """The pieces of one file. They hold while its `settings` and the `answers` to their queries stay the same.

    A piece lives only as long as a larger one holds it, and `roots` holds the largest.
    """

    def __init__(self, settings: Hashable) -> None:
        self.settings = settings
        self.answers: dict[tuple[Any, ...], Any] = {}
        self.pieces: WeakValueDictionary[tuple[Green, Surroundings], Piece] = WeakValueDictionary()
        self.roots: list[Piece] = []

    def holds(self, settings: Hashable, context: GeneratorContext) -> bool:
        """This asks each query again, which also tells `context` that the file still depends on it."""
        if settings != self.settings or len(self.answers) > _MOST_ANSWERS:
            return False
        return all(context.ask(*query) == answer for query, answer in self.answers.items())


class MarkupTranslator:
    """It writes no C# for markup, which is enough for a file's declarations. `text` is that of the file."""

    def __init__(self, text: str, context: GeneratorContext, cache: PieceCache) -> None:
        self.text = text
        self._context = context
        self._cache = cache

    def ask(self, query: Callable[[GeneratorContext, *Arguments], Result], *arguments: *Arguments) -> Result:
        key, answers = (query, *arguments), self._cache.answers
        if key not in answers:
            answers[key] = self._context.ask(query, *arguments)
        answer: Result = answers[key]
        return answer

    # What differs between components and views.

    def element(self, out: PieceWriter, node: PositionedNode, around: Surroundings) -> None:
        """Writes the statements for an element."""

    def output(self) -> str:
        """What goes before a rendered expression, which a parenthesis then closes."""
        return f"{UNKNOWN}("

    def template(self, out: PieceWriter, node: PositionedNode, around: Surroundings) -> None:
        """Writes the expression for `@<p>...</p>`."""
        out.write("default")

    # The walk

    def add(self, out: PieceWriter, node: PositionedNode | None, around: Surroundings) -> None:
        """Writes the code of a node, a token or a list."""
        if node is not None:
            self._add(out, node.green, node.position, around)

    def _add(self, out: PieceWriter, green: Green, position: int, around: Surroundings) -> None:
        kind = green.kind
        if isinstance(green, Token):
            if kind == k.CODE_TOKEN:
                out.copy(Word(green.text(), position + green.lead))
        elif kind == k.CODE_TEXT or (kind in _CODE and self._is_only_code(green, position)):
            out.copy(Word(self.text[position : position + green.width], position))
        elif kind in _WITHOUT_CODE:
            pass
        elif green.width < _NARROWEST_CACHED:
            piece = self._new_piece(PositionedNode(green, position), around)
            out.add(piece if piece.weight else NO_CODE, position)
        else:
            out.add(self.piece(PositionedNode(green, position), around), position)

    def _is_only_code(self, green: Green, position: int) -> bool:
        return not green.flags & HAS_PROBLEMS and not _MAY_END_CODE.search(self.text, position, position + green.width)

    def piece(self, node: PositionedNode, around: Surroundings) -> Piece:
        piece = self._cache.pieces.get((node.green, around))
        if piece is None:
            piece = self._cache.pieces[node.green, around] = self._new_piece(node, around)
        return piece

    def _new_piece(self, node: PositionedNode, around: Surroundings) -> Piece:
        out, kind = PieceWriter(node.position), node.kind
        if kind == k.MARKUP_ELEMENT:
            self.element(out, node, around)
        elif kind == k.RAZOR_IMPLICIT_EXPRESSION or kind == k.RAZOR_EXPLICIT_EXPRESSION:
            self._expression(out.write(self.output()), node, around).write(");\n")
        elif kind == k.RAZOR_CODE_BLOCK or kind == k.RAZOR_CONTROL_FLOW:
            self.add_children(out, node, around)
            piece = out.write("\n").finish(is_statements=True)
            piece.has_statements = True
            return piece
        elif kind == k.RAZOR_SECTION:
            self.add_as_function(out, child_in(node, "content"), around)
        else:
            return self._other_piece(out, node, around)
        return out.finish(is_statements=True)

    def _other_piece(self, out: PieceWriter, node: PositionedNode, around: Surroundings) -> Piece:
        """That of a node whose code is not whole statements, or is only that of its children."""
        kind = node.kind
        if kind == k.RAZOR_TEMPLATE:
            self.template(out, node, around)
        else:
            self.add_children(out, node, around)
        if kind == k.CODE_BLOCK and not word_in(node, "close_token").text:
            out.write("\n}")
        is_list = kind not in _CODE and kind != k.RAZOR_TEMPLATE
        return out.finish(is_list=is_list)

    def add_children(self, out: PieceWriter, node: PositionedNode, around: Surroundings) -> None:
        green, position = node.green, node.position
        for index in range(green.slot_count()):
            if (child := green.slot(index)) is not None:
                self._add(out, child, position, around)
                position += child.width

    def add_content(self, out: PieceWriter, content: PositionedNode | None, around: Surroundings) -> None:
        """Writes a block for markup that is the body of a lambda."""
        out.write("{\n")
        if around.depth < DEEPEST_CONTENT:
            self.add(out, content, around._replace(depth=around.depth + 1))
        elif content is not None:
            out.leave_unbound(text_of(content, self.text))
            self.ask(_warn_of_depth)
        out.write("}")

    def add_as_function(self, out: PieceWriter, content: PositionedNode | None, around: Surroundings) -> None:
        """Writes a statement for markup that a view renders later, and that so has a scope of its own."""
        self.add_content(out.write(f"_ = (global::System.Func<{TASK}>)(async () => "), content, around)
        out.write(");\n")

    def _expression(self, out: PieceWriter, node: PositionedNode, around: Surroundings) -> PieceWriter:
        code = child_in(node, "code")
        if code is None:
            return out.write("default")
        if self._is_only_code(code.green, code.position):
            out.copy(text_of(code, self.text))
        else:
            self.add(out, code, around)
        return out.write("\n") if self.text.find("//", code.position, code.full_end) >= 0 else out

    # Attributes

    def add_value(self, out: PieceWriter, attribute: TagAttribute, around: Surroundings) -> PieceWriter:
        """Writes an attribute's value as one C# expression. Its text is C#, with or without an `@` before it."""
        if not attribute.value.text:
            return out.write("default")
        for item in attribute.content:
            if item.kind == k.RAZOR_IMPLICIT_EXPRESSION:
                self._expression(out, item, around)
            elif item.kind == k.RAZOR_EXPLICIT_EXPRESSION:
                self._expression(out.write("("), item, around).write(")")
            elif item.kind == k.MARKUP_TEXT or item.kind == k.RAZOR_ESCAPE:
                out.copy(word_in(item, "token"))
        return out.write("\n") if "//" in attribute.value.text else out

    def add_text_value(self, out: PieceWriter, attribute: TagAttribute, around: Surroundings) -> None:
        """Writes statements for the code in a value that is text, such as `class="a @b"`."""
        for item in attribute.content:
            self.add(out, item, around)


def _warn_of_depth(context: GeneratorContext) -> None:
    context.warn(f"Razor content inside more than {DEEPEST_CONTENT} components, tag helpers or templates is not bound")
