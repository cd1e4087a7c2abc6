"""Turns what a search or a visitor wants into the plan for a walk."""

from __future__ import annotations

from collections.abc import Collection
from functools import lru_cache
from typing import Any, Literal

from reblend.green.language import Language
from reblend.syntax.core import Family
from reblend.syntax.elements import SyntaxToken, SyntaxTrivia
from reblend.syntax.reach import holders_of
from reblend.syntax.walking import ENTERED, STRUCTURE, WANTED, Plan

Sort = Literal["nodes", "tokens", "trivia", "nodes and tokens"]


def kinds_of(language: Language, sort: Sort) -> set[int]:
    schema = language.schema
    nodes = {kind for kind, entry in enumerate(schema.node_classes) if entry is not None}
    trivia = {kind for kind, name in enumerate(schema.names) if name.endswith("Trivia")}
    tokens = set(range(2, len(schema.names))) - nodes - trivia
    return {"nodes": nodes, "tokens": tokens, "trivia": trivia, "nodes and tokens": nodes | tokens}[sort]


def plan_for(language: Language, wanted: Collection[int], trivia: Collection[int], enters_structure: bool) -> Plan:
    """`wanted` are kinds of nodes and tokens, and `trivia` those of trivia."""
    nodes = kinds_of(language, "nodes")
    entered = holders_of(language.schema, wanted) if nodes.issuperset(wanted) else nodes
    structures = kinds_of(language, "trivia") & nodes if enters_structure else set()
    marks = bytearray(len(language.schema.names))
    for kind in nodes if trivia or structures else entered:
        marks[kind] = ENTERED
    for kind in kinds_of(language, "trivia"):
        marks[kind] = STRUCTURE * (kind in structures)
    for kind in (*wanted, *trivia):
        marks[kind] |= WANTED
    spaces = (language.trivia_at(text, 0)[0] for text in (" ", "\n"))
    return Plan(language, bytes(marks), bool(trivia or structures), any(kind in trivia for kind in spaces))


def _selected(family: Family, selector: Any, sort: Sort) -> set[int]:
    """The kinds that a class, a kind's name or a tuple of them stands for."""
    language = family.language
    kinds = kinds_of(language, sort)
    if selector is None:
        return kinds
    chosen: set[int] = set()
    for choice in selector if isinstance(selector, tuple) else (selector,):
        if isinstance(choice, str):
            chosen.add(_kind_named(language, choice))
        else:
            other = SyntaxTrivia if sort == "trivia" else SyntaxToken
            classes = family.base._classes
            chosen |= {kind for kind in kinds if issubclass((sort != "trivia" and classes[kind]) or other, choice)}
    return chosen & kinds


def _kind_named(language: Language, name: str) -> int:
    if not language.schema.numbers.get(name):
        from difflib import get_close_matches

        close = get_close_matches(name, language.schema.names, 1)
        raise ValueError(f"{language.name} has no kind named {name!r}" + "".join(f": try {hint!r}" for hint in close))
    return language.schema.numbers[name]


@lru_cache(maxsize=1024)
def kind_marks(family: Family, selector: Any) -> bytes:
    kinds = _selected(family, selector, "nodes")
    return bytes(kind in kinds for kind in range(len(family.base._classes)))


@lru_cache(maxsize=1024)
def search_plan(family: Family, selector: Any, sort: Sort, enters_structure: bool = False) -> Plan:
    kinds = _selected(family, selector, sort)
    wanted, trivia = ((), kinds) if sort == "trivia" else (kinds, ())
    return plan_for(family.language, wanted, trivia, enters_structure)
