"""Lays C# out afresh: one statement or member a line, braces on their own lines, regular spaces.

The public functions implement the protocol in `editing/conventions.py`, which documents them. `normalized` lists the
tokens with the line breaks and indentation that each needs, and then builds the trivia between each pair. Comments and
directives are kept. An *owner* is the parent of the element in question, and a *level* is a depth of indentation.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from reblend.editing.indentation import with_text
from reblend.editing.lines import LINE_END
from reblend.green.edges import edge_slot, reshaped, tokens_of, with_tokens
from reblend.green.elements import LIST, Green, Token, Trivia
from reblend.green.lists import items_of
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.language import CSHARP
from reblend.languages.csharp.lexing import preprocessor
from reblend.languages.csharp.spacing import would_fuse
from reblend.languages.csharp.syntax_facts import SCHEMA, kinds_spelt

_LINE_LISTS = frozenset(["externs", "usings", "members", "statements", "sections", "labels", "arms"])
_LINE_OWNERS = frozenset(
    kind for kind in range(len(SCHEMA.names)) if any(field.name in _LINE_LISTS for field in SCHEMA.fields(kind))
)
_LINE_STARTS = frozenset(["else", "catches", "finally", "end_of_file_token"])
_UNINDENTED_OWNERS = (k.COMPILATION_UNIT, k.FILE_SCOPED_NAMESPACE_DECLARATION)
# Two of these in a row get no blank line between them.
_ONE_LINERS = (
    k.FIELD_DECLARATION,
    k.EVENT_FIELD_DECLARATION,
    k.ENUM_MEMBER_DECLARATION,
    k.GLOBAL_STATEMENT,
    k.COMMA_TOKEN,
)
_INLINE_ATTRIBUTE_OWNERS = (
    *(k.PARAMETER, k.TYPE_PARAMETER, k.SIMPLE_LAMBDA_EXPRESSION, k.PARENTHESIZED_LAMBDA_EXPRESSION),
)
_NO_SPACE_BEFORE = kinds_spelt(") ] ; , . -> ::")
_NO_SPACE_AFTER = kinds_spelt("( [ . -> :: ~")
_ANGLED = ("TypeArgumentList", "TypeParameterList", "FunctionPointerParameterList")
# Classes whose punctuation takes no space after an operand, as in `F(x)`, `int?` and `case 1:`.
_TIGHT_AFTER_OPERAND = frozenset(
    [
        *("ArgumentList", "BracketedArgumentList", "AttributeArgumentList", "ParameterList", "BracketedParameterList"),
        *("ArrayRankSpecifier", "NullableType", "PointerType", "PostfixUnaryExpression", "ConditionalAccessExpression"),
        *("TypeOfExpression", "SizeOfExpression", "DefaultExpression", "CheckedExpression", "UnsafeExpression"),
        *(
            "MakeRefExpression",
            "RefTypeExpression",
            "RefValueExpression",
            "ConstructorConstraint",
            "FunctionPointerType",
        ),
        *("ImplicitArrayCreationExpression", "ImplicitStackAllocArrayCreationExpression", "ClassOrStructConstraint"),
        *("FunctionPointerUnmanagedCallingConventionList", "NameColon", "ExpressionColon", "AttributeTargetSpecifier"),
        *("LabeledStatement", "CaseSwitchLabel", "CasePatternSwitchLabel", "DefaultSwitchLabel", *_ANGLED),
    ]
)
_TIGHT_OWNERS = (k.INTERPOLATION, k.INTERPOLATION_ALIGNMENT_CLAUSE, k.INTERPOLATION_FORMAT_CLAUSE)
_GROUP_TAILS = (
    k.ELIF_DIRECTIVE_TRIVIA,
    k.ELSE_DIRECTIVE_TRIVIA,
    k.END_IF_DIRECTIVE_TRIVIA,
    k.END_REGION_DIRECTIVE_TRIVIA,
)
_MODIFIERS = (
    *("public", "private", "protected", "internal", "file", "static", "extern", "new", "virtual", "abstract", "sealed"),
    *("override", "closed", "readonly", "unsafe", "safe", "required", "volatile", "async", "partial", "const", "fixed"),
    *("this", "params", "scoped", "ref", "in", "out"),
)
_WHITE_SPACE = (k.WHITESPACE_TRIVIA, k.END_OF_LINE_TRIVIA)


class _LayoutToken(NamedTuple):
    """A token with what decides the space before it."""

    token: Token
    owner: str  # The class of its parent.
    breaks: int  # The line breaks before it: 2 leaves a blank line.
    level: int
    is_verbatim: bool  # Inside an interpolated string, after its first token.


def _layout_tokens(root: Green) -> Iterator[_LayoutToken]:
    pending = [(root, "", 0, 0)]
    breaks = 0
    while pending:
        green, owner, own_breaks, level = pending.pop()
        breaks = max(breaks, own_breaks)
        if isinstance(green, Token) or green.kind == k.INTERPOLATED_STRING_EXPRESSION:
            for index, token in enumerate(tokens_of(green)):
                yield _LayoutToken(token, owner if green is token else "", breaks, level, index > 0)
                breaks = breaks if token.width == 0 else 0
        else:
            pending += reversed(list(_children(green, level)))


def _children(node: Green, level: int) -> Iterator[tuple[Green, str, int, int]]:
    """Each child with the name of the node's class, the number of line breaks before it, and its level."""
    previous: Green | None = None
    for slot, field in enumerate(SCHEMA.fields(node.kind)):
        for child in items_of(node.slot(slot)):
            deeper = line_level(node, field.name, child)
            breaks = int(deeper is not None)
            if previous is not None and field.name == "members" and wants_blank_line(field.name, previous, child):
                breaks = 2
            elif previous is None and field.name == "attribute_lists":
                breaks = 0  # The line is the owner's to start.
            elif previous is not None and previous.kind == k.ATTRIBUTE_LIST:
                breaks = max(breaks, line_level(node, "attribute_lists", previous) is not None)
            yield child, _class_name(node), breaks, level + (deeper or 0)
            previous = child


def _class_name(node: Green) -> str:
    node_class = SCHEMA.node_classes[node.kind]
    return "" if node_class is None else node_class.name


def _child(node: Green, name: str) -> Green | None:
    return node.slot([field.name for field in SCHEMA.fields(node.kind)].index(name))


def _has_lines(node: Green) -> bool:
    """Whether the node puts its children on lines of their own."""
    if node.kind == k.ACCESSOR_LIST:
        return any(_child(accessor, "body") for accessor in items_of(_child(node, "accessors")))
    return node.kind in _LINE_OWNERS


def line_level(owner: Green, field: str, child: Green) -> int | None:
    if child.kind == k.COMMA_TOKEN:
        return None
    if field in _LINE_LISTS or (field == "accessors" and _has_lines(owner)):
        return int(not (owner.kind in _UNINDENTED_OWNERS or field == "labels" or _is_section_block(owner, child)))
    if field == "statement":
        if owner.kind == k.GLOBAL_STATEMENT or (owner.kind == k.ELSE_CLAUSE and child.kind == k.IF_STATEMENT):
            return None
        return int(child.kind != k.BLOCK and owner.kind != k.LABELED_STATEMENT)
    if field == "attribute_lists":
        is_bare_accessor = _class_name(owner) == "AccessorDeclaration" and not _child(owner, "body")
        return None if owner.kind in _INLINE_ATTRIBUTE_OWNERS or is_bare_accessor else 0
    if field.endswith("brace_token"):
        return 0 if _has_lines(owner) else None
    if child.kind in (k.BLOCK, k.ACCESSOR_LIST):
        return 0 if _has_lines(child) else None
    return 0 if field in _LINE_STARTS or (owner.kind == k.DO_STATEMENT and field == "while_keyword") else None


def wants_blank_line(field: str, previous: Green, child: Green) -> bool:
    if field != "members" or previous.kind == k.OPEN_BRACE_TOKEN or child.kind == k.COMMA_TOKEN:
        return False
    return previous.kind not in _ONE_LINERS or child.kind not in _ONE_LINERS


def wants_space(owner: Green, left: Green, right: Green) -> bool:
    first, second = _edge_layout_token(owner, left, True), _edge_layout_token(owner, right, False)
    if owner.kind in _TIGHT_OWNERS or first is None or second is None:
        return False
    return first.token.text_width() > 0 and second.token.text_width() > 0 and _wants_space(first, second)


def _edge_layout_token(owner: Green, child: Green, last: bool) -> _LayoutToken | None:
    current: Green | None = child
    while current is not None and not isinstance(current, Token):
        owner = owner if current.kind == LIST else current
        slot = edge_slot(current, last)
        current = None if slot < 0 else current.slot(slot)
    return None if current is None else _LayoutToken(current, _class_name(owner), 0, 0, False)


def allows_trailing_separator(owner: Green) -> bool:
    return owner.kind in (k.COLLECTION_EXPRESSION, k.LIST_PATTERN) or (
        owner.kind != k.COMPLEX_ELEMENT_INITIALIZER_EXPRESSION
        and any(field.name == "close_brace_token" for field in SCHEMA.fields(owner.kind))
    )


def check_token(field: str, text: str) -> None:
    if field == "modifiers" and text not in _MODIFIERS:
        from difflib import get_close_matches

        advice = [f"did you mean {word!r}?" for word in get_close_matches(text.lower(), _MODIFIERS, 1)]
        raise ValueError(
            f"{text!r} is not a modifier: {advice[0] if advice else 'choose from ' + ', '.join(_MODIFIERS)}"
        )


def is_disabled(directive: Trivia) -> bool:
    state = directive.before
    if not isinstance(state, preprocessor.DirectiveState):
        return False
    return not preprocessor.is_active(preprocessor.closed(state) if directive.kind in _GROUP_TAILS else state)


def _is_section_block(node: Green, child: Green) -> bool:
    return node.kind == k.SWITCH_SECTION and child.kind == k.BLOCK


def _wants_space(left: _LayoutToken, right: _LayoutToken) -> bool:
    first, second = left.token, right.token
    if first.kind == k.OPEN_BRACE_TOKEN or second.kind == k.CLOSE_BRACE_TOKEN:
        return True
    if (
        _NO_SPACE_BEFORE.has(second.kind)
        or _NO_SPACE_AFTER.has(first.kind)
        or "RangeExpression" in (left.owner, right.owner)
    ):
        return first.kind == k.SEMICOLON_TOKEN and second.kind not in (k.CLOSE_PAREN_TOKEN, k.SEMICOLON_TOKEN)
    if left.owner in ("PrefixUnaryExpression", "CastExpression", "ConditionalAccessExpression"):
        return False
    if left.owner in _ANGLED and first.kind == k.LESS_THAN_TOKEN:
        return False
    is_punctuation = not second.text()[:1].isalpha()
    if right.owner in _TIGHT_AFTER_OPERAND and is_punctuation:
        follows_operand = (
            first.text()[-1:].isalnum() or first.text()[-1:] in "_)]>?*!\"'" or left.owner == "OperatorDeclaration"
        )
        return not follows_operand or first.kind == k.EQUALS_GREATER_THAN_TOKEN or first.kind == k.ASYNC_KEYWORD
    return True


class _TriviaBuilder:
    """Builds the trivia between two tokens. Up to the first line break it trails the left one."""

    def __init__(self, indent: str, eol: str, is_file_start: bool) -> None:
        self.indent = indent
        self.eol = eol
        self.trailing: list[Trivia] = []
        self.leading: list[Trivia] = []
        self.has_broken = self.is_line_empty = is_file_start

    def add(self, trivia: Trivia) -> None:
        (self.leading if self.has_broken else self.trailing).append(trivia)

    def end_line(self) -> None:
        self.add(Trivia(k.END_OF_LINE_TRIVIA, self.eol))
        self.has_broken = self.is_line_empty = True

    def start_line(self) -> None:
        if not self.is_line_empty:
            self.end_line()

    def space(self) -> None:
        text = self.indent if self.is_line_empty else " "
        if text:
            self.add(Trivia(k.WHITESPACE_TRIVIA, text))
        self.is_line_empty = False

    def keep(self, trivia: Trivia, is_on_own_line: bool) -> None:
        """Adds a comment, directive or other kept trivia, with the space and line breaks that it needs."""
        if trivia.kind == k.SINGLE_LINE_DOCUMENTATION_COMMENT_TRIVIA:
            self.start_line()
            self.space()
            lines = [line.strip() for line in trivia.text.replace("\r\n", "\n").rstrip("\n").split("\n")]
            self.add(Trivia(trivia.kind, (self.eol + self.indent).join(lines) + self.eol))
            self.is_line_empty = True
        elif trivia.before is not None or trivia.kind in (k.DISABLED_TEXT_TRIVIA, k.CONFLICT_MARKER_TRIVIA):
            self.start_line()
            self.add(with_text(trivia, LINE_END.sub(self.eol, trivia.text)))
            self.is_line_empty = trivia.text.endswith(("\n", "\r"))
            self.start_line()
        else:
            if is_on_own_line:
                self.start_line()
            self.space()
            is_comment = trivia.kind != k.SKIPPED_TOKENS_TRIVIA
            self.add(Trivia(trivia.kind, LINE_END.sub(self.eol, trivia.text)) if is_comment else trivia)
            if is_on_own_line or trivia.kind == k.SINGLE_LINE_COMMENT_TRIVIA:
                self.end_line()


def _kept(runs: tuple[Trivia, ...]) -> list[Trivia]:
    """The trivia that survives a new layout: all but white space."""
    return [trivia for trivia in CSHARP.split_trivia(runs) if trivia.kind not in _WHITE_SPACE]


def _gap(left: _LayoutToken | None, right: _LayoutToken, indentation: str, eol: str) -> _TriviaBuilder:
    """The new trivia between two tokens. `left` is None at the start of the text."""
    level = right.level + (left is not None and not right.breaks)  # If a comment forces a break, indent the rest.
    gap = _TriviaBuilder(indentation * level, eol, left is None)
    before = [] if left is None or not left.token.trail else _kept(left.token.trailing())
    leading = CSHARP.split_trivia(right.token.leading())
    after = _kept(tuple(leading))
    for trivia in before:
        gap.keep(trivia, False)
    if left is not None and right.breaks:
        gap.start_line()
        for _ in range(right.breaks - 1):
            gap.end_line()
    if right.token.kind == k.CLOSE_BRACE_TOKEN and right.breaks:
        gap.indent += indentation  # A comment before a closing brace belongs to the body.
    for trivia in after:
        rest = leading[leading.index(trivia) :]
        gap.keep(trivia, right.breaks > 0 or any(each.kind == k.END_OF_LINE_TRIVIA for each in rest))
    gap.indent = indentation * level
    is_needed = gap.is_line_empty or before or after
    if right.token.text_width() and (is_needed or (left and (_wants_space(left, right) or _would_fuse(left, right)))):
        gap.space()
    return gap


def _would_fuse(left: _LayoutToken, right: _LayoutToken) -> bool:
    return left.token.text_width() > 0 and would_fuse(left.token, right.token.text()[:16])


def normalized(root: Green, indentation: str, eol: str) -> Green:
    words = list(_layout_tokens(root))
    leadings = [word.token.leading() for word in words]
    trailings = [word.token.trailing() for word in words]
    last = -1  # Tokens with no text and no trivia take no part.
    for index, word in enumerate(words):
        if word.token.width == 0 and word.token.kind != k.END_OF_FILE_TOKEN:
            continue
        if not word.is_verbatim:
            gap = _gap(words[last] if last >= 0 else None, word, indentation, eol)
            leadings[index] = tuple(gap.leading)
            if last >= 0:
                trailings[last] = tuple(gap.trailing)
        last = index
    if last >= 0:
        end = _TriviaBuilder("", eol, False)
        for trivia in _kept(trailings[last]):
            end.keep(trivia, False)
        trailings[last] = (*end.trailing, *end.leading)
    tokens = [
        reshaped(w.token, before, after, w.token.problems())
        for w, before, after in zip(words, leadings, trailings, strict=True)
    ]
    return with_tokens(root, tokens)
