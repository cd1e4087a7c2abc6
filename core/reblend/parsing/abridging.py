# compiled
"""Lexes a token that runs on, such as an open comment, from a text that lacks its inert middle.

Cuts are guesses until the token that was lexed shows that each lay in an inert span.
"""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.elements import Token, Trivia
from reblend.green.factory import unjoined_token
from reblend.green.language import InertSpan, Lexer
from reblend.parsing.passages import Passages
from reblend.parsing.records import LEXER_LOOKAHEAD
from reblend.text.abridgement import Abridgement, Cut
from reblend.text.source import SourceText

_GROWTH: Final = 8
_MOST_WRONG: Final = 4  # After so many wrong guesses, the rest is read.
_SHORTEST_CUT: Final = 256
_MARGIN: Final = 2 * LEXER_LOOKAHEAD


def abridged_token(
    lexer: Lexer, source: SourceText, passages: Passages, start: i32, unfinished: Token, likely_end: i32
) -> Token:
    """The token at `start`, which ran to the end of the lexer's window. That window is closed afterwards."""
    state, origin, end = lexer.state, max(start - 1, 0), lexer.origin + lexer.length
    lead = start - origin
    token, spans = unfinished, lexer.inert_spans(unfinished)
    cuts: list[Cut] = []
    wrong_cuts: list[Cut] = []
    growth: i32 = 0  # Most tokens end at the first breaker, and most that pass many go on to the end of the file.
    while True:
        span = spans[-1] if spans and spans[-1].end >= token.width else None
        if span is None or len(wrong_cuts) >= _MOST_WRONG:
            end = _grown(source, end, token.width)
        elif span.setting:
            until = min(max(_grown(source, end, end - start), likely_end + _MARGIN), source.length)
            is_broken = any(source.find(breaker, end) < until for breaker in span.breakers)
            found = passages.cuts_between(end, until, wrong_cuts, span.setting if is_broken else "")
            cuts += found
            end = until if found else _grown(source, end, token.width)
        else:
            room = min(int(growth) * int(token.width) + 1, int(source.length))
            end = _cut_around(source, span.breakers[0], end, room, cuts)
            growth = _GROWTH if growth == 0 else _GROWTH * _GROWTH
        while True:
            end = min(end, source.length)
            abridged = Abridgement(source, origin, end, cuts)
            lexer.state = state
            lexer.open(abridged.text, origin)
            lexer.index = lead
            token = lexer.next_token()
            is_whole = end == source.length or lexer.index + LEXER_LOOKAHEAD <= lexer.length
            spans = lexer.inert_spans(token) if cuts or (not is_whole and len(wrong_cuts) < _MOST_WRONG) else []
            wrong = _first_wrong_cut(abridged, lead, spans, lexer.index + LEXER_LOOKAHEAD)
            if wrong < 0:
                break
            wrong_cuts.append(cuts[wrong])
            end = cuts[wrong].start + abridged.indexes[wrong]
            cuts = cuts[:wrong]
        if is_whole:
            lexer.open("", 0)
            return token if abridged.cuts_up_to(lead + token.width) == 0 else _unabridged(token, abridged, lead)


def _grown(source: SourceText, end: i32, width: i32) -> i32:
    """In the largest files, the product does not fit 32 bits."""
    return min(int(end) + _GROWTH * int(width), int(source.length))


def _cut_around(source: SourceText, breaker: str, start: i32, room: i32, cuts: list[Cut]) -> i32:
    """Cuts all but the lines with the next breakers until `room` characters are kept, and returns where they end."""
    while start < source.length and (room > 0 or breaker in source.slice(start, start + _MARGIN)):
        found = source.find(breaker, start - len(breaker) + 1)
        kept = start
        if found - start > _SHORTEST_CUT:
            line_end: i32 = source.slice(found - _SHORTEST_CUT, found).rfind("\n")
            if line_end > 0:
                kept = found - _SHORTEST_CUT + line_end
                cuts.append(Cut(start + 1, kept, breaker))
        start = source.find("\n", max(found, start)) + 1
        room -= start - kept
    return start + _MARGIN


def _first_wrong_cut(abridged: Abridgement, lead: i32, spans: list[InertSpan], seen: i32) -> i32:
    current: i32 = 0
    for number, cut in enumerate(abridged.cuts):
        index: i32 = abridged.indexes[number]
        if index >= seen:
            break
        while current < len(spans) and spans[current].end <= index - lead:
            current += 1
        if current == len(spans) or spans[current].start > index - lead:
            return number
        if spans[current].setting != cut.setting:
            return number
        for breaker in spans[current].breakers:
            if breaker != cut.breaker and abridged.source.find(breaker, cut.start - len(breaker) + 1) < cut.end:
                return number
    return -1


def _unabridged(token: Token, abridged: Abridgement, start: i32) -> Token:
    """The token that was lexed at index `start`, with what was cut from it."""
    first, end = start + token.lead, start + token.width - token.trail
    position = abridged.position(first)
    own = Trivia(token.kind, token.text()).unabridged(abridged, first)
    whole = unjoined_token(
        token.kind,
        token.flags,
        _unabridged_trivia(token.leading(), abridged, start),
        own,
        _unabridged_trivia(token.trailing(), abridged, end),
        tuple([problem.unabridged(abridged, first, position) for problem in token.problems()]),
    )
    if whole.detail is not None and own.excerpt is not None and abridged.cuts[abridged.cuts_up_to(first)].setting:
        whole.detail.abridged = abridged.part(first, end)
    return whole


def _unabridged_trivia(trivia: tuple[Trivia, ...], abridged: Abridgement, index: i32) -> tuple[Trivia, ...]:
    whole: list[Trivia] = []
    for part in trivia:
        whole.append(part.unabridged(abridged, index))
        index += part.width
    return tuple(whole)
