"""Checks incremental binding against a fresh compilation, under seeded edits to bodies and declarations."""

from __future__ import annotations

import random
import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from reblend.fuzzing.edits import ROUND_EDITS, edit_round
from reblend.fuzzing.vocabulary import CSHARP_VOCABULARY, Vocabulary
from reblend.semantics.compilation import Compilation
from reblend.semantics.lock import BINDING_LOCK
from reblend.semantics.source.bodies import cached_binding
from reblend.semantics.source.listing import NameListing
from reblend.semantics.symbols.display import display_name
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
    """Replaces words with others, and then undoes that. It mostly keeps the syntax valid, and changes the meaning."""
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
    """What every name and expression in the files means, in a form that compares across compilations.

    With `backwards`, declarations are bound in reverse order, which must give the same answers.
    """
    trees = compilation.syntax_trees
    numbers = {compilation._declaration_tree_of(tree): number for number, tree in enumerate(trees)}
    declarations = [
        (number, *entry)
        for number, tree in enumerate(trees)
        for entry in compilation.get_semantic_model(tree)._declarations()
    ]
    found: dict[object, object] = {}
    with BINDING_LOCK:
        source = compilation._source
        listing = NameListing(
            source,
            lambda root: (trees[numbers[root]]._green, str(numbers[root])),
            str,
            True,
            None,
            lambda _, at: ("", at),
        )
        describe = listing.describe
        for number, declaration, node in reversed(declarations) if backwards else declarations:
            bound = cached_binding(source, declaration, node.green)
            found[number, node.position, node.kind] = (
                list(map(describe, source.declared_by(declaration))),
                {offset: describe(symbol) for offset, symbol in bound.names.items()},
                {offset: (each.reason, *map(describe, each.nearest())) for offset, each in bound.unbound.items()},
                {key: list(map(describe, members)) for key, members in bound.callees.items()},
                {key: display_name(type_) for key, type_ in bound.types.items()},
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


def failing_steps(
    texts: Sequence[str],
    vocabularies: Sequence[Vocabulary],
    seed: object,
    edits: int,
    find_failure: Callable[[list[Step]], int | None],
) -> list[Step] | None:
    """Makes `edits` successive edits to the texts. Returns the steps that lead to the first failure, or None."""
    rng = random.Random(str(seed))
    steps: list[Step] = []
    starts = []
    while len(steps) < edits:
        starts.append(len(steps))
        file = rng.randrange(len(texts))
        text, vocabulary = texts[file], vocabularies[file]
        changes = _word_round(rng, text) if rng.random() < 0.5 else edit_round(rng, text, ROUND_EDITS, vocabulary)
        steps += [(file, each) for each in changes]
    failure = find_failure(steps[:edits])
    if failure is None:
        return None
    last_round = steps[max(start for start in starts if start <= failure) : failure + 1]  # Each restores the text.
    return last_round if find_failure(last_round) is not None else steps[: failure + 1]


def fuzz_names(trees: Sequence[SyntaxTree], seed: object, edits: int) -> NamesCase | None:
    """Makes `edits` successive edits to files that are bound together. Returns a case for the first failure."""
    texts = [tree.text for tree in trees]
    steps = failing_steps(texts, [CSHARP_VOCABULARY] * len(texts), seed, edits, partial(first_failure, trees))
    return None if steps is None else NamesCase(texts, steps)
