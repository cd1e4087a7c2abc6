"""What a rename must know of generated declarations: which follow another symbol's name, and which have a fixed one."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from reblend.generators.places import GeneratedTree, source_place
from reblend.generators.span_map import FILE_NAME, FOLDER_NAME, Relation
from reblend.semantics.compilation import Compilation
from reblend.semantics.files import file_of
from reblend.semantics.symbol import Symbol


def generated_from(symbol: Symbol, name: str, compilations: Iterable[Compilation]) -> Iterator[tuple[Symbol, str]]:
    """The generated symbols whose names are made of the symbol's, each with the one that it gets if that has `name`."""
    declared = {file_of(tree): tree.root.find_token(start).span for tree, start in symbol._places()}
    own_id = symbol.documentation_id
    for compilation in compilations:
        for tree in (each for each in compilation.syntax_trees if isinstance(each, GeneratedTree)):
            rules = [(start, rule) for start, id_, rule in tree.code.named_after() if id_ == own_id]
            if (span := declared.get(file_of(tree.source))) is not None:
                rules += [(each.start, each.rule) for each in tree.span_map.around_source(*span) if each.rule]
            for start, rule in rules:
                if (generated := compilation.get_semantic_model(tree).get_symbol_at(start)) is not None:
                    yield generated.original_definition, rule(name)


def why_name_is_generated(symbol: Symbol) -> str:
    """Why the symbol cannot be given a name of the user's choice, or "" if no generator stands in the way.

    A name that comes from a file's or a folder's is left to the caller, since renaming that renames it.
    """
    for tree, start in symbol._places():
        if isinstance(tree, GeneratedTree):
            place = source_place(tree, tree.root.find_token(start).span)
            if place is not None and place.role in (FILE_NAME, FOLDER_NAME):
                continue
            if place is None or place.relation is Relation.TIED:
                return f"{symbol.name} is generated from {tree.source.path}, and a build would bring its name back"
            if place.rule is not None:
                return f"the name {symbol.name} is made of {place.text}, so rename that"
    return ""
