# compiled
"""Reads and writes the gap between two tokens, as a list of trivia pieces or as lines.

A gap is the trailing trivia of one token and the leading trivia of the next. Edits treat it as one list, and only at
the end divide it between the tokens, as the lexer would.

An element's *edges* are its first and last token. Functions take `last` to choose between them.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Final, final

from reblend.editing.conventions import conventions_of
from reblend.editing.indentation import with_text
from reblend.editing.lines import LINE_ENDS
from reblend.editing.trivia import DIRECTIVE, DISABLED, DOC_COMMENT, LINE_BREAK, SPACE, TriviaPiece, roles_by_kind
from reblend.green.edges import edge_token, reshaped, tokens_of, with_slot
from reblend.green.elements import END_OF_FILE, NO_KIND, Green, Token, Trivia
from reblend.green.language import Language

Pieces = list[TriviaPiece]
LINE_START: Final = TriviaPiece(LINE_BREAK, "")  # Stands for a line break that lies outside the node being edited.


def pieces_of(language: Language, trivia: tuple[Trivia, ...]) -> Pieces:
    """Splits green trivia into pieces. A directive inside disabled text gets the role DISABLED."""
    roles = roles_by_kind(language)
    pieces = [TriviaPiece(roles[each.kind], each.text, each) for each in language.split_trivia(trivia)]
    for piece in pieces:
        if piece.role == DIRECTIVE and piece.green is not None and conventions_of(language).is_disabled(piece.green):
            piece.role = DISABLED
    return pieces


def pieces_in(language: Language, text: str) -> Pieces:
    """The pieces of a text that has only white space and comments."""
    return pieces_of(language, (Trivia(NO_KIND, text),))


def trivia_of(pieces: Iterable[TriviaPiece]) -> tuple[Trivia, ...]:
    """The reverse of `pieces_of`: neighbouring white space and comments are joined into one green trivia."""
    runs: list[Trivia] = []
    text = ""
    for piece in pieces:
        if piece.role == LINE_BREAK and runs and not text and _is_unended_directive(runs[-1]):
            runs[-1] = with_text(runs[-1], runs[-1].text + piece.text)  # A directive holds its own line break.
        elif piece.is_plain or piece.green is None:
            text += piece.text
        else:
            runs += [Trivia(NO_KIND, text), piece.green] if text else [piece.green]
            text = ""
    return (*runs, Trivia(NO_KIND, text)) if text else tuple(runs)


def _is_unended_directive(trivia: Trivia) -> bool:
    return trivia.before is not None and trivia.structure is not None and not trivia.text.endswith(LINE_ENDS)


def text_of(pieces: Iterable[TriviaPiece]) -> str:
    return "".join([piece.text for piece in pieces])


def space(text: str = " ") -> Pieces:
    return [TriviaPiece(SPACE, text)] if text else []


def is_whitespace(pieces: Pieces) -> bool:
    return all(piece.is_whitespace for piece in pieces)


def has_break(pieces: Pieces) -> bool:
    return any(piece.ends_line for piece in pieces)


def lstripped(pieces: Pieces) -> Pieces:
    return lstripped(pieces[1:]) if pieces and pieces[0].role == SPACE else pieces


def rstripped(pieces: Pieces) -> Pieces:
    return rstripped(pieces[:-1]) if pieces and pieces[-1].role == SPACE else pieces


def indentation_of(line: Pieces) -> str:
    return text_of(line[: len(line) - len(lstripped(line))])


def joined(lines: Iterable[Pieces]) -> Pieces:
    """The pieces of some lines as one list."""
    return [piece for line in lines for piece in line]


def blank_lines(lines: Iterable[Pieces]) -> int:
    """How many of the first lines are blank."""
    count = 0
    for line in lines:
        if not is_whitespace(line):
            break
        count += 1
    return count


@final
class GapLines:
    """A gap split at its line breaks.

        a(); // head
        // one of the lines
        /* last */ b();

    `head` is the rest of the line of the token before, with its line break. `lines` are the whole lines. `last` is on
    the line of the token after. If both tokens are on one line, `head` is empty and everything is in `last`.
    """

    def __init__(self, head: Pieces, lines: list[Pieces], last: Pieces) -> None:
        self.head = head
        self.lines = lines
        self.last = last

    @staticmethod
    def of(pieces: Pieces) -> GapLines:
        lines: list[Pieces] = [[]]
        for piece in pieces:
            lines[-1].append(piece)
            if piece.ends_line:
                lines.append([])
        return GapLines(lines[0], lines[1:-1], lines[-1]) if len(lines) > 1 else GapLines([], [], lines[0])


def without(pieces: Pieces, gone: set[TriviaPiece]) -> Pieces:
    """The gap without some of its pieces, and without the white space and the lines that only they needed."""
    if gone.isdisjoint(pieces):
        return pieces
    gap = GapLines.of(pieces)
    kept: Pieces = []
    for line in (gap.head, *gap.lines, gap.last):
        rest: Pieces = []
        for index, piece in enumerate(line):
            if piece in gone:
                is_spaced = index + 1 < len(line) and line[index + 1].role == SPACE
                rest = rest if is_spaced or (line is gap.last and gap.head) else rstripped(rest)
                rest += [TriviaPiece(LINE_BREAK, piece.text[len(piece.text.rstrip("\r\n")) :])] * piece.ends_line
            elif piece.role != SPACE or index == 0 or line[index - 1] not in gone:
                rest.append(piece)
        if line is gap.head or line is gap.last or not is_whitespace(rest) or gone.isdisjoint(line):
            kept += rest
    return kept


def with_required_line_breaks(pieces: Pieces, eol: str, indentation: str, is_open_ended: bool) -> Pieces:
    """Adds the line breaks without which a comment would swallow what follows, or a directive would not start a line.

    `is_open_ended` says that no token is known to follow, so that the last piece needs no line break.
    """
    safe: Pieces = []
    for index, piece in enumerate(pieces):
        if piece.role == DIRECTIVE and not any(before.ends_line for before in rstripped(safe)[-1:]):
            safe = [*rstripped(safe), TriviaPiece(LINE_BREAK, eol)]
        safe.append(piece)
        if needs_line_break(piece):
            rest = pieces[index + 1 :]
            following = lstripped(rest)
            if following[0].role != LINE_BREAK if following else not is_open_ended:
                is_directive = bool(following) and following[0].role == DIRECTIVE
                line = [TriviaPiece(LINE_BREAK, eol), *space("" if is_directive else indentation), *following]
                return safe + with_required_line_breaks(line, eol, indentation, is_open_ended)
    return safe


def needs_line_break(piece: TriviaPiece) -> bool:
    """Whether a line break must follow the piece, or else it would swallow the code after it."""
    return piece.takes_rest_of_line and not piece.ends_line


def trailing_count(pieces: Pieces) -> int:
    """How many of a gap's pieces the lexer would make trailing trivia of the token before it."""
    for index, piece in enumerate(pieces):
        if piece.role == LINE_BREAK:
            return index + 1
        if piece.role in (DOC_COMMENT, DIRECTIVE, DISABLED):
            return index
    return len(pieces)


def _path_to_edge(green: Green, last: bool) -> tuple[list[tuple[Green, int]], Token | None]:
    """The first or last token that has a width, and each node and slot on the way down to it."""
    path: list[tuple[Green, int]] = []
    while not isinstance(green, Token):
        count = green.slot_count()
        for step in range(count):
            index = count - 1 - step if last else step
            child = green.slot(index)
            if child is not None and child.width:
                path.append((green, index))
                green = child
                break
        else:
            return [], None
    return path, green


def nonempty_edge_token(green: Green, last: bool) -> Token | None:
    """The first or last token, not counting those of no width, which a parser puts in for what the text lacks."""
    token = edge_token(green, last)
    if token is None or token.width or token.kind == END_OF_FILE:
        return token
    return _path_to_edge(green, last)[1] if green.width else None


def edge_text(green: Green, last: bool) -> str:
    token = nonempty_edge_token(green, last)
    return "" if token is None else token.text()


def edge_trivia_text(green: Green, last: bool) -> str:
    """The element's leading trivia, or with `last` its trailing trivia, as text."""
    token = nonempty_edge_token(green, last)
    if token is None:
        return ""
    return token.full_text[token.width - token.trail :] if last else token.full_text[: token.lead]


def have_like_edges(old: Green, new: Green) -> bool:
    """Whether both start and end with like tokens and equal trivia, so that swapping them needs no layout."""
    for last in (False, True):
        before, after = nonempty_edge_token(old, last), nonempty_edge_token(new, last)
        if before is not after:
            if before is None or after is None or before.kind != after.kind or before.text_width() == 0:
                return False
            if edge_trivia_text(before, last) != edge_trivia_text(after, last):
                return False
            if before.text() != after.text() and not (before.text().isidentifier() and after.text().isidentifier()):
                return False
    return True


def edge_pieces(language: Language, green: Green, last: bool) -> Pieces:
    """The element's leading trivia, or with `last` its trailing trivia."""
    token = nonempty_edge_token(green, last)
    if token is None or not (token.trail if last else token.lead):
        return []
    return pieces_of(language, token.trailing() if last else token.leading())


def with_edge_pieces(green: Green, last: bool, pieces: Pieces) -> Green:
    """The element with other leading trivia, or with `last` other trailing trivia."""
    if edge_trivia_text(green, last) == text_of(pieces):
        return green
    path, token = _path_to_edge(green, last)
    if token is None:
        return green
    leading, trailing = (token.leading(), trivia_of(pieces)) if last else (trivia_of(pieces), token.trailing())
    result: Green = reshaped(token, leading, trailing, token.problems())
    for parent, index in reversed(path):
        result = with_slot(parent, index, result)
    return result


def inner_pieces(language: Language, greens: Sequence[Green]) -> Pieces:
    """The comments, directives and other text between the first and the last token of some elements."""
    tokens = [token for green in greens for token in tokens_of(green) if token.width]
    found: Pieces = []
    for index, token in enumerate(tokens):
        if token.detail is not None or "/" in token.full_text:
            leading = token.leading() if index > 0 else ()
            trailing = token.trailing() if index + 1 < len(tokens) else ()
            found += [piece for piece in pieces_of(language, leading + trailing) if not piece.is_whitespace]
    return found
