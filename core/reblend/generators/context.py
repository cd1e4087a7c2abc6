"""What a generator may read, and the record of what it did read.

A *query* is a function of a context and some hashable arguments. Running a generator on a source is one, and so is
anything that it passes to `GeneratorContext.ask`. A query's answer is kept with the answers of the queries that it
asked. After an edit, it runs again only if one of those has changed. So a page that asked for the parameters of `Card`
is not regenerated when another component gains a member.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol, TypeVar, TypeVarTuple

from reblend.syntax.tree import SyntaxTree

if TYPE_CHECKING:
    from reblend.semantics.compilation import Compilation

Result = TypeVar("Result")
Arguments = TypeVarTuple("Arguments")
_Query = tuple[Callable[..., Any], tuple[Hashable, ...]]


class ProjectFacts(Protocol):
    """What generators need to know of a project. Paths are absolute."""

    @property
    def path(self) -> str:
        """That of the project file, or "" for files that no project compiles."""

    def property_value(self, name: str) -> str: ...

    def item_metadata(self, path: str, name: str) -> str: ...

    def items(self, item_type: str, metadata: tuple[str, ...]) -> tuple[tuple[str, ...], ...]: ...

    def refers_to(self, name: str) -> bool: ...


class GeneratorInputs(NamedTuple):
    """`sources` has the project's C# and other sources by path. `compilation` makes that of the pass before."""

    project: ProjectFacts
    sources: Mapping[str, SyntaxTree]
    compilation: Callable[[], Compilation]


class _Answer(NamedTuple):
    value: Any
    asked: dict[_Query, Any]
    warnings: tuple[str, ...]


class GeneratorContext:
    """A generator reads everything but its own source through this. Paths are absolute."""

    __slots__ = ("_asked", "_queries", "_warnings")

    def __init__(self, queries: QueryCache) -> None:
        self._queries = queries
        self._asked: dict[_Query, Any] = {}
        self._warnings: list[str] = []

    def ask(self, query: Callable[[GeneratorContext, *Arguments], Result], *arguments: *Arguments) -> Result:
        """The result of `query(context, *arguments)`, which all of a project's sources share.

        `query` is a function of a module. Its result is compared with the last one, so it should be a plain value that
        holds no `Symbol`. It must not ask itself with the same arguments.
        """
        key: _Query = query, arguments
        value: Result = self._queries.answer(key)
        self._asked[key] = value
        return value

    def warn(self, message: str) -> None:
        """Tells the user, once."""
        self._warnings.append(message)

    @property
    def project_path(self) -> str:
        """That of the project file, or "" for files that no project compiles."""
        return self.ask(_project_path)

    def property_value(self, name: str) -> str:
        """An MSBuild property, such as RootNamespace, or ""."""
        return self.ask(_property_value, name)

    def item_metadata(self, path: str, name: str) -> str:
        """Metadata of the item that a source is, such as Link, or ""."""
        return self.ask(_item_metadata, path, name)

    def items(self, item_type: str, metadata: tuple[str, ...] = ()) -> tuple[tuple[str, ...], ...]:
        """For each MSBuild item of a type: its text, and then the values of the metadata."""
        return self.ask(_items, item_type, metadata)

    def refers_to(self, name: str) -> bool:
        """Whether the project has a package or an assembly of this name, even one that was not found."""
        return self.ask(_refers_to, name)

    def source_at(self, path: str) -> SyntaxTree | None:
        """Another of the project's sources."""
        return self.ask(_source_at, path)

    def source_paths(self, suffix: str) -> tuple[str, ...]:
        """The project's sources whose names end with this, in lower case."""
        return self.ask(_source_paths, suffix)

    @property
    def compilation(self) -> Compilation:
        """For looking up symbols. Whoever reads it runs again when any declaration changes, so do that in a query."""
        self.ask(_declarations)
        return self._queries.inputs.compilation()


def _project_path(context: GeneratorContext) -> str:
    return context._queries.inputs.project.path


def _property_value(context: GeneratorContext, name: str) -> str:
    return context._queries.inputs.project.property_value(name)


def _item_metadata(context: GeneratorContext, path: str, name: str) -> str:
    return context._queries.inputs.project.item_metadata(path, name)


def _items(context: GeneratorContext, item_type: str, metadata: tuple[str, ...]) -> tuple[tuple[str, ...], ...]:
    return context._queries.inputs.project.items(item_type, metadata)


def _refers_to(context: GeneratorContext, name: str) -> bool:
    return context._queries.inputs.project.refers_to(name)


def _source_at(context: GeneratorContext, path: str) -> SyntaxTree | None:
    return context._queries.inputs.sources.get(path)


def _source_paths(context: GeneratorContext, suffix: str) -> tuple[str, ...]:
    return tuple([path for path in context._queries.inputs.sources if path.lower().endswith(suffix)])


def _declarations(context: GeneratorContext) -> object:
    """The same object for all versions of a compilation that differ only inside bodies."""
    return context._queries.inputs.compilation()._declared


_INPUT_QUERIES = frozenset(
    [_project_path, _property_value, _item_metadata, _items, _refers_to, _source_at, _source_paths, _declarations]
)
Answers = dict[_Query, _Answer]


class QueryCache:
    """The answers for one version of a project, in one pass. `earlier` has those of the version before."""

    def __init__(self, inputs: GeneratorInputs, earlier: Answers) -> None:
        self.inputs = inputs
        self.answers: Answers = {}
        self._earlier = earlier

    def answer(self, query: _Query) -> Any:
        known = self.answers.get(query)
        if known is None:
            known = self.answers[query] = self._updated(query)
        return known.value

    def _updated(self, query: _Query) -> _Answer:
        function, arguments = query
        old = self._earlier.get(query)
        if old is not None and function not in _INPUT_QUERIES and self._still_holds(old):
            return old
        context = GeneratorContext(self)
        value = function(context, *arguments)
        if old is not None and old.value == value:
            value = old.value  # So that those who asked need only compare identities.
        return _Answer(value, context._asked, tuple(context._warnings))

    def _still_holds(self, old: _Answer) -> bool:
        """The queries are asked in their old order, so none is asked that a new run would not have reached."""
        for query, value in old.asked.items():
            if self.answer(query) is not value:
                return False
        return True

    def warnings(self) -> list[str]:
        return [warning for answer in self.answers.values() for warning in answer.warnings]
