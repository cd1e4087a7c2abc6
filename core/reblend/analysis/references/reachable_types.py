"""Which of the program's own types a value of unknown type may have.

Code in a missing package does not know the program's types, so it can only hand back one that it was given: as a type
argument, as in `DbSet<Order>`, or as the type of an argument. So an unknown value in some member has one of the types
that the member spells or uses, or one that those lead to by their type arguments, their bases, or the members that it
names without binding them. Those are its *reachable* types.
"""

from __future__ import annotations

from collections.abc import Iterator

from reblend.analysis import hierarchy
from reblend.semantics.binding.state import BoundDeclaration
from reblend.semantics.compilation import Compilation
from reblend.semantics.lock import BINDING_LOCK
from reblend.semantics.model import SemanticModel
from reblend.semantics.symbol import Symbol
from reblend.syntax.red import SyntaxNode


class ReachableTypes:
    """Keeps what it has worked out for each member, and each compilation's extensions."""

    def __init__(self) -> None:
        self._names: dict[BoundDeclaration, set[str]] = {}
        self._extensions: dict[Compilation, dict[str, list[Symbol]]] = {}

    def names_around(self, model: SemanticModel, node: SyntaxNode) -> set[str]:
        """The names of the reachable types of the member that holds a node."""
        with BINDING_LOCK:
            bound, start = model._bound_at(node.span.start)
            known = {*bound.names.values(), *bound.types.values()}
        if bound not in self._names:
            tokens = model.syntax_tree.root.descendant_tokens(
                "IdentifierToken", span=(start, start + bound.green.width)
            )
            words = {each.value_text for each in tokens}
            starts = [symbol for each in known if (symbol := model._wrap(each)) is not None]
            starts += [each for word in words for each in self._extensions_in(model.compilation).get(word, ())]
            enclosing = model.get_enclosing_symbol(node.span.start)
            while enclosing is not None and enclosing.kind != "namespace":
                starts.append(enclosing)
                enclosing = enclosing.container
            self._names[bound] = {each.name for each in _reached(starts, words) if each.is_type}
        return self._names[bound]

    def _extensions_in(self, compilation: Compilation) -> dict[str, list[Symbol]]:
        """The extension methods in source by name. On a receiver of unknown type, any of them may be what is called."""
        if compilation not in self._extensions:
            found = self._extensions[compilation] = {}
            for type_ in hierarchy.types_in_source(compilation._with_references()):
                for member in type_.descendants() if "static" in type_.modifiers else ():
                    if member.is_extension:
                        found.setdefault(member.name, []).append(member)
        return self._extensions[compilation]


def _reached(starts: list[Symbol], words: set[str]) -> set[Symbol]:
    found, pending = set(starts), list(starts)
    while pending:
        new = set(_next_to(pending.pop(), words)) - found
        found |= new
        pending += new
    return found


def _next_to(symbol: Symbol, words: set[str]) -> Iterator[Symbol]:
    if not symbol.is_type:
        yield from filter(None, [symbol.type, *(each.type for each in symbol.parameters)])
        return
    yield from filter(None, [symbol.element_type, *symbol.type_arguments])
    definition = symbol.original_definition  # Its members do not make ever larger types of the arguments.
    if definition._symbol.declarations:
        yield from filter(None, [definition.base_type, *definition.interfaces])
        # A generator may have made the property `Name` of the field `_name`.
        spelt = {word.lower() for word in words}
        yield from (each for each in definition.members if each.name.lstrip("_").lower() in spelt)
