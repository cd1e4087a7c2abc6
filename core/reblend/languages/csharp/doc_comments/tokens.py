# compiled
"""The tokens of a documentation comment. What a character means depends on the mode that the parser sets."""

from __future__ import annotations

import re
from typing import Final, final

from mypy_extensions import i32

from reblend.green.elements import Token, Trivia
from reblend.green.factory import detailed_token, missing_token
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.lexing.characters import (
    char_at,
    is_line_break,
    is_name_part,
    is_name_start,
    line_break_end,
    spaces_end,
)
from reblend.languages.csharp.lexing.literals import name_end
from reblend.languages.csharp.syntax_facts import PUNCTUATION, RESERVED_WORDS, kinds_by_text

# The modes: where in the XML the next token lies. COMMENT is `<!-- -->`, and INSTRUCTION is `<? ?>`.
CONTENT: Final = 0
TAG: Final = 1
ATTRIBUTE_TEXT: Final = 2
CDATA: Final = 3
COMMENT: Final = 4
INSTRUCTION: Final = 5
CREF: Final = 6
PARAMETER_NAME: Final = 7

_NAME_START: Final = "A-Za-z_\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u1fff\u3041-\ud7a3"
_NAME_PART: Final = _NAME_START + "0-9.\\-\xb7\u0300-\u036f"
_NAME: Final = re.compile(f"[{_NAME_START}][{_NAME_PART}]*")
_ENTITY: Final = re.compile(f"&(?:[{_NAME_START}:][{_NAME_PART}:]*|#x[0-9a-fA-F]*|#[0-9]*)?;?")
_NAMED_ENTITIES: Final = {"&lt;": "<", "&gt;": ">", "&amp;": "&", "&apos;": "'", "&quot;": '"'}
_TAG_OPENERS: Final = kinds_by_text(
    [
        *(k.XML_COMMENT_START_TOKEN, k.XML_CDATA_START_TOKEN, k.LESS_THAN_SLASH_TOKEN),
        *(k.XML_PROCESSING_INSTRUCTION_START_TOKEN, k.LESS_THAN_TOKEN),
    ]
)
_QUOTES: Final = kinds_by_text([k.DOUBLE_QUOTE_TOKEN, k.SINGLE_QUOTE_TOKEN])
_MARKUP: Final = {  # For each mode that has it, in the order in which it is tried.
    CONTENT: {**_TAG_OPENERS, "]]>": k.XML_TEXT_LITERAL_TOKEN},
    TAG: {
        **_TAG_OPENERS,
        **_QUOTES,
        **kinds_by_text([k.GREATER_THAN_TOKEN, k.SLASH_GREATER_THAN_TOKEN, k.EQUALS_TOKEN, k.COLON_TOKEN]),
    },
    ATTRIBUTE_TEXT: kinds_by_text([k.LESS_THAN_TOKEN]),
    CDATA: kinds_by_text([k.XML_CDATA_END_TOKEN]),
    COMMENT: kinds_by_text([k.XML_COMMENT_END_TOKEN, k.MINUS_MINUS_TOKEN]),
    INSTRUCTION: kinds_by_text([k.XML_PROCESSING_INSTRUCTION_END_TOKEN]),
}
_TEXT_STOPS: Final = {
    CONTENT: r"[&<]|\]\]>",
    ATTRIBUTE_TEXT: "[&<]",
    CDATA: r"\]\]>",
    COMMENT: "--",
    INSTRUCTION: r"\?>",
}
_TEXT_ENDS: Final = {mode: re.compile(stop + "|[\r\n\x85\u2028\u2029]") for mode, stop in _TEXT_STOPS.items()}
_CREF_OPERATORS: Final = frozenset(
    [
        "(",
        ")",
        "[",
        "]",
        ",",
        ".",
        "..",
        "?",
        "&",
        "*",
        "|",
        "^",
        "%",
        "/",
        "~",
        "=",
        "==",
        "!",
        "!=",
        ">",
        ">=",
        "<",
        "<=",
        "<<",
        "+",
        "++",
        "-",
        "--",
        ":",
        "::",
        "+=",
        "-=",
        "*=",
        "/=",
        "%=",
        "&=",
        "|=",
        "^=",
        "<<=",
    ]
)


@final
class DocTokens:
    """Reads the token at `position` in the current mode. Setting `position` rewinds."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.is_block = text.startswith("/*")
        is_closed = self.is_block and len(text) > 4 and text.endswith("*/")
        self.limit: i32 = len(text) - 2 if is_closed else len(text)
        self.position: i32 = 0
        self.mode: i32 = CONTENT
        self.quote = '"'
        self._read_at: tuple[int, int] = (-1, -1)
        self._token = missing_token(k.NONE)

    def token(self) -> Token:
        if self._read_at != (self.position, self.mode):
            self._read_at = (self.position, self.mode)
            leading, start = self._leading()
            kind, end = (k.END_OF_DOCUMENTATION_COMMENT_TOKEN, start) if start >= self.limit else self._scan(start)
            self._token = detailed_token(kind, 0, tuple(leading), self.text[start:end], (), ())
        return self._token

    def kind(self) -> i32:
        return self.token().kind

    def next_kind(self) -> i32:
        position = self.position
        self.advance()
        kind = self.kind()
        self.position = position
        return kind

    def advance(self) -> Token:
        token = self.token()
        self.position += token.width
        return token

    def eat(self, kind: i32) -> Token | None:
        return self.advance() if self.kind() == kind else None

    def expect(self, kind: i32) -> Token:
        return self.advance() if self.kind() == kind else missing_token(kind)

    def _leading(self) -> tuple[list[Trivia], i32]:
        text, index = self.text, self.position
        skips_space = self.mode in (TAG, CREF, PARAMETER_NAME)
        trivia: list[Trivia] = []
        while index < len(text):
            kind: i32 = k.DOCUMENTATION_COMMENT_EXTERIOR_TRIVIA
            end = len(text) if index == self.limit else self._exterior_end(index)
            if end == index and skips_space:
                is_break = is_line_break(char_at(text, index))
                kind = k.END_OF_LINE_TRIVIA if is_break else k.WHITESPACE_TRIVIA
                end = line_break_end(text, index) if is_break else spaces_end(text, index)
            if end == index:
                break
            trivia.append(Trivia(kind, text[index:end]))
            index = end
        return trivia, index

    def _exterior_end(self, index: i32) -> i32:
        """The end of the `///`, `/**` or margin of stars, if a line starts at `index`."""
        if index == 0:
            return 3
        if not is_line_break(char_at(self.text, index - 1)):
            return index
        end = spaces_end(self.text, index)
        if not self.is_block:
            return end + 3
        while end < self.limit and self.text[end] == "*":
            end += 1
        return end

    def _scan(self, start: i32) -> tuple[i32, i32]:
        text, mode = self.text, self.mode
        if is_line_break(char_at(text, start)):
            return k.XML_TEXT_LITERAL_NEW_LINE_TOKEN, line_break_end(text, start)
        if mode in (ATTRIBUTE_TEXT, CREF, PARAMETER_NAME) and text[start] == self.quote:
            return _QUOTES[self.quote], start + 1
        if mode in (CREF, PARAMETER_NAME):
            return self._scan_code(start)
        for markup, kind in _MARKUP[mode].items():
            if text.startswith(markup, start, self.limit):
                return kind, start + len(markup)
        if mode == TAG:
            name = _NAME.match(text, start, self.limit)
            return (k.BAD_TOKEN, start + 1) if name is None else (k.IDENTIFIER_TOKEN, name.end())
        if text[start] == "&" and mode in (CONTENT, ATTRIBUTE_TEXT):
            return k.XML_ENTITY_LITERAL_TOKEN, self._entity_end(start)
        stop = _TEXT_ENDS[mode].search(text, start, self.limit)
        end: i32 = self.limit if stop is None else stop.start()
        quote: i32 = text.find(self.quote, start, end) if mode == ATTRIBUTE_TEXT else -1
        return k.XML_TEXT_LITERAL_TOKEN, end if quote < 0 else quote

    def _entity_end(self, start: i32) -> i32:
        entity = _ENTITY.match(self.text, start, self.limit)
        return start + 1 if entity is None else entity.end()

    def code_character(self, index: i32) -> tuple[str, i32]:
        """The character of a cref that is spelt at `index`, and its end. It is empty if nothing valid is."""
        character = self.text[index : min(index + 1, self.limit)]
        if character != "&":
            return {"{": "<", "}": ">", "<": ""}.get(character, character), index + 1
        end = self._entity_end(index)
        entity = self.text[index:end]
        if re.fullmatch("&#(x[0-9a-fA-F]{1,4}|[0-9]{1,5});", entity):
            character = chr(int(entity[3:-1], 16) if entity[2] == "x" else int(entity[2:-1]))
            return {"{": "<", "}": ">"}.get(character, character), end
        return _NAMED_ENTITIES.get(entity, ""), end

    def _scan_code(self, start: i32) -> tuple[i32, i32]:
        text = self.text
        spelt, end = self.code_character(start)
        if spelt in _CREF_OPERATORS:
            while True:
                following, after = self.code_character(end)
                if not following or spelt + following not in _CREF_OPERATORS:
                    return PUNCTUATION[spelt], end
                spelt, end = spelt + following, after
        first = start + 1 if spelt == "@" and text[start] == "@" else start
        name = name_end(text, first)
        while name < self.limit and text[name] == "&":
            following, after = self.code_character(name)
            if not following or not (is_name_start(ord(following)) if name == first else is_name_part(ord(following))):
                break
            name = after
            while is_name_part(char_at(text, name)):
                name += 1
        if name > first:
            is_cref = self.mode == CREF
            return RESERVED_WORDS.get(text[start:name], k.IDENTIFIER_TOKEN) if is_cref else k.IDENTIFIER_TOKEN, name
        return k.XML_ENTITY_LITERAL_TOKEN if text[start] == "&" else k.BAD_TOKEN, end
