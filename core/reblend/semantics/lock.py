"""The one lock that all binding runs under, since symbols are filled in lazily and shared, even between compilations.

In an interpreted build it also raises Python's recursion limit for as long as it is held.
"""

import sys
import threading

from reblend.cancellation import raise_if_cancelled
from reblend.semantics.binding import expressions

# The binder limits its own depth, but when it is interpreted that depth needs more frames than Python allows.
_EXTRA_FRAMES = 50_000 if expressions.__file__.endswith(".py") else 0


class _BindingLock:
    def __init__(self) -> None:
        self._lock = threading.RLock()
        self._depth = 0
        self._limit = 0

    def __enter__(self) -> None:
        if not self._depth:  # Between members, where nothing is half bound.
            raise_if_cancelled()
        self._lock.acquire()
        self._depth += 1
        if _EXTRA_FRAMES and self._depth == 1:
            self._limit = sys.getrecursionlimit()
            sys.setrecursionlimit(self._limit + _EXTRA_FRAMES)

    def __exit__(self, *_: object) -> None:
        self._depth -= 1
        if _EXTRA_FRAMES and self._depth == 0 and sys.getrecursionlimit() == self._limit + _EXTRA_FRAMES:
            sys.setrecursionlimit(self._limit)
        self._lock.release()


BINDING_LOCK = _BindingLock()
