"""Checks incremental parsing against full parsing, under seeded edits. A failure is shrunk to a small case."""

from __future__ import annotations

import random
import re
from collections.abc import Callable, Iterator
from itertools import islice
from typing import NamedTuple

from reblend.fuzzing.keys import erased, typed
from reblend.fuzzing.vocabulary import CSHARP_VOCABULARY, Vocabulary, vocabulary_of
from reblend.green import codec
from reblend.parsing.engine import Outcome
from reblend.syntax.tree import SyntaxTree, parse_with
from reblend_diffing import TextChange, apply_changes

_WORD = re.compile(r"\w+|\S")
ROUND_EDITS = 12  # Edits pile up to this many, and are then undone, so that files stay mostly valid.


class EditCase(NamedTuple):
    """A text and the steps applied to it in turn. The changes of one step are made at once.

    A step without changes passes the tree through the store's codec.
    """

    text: str
    steps: list[list[TextChange]]


def random_change(
    rng: random.Random, text: str, low: int, high: int, vocabulary: Vocabulary = CSHARP_VOCABULARY
) -> TextChange:
    """An edit that starts between two offsets: a typed fragment, or a cut or pasted word, line or block."""
    start = rng.randint(low, high)
    word = _WORD.search(text, start, start + 200)
    if word is not None and rng.random() < 0.6:
        start = word.start()
    roll = rng.random()
    if roll < 0.4:
        return TextChange(start, start, rng.choice(vocabulary.fragments))
    if roll < 0.55:
        return TextChange(start, min(start + rng.randint(1, 3), len(text)), "")
    if roll < 0.75 and word is not None:
        return TextChange(word.start(), word.end(), rng.choice(("", rng.choice(vocabulary.fragments))))
    if roll < 0.87:
        return TextChange(*_block_at(rng, text, start), "")
    source_start, source_end = _block_at(rng, text, rng.randint(0, len(text)))
    target = _block_at(rng, text, start)[0]
    return TextChange(target, target, text[source_start:source_end])


def _block_at(rng: random.Random, text: str, start: int) -> tuple[int, int]:
    """The start and end of a random range at `start`: some whole lines, or up to 300 characters."""
    if rng.random() < 0.25:
        return start, min(start + rng.randint(1, 300), len(text))
    end = start = text.rfind("\n", 0, start) + 1
    for _ in range(rng.choice((1, 1, 2, 5, 30))):
        end = text.find("\n", end) + 1 or len(text)
    return start, end


def _apart(a: TextChange, b: TextChange) -> bool:
    return a.end < b.start or b.end < a.start


def _moved_past(undo: TextChange, change: TextChange) -> TextChange:
    """`undo` with the offsets that it has once `change` is made."""
    shift = len(change.new_text) - (change.end - change.start) if change.end < undo.start else 0
    return TextChange(undo.start + shift, undo.end + shift, undo.new_text)


def edit_round(
    rng: random.Random, text: str, edits: int, vocabulary: Vocabulary = CSHARP_VOCABULARY
) -> Iterator[list[TextChange]]:
    """About `edits` steps that change the text and then restore it, undoing in another order where that is possible."""
    undos: list[TextChange] = []  # In the current text. None touches another, so any order works.
    focus = rng.randint(0, len(text))
    for _ in range(max(edits // 2, 1)):
        changes: list[TextChange] = []
        for _ in range(rng.choice((1, 1, 1, 2, 3))):
            near = rng.random() < 0.5
            low, high = (max(min(focus, len(text)) - 80, 0), min(focus + 80, len(text))) if near else (0, len(text))
            change = random_change(rng, text, low, high, vocabulary)
            if all(_apart(change, other) for other in changes):
                changes.append(change)
        yield sorted(changes)
        for change in sorted(changes, reverse=True):
            touched = [undo for undo in undos if not _apart(undo, change)]
            start, end = min(c.start for c in [change, *touched]), max(c.end for c in [change, *touched])
            original = apply_changes(
                text[start:end], [TextChange(u.start - start, u.end - start, u.new_text) for u in touched]
            )
            grown = len(change.new_text) - (change.end - change.start)
            undos = [_moved_past(undo, change) for undo in undos if _apart(undo, change)]
            undos.append(TextChange(start, end + grown, original))
            text = apply_changes(text, [change])
    rng.shuffle(undos)
    while undos:
        undo = undos.pop()
        yield [undo]
        undos = [_moved_past(other, undo) for other in undos]


def is_exact(tree: SyntaxTree) -> bool:
    """Whether the tree and diagnostics equal those of a full parse of the tree's text."""
    return tree.is_identical_to(parse_with(tree._origin, tree.text))


def typing_round(
    rng: random.Random, text: str, vocabulary: Vocabulary = CSHARP_VOCABULARY
) -> Iterator[list[TextChange]]:
    """Key by key, types a phrase and erases it, or erases some of the text and types it again."""
    start = random_change(rng, text, 0, len(text), vocabulary).start
    closes_brackets, backwards = rng.random() < 0.3, rng.random() < 0.5
    if rng.random() < 0.6:
        phrase = rng.choice(vocabulary.phrases)
        keys = [*typed(phrase, start, closes_brackets), *erased(start, start + len(phrase), backwards)]
    else:
        end = min(start + ROUND_EDITS, len(text))
        keys = [*erased(start, end, backwards), *typed(text[start:end], start, closes_brackets)]
    yield from ([key] for key in keys)


def damage(rng: random.Random, text: str, vocabulary: Vocabulary = CSHARP_VOCABULARY) -> list[TextChange]:
    """Changes that put typos all over the text, at most one in each block of a fixed width."""
    width = rng.choice((60, 300, 1500))
    typos = []
    for low in range(0, len(text) + 1, width):
        word = _WORD.search(text, low + rng.randrange(width // 2), low + width - 1)
        if word is not None:
            is_lost = rng.random() < 0.7
            typos.append(TextChange(*word.span(), "" if is_lost else f"{rng.choice(vocabulary.typos)} {word[0]}"))
    return typos


def _steps(rng: random.Random, text: str, edits: int, vocabulary: Vocabulary) -> Iterator[list[TextChange]]:
    """All the steps for one file. The second half is made in a text that `damage` has broken."""
    for is_broken, count in ((False, edits - edits // 2), (True, edits // 2)):
        left = count
        if is_broken and left and (typos := damage(rng, text, vocabulary)):
            yield typos
            text, left = apply_changes(text, typos), left - 1
        while left:
            is_typing = rng.random() < 0.3
            steps = typing_round(rng, text, vocabulary) if is_typing else edit_round(rng, text, ROUND_EDITS, vocabulary)
            for changes in list(islice(steps, left)):
                # Now and then an empty step comes first, which passes the tree through the codec.
                yield from [[]] * (rng.random() < 0.04) + [changes]
                text, left = apply_changes(text, changes), left - 1


def fuzz(tree: SyntaxTree, seed: object, edits: int) -> EditCase | None:
    """Makes `edits` successive edits. Returns a shrunk case for the first that differs from a full parse, or None."""
    steps: list[list[TextChange]] = []
    current: SyntaxTree | None = tree
    for changes in _steps(random.Random(str(seed)), tree.text, edits, vocabulary_of(tree.language)):
        steps.append(changes)
        current = current and _exact_step(current, changes)
        if current is None:
            return shrunk(EditCase(tree.text, steps), lambda case: fails(tree, case))
    return None


def _stored(tree: SyntaxTree) -> SyntaxTree:
    """The tree after a round trip through the store's codec."""
    root = codec.decode(tree._origin.language, codec.encode(tree._green), tree.text)
    return SyntaxTree(tree._origin, tree._source, Outcome(root, tree._outcome.is_parsed))


def _exact_step(tree: SyntaxTree, changes: list[TextChange]) -> SyntaxTree | None:
    """The tree after one step, or None if it differs from a full parse or the step raises."""
    expected = apply_changes(tree.text, changes)
    try:
        if not changes:
            # The check decodes every node, so the next edit gets a copy that is still to be decoded.
            return _stored(tree) if is_exact(_stored(tree)) else None
        new = tree.with_changes(changes)
        return new if new.text == expected and new._green.width == len(expected) and is_exact(new) else None
    except Exception:  # A crash is a failure to shrink like any other.
        return None


def fails(like: SyntaxTree, case: EditCase) -> bool:
    """Whether a case fails when it is replayed under the options of the tree `like`."""
    tree: SyntaxTree | None = parse_with(like._origin, case.text)
    for changes in case.steps:
        tree = None if tree is None else _exact_step(tree, changes)
    return tree is None


def shrunk(case: EditCase, still_fails: Callable[[EditCase], bool]) -> EditCase:
    """A smaller case that still fails: early steps are folded into the text, and needless text is removed."""
    texts = [case.text]
    for changes in case.steps:
        texts.append(apply_changes(texts[-1], changes))
    later = (EditCase(texts[skipped], case.steps[skipped:]) for skipped in reversed(range(len(case.steps))))
    case = next((shorter for shorter in later if still_fails(shorter)), case)
    size = max(len(case.text) // 2, 1)
    while True:
        length = len(case.text)
        for start in range(length - size, -size, -size):
            smaller = _without(case, max(start, 0), start + size)
            if smaller is not None and still_fails(smaller):
                case = smaller
        if size == 1 and len(case.text) == length:
            return case
        size = max(size // 2, 1)


def _without(case: EditCase, start: int, end: int) -> EditCase | None:
    """The case less a range of its first text, or None if a step edits that range."""
    text, width = case.text[:start] + case.text[end:], end - start
    steps = []
    for changes in case.steps:
        if any(change.start < start + width and start < change.end for change in changes):
            return None
        steps.append([c if c.end <= start else TextChange(c.start - width, c.end - width, c.new_text) for c in changes])
        start += sum(len(c.new_text) - (c.end - c.start) for c in changes if c.end <= start)
    return EditCase(text, steps)
