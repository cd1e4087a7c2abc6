# compiled
"""Extension blocks (C# 14). Overload resolution sees their members as static ones of the class around them."""

from __future__ import annotations

from reblend.semantics.symbols import tags as g
from reblend.semantics.symbols.hierarchy import key_of, nested_types, own_members
from reblend.semantics.symbols.model import Member, Type, construct


def static_forms(owner: Type, key: str) -> list[Member]:
    """With the block's type parameters and receiver in front. Under a plain name, they are the implementing methods."""
    name, forms = key.removeprefix(g.EXTENDING), []
    for block in nested_types(owner, g.NAMELESS):
        primary = block.primary
        for written in own_members(block, name) if block.flags & g.BLOCK else []:
            if primary is None or (key == name and written.tag != g.METHOD):
                continue
            form = Member(written.tag, name, owner)
            form.access = written.access
            form.flags = g.STATIC | g.SUPPLIED | (0 if key == name else g.EXTENSION)
            form.stands_for = written
            form.arguments = block.arguments + written.arguments
            receiver = [] if key == name and written.flags & g.STATIC else primary.parameters()[:1]
            form.set_signature(written.type(), receiver + written.parameters())
            forms.append(form)
    return forms


def as_written(member: Member) -> Member:
    """The member of a block that a static form stands for, with its type arguments. Any other member is itself."""
    written = member.stands_for
    if written is None:
        return member
    count = len(written.owner.arguments)
    for each in own_members(construct(written.owner, member.arguments[:count]), key_of(written)):
        if each.definition is written:
            return each.construct(member.arguments[count:])
    return written
