"""The uses of members that spell no name: `new()`, indexers, operators, and what syntax calls by convention.

The binder records them all. To spare it most of a solution, a *prefilter* for each kind of member says which
declarations could hold one: only code with `await` in it can call `GetAwaiter` unnamed.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.binding.implied_calls import ASYNC_BUILDER_MEMBERS, builder_method_name
from reblend.semantics.binding.state import BoundDeclaration
from reblend.semantics.lock import BINDING_LOCK
from reblend.semantics.model import SemanticModel
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.csharp_node import unpack_key
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols import hierarchy
from reblend.semantics.symbols.model import InternalSymbol, MemberSymbol, NamespaceSymbol, TypeSymbol
from reblend_diffing import TextSpan

_QUERY = "Select SelectMany Where Join GroupJoin GroupBy OrderBy OrderByDescending ThenBy ThenByDescending Cast"
_COLLECTION = r"[\[(]"  # A collection expression, or a call or declaration with `params`.
_INTERPOLATION = re.compile(r'\$@?"')
_PREFILTERS = {
    name: re.compile(pattern)
    for names, pattern in (
        ("GetEnumerator MoveNext Current", rf"foreach\b|{_COLLECTION}"),
        ("GetAsyncEnumerator MoveNextAsync DisposeAsync GetAwaiter GetResult IsCompleted", r"await\b"),
        ("Dispose", r"using\b|foreach\b|lock\b|\.\."),
        ("Add", rf"[{{]|{_COLLECTION}"),
        ("Deconstruct Invoke", r"\("),
        ("GetPinnableReference", r"fixed\b"),
        ("Length Count Slice Substring", r"\["),
        ("AppendLiteral AppendFormatted", _INTERPOLATION.pattern),
        ("EnterScope Enter Exit", r"lock\b"),
        ("PrintMembers EqualityContract Equals", r"record\b"),
        (ASYNC_BUILDER_MEMBERS, r"async\b"),
        (_QUERY, r"from\b"),
    )
    for name in names.split()
}
# A member of one of these names is called unnamed only if its type also has one of the others.
_COMPANIONS = {
    **dict.fromkeys(("Length", "Count"), (sym.INDEXER_NAME, "Slice")),
    **dict.fromkeys(("IsCompleted", "GetResult"), ("OnCompleted",)),
    "Slice": ("Length", "Count"),
    "Add": ("GetEnumerator", ".GetEnumerator"),
    "Current": ("MoveNext", "MoveNextAsync"),
    "MoveNext": ("Current",),
}
_BY_KIND = {
    sym.CONSTRUCTOR: re.compile(r"[\[($]|\b(?:class|record|with)\b"),
    sym.INDEXER: re.compile(r"\[|\bthis\b"),
    sym.OPERATOR: re.compile(r"[-+*/%&|^!~<>=(;]"),
}
_COMPILER_NAMESPACES = ("System.Runtime.CompilerServices", "System.Diagnostics.CodeAnalysis")
_NAMED_CALLS = (
    *(k.INVOCATION_EXPRESSION, k.OBJECT_CREATION_EXPRESSION, k.ATTRIBUTE, k.PRIMARY_CONSTRUCTOR_BASE_TYPE),
    *(k.QUALIFIED_CREF, k.NAME_MEMBER_CREF),
)


class ImpliedUse(NamedTuple):
    """If it is not decided, `members` are candidates. There are none if it looks for the name in an unknown type."""

    span: TextSpan
    members: Sequence[InternalSymbol]
    is_decided: bool


def prefilter_for(symbol: InternalSymbol, name: str) -> re.Pattern[str] | None:
    """A pattern that any implied use of a symbol holds, if it has this name. None if it is only ever used by name."""
    if symbol.kind == sym.PARAMETER:
        is_of_handler = symbol.container is not None and symbol.container.name == "AppendFormatted"
        return _INTERPOLATION if is_of_handler else None
    if not isinstance(symbol, MemberSymbol) or symbol.flags & sym.LOCAL_FUNCTION:
        return None
    if _built_collections(symbol):
        return re.compile(_COLLECTION)
    if symbol.kind == sym.FIELD:
        return _PREFILTERS[name] if name in _QUERY.split() else None
    return _BY_KIND.get(symbol.kind) or _PREFILTERS.get(name)


def is_found_by_name(symbol: InternalSymbol) -> bool:
    """Whether its implied uses depend on its name. Not so for a collection's builder whose attribute can follow it."""
    with BINDING_LOCK:
        attributes = [each.assembly.builder_of(each, "CollectionBuilder")[1] for each in _built_collections(symbol)]
        names = [builder_method_name(each) for each in attributes]
        return not names or not all(is_nameof or (name and is_only_builder(symbol)) for name, is_nameof in names)


def is_only_builder(symbol: InternalSymbol) -> bool:
    """Whether it takes one span, as a collection's builder must, and none of its overloads does."""
    with BINDING_LOCK:
        overloads = hierarchy.own_members(symbol.owner, symbol.name) if isinstance(symbol, MemberSymbol) else []
        taken = {each: [one.type.special for one in each.parameters()] for each in overloads}
    return [each for each in overloads if taken[each] == [sym.READ_ONLY_SPAN]] == [symbol]


def is_known_to_compiler(symbol: InternalSymbol) -> bool:
    """Whether it is, or is part of, a library type that the compiler finds by its full name.

    Code for an old framework declares such types itself, as `IsExternalInit` for `init` or `Index` for `^1`.
    """
    if symbol.offset >= 0 or symbol.kind in (sym.PARAMETER, sym.TYPE_PARAMETER):
        return False
    while isinstance(outer := symbol.container, TypeSymbol):
        if symbol.access != sym.PUBLIC:
            return False
        symbol = outer
    if not isinstance(symbol, TypeSymbol) or not isinstance(outer, NamespaceSymbol):
        return False
    is_lock = (outer.full_name, symbol.name) == ("System.Threading", "Lock")
    return is_lock or symbol.special != 0 or outer.full_name in _COMPILER_NAMESPACES


def may_be_called_unnamed(symbol: InternalSymbol) -> bool:
    """Whether syntax that looks for its name in an unknown type could be content with it.

    Any type may have a `Count`, but an index or a list pattern needs an indexer or a `Slice` beside it.
    """
    if not isinstance(symbol, MemberSymbol) or (symbol.flags & sym.STATIC and not symbol.flags & sym.EXTENSION):
        return False
    companions = _COMPANIONS.get(symbol.name, ()) if not symbol.flags & sym.EXTENSION else ()
    with BINDING_LOCK:
        has_companion = any(hierarchy.members_with_inherited(symbol.owner, each) for each in companions)
        return not companions or has_companion or hierarchy.has_unresolved_base(symbol.owner)


def _built_collections(symbol: InternalSymbol) -> list[TypeSymbol]:
    """The collection types whose builder method it may be."""
    if not isinstance(symbol, MemberSymbol) or symbol.kind != sym.METHOD or not symbol.flags & sym.STATIC:
        return []
    with BINDING_LOCK:
        results = [each.definition for each in hierarchy.supertypes(symbol.type())]
        return [each for each in results if each.assembly.builder_of(each, "CollectionBuilder")[0] is symbol.owner]


def implied_uses(model: SemanticModel, prefilter: re.Pattern[str], name: str) -> Iterator[ImpliedUse]:
    """The implied uses of members with this name. Only the declarations whose text matches the prefilter are bound."""
    for bound, base in _matching_declarations(model, prefilter):
        for key, members, is_decided in _unnamed_uses(bound):
            if named := [each for each in dict.fromkeys(members) if each.name == name]:
                yield ImpliedUse(_first_word(model, key, base), named, is_decided)
        for key, names in bound.implied_names.items():
            if name in names:
                yield ImpliedUse(_first_word(model, key, base), [], False)


def _matching_declarations(model: SemanticModel, prefilter: re.Pattern[str]) -> Iterator[tuple[BoundDeclaration, int]]:
    """The binding of each declaration or documentation comment with a match in it, and the offset it counts from."""
    text, position, seen = model.syntax_tree.text, 0, set()
    while found := prefilter.search(text, position):
        with BINDING_LOCK:
            bound, base = model._bound_at(found.start())
            node = model._declaration_at(found.start())[1]
        if bound not in seen:
            seen.add(bound)
            yield bound, base
        if found.start() < node.start:
            position = node.start
        else:
            position = found.end() if node.has(f.MEMBERS) else max(node.full_end, found.end())


def _unnamed_uses(bound: BoundDeclaration) -> Iterator[tuple[int, Sequence[InternalSymbol], bool]]:
    for key, callees in bound.callees.items():
        if unpack_key(key)[0] not in _NAMED_CALLS:
            yield key, callees, key not in bound.undecided
    yield from ((key, members, True) for key, members in bound.implied.items())
    yield from ((key, members, False) for key, members in bound.implied_candidates.items())


def _first_word(model: SemanticModel, key: int, base: int) -> TextSpan:
    """The name of a declaration, or a node's own first token, such as its operator, or else the first of all."""
    _, offset, width = unpack_key(key)
    root, start = model.syntax_tree.root, base + offset
    trivia = root.find_trivia(start + width - 1) if width else None
    comment = trivia.get_structure() if trivia is not None and "Documentation" in trivia.kind else None
    node = (comment or root).find_node((start, start + width), innermost=True)
    tokens = [token for token in node.child_tokens() if token.text not in ("", ":")]
    if node.kind.endswith("Declaration"):
        tokens = [token for token in tokens if token.kind == "IdentifierToken"] or tokens
    lists = [child for child in node.child_nodes() if child.kind == "BracketedArgumentList"]
    token = tokens[0] if tokens else (lists[0] if lists else node).get_first_token()
    return node.span if token is None else token.span
