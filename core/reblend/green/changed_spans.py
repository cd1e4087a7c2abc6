"""Finds where two trees differ, without entering the subtrees that they share."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from reblend.green.comparison import first_difference, same_token
from reblend.green.elements import LIST, Green, Token
from reblend.green.language import Language
from reblend.green.lists import comparable_parts
from reblend_diffing.prefix_suffix import trimmed

_Pair = tuple[Green | None, Green | None, int]  # Old, new, and the new one's position.


def changed_spans(language: Language, old: Green, new: Green) -> list[tuple[int, int]]:
    """The spans of the new tree that differ from the old one, in order and merged."""
    spans: list[tuple[int, int]] = []
    pending: list[_Pair] = [(old, new, 0)]
    while pending:
        a, b, position = pending.pop()
        if a is b:
            continue
        if a is None or b is None:
            spans.append((position, position + (0 if b is None else b.width)))
        elif a.kind == LIST or b.kind == LIST:
            pending += _list_pairs(language, a, b, position)
        elif isinstance(a, Token) and isinstance(b, Token):
            if not same_token(language, a, b, True):
                start, end = _token_change(a, b)
                spans.append((position + start, position + end))
        elif a.kind != b.kind:
            spans.append((position, position + b.width))
        else:
            for slot in range(max(a.slot_count(), b.slot_count())):
                child = b.slot(slot)
                pending.append((a.slot(slot), child, position))
                position += 0 if child is None else child.width
    return _merged(spans)


def _token_change(old: Token, new: Token) -> tuple[int, int]:
    """The whole token if it differs, and as much of its trivia as does."""
    if old.detail is not None or new.detail is not None:
        return 0, new.width
    _, _, start, end = trimmed(old.full_text, 0, old.width, new.full_text, 0, new.width)
    if old.kind == new.kind and old.text() == new.text():
        return start, end
    if old.full_text == new.full_text:
        return new.lead, new.width - new.trail
    return min(start, new.lead), max(end, new.width - new.trail)


def _list_pairs(language: Language, old: Green, new: Green, position: int) -> Iterator[_Pair]:
    """The pairs to compare in two lists. Shared parts that each list holds once align them, and the rest are paired."""
    olds, news = comparable_parts(old, new)
    counts = Counter(map(id, olds)), Counter(map(id, news))
    places = {id(part): index for index, part in enumerate(olds) if counts[0][id(part)] == 1 == counts[1][id(part)]}
    old_start = new_start = 0
    for index, part in enumerate(news):
        place = places.get(id(part), -1)
        if place >= old_start:
            yield from _gap_pairs(language, olds[old_start:place], news[new_start:index], position)
            position += sum(passed.width for passed in news[new_start : index + 1])
            old_start, new_start = place + 1, index + 1
    yield from _gap_pairs(language, olds[old_start:], news[new_start:], position)


def _gap_pairs(language: Language, olds: list[Green], news: list[Green], position: int) -> Iterator[_Pair]:
    """Pairs the parts between two shared ones by position. If their numbers differ, equal ends are dropped first."""
    first = 0
    if len(olds) != len(news):
        while olds and news and first_difference(language, olds[-1], news[-1]) < 0:
            olds.pop()
            news.pop()
        while first < min(len(olds), len(news)) and first_difference(language, olds[first], news[first]) < 0:
            position += news[first].width
            first += 1
    for index in range(first, max(len(olds), len(news))):
        new = news[index] if index < len(news) else None
        yield olds[index] if index < len(olds) else None, new, position
        position += 0 if new is None else new.width


def _merged(spans: list[tuple[int, int]]) -> list[tuple[int, int]]:
    merged: list[tuple[int, int]] = []
    for start, end in sorted(spans):
        if merged and start <= merged[-1][1]:
            merged[-1] = (merged[-1][0], max(merged[-1][1], end))
        else:
            merged.append((start, end))
    return merged
