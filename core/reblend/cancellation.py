"""Stops long work from another thread.

Work is cancelled cooperatively: loading, searching and binding call `raise_if_cancelled` between files and between
members, where all shared state is consistent. So a cancelled question leaves its solution fit for the next one.
"""

from __future__ import annotations

from collections.abc import Callable
from contextvars import ContextVar
from typing import ParamSpec, TypeVar

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


class CancelledError(Exception):
    """The work was stopped by `CancellationToken.cancel`."""


class CancellationToken:
    """One thread does its work by way of `run`, and any other may call `cancel`."""

    def __init__(self) -> None:
        self.is_cancelled = False

    def cancel(self) -> None:
        """Makes the work that runs under this token, now or later, raise CancelledError."""
        self.is_cancelled = True

    def run(self, work: Callable[Arguments, Result], *arguments: Arguments.args, **named: Arguments.kwargs) -> Result:
        """Calls `work` with the arguments and returns its result. Raises CancelledError soon after `cancel`."""
        outer = _CURRENT.set(self)
        try:
            raise_if_cancelled()
            return work(*arguments, **named)
        finally:
            _CURRENT.reset(outer)


_CURRENT: ContextVar[CancellationToken | None] = ContextVar("cancellation", default=None)


def raise_if_cancelled() -> None:
    token = _CURRENT.get()
    if token is not None and token.is_cancelled:
        raise CancelledError
