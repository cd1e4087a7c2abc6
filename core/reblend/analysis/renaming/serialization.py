"""Finds where the code shows that a member's type is serialized, so that its name is part of a format.

Any public property might be read by some serializer, so that alone is not worth a word. This is only a warning.
"""

from __future__ import annotations

import re

from reblend.analysis.references.mentions import called_name
from reblend.analysis.references.reference import place_of
from reblend.analysis.renaming.attributes import attribute_nodes, attributes_on, has_argument
from reblend.semantics.compilation import Compilation
from reblend.semantics.symbol import Symbol

_MARKS = re.compile(r"Serializable|DataContract|DataMember|(Json|Xml|Bson|Yaml|Proto)[A-Z]\w+|Table|Column")
_GIVES_A_NAME = re.compile(
    r"JsonProperty(Name)?|JsonStringEnumMemberName|(Data|Enum|Yaml)Member|Xml\w+|Column|BsonElement"
)
_SERIALIZERS = re.compile(r"\b(?:\w*[sS]eriali[sz](?:e|er|able)\w*|\w+(?:As|From)Json(?:Async)?|DbSet)\b(?=\s*[<(])")


def serialization_warning(member: Symbol, compilations: list[Compilation]) -> str:
    """Empty unless a public property or field, with no attribute that fixes its name, belongs to such a type."""
    owner, own = member.container, attributes_on(member)
    if owner is None or member.kind not in ("property", "field") or "static" in member.modifiers:
        return ""
    if any("Ignore" in name or (_GIVES_A_NAME.fullmatch(name) and has_argument(own[name], "Name")) for name in own):
        return ""
    marks = [
        each for holder in (member, owner) for each in attribute_nodes(holder) if _MARKS.fullmatch(called_name(each))
    ]
    evidence = next((place_of(each.syntax_tree, each.span.start) for each in marks if each.syntax_tree), "")
    if member.accessibility == "public" and not evidence:
        evidence = _serializing_call(owner, compilations)
    return evidence and f"{owner.name} is serialized at {evidence}, so what was stored under {member.name} may be lost"


def _serializing_call(type_: Symbol, compilations: list[Compilation]) -> str:
    """The first call or `DbSet` whose type arguments or arguments have the type, in a file that spells it."""
    for compilation in compilations:
        for tree in (each for each in compilation.syntax_trees if type_.name in each.text):
            model = compilation.get_semantic_model(tree)
            for found in _SERIALIZERS.finditer(tree.text):
                name = tree.root.find_token(found.start()).parent
                if name is None or name.span.start != found.start():
                    continue
                call = next((each for each in list(name.ancestors())[:2] if hasattr(each, "argument_list")), None)
                arguments = call.child_nodes()[-1].descendant_nodes() if call is not None else ()
                for node in (*name.descendant_nodes(), *arguments):
                    if node.kind.endswith(("Name", "Expression")) and _holds(model.get_type_info(node).type, type_):
                        return place_of(tree, found.start())
    return ""


def _holds(holder: Symbol | None, type_: Symbol) -> bool:
    if holder is None:
        return False
    inner = [*holder.type_arguments, holder.element_type]
    return holder.original_definition == type_ or any(_holds(each, type_) for each in inner)
