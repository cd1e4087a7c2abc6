"""Checks incremental binding against a fresh compilation, under seeded edits to bodies and declarations."""

from __future__ import annotations

import random
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from reblend.fuzzing.edits import ROUND_EDITS, edit_round
from reblend.semantics.compilation import Compilation
from reblend.semantics.guard import GUARD
from reblend.semantics.source.bodies import bound_part
from reblend.semantics.source.listing import Listing
from reblend.semantics.symbols.spelling import spelling
from reblend.syntax.tree import SyntaxTree, parse_with
from reblend_diffing import TextChange, apply_changes

GROUP_SIZE = 4  # How many files make a good compilation to fuzz.
_WORD = re.compile(r"\b[^\W\d]\w*|\b\d+\b")
_EXTRA_WORDS = ("int", "string", "object", "static", "const", "private", "override", "partial", "var", "0", "300")
Step = tuple[int, list[TextChange]]


class NamesCase(NamedTuple):
    """The texts of a compilation, and the steps applied in turn, each to the file with some number."""

    texts: list[str]
    steps: list[Step]


def _word_round(rng: random.Random, text: str) -> Iterator[list[TextChange]]:
    """Puts words in the place of others and back again. That mostly keeps the syntax, and changes the meaning."""
    undos = []
    for _ in range(ROUND_EDITS // 2):
        words = list(_WORD.finditer(text))
        word = rng.choice(words) if words else None
        start, end = word.span() if word else (0, 0)
        other = rng.choice(words)[0] if words and rng.random() < 0.7 else rng.choice(_EXTRA_WORDS)
        undos.append(TextChange(start, start + len(other), text[start:end]))
        yield [TextChange(start, end, other)]
        text = apply_changes(text, [TextChange(start, end, other)])
    yield from ([undo] for undo in reversed(undos))


def answers(compilation: Compilation, backwards: bool = False) -> dict[object, object]:
    """All that the files mean, in a form that compares across compilations. No answer may depend on the order."""
    trees = compilation.syntax_trees
    numbers = {compilation._outline_of(tree): number for number, tree in enumerate(trees)}
    parts = [
        (number, *entry) for number, tree in enumerate(trees) for entry in compilation.get_semantic_model(tree)._parts()
    ]
    found: dict[object, object] = {}
    with GUARD:
        source = compilation._source
        listing = Listing(source, lambda root: (trees[numbers[root]]._green, str(numbers[root])), str, True)
        describe = listing.describe
        for number, part, node in reversed(parts) if backwards else parts:
            bound = bound_part(source, part, node.green)
            found[number, node.start, node.kind] = (
                list(map(describe, source.declared_by(part))),
                {offset: describe(symbol) for offset, symbol in bound.names.items()},
                {offset: list(map(describe, symbols)) for offset, symbols in bound.doubts.items()},
                {key: list(map(describe, members)) for key, members in bound.callees.items()},
                {key: spelling(type_) for key, type_ in bound.types.items()},
            )
    return found


def first_failure(trees: Sequence[SyntaxTree], steps: Sequence[Step]) -> int | None:
    """The number of the first step after which an answer differs from a fresh compilation's."""
    current, fresh = list(trees), list(trees)
    compilation = Compilation(current)
    answers(compilation)
    for number, (file, changes) in enumerate(steps):
        edited = current[file].with_changes(changes)
        compilation = compilation.replace_syntax_tree(current[file], edited)
        current[file], fresh[file] = edited, parse_with(edited._origin, edited.text)
        if answers(compilation) != answers(Compilation(fresh), backwards=True):
            return number
    return None


def fuzz_names(trees: Sequence[SyntaxTree], seed: object, edits: int) -> NamesCase | None:
    """Makes `edits` chained edits to files that are bound together, and returns a case for the first that fails."""
    rng = random.Random(str(seed))
    steps: list[Step] = []
    starts = []
    while len(steps) < edits:
        starts.append(len(steps))
        file = rng.randrange(len(trees))
        text = trees[file].text
        changes = _word_round(rng, text) if rng.random() < 0.5 else edit_round(rng, text, ROUND_EDITS)
        steps += [(file, each) for each in changes]
    failure = first_failure(trees, steps[:edits])
    if failure is None:
        return None
    last_round = steps[max(start for start in starts if start <= failure) : failure + 1]  # Each restores the text.
    needed = last_round if first_failure(trees, last_round) is not None else steps[: failure + 1]
    return NamesCase([tree.text for tree in trees], needed)
