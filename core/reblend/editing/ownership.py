# compiled
"""Decides which comments an item owns. Those go where it goes, and all other trivia stays at its place.

// Not owned: a blank line follows.

// Owned.
F(); // Owned.
"""

from __future__ import annotations

import re
from typing import NamedTuple

from reblend.editing import directives, gaps
from reblend.editing.editable_node import EditableNode
from reblend.editing.gaps import Pieces
from reblend.editing.trivia import DISABLED, DOC_COMMENT, SKIPPED, SPACE
from reblend.green.elements import CHANGES_LEXER_STATE, Green, Token

_HEADER = re.compile(r"copyright|licen[cs]e|spdx|auto-?generated|\(c\)|©", re.IGNORECASE)
# The ends of the names of kinds above which a file's first comment is always a header. The last two are JSON's.
_FILE_LEVEL_KINDS = ("Directive", "NamespaceDeclaration", "AttributeList", "EndOfFileToken", "Object", "Array")


class OwnComments(NamedTuple):
    """An item's comments: `before` and `after` it on its own lines, and whole lines `above`, directives included."""

    above: list[Pieces]
    before: Pieces
    after: Pieces

    def pieces(self) -> Pieces:
        return [piece for piece in gaps.joined(self.above) + self.before + self.after if piece.is_comment]


def is_item(parent: EditableNode, index: int) -> bool:
    """Whether a child can own comments: a list item, an embedded statement, or an optional node on a new line."""
    field = parent.field(index)
    if isinstance(parent.children[index], Token):
        return False
    return field.is_list or parent.is_embedded(index) or (field.is_optional and index > 0 and parent.starts_line(index))


def own_comments(parent: EditableNode, index: int) -> OwnComments:
    if not is_item(parent, index):
        return OwnComments([], [], [])
    is_separated = parent.field(index).is_separated
    start, end = parent.start(index), parent.end(index)
    above: list[Pieces] = []
    before: Pieces = []
    if index > 0 or parent.is_file:  # What is in front of a node's first token is the whole node's.
        above = parent.lines(start).lines[preamble_start(parent, index) :]
        before = parent.lines(index).last if is_separated or parent.starts_line(index) else []
    is_last = index + 1 == len(parent.children)
    after = parent.gap(index + 1) if is_separated and not is_last and not parent.ends_line(index) else []
    is_alone = parent.starts_line(start) or parent.is_embedded(index)
    is_alone = is_alone or (
        end + 1 < len(parent.children) and (parent.sibling(index, -1) is None or parent.spans_lines(index))
    )
    if is_alone and (parent.ends_line(end) or is_last):
        gap = parent.lines(end + 1)
        after = after + [piece for piece in gap.head or gap.last if piece.role != DOC_COMMENT]
    return OwnComments(above, _spaced(before, False), _spaced(after, True))


def _spaced(line: Pieces, is_after: bool) -> Pieces:
    """The comments in a line, each with the space on the side of the item."""
    found: Pieces = []
    for index, piece in enumerate(line):
        if piece.is_comment:
            beside = line[max(index - 1, 0) : index] if is_after else line[index + 1 : index + 2]
            white = [each for each in beside if each.role == SPACE]
            found += [*white, piece] if is_after else [piece, *white]
    return found


def preamble_start(parent: EditableNode, index: int, whole: Green | None = None) -> int:
    """Of the lines above a child, the index of the first that must stay with it.

    Those lines are its comments, and any `#if` around some of its first tokens, such as an attribute. For a node's
    first child only the latter count, since the comments are the whole node's. `whole` is the element that the lines
    are in front of, if that is more than the child.
    """
    lines = parent.lines(parent.start(index)).lines
    # Going up, `depth` counts the `#endif`s whose `#if` is still to come, and `has_words` is whether such an `#if`
    # holds some of the child's own code, enabled or not.
    start, depth, has_words = len(lines), 0, False
    if not lines:
        return 0
    takes_comments = index > 0 or parent.is_file
    green = whole or parent.children[index]
    if green.flags & CHANGES_LEXER_STATE:
        inner = directives.groups(gaps.inner_pieces(parent.language, [green]))
        depth = sum(not group.is_opened and group.pieces[-1].directive_name == "endif" for group in inner)
        has_words = depth > 0
    for at in reversed(range(header_end(parent) if index == 0 else 0, len(lines))):
        for piece in reversed(lines[at]):
            if piece.role == SKIPPED or piece.directive_name in ("region", "endregion"):
                return start
            if piece.role == DISABLED:
                if parent.field(index).is_separated or ";" in piece.text or "}" in piece.text:
                    return start
                has_words = True
            elif piece.directive_name == "endif":
                depth += 1
            elif piece.directive_name in ("if", "elif", "else"):
                if depth == 0:
                    return start
                depth -= piece.directive_name == "if"
                if depth == 0 and has_words:
                    start, has_words = at, False
        if depth == 0 and takes_comments and any(piece.is_comment for piece in lines[at]):
            if at + 1 == start or any(piece.role == DOC_COMMENT for piece in lines[at]):
                start = at
    return start


def header_end(parent: EditableNode) -> int:
    """How many lines at the top of a file are its header, such as a licence. 0 if it has none."""
    lines = parent.lines(0).lines if parent.is_file else []
    start = next((at for at, line in enumerate(lines) if any(piece.is_comment for piece in line)), len(lines))
    end = start
    while end < len(lines) and any(piece.is_comment for piece in lines[end]):
        if any(piece.role == DOC_COMMENT and "<copyright" not in piece.text for piece in lines[end]):
            break
        end += 1
    is_file_level = parent.language.schema.names[parent.children[0].kind].endswith(_FILE_LEVEL_KINDS)
    return end if end > start and (is_file_level or _HEADER.search(gaps.text_of(gaps.joined(lines[:end])))) else 0
