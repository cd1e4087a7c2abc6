"""The names in documentation comments: crefs, and the names of parameters and type parameters (C# standard D)."""

from __future__ import annotations

from reblend.green.edges import edge_token
from reblend.green.elements import Green
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.language import CSHARP
from reblend.semantics.binding import lookup, types
from reblend.semantics.binding.state import ALL_KEPT, NOTHING_KEPT, Binder, Bound
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.cursor import Node
from reblend.semantics.nodes.parts import Part
from reblend.semantics.source.assembly import Source
from reblend.semantics.source.declarations import operator_name
from reblend.semantics.symbols import tags as g
from reblend.semantics.symbols.hierarchy import all_named, invoke_of, nested_types, own_members
from reblend.semantics.symbols.model import NO_TYPES, UNKNOWN, Member, Namespace, Symbol, Type

_COMMENTS = (k.SINGLE_LINE_DOCUMENTATION_COMMENT_TRIVIA, k.MULTI_LINE_DOCUMENTATION_COMMENT_TRIVIA)


def comments_before(node: Node) -> list[Node]:
    token, start, found = edge_token(node.green, False), node.start, []
    if token is not None and ("///" in token.full_text or "/**" in token.full_text):
        for trivia in CSHARP.split_trivia(token.leading()):
            if trivia.kind in _COMMENTS and (structure := CSHARP.structure_of(trivia)) is not None:
                found.append(Node(structure, start))
            start += len(trivia.text)
    return found


def bind_comments(source: Source, part: Part, green: Green) -> Bound:
    """The documentation comments before a part."""
    owner = next(iter(source.declared_by(part)), source.view)
    outer = part.parent or part
    context = (
        source.member_context(outer)
        if isinstance(owner, Member)
        else source.context_inside(part if isinstance(owner, Type) else outer)
    )
    b = Binder(context, owner, Bound(green), ALL_KEPT)
    pending = comments_before(Node(green, 0))
    while pending:
        element = pending.pop()
        for attribute in element.items(f.ATTRIBUTES):
            if attribute.kind == k.XML_CREF_ATTRIBUTE:
                scope = b.enter()
                _bind_cref(b, attribute.child(f.CREF))
                b.scope = scope
            elif attribute.kind == k.XML_NAME_ATTRIBUTE:
                _bind_name(b, element.child(f.NAME).token_text(f.LOCAL_NAME), attribute.child(f.IDENTIFIER))
        pending += element.items(f.CONTENT) + element.items(f.START_TAG)
    return b.bound


def _bind_name(b: Binder, element: str, name: Node) -> None:
    owner: Symbol | None = b.owner
    while isinstance(owner, Member | Type):
        declared: list[Symbol] = []
        if element.lower().startswith("typeparam"):
            declared += owner.arguments if isinstance(owner, Member) else owner.own_arguments()
        elif (function := owner if isinstance(owner, Member) else invoke_of(owner) or owner.primary) is not None:
            declared += function.parameters()
        for symbol in declared:
            if symbol.name == name.name():
                b.note(name.name_start(), symbol)
                return
        owner = owner.container if element.lower().endswith("ref") else None


def _declare_type_parameters(b: Binder, name: Node, parameters: list[Type]) -> None:
    """In `List{T}`, T is a new name for the type's parameter."""
    for argument, parameter in zip(name.child(f.TYPE_ARGUMENT_LIST).items(f.ARGUMENTS), parameters, strict=False):
        b.scope.add(argument.name(), parameter)


def _arity(name: Node) -> int:
    return len(name.child(f.TYPE_ARGUMENT_LIST).items(f.ARGUMENTS))


def _container(b: Binder, node: Node) -> Symbol:
    names = []
    while node.kind == k.QUALIFIED_NAME:
        names.append(node.child(f.RIGHT))
        node = node.child(f.LEFT)
    symbol = types.qualifier(b, node)
    for name in [types.last_name(node), *reversed(names)]:
        found = types.named(b, symbol, name.name(), _arity(name))
        if len(found) != 1:
            return types.bind_name(b, name) if symbol is None and name.kind != k.GENERIC_NAME else UNKNOWN
        symbol = types.meant(b, name, found, NO_TYPES)
        if isinstance(symbol, Type):
            _declare_type_parameters(b, name, symbol.own_arguments())
    return symbol or UNKNOWN


def _bind_cref(b: Binder, whole: Node) -> None:
    if whole.kind == k.TYPE_CREF:
        _container(b, whole.child(f.TYPE))
        return
    node = whole.child(f.MEMBER) if whole.kind == k.QUALIFIED_CREF else whole
    left = _container(b, whole.child(f.CONTAINER)) if whole.kind == k.QUALIFIED_CREF else None
    if node.kind == k.EXTENSION_MEMBER_CREF:
        left, node = _block(b, left or b.context.type, node), node.child(f.MEMBER)
    name = node.child(f.NAME)
    if name.kind and name.kind not in (k.IDENTIFIER_NAME, k.GENERIC_NAME):
        _container(b, name)
        return
    found = _named(b, left, name) if name.kind else _unnamed(left or b.context.type, node)
    if node.has(f.PARAMETERS) or node.has(f.TYPE):
        if len(found) == 1 and isinstance(found[0], Type):
            _declare_type_parameters(b, name, found[0].own_arguments())
            found = list(own_members(found[0], g.CONSTRUCTOR_NAME))
        found = [each for each in found if isinstance(each, Member) and _matches(b, node, each)]
        for member in found[:1]:
            _declare_type_parameters(b, name, member.arguments if isinstance(member, Member) else NO_TYPES)
        _parameter_types(b, node)
    elif len(found) > 1:
        found = [each for each in found if isinstance(each, Member) and len(each.arguments) == _arity(name)] or found
    if len(found) == 1 and name.kind:
        types.meant(b, name, found, NO_TYPES)
    elif name.kind:
        b.doubt(name.name_start(), found)
    for each in (node, whole):
        b.note_callee(each, [member for member in found if isinstance(member, Member)], len(found) == 1)


def _named(b: Binder, left: Symbol | None, name: Node) -> list[Symbol]:
    text, arity = name.name(), _arity(name)
    if left is None:
        return lookup.find(b.context, text, arity, lookup.VALUES)
    if not isinstance(left, Type):
        return types.named(b, left, text, arity) if isinstance(left, Namespace) else []
    if text == left.name and not arity:
        return list(own_members(left, g.CONSTRUCTOR_NAME))
    return [each for each in all_named(left, text) if lookup.fits(each, arity, lookup.VALUES)]


def _unnamed(owner: Symbol | None, node: Node) -> list[Symbol]:
    """The candidates for an indexer, an operator or a conversion."""
    if not isinstance(owner, Type):
        return []
    counts = [len(node.child(f.PARAMETERS).items(f.PARAMETERS))] if node.has(f.PARAMETERS) else [2, 1, 0]
    keys = [g.INDEXER_NAME] if node.kind == k.INDEXER_MEMBER_CREF else [operator_name(node, count) for count in counts]
    return next(filter(None, (all_named(owner, key) for key in keys)), [])


def _block(b: Binder, owner: Symbol | None, node: Node) -> Type:
    for block in nested_types(owner, g.NAMELESS) if isinstance(owner, Type) else NO_TYPES:
        _declare_type_parameters(b, node, block.own_arguments())
        if block.primary is not None and block.arity == _arity(node) and _matches(b, node, block.primary):
            _parameter_types(b, node)
            return block
    return UNKNOWN


def _parameter_types(b: Binder, node: Node) -> list[Type]:
    """A conversion's end with its result."""
    spelt = [each.child(f.TYPE) for each in node.child(f.PARAMETERS).items(f.PARAMETERS)] + node.items(f.TYPE)
    return [types.bind_type(b, each).plain for each in spelt]


def _matches(b: Binder, node: Node, member: Member) -> bool:
    if len(member.arguments) != _arity(node.child(f.NAME)):
        return False
    kept, outer = b.kept, b.enter()
    b.kept = NOTHING_KEPT
    _declare_type_parameters(b, node.child(f.NAME), member.arguments)
    written = _parameter_types(b, node)
    b.kept, b.scope = kept, outer
    parameters = member.parameters() if node.has(f.PARAMETERS) else []
    passings = [each.has(f.REF_KIND_KEYWORD) for each in node.child(f.PARAMETERS).items(f.PARAMETERS)]
    wanted = [each.type.plain for each in parameters] + [member.type().plain] * node.has(f.TYPE)
    return written == wanted and passings == [bool(each.flags & g.BY_REFERENCE) for each in parameters]
