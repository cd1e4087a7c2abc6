"""What `grep`, `rewrite` and `check` share: patterns and rules from the command line, and notes about `#if`."""

from __future__ import annotations

import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated, NoReturn

import typer

import reblend
from reblend import analysis
from reblend.analysis import files, search
from reblend_cli.inputs import Reading
from reblend_cli.rendering.terminal import complain, counted, fail, listed, safe

if TYPE_CHECKING:
    from reblend import Pattern
    from reblend.analysis import Rules

PatternText = Annotated[
    str, typer.Argument(metavar="PATTERN", help="C# in which $X is one node or name, and $$$X any number of items.")
]
AllBranches = Annotated[bool, typer.Option("--all-branches", help="Also cover the code that #if disables.")]
RulesFile = Annotated[str | None, typer.Option("--rules", metavar="FILE", help="Also report what these rules match.")]
Types = Annotated[
    list[str] | None,
    typer.Option("--type", metavar="'$X=TYPE'", help="Only where $X has this type, or one derived from it."),
]
_MOST_PLACES = 3


class SearchedLanguage(StrEnum):
    CSHARP = "csharp"
    RAZOR = "razor"


Language = Annotated[
    SearchedLanguage,
    typer.Option("--language", help="Search the .cs files, or the C# in the .razor and .cshtml files."),
]


def in_language(reading: Reading, language: SearchedLanguage) -> Reading:
    return reading._replace(options=reading.options._replace(language=language.value))


def _fail_with_caret(message: str) -> NoReturn:
    """Prints an error and exits with 2. If it has three lines, the last two are some code and a caret under it."""
    first, *rest = message.split("\n")
    complain(first)
    if len(rest) == 2:  # Escapes in the line move the caret.
        line, column = rest[0], len(rest[1]) - 1
        print(safe(line), " " * len(safe(line[:column].ljust(column))) + "^", sep="\n", file=sys.stderr)
    raise typer.Exit(2)


@contextmanager
def reading_the(what: str) -> Iterator[None]:
    """Turns a PatternError in the block into a message that starts "bad <what>", and exits with 2."""
    try:
        yield
    except reblend.PatternError as error:
        _fail_with_caret(f"bad {what}: {error}")


def load_rules(path: str | None) -> Rules | None:
    """The rules in a file, or None if no path is given. Exits with 2 if they cannot be used."""
    if path is None:
        return None
    try:
        return analysis.Rules.read(path)
    except (OSError, reblend.InputError) as error:
        fail(f"{path}: {files.describe_error(error)}")
    except analysis.RulesError as error:
        _fail_with_caret(f"{path}: {error}")


def read_types(pattern: Pattern, written: list[str] | None) -> search.TypeTests:
    """The tests that the `--type` options ask for. Exits with 2 if they cannot be used."""
    tests: search.TypeTests = ()
    for variable, sign, type_ in (each.partition("=") for each in written or ()):
        if not sign or not variable.strip():
            fail(f"--type: {variable + sign + type_!r} is not of the form '$X=TYPE', in single quotes")
        with reading_the("--type"):
            tests += search.type_tests(pattern, variable.strip(), type_)
    return tests


def note_disabled(places: Sequence[str]) -> None:
    if places:
        files = counted(len(places), "file")
        first = listed(places[:_MOST_PLACES], len(places))
        complain(f"note: code that #if disables may hold matches in {files} ({first}): use --all-branches")


def note_unreached(places: Sequence[str]) -> None:
    for place in dict.fromkeys(places):
        complain(f"{place}: note: no set of symbols was found that enables this code, so it was left out")
