"""Tells from a file's text alone that a pattern cannot match in it, which saves parsing the file.

`$X.Count() > 0` needs the words `Count`, `>` and so on, and also the *phrase* `.Count()`: those tokens in a row.
"""

from __future__ import annotations

import re
from unicodedata import category

from reblend.editing.trivia import DISABLED, comments_and_directives_in
from reblend.green.elements import CHANGES_LEXER_STATE, Green
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.language import CSHARP
from reblend.patterns.compiler import ParsedPattern
from reblend.patterns.steps import UNSET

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
    """A regular expression for the words in a row.

    A `/` or `#` after one may start a comment or directive, so it passes too.
    """
    expression = re.escape(words[-1])
    for word in reversed(words[:-1]):
        expression = rf"{re.escape(word)}[\s\x1a@]*(?:[/#]|{expression})"
    return re.compile(expression)


class _RequiredText:
    """The words and phrases that any match of one parse of a pattern has."""

    def __init__(self, parsed: ParsedPattern) -> None:
        runs: list[list[str]] = [[]]
        for leaf in parsed.leaves:
            step = parsed.steps[leaf.step]
            is_sure = not (leaf.variable or leaf.is_separator or leaf.group != UNSET or "\n" in leaf.text)
            if not (is_sure and step.joins_previous and len(runs[-1]) < _MOST_TOKENS):
                runs.append([])
            if is_sure:
                runs[-1].append(plain_spelling(step.text if leaf.kind == k.IDENTIFIER_TOKEN else leaf.text))
        runs = sorted(filter(None, runs), key=lambda run: -sum(map(len, run)))
        self.words = sorted({word for run in runs for word in run}, key=lambda word: (-len(word), word))
        self.phrases = [_phrase(run) for run in runs if len(run) > 1]
        self.longest_phrase = _phrase(runs[0]) if runs else re.compile(r"\S")

    def are_met(self, text: str) -> bool:
        return all(word in text for word in self.words) and all(phrase.search(text) for phrase in self.phrases)


class Prefilter:
    """Tests a text for the fixed tokens of a pattern. False is certain, and True is not."""

    def __init__(self, parses: list[ParsedPattern]) -> None:
        self._required = [_RequiredText(parsed) for parsed in parses]

    def may_match(self, text: str) -> bool:
        if any(required.are_met(text) for required in self._required):
            return True
        plain = plain_spelling(text)
        return plain != text and any(required.are_met(plain) for required in self._required)

    def may_take_part(self, text: str) -> bool:
        """Whether some disabled text has the pattern's longest phrase, and so perhaps a match or part of one."""
        plain = plain_spelling(text)
        return any(required.longest_phrase.search(plain) for required in self._required)


def disabled_spans(root: Green) -> list[tuple[int, int]]:
    """The spans of a file's disabled text. It is not parsed, so only `may_take_part` can tell of matches in it."""
    pieces = comments_and_directives_in(CSHARP, root, 0, root.width, CHANGES_LEXER_STATE)
    return [(piece.start, piece.end) for piece in pieces if piece.role == DISABLED]
