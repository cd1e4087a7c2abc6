# compiled
"""Looks at the atoms ahead, and joins them into tokens. `lexer.py` says what an atom is."""

from __future__ import annotations

from mypy_extensions import i32

from reblend.green.edges import token_with_problem
from reblend.green.elements import DEPENDS_ON_POSITION, IS_SYNTHETIC, Message, Problem, Token
from reblend.green.factory import copied, missing_token, synthetic_token
from reblend.languages.csharp.lexing.characters import is_name_start
from reblend.languages.razor.generated import kinds as k
from reblend.parsing.lists import ListRule
from reblend.parsing.parser import Parser


class AnyItems(ListRule):
    """The rule for a list in which anything but its end starts an item, so that no token is ever skipped."""

    def starts(self, p: Parser) -> bool:
        # Asked again while the item is recorded, so that what `ends` looked at counts as the item's lookahead.
        return not self.ends(p)


def text_between(p: Parser, start: i32, end: i32) -> str:
    """The text of the atoms from the index `start` up to `end`."""
    if end == start + 1:
        return p.token_at(start).full_text
    return "".join([p.token_at(index).full_text for index in range(start, end)])


def joined(p: Parser, kind: i32, start: i32, end: i32) -> Token:
    """Consumes the atoms up to `end` as one token. Those before `start` become its leading trivia."""
    position = p.position
    while p.index < start:
        p.advance()
    lead = p.position - position
    if lead == 0 and end == start + 1:
        atom = p.advance()
        return atom if atom.kind == kind else synthetic_token(kind, atom.full_text)
    while p.index < end:
        p.advance()
    if p.position == position:
        return missing_token(kind)
    return synthetic_token(kind, p.source.slice(position, p.position), lead, 0)


def joined_to(p: Parser, kind: i32, end: i32) -> Token:
    """Consumes the atoms up to `end` as one token without trivia. With no atoms, it is a missing token."""
    return joined(p, kind, p.index, end)


def reported(token: Token, message: Message) -> Token:
    """The token with an error that covers its text."""
    return token_with_problem(token, Problem(message, 0, token.text_width()))


def tied_to_place(token: Token) -> Token:
    """Marks a token whose parse depended on the text before it. What holds it is not reused once that has changed."""
    return copied(token, token.kind, token.flags | DEPENDS_ON_POSITION | IS_SYNTHETIC)


def spelling_at(p: Parser, index: i32) -> str:
    return p.token_at(index).full_text


def is_pair(p: Parser, index: i32, first: i32, second: i32) -> bool:
    return p.kind_at(index) == first and p.kind_at(index + 1) == second


def is_identifier(p: Parser, index: i32) -> bool:
    atom = p.token_at(index)
    return atom.kind == k.WORD_TOKEN and is_name_start(ord(atom.full_text[0]))


def is_white(kind: i32) -> bool:
    return kind == k.SPACE_TOKEN or kind == k.NEW_LINE_TOKEN


def ends_line(kind: i32) -> bool:
    return kind == k.NEW_LINE_TOKEN or kind == k.END_OF_FILE_TOKEN


def is_transition(p: Parser, index: i32, start: i32) -> bool:
    """Whether the `@` at `index`, in text that began at `start`, leaves markup. One in an e-mail address does not."""
    if index == start or p.kind_at(index - 1) != k.WORD_TOKEN or p.kind_at(index + 1) != k.WORD_TOKEN:
        return True
    return not (spelling_at(p, index - 1)[-1].isalnum() and spelling_at(p, index + 1)[0].isalnum())


def space_end(p: Parser, index: i32) -> i32:
    """Past any spaces on this line."""
    return index + 1 if p.kind_at(index) == k.SPACE_TOKEN else index


def white_end(p: Parser, index: i32) -> i32:
    """Past any spaces and line breaks."""
    while is_white(p.kind_at(index)):
        index += 1
    return index


def line_end(p: Parser, index: i32) -> i32:
    """The index of the line's break, or of the end of the file."""
    while not ends_line(p.kind_at(index)):
        index += 1
    return index


def repeat_end(p: Parser, index: i32, kind: i32) -> i32:
    while p.kind_at(index) == kind:
        index += 1
    return index
