"""What `grep`, `rewrite` and `check` share: patterns and rules from the command line, and the branches of `#if`."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from typing import TYPE_CHECKING, Annotated, NamedTuple, NoReturn, TypeVar

import typer

from reblend.projects.source_sets import describe_error
from reblend.syntax.tree import Origin, SyntaxTree, parse_with
from reblend.text.decoding import InputError
from reblend_cli.inputs import Inputs, Source, Task, read_source
from reblend_cli.rendering.terminal import complain, counted, fail, listed, safe

if TYPE_CHECKING:
    from reblend.patterns.pattern import Pattern, PatternMatch
    from reblend.patterns.rewriting import RewriteResult
    from reblend.patterns.rules import Rules
    from reblend.patterns.type_names import TypeTest

PatternText = Annotated[
    str, typer.Argument(metavar="PATTERN", help="C# in which $X is one node or name, and $$$X any number of items.")
]
AllBranches = Annotated[bool, typer.Option("--all-branches", help="Also cover the code that #if disables.")]
RulesFile = Annotated[str | None, typer.Option("--rules", metavar="FILE", help="Also report what these rules match.")]
Types = Annotated[
    list[str] | None,
    typer.Option("--type", metavar="'$X=TYPE'", help="Only where $X has this type, or one derived from it."),
]
Result = TypeVar("Result")
_MOST_PLACES = 3


def _fail_with_caret(message: str) -> NoReturn:
    first, *rest = message.split("\n")
    complain(first)
    if len(rest) == 2:  # Escapes in the line move the caret.
        line, column = rest[0], len(rest[1]) - 1
        print(safe(line), " " * len(safe(line[:column].ljust(column))) + "^", sep="\n", file=sys.stderr)
    raise typer.Exit(2)


@contextmanager
def reading_the(what: str) -> Iterator[None]:
    from reblend.patterns.errors import PatternError

    try:
        yield
    except PatternError as error:
        _fail_with_caret(f"bad {what}: {error}")


def load_rules(path: str | None) -> Rules | None:
    """Exits with 2 if they cannot be used."""
    if path is None:
        return None
    from reblend.patterns.rules import Rules, RulesError

    try:
        return Rules.read(path)
    except (OSError, InputError) as error:
        fail(f"{path}: {describe_error(error)}")
    except RulesError as error:
        _fail_with_caret(f"{path}: {error}")


class Parses(NamedTuple):
    """One file under each set of symbols that is searched. `unreached` has the places that no set can enable."""

    trees: list[SyntaxTree]
    unreached: list[str]


class _NeedsTypes(Exception):
    """The file with this path has a match that only binding can decide on."""


class Reader:
    """Gives a command's work its trees. This one binds nothing, and can be sent to other processes."""

    def __init__(self, is_all: bool) -> None:
        self.is_all = is_all
        self.others: dict[str, list[Origin]] = {}  # How all but the first of a file's projects parse it.

    def merge_repeats(self, inputs: Inputs) -> Reader:
        """Leaves each file among the inputs once, however many projects have it."""
        first: dict[str, Task] = {}
        for task in inputs.tasks:
            if (known := first.setdefault(os.path.abspath(task.path), task)) is not task:
                origin, _ = read_source(task._replace(data=b""), inputs.options)
                self.others.setdefault(known.path, []).append(origin._replace(path=known.path))
        inputs.tasks = list(first.values())
        return self

    def parses(self, source: Source) -> Parses:
        tree = source.tree()
        if "#" not in source.text:
            return Parses([tree], [])
        trees = [parse_with(origin, source.text) for origin in self.others.get(tree.path or "", [])]
        if not self.is_all:
            return Parses([tree, *trees], [])
        from reblend.languages.csharp.branches import all_branches

        branches = all_branches(tree)
        return Parses(branches.trees + trees, [place_of(tree, span.start) for span in branches.unreached])

    def edited(self, tree: SyntaxTree, text: str) -> SyntaxTree:
        return tree.with_text(text)

    def accepts(self, tests: tuple[TypeTest, ...], match: PatternMatch) -> bool:
        if tests:
            raise _NeedsTypes
        return True


def _attempt(work: Callable[[Reader, Source], Result], reader: Reader, source: Source) -> Result | _NeedsTypes:
    try:
        return work(reader, source)
    except _NeedsTypes:
        return _NeedsTypes(source.origin.path)


def run(
    inputs: Inputs,
    work: Callable[[Reader, Source], Result],
    reader: Reader,
    jobs: int,
    references: list[str] | None,
    shows_bar: bool = True,
) -> Iterator[Result]:
    """The result for each file, in order. One whose work asks for a type is done again, in its compilations."""
    results = inputs.run(partial(_attempt, work, reader), jobs, shows_bar=shows_bar)
    for result in results:
        if isinstance(result, _NeedsTypes):
            break
        yield result
    else:
        return
    from reblend_cli.binding import BindingReader

    rest, unreadable = [result, *results], inputs.unreadable
    binder = BindingReader(inputs, reader.is_all, references)
    for each in rest:
        done = binder.run(work, each.args[0]) if isinstance(each, _NeedsTypes) else each
        unreadable += done is None
        if done is not None:
            yield done
    inputs.unreadable = unreadable  # The compilations have tried the same files again.
    binder.note_unknown_types()


def read_types(pattern: Pattern, written: list[str] | None) -> tuple[TypeTest, ...]:
    """Exits with 2 if they cannot be used."""
    tests: tuple[TypeTest, ...] = ()
    for variable, sign, type_ in (each.partition("=") for each in written or ()):
        from reblend.patterns.type_names import type_tests

        if not sign or not variable.strip():
            fail(f"--type: {variable + sign + type_!r} is not of the form '$X=TYPE', in single quotes")
        with reading_the("--type"):
            tests += type_tests(pattern, {variable.strip(): type_})
    return tests


def place_of(tree: SyntaxTree, offset: int) -> str:
    return f"{tree.path}:{tree.line_and_column(offset)[0]}"


def disabled_suspects(trees: Sequence[SyntaxTree], patterns: Sequence[Pattern]) -> list[str]:
    """The first place, if any, that is disabled in all the trees and has a pattern's words."""
    from reblend.patterns.remarks import disabled_spans

    for start, end in sorted(set.intersection(*(set(disabled_spans(tree._green)) for tree in trees))):
        if any(pattern._words.may_take_part(trees[0].text[start:end]) for pattern in patterns):
            return [place_of(trees[0], start)]
    return []


def left_alone(tree: SyntaxTree, result: RewriteResult) -> list[str]:
    places = [(tree.line_and_column(match.span.start), reason) for match, reason in result.skipped]
    return [f"{tree.path}:{line}:{column}: left alone: {reason}" for (line, column), reason in places]


def note_suspects(places: Sequence[str]) -> None:
    if places:
        files = counted(len(places), "file")
        first = listed(places[:_MOST_PLACES], len(places))
        complain(f"note: code that #if disables may hold matches in {files} ({first}): use --all-branches")


def note_unknown_type(name: str) -> None:
    complain(f"warning: no type named {name} is known: check its spelling, or give --reference")


def note_unreached(places: Sequence[str]) -> None:
    for place in dict.fromkeys(places):
        complain(f"{place}: note: no set of symbols was found that enables this code, so it was left out")
