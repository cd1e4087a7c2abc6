# compiled
"""Interpolated strings. The lexer gives each as one token, which is taken apart here.

The code in each hole, or `{...}` part, gets a lexer and a parser of its own. A very long string may come with cuts in
its text (see `parsing/elided_lexing.py`). If the parse needs what was cut, it starts again on the full text.
"""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.edges import with_skipped
from reblend.green.elements import (
    DEPENDS_ON_POSITION,
    IS_MISSING,
    IS_SYNTHETIC,
    UNREUSABLE,
    Green,
    Problem,
    Token,
    Trivia,
    plain_trivia,
)
from reblend.green.factory import detailed_token, synthetic_token
from reblend.languages.csharp import errors
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.grammar import expressions, fragments
from reblend.languages.csharp.grammar.string_contents import SpanRecorder
from reblend.languages.csharp.lexing.characters import line_break_end, line_end
from reblend.languages.csharp.lexing.holes import CutNeededError, SkippedRun, hole_lexer
from reblend.languages.csharp.lexing.interpolated import Hole, InterpolatedString
from reblend.languages.csharp.lexing.lexer import CSharpLexer
from reblend.languages.csharp.lexing.literals import Scan, check_indentation
from reblend.parsing.parser import Parser
from reblend.parsing.skippable_spans import SkippableSpans
from reblend.text.elision import ElidedText

_LONG_REST: Final = 256  # So many characters after a hole's expression are kept as one `SkippedRun`.
_LONG_HOLE: Final = 8192  # Such a hole gets skippable spans of its own, and is part of no other.
_LONG_STRING: Final = 4096  # Skippable spans are recorded in a string of this length.


def interpolated_string(p: Parser) -> Green:
    origin = p.position + p.token.lead
    token = p.advance()
    elided = None if token.detail is None else token.detail.elided
    if elided is not None:
        base, speculations = p.top, p.speculations
        p.speculations = {}  # They are keyed by position, and cuts shift positions.
        try:
            return _taken_apart(p, token, elided.text, origin, elided)
        except CutNeededError:
            p.top = base
        finally:
            p.speculations = speculations
    return _taken_apart(p, token, token.text(), origin, None)


def _taken_apart(p: Parser, token: Token, text: str, origin: i32, elided: ElidedText | None) -> Green:
    is_long = elided is not None or len(text) >= _LONG_STRING
    layout = InterpolatedString.with_modes(text) if is_long else InterpolatedString.at(text, 0)
    recorder = SpanRecorder(p, origin, elided) if is_long else None
    base = p.top
    position = layout.content
    for hole in layout.holes:
        _push_text(p, text[position : hole.start])
        p.push(_interpolation(p, text, hole, origin, elided))
        position = hole.end
        if recorder is not None:
            if _is_long(hole, elided):
                recorder.abandon_span()
            recorder.after(hole)
    _push_text(p, text[position : layout.content_end])
    problem = layout.problem or _indentation_problem(text, layout)
    if problem is not None and elided is not None:
        problem = problem.with_cuts_restored(elided, 0, origin)
    problems = token.problems() if problem is None else (*token.problems(), problem)
    flags = IS_SYNTHETIC | (token.flags & (UNREUSABLE | DEPENDS_ON_POSITION))
    opening = detailed_token(layout.start_kind, flags, token.leading(), text[: layout.content], (), problems)
    closing_text = text[layout.content_end :]
    closing_kind = k.INTERPOLATED_RAW_STRING_END_TOKEN if layout.is_raw() else k.INTERPOLATED_STRING_END_TOKEN
    closing = _piece(closing_kind, (), closing_text, token.trailing())
    return p.node(k.INTERPOLATED_STRING_EXPRESSION, opening, p.pop_list(base), closing)


def _has_cuts(hole: Hole, elided: ElidedText | None) -> bool:
    return elided is not None and elided.cuts_up_to(hole.code_end) > elided.cuts_up_to(hole.code)


def _is_long(hole: Hole, elided: ElidedText | None) -> bool:
    return hole.end - hole.start >= _LONG_HOLE or _has_cuts(hole, elided)


def _piece(kind: i32, leading: tuple[Trivia, ...], text: str, trailing: tuple[Trivia, ...]) -> Token:
    return detailed_token(kind, IS_SYNTHETIC if text else IS_SYNTHETIC | IS_MISSING, leading, text, trailing, ())


def _push_text(p: Parser, text: str) -> None:
    if text:
        p.push(p.wrap(k.INTERPOLATED_STRING_TEXT, synthetic_token(k.INTERPOLATED_STRING_TEXT_TOKEN, text)))


def _indentation_problem(text: str, layout: InterpolatedString) -> Problem | None:
    if not layout.is_multi_line_raw():
        return None
    indentation = text[line_break_end(text, layout.content_end) :].rstrip('"')
    scan = Scan(text)
    line = layout.content
    for hole in layout.holes:
        check_indentation(scan, line, hole.start + 1, indentation)
        line = line_break_end(text, line_end(text, hole.end))
    check_indentation(scan, line, layout.content_end, indentation)
    return scan.problems[0] if scan.problems else None


def _interpolation(p: Parser, text: str, hole: Hole, origin: i32, elided: ElidedText | None) -> Green:
    lexer = hole_lexer(text[hole.code : hole.code_end], origin + hole.code)
    first_trivia, first_problems = lexer.trailing_trivia()
    brace = text[hole.start : hole.code]
    problems = tuple([problem.moved(len(brace)) for problem in first_problems])
    opening = detailed_token(k.OPEN_BRACE_TOKEN, IS_SYNTHETIC, (), brace, plain_trivia(first_trivia), problems)
    inner = p.inner_parser(lexer, origin + hole.code + len(first_trivia))
    value = expressions.expression(inner)
    comma = inner.eat(k.COMMA_TOKEN)
    last = value if comma is None else expressions.expression(inner)
    rest, end = _rest_of_hole(inner, lexer, hole, elided, p.skippable_spans)
    last = with_skipped(last, rest, True)
    p.absorb(inner)
    alignment = None if comma is None else p.node(k.INTERPOLATION_ALIGNMENT_CLAUSE, comma, last)
    leading = end.leading()
    format_clause: Green | None = None
    if hole.close > hole.code_end:
        format_text = synthetic_token(k.INTERPOLATED_STRING_TEXT_TOKEN, text[hole.code_end + 1 : hole.close])
        format_clause = p.node(k.INTERPOLATION_FORMAT_CLAUSE, _piece(k.COLON_TOKEN, leading, ":", ()), format_text)
        leading = ()
    closing = _piece(k.CLOSE_BRACE_TOKEN, leading, text[hole.close : hole.end], ())
    return p.node(k.INTERPOLATION, opening, last if comma is None else value, alignment, format_clause, closing)


def _rest_of_hole(
    p: Parser, lexer: CSharpLexer, hole: Hole, elided: ElidedText | None, skippable_spans: SkippableSpans | None
) -> tuple[list[Green], Token]:
    """The tokens left over after a hole's expression, and the end-of-file token.

    A long rest is kept as one `SkippedRun`, and only that may have cuts.
    """
    cuts_before = 0 if elided is None else elided.cuts_up_to(hole.code)
    has_cuts = _has_cuts(hole, elided)
    if not has_cuts and lexer.origin + lexer.length - p.position < _LONG_REST:
        return fragments.rest_as_error(p), p.token
    skipped: list[Green] = []
    while p.kind != k.END_OF_FILE_TOKEN:
        if skipped and lexer.text[p.position - lexer.origin - 1] == "\n":
            if elided is not None and elided.cuts_up_to(hole.code + lexer.index) > cuts_before:
                raise CutNeededError
            run = SkippedRun(lexer, hole.code, p.position - lexer.origin, elided)
            token, end = run.read()
            if skippable_spans is not None and _is_long(hole, elided):
                for skippable in run.finder.skippable_spans():
                    skippable_spans.add(skippable)
            return [*skipped, token], end
        skipped.append(p.advance() if skipped else p.advance_as_error(errors.UNEXPECTED_TOKEN.about(p.token.text())))
    if has_cuts:
        raise CutNeededError
    return skipped, p.token
