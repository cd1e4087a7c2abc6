"""Lays C# out afresh: one statement or member a line, braces on their own lines, regular spaces."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from reblend.green.edges import reshaped, tokens_of, with_tokens
from reblend.green.elements import Green, Token, Trivia
from reblend.green.lists import items_of
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.language import CSHARP
from reblend.languages.csharp.spacing import would_fuse
from reblend.languages.csharp.syntax_facts import SCHEMA, kinds_spelt

_LINE_LISTS = frozenset(["externs", "usings", "members", "statements", "sections", "labels", "arms"])
_LINE_STARTS = frozenset(["else", "catches", "finally", "end_of_file_token"])
_UNINDENTED_OWNERS = (k.COMPILATION_UNIT, k.FILE_SCOPED_NAMESPACE_DECLARATION)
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
_WHITE_SPACE = (k.WHITESPACE_TRIVIA, k.END_OF_LINE_TRIVIA)


class _Word(NamedTuple):
    """A token with what decides the space before it."""

    token: Token
    owner: str  # The class of its parent.
    breaks: int
    level: int
    is_verbatim: bool  # Inside an interpolated string, after its first token.


def _words(root: Green) -> Iterator[_Word]:
    pending = [(root, "", 0, 0)]
    breaks = 0
    while pending:
        green, owner, own_breaks, level = pending.pop()
        breaks = max(breaks, own_breaks)
        if isinstance(green, Token) or green.kind == k.INTERPOLATED_STRING_EXPRESSION:
            for index, token in enumerate(tokens_of(green)):
                yield _Word(token, owner if green is token else "", breaks, level, index > 0)
                breaks = breaks if token.width == 0 else 0
        else:
            pending += reversed(list(_children(green, level)))


def _children(node: Green, level: int) -> Iterator[tuple[Green, str, int, int]]:
    node_class = SCHEMA.node_classes[node.kind]
    assert node_class is not None
    names = [field.name for field in node_class.fields]
    has_bodies = node.kind == k.ACCESSOR_LIST and any(accessor.slot(3) for accessor in items_of(node.slot(1)))
    has_lines = has_bodies or not _LINE_LISTS.isdisjoint(names)
    is_bare_accessor = node_class.name == "AccessorDeclaration" and not node.slot(3)
    has_attribute_lines = node.kind not in _INLINE_ATTRIBUTE_OWNERS and not is_bare_accessor
    previous: Green | None = None
    for slot, name in enumerate(names):
        for child in items_of(node.slot(slot)):
            breaks, is_indented = 0, False
            if name in _LINE_LISTS or (name == "accessors" and has_bodies):
                breaks = 2 if name == "members" and _wants_blank_line(previous, child) else child.kind != k.COMMA_TOKEN
                is_flush = node.kind in _UNINDENTED_OWNERS or name == "labels" or _is_section_block(node, child)
                is_indented = not is_flush
            elif name == "statement" and node.kind != k.GLOBAL_STATEMENT:
                breaks = node.kind != k.ELSE_CLAUSE or child.kind != k.IF_STATEMENT
                is_indented = bool(breaks) and child.kind != k.BLOCK and node.kind != k.LABELED_STATEMENT
            elif name in _LINE_STARTS or (has_lines and name.endswith("brace_token")):
                breaks = 1
            elif node.kind == k.DO_STATEMENT:
                breaks = name == "while_keyword"
            if previous is not None and previous.kind == k.ATTRIBUTE_LIST and has_attribute_lines:
                breaks = max(breaks, 1)
            yield child, node_class.name, breaks, level + is_indented
            previous = child


def _wants_blank_line(previous: Green | None, member: Green) -> bool:
    if previous is None or previous.kind == k.OPEN_BRACE_TOKEN:
        return False
    return previous.kind not in _ONE_LINERS or member.kind not in _ONE_LINERS


def _is_section_block(node: Green, child: Green) -> bool:
    return node.kind == k.SWITCH_SECTION and child.kind == k.BLOCK


def _wants_space(left: _Word, right: _Word) -> bool:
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


class _Gap:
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
        if trivia.kind == k.SINGLE_LINE_DOCUMENTATION_COMMENT_TRIVIA:
            self.start_line()
            self.space()
            lines = [line.strip() for line in trivia.text.replace("\r\n", "\n").rstrip("\n").split("\n")]
            self.add(Trivia(trivia.kind, (self.eol + self.indent).join(lines) + self.eol))
            self.is_line_empty = True
        elif trivia.before is not None or trivia.kind in (k.DISABLED_TEXT_TRIVIA, k.CONFLICT_MARKER_TRIVIA):
            self.start_line()
            self.add(trivia)
            self.is_line_empty = trivia.text.endswith(("\n", "\r"))
            self.start_line()
        else:
            if is_on_own_line:
                self.start_line()
            self.space()
            self.add(trivia)
            if is_on_own_line or trivia.kind == k.SINGLE_LINE_COMMENT_TRIVIA:
                self.end_line()


def _kept(runs: tuple[Trivia, ...]) -> list[Trivia]:
    return [trivia for trivia in CSHARP.split_trivia(runs) if trivia.kind not in _WHITE_SPACE]


def _gap(left: _Word | None, right: _Word, indentation: str, eol: str) -> _Gap:
    gap = _Gap(indentation * right.level, eol, left is None)
    before = [] if left is None or not left.token.trail else _kept(left.token.trailing())
    after = _kept(right.token.leading()) if right.token.lead else []
    for trivia in before:
        gap.keep(trivia, False)
    if left is not None and right.breaks:
        gap.start_line()
        for _ in range(right.breaks - 1):
            gap.end_line()
    if right.token.kind == k.CLOSE_BRACE_TOKEN and right.breaks:
        gap.indent += indentation  # A comment before a closing brace belongs to the body.
    for trivia in after:
        gap.keep(trivia, right.breaks > 0)
    gap.indent = indentation * right.level
    is_needed = gap.is_line_empty or before or after
    if right.token.text_width() and (is_needed or (left and (_wants_space(left, right) or _must_part(left, right)))):
        gap.space()
    return gap


def _must_part(left: _Word, right: _Word) -> bool:
    return left.token.text_width() > 0 and would_fuse(left.token, right.token.text()[:16])


def normalized(root: Green, indentation: str, eol: str) -> Green:
    words = list(_words(root))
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
        end = _Gap("", eol, False)
        for trivia in _kept(trailings[last]):
            end.keep(trivia, False)
        trailings[last] = (*end.trailing, *end.leading)
    tokens = [
        reshaped(w.token, before, after, w.token.problems())
        for w, before, after in zip(words, leadings, trailings, strict=True)
    ]
    return with_tokens(root, tokens)
