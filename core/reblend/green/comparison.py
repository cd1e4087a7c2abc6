# compiled
"""Compares green trees. Shared subtrees are skipped, and the shape of long lists is ignored."""

from __future__ import annotations

from mypy_extensions import i32

from reblend.green.elements import IS_MISSING, LIST, Green, Token, Trivia
from reblend.green.language import Language
from reblend.green.lists import children_of


def same_token(language: Language, a: Token, b: Token, with_trivia: bool) -> bool:
    if a.kind != b.kind or (a.flags ^ b.flags) & IS_MISSING:
        return False
    if not with_trivia:
        return a.text() == b.text()
    if a.full_text != b.full_text or a.lead != b.lead or a.trail != b.trail:
        return False
    if a.detail is None and b.detail is None:
        return True
    return _shapes(language, a.leading() + a.trailing()) == _shapes(language, b.leading() + b.trailing())


def _shapes(language: Language, trivia: tuple[Trivia, ...]) -> list[tuple[int, int]]:
    return [(piece.kind, piece.width) for piece in language.split_trivia(trivia)]


def first_difference(language: Language, left: Green, right: Green, with_trivia: bool = True) -> int:
    """The offset in `left` at which the trees first differ, or -1 if they are equal. Diagnostics do not count."""
    lefts: list[Green | None] = [left]
    rights: list[Green | None] = [right]
    position: i32 = 0
    while lefts:
        a, b = lefts.pop(), rights.pop()
        if a is b:
            position += 0 if a is None else a.width
        elif a is None or b is None:
            return position
        elif a.kind == LIST and a.height() >= b.height():
            lefts.extend(reversed(children_of(a)))
            rights.append(b)
        elif b.kind == LIST:
            lefts.append(a)
            rights.extend(reversed(children_of(b)))
        elif isinstance(a, Token) and isinstance(b, Token):
            if not same_token(language, a, b, with_trivia):
                return position
            position += a.width
        elif a.kind != b.kind:
            return position
        else:
            index = max(a.slot_count(), b.slot_count())
            while index > 0:
                index -= 1
                # The None between fields keeps two lists from being read as one.
                lefts += [None, a.slot(index)]
                rights += [None, b.slot(index)]
    return -1
