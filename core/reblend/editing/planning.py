"""Compares a node's old children with the new ones, to find which stay, which go and which come.

Children that stay are not laid out again, so giving a list its own items changes nothing.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable

from reblend.editing import gaps
from reblend.editing.building import FactoryArguments
from reblend.editing.changes import ChildChange
from reblend.editing.editable_node import EditableNode
from reblend.editing.fragments import FragmentBuilder
from reblend.editing.substitution import substitute
from reblend.editing.versions import NodeOrToken, original_of
from reblend.syntax.elements import SyntaxToken

_Chain = tuple[tuple[int, int], "_Chain | None"]  # A match, and the matches before it.


def is_version_of(new: NodeOrToken, old: NodeOrToken) -> bool:
    """Whether `new` is `old`, as it was or edited. It then has the trivia that the caller wants it to have."""
    source = original_of(new)
    return source is old or (source._green is old._green and not isinstance(source._made_from, FactoryArguments))


def changes_for_child(parent: EditableNode, old: NodeOrToken, news: list[NodeOrToken]) -> list[ChildChange]:
    """The changes that replace one child by `news`.

    An edited version of the child needs none, and is put in at once.
    """
    at = next((at for at, new in enumerate(news) if original_of(new) is old), None)
    if at is None and len(news) == 1 and (is_version_of(news[0], old) or _has_trivia_of(news[0], old)):
        at = 0
    if at is None:
        return [ChildChange(old._slot, [old], news)]
    _update(parent, old, news[at])
    changes = [ChildChange(old._slot, [], news[:at], old, True), ChildChange(old._slot, [], news[at + 1 :], old)]
    return [change for change in changes if change.news]


def _has_trivia_of(new: NodeOrToken, old: NodeOrToken) -> bool:
    """Whether `new` is a token with the same trivia as `old`, so that it needs no layout."""
    return isinstance(new, SyntaxToken) and all(
        gaps.edge_trivia_text(new._green, last) == gaps.edge_trivia_text(old._green, last) for last in (False, True)
    )


def _update(parent: EditableNode, old: NodeOrToken, new: NodeOrToken) -> None:
    if new._green is not old._green:
        parent.update(parent.index_of(old), new._green)


def changes_for_field(
    parent: EditableNode, slot: int, news: list[NodeOrToken], separators: dict[int, SyntaxToken], is_whole_list: bool
) -> list[ChildChange]:
    """The changes that give a field the elements `news`. Edited versions of its children are put in at once."""
    owner = parent.node
    value = owner._field(slot)
    if not owner._fields[slot].is_list:
        if value is not None:
            return changes_for_child(parent, value, news)
        return [ChildChange(slot, [], news)] if news else []
    olds = list(value)
    for separator in separators.values():
        if original_of(separator)._parent is owner:
            _update(parent, original_of(separator), separator)
    matches = _matches(olds, news)
    if len(olds) == len(news) == len(set(matches.values())):  # A new order: each place keeps its layout.
        staying = [(at, at) for at in range(len(news)) if matches[at] == at]
    else:
        staying = _longest_in_order(matches)
    changes = []
    old_start = new_start = 0
    for new_end, old_end in [*staying, (len(news), len(olds))]:
        gone, coming = olds[old_start:old_end], news[new_start:new_end]
        if gone or coming:
            anchor = olds[old_start - 1] if old_start else olds[old_end] if old_end < len(olds) else None
            is_whole = is_whole_list and not staying
            changes.append(ChildChange(slot, gone, coming, None if gone else anchor, not old_start, False, is_whole))
        if new_end < len(news):
            changes += _kept(parent, olds[old_end], news[new_end])
        old_start, new_start = old_end + 1, new_end + 1
    return changes


def _kept(parent: EditableNode, old: NodeOrToken, new: NodeOrToken) -> list[ChildChange]:
    """The changes for a new element that stands for an old one at the same place. Usually there are none."""
    if is_version_of(new, old):
        _update(parent, old, new)
        return []
    is_bare_word = isinstance(new, SyntaxToken) and new.full_text == old.text
    return [] if is_bare_word else [ChildChange(old._slot, [old], [new])]


def _matches(olds: list[NodeOrToken], news: list[NodeOrToken]) -> dict[int, int]:
    """Maps the index of each new element to that of the old one which it stands for.

    The same object is tried first, then a version of it, then the same green element, and last a token with the same
    text.
    """
    keys: list[Callable[[NodeOrToken], object]] = [
        original_of,
        lambda element: original_of(element)._green if original_of(element)._parent else element,
        lambda element: element.text if isinstance(element, SyntaxToken) else element,
    ]
    places = {old: at for at, old in enumerate(olds)}
    matches = {at: places[new] for at, new in enumerate(news) if new in places}
    for key in keys:
        used = set(matches.values())
        if len(used) == len(olds) or len(matches) == len(news):
            break
        free = {key(olds[at]): at for at in reversed(range(len(olds))) if at not in used}
        for at, new in enumerate(news):
            if at not in matches and (found := free.pop(key(new), None)) is not None:
                matches[at] = found
    return matches


def _longest_in_order(matches: dict[int, int]) -> list[tuple[int, int]]:
    """The longest sequence of matches in which both indexes grow. Those elements need not move."""
    ends: list[int] = []
    chains: list[_Chain] = []
    for pair in sorted(matches.items()):
        length = bisect_left(ends, pair[1])
        ends[length : length + 1] = [pair[1]]
        chains[length : length + 1] = [(pair, chains[length - 1] if length else None)]
    pairs, chain = [], chains[-1] if chains else None
    while chain is not None:
        pairs.append(chain[0])
        chain = chain[1]
    return pairs[::-1]


def take_separators(parent: EditableNode, slot: int, separators: dict[int, SyntaxToken]) -> None:
    """Puts in the separators that the caller gave. They decide on a trailing one, and new ones bring their trivia."""
    if not separators:
        return
    start, end = parent.index(slot), parent.index(slot + 1)
    count = (end - start + 1) // 2
    if (end - start) % 2 == 0 and count - 1 not in separators:
        parent.splice(end - 1, end, slot, [], gaps.rstripped(parent.gap(end - 1)), parent.gap(end))
    elif (end - start) % 2 == 1 and count - 1 in separators:
        parent.splice(end, end, slot, [separators[count - 1]._green], [], parent.gap(end))
    for position, separator in separators.items():
        if original_of(separator)._parent is None:
            new = FragmentBuilder(parent.style, set()).build([separator])
            index = start + 2 * position + 1
            if separator._green.trail and gaps.is_whitespace(parent.gap(index + 1)) and not new.outer_pieces():
                given = gaps.edge_trivia_text(separator._green, True).replace("\r\n", "\n")
                text = given.replace("\n", parent.style.eol)
                is_placed = given.endswith("\n") and parent.starts_line(index + 1)
                parent.gaps[index + 1] = parent.gap(index + 1) if is_placed else gaps.pieces_in(parent.language, text)
            substitute(parent, index, new, [], [])
