"""`Code`: the C# that a generator writes, with the source of each part."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple, Self

from reblend.generators.span_map import Relation, SpanMapping
from reblend.syntax.tree import SyntaxTree
from reblend_diffing import TextSpan


class _Included(NamedTuple):
    """Code at an `offset` of the text around it. Its source offsets count from `shift`, in `source` if there is one."""

    code: Code
    offset: int
    shift: int
    source: SyntaxTree | None


class Code:
    """Each method appends, and returns this object. Offsets are those of the source.

    For `@bind-Value="x"`, with `Value` at offset 6 and `x` at 13:

        code.write("c.").copy("Value", 6).write(" = ").copy("x", 13).write("; c.").derive("ValueChanged", 6, 11)
    """

    __slots__ = ("_included", "_mappings", "_named_after", "_parts", "_possible_uses", "_reach", "length")

    def __init__(self, text: str = "") -> None:
        self._parts = [text]
        self.length = len(text)
        self._mappings: list[SpanMapping] = []
        self._possible_uses: list[tuple[int, int, tuple[str, ...]]] = []
        self._named_after: list[tuple[int, str, Callable[[str], str]]] = []
        self._included: list[_Included] = []
        self._reach: tuple[int, int] | None = None  # The span of its own source that holds all its mappings.

    def write(self, text: str) -> Self:
        """Text that no user sees."""
        self._parts.append(text)
        self.length += len(text)
        return self

    def copy(self, text: str, source_start: int) -> Self:
        """Text that the source has too, at this offset."""
        return self._mapped(text, source_start, source_start + len(text), Relation.COPIED, None, "")

    def derive(
        self, name: str, source_start: int, source_end: int, rule: Callable[[str], str] | None = None, role: str = ""
    ) -> Self:
        """A name that is made of one in the source. If it is declared here, give the `rule` that made it."""
        return self._mapped(name, source_start, source_end, Relation.DERIVED, rule, role)

    def tie(self, text: str, source_start: int, source_end: int, role: str = "") -> Self:
        """Text whose names count as used, or as declared, at a place in the source that does not spell them."""
        return self._mapped(text, source_start, source_end, Relation.TIED, None, role)

    def _mapped(
        self, text: str, start: int, end: int, relation: Relation, rule: Callable[[str], str] | None, role: str
    ) -> Self:
        if text:
            self._mappings.append(SpanMapping(self.length, self.length + len(text), start, end, relation, rule, role))
            self._reach_to(start, end)
        return self.write(text)

    def _reach_to(self, start: int, end: int) -> None:
        first, last = self._reach or (start, end)
        self._reach = first if first < start else start, last if last > end else end

    def name_after(self, documentation_id: str, rule: Callable[[str], str]) -> Self:
        """Notes that the name which is declared next is made, by `rule`, of that of a symbol from another file."""
        self._named_after.append((self.length, documentation_id, rule))
        return self

    def leave_unbound(self, source_start: int, source_end: int, kinds: tuple[str, ...] = ()) -> Self:
        """Notes source text that may name code at run time, and for which no C# can be written.

        With `kinds`, such as "property", it can name only symbols of those.
        """
        self._possible_uses.append((source_start, source_end, kinds))
        return self

    def include(self, other: Code, source_shift: int = 0, source: SyntaxTree | None = None) -> Self:
        """Appends finished code, whose source offsets count from `source_shift`. Its mappings are not copied yet.

        So a generator can keep the code of a node that an edit left alone, wherever that node has moved. With `source`,
        the offsets are those of that file.
        """
        self._included.append(_Included(other, self.length, source_shift, source))
        if other._reach is not None and source is None:
            self._reach_to(other._reach[0] + source_shift, other._reach[1] + source_shift)
        return self.write(other.text)

    @property
    def text(self) -> str:
        if len(self._parts) > 1:
            self._parts = ["".join(self._parts)]
        return self._parts[0]

    def _with_included(self, is_wanted: Callable[[_Included], bool] | None = None) -> Iterator[_Included]:
        pending = [_Included(self, 0, 0, None)]
        while pending:
            yield (entry := pending.pop())
            code, offset, shift, source = entry
            included = [
                _Included(inner, offset + at, by + (0 if other else shift), other or source)
                for inner, at, by, other in code._included
            ]
            pending += included if is_wanted is None else filter(is_wanted, included)

    def mappings(self) -> list[SpanMapping]:
        """In the order of the text. Copies that adjoin both here and in the source are made one."""
        return self._mappings_of(self._with_included())

    def mappings_near(self, start: int, end: int) -> list[SpanMapping]:
        """At least those that touch a span of the text. It skips included code that lies elsewhere."""
        near = self._with_included(lambda each: each.offset <= end and start <= each.offset + each.code.length)
        return self._mappings_of(near)

    def mappings_near_source(self, start: int, end: int) -> list[SpanMapping]:
        """The same, for a span of the code's own source."""

        def is_near(each: _Included) -> bool:
            reach = each.code._reach
            return reach is not None and reach[0] + each.shift <= end and start <= reach[1] + each.shift

        return self._mappings_of(self._with_included(is_near))

    @staticmethod
    def _mappings_of(included: Iterator[_Included]) -> list[SpanMapping]:
        moved = [
            SpanMapping(start + offset, end + offset, first + shift, last + shift, relation, rule, role, source)
            for code, offset, shift, source in included
            for start, end, first, last, relation, rule, role, _ in code._mappings
        ]
        merged: list[SpanMapping] = []
        for mapping in sorted(moved, key=lambda each: each.start):
            if merged and _continues(merged[-1], mapping):
                merged[-1] = merged[-1]._replace(end=mapping.end, source_end=mapping.source_end)
            else:
                merged.append(mapping)
        return merged

    def named_after(self) -> list[tuple[int, str, Callable[[str], str]]]:
        """What `name_after` noted, each with the offset of its name."""
        noted = ((each.offset, entry) for each in self._with_included() for entry in each.code._named_after)
        return [(offset + start, id_, rule) for offset, (start, id_, rule) in noted]

    def possible_uses(self, kind: str = "") -> list[TextSpan]:
        """What `leave_unbound` noted of the code's own source, in order: all, or what may name a kind of symbol."""
        noted = {
            TextSpan(start + each.shift, end + each.shift)
            for each in self._with_included()
            for start, end, kinds in each.code._possible_uses
            if each.source is None and (not kind or not kinds or kind in kinds)
        }
        return sorted(noted)


def _continues(first: SpanMapping, second: SpanMapping) -> bool:
    return (
        first.end == second.start
        and first.source_end == second.source_start
        and first.relation is second.relation is Relation.COPIED
        and first.source is second.source
    )
