# compiled
"""Extension blocks (C# 14), each of which is modelled as a nameless type nested in its class.

Overload resolution sees a block's member in its *static form*: a static member of the class, with the block's type
parameters and receiver in front of its own.

    extension<T>(List<T> list) { T Get(int i) }     has the static form     static T Get<T>(List<T> list, int i)
"""

from __future__ import annotations

from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols.hierarchy import lookup_name, nested_types, own_members
from reblend.semantics.symbols.model import MemberSymbol, TypeSymbol, construct


def static_forms(owner: TypeSymbol, key: str) -> list[MemberSymbol]:
    """The static forms of the block members of a name in a class.

    If `key` starts with STATIC_FORM_PREFIX, they are for use as extensions. With a plain name they are the methods that
    code may call directly, as in `Extensions.Get(list, 0)`.
    """
    name, forms = key.removeprefix(sym.STATIC_FORM_PREFIX), []
    for block in nested_types(owner, sym.NAMELESS):
        primary = block.primary_constructor
        for written in own_members(block, name) if block.flags & sym.EXTENSION_BLOCK else []:
            if primary is None or (key == name and written.kind != sym.METHOD):
                continue
            form = MemberSymbol(written.kind, name, owner)
            form.access = written.access
            form.flags = sym.STATIC | sym.SYNTHESIZED | (0 if key == name else sym.EXTENSION)
            form.block_member = written
            form.type_arguments = block.type_arguments + written.type_arguments
            receiver = [] if key == name and written.flags & sym.STATIC else primary.parameters()[:1]
            form.set_signature(written.type(), receiver + written.parameters())
            forms.append(form)
    return forms


def block_member_of(member: MemberSymbol) -> MemberSymbol:
    """The member of a block that a static form stands for, with its type arguments. Any other member is itself."""
    written = member.block_member
    if written is None:
        return member
    count = len(written.owner.type_arguments)
    for each in own_members(construct(written.owner, member.type_arguments[:count]), lookup_name(written)):
        if each.definition is written:
            return each.construct(member.type_arguments[count:])
    return written
