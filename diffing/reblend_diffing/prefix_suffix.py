# compiled
"""The one region outside which two texts are equal, found by comparing blocks of memory."""

from __future__ import annotations

from typing import Final

from reblend_diffing.changes import TextChange

_FIRST_BLOCK: Final = 64
_LARGEST_BLOCK: Final = 32768  # A copy of this size stays in the processor's cache.


def _common_length(old: str, old_edge: int, new: str, new_edge: int, most: int, backwards: bool) -> int:
    """How many characters match, up to `most`, after two offsets or `backwards` before them.

    Blocks grow until one differs, and then shrink to the first difference.
    """
    length = 0
    block = _FIRST_BLOCK
    growing = True
    while block > 0 and length < most:
        size = min(block, most - length)
        offset = -length - size if backwards else length
        if new.startswith(old[old_edge + offset : old_edge + offset + size], new_edge + offset):
            length += size
            if growing:
                block = min(2 * block, _LARGEST_BLOCK)
        else:
            growing = False
            block = size // 2
    return length


def trimmed(
    old: str, old_start: int, old_end: int, new: str, new_start: int, new_end: int
) -> tuple[int, int, int, int]:
    """The two ranges without their common prefix and suffix."""
    most = min(old_end - old_start, new_end - new_start)
    prefix = _common_length(old, old_start, new, new_start, most, False)
    suffix = _common_length(old, old_end, new, new_end, most - prefix, True)
    return old_start + prefix, old_end - suffix, new_start + prefix, new_end - suffix


def diff_prefix_suffix(old: str, new: str) -> list[TextChange]:
    """One change from the first difference to the last, or none if the texts are equal."""
    old_start, old_end, new_start, new_end = trimmed(old, 0, len(old), new, 0, len(new))
    if old_start == old_end and new_start == new_end:
        return []
    return [TextChange(old_start, old_end, new[new_start:new_end])]
