"""Writes to people. All text that comes from a file or its name goes through `safe`."""

from __future__ import annotations

import os
import re
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import NoReturn, TextIO

import typer

# Controls, line breaks, marks that reorder text, surrogates, and what a CI runner reads as a command.
_UNSAFE = re.compile(r"[\x00-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ud800-\udfff]|(?<=##)\[")
_ESCAPES = {"\n": "\\n", "\r": "\\r", "\t": "\\t"}
_STYLES = {"bold": "1", "dim": "2", "red": "31", "green": "32", "yellow": "33"}


def _escaped(match: re.Match[str]) -> str:
    code = ord(match[0])
    return _ESCAPES.get(match[0]) or (f"\\x{code:02x}" if code < 256 else f"\\u{code:04x}")


def safe(text: str) -> str:
    """The text on one line, with nothing in it that a terminal would act on."""
    if text.isprintable() and "##[" not in text:
        return text
    return _UNSAFE.sub(_escaped, text)


def safe_path(path: str) -> str:
    """Like `safe`, but puts `./` before a path that starts with `::`, which GitHub Actions would take as a command."""
    return safe(f".{os.sep}{path}" if path.lstrip().startswith("::") else path)


def quoted(text: str, most: int = 0) -> str:
    """The text in double quotes, made safe. It is first cut to `most` characters, unless that is 0."""
    shown = text if not 0 < most < len(text) else text[: most - 3] + "..."
    return '"' + safe(shown.replace("\\", "\\\\").replace('"', '\\"')) + '"'


def uses_colour(stream: TextIO | None = None) -> bool:
    if os.environ.get("NO_COLOR") or os.environ.get("TERM") == "dumb":
        return False
    return bool(os.environ.get("FORCE_COLOR")) or (stream or sys.stdout).isatty()


def terminal_width() -> int:
    """The number of columns, at least 40, or 0 if standard output is not a terminal."""
    if not sys.stdout.isatty():
        return 0
    import shutil

    return max(shutil.get_terminal_size().columns, 40)


def styled(text: str, *styles: str) -> str:
    return f"\x1b[{';'.join(_STYLES[name] for name in styles)}m{text}\x1b[0m" if text and uses_colour() else text


def complain(message: str) -> None:
    print(f"reblend: {safe(message)}", file=sys.stderr, flush=True)


def fail(message: str) -> NoReturn:
    """Prints a message on standard error, and exits with 2."""
    complain(message)
    raise typer.Exit(2)


def listed(first: Sequence[str], count: int) -> str:
    """Joins the `first` few of `count` things, as in "a, b and 3 more"."""
    return ", ".join(first) + f" and {count - len(first):,} more" * (count > len(first))


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def duration(microseconds: float) -> str:
    if microseconds < 1000:
        return f"{microseconds:.{1 if microseconds < 100 else 0}f} µs"
    return f"{microseconds / 1000:.1f} ms" if microseconds < 1_000_000 else f"{microseconds / 1e6:.2f} s"


def percent(ratio: float) -> str:
    """A ratio as a percentage, rounded down so that 0.99999 shows as 99.99% and not as 100.00%."""
    return f"{int(ratio * 10000) / 100:.2f}%"


@contextmanager
def progress(label: str, is_wanted: bool = True) -> Iterator[Callable[[int, int], None]]:
    """Gives a function of the work done and the total, which draws a bar if a person is watching."""
    if not (is_wanted and sys.stderr.isatty()):
        yield lambda _done, _total: None
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    columns = (*Progress.get_default_columns()[:2], MofNCompleteColumn())
    with Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(label, total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)
