"""Pairs up directives, such as `#if` and `#endif`, to tell which of them an edit must not drop or move."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from reblend.editing.trivia import DIRECTIVE, DISABLED, TriviaPiece

OPENERS = ("if", "region")
BRANCHES = ("elif", "else")
CLOSERS = ("endif", "endregion")


class DirectiveGroup(NamedTuple):
    """An `#if` or `#region` with its other directives and its disabled text. Its start or its end may be missing."""

    pieces: list[TriviaPiece]

    @property
    def is_opened(self) -> bool:
        return self.pieces[0].directive_name in OPENERS

    @property
    def is_closed(self) -> bool:
        return self.pieces[-1].directive_name in CLOSERS

    @property
    def is_whole(self) -> bool:
        return self.is_opened and self.is_closed


def groups(pieces: Iterable[TriviaPiece]) -> list[DirectiveGroup]:
    """The groups among some pieces, in the order in which they start."""
    found: list[DirectiveGroup] = []
    open_groups: list[DirectiveGroup] = []
    for piece in pieces:
        word = piece.directive_name
        if piece.role == DISABLED or word in (*OPENERS, *BRANCHES, *CLOSERS):
            if word in OPENERS or not open_groups:
                open_groups.append(DirectiveGroup([]))
                found.append(open_groups[-1])
            open_groups[-1].pieces.append(piece)
            if word in CLOSERS:
                open_groups.pop()
    return found


def are_conditionals_whole(pieces: Sequence[TriviaPiece]) -> bool:
    """Whether each `#if` among these has its `#endif`, and each branch and disabled text its `#if`."""
    conditional = [piece for piece in pieces if piece.directive_name not in ("region", "endregion")]
    return all(group.is_whole for group in groups(conditional))


def reaching_outside(pieces: list[TriviaPiece]) -> list[TriviaPiece]:
    """The pieces that pair with a directive not among them, or whose effect lasts past them, as a `#pragma` may."""
    needed = {piece for group in groups(pieces) if not group.is_whole for piece in group.pieces}
    for word in ("pragma", "nullable", "line"):
        switches = [piece for piece in pieces if piece.directive_name == word]
        resets = sum(not {"restore", "default"}.isdisjoint(piece.text.split()) for piece in switches)
        needed.update(switches if 2 * resets != len(switches) else ())  # Unless each switch has its reset.
    needed.update(piece for piece in pieces if piece.role == DIRECTIVE and piece.text[:1] != "#")  # Conflict markers.
    return [piece for piece in pieces if piece in needed]


def depths(lines: list[list[TriviaPiece]], words: tuple[str, str] = ("if", "endif")) -> list[int]:
    """How many `#if`s are open at the start of each line and after the last, counted from 0 at the first."""
    found = [0]
    for line in lines:
        found.append(
            found[-1] + sum((piece.directive_name == words[0]) - (piece.directive_name == words[1]) for piece in line)
        )
    return found
