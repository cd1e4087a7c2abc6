"""The earlier names of `LabelledNode` and its `children`."""

from reblend.green.positioned import LabelledNode
from reblend.green.schema import Schema

Placed = LabelledNode  # ALIAS


def placed_children(schema: Schema, parent: LabelledNode) -> list[LabelledNode]:  # ALIAS
    return parent.children(schema)
