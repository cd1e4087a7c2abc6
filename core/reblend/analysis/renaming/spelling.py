"""Works out the text that each reference needs for a new name: in the C# that is bound, and in the files on disk.

The two differ for generated code. Its C# is edited directly, so that the result can be bound and checked, and each
edit there that a source spells is carried back to the source.
"""

from __future__ import annotations

from reblend.analysis.references.mentions import field_name
from reblend.analysis.references.reference import Reference, place_of
from reblend.analysis.references.spellings import ATTRIBUTE
from reblend.analysis.renaming import inferred
from reblend.analysis.renaming.razor import is_in_kebab_case
from reblend.analysis.renaming.rebinding import RenameError
from reblend.generators.places import GeneratedTree, generated_places, source_place
from reblend.generators.span_map import Relation
from reblend.generators.spelling import kebab_case
from reblend.languages.csharp.tokens import identifier
from reblend.semantics.compilation import Compilation
from reblend.semantics.files import File, file_of
from reblend.semantics.symbol import Symbol
from reblend.syntax.red import SyntaxNode
from reblend.syntax.tree import SyntaxTree
from reblend_diffing import TextChange, TextSpan

_DOTTED = ("QualifiedName", "SimpleMemberAccessExpression", "QualifiedCref")


class NewSpellings:
    """Gathers the changes to the bound trees, by file."""

    def __init__(self) -> None:
        self._changes: dict[File, dict[tuple[int, int], TextChange]] = {}
        self._trees: dict[File, SyntaxTree] = {}

    def put(self, tree: SyntaxTree, change: TextChange) -> None:
        self._trees.setdefault(file_of(tree), tree)
        self._changes.setdefault(file_of(tree), {})[change.start, change.end] = change

    def respell(self, reference: Reference, symbol: Symbol, name: str) -> None:
        tree, span, old = reference._code_tree, reference._code_span, symbol.name
        if reference.how == "string":
            self.put(tree, TextChange(*span, name))
            return
        token = tree.root.find_token(span.start, into_trivia=True)
        if "." in name and token.parent is not None:
            self.put(tree, _moved_namespace(tree, token.parent, name))
            return
        is_short = token.value_text == old.removesuffix(ATTRIBUTE) != old  # As in [Obsolete].
        self.put(tree, TextChange(*span, identifier((name.removesuffix(ATTRIBUTE) or name) if is_short else name).text))
        item = inferred.inferring_item(token)
        if item is not None and reference._model and inferred.needs_explicit_name(reference._model, item, old):
            self._changes[file_of(tree)].setdefault((item.span.start,) * 2, inferred.explicit_name(item, token.text))

    def name_inferred_member(self, member: Symbol, name: str) -> None:
        """Writes the new name before each expression that an anonymous type's member or a tuple's took its own from."""
        items = list(inferred.like_shaped_items(member))
        for tree, start in member._places() if inferred.is_tuple_element(member) else ():
            items += [(tree, item) for item in [inferred.inferring_item(tree.root.find_token(start))] if item]
        for tree, item in items:
            label, *rest = item.child_nodes()
            text = identifier(name).text
            self.put(
                tree, TextChange(*label.child_nodes()[0].span, text) if rest else inferred.explicit_name(item, text)
            )

    def in_code(self) -> dict[File, list[TextChange]]:
        return {file: _joined(sorted(changes.values())) for file, changes in self._changes.items()}

    def in_sources(self, compilations: list[Compilation]) -> list[tuple[SyntaxTree, SyntaxTree]]:
        """Each file that people write, before and after. Raises RenameError if a source cannot spell a new name."""
        own, carried = NewSpellings(), []
        for file, tree in sorted(self._trees.items(), key=lambda each: isinstance(each[1], GeneratedTree)):
            for change in self._changes[file].values():
                if not isinstance(tree, GeneratedTree):
                    own.put(tree, change)
                elif (in_source := self._carried_back(tree, change, own)) is not None:
                    own.put(*in_source)
                    carried.append((tree, *in_source))
        for tree, source, change in carried:
            self._check_all_follow(tree, source, TextSpan(change.start, change.end))
        changes = own.in_code()
        order = {file_of(tree): None for each in compilations for tree in each.syntax_trees} | dict.fromkeys(changes)
        return [(own._trees[file], own._trees[file].with_changes(changes[file])) for file in order if file in changes]

    def _carried_back(
        self, tree: GeneratedTree, change: TextChange, own: NewSpellings
    ) -> tuple[SyntaxTree, TextChange] | None:
        place = source_place(tree, TextSpan(change.start, change.end))
        if place is not None and is_in_kebab_case(place):
            return place.tree, TextChange(*place.span, kebab_case(change.new_text.lstrip("@")))
        if place is None or place.relation is Relation.TIED:
            return None
        known = own._changes.get(file_of(place.tree), {}).get(place.span)
        if known is not None and place.relation is Relation.DERIVED and place.tree.language == "csharp":
            return None  # The generated name follows that of its source.
        text = change.new_text if place.spells_name else place.respelled(change.new_text)
        if text is None and place.name == f"{place.text}Extension":
            text = change.new_text  # XAML may leave out this suffix, and a markup extension need not have it.
        if text is None or (known is not None and known.new_text != text):
            where, form = place_of(place.tree, place.span.start), place.name.replace(place.text, "X")
            advice = "rename that" if place.rule or form == place.name else f"the new one needs the form {form}"
            raise RenameError(f"{where}: the name {place.name} is made of {place.text}, so {advice}")
        is_code = place.tree.language != "text" or not text.startswith("@")  # XAML has no keywords.
        return place.tree, TextChange(*place.span, text if is_code else text[1:])

    def _check_all_follow(self, tree: GeneratedTree, source: SyntaxTree, span: TextSpan) -> None:
        """One word of a source may give several names, as `@bind-X` does. They can only be renamed together."""
        changed = self._changes[file_of(tree)]
        for other, generated in generated_places([tree], source, span):
            place = source_place(other, generated)
            is_changed = any(start < generated.end and generated.start < end for start, end in changed)
            if other is tree and place and place.span == span and place.relation is not Relation.TIED:
                if not is_changed and span.start < span.end:
                    raise RenameError(f"{place_of(place.tree, span.start)}: {place.text} also stands for {place.name}")


def _joined(changes: list[TextChange]) -> list[TextChange]:
    """An insertion right before a replacement becomes part of it."""
    joined: list[TextChange] = []
    for change in changes:
        if joined and joined[-1].start == change.start:
            change = change._replace(new_text=joined.pop().new_text + change.new_text)
        joined.append(change)
    return joined


def _moved_namespace(tree: SyntaxTree, last: SyntaxNode, name: str) -> TextChange:
    """Puts a namespace's new full name in the place of all that spells its old one, as `A.B` in `using A.B.C;`."""
    whole = (
        last.parent if last.parent and last.parent.kind in _DOTTED and last.parent.span.end == last.span.end else last
    )
    start = next(
        each for each in whole.descendant_nodes_and_self("IdentifierName") if field_name(each) != "alias"
    ).span.start
    outer = next((each for each in whole.ancestors() if each.kind not in _DOTTED), None)
    if outer is not None and outer.kind.endswith("NamespaceDeclaration"):
        around = [each.child_nodes()[0].text for each in outer.ancestors() if each.kind == "NamespaceDeclaration"]
        prefix = "".join(f"{each}." for each in reversed(around))
        if not name.startswith(prefix):
            raise RenameError(f"{place_of(tree, start)}: this declaration lies inside the namespace {prefix[:-1]}")
        name = name.removeprefix(prefix)
    if any(mark in tree._source.slice(start, last.span.end) for mark in "/#"):
        raise RenameError(f"{place_of(tree, start)}: a comment or a directive within this name would be lost")
    return TextChange(start, last.span.end, ".".join(identifier(part).text for part in name.split(".")))
