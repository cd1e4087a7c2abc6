"""A codemod: renames a method where it is declared and where it is called. Every other byte stays as it is.

It goes by name alone, since names are not bound.

python examples/rename_method.py OLD NEW PATH...
"""

import sys
from pathlib import Path

import reblend
from reblend import csharp
from reblend.csharp import factory


def names_a_method(token: reblend.SyntaxToken) -> bool:
    node = token.parent
    if isinstance(node, csharp.MethodDeclarationSyntax):
        return True
    match node and node.parent:
        case csharp.MemberAccessExpressionSyntax(name=name) | csharp.MemberBindingExpressionSyntax(name=name) if (
            name is node
        ):
            node = name.parent
    call = node and node.parent
    return isinstance(call, csharp.InvocationExpressionSyntax) and call.expression is node


class RenameMethod(csharp.CSharpSyntaxRewriter):
    def __init__(self, old: str, new: str) -> None:
        self.old = old
        self.new = factory.identifier(new)

    def leave_token(self, original: reblend.SyntaxToken, updated: reblend.SyntaxToken) -> reblend.SyntaxToken:
        if original.kind == "IdentifierToken" and original.value_text == self.old and names_a_method(original):
            return self.new.with_trivia_from(updated)
        return updated


if __name__ == "__main__":
    rewriter = RenameMethod(sys.argv[1], sys.argv[2])
    for tree in reblend.parse_files(sys.argv[3:], language="csharp"):
        root = rewriter.visit(tree.root)
        if root is not tree.root and tree.path is not None:
            Path(tree.path).write_bytes(tree.with_root(root).to_bytes())
            print(f"rewrote {tree.path}")
