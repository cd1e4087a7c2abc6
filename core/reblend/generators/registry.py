"""The generators, and the interface that each of them has. A generator's module is imported when a source needs it."""

from __future__ import annotations

from collections.abc import Callable
from importlib import import_module
from typing import TYPE_CHECKING, Literal, NamedTuple

from reblend.syntax.tree import SyntaxTree

if TYPE_CHECKING:
    from reblend.generators.code import Code
    from reblend.generators.context import GeneratorContext

PassName = Literal["declare", "complete"]
Pass = Callable[[SyntaxTree, "GeneratorContext"], "Code | None"]


class Generator(NamedTuple):
    """A module of this package, and the sources that it is offered: those with a suffix and, if any are given, a word.

    The module has one or two functions from a source and a `GeneratorContext` to `Code`, or to None for no code.

    - `declare` gives the source's types and members. Its context's compilation has only the C# that people wrote.
    - `complete` is optional, and its code replaces that of `declare`. Its compilation has what all generators declared.
    """

    name: str
    suffixes: tuple[str, ...]
    words: tuple[str, ...] = ()

    def is_for(self, path: str, source: SyntaxTree) -> bool:
        if not path.lower().endswith(self.suffixes):
            return False
        return not self.words or any(source._source.find(word, 0) < source._source.length for word in self.words)

    def function(self, name: PassName) -> Pass | None:
        found: Pass | None = getattr(import_module(f"{__package__}.{self.name}"), name, None)
        return found


RAZOR_LANGUAGES = ("razor", "cshtml")
RAZOR_SUFFIXES = (".razor", ".cshtml")
XAML_SUFFIXES = (".xaml", ".axaml")
MARKUP_SUFFIXES = (*RAZOR_SUFFIXES, *XAML_SUFFIXES)
RESOURCE_SUFFIX = ".resx"


def is_markup(path: str) -> bool:
    return path.lower().endswith(MARKUP_SUFFIXES)


GENERATORS: tuple[Generator, ...] = (Generator("razor", RAZOR_SUFFIXES), Generator("xaml", XAML_SUFFIXES))
