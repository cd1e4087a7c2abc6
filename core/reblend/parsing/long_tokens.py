# compiled
"""A key inside a long comment, string or disabled region neither lexes nor copies it."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.elements import (
    DEPENDS_ON_PLACE,
    END_OF_FILE,
    HAS_PROBLEMS,
    IS_SYNTHETIC,
    UNREUSABLE,
    Problem,
    Token,
    TokenDetail,
    Unspelt,
)
from reblend.green.factory import detailed_token
from reblend.green.language import Lexer
from reblend.parsing.donors import NEVER, Donor
from reblend.text.source import SourceText

LONG_TOKEN: Final = 1024
_LONGEST_LINE: Final = 256


def edited_inside(lexer: Lexer, donor: Donor, old: Token, position: i32, new_text: SourceText) -> Token | None:
    """The old token at `position` after the first change, if that lies in it and leaves the rest as it was."""
    before = donor.stretches[0]
    if old.flags & (IS_SYNTHETIC | DEPENDS_ON_PLACE) or before.has_moved() or before.end == NEVER:
        return None
    after = donor.stretches[1]
    start, end, growth = before.end - position, after.start - position, after.shift
    if start <= 0 or end >= old.width or position + old.width > donor.clean_end(after):
        return None
    detail = old.detail
    known = None if detail is None else detail.unspelt
    if known is not None and known.start <= start and end <= known.end:
        model, low, high, breakers = known.model, known.start, known.end, known.breakers
    else:
        model = old
        low, high, breakers = lexer.inert_span(old, start)
    if start < low or end > high:
        return _with_new_head(lexer, old, position, end, growth, new_text)
    if not _is_inert(donor.text, before.end, after.start, breakers):
        return None
    if not _is_inert(new_text, before.end, after.start + growth, breakers):
        return None
    lead = old.lead + growth if start < old.lead else old.lead
    trail = old.trail + growth if start > old.width - old.trail else old.trail
    problems: list[Problem] = []
    for problem in old.problems():
        problems.append(problem.moved(old.lead - lead + (growth if old.lead + problem.offset > start else 0)))
    detail = old.detail
    detail = TokenDetail(
        () if detail is None else detail.leading, () if detail is None else detail.trailing, tuple(problems)
    )
    detail.unspelt = Unspelt(model, new_text, position, low, high + growth, breakers)
    token = Token(old.kind, old.flags, 0, "", lead, trail, detail)
    token.width = old.width + growth
    return token


def _with_new_head(
    lexer: Lexer, old: Token, position: i32, edit_end: i32, growth: i32, new_text: SourceText
) -> Token | None:
    """For a change in or before a directive that disables text, if it still leaves the same state."""
    leading = old.leading()
    count: i32 = 0
    end: i32 = 0
    while count < len(leading) - 1 and end < LONG_TOKEN:
        last = leading[count]
        count += 1
        end += len(last.text)
        if end > edit_end and last.after is not None and lexer.disables(last.after):
            break
    else:
        return None
    state, start = lexer.state, max(position - 1, 0)
    lexer.open(new_text.slice(start, position + end + growth), start)
    lexer.index = position - start
    head = lexer.next_token()
    lexer.state = state
    if head.kind != END_OF_FILE or head.flags & DEPENDS_ON_PLACE or head.leading()[-1].after != last.after:
        return None
    own = [problem.moved(head.lead - old.lead - growth) for problem in head.problems() if problem.offset < 0]
    later = [problem for problem in old.problems() if old.lead + problem.offset >= end]
    flags = old.flags & ~(HAS_PROBLEMS | UNREUSABLE)
    return detailed_token(old.kind, flags, head.leading() + leading[count:], old.text(), old.trailing(), (*own, *later))


def _is_inert(text: SourceText, start: i32, end: i32, breakers: tuple[str, ...]) -> bool:
    around = text.slice(start - 1, end + _LONGEST_LINE)
    line_end = around.find("\n", end - start + 1)
    return line_end >= 0 and not any(breaker in around[:line_end] for breaker in breakers)
