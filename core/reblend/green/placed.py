"""Green elements with their places, for walks that need no red nodes."""

from __future__ import annotations

from typing import NamedTuple

from reblend.green.elements import Green
from reblend.green.lists import items_of
from reblend.green.schema import Field, Schema


class Placed(NamedTuple):
    """A green element with its position, its depth and the field that it fills."""

    green: Green
    position: int
    depth: int
    field: Field | None


def placed_children(schema: Schema, parent: Placed) -> list[Placed]:
    children, position = [], parent.position
    for slot, field in enumerate(schema.fields(parent.green.kind)):
        for child in items_of(parent.green.slot(slot)):
            children.append(Placed(child, position, parent.depth + 1, field))
            position += child.width
    return children
