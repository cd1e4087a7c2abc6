"""`Conflict`: what this package finds."""

from __future__ import annotations

from typing import NamedTuple

from reblend.semantics.symbols.model import InternalSymbol


class Conflict(NamedTuple):
    """A name that clashes with the declaration of `other`. `code` is that of the compiler's error or warning.

    For a name in a body, `offset` is where it stands and `other_offset` where `other` is declared. Both count from the
    start of the enclosing declaration, and are -1 for what it does not spell.
    """

    code: str
    other: InternalSymbol
    offset: int = -1
    other_offset: int = -1
