"""What a rename must know of Razor, beyond what its generated C# shows.

Razor matches some names before there is any C#: a tag with a component, an attribute with a parameter, and a type
parameter with an ancestor's. A rename edits the generated C# and does not generate it again, so it asks here.
"""

from __future__ import annotations

import re
from collections.abc import Iterator

from reblend.analysis import hierarchy
from reblend.analysis.references.reference import Reference
from reblend.analysis.renaming.attributes import attributes_on
from reblend.generators.places import GeneratedTree, SourcePlace, source_place
from reblend.generators.span_map import CASCADE, NAMED_BY_ATTRIBUTE, TAG_HELPER, Relation
from reblend.generators.spelling import kebab_case
from reblend.semantics.compilation import Compilation
from reblend.semantics.files import file_of
from reblend.semantics.model import SemanticModel
from reblend.semantics.symbol import Symbol
from reblend_diffing import TextSpan


def _razor_models(compilations: list[Compilation]) -> Iterator[tuple[GeneratedTree, SemanticModel]]:
    for compilation in compilations:
        for tree in compilation.syntax_trees:
            if isinstance(tree, GeneratedTree) and tree.generator == "razor":
                yield tree, compilation.get_semantic_model(tree)


def linked_by_razor(symbol: Symbol, compilations: list[Compilation]) -> Iterator[Symbol]:
    """The type parameters that pass a type to each other, and the properties that one imported `@inject` declares."""
    if symbol.kind == "type parameter":
        for tree, model in _razor_models(compilations):
            ends = [model.get_symbol_at(each.start) for each in tree.span_map.mappings if each.role == CASCADE]
            for pair in zip(ends[::2], ends[1::2], strict=True):
                yield from filter(None, pair) if symbol in pair else ()
    for own, start in symbol._places() if symbol.kind == "property" else ():
        place = source_place(own, own.root.find_token(start).span)
        if place is not None and place.relation is Relation.COPIED and place.tree.language != "csharp":
            for tree, model in _razor_models(compilations):
                is_own_file = file_of(tree.source) == file_of(place.tree)
                for mapping in tree.span_map.around_source(*place.span, None if is_own_file else place.tree):
                    yield from filter(None, [model.get_symbol_at(mapping.to_generated(*place.span).start)])


def follows_a_rename(place: SourcePlace) -> bool:
    """Whether a use that the markup does not spell still holds afterwards, as it is or in kebab case."""
    return place.role in (CASCADE, NAMED_BY_ATTRIBUTE) or is_in_kebab_case(place)


def is_in_kebab_case(place: SourcePlace) -> bool:
    """Whether the place is an attribute such as `max-count`, for a tag helper's `MaxCount`."""
    is_attribute = place.tree._source.slice(place.span.start - 1, place.span.start).isspace()
    return place.role == TAG_HELPER and is_attribute and place.text.lower() == kebab_case(place.name)


def captured_markup(symbol: Symbol, name: str, compilations: list[Compilation]) -> Iterator[Reference]:
    """The tags and attributes that have the new name already, and may come to mean a component or its parameter."""
    owner, namespace = symbol.container, ""
    if owner is not None and symbol.kind == "class" and any(each.name == "IComponent" for each in symbol.supertypes):
        pattern, namespace = rf"<({re.escape(name)})(?=[\s/>])", owner.qualified_name
    elif owner is not None and symbol.kind == "property" and "Parameter" in attributes_on(symbol):
        if name.lower() == symbol.name.lower():
            return
        types = hierarchy.types_in_source(compilations)
        derived = [each for each in types if any(base.original_definition == owner for base in each.supertypes)]
        tags = "|".join(re.escape(each.name) for each in (owner, *derived))
        pattern = (
            rf"""<(?:\w+\.)*(?:{tags})(?=\s)(?:"[^"]*"|[^<>"])*?\s(?:@bind-)?((?i:{re.escape(name)}))(?=[\s=/>])"""
        )
    else:
        return
    for tree, _ in _razor_models(compilations):
        matches = list(re.finditer(pattern, tree.source.text)) if tree.source.language == "razor" else []
        if matches and (not namespace or re.search(rf"using {namespace};|namespace {namespace}\b", tree.text)):
            for found in matches:
                reason = f"Razor would take this {found[1]} for {symbol}"
                yield Reference(tree.source, TextSpan(*found.span(1)), "convention", reason=reason)
