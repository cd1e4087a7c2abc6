"""Decides whether a name that could not be bound may mean the targets of a search.

A rename refuses while there is a possible use, so each one that is plainly something else must be left out. With
`Order.Total` as the target, none of these is a possible use:

    invoice.Total       where `invoice` has another type, even a missing one: no package derives from our `Order`
    x.Total(1)          since a property of type decimal cannot be called
    x.Total             where x's type is unknown, but nothing in that member can have brought an `Order` there
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

from reblend.analysis import hierarchy
from reblend.analysis.references.mentions import called_name, field_name, whole_expression, word_spans
from reblend.analysis.references.reachable_types import ReachableTypes
from reblend.analysis.references.spellings import Targets
from reblend.generators.partials import last_name
from reblend.semantics.compilation import Compilation
from reblend.semantics.lock import BINDING_LOCK
from reblend.semantics.model import SemanticModel
from reblend.semantics.symbol import Symbol
from reblend.semantics.symbols.model import MemberSymbol
from reblend.syntax.elements import SyntaxToken
from reblend.syntax.red import SyntaxNode

_MEMBERS = ("method", "property", "field", "event", "enum member")
_UNNAMED_CALLS = ("ImplicitObjectCreationExpression", "BaseConstructorInitializer", "ThisConstructorInitializer")
_QUALIFIED = ("SimpleMemberAccessExpression", "PointerMemberAccessExpression", "QualifiedName")


class Plausibility:
    """For the targets of one search, over these compilations."""

    def __init__(self, targets: Targets, compilations: list[Compilation]) -> None:
        self._targets = targets
        self._compilations = compilations
        self._symbols = targets.symbols
        self._members = [each for each in targets.symbols if each.kind in _MEMBERS]
        self._is_in_source = all(each._symbol.declarations for each in targets.symbols)
        self._reachable = ReachableTypes()

    @cached_property
    def owner_names(self) -> set[str]:
        """Those of the types that have the target members, by declaring or inheriting them."""
        owners = {owner for each in self._members if (owner := each.container) is not None}
        derived = (each for owner in owners for each in hierarchy.find_implementations(owner, self._compilations))
        return {each.name for each in (*owners, *derived)}

    def could_be_used_by(self, compilation: Compilation) -> bool:
        """Whether a compilation that does not reference the targets may mean them all the same, for want of the
        reference. It must name their type, or for an extension its namespace, or it could not get at them.
        """
        words = set()
        for symbol in self._symbols:
            while symbol.kind != "namespace" and not symbol.is_type and symbol.container is not None:
                if symbol.is_extension:
                    words.add(next(each.name for each in _containers(symbol) if each.kind == "namespace"))
                symbol = symbol.container
            if symbol.accessibility in ("private", "file"):
                return False
            words.add(symbol.name)
        return any(not word or word_spans(tree.text, word) for word in words for tree in compilation.syntax_trees)

    def may_mean(self, model: SemanticModel, token: SyntaxToken, is_seen: bool) -> bool:
        """`token` has no meaning and no candidate. `is_seen` is whether its compilation references the targets."""
        name = token.parent
        outer = name and name.parent
        if name is None or outer is None or name.first_ancestor_or_self("XmlCrefAttribute") is not None:
            return True
        if outer.kind == "NameColon" and outer.parent is not None and outer.parent.kind.endswith("Argument"):
            return any(self._may_name_parameter(outer.parent, each) for each in self._symbols)
        holder = _holder_of_member(model, name)
        if self._targets.can_have_aliases:
            return holder is None or self._may_hold_type(holder[0])
        members = [each for each in self._members if _fits_its_place(model, each, name)]
        if not members:
            return False
        if holder is None:
            return self._may_be_inherited(model, name)
        return any(self._may_hold(model, name, *holder, each, is_seen) for each in members)

    def _may_name_parameter(self, argument: SyntaxNode, parameter: Symbol) -> bool:
        call = argument.parent and argument.parent.parent
        function = parameter.container if parameter.kind == "parameter" else None
        if call is None or function is None or argument.parent is None or argument.parent.kind == "TupleExpression":
            return False
        if call.kind in _UNNAMED_CALLS:
            return function.kind == "constructor"
        if function.kind == "indexer" or function.name == "Invoke":
            return True
        return called_name(call) in ("", function.name, function.name.removesuffix("Attribute"))

    def _may_hold_type(self, holder: Symbol | None) -> bool:
        """A type or a namespace can only follow the name of its container, or of what derives from that."""
        if holder is None or (not holder.is_type and holder.kind != "namespace"):
            return False
        names = {each.name for each in _containers(self._symbols[0])}
        return holder.kind == "missing type" and (holder.name in names or not self._is_in_source)

    def _may_be_inherited(self, model: SemanticModel, name: SyntaxNode) -> bool:
        """Whether a simple name may come from a missing base class, or a `using static`, that is really ours."""
        enclosing = model.get_enclosing_symbol(name.span.start)
        around = [] if enclosing is None else [enclosing, *_containers(enclosing)]
        usings = model.syntax_tree.root.descendant_nodes("UsingDirective") if "static" in model.syntax_tree.text else ()
        imported = {last_name(each.child_nodes()[-1]) for each in usings if "static" in each.text.split()}
        is_imported = any("static" in each.modifiers for each in self._members) and imported & self.owner_names
        return bool(is_imported) or any(self._may_derive(each) for each in around if each.is_type)

    def _may_derive(self, type_: Symbol) -> bool:
        """Whether a missing type among a type and its bases may have the targets."""
        missing = {each.name for each in (type_, *type_.supertypes) if each.kind == "missing type"}
        return bool(missing) and (not self._is_in_source or not missing.isdisjoint(self.owner_names))

    def _may_hold(
        self,
        model: SemanticModel,
        name: SyntaxNode,
        named: Symbol | None,
        type_: Symbol | None,
        member: Symbol,
        is_seen: bool,
    ) -> bool:
        """`named` and `type_` are what stands before the dot means, and its type."""
        if named is not None and named.kind == "namespace":
            return False
        if type_ is not None and type_.kind == "dynamic":
            return not member.is_extension and "static" not in member.modifiers
        if member.is_extension:
            return type_ is None or not is_seen  # Otherwise it would be among the binder's candidates, if it fitted.
        if type_ is not None:
            return self._may_derive(type_)
        if "static" in member.modifiers:
            return last_name(_receiver_of(name)) in self.owner_names
        if not self._is_in_source:
            return True
        return not self._reachable.names_around(model, name).isdisjoint(self.owner_names)


def _containers(symbol: Symbol) -> Iterator[Symbol]:
    outer = symbol.container
    while outer is not None:
        yield outer
        outer = outer.container


def _receiver_of(name: SyntaxNode) -> SyntaxNode | None:
    """The expression before the `.` or `?.` that a name follows."""
    outer = name.parent
    if outer is not None and outer.kind in _QUALIFIED and field_name(name) in ("name", "right"):
        return outer.child_nodes()[0]
    if outer is not None and outer.kind == "MemberBindingExpression":
        accesses = (each for each in outer.ancestors_and_self() if field_name(each) == "when_not_null")
        return next((each.parent.child_nodes()[0] for each in accesses if each.parent is not None), None)
    return None


def _holder_of_member(model: SemanticModel, name: SyntaxNode) -> tuple[Symbol | None, Symbol | None] | None:
    """What a name is looked up in: as a symbol, if that is one, and its type. None for a simple name."""
    holder, outer = _receiver_of(name), name.parent
    around = outer and outer.parent
    if holder is None and outer is not None and around is not None and around.parent is not None:
        if field_name(name) == "left" and around.kind in ("ObjectInitializerExpression", "WithInitializerExpression"):
            is_nested = around.parent.kind == "SimpleAssignmentExpression"
            holder = around.parent.child_nodes()[0] if is_nested else around.parent
        elif outer.kind == "NameEquals" and around.kind == "AttributeArgument":
            holder = around.parent.parent
        elif (pattern := _pattern_around(name)) is not None:
            written = [each for each in pattern.child_nodes() if field_name(each) == "type"]
            return None, model.get_type_info(written[0]).type if written else None
    if holder is None:
        return None
    return model.get_symbol_info(holder).symbol, model.get_type_info(holder).type


def _pattern_around(name: SyntaxNode) -> SyntaxNode | None:
    """The pattern in which a name starts a subpattern, as `Total` does in `{ Total.Cents: 0 }`."""
    node = name
    while node.parent is not None and node.parent.kind == "SimpleMemberAccessExpression":
        node = node.parent
    is_label = node.parent is not None and node.parent.kind in ("NameColon", "ExpressionColon")
    return node.first_ancestor_or_self("RecursivePattern") if is_label else None


def _fits_its_place(model: SemanticModel, member: Symbol, name: SyntaxNode) -> bool:
    """Whether the syntax around a name suits such a member: a call needs a method that takes those arguments."""
    expression = whole_expression(name)
    outer = expression.parent
    is_called = outer is not None and outer.kind == "InvocationExpression" and field_name(expression) == "expression"
    if member.kind != "method":
        can_be_called = member.type is None or member.type.kind in ("delegate", "missing type", "dynamic")
        return name.kind != "GenericName" and (not is_called or can_be_called)
    if name.kind == "GenericName" and len(name.child_nodes()[0].child_nodes()) != len(member.type_parameters):
        return member.is_extension  # An extension block has type parameters of its own.
    if outer is None or not is_called:
        is_receiver = outer is not None and outer.kind in (*_QUALIFIED, "ElementAccessExpression")
        return not is_receiver and field_name(expression) != "left"
    with BINDING_LOCK:
        unbound, method = model._unbound_at(name.span.start), member._symbol
        return unbound is None or not isinstance(method, MemberSymbol) or model._could_call(unbound, method)
