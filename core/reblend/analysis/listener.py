"""How long work tells its caller what it meets on the way, since nothing in this package prints."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext

from reblend.projects.input_warnings import InputWarning as InputWarning

Progress = Callable[[int, int], None]  # Takes the steps that are done, and their total.


class Listener:
    """Is told of warnings and progress. This base class ignores them all, and a front end overrides what it shows."""

    def unreadable(self, path: str, cause: str) -> None:
        """An input was left out, and the rest go on."""

    def warning(self, message: str) -> None:
        """Something about the inputs may make the results incomplete. The message may be an `InputWarning`."""

    def note(self, message: str) -> None:
        """Something about this run itself, such as a damaged store or a match that could not be decided."""

    def progress(self, label: str, is_wanted: bool = True) -> AbstractContextManager[Progress]:
        """Brackets a step of the work, and gives the function that is told how far it is."""
        return nullcontext(lambda _done, _total: None)
