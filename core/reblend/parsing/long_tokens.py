# compiled
"""Updates a long token for an edit inside it, without lexing it again.

A letter that is typed in the middle of a long verbatim string, or of text that `#if` disables, only makes that part of
the token longer. This holds if the edited line lacks the part's *delimiter*, the text that could end it. An edit in the
directive before disabled text lexes only that directive again.
"""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.elements import (
    DEPENDS_ON_POSITION,
    END_OF_FILE,
    HAS_PROBLEMS,
    IS_SYNTHETIC,
    UNREUSABLE,
    Problem,
    Token,
    Trivia,
    lazy_trivia,
)
from reblend.green.factory import lazy_token, rewrapped
from reblend.green.language import Lexer
from reblend.parsing.old_trees import UNBOUNDED, OldTree
from reblend.text.source import SourceText

LONG_TOKEN: Final = 1024  # In characters, with trivia.
_LONGEST_LINE: Final = 256
_EDGE: Final = 3  # See `Lexer.delimiter_of`.


def edited_inside(lexer: Lexer, old_tree: OldTree, old: Token, position: i32, new_text: SourceText) -> Token | None:
    """The old token at `position`, updated for the first change. Returns None if it must be lexed again."""
    before = old_tree.ranges[0]
    if old.flags & (IS_SYNTHETIC | DEPENDS_ON_POSITION) or before.has_moved() or before.end == UNBOUNDED:
        return None
    after = old_tree.ranges[1]
    start, end, growth = before.end - position, after.start - position, after.shift
    if start <= 0 or end >= old.width or position + old.width > old_tree.unaffected_end(after):
        return None
    leading = old.leading()
    parts = [*leading, old.lazy_text() or Trivia(old.kind, old.text()), *old.trailing()]
    index: i32 = 0
    offset: i32 = 0
    while offset + parts[index].width <= start:
        offset += parts[index].width
        index += 1
    part = parts[index]
    delimiter = lexer.delimiter_of(part) if offset + _EDGE <= start and end <= offset + part.width - _EDGE else ""
    if not delimiter:
        return _with_new_head(lexer, old, position, end, growth, new_text)
    if not _lacks_delimiter(old_tree.text, before.end, after.start, delimiter):
        return None
    if not _lacks_delimiter(new_text, before.end, after.start + growth, delimiter):
        return None
    parts[index] = lazy_trivia(part.kind, new_text.excerpt(position + offset, position + offset + part.width + growth))
    text_shift: i32 = growth if start < old.lead else 0
    problems: list[Problem] = []
    for problem in old.problems():
        problems.append(problem.moved((growth if old.lead + problem.offset > start else 0) - text_shift))
    own = len(leading)
    return lazy_token(old.kind, old.flags, tuple(parts[:own]), parts[own], tuple(parts[own + 1 :]), tuple(problems))


def _with_new_head(
    lexer: Lexer, old: Token, position: i32, edit_end: i32, growth: i32, new_text: SourceText
) -> Token | None:
    """Lexes the token's leading trivia again, up to the directive that disables text, and keeps the rest.

    Returns None unless the edit lies within that part, and the directive leaves the same state as before.
    """
    leading = old.leading()
    count: i32 = 0
    end: i32 = 0
    while count < len(leading) - 1 and end < LONG_TOKEN:
        last = leading[count]
        count += 1
        end += last.width
        if end > edit_end and last.after is not None and lexer.disables(last.after):
            break
    else:
        return None
    state, start = lexer.state, max(position - 1, 0)
    lexer.open(new_text.slice(start, position + end + growth), start)
    lexer.index = position - start
    head = lexer.next_token()
    lexer.state = state
    if head.kind != END_OF_FILE or head.flags & DEPENDS_ON_POSITION or head.leading()[-1].after != last.after:
        return None
    own = [problem.moved(head.lead - old.lead - growth) for problem in head.problems() if problem.offset < 0]
    later = [problem for problem in old.problems() if old.lead + problem.offset >= end]
    flags = old.flags & ~(HAS_PROBLEMS | UNREUSABLE)
    return rewrapped(old, flags, head.leading() + leading[count:], old.trailing(), (*own, *later))


def _lacks_delimiter(text: SourceText, start: i32, end: i32, delimiter: str) -> bool:
    """Whether the delimiter is absent from just before `start` to the end of the line that holds `end`."""
    nearby = text.slice(start - 1, end + _LONGEST_LINE)
    line_end = nearby.find("\n", end - start + 1)
    return line_end >= 0 and delimiter not in nearby[:line_end]
