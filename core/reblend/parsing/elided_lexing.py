# compiled
"""Lexes a very long token, such as an unclosed comment, without reading all of its text.

After `/*`, nothing matters up to the next `*/`. So the lexer is given an `ElidedText`, from which that middle is cut
out, and the token that it makes gets the missing text back by reference to the rope.

Each cut is a guess, since what the token is becomes certain only once it is lexed. The guess was right if the cut lies
in one of the token's `CutSite`s. At the first wrong cut, the token is lexed again with that text put back.
`text/elision.py` describes the two kinds of cut.
"""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.elements import Token, Trivia
from reblend.green.factory import lazy_token
from reblend.green.language import CutSite, Lexer
from reblend.parsing.records import LEXER_LOOKAHEAD
from reblend.parsing.skippable_spans import SkippableSpans
from reblend.text.elision import Cut, ElidedText
from reblend.text.source import SourceText

_GROWTH: Final = 8  # While the token has not ended, the text to lex grows by so many times its width.
_MOST_WRONG: Final = 4  # After so many wrong guesses, the rest is read.
_SHORTEST_CUT: Final = 256
_MARGIN: Final = 2 * LEXER_LOOKAHEAD


def lex_with_cuts(
    lexer: Lexer, source: SourceText, skippable_spans: SkippableSpans, start: i32, unfinished: Token, likely_end: i32
) -> Token:
    """Lexes the whole token at `start`. `unfinished` is as much of it as fitted in the lexer's window.

    The outer loop extends the text, with cuts where it can, until the token ends. The inner loop lexes that text, and
    undoes wrong cuts. The lexer is left with an empty window.
    """
    state, origin, end = lexer.state, max(start - 1, 0), lexer.origin + lexer.length
    lead = start - origin  # The token's index in the elided text, which has the character before it too.
    token, sites = unfinished, lexer.cut_sites(unfinished)
    cuts: list[Cut] = []
    wrong_cuts: list[Cut] = []
    growth: i32 = 0  # Most tokens end at the first delimiter, and most that pass many go on to the end of the file.
    while True:
        site = sites[-1] if sites and sites[-1].end >= token.width else None
        if site is None or len(wrong_cuts) >= _MOST_WRONG:
            end = _grown(source, end, token.width)
        elif site.mode:
            until = min(max(_grown(source, end, end - start), likely_end + _MARGIN), source.length)
            meets_delimiter = any(source.find(delimiter, end) < until for delimiter in site.delimiters)
            found = skippable_spans.cuts_between(end, until, wrong_cuts, site.mode if meets_delimiter else "")
            cuts += found
            end = until if found else _grown(source, end, token.width)
        else:
            room = min(int(growth) * int(token.width) + 1, int(source.length))
            end = _cut_around(source, site.delimiters[0], end, room, cuts)
            growth = _GROWTH if growth == 0 else _GROWTH * _GROWTH
        while True:
            end = min(end, source.length)
            elided = ElidedText(source, origin, end, cuts)
            lexer.state = state
            lexer.open(elided.text, origin)
            lexer.index = lead
            token = lexer.next_token()
            is_whole = end == source.length or lexer.index + LEXER_LOOKAHEAD <= lexer.length
            sites = lexer.cut_sites(token) if cuts or (not is_whole and len(wrong_cuts) < _MOST_WRONG) else []
            wrong = _first_wrong_cut(elided, lead, sites, lexer.index + LEXER_LOOKAHEAD)
            if wrong < 0:
                break
            wrong_cuts.append(cuts[wrong])
            end = cuts[wrong].start + elided.indexes[wrong]
            cuts = cuts[:wrong]
        if is_whole:
            lexer.open("", 0)
            return token if elided.cuts_up_to(lead + token.width) == 0 else _with_cuts_restored(token, elided, lead)


def _grown(source: SourceText, end: i32, width: i32) -> i32:
    """`end` moved on by a multiple of `width`. It uses `int`, since the product may not fit 32 bits."""
    return min(int(end) + _GROWTH * int(width), int(source.length))


def _cut_around(source: SourceText, delimiter: str, start: i32, room: i32, cuts: list[Cut]) -> i32:
    """Adds cuts from `start` on that keep only the lines with the delimiter, until `room` characters are kept.

    Returns where the text to lex ends.
    """
    while start < source.length and (room > 0 or delimiter in source.slice(start, start + _MARGIN)):
        found = source.find(delimiter, start - len(delimiter) + 1)
        kept = start
        if found - start > _SHORTEST_CUT:
            line_end: i32 = source.slice(found - _SHORTEST_CUT, found).rfind("\n")
            if line_end > 0:
                kept = found - _SHORTEST_CUT + line_end
                cuts.append(Cut(start + 1, kept, delimiter))
        start = source.find("\n", max(found, start)) + 1
        room -= start - kept
    return start + _MARGIN


def _first_wrong_cut(elided: ElidedText, lead: i32, sites: list[CutSite], seen: i32) -> i32:
    """The number of the first cut before index `seen` that lies in no site which allows it, or -1."""
    current: i32 = 0
    for number, cut in enumerate(elided.cuts):
        index: i32 = elided.indexes[number]
        if index >= seen:
            break
        while current < len(sites) and sites[current].end <= index - lead:
            current += 1
        if current == len(sites) or sites[current].start > index - lead:
            return number
        if sites[current].mode != cut.mode:
            return number
        for delimiter in sites[current].delimiters:
            if delimiter != cut.delimiter and elided.source.find(delimiter, cut.start - len(delimiter) + 1) < cut.end:
                return number
    return -1


def _with_cuts_restored(token: Token, elided: ElidedText, start: i32) -> Token:
    """The token that was lexed at index `start`, with what was cut from it."""
    first, end = start + token.lead, start + token.width - token.trail
    position = elided.position(first)
    own = Trivia(token.kind, token.text()).with_cuts_restored(elided, first)
    whole = lazy_token(
        token.kind,
        token.flags,
        _restored_trivia(token.leading(), elided, start),
        own,
        _restored_trivia(token.trailing(), elided, end),
        tuple([problem.with_cuts_restored(elided, first, position) for problem in token.problems()]),
    )
    if whole.detail is not None and own.excerpt is not None and elided.cuts[elided.cuts_up_to(first)].mode:
        whole.detail.elided = elided.part(first, end)
    return whole


def _restored_trivia(trivia: tuple[Trivia, ...], elided: ElidedText, index: i32) -> tuple[Trivia, ...]:
    whole: list[Trivia] = []
    for part in trivia:
        whole.append(part.with_cuts_restored(elided, index))
        index += part.width
    return tuple(whole)
