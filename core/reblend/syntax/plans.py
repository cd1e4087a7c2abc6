"""Turns what a search or a visitor wants into a `WalkPlan`, which tells a walk what to do at each kind.

A *selector* is the `of` argument of a search: a node class, the name of a kind, a tuple of those, or None for all.
"""

from __future__ import annotations

from collections.abc import Collection
from functools import lru_cache
from typing import Literal

from reblend.green.elements import LIST, NO_KIND
from reblend.green.language import Language
from reblend.syntax.containment import ancestor_kinds_of
from reblend.syntax.core import RedFactory
from reblend.syntax.elements import SyntaxToken, SyntaxTrivia
from reblend.syntax.walking import ENTERED, STRUCTURE, WANTED, WalkPlan

AnySelector = type | str | tuple[type | str, ...] | None
ElementCategory = Literal["nodes", "tokens", "trivia", "nodes and tokens"]


def kinds_of(language: Language, category: ElementCategory) -> set[int]:
    schema = language.schema
    nodes = {kind for kind, entry in enumerate(schema.node_classes) if entry is not None}
    trivia = {kind for kind, name in enumerate(schema.names) if name.endswith("Trivia")}
    tokens = set(range(len(schema.names))) - {NO_KIND, LIST} - nodes - trivia
    return {"nodes": nodes, "tokens": tokens, "trivia": trivia, "nodes and tokens": nodes | tokens}[category]


def plan_for(language: Language, wanted: Collection[int], trivia: Collection[int], enters_structure: bool) -> WalkPlan:
    """The plan that finds the `wanted` kinds of nodes and tokens, and these kinds of `trivia`.

    With `enters_structure`, it also walks the trees inside directives and doc comments.
    """
    nodes = kinds_of(language, "nodes")
    entered = ancestor_kinds_of(language.schema, wanted) if nodes.issuperset(wanted) else nodes
    structures = kinds_of(language, "trivia") & nodes if enters_structure else set()
    marks = bytearray(len(language.schema.names))
    for kind in nodes if trivia or structures else entered:
        marks[kind] = ENTERED
    for kind in kinds_of(language, "trivia"):
        marks[kind] = STRUCTURE * (kind in structures)
    for kind in (*wanted, *trivia):
        marks[kind] |= WANTED
    spaces = (language.trivia_at(text, 0)[0] for text in (" ", "\n"))
    return WalkPlan(language, bytes(marks), bool(trivia or structures), any(kind in trivia for kind in spaces))


def _selected(factory: RedFactory, selector: AnySelector, category: ElementCategory) -> set[int]:
    """The kinds that a class, a kind's name or a tuple of them stands for."""
    language = factory.language
    kinds = kinds_of(language, category)
    if selector is None:
        return kinds
    chosen: set[int] = set()
    for choice in selector if isinstance(selector, tuple) else (selector,):
        if isinstance(choice, str):
            chosen.add(_kind_named(language, choice))
        else:
            other = SyntaxTrivia if category == "trivia" else SyntaxToken
            classes = factory.base._classes
            chosen |= {kind for kind in kinds if issubclass((category != "trivia" and classes[kind]) or other, choice)}
    return chosen & kinds


def _kind_named(language: Language, name: str) -> int:
    if not language.schema.numbers.get(name):
        from difflib import get_close_matches

        close = get_close_matches(name, language.schema.names, 1)
        raise ValueError(f"{language.name} has no kind named {name!r}" + "".join(f": try {hint!r}" for hint in close))
    return language.schema.numbers[name]


@lru_cache(maxsize=1024)
def kind_marks(factory: RedFactory, selector: AnySelector) -> bytes:
    """For each kind of node, 1 if the selector takes it and otherwise 0."""
    kinds = _selected(factory, selector, "nodes")
    return bytes(kind in kinds for kind in range(len(factory.base._classes)))


@lru_cache(maxsize=1024)
def search_plan(
    factory: RedFactory, selector: AnySelector, category: ElementCategory, enters_structure: bool = False
) -> WalkPlan:
    kinds = _selected(factory, selector, category)
    wanted, trivia = ((), kinds) if category == "trivia" else (kinds, ())
    return plan_for(factory.language, wanted, trivia, enters_structure)
