"""The earlier name of `PositionedNode`."""

from reblend.green.positioned import PositionedNode

single = PositionedNode  # ALIAS
