"""Which kinds of node can lie under which, as the schema tells. A search skips nodes that cannot hold what it wants."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache

from reblend.green.schema import NodeClass, Schema


@cache
def _base_chains(schema: Schema) -> dict[str, list[str]]:
    """Each class with its bases."""
    bases = {entry.name: entry.base for entry in schema.classes}
    chains = {name: [name] for name in bases}
    for chain in chains.values():
        while chain[-1] in bases:
            chain.append(bases[chain[-1]])
    return chains


@cache
def _parents(schema: Schema) -> dict[str, list[NodeClass]]:
    """For each class, those with a field that can hold one of its nodes."""
    by_type: dict[str, list[NodeClass]] = {}
    for entry in schema.classes:
        for field in entry.fields:
            by_type.setdefault(field.type, []).append(entry)
    return {
        name: [entry for base in chain for entry in by_type.get(base, ())]
        for name, chain in _base_chains(schema).items()
    }


def ancestor_kinds_of(schema: Schema, kinds: Iterable[int]) -> set[int]:
    """The kinds of the nodes under which a node of one of these kinds can lie, at any depth."""
    parents = _parents(schema)
    pending = [entry for kind in kinds if (entry := schema.node_classes[kind]) is not None]
    holders: set[NodeClass] = set()
    while pending:
        new = set(parents[pending.pop().name]) - holders
        holders |= new
        pending += new
    return {schema.numbers[kind] for entry in holders for kind in entry.kinds}


def can_hold(schema: Schema, field_type: str, kind: int) -> bool:
    """Whether a field of this type takes a node of this kind."""
    entry = schema.node_classes[kind]
    return entry is not None and field_type in _base_chains(schema)[entry.name]
