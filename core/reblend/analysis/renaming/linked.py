"""Finds the symbols that must keep the same name as the one that is renamed.

They are the members that override or implement each other, and the parameters of such members; a record's parameter
and the property that it sets, inherited or not; and the members of anonymous types and tuples that must stay one type.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

from reblend.analysis import hierarchy
from reblend.analysis.references.mentions import meaning_of, mentions_in
from reblend.analysis.references.spellings import linked_symbols
from reblend.analysis.renaming.inferred import is_tuple_element, like_shaped_members
from reblend.analysis.renaming.razor import linked_by_razor
from reblend.semantics.compilation import Compilation
from reblend.semantics.symbol import Symbol


def symbols_with_its_name(symbol: Symbol, compilations: list[Compilation]) -> list[Symbol]:
    """The symbol is first."""
    links = _Links(compilations)
    found = {symbol: None}
    pending = [symbol]
    while pending:
        new = [each for one in pending for each in links.of(one)]
        pending = [each for each in dict.fromkeys(new) if each not in found]
        found.update(dict.fromkeys(pending))
    return list(found)


class _Links:
    def __init__(self, compilations: list[Compilation]) -> None:
        self._compilations = compilations
        self._edges: dict[tuple[str, str], dict[Symbol, list[Symbol]]] = {}

    def of(self, symbol: Symbol) -> Iterator[Symbol]:
        yield from linked_symbols([symbol], self._compilations)
        yield from self._related(symbol)
        yield from like_shaped_members(symbol)
        yield from linked_by_razor(symbol, self._compilations)
        function = symbol.container
        if symbol.kind == "parameter" and function is not None:
            for other in self._family(function):
                namesakes = other.parameters[symbol._symbol.ordinal :][:1]
                yield from (each for each in namesakes if each.name == symbol.name and each._places())
            if function.kind == "constructor" and function.container is not None:
                if symbol in _record_parameters(function.container):
                    yield from _member_set_by(function.container, symbol.name)
                    deconstructors = function.container.get_members("Deconstruct")
                    outputs = (each for method in deconstructors for each in method.parameters)
                    yield from (each for each in outputs if each.locations == symbol.locations)
            elif function.name == "Deconstruct" and function.is_implicit and function.container is not None:
                yield from (each for each in _record_parameters(function.container) if each.name == symbol.name)
        elif is_tuple_element(symbol):
            yield from self._in_related_signatures(symbol)
        elif symbol.kind in ("property", "field") and function is not None and function.kind.startswith("record"):
            for record in (each for each in self._records if symbol in _member_set_by(each, symbol.name)):
                yield from (each for each in _record_parameters(record) if each.name == symbol.name)

    def _related(self, member: Symbol) -> list[Symbol]:
        """What it overrides or implements directly, and what does so to it."""
        key = member.kind, member.name
        if key not in self._edges:
            edges = hierarchy.edges_of(member, self._compilations)
            self._edges[key] = {}
            for start, end in (*edges, *hierarchy.reversed_edges(edges)):
                self._edges[key].setdefault(start, []).append(end)
        return self._edges[key].get(member, [])

    def _family(self, member: Symbol) -> list[Symbol]:
        """The members in source that it is related to at any distance. One from an assembly joins no others."""
        family = [member]
        for each in family:
            family += [other for other in self._related(each) if other not in family and other._places()]
        return family[1:]

    @cached_property
    def _records(self) -> list[Symbol]:
        return [each for each in hierarchy.types_in_source(self._compilations) if each.kind.startswith("record")]

    def _in_related_signatures(self, element: Symbol) -> Iterator[Symbol]:
        """An override or an implementation must give a tuple's elements the same names."""
        for tree, start in element._places():
            member = element._compilation._model_anywhere(tree).get_enclosing_symbol(start)
            for other in [] if member is None else [member, *self._family(member)]:
                for node in other.declarations if other != member or len(other.declarations) > 1 else ():
                    assert node.syntax_tree is not None
                    model = other._compilation._model_anywhere(node.syntax_tree)
                    for _, token, _ in mentions_in(node.syntax_tree, element.name, node.span):
                        is_element = token and token.parent and token.parent.kind == "TupleElement"
                        if token and is_element and token.parent and not token.parent.first_ancestor_or_self("Block"):
                            yield from filter(None, [model._wrap(meaning_of(model, token).symbol)])


def _record_parameters(type_: Symbol) -> list[Symbol]:
    primary = type_._one(getattr(type_._symbol, "primary_constructor", None))
    return primary.parameters if primary is not None and type_.kind.startswith("record") else []


def _member_set_by(record: Symbol, name: str) -> list[Symbol]:
    """The property or field that a record's parameter of this name stands for: its own, or an inherited one."""
    for type_ in (record, *record.supertypes):
        members = [each for each in type_.get_members(name) if each.kind in ("property", "field")]
        if type_.kind != "interface" and (
            found := [m for m in members if type_ is record or m.accessibility != "private"]
        ):
            return [each.original_definition for each in found]
    return []
