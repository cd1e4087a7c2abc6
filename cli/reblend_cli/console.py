"""Shows on standard error what the analysis meets on its way.

A *listener* is the object that the analysis tells of warnings and progress. A warning may have a *kind*, which picks
its remedy, and *subjects*: the things that it is about, such as the references that were not found.
"""

from __future__ import annotations

import sys
from collections.abc import Iterator
from contextlib import AbstractContextManager
from enum import Enum, auto

from reblend.analysis import listener
from reblend_cli.rendering import terminal
from reblend_cli.rendering.terminal import complain, counted, listed

_MOST_SUBJECTS = 3
_REMEDIES = {
    "references": "run `reblend restore`, or give --reference",
    "evaluation": "--property can supply what is not known",
    "encoding": "--encoding names the right one",
}


class Verbosity(Enum):
    """Whether warnings about the inputs are hidden, summed up in one line, or each shown."""

    QUIET = auto()
    SUMMARY = auto()
    VERBOSE = auto()


class Console(listener.Listener):
    """The listener of the commands.

    Warnings about the inputs wait for `sum_up_warnings`, which makes one line of them.
    """

    def __init__(self, verbosity: Verbosity = Verbosity.SUMMARY) -> None:
        self.verbosity = verbosity
        self._waiting: dict[str, None] = {}

    def unreadable(self, path: str, cause: str) -> None:
        """Says at once that an input was left out, and why."""
        complain(f"{path}: {cause}")

    def warning(self, message: str) -> None:
        """Shows a warning, keeps it for `sum_up_warnings`, or drops it, as the verbosity says."""
        if self.verbosity is Verbosity.VERBOSE:
            _show(message)
        elif self.verbosity is Verbosity.SUMMARY:
            self._waiting[message] = None

    def note(self, message: str) -> None:
        """Shows a note at once, whatever the verbosity."""
        complain(message)

    def progress(self, label: str, is_wanted: bool = True) -> AbstractContextManager[listener.Progress]:
        """Draws a progress bar, if it is wanted and standard error is a terminal."""
        return terminal.progress(label, is_wanted)

    def list_each_warning(self) -> None:
        """Shows each later warning at once, unless quiet. It is for a command whose job is to show them."""
        self.sum_up_warnings()
        if self.verbosity is Verbosity.SUMMARY:
            self.verbosity = Verbosity.VERBOSE

    def sum_up_warnings(self) -> None:
        """Prints the warnings that have waited, usually as one line, and forgets them."""
        warnings, self._waiting = list(self._waiting), {}
        if warnings:
            sys.stdout.flush()
        if len(warnings) <= _MOST_SUBJECTS and all(_kind_of(each) == "encoding" for each in warnings):
            for note in warnings:  # A few such notes say more than their sum.
                _show(note)
        else:
            more = f"; --verbose lists all {len(warnings):,} warnings" * (len(warnings) > 1)
            complain(f"warning: {'; '.join(_summaries(warnings))}{more}")


def _kind_of(warning: str) -> str:
    return warning.kind if isinstance(warning, listener.InputWarning) else ""


def _show(warning: str) -> None:
    complain(warning if _kind_of(warning) == "encoding" else f"warning: {warning}")


def _summaries(warnings: list[str]) -> Iterator[str]:
    """One for each kind of warning, with its remedy. Where a kind has one warning, that speaks for itself."""
    by_kind: dict[str, list[str]] = {}
    for warning in warnings:
        by_kind.setdefault(_kind_of(warning), []).append(warning)
    for kind, (first, *others) in by_kind.items():
        subjects = [subject for each in (first, *others) for subject in getattr(each, "subjects", ())]
        some = listed(subjects[:_MOST_SUBJECTS], len(subjects))
        if not others and len(subjects) <= _MOST_SUBJECTS:
            yield f"{first}: {_REMEDIES[kind]}" if kind == "references" else first
        elif kind == "references":
            yield f"{counted(len(subjects), 'reference')} not found ({some}): {_REMEDIES[kind]}"
        elif kind == "encoding":
            yield f"the encoding of {counted(len(subjects), 'file')} is in doubt ({some}): {_REMEDIES[kind]}"
        elif kind == "evaluation":
            yield f"{counted(len(others) + 1, 'part')} of project files could not be evaluated: {_REMEDIES[kind]}"
        else:
            yield f"{first}, and {len(others):,} more"
