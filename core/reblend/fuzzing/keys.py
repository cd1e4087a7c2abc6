"""The edits that typing a text key by key makes."""

from __future__ import annotations

from collections.abc import Iterator

from reblend_diffing import TextChange

_CLOSERS = {"(": ")", "[": "]", "{": "}", '"': '"'}


def typed(text: str, place: int, closes_brackets: bool) -> Iterator[TextChange]:
    """The changes that type `text` at the offset `place`.

    With `closes_brackets`, as in an editor, a bracket or quote brings its closer, which is later typed over.
    """
    waiting: list[str] = []  # The closers after the caret, the nearest last.
    for offset, key in enumerate(text):
        is_escaped = text[offset - 1 : offset] == "\\"
        if waiting[-1:] == [key] and not is_escaped:
            waiting.pop()
            continue
        closer = _CLOSERS.get(key, "") if closes_brackets and not is_escaped else ""
        yield TextChange(place + offset, place + offset, key + closer)
        waiting += closer
    if waiting:
        yield TextChange(place + len(text), place + len(text) + len(waiting), "")


def erased(start: int, end: int, backwards: bool) -> Iterator[TextChange]:
    """The changes that erase a range: by Backspace from its end if `backwards`, and otherwise by Delete."""
    for offset in range(end, start, -1):
        yield TextChange(offset - 1, offset, "") if backwards else TextChange(start, start + 1, "")
