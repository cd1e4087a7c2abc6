# compiled
"""Recovers from a `}` that closes a type too early, which leaves its later members in the namespace.

    namespace N { class C { void F() { } } void G() { } }

As in the compiler, `G` is moved into `C`, and the early `}` becomes skipped text with an error. The move works on whole
pieces of the list, by their marks, so that a keystroke in such a file does not visit every member.
"""

from __future__ import annotations

from reblend.green.edges import edge_token, token_with_problem, trailing_width, with_skipped
from reblend.green.elements import HAS_PROBLEMS, IS_MISSING, LIST, MARKS, Green, Problem
from reblend.green.factory import missing_token, slots_of
from reblend.green.lists import children_of, last_item, make_list, without_last
from reblend.languages.csharp import errors
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.grammar import context
from reblend.languages.csharp.syntax_facts import TYPES_WITH_MEMBERS
from reblend.parsing.parser import Parser, with_error


def with_members_moved(p: Parser, body: Green) -> Green | None:
    """A namespace's list of members, with those that only a type can hold moved into the type before them."""
    parts: list[Green] = []
    _add_unmixed(body, parts)
    result: list[Green] = []
    index = 0
    while index < len(parts):
        part = parts[index]
        index += 1
        end = index
        if part.flags & MARKS == context.TYPE_OR_NAMESPACE and _can_take_members(last_item(part)):
            while end < len(parts) and parts[end].flags & MARKS == context.NOT_FOR_NAMESPACES:
                end += 1
        if end > index:
            result += without_last(part)
            part = _with_more_members(p, last_item(part), parts[index:end], end == len(parts))
        result.append(part)
        index = end
    return make_list(result)


def _add_unmixed(part: Green, parts: list[Green]) -> None:
    """Splits a list into the largest parts that do not mix types with misplaced members."""
    if part.kind == LIST and part.flags & MARKS == MARKS:
        for child in children_of(part):
            _add_unmixed(child, parts)
    else:
        parts.append(part)


def _can_take_members(owner: Green) -> bool:
    if not TYPES_WITH_MEMBERS.has(owner.kind):
        return False
    last = edge_token(owner, True)
    return last is not None and last.kind == k.CLOSE_BRACE_TOKEN and not last.flags & (IS_MISSING | HAS_PROBLEMS)


def _with_more_members(p: Parser, owner: Green, misplaced: list[Green], ends_body: bool) -> Green:
    """The type `owner` with the misplaced members added, and a new closing brace after them."""
    *header, own, early_brace = slots_of(owner)
    assert early_brace is not None
    misplaced[0] = with_skipped(misplaced[0], [with_error(early_brace, errors.NOT_A_MEMBER.about("}"))], False)
    if ends_body:
        closing = p.expect(k.CLOSE_BRACE_TOKEN)
    else:
        gap = Problem(errors.CLOSE_BRACE_EXPECTED, -trailing_width(misplaced[-1]), 0)
        closing = token_with_problem(missing_token(k.CLOSE_BRACE_TOKEN), gap)
    return p.wide(
        owner.kind,
        [*header, make_list(misplaced if own is None else [own, *misplaced]), closing],
        context.TYPE_OR_NAMESPACE,
    )
