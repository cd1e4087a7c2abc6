"""The conflicts among a declaration's parameters, type parameters, locals, labels and range variables.

The binder adds each local to its scope only when it gets there, but in C# a local's scope starts where its block does.
So it keeps a `ScopeLog` while it binds, and the rules are applied to that afterwards, when every scope is complete.
"""

from __future__ import annotations

from collections.abc import Iterator

from reblend.green.elements import Green
from reblend.semantics.binding import lookup, scopes
from reblend.semantics.binding.contexts import LookupContext
from reblend.semantics.binding.scopes import LocalScope, ScopeEntry, ScopeLog
from reblend.semantics.binding.state import RECORD_NAMES
from reblend.semantics.conflicts.conflict import Conflict
from reblend.semantics.nodes.declaration_tree import DeclarationNode
from reblend.semantics.source.assembly import SourceAssembly
from reblend.semantics.source.bodies import bind_declaration
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols.model import InternalSymbol, MemberSymbol

USED_BEFORE_DECLARATION = ("CS0841", "CS0844")
NAMED_FIELD = "CS9273"
TOP_LEVEL_USED_OUTSIDE = "CS8801"
_FIRST_VERSION_WITH_SHADOWING = 8


class LocalScopes:
    """The scopes of one declaration, whose current syntax is `green`. Use it under the binding lock."""

    def __init__(self, source: SourceAssembly, declaration: DeclarationNode, green: Green) -> None:
        self._log = ScopeLog()
        self._bound = bind_declaration(source, declaration, green, RECORD_NAMES, self._log)
        self._context = context = self._log.context or source.context_inside(declaration.root)
        self._is_top_level = declaration.parent is None
        self._is_in_property = any(each.kind == sym.PROPERTY for each in source.declared_by(declaration))
        self._spaces: dict[LocalScope, dict[str, ScopeEntry]] = {}
        self._block_names = _names_of_extension_block(context)
        for entry in self._log.declared:
            self._spaces.setdefault(entry.scope.declaration_space(), {}).setdefault(entry.name, entry)

    def top_level_variables(self) -> dict[str, InternalSymbol]:
        """The locals and local functions that a file's top-level statements declare. Their scope is the program."""
        outermost = [each for each in self._log.declared if each.scope.outer is None and each.offset >= 0]
        return {each.name: each.symbol for each in outermost if self._is_top_level}

    def conflicts(self, top_level_variables: dict[str, InternalSymbol]) -> list[Conflict]:
        found = [conflict for entry in self._log.declared for conflict in self._of_declaration(entry)]
        found += [conflict for use in self._log.used for conflict in self._of_use(*use, top_level_variables)]
        # A query declares its range variables again in each clause.
        return list({(each.offset, each.other_offset): each for each in reversed(found)}.values())[::-1]

    def _of_declaration(self, entry: ScopeEntry) -> Iterator[Conflict]:
        symbol, own_space = entry.symbol, entry.scope.declaration_space()
        if entry.name == "field" and self._is_in_property and self._context.version >= 14 and entry.is_plain:
            yield Conflict(NAMED_FIELD, symbol, entry.offset, entry.offset)
        for space in own_space.with_enclosing():
            other = self._spaces.get(space, {}).get(entry.name)
            if other is not None and other is not entry and other.offset != entry.offset:
                yield Conflict(
                    _code(symbol, other.symbol, space is own_space), other.symbol, entry.offset, other.offset
                )
                return
            if self._ends_the_search(space, symbol):
                return
        if (declared := self._block_names.get(entry.name)) is not None and declared is not symbol:
            yield Conflict(_code_in_extension_block(symbol, declared), declared, entry.offset)

    def _ends_the_search(self, space: LocalScope, symbol: InternalSymbol) -> bool:
        """A lambda or a local function may use the names around it again. A query's clause is such a lambda."""
        if symbol.kind == sym.LABEL:
            return False
        if space.kind == scopes.QUERY_CLAUSE and symbol.kind == sym.RANGE_VARIABLE:
            return False
        is_function = space.kind in (scopes.NESTED_FUNCTION, scopes.QUERY_CLAUSE)
        return is_function and (
            self._context.version >= _FIRST_VERSION_WITH_SHADOWING or symbol.kind == sym.TYPE_PARAMETER
        )

    def _of_use(
        self, scope: LocalScope, name: str, offset: int, top_level_variables: dict[str, InternalSymbol]
    ) -> Iterator[Conflict]:
        for space in scope.with_enclosing():
            entry = self._spaces.get(space.declaration_space(), {}).get(name)
            if space.kind == scopes.SWITCH_SECTION or entry is None:
                continue
            if entry.symbol.kind == sym.LOCAL and offset < entry.offset:
                meant = self._bound.names.get(offset)
                code = "CS0844" if meant is not None and meant.kind == sym.FIELD else "CS0841"
                yield Conflict(code, entry.symbol, offset, entry.offset)
            return
        if (
            name in top_level_variables
            and not self._is_top_level
            and not lookup.is_declared_within(self._context, name)
        ):
            yield Conflict(TOP_LEVEL_USED_OUTSIDE, top_level_variables[name], offset)


def _names_of_extension_block(context: LookupContext) -> dict[str, InternalSymbol]:
    """The type parameters and receiver of the enclosing extension block, which count as each member's own."""
    block = context.type
    if block is None or not block.flags & sym.EXTENSION_BLOCK:
        return {}
    receiver = [] if block.primary_constructor is None else block.primary_constructor.parameters()
    return {each.name: each for each in (*receiver, *block.own_type_arguments())}


def _code(symbol: InternalSymbol, other: InternalSymbol, is_same_space: bool) -> str:
    kinds = symbol.kind, other.kind
    if symbol.kind == sym.LABEL:
        return "CS0140" if is_same_space else "CS0158"
    if symbol.kind == sym.RANGE_VARIABLE:
        return {sym.RANGE_VARIABLE: "CS1930", sym.TYPE_PARAMETER: "CS1948"}.get(other.kind, "CS1931")
    if other.kind == sym.TYPE_PARAMETER:
        return "CS0692" if symbol.kind == sym.TYPE_PARAMETER else "CS0412"
    if kinds == (sym.PARAMETER, sym.PARAMETER) and symbol.flags & sym.SYNTHESIZED:
        return "CS0316"  # An indexer's parameter is named `value`.
    if kinds == (sym.PARAMETER, sym.PARAMETER) and is_same_space:
        return "CS0100"
    if symbol.kind == sym.LOCAL and isinstance(other, MemberSymbol) and other.offset < symbol.offset:
        return "CS0136"  # The compiler counts a block's local functions after its variables.
    return "CS0128" if is_same_space and (other.kind == sym.LOCAL or isinstance(other, MemberSymbol)) else "CS0136"


def _code_in_extension_block(symbol: InternalSymbol, other: InternalSymbol) -> str:
    is_receiver = other.kind == sym.PARAMETER
    if symbol.kind == sym.TYPE_PARAMETER:
        return "CS9292" if is_receiver else "CS9289"
    if symbol.flags & sym.SYNTHESIZED:  # A setter's `value`.
        return "CS9291" if is_receiver else "CS9294"
    if isinstance(symbol.container, MemberSymbol) and symbol.container.kind == sym.CONSTRUCTOR:
        return "CS9287"  # It is the receiver itself.
    return "CS9290" if is_receiver else "CS9288"
