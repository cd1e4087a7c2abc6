# compiled
"""A key inside a long comment, string or disabled region neither lexes nor copies it."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.elements import DEPENDS_ON_PLACE, IS_SYNTHETIC, Problem, Token, TokenDetail, Unspelt
from reblend.green.language import Lexer
from reblend.parsing.donors import NEVER, Donor
from reblend.text.source import SourceText

LONG_TOKEN: Final = 1024
_LONGEST_LINE: Final = 256


def edited_inside(lexer: Lexer, donor: Donor, old: Token, position: i32, new_text: SourceText) -> Token | None:
    """The old token at `position` after the first change, if that lies in it and only changes its text."""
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
    if start < low or end > high or not _is_inert(donor.text, before.end, after.start, breakers):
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


def _is_inert(text: SourceText, start: i32, end: i32, breakers: tuple[str, ...]) -> bool:
    around = text.slice(start - 1, end + _LONGEST_LINE)
    line_end = around.find("\n", end - start + 1)
    return line_end >= 0 and not any(breaker in around[:line_end] for breaker in breakers)
