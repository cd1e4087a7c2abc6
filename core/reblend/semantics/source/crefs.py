"""Binds the names in documentation comments (C# standard, annex D).

Those are *crefs*, as in `<see cref="List{T}.Add(T)"/>`, and the names in tags such as `<param name="item">`.
"""

from __future__ import annotations

from reblend.green.edges import edge_token
from reblend.green.elements import Green
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.language import CSHARP
from reblend.semantics.binding import lookup, reasons, types, unbound
from reblend.semantics.binding.state import RECORD_ALL, RECORD_NOTHING, Binder, BoundDeclaration
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.csharp_node import CSharpNode
from reblend.semantics.nodes.declaration_tree import DeclarationNode
from reblend.semantics.source.assembly import SourceAssembly
from reblend.semantics.source.declarations import operator_name
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols.hierarchy import invoke_of, members_with_inherited, nested_types, own_members
from reblend.semantics.symbols.model import NO_TYPES, UNKNOWN, InternalSymbol, MemberSymbol, NamespaceSymbol, TypeSymbol

_COMMENTS = (k.SINGLE_LINE_DOCUMENTATION_COMMENT_TRIVIA, k.MULTI_LINE_DOCUMENTATION_COMMENT_TRIVIA)


def may_have_doc_comment(node: CSharpNode) -> bool:
    """Whether a node may have a documentation comment. It tests its first token's text, and parses no trivia."""
    token = edge_token(node.green, False)
    return token is not None and ("///" in token.full_text or "/**" in token.full_text)


def comments_before(node: CSharpNode) -> list[CSharpNode]:
    """The parsed documentation comments in a node's leading trivia."""
    token, start, found = edge_token(node.green, False), node.position, []
    if token is not None and may_have_doc_comment(node):
        for trivia in CSHARP.split_trivia(token.leading()):
            if trivia.kind in _COMMENTS and (structure := CSHARP.structure_of(trivia)) is not None:
                found.append(CSharpNode(structure, start))
            start += len(trivia.text)
    return found


def bind_comments(source: SourceAssembly, declaration: DeclarationNode, green: Green) -> BoundDeclaration:
    """Binds the documentation comments before a declaration."""
    owner = next(iter(source.declared_by(declaration)), source.global_namespace)
    outer = declaration.parent or declaration
    context = (
        source.member_context(outer)
        if isinstance(owner, MemberSymbol)
        else source.context_inside(declaration if isinstance(owner, TypeSymbol) else outer)
    )
    b = Binder(context, owner, BoundDeclaration(green), RECORD_ALL)
    pending = comments_before(CSharpNode(green, 0))
    while pending:
        element = pending.pop()
        for attribute in element.items(f.ATTRIBUTES):
            if attribute.kind == k.XML_CREF_ATTRIBUTE:
                scope = b.push_scope()
                _bind_cref(b, attribute.child(f.CREF))
                b.scope = scope
            elif attribute.kind == k.XML_NAME_ATTRIBUTE:
                _bind_name(b, element.child(f.NAME).token_text(f.LOCAL_NAME), attribute.child(f.IDENTIFIER))
        pending += element.items(f.CONTENT) + element.items(f.START_TAG)
    return b.bound


def _bind_name(b: Binder, element: str, name: CSharpNode) -> None:
    """Binds the `name` attribute of a `param`, `paramref`, `typeparam` or `typeparamref` element."""
    owner: InternalSymbol | None = b.owner
    while isinstance(owner, MemberSymbol | TypeSymbol):
        declared: list[InternalSymbol] = []
        if element.lower().startswith("typeparam"):
            declared += owner.type_arguments if isinstance(owner, MemberSymbol) else owner.own_type_arguments()
        elif (
            function := owner if isinstance(owner, MemberSymbol) else invoke_of(owner) or owner.primary_constructor
        ) is not None:
            declared += function.parameters()
        for symbol in declared:
            if symbol.name == name.name():
                b.record_name(name.name_start(), symbol)
                return
        owner = owner.container if element.lower().endswith("ref") else None


def _declare_type_parameters(b: Binder, name: CSharpNode, parameters: list[TypeSymbol]) -> None:
    """Brings the names in a cref's braces into scope: in `List{T}`, T is a new name for the type's parameter."""
    for argument, parameter in zip(name.child(f.TYPE_ARGUMENT_LIST).items(f.ARGUMENTS), parameters, strict=False):
        b.scope.add(argument.name(), parameter)


def _arity(name: CSharpNode) -> int:
    return len(name.child(f.TYPE_ARGUMENT_LIST).items(f.ARGUMENTS))


def _container(b: Binder, node: CSharpNode) -> InternalSymbol:
    """Binds a cref's dotted name of a namespace or a type, and returns that."""
    names = []
    while node.kind == k.QUALIFIED_NAME:
        names.append(node.child(f.RIGHT))
        node = node.child(f.LEFT)
    symbol = types.qualifier(b, node)
    for name in [types.last_name(node), *reversed(names)]:
        found = types.lookup_in(b, symbol, name.name(), _arity(name))
        if len(found) != 1:
            return types.bind_name(b, name) if symbol is None and name.kind != k.GENERIC_NAME else UNKNOWN
        symbol = types.record_type_or_namespace(b, name, found, NO_TYPES)
        if isinstance(symbol, TypeSymbol):
            _declare_type_parameters(b, name, symbol.own_type_arguments())
    return symbol or UNKNOWN


def _bind_cref(b: Binder, whole: CSharpNode) -> None:
    """Binds one cref, and records the type or member that it means, or the candidates."""
    if whole.kind == k.TYPE_CREF:
        _container(b, whole.child(f.TYPE))
        return
    node = whole.child(f.MEMBER) if whole.kind == k.QUALIFIED_CREF else whole
    left = _container(b, whole.child(f.CONTAINER)) if whole.kind == k.QUALIFIED_CREF else None
    if node.kind == k.EXTENSION_MEMBER_CREF:
        left, node = _extension_block(b, left or b.context.type, node), node.child(f.MEMBER)
    name = node.child(f.NAME)
    if name.kind and name.kind not in (k.IDENTIFIER_NAME, k.GENERIC_NAME):
        _container(b, name)
        return
    found = _members_named(b, left, name) if name.kind else _indexers_or_operators(left or b.context.type, node)
    if node.has(f.PARAMETERS) or node.has(f.TYPE):
        if len(found) == 1 and isinstance(found[0], TypeSymbol):
            _declare_type_parameters(b, name, found[0].own_type_arguments())
            found = list(own_members(found[0], sym.CONSTRUCTOR_NAME))
        found = [each for each in found if isinstance(each, MemberSymbol) and _matches(b, node, each)]
        for member in found[:1]:
            _declare_type_parameters(b, name, member.type_arguments if isinstance(member, MemberSymbol) else NO_TYPES)
        _parameter_types(b, node)
    elif len(found) > 1:
        found = [
            each for each in found if isinstance(each, MemberSymbol) and len(each.type_arguments) == _arity(name)
        ] or found
    if len(found) == 1 and name.kind:
        types.record_type_or_namespace(b, name, found, NO_TYPES)
    elif name.kind and isinstance(left, TypeSymbol) and not found:
        unbound.record_member(b, name.name_start(), name.name(), left, found)
    elif name.kind:
        b.record_unbound(name.name_start(), reasons.AMBIGUOUS if found else reasons.NOT_FOUND, None, found)
    for each in (node, whole):
        b.record_callee(each, [member for member in found if isinstance(member, MemberSymbol)], len(found) == 1)


def _members_named(b: Binder, left: InternalSymbol | None, name: CSharpNode) -> list[InternalSymbol]:
    text, arity = name.name(), _arity(name)
    if left is None:
        return lookup.find(b.context, text, arity, lookup.VALUES)
    if not isinstance(left, TypeSymbol):
        return types.lookup_in(b, left, text, arity) if isinstance(left, NamespaceSymbol) else []
    if text == left.name and not arity:
        return list(own_members(left, sym.CONSTRUCTOR_NAME))
    return [each for each in members_with_inherited(left, text) if lookup.is_viable(each, arity, lookup.VALUES)]


def _indexers_or_operators(owner: InternalSymbol | None, node: CSharpNode) -> list[InternalSymbol]:
    """The candidates for an indexer, an operator or a conversion."""
    if not isinstance(owner, TypeSymbol):
        return []
    # An operator's name depends on its number of parameters. If the cref lists none, each number is tried.
    counts = [len(node.child(f.PARAMETERS).items(f.PARAMETERS))] if node.has(f.PARAMETERS) else [2, 1, 0]
    keys = (
        [sym.INDEXER_NAME] if node.kind == k.INDEXER_MEMBER_CREF else [operator_name(node, count) for count in counts]
    )
    return next(filter(None, (members_with_inherited(owner, key) for key in keys)), [])


def _extension_block(b: Binder, owner: InternalSymbol | None, node: CSharpNode) -> TypeSymbol:
    """The block of `owner` that a cref such as `extension(string).Length` means, or UNKNOWN."""
    for block in nested_types(owner, sym.NAMELESS) if isinstance(owner, TypeSymbol) else NO_TYPES:
        _declare_type_parameters(b, node, block.own_type_arguments())
        if (
            block.primary_constructor is not None
            and block.arity == _arity(node)
            and _matches(b, node, block.primary_constructor)
        ):
            _parameter_types(b, node)
            return block
    return UNKNOWN


def _parameter_types(b: Binder, node: CSharpNode) -> list[TypeSymbol]:
    """Binds the types in a cref's parameter list. For a conversion operator, its result type comes last."""
    written = [each.child(f.TYPE) for each in node.child(f.PARAMETERS).items(f.PARAMETERS)] + node.items(f.TYPE)
    return [types.bind_type(b, each).erased for each in written]


def _matches(b: Binder, node: CSharpNode, member: MemberSymbol) -> bool:
    """Whether a member has the parameters that a cref lists. It records nothing."""
    if len(member.type_arguments) != _arity(node.child(f.NAME)):
        return False
    recording, outer = b.recording, b.push_scope()
    b.recording = RECORD_NOTHING
    _declare_type_parameters(b, node.child(f.NAME), member.type_arguments)
    written = _parameter_types(b, node)
    b.recording, b.scope = recording, outer
    parameters = member.parameters() if node.has(f.PARAMETERS) else []
    passings = [each.has(f.REF_KIND_KEYWORD) for each in node.child(f.PARAMETERS).items(f.PARAMETERS)]
    wanted = [each.type.erased for each in parameters] + [member.type().erased] * node.has(f.TYPE)
    return written == wanted and passings == [bool(each.flags & sym.BY_REFERENCE) for each in parameters]
