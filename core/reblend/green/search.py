# compiled
"""Finds the elements of some kinds in a green tree."""

from __future__ import annotations

from reblend.green.elements import Green, Token, Trivia
from reblend.green.language import Language


def spans_of_kinds(
    language: Language, root: Green, kinds: list[int], enters_trivia: bool
) -> list[tuple[int, int, int]]:
    """The kind, start and end of each element of these kinds, in order. Spans leave out the outer trivia."""
    return _KindSearch(language, set(kinds), enters_trivia).run(root, 0)


class _KindSearch:
    def __init__(self, language: Language, kinds: set[int], enters_trivia: bool) -> None:
        self.language = language
        self.kinds = kinds
        self.enters_trivia = enters_trivia

    def run(self, root: Green, position: int) -> list[tuple[int, int, int]]:
        found: list[tuple[int, int, int]] = []
        unstarted: list[int] = []  # Matches that wait for their first token.
        end = position
        pending: list[Green | int] = [root]  # A number is a match that ends.
        while pending:
            current = pending.pop()
            if isinstance(current, int):
                found[current] = (found[current][0], found[current][1], end)
            elif isinstance(current, Token):
                start, end = position + current.lead, position + current.width - current.trail
                while unstarted:
                    index = unstarted.pop()
                    found[index] = (found[index][0], start, end)
                if self.enters_trivia:
                    self._add_trivia(current.leading(), position, found)
                if current.kind in self.kinds:
                    found.append((current.kind, start, end))
                if self.enters_trivia:
                    self._add_trivia(current.trailing(), end, found)
                position += current.width
            else:
                if current.kind in self.kinds:
                    unstarted.append(len(found))
                    pending.append(len(found))
                    found.append((current.kind, end, end))
                for slot in range(current.slot_count() - 1, -1, -1):
                    child = current.slot(slot)
                    if child is not None:
                        pending.append(child)
        return found

    def _add_trivia(self, runs: tuple[Trivia, ...], position: int, found: list[tuple[int, int, int]]) -> None:
        for trivia in self.language.split_trivia(runs):
            if trivia.kind in self.kinds:
                found.append((trivia.kind, position, position + trivia.width))
            elif (structure := self.language.structure_of(trivia)) is not None:
                found.extend(self.run(structure, position))
            position += trivia.width
