"""`SemanticModel`: answers what the nodes of one tree mean.

Each question finds the declaration around its node, has that declaration bound (or takes the cached result), and looks
the node up in the resulting `BoundDeclaration` by its offset from the declaration's start.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, NamedTuple

from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.binding import reasons, unbound
from reblend.semantics.binding.elements import inferring_name
from reblend.semantics.binding.state import BoundDeclaration, UnboundName
from reblend.semantics.lock import BINDING_LOCK
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.csharp_node import CSharpNode
from reblend.semantics.nodes.declaration_tree import NAMESPACES, DeclarationNode, declaration_at
from reblend.semantics.source import crefs, locations
from reblend.semantics.source.bodies import cached_binding
from reblend.semantics.source.listing import type_of
from reblend.semantics.symbol import Symbol
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols import hierarchy, model
from reblend.semantics.symbols.model import MemberSymbol, TypeSymbol
from reblend.syntax.red import SyntaxNode

if TYPE_CHECKING:
    from reblend.semantics.compilation import Compilation
    from reblend.syntax.tree import SyntaxTree

_NAMES = (k.IDENTIFIER_NAME, k.GENERIC_NAME)
# The nodes that mean what one of their children means.
_NAMING_CHILD = {
    k.SIMPLE_MEMBER_ACCESS_EXPRESSION: f.NAME,
    k.POINTER_MEMBER_ACCESS_EXPRESSION: f.NAME,
    k.MEMBER_BINDING_EXPRESSION: f.NAME,
    k.ALIAS_QUALIFIED_NAME: f.NAME,
    k.QUALIFIED_NAME: f.RIGHT,
    k.PARENTHESIZED_EXPRESSION: f.EXPRESSION,
    k.SUPPRESS_NULLABLE_WARNING_EXPRESSION: f.OPERAND,
    k.QUALIFIED_CREF: f.MEMBER,
    k.NAME_MEMBER_CREF: f.NAME,
    k.TYPE_CREF: f.TYPE,
    k.DECLARATION_EXPRESSION: f.DESIGNATION,
}
_UNNAMED_TYPE_SYNTAX = (
    k.PREDEFINED_TYPE,
    k.ARRAY_TYPE,
    k.NULLABLE_TYPE,
    k.POINTER_TYPE,
    k.TUPLE_TYPE,
    k.FUNCTION_POINTER_TYPE,
)


class SymbolInfo(NamedTuple):
    """What a node means. If `symbol` is None, `candidates` has what it might mean."""

    symbol: Symbol | None
    candidates: tuple[Symbol, ...] = ()


class TypeInfo(NamedTuple):
    """An expression's own type, and the type that it is converted to where it stands. None is absent or unknown."""

    type: Symbol | None
    converted_type: Symbol | None


class SemanticModel:
    """Answers what the names and expressions of one tree mean. `Compilation.get_semantic_model` makes one.

    A question binds the member around its node, once.
    """

    __slots__ = ("_comments", "_last", "_root", "compilation", "syntax_tree")

    def __init__(self, compilation: Compilation, tree: SyntaxTree) -> None:
        self.compilation = compilation
        self.syntax_tree = tree
        self._root = compilation._declaration_tree_of(tree)
        self._comments: dict[DeclarationNode, BoundDeclaration] = {}
        self._last: tuple[DeclarationNode, CSharpNode] | None = None

    def _declaration_at(self, position: int) -> tuple[DeclarationNode, CSharpNode]:
        """The innermost declaration around a position, with its node. The last answer is reused if it still fits."""
        last = self._last
        if last is None or not 0 <= position - last[1].position < last[1].green.width or last[1].has(f.MEMBERS):
            last = self._last = declaration_at(self._root, self.syntax_tree._green, position)
        return last

    def _bound_at(self, position: int) -> tuple[BoundDeclaration, int]:
        """The binding of the declaration or doc comment around a position, and the offset that it counts from."""
        declaration, node = self._declaration_at(position)
        source = self.compilation._source
        if position >= node.start:  # Before that is its leading trivia, where its doc comment is.
            return cached_binding(source, declaration, node.green), node.position
        if declaration not in self._comments:
            self._comments[declaration] = crefs.bind_comments(source, declaration, node.green)
        return self._comments[declaration], node.position

    def _positioned(self, node: SyntaxNode) -> tuple[CSharpNode, int]:
        """The node as the binder sees it, and where its text starts. Raises if it is not a node of this tree."""
        if not isinstance(node, SyntaxNode):
            raise TypeError(f"expected a syntax node, not {type(node).__name__}")
        if node.syntax_tree is not self.syntax_tree:
            raise ValueError(f"this {node.kind} is not in the model's tree")
        positioned = CSharpNode(node._green, node._position)
        return positioned, positioned.start

    def _wrap(self, symbol: model.InternalSymbol | None) -> Symbol | None:
        """The public symbol for an internal one. The placeholders for an unknown or absent type give None."""
        return (
            None if symbol is None or symbol.kind in (sym.UNKNOWN, sym.TYPELESS) else Symbol(self.compilation, symbol)
        )

    def _info(self, symbol: model.InternalSymbol | None, candidates: list[Any]) -> SymbolInfo:
        if symbol is not None:
            return SymbolInfo(self._wrap(symbol))
        return SymbolInfo(None, tuple([Symbol(self.compilation, each) for each in candidates]))

    def get_symbol_info(self, node: SyntaxNode) -> SymbolInfo:
        """What a name or a type means, or the member that a call, `new`, index, operator, cast or attribute uses."""
        positioned, position = self._positioned(node)
        while positioned.kind in _NAMING_CHILD:
            positioned = positioned.child(_NAMING_CHILD[positioned.kind])
        with BINDING_LOCK:
            bound, start = self._bound_at(position)
            if positioned.kind in _NAMES or positioned.kind == k.SINGLE_VARIABLE_DESIGNATION:
                offset = positioned.name_start() - start
                return self._info(bound.names.get(offset), _nearest(bound, offset))
            key = CSharpNode(positioned.green, positioned.position - start).key()
            if positioned.kind in _UNNAMED_TYPE_SYNTAX:
                return self._info(bound.types.get(key), [])
            callees = bound.callees.get(key, [])
            if not callees and positioned.kind == k.INVOCATION_EXPRESSION:
                name = positioned.child(f.EXPRESSION)
                name = name.child(f.NAME) if name.has(f.NAME) else name
                return self._info(None, _nearest(bound, name.name_start() - start))
            return self._info(callees[0] if callees and key not in bound.undecided else None, callees)

    def _unbound_at(self, position: int) -> UnboundName | None:
        """What is known of the name whose identifier starts here, or None if it is bound."""
        with BINDING_LOCK:
            bound, start = self._bound_at(position)
            if position - start in bound.names:
                return None
            return bound.unbound.get(position - start) or UnboundName(reasons.NOT_ANALYZED, None, [], [])

    def _could_call(self, name: UnboundName, method: MemberSymbol) -> bool:
        """Whether the arguments after one of this tree's unbound names fit a method. True if it is not called."""
        with BINDING_LOCK:
            return unbound.could_call(self.compilation._source.context_inside(self._root), name, method)

    def get_type_info(self, node: SyntaxNode) -> TypeInfo:
        """The type of an expression, or the one that a type's syntax spells."""
        positioned, position = self._positioned(node)
        with BINDING_LOCK:
            bound, start = self._bound_at(position)
            key = CSharpNode(positioned.green, positioned.position - start).key()
            type_ = bound.types.get(key)
            name = positioned.child(_NAMING_CHILD[positioned.kind]) if positioned.kind in _NAMING_CHILD else positioned
            if (
                type_ is None
                and name.kind in _NAMES
                and (symbol := bound.names.get(name.name_start() - start)) is not None
            ):
                type_ = (
                    symbol if isinstance(symbol, TypeSymbol) else None if symbol.kind == sym.METHOD else type_of(symbol)
                )
            return TypeInfo(self._wrap(type_), self._wrap(bound.converted.get(key, type_)))

    def get_implied_symbols(self, node: SyntaxNode) -> list[Symbol]:
        """The members that a `foreach`, `using`, `await`, deconstruction or an initializer's item uses unnamed."""
        positioned, position = self._positioned(node)
        with BINDING_LOCK:
            bound, start = self._bound_at(position)
            members = bound.implied.get(CSharpNode(positioned.green, positioned.position - start).key(), [])
            return [Symbol(self.compilation, member) for member in dict.fromkeys(members)]

    def get_alias_info(self, node: SyntaxNode) -> Symbol | None:
        """The alias that a name goes through. `get_symbol_info` gives what it stands for."""
        positioned, position = self._positioned(node)
        with BINDING_LOCK:
            bound, start = self._bound_at(position)
            return self._wrap(bound.aliases.get(position - start)) if positioned.kind in _NAMES else None

    def get_declared_symbol(self, node: SyntaxNode) -> Symbol | None:
        """What a declaration, parameter, designation, clause or directive declares. For a field, pass its variable."""
        positioned, position = self._positioned(node)
        with BINDING_LOCK:
            declaration, holder = self._declaration_at(position)
            if positioned.kind in _NAMES or positioned.has(f.DECLARATION) or not positioned.green.width:
                return None
            if NAMESPACES.has(positioned.kind):
                return self._wrap(self.compilation._source.context_inside(declaration).namespace)
            if positioned.green is holder.green:
                return self._wrap(next(iter(self.compilation._source.declared_by(declaration)), None))
            named = positioned.child(f.ALIAS).child(f.NAME) if positioned.kind == k.USING_DIRECTIVE else positioned
            if positioned.kind == k.ANONYMOUS_OBJECT_MEMBER_DECLARATOR:
                named = positioned.child(f.NAME_EQUALS).child(f.NAME)
                if not named.kind and (name := inferring_name(positioned.child(f.EXPRESSION))).kind:
                    return self._wrap(self._inferred_at(name.name_start()))
            return None if named.name_start() < 0 else self._wrap(self._declared_at(named.name_start()))

    def _inferred_at(self, position: int) -> MemberSymbol | None:
        """The element of a tuple or anonymous type that takes its name from the identifier that starts here."""
        with BINDING_LOCK:
            bound, start = self._bound_at(position)
            return bound.inferred.get(position - start)

    def _declared_at(self, position: int) -> model.InternalSymbol | None:
        """What the identifier that starts here declares, or else what it means."""
        declaration, node = self._declaration_at(position)
        for symbol in self.compilation._source.declared_by(declaration):
            function = symbol if isinstance(symbol, MemberSymbol) else None
            inner: list[model.InternalSymbol] = [symbol]
            if isinstance(symbol, TypeSymbol):
                function = hierarchy.invoke_of(symbol) or symbol.primary_constructor
                inner += symbol.own_type_arguments()
            inner += [] if function is None else [*function.type_arguments, *function.parameters()]
            for each in inner:
                if locations.name_start(each, node) == position:
                    return each
        bound, start = self._bound_at(position)
        return bound.names.get(position - start)

    def get_symbol_at(self, position: int) -> Symbol | None:
        """What the name at an offset means or declares, in code or in a documentation comment."""
        token = self.syntax_tree.root.find_token(position, into_trivia=True)
        if not token.span.start <= position < token.span.end:
            return None
        with BINDING_LOCK:
            return self._wrap(self._declared_at(token.span.start))

    def get_enclosing_symbol(self, position: int) -> Symbol | None:
        """The member or type whose declaration holds an offset."""
        self.syntax_tree.line_and_column(position)  # It checks the range.
        with BINDING_LOCK:
            return self._wrap(
                locations.enclosing_symbol(self.compilation._source, *self._declaration_at(position), position)
            )

    def _declarations(self) -> Iterator[tuple[DeclarationNode, CSharpNode]]:
        """Each node of the file's declaration tree with its syntax, in the order of the text."""
        pending = [(self._root, CSharpNode(self.syntax_tree._green, 0))]
        while pending:
            yield (entry := pending.pop())
            with BINDING_LOCK:
                pending += locations.child_declarations(*entry)[::-1]


def _nearest(bound: BoundDeclaration, offset: int) -> list[model.InternalSymbol]:
    return bound.unbound[offset].nearest() if offset in bound.unbound else []


def attribute_classes(compilation: Compilation, declaration: Any) -> list[Symbol]:
    """The class of each attribute on a declaration, which may be in a referenced compilation."""
    semantics = compilation._model_anywhere(declaration.syntax_tree)
    holder = declaration.parent.parent if declaration.kind == "VariableDeclarator" else declaration
    lists = [
        each
        for each in getattr(holder, "attribute_lists", ())
        if each.target is None or each.target.identifier.text != "return"
    ]
    return [
        type_ for each in lists for attribute in each.attributes if (type_ := semantics.get_type_info(attribute).type)
    ]
