# compiled
"""Moves code to another indentation and line ending. What is inside a token, such as a string, never changes."""

from __future__ import annotations

import re
from typing import Final, cast, final

from reblend.editing.lines import LINE_END, has_line_break
from reblend.editing.trivia import (
    DISABLED,
    CommentOrDirective,
    elements_in_span,
)
from reblend.green.edges import full_text_of, reshaped, tokens_of, with_tokens
from reblend.green.elements import IS_MISSING, IS_SYNTHETIC, NO_KIND, SKIPPED_TOKENS, UNREUSABLE, Green, Token, Trivia
from reblend.green.language import Language
from reblend.green.lists import children_of
from reblend.parsing.grammar import Grammar

_LINES: Final = re.compile(r"(\r\n|[\r\n])")
_MULTI_LINE_STRING: Final = re.compile(r'@\$*"|"""')  # What starts a string that may hold a line break.


@final
class Reindenter:
    """Changes the indentation of lines, and with an `eol` their line ending.

    A line that starts with `old` starts with `new` instead, and after that each `old_unit` becomes a `new_unit`. Blank
    lines stay as they are, and so does a directive in the first column.
    """

    def __init__(self, old: str, new: str, eol: str | None = None, old_unit: str = "", new_unit: str = "") -> None:
        self.old = old
        self.new = new
        self.eol = eol
        self.old_unit = old_unit
        self.new_unit = new_unit

    def line(self, line: str, following: str) -> str:
        """One line reindented, unless it is blank or a first-column directive. `following` is as for `text`."""
        code = line.lstrip(" \t")
        first = code[:1] or following
        return line if first in "\r\n" or (first == "#" and len(code) == len(line)) else self.indentation(line)

    def indentation(self, line: str) -> str:
        """The line with `new` in place of `old` at its start, and its further indentation in the new unit."""
        if not line.startswith(self.old):
            return line
        rest, levels = line[len(self.old) :], 0
        while self.old_unit and rest.startswith(self.old_unit):
            rest, levels = rest[len(self.old_unit) :], levels + 1
        return self.new + self.new_unit * levels + rest

    def text(self, text: str, starts_line: bool, following: str) -> str:
        """Reindents the lines of some trivia: the first only if it `starts_line`.

        `following` stands for the character after the text, and tells whether its last line is blank: pass a line break
        if so, and any letter if code follows.
        """
        if not has_line_break(text):
            return self.line(text, following) if starts_line else text
        parts = _LINES.split(text)  # Lines, and between them their ends.
        for index in range(len(parts)):
            if index % 2:
                parts[index] = self.eol or parts[index]
            elif index or starts_line:
                parts[index] = self.line(parts[index], following if index + 1 == len(parts) else "\n")
        return "".join(parts)

    def token(self, language: Language, token: Token, starts_line: bool, has_start: bool, has_end: bool) -> Token:
        """The token with its trivia reindented.

        `has_start` and `has_end` are false for a side that lies inside a string.
        """
        whole, word = token.full_text, token.text()
        if token.detail is None and has_start and has_end:
            before = self.text(whole[: token.lead], starts_line, word[:1] or "\n")
            after = self.text(whole[token.width - token.trail :], False, "\n")
            text = before + word + after
            flags = (token.flags & (IS_MISSING | UNREUSABLE)) | IS_SYNTHETIC
            return token if text == whole else Token(token.kind, flags, 0, text, len(before), len(after), None)
        leading = (
            self.trivia(language, token.leading(), starts_line, word[:1] or "\n") if has_start else token.leading()
        )
        trailing = self.trivia(language, token.trailing(), False, "\n") if has_end else token.trailing()
        new = reshaped(token, leading, trailing, token.problems())
        return token if new.full_text == whole else new

    def trivia(self, language: Language, runs: tuple[Trivia, ...], starts_line: bool, last: str) -> tuple[Trivia, ...]:
        """Reindents green trivia. `last` is as `following` is for `text`."""
        reindented: list[Trivia] = []
        runs = _joined(language, runs)
        for index, run in enumerate(runs):
            text = run.text
            if run.kind == NO_KIND:
                text = self.text(text, starts_line, runs[index + 1].text[0] if index + 1 < len(runs) else last)
            elif run.structure is None and not _MULTI_LINE_STRING.search(text):  # Disabled text.
                text = self.text(text, starts_line, "\n")
            elif run.kind != SKIPPED_TOKENS and self.eol is not None:
                text = LINE_END.sub(self.eol, text)
            reindented.append(with_text(run, text))
            starts_line = text.endswith(("\n", "\r")) if text else starts_line
        return tuple(run for run in reindented if run.text)


def with_text(trivia: Trivia, text: str) -> Trivia:
    """The trivia with another text, which differs only in white space. A directive's tree gets the new ending too."""
    structure = trivia.structure
    if text == trivia.text:
        return trivia
    if structure is not None:
        *tokens, end = tokens_of(structure)
        ending = text[len(text.rstrip("\r\n")) :]
        end = reshaped(end, end.leading(), (Trivia(NO_KIND, ending),) if ending else (), end.problems())
        structure = with_tokens(structure, [*tokens, end])
    return Trivia(trivia.kind, text, structure, trivia.before, trivia.after)


def _joined(language: Language, runs: tuple[Trivia, ...]) -> tuple[Trivia, ...]:
    """The trivia with neighbouring white space and comments joined into runs, which may be empty."""
    joined, text = [], ""
    for run in runs:
        # "Single" and "Multi" start the names of the kinds of comment.
        if run.kind == NO_KIND or language.schema.names[run.kind].startswith(("EndOfLine", "White", "Single", "Multi")):
            text += run.text
        else:
            joined += [Trivia(NO_KIND, text), run] if text or run.structure is not None else [run]
            text = ""
    return (*joined, Trivia(NO_KIND, text))


def reindented(language: Language, green: Green, reindenter: Reindenter) -> Green:
    """The element with each line but its first reindented."""
    if reindenter.old == reindenter.new and reindenter.old_unit == reindenter.new_unit:
        if reindenter.eol is None or set(LINE_END.findall(full_text_of(green))) <= {reindenter.eol}:
            return green
    tokens = tokens_of(green)
    inside_strings = _inside_strings(cast(Grammar, language), green)
    starts_line = is_changed = False
    for index, token in enumerate(tokens):
        text = token.full_text
        if text and (starts_line or has_line_break(text)):
            new = reindenter.token(
                language, token, starts_line, index not in inside_strings, index + 1 not in inside_strings
            )
            tokens[index], is_changed = new, is_changed or new is not token
            starts_line = token.trail > 0 and text[-1] in "\r\n"
    return with_tokens(green, tokens) if is_changed else green


def _inside_strings(grammar: Grammar, green: Green) -> set[int]:
    """The indexes of the tokens that continue an interpolated string."""
    inside: set[int] = set()
    pending, count = [green], 0
    while pending:
        current = pending.pop()
        if isinstance(current, Token):
            count += 1
        elif grammar.opaque_kinds.has(current.kind):
            start, count = count, count + len(tokens_of(current))
            inside.update(range(start + 1, count))
        else:
            pending.extend(reversed(children_of(current)))
    return inside


def reindented_text(
    grammar: Grammar,
    root: Green,
    text: str,
    start: int,
    pieces: list[CommentOrDirective],
    reindenter: Reindenter,
    following: str,
) -> str:
    """Does for the `text` at `start` in a tree what `reindented` does for an element.

    `pieces` includes the disabled text in it. `following` is as for `Reindenter.text`.
    """
    end = start + len(text)
    # Each span that must stay as it is, with what stands for its first character.
    fixed = [
        (piece.start, piece.end, "\n")
        for piece in pieces
        if piece.role == DISABLED and _MULTI_LINE_STRING.search(piece.text)
    ]
    if '"' in text:
        for element in elements_in_span(root, start, end, grammar.opaque_kinds, 0):
            green = element.green
            if not isinstance(green, Token) or green.text().endswith(('"', "8")):  # A string, perhaps with `u8`.
                fixed.append((element.start, element.end, '"'))
    parts, done = [], 0
    for first, last, first_character in sorted(fixed):
        if start <= first < end:
            parts += [
                reindenter.text(text[done : first - start], False, first_character),
                text[first - start : last - start],
            ]
            done = last - start
    return "".join(parts) + reindenter.text(text[done:], False, following)
