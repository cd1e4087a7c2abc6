# compiled
"""The members that the compiler supplies: for constructors, delegates, records and extension blocks."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.semantics.symbols import shapes
from reblend.semantics.symbols import tags as g
from reblend.semantics.symbols.blocks import static_forms
from reblend.semantics.symbols.hierarchy import all_named, base_of, has_same_signature, own_members
from reblend.semantics.symbols.model import NO_VARIABLES, Member, Type, Variable

_OF_RECORDS: Final = [
    *("EqualityContract", "ToString", "PrintMembers", "op_Inequality", "op_Equality", "GetHashCode", "Equals"),
    "Deconstruct",
]


def names_for(owner: Type) -> list[str]:
    if owner.tag == g.DELEGATE:
        return [g.CONSTRUCTOR_NAME, "Invoke", "BeginInvoke", "EndInvoke"]
    if not owner.flags & g.RECORD:
        return [g.CONSTRUCTOR_NAME]
    primary = owner.primary
    return [
        g.CONSTRUCTOR_NAME,
        *[each.name for each in ([] if primary is None else primary.parameters())],
        *_OF_RECORDS,
    ]


def members_for(owner: Type, name: str, written: list[Member]) -> list[Member]:
    """Less those that the type declares itself."""
    found: list[Member] = []
    if owner.tag == g.DELEGATE:
        found = _of_delegate(owner, name)
    elif name == g.CONSTRUCTOR_NAME:
        found = _constructors(owner, written)
    elif owner.flags & g.RECORD:
        found = ([] if written else _positional(owner, name)) or _of_record(owner, name)
    elif owner.flags & g.STATIC:
        return static_forms(owner, name)
    return [each for each in found if not any(has_same_signature(each, other) for other in written)]


def _new(tag: i32, name: str, owner: Type, flags: i32, result: Type, parameters: list[tuple[str, Type]]) -> Member:
    member = Member(tag, name, owner)
    member.flags = flags | g.SUPPLIED
    variables: list[Variable] = []
    for label, type_ in parameters:
        variables.append(Variable(g.PARAMETER, label, member, type_))
        variables[-1].ordinal = len(variables) - 1
    member.set_signature(result, variables)
    return member


def _constructors(owner: Type, written: list[Member]) -> list[Member]:
    void, found = owner.assembly.core.special(g.VOID), []
    if (
        owner.tag == g.STRUCT
        or owner.tag == g.ENUM
        or (owner.tag == g.CLASS and not owner.flags & (g.STATIC | g.BLOCK))
    ):
        is_record = owner.tag == g.CLASS and owner.flags & g.RECORD != 0
        copies = [_new(g.CONSTRUCTOR, g.CONSTRUCTOR_NAME, owner, 0, void, [("original", owner)])] if is_record else []
        others = [each for each in written if not (copies and has_same_signature(each, copies[0]))]
        if owner.tag != g.CLASS or not others:
            found.append(_new(g.CONSTRUCTOR, g.CONSTRUCTOR_NAME, owner, 0, void, []))
            found[0].access = g.PROTECTED if owner.flags & g.ABSTRACT else g.PUBLIC
        for copy in copies:
            copy.access = g.PRIVATE if owner.flags & g.SEALED else g.PROTECTED
            found.append(copy)
    return found


def _of_delegate(owner: Type, name: str) -> list[Member]:
    core = owner.assembly.core
    if name == "Invoke":
        invoke = Member(g.METHOD, name, owner)
        invoke.flags = g.SUPPLIED | g.VIRTUAL
        invoke.parts = owner.parts  # Its signature is read from the delegate's.
        return [invoke]
    if name == g.CONSTRUCTOR_NAME:
        pairs = [("object", core.special(g.OBJECT)), ("method", core.special(g.NINT))]
        return [_new(g.CONSTRUCTOR, name, owner, 0, core.special(g.VOID), pairs)]
    if name != "BeginInvoke" and name != "EndInvoke":
        return []
    invoke, pending = own_members(owner, "Invoke")[0], core.known("System.IAsyncResult")
    if name == "BeginInvoke":
        taken, result = invoke.parameters(), pending
        extra = [("callback", core.known("System.AsyncCallback")), ("object", core.special(g.OBJECT))]
    else:
        taken, result = [each for each in invoke.parameters() if each.flags & g.BY_REFERENCE], invoke.type()
        extra = [("result", pending)]
    member = _new(g.METHOD, name, owner, g.VIRTUAL, result, [(each.name, each.type) for each in taken] + extra)
    for index, parameter in enumerate(taken):
        member.parameters()[index].flags = parameter.flags & g.BY_REFERENCE
    return [member]


def _positional(owner: Type, name: str) -> list[Member]:
    primary, base = owner.primary, base_of(owner)
    for parameter in [] if primary is None else primary.parameters():
        if parameter.name == name:
            inherited = [each for each in ([] if base is None else all_named(base, name)) if each.access != g.PRIVATE]
            if inherited and not inherited[0].flags & g.ABSTRACT:
                return []
            member = Member(g.PROPERTY, name, owner)
            member.flags = g.POSITIONAL | (g.OVERRIDE if inherited else 0)
            member.parts = parameter.parts
            member.ordinal = parameter.ordinal
            member.set_signature(parameter.type, NO_VARIABLES)
            return [member]
    return []


def _of_record(owner: Type, name: str) -> list[Member]:
    core, base, primary = owner.assembly.core, base_of(owner), owner.primary
    truth = core.special(g.BOOL)
    is_derived = base is not None and base.tag == g.CLASS and base.special != g.OBJECT and owner.tag == g.CLASS
    inheritable = g.OVERRIDE if is_derived else 0 if owner.flags & g.SEALED else g.VIRTUAL
    if name == "ToString" or name == "GetHashCode":
        return [_new(g.METHOD, name, owner, g.OVERRIDE, core.special(g.STRING if name == "ToString" else g.INT), [])]
    if name == "op_Equality" or name == "op_Inequality":
        return [_new(g.OPERATOR, name, owner, g.STATIC, truth, [("left", owner), ("right", owner)])]
    if name == "Equals":
        found = [_new(g.METHOD, name, owner, g.OVERRIDE, truth, [("obj", core.special(g.OBJECT))])]
        if base is not None and is_derived:
            found.append(_new(g.METHOD, name, owner, g.OVERRIDE | g.SEALED, truth, [("other", base)]))
        return [
            *found,
            _new(g.METHOD, name, owner, 0 if owner.flags & g.SEALED else g.VIRTUAL, truth, [("other", owner)]),
        ]
    if name == "Deconstruct" and primary is not None and primary.parameters():
        member = _new(
            g.METHOD, name, owner, 0, core.special(g.VOID), [(each.name, each.type) for each in primary.parameters()]
        )
        for parameter in member.parameters():
            parameter.flags = g.OUT
        return [member]
    if name == "PrintMembers":
        member = _new(g.METHOD, name, owner, inheritable, truth, [("builder", core.known("System.Text.StringBuilder"))])
    elif name == "EqualityContract" and owner.tag == g.CLASS:
        member = _new(g.PROPERTY, name, owner, inheritable, core.known("System.Type"), [])
    else:
        return []
    member.access = g.PROTECTED if inheritable else g.PRIVATE
    return [member]


def record_interface(owner: Type) -> Type:
    return shapes.instance(owner.assembly.core.known("System.IEquatable`1"), [owner])
