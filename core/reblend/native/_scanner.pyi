from collections.abc import Callable
from typing import Any

def scan(text: str, start: int, limit: int, tokens: list[Any], make: Callable[[str, int, int, int], object], /) -> int:
    """Appends the ordinary tokens from `start` that end by `limit`, and returns where they end.

    `make` gets the full text, the widths of the trivia and the key of each token that is not in the cache.
    """

def forget_tokens() -> None: ...
