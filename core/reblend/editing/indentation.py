"""Moves code to another indentation and line ending. What is inside a token, such as a string, never changes."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING, NamedTuple, cast

from reblend.green.edges import full_text_of, reshaped, tokens_of, with_tokens
from reblend.green.elements import NO_KIND, SKIPPED_TOKENS, Green, Token, Trivia
from reblend.green.language import Language
from reblend.parsing.grammar import Grammar

if TYPE_CHECKING:
    from reblend.syntax.red import SyntaxNode

LINE_END = re.compile(r"\r\n|[\r\n]")
_LINE_START = re.compile(r"(?:(?<=\n)|(?<=\r)(?!\n))[ \t]*")
_LONG_STRING = re.compile(r'@\$*"|"""')


class Shift(NamedTuple):
    """Lines that start with `old` start with `new` instead. After that, each `old_unit` becomes a `new_unit`."""

    old: str
    new: str
    eol: str | None = None
    old_unit: str = ""
    new_unit: str = ""

    def indentation(self, white: str) -> str:
        if not white.startswith(self.old):
            return white
        rest, levels = white[len(self.old) :], 0
        while self.old_unit and rest.startswith(self.old_unit):
            rest, levels = rest[len(self.old_unit) :], levels + 1
        return self.new + self.new_unit * levels + rest

    def text(self, text: str, starts_line: bool, following: str) -> str:
        """Shifts the lines of some trivia. `following` is the character after it, or a line break for none."""

        def shifted(match: re.Match[str]) -> str:
            first = match.string[match.end() : match.end() + 1] or following
            return match[0] if first in "\r\n" or (first == "#" and not match[0]) else self.indentation(match[0])

        text = _LINE_START.sub(shifted, "\n" + text)[1:] if starts_line else _LINE_START.sub(shifted, text)
        return text if self.eol is None else LINE_END.sub(self.eol, text)

    def trivia(self, language: Language, runs: tuple[Trivia, ...], starts_line: bool, last: str) -> tuple[Trivia, ...]:
        shifted = []
        runs = _joined(language, runs)
        for index, run in enumerate(runs):
            text = run.text
            if run.kind == NO_KIND:
                text = self.text(text, starts_line, runs[index + 1].text[0] if index + 1 < len(runs) else last)
            elif run.structure is None and not _LONG_STRING.search(text):  # Disabled text, if no string can span lines.
                text = self.text(text, starts_line, "\n")
            elif run.kind != SKIPPED_TOKENS and self.eol is not None:
                text = LINE_END.sub(self.eol, text)
            shifted.append(with_text(run, text))
            starts_line = text.endswith(("\n", "\r")) if text else starts_line
        return tuple(run for run in shifted if run.text)


def with_text(trivia: Trivia, text: str) -> Trivia:
    """The trivia with other white space. The line break that ends a directive is in its structure too."""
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
    """Runs of ordinary trivia, which may be empty, with one other trivia between each two."""
    joined, text = [], ""
    for run in runs:
        if run.kind == NO_KIND or language.schema.names[run.kind].startswith(("EndOfLine", "White", "Single", "Multi")):
            text += run.text
        else:
            joined += [Trivia(NO_KIND, text), run] if text or run.structure is not None else [run]
            text = ""
    return (*joined, Trivia(NO_KIND, text))


def shifted(language: Language, green: Green, shift: Shift) -> Green:
    """The element with each line but its first shifted."""
    if shift.old == shift.new and shift.old_unit == shift.new_unit:
        if shift.eol is None or set(LINE_END.findall(full_text_of(green))) <= {shift.eol}:
            return green
    tokens = tokens_of(green)
    inside_strings = _inside_strings(cast(Grammar, language), green)
    starts_line = is_changed = False
    for index, token in enumerate(tokens):
        text = token.full_text
        if text and (starts_line or "\n" in text or "\r" in text):
            leading, trailing = token.leading(), token.trailing()
            if index not in inside_strings:
                leading = shift.trivia(language, leading, starts_line, token.text()[:1] or "\n")
            if index + 1 not in inside_strings:
                trailing = shift.trivia(language, trailing, False, "\n")
            new = reshaped(token, leading, trailing, token.problems())
            if new.full_text != text:
                tokens[index], is_changed = new, True
            starts_line = token.trail > 0 and text[-1] in "\r\n"
    return with_tokens(green, tokens) if is_changed else green


def _inside_strings(grammar: Grammar, green: Green) -> set[int]:
    """The indexes of the tokens that continue an interpolated string."""
    inside: set[int] = set()
    pending, count = [green] if "$" in full_text_of(green) else [], 0
    while pending:
        current = pending.pop()
        if isinstance(current, Token):
            count += 1
        elif grammar.opaque_kinds.has(current.kind):
            start, count = count, count + len(tokens_of(current))
            inside.update(range(start + 1, count))
        else:
            slots = (current.slot(index) for index in reversed(range(current.slot_count())))
            pending += [child for child in slots if child is not None]
    return inside


def reindented_text(node: SyntaxNode, old: str, new: str, eol: str | None = None) -> str:
    """`node.text` for a line that is indented by `new`, where the line that it starts on was indented by `old`."""
    text: str = node._family._wrap(shifted(node._language, node._green, Shift(old, new, eol))).text
    return text
