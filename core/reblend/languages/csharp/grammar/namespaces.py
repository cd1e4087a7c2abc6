# compiled
"""Compilation units, namespaces, and the directives at their top."""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.edges import token_with_problem, with_skipped
from reblend.green.elements import HAS_PROBLEMS, MARKS, Green, Message, Problem
from reblend.green.factory import missing_token, with_record
from reblend.green.lists import items_of
from reblend.languages.csharp import errors
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.grammar import (
    attributes,
    context,
    lookahead,
    members,
    misplaced_members,
    modifiers,
    names,
    statements,
    top_level,
    types,
)
from reblend.languages.csharp.syntax_facts import MEMBER_FIELD_IDS, PREDEFINED_TYPES, SCHEMA
from reblend.parsing.items import ItemRule, mark_skipped_reusable, recorded_item, reuse_items
from reblend.parsing.parser import Parser, with_error, with_error_on_edge

# How far a body has got. The parts must come in this order.
_EXTERNS: Final = 0
_USINGS: Final = 1
_ATTRIBUTES: Final = 2
_MEMBERS: Final = 3
_TYPES: Final = 4
_LATE_STATEMENTS: Final = 5


def starts_namespace_member(p: Parser) -> bool:
    if p.word() == k.PARTIAL_KEYWORD:
        return lookahead.is_partial_type(p, p.index) or p.peek(1) == k.NAMESPACE_KEYWORD
    kind = p.kind
    return kind in (
        k.EXTERN_KEYWORD,
        k.USING_KEYWORD,
        k.NAMESPACE_KEYWORD,
        k.OPEN_BRACKET_TOKEN,
    ) or modifiers.TYPE_DECLARATION_WORDS.has(kind)


def at_using_statement(p: Parser) -> bool:
    """Whether the current `using`, at top level, starts a statement and not a directive."""
    following = p.peek(1)
    if p.is_script:
        return following == k.OPEN_PAREN_TOKEN
    if following in (k.OPEN_PAREN_TOKEN, k.REF_KEYWORD, k.CONST_KEYWORD, k.READ_ONLY_KEYWORD, k.VOLATILE_KEYWORD):
        return True
    if lookahead.is_scoped_modifier(p, p.index + 1):
        return True
    index = p.index + (2 if following == k.STATIC_KEYWORD else 1)
    if following != k.STATIC_KEYWORD and PREDEFINED_TYPES.has(following):
        return p.peek(2) != k.DOT_TOKEN
    shape, end = lookahead.scan_type(p, index)
    return shape != lookahead.NOT_A_TYPE and p.kind_at(end) == k.IDENTIFIER_TOKEN


def _at_using(p: Parser, is_top_level: bool) -> bool:
    if p.kind == k.USING_KEYWORD:
        return not (is_top_level and at_using_statement(p))
    return lookahead.starts_global_using(p, p.index)


def at_directive(p: Parser, is_top_level: bool) -> bool:
    """Whether an `extern alias`, a `using` directive or a global attribute starts here."""
    if p.kind == k.EXTERN_KEYWORD:
        return not is_top_level or _at_extern_alias(p)
    return attributes.at_global_attributes(p) if p.kind == k.OPEN_BRACKET_TOKEN else _at_using(p, is_top_level)


class _UsingDirectives(ItemRule):
    """The rule for `using` directives in a namespace.

    In this module's rules, `starts` repeats the caller's test, so that the item's reuse record covers its lookahead.
    """

    def starts(self, p: Parser) -> bool:
        return _at_using(p, False)

    def item(self, p: Parser) -> Green:
        slots: list[Green | None] = [p.eat_word(k.GLOBAL_KEYWORD), p.advance()]
        static, unsafe = p.eat(k.STATIC_KEYWORD), p.eat(k.UNSAFE_KEYWORD)
        if static is None and unsafe is not None and p.kind == k.STATIC_KEYWORD:
            static = token_with_problem(missing_token(k.STATIC_KEYWORD), Problem(errors.STATIC_AFTER_UNSAFE, 0, 0))
            slots += [static, with_skipped(unsafe, [p.advance()], True)]
        else:
            slots += [static, unsafe]
        alias = names.name_equals(p)
        if starts_namespace_member(p) and not lookahead.starts_function_pointer(p, p.index):
            target = names.missing_name(p, p.language.expected(k.IDENTIFIER_TOKEN, p.token))
            return p.wide(k.USING_DIRECTIVE, [*slots, alias, target, missing_token(k.SEMICOLON_TOKEN)])
        target = names.qualified_name(p) if alias is None else types.type_(p)
        if target.width == 0 and p.kind != k.END_OF_FILE_TOKEN and p.peek(1) == k.SEMICOLON_TOKEN:
            target = with_skipped(target, [p.advance()], True)
        return p.wide(k.USING_DIRECTIVE, [*slots, alias, target, p.expect(k.SEMICOLON_TOKEN)])


class _TopLevelUsings(_UsingDirectives):
    def starts(self, p: Parser) -> bool:
        return _at_using(p, True)


class _GlobalAttributes(ItemRule):
    def starts(self, p: Parser) -> bool:
        return attributes.at_global_attributes(p)

    def item(self, p: Parser) -> Green:
        return attributes.attribute_list(p)


class _NamespaceMembers(ItemRule):
    def starts(self, p: Parser) -> bool:
        return not at_directive(p, False)

    def item(self, p: Parser) -> Green | None:
        if not members.MEMBER_STARTS.has(p.kind):
            p.key_dependencies += 1  # A type would not take it for a member.
        return members.member(p, True)


class _TopLevelMembers(ItemRule):
    def starts(self, p: Parser) -> bool:
        return not at_directive(p, True)

    def item(self, p: Parser) -> Green | None:
        member = top_level.script_member(p) if p.is_script else top_level.member_or_statement(p)
        if member is None or member.kind == k.GLOBAL_STATEMENT or not member.flags & context.NOT_FOR_NAMESPACES:
            return member
        return with_record(member, member.flags & ~MARKS, 0)


_NAMESPACES: Final[list[int]] = [k.NAMESPACE_DECLARATION, k.FILE_SCOPED_NAMESPACE_DECLARATION]
_USING_RULE: Final = _UsingDirectives(SCHEMA.field_ids("usings", _NAMESPACES))
_TOP_USING_RULE: Final = _TopLevelUsings(SCHEMA.field_ids("usings", [k.COMPILATION_UNIT]))
_ATTRIBUTE_RULE: Final = _GlobalAttributes(SCHEMA.field_ids("attribute_lists", [k.COMPILATION_UNIT]))
_MEMBER_RULE: Final = _NamespaceMembers(MEMBER_FIELD_IDS)
_MEMBER_RULE.tag = 1  # The rule for a type's members shares these fields, and has the tag 0.
_TOP_MEMBER_RULE: Final = _TopLevelMembers(SCHEMA.field_ids("members", [k.COMPILATION_UNIT]))


@final
class _NamespaceBody:
    """Parses the contents of a file or a namespace onto the parser's stack, above the token that opens it."""

    def __init__(self, p: Parser, is_top_level: bool) -> None:
        self.p = p
        self.is_top_level = is_top_level
        self.stage: i32 = _EXTERNS
        self.bases: list[int] = [p.top]  # Where each part that has begun starts on the stack.
        # Incomplete members before the first whole one are skipped text if a directive follows them.
        self.pending: list[Green] = []
        self.reports_skipped_token = True  # Whether the next stray token gets an error. The first of a row does.

    def parse(self) -> list[Green | None]:
        """The externs, usings, attribute lists and members."""
        p = self.p
        outer = p.add_terminators(context.NAMESPACE_BODY)
        while p.kind != k.END_OF_FILE_TOKEN and (self.is_top_level or p.kind != k.CLOSE_BRACE_TOKEN):
            if at_directive(p, self.is_top_level):
                self._directive()
            else:
                self._member()
        p.terminators = outer
        self._begin_members()
        parts = [p.pop_list(base) for base in reversed(self.bases)]
        parts.reverse()
        return parts

    def _begin(self, stage: i32) -> None:
        self.stage = max(self.stage, stage)
        while len(self.bases) <= min(stage, _MEMBERS):
            self.bases.append(self.p.top)

    def _begin_members(self) -> None:
        self._begin(_MEMBERS)
        for member in self.pending:
            self.p.push(member)
        self.pending = []

    def _skip(self, skipped: list[Green]) -> None:
        self.p.skip_onto_last(self.pending + skipped)
        self.pending = []

    def _directive(self) -> None:
        p = self.p
        kind = p.kind
        if kind == k.EXTERN_KEYWORD:
            alias = p.node(
                k.EXTERN_ALIAS_DIRECTIVE,
                p.advance(),
                p.eat_word(k.ALIAS_KEYWORD) or p.missing(k.ALIAS_KEYWORD),
                names.identifier(p),
                p.expect(k.SEMICOLON_TOKEN),
            )
            if self.stage > _EXTERNS:
                self._skip([with_error_on_edge(alias, False, errors.LATE_EXTERN_ALIAS)])
            else:
                self._skip([])
                p.push(alias)
        elif kind != k.OPEN_BRACKET_TOKEN:
            self._ordered(_TOP_USING_RULE if self.is_top_level else _USING_RULE, _USINGS, errors.LATE_USING)
        else:
            self._ordered(_ATTRIBUTE_RULE, _ATTRIBUTES if self.is_top_level else -1, errors.LATE_GLOBAL_ATTRIBUTE)
        self.reports_skipped_token = True

    def _ordered(self, rule: ItemRule, stage: i32, late: Message) -> None:
        """Parses a directive that belongs to `stage`. If that stage is over, it is skipped with the error `late`."""
        p = self.p
        if self.stage > stage:
            self._skip([with_error(item, late) for item in items_of(rule.item(p))])
            return
        self._skip([])
        self._begin(stage)
        if not reuse_items(p, rule):
            item = recorded_item(p, rule, True)
            assert item is not None
            p.push(item)

    def _member(self) -> None:
        p = self.p
        if self.pending or not self._reuse_members():
            member = None if p.kind == k.CLOSE_BRACE_TOKEN else recorded_item(p, self._member_rule(), True)
            if member is None:
                self._skip_token()
                return
            self._add(member)
        self.reports_skipped_token = True

    def _member_rule(self) -> ItemRule:
        return _TOP_MEMBER_RULE if self.is_top_level else _MEMBER_RULE

    def _reuse_members(self) -> bool:
        """Pushes a run of old members, and tells whether there was one.

        At top level a run never mixes types with statements, since the first statement after a type is an error.
        """
        p, rule = self.p, self._member_rule()
        if p.blender is None:
            return False
        base = p.top
        early: i32 = k.INCOMPLETE_MEMBER if self.stage < _MEMBERS else k.NONE  # It may yet be skipped.
        if not self.is_top_level or self.stage == _LATE_STATEMENTS or p.is_script:
            reuse_items(p, rule, 0, early)
        elif not reuse_items(p, rule, context.NOT_FOR_NAMESPACES, early) and self.stage < _TYPES:
            reuse_items(p, rule, context.TYPE_OR_NAMESPACE, early)
        top = p.top
        if top > base:
            p.top = base
            self._begin(
                _TYPES if any(part.flags & context.TYPE_OR_NAMESPACE for part in p.stack[base:top]) else _MEMBERS
            )
            p.top = top
        return top > base

    def _add(self, member: Green) -> None:
        if member.kind == k.INCOMPLETE_MEMBER and self.stage < _MEMBERS:
            self.pending.append(member)
            return
        self._begin_members()
        if member.flags & context.TYPE_OR_NAMESPACE:
            self._begin(_TYPES)
        elif member.kind == k.GLOBAL_STATEMENT and self.stage == _TYPES and not self.p.is_script:
            self.stage = _LATE_STATEMENTS
            member = with_error(member, errors.LATE_STATEMENT)
        self.p.push(member)

    def _skip_token(self) -> None:
        p = self.p
        is_brace = p.kind == k.CLOSE_BRACE_TOKEN
        reports = is_brace or (self.reports_skipped_token and not p.token.flags & HAS_PROBLEMS)
        message = errors.SCRIPT_MEMBER_EXPECTED if p.is_script else errors.DECLARATION_EXPECTED
        self._skip([p.advance_as_error(message) if reports else p.advance()])
        self.reports_skipped_token = is_brace or (self.reports_skipped_token and not reports)
        if self.stage >= _MEMBERS and (self.reports_skipped_token or self._at_certain_member()):
            mark_skipped_reusable(p, self._member_rule())

    def _at_certain_member(self) -> bool:
        p = self.p
        if self.is_top_level and statements.starts_statement(p):
            return True
        return lookahead.at_name(p) if p.kind == k.IDENTIFIER_TOKEN else members.MEMBER_STARTS.has(p.kind)


def _at_extern_alias(p: Parser) -> bool:
    return p.peek_word(1) == k.ALIAS_KEYWORD and p.peek(2) == k.IDENTIFIER_TOKEN and p.peek(3) == k.SEMICOLON_TOKEN


def compilation_unit(p: Parser) -> Green:
    p.push(missing_token(k.NONE))  # Collects the text skipped before the first token of the tree.
    parts = _NamespaceBody(p, True).parse()
    collector = p.pop()
    unit = p.wide(k.COMPILATION_UNIT, [*parts, p.token])
    return with_skipped(unit, [collector], False) if collector.width else unit


def namespace_declaration(p: Parser, attribute_lists: Green | None, flags: Green | None) -> Green:
    p.descend()
    keyword = p.advance_as_error(errors.NAMESPACE_IN_SCRIPT) if p.is_script else p.advance()
    slots = [attribute_lists, flags, keyword, names.qualified_name(p)]
    is_file_scoped = p.kind == k.SEMICOLON_TOKEN
    if is_file_scoped or p.kind == k.OPEN_BRACE_TOKEN or p.kind == k.END_OF_FILE_TOKEN or starts_namespace_member(p):
        p.push(p.advance() if is_file_scoped else p.expect(k.OPEN_BRACE_TOKEN))
    else:
        p.push(p.expect_or_replace(k.OPEN_BRACE_TOKEN, p.kind))
    externs, usings, _, body = _NamespaceBody(p, False).parse()
    if body is not None and body.flags & context.NOT_FOR_NAMESPACES:
        body = misplaced_members.with_members_moved(p, body)
    slots += [p.pop(), externs, usings, body]
    p.depth -= 1
    if is_file_scoped:
        return p.wide(k.FILE_SCOPED_NAMESPACE_DECLARATION, slots, context.TYPE_OR_NAMESPACE)
    slots += [p.expect(k.CLOSE_BRACE_TOKEN), p.eat(k.SEMICOLON_TOKEN)]
    return p.wide(k.NAMESPACE_DECLARATION, slots, context.TYPE_OR_NAMESPACE)
