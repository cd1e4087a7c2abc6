"""Tells from a text alone that a pattern cannot match in it, which saves parsing it."""

from __future__ import annotations

import re
from unicodedata import category

from reblend.languages.csharp.generated import kinds as k
from reblend.patterns.reading import Reading
from reblend.patterns.steps import NOTHING

_ESCAPE_OR_FOREIGN = re.compile(r"\\u([0-9a-fA-F]{4})|\\U0000([0-9a-fA-F]{4})|[^\x00-\x7f]")
_ESCAPE = re.compile(r"\\(?:u([0-9a-fA-F]{4})|U0000([0-9a-fA-F]{4}))")
_MOST_TOKENS = 4  # In one phrase. More would rule out little more.


def _plain_character(found: re.Match[str]) -> str:
    character = chr(int(found[1] or found[2], 16)) if found[0][0] == "\\" else found[0]
    return "" if category(character) == "Cf" else character


def plain_spelling(text: str) -> str:
    """The text with names spelt as their values, which have no escapes and no formatting characters."""
    if not text.isascii():
        return _ESCAPE_OR_FOREIGN.sub(_plain_character, text)
    return _ESCAPE.sub(_plain_character, text) if "\\" in text else text


def _phrase(words: list[str]) -> re.Pattern[str]:
    """The words in a row. Whatever may be a comment or a directive after one of them passes for the rest."""
    expression = re.escape(words[-1])
    for word in reversed(words[:-1]):
        expression = rf"{re.escape(word)}[\s\x1a@]*(?:[/#]|{expression})"
    return re.compile(expression)


class _Needs:
    def __init__(self, reading: Reading) -> None:
        rows: list[list[str]] = [[]]
        for leaf in reading.leaves:
            step = reading.steps[leaf.step]
            is_sure = not (leaf.variable or leaf.is_separator or leaf.group != NOTHING or "\n" in leaf.text)
            if not (is_sure and step.joins_previous and len(rows[-1]) < _MOST_TOKENS):
                rows.append([])
            if is_sure:
                rows[-1].append(plain_spelling(step.text if leaf.kind == k.IDENTIFIER_TOKEN else leaf.text))
        rows = sorted(filter(None, rows), key=lambda row: -sum(map(len, row)))
        self.words = sorted({word for row in rows for word in row}, key=lambda word: (-len(word), word))
        self.phrases = [_phrase(row) for row in rows if len(row) > 1]
        self.clue = _phrase(rows[0]) if rows else re.compile(r"\S")

    def are_met(self, text: str) -> bool:
        return all(word in text for word in self.words) and all(phrase.search(text) for phrase in self.phrases)


class Words:
    """The fixed words of a pattern's readings."""

    def __init__(self, readings: list[Reading]) -> None:
        self._needs = [_Needs(reading) for reading in readings]

    def may_match(self, text: str) -> bool:
        if any(needs.are_met(text) for needs in self._needs):
            return True
        plain = plain_spelling(text)
        return plain != text and any(needs.are_met(plain) for needs in self._needs)

    def may_take_part(self, text: str) -> bool:
        """Whether a stretch of a file holds the longest row of fixed tokens, and so perhaps a match or part of one."""
        plain = plain_spelling(text)
        return any(needs.clue.search(plain) for needs in self._needs)
