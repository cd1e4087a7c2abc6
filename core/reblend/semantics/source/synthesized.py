# compiled
"""The members that the compiler adds without source: default constructors, and those of delegates and records."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols import type_factory
from reblend.semantics.symbols.extension_blocks import static_forms
from reblend.semantics.symbols.hierarchy import base_of, has_same_signature, members_with_inherited, own_members
from reblend.semantics.symbols.model import NO_VARIABLES, MemberSymbol, TypeSymbol, VariableSymbol

_RECORD_MEMBER_NAMES: Final = [
    *("EqualityContract", "ToString", "PrintMembers", "op_Inequality", "op_Equality", "GetHashCode", "Equals"),
    "Deconstruct",
]


def names_for(owner: TypeSymbol) -> list[str]:
    """The names under which a type may have synthesized members."""
    if owner.kind == sym.DELEGATE:
        return [sym.CONSTRUCTOR_NAME, "Invoke", "BeginInvoke", "EndInvoke"]
    if not owner.flags & sym.RECORD:
        return [sym.CONSTRUCTOR_NAME]
    primary = owner.primary_constructor
    return [
        sym.CONSTRUCTOR_NAME,
        *[each.name for each in ([] if primary is None else primary.parameters())],
        *_RECORD_MEMBER_NAMES,
    ]


def members_for(owner: TypeSymbol, name: str, written: list[MemberSymbol]) -> list[MemberSymbol]:
    """The synthesized members of a name, except those that the type declares itself, which are `written`."""
    found: list[MemberSymbol] = []
    if owner.kind == sym.DELEGATE:
        found = _delegate_members(owner, name)
    elif name == sym.CONSTRUCTOR_NAME:
        found = _constructors(owner, written)
    elif owner.flags & sym.RECORD:
        found = ([] if written else _positional_property(owner, name)) or _record_members(owner, name)
    elif owner.flags & sym.STATIC:
        return static_forms(owner, name)
    return [each for each in found if not any(has_same_signature(each, other) for other in written)]


def _synthesize(
    kind: i32, name: str, owner: TypeSymbol, flags: i32, result: TypeSymbol, parameters: list[tuple[str, TypeSymbol]]
) -> MemberSymbol:
    member = MemberSymbol(kind, name, owner)
    member.flags = flags | sym.SYNTHESIZED
    variables: list[VariableSymbol] = []
    for label, type_ in parameters:
        variables.append(VariableSymbol(sym.PARAMETER, label, member, type_))
        variables[-1].ordinal = len(variables) - 1
    member.set_signature(result, variables)
    return member


def _constructors(owner: TypeSymbol, written: list[MemberSymbol]) -> list[MemberSymbol]:
    """The parameterless constructor, and a record's copy constructor, where the type gets them."""
    void, found = owner.assembly.core.special(sym.VOID), []
    if (
        owner.kind == sym.STRUCT
        or owner.kind == sym.ENUM
        or (owner.kind == sym.CLASS and not owner.flags & (sym.STATIC | sym.EXTENSION_BLOCK))
    ):
        is_record = owner.kind == sym.CLASS and owner.flags & sym.RECORD != 0
        copies = (
            [_synthesize(sym.CONSTRUCTOR, sym.CONSTRUCTOR_NAME, owner, 0, void, [("original", owner)])]
            if is_record
            else []
        )
        others = [each for each in written if not (copies and has_same_signature(each, copies[0]))]
        if owner.kind != sym.CLASS or not others:
            found.append(_synthesize(sym.CONSTRUCTOR, sym.CONSTRUCTOR_NAME, owner, 0, void, []))
            found[0].access = sym.PROTECTED if owner.flags & sym.ABSTRACT else sym.PUBLIC
        for copy in copies:
            copy.access = sym.PRIVATE if owner.flags & sym.SEALED else sym.PROTECTED
            found.append(copy)
    return found


def _delegate_members(owner: TypeSymbol, name: str) -> list[MemberSymbol]:
    core = owner.assembly.core
    if name == "Invoke":
        invoke = MemberSymbol(sym.METHOD, name, owner)
        invoke.flags = sym.SYNTHESIZED | sym.VIRTUAL
        invoke.declarations = owner.declarations  # Its signature is read from the delegate's.
        return [invoke]
    if name == sym.CONSTRUCTOR_NAME:
        pairs = [("object", core.special(sym.OBJECT)), ("method", core.special(sym.NINT))]
        return [_synthesize(sym.CONSTRUCTOR, name, owner, 0, core.special(sym.VOID), pairs)]
    if name != "BeginInvoke" and name != "EndInvoke":
        return []
    invoke, pending = own_members(owner, "Invoke")[0], core.well_known_type("System.IAsyncResult")
    if name == "BeginInvoke":
        taken, result = invoke.parameters(), pending
        extra = [("callback", core.well_known_type("System.AsyncCallback")), ("object", core.special(sym.OBJECT))]
    else:
        taken, result = [each for each in invoke.parameters() if each.flags & sym.BY_REFERENCE], invoke.type()
        extra = [("result", pending)]
    member = _synthesize(
        sym.METHOD, name, owner, sym.VIRTUAL, result, [(each.name, each.type) for each in taken] + extra
    )
    for index, parameter in enumerate(taken):
        member.parameters()[index].flags = parameter.flags & sym.BY_REFERENCE
    return [member]


def _positional_property(owner: TypeSymbol, name: str) -> list[MemberSymbol]:
    """The property that a record gets for a parameter, unless it inherits a member of that name."""
    primary, base = owner.primary_constructor, base_of(owner)
    for parameter in [] if primary is None else primary.parameters():
        if parameter.name == name:
            inherited = [
                each
                for each in ([] if base is None else members_with_inherited(base, name))
                if each.access != sym.PRIVATE
            ]
            if inherited and not inherited[0].flags & sym.ABSTRACT:
                return []
            member = MemberSymbol(sym.PROPERTY, name, owner)
            member.flags = sym.POSITIONAL | (sym.OVERRIDE if inherited else 0)
            member.declarations = parameter.declarations
            member.ordinal = parameter.ordinal
            member.set_signature(parameter.type, NO_VARIABLES)
            return [member]
    return []


def _record_members(owner: TypeSymbol, name: str) -> list[MemberSymbol]:
    core, base, primary = owner.assembly.core, base_of(owner), owner.primary_constructor
    truth = core.special(sym.BOOL)
    is_derived = base is not None and base.kind == sym.CLASS and base.special != sym.OBJECT and owner.kind == sym.CLASS
    inheritable = sym.OVERRIDE if is_derived else 0 if owner.flags & sym.SEALED else sym.VIRTUAL
    if name == "ToString" or name == "GetHashCode":
        return [
            _synthesize(
                sym.METHOD, name, owner, sym.OVERRIDE, core.special(sym.STRING if name == "ToString" else sym.INT), []
            )
        ]
    if name == "op_Equality" or name == "op_Inequality":
        return [_synthesize(sym.OPERATOR, name, owner, sym.STATIC, truth, [("left", owner), ("right", owner)])]
    if name == "Equals":
        found = [_synthesize(sym.METHOD, name, owner, sym.OVERRIDE, truth, [("obj", core.special(sym.OBJECT))])]
        if base is not None and is_derived:
            found.append(_synthesize(sym.METHOD, name, owner, sym.OVERRIDE | sym.SEALED, truth, [("other", base)]))
        return [
            *found,
            _synthesize(
                sym.METHOD, name, owner, 0 if owner.flags & sym.SEALED else sym.VIRTUAL, truth, [("other", owner)]
            ),
        ]
    if name == "Deconstruct" and primary is not None and primary.parameters():
        member = _synthesize(
            sym.METHOD,
            name,
            owner,
            0,
            core.special(sym.VOID),
            [(each.name, each.type) for each in primary.parameters()],
        )
        for parameter in member.parameters():
            parameter.flags = sym.OUT
            parameter.declarations = primary.declarations  # The record's parameter names this one too.
        return [member]
    if name == "PrintMembers":
        member = _synthesize(
            sym.METHOD,
            name,
            owner,
            inheritable,
            truth,
            [("builder", core.well_known_type("System.Text.StringBuilder"))],
        )
    elif name == "EqualityContract" and owner.kind == sym.CLASS:
        member = _synthesize(sym.PROPERTY, name, owner, inheritable, core.well_known_type("System.Type"), [])
    else:
        return []
    member.access = sym.PROTECTED if inheritable else sym.PRIVATE
    return [member]


def record_interface(owner: TypeSymbol) -> TypeSymbol:
    """`IEquatable<R>`, which every record `R` implements."""
    return type_factory.construct_checked(owner.assembly.core.well_known_type("System.IEquatable`1"), [owner])
