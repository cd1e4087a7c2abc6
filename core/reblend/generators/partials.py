"""What the generators for C# with attributes share: finding an attribute, and adding members to a partial type.

They go by syntax alone. A type is spelled as its source spells it, under the same `using` directives.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from reblend.generators.code import Code
from reblend.languages.csharp.generated.nodes import (
    AttributeListSyntax,
    AttributeSyntax,
    BaseNamespaceDeclarationSyntax,
    CompilationUnitSyntax,
    SimpleNameSyntax,
    TypeDeclarationSyntax,
)
from reblend.syntax.elements import SyntaxToken
from reblend.syntax.red import SyntaxNode

_DOTTED = (
    *("SimpleMemberAccessExpression", "PointerMemberAccessExpression", "MemberBindingExpression"),
    *("QualifiedName", "AliasQualifiedName"),
)


def text_of(node: SyntaxNode | None) -> str:
    """A node's tokens, without the comments and directives between them."""
    return "" if node is None else " ".join(token.text for token in node.descendant_tokens())


def last_name(node: SyntaxNode | None) -> str:
    """The last identifier of a name, a type or a member access, as `C` in `A.B<T>.C`. Empty for other syntax."""
    while node is not None and node.kind in _DOTTED:
        node = node.child_nodes()[-1]
    return node.identifier.value_text if isinstance(node, SimpleNameSyntax) else ""


def attributes_named(lists: Iterable[AttributeListSyntax], *names: str) -> Iterator[AttributeSyntax]:
    """With or without the suffix `Attribute`, and with any qualifier."""
    attributes = (attribute for each in lists for attribute in each.attributes)
    return (each for each in attributes if last_name(each.name).removesuffix("Attribute") in names)


def named_argument(attribute: AttributeSyntax, name: str) -> SyntaxNode | None:
    """The expression after `name =` or `name:`."""
    for argument in attribute.argument_list.arguments if attribute.argument_list else ():
        label = argument.name_equals or argument.name_colon
        if label is not None and label.name.identifier.value_text == name:
            return argument.expression
    return None


def name_of(type_: TypeDeclarationSyntax) -> SyntaxToken:
    """An extension block has no name, and gives its keyword."""
    return next((token for token in type_.child_tokens() if token.kind == "IdentifierToken"), type_.keyword)


def copy_token(code: Code, token: SyntaxToken) -> Code:
    return code.copy(token.text, token.span.start)


def is_partial(declaration: SyntaxNode) -> bool:
    return any(token.kind == "PartialKeyword" for token in declaration.child_tokens())


def partial_types(root: CompilationUnitSyntax) -> Iterator[TypeDeclarationSyntax]:
    pending = list(root.members)[::-1]
    while pending:
        member = pending.pop()
        if isinstance(member, TypeDeclarationSyntax) and is_partial(member):
            yield member
            pending += list(member.members)[::-1]
        elif isinstance(member, BaseNamespaceDeclarationSyntax):
            pending += list(member.members)[::-1]


def _directives(holder: CompilationUnitSyntax | BaseNamespaceDeclarationSyntax) -> str:
    own = [*holder.externs, *(each for each in holder.usings if each.global_keyword is None)]
    return "".join(f"{text_of(each)}\n" for each in own)


class PartialTypes:
    """The document for one C# file, with another part for each of its types that gets members."""

    def __init__(self, root: CompilationUnitSyntax) -> None:
        self._root = root
        self._code: Code | None = None

    def add(self, type_: TypeDeclarationSyntax, members: Code, bases: str = "") -> None:
        """Nothing is added if there are no members. The part is declared where the type's own name is."""
        if not members.length:
            return
        code = self._code = self._code or Code(_directives(self._root))
        around = [each for each in (type_, *type_.ancestors()) if each is not self._root][::-1]
        for each in around:
            if isinstance(each, BaseNamespaceDeclarationSyntax):
                code.write("namespace ")
                for token in each.name.descendant_tokens():
                    copy_token(code, token)
                code.write(f" {{\n{_directives(each)}")
            elif isinstance(each, TypeDeclarationSyntax):
                is_struct = each.kind == "RecordStructDeclaration"
                code.write(f"partial {each.keyword.text}{' struct' * is_struct} ")
                copy_token(code, name_of(each))
                for token in each.type_parameter_list.descendant_tokens() if each.type_parameter_list else ():
                    copy_token(code.write(" "), token)
                code.write(f" : {bases} {{\n" if bases and each is type_ else " {\n")
        code.include(members).write("}\n" * len(around))

    @property
    def code(self) -> Code | None:
        return self._code
