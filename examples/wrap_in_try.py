"""A codemod: wraps each method's body in try/finally. Run: `python examples/wrap_in_try.py PATH...`."""

import sys

import reblend
from reblend import csharp
from reblend.csharp import factory


class WrapBodies(csharp.CSharpSyntaxRewriter):
    def leave_block(self, original: csharp.BlockSyntax, updated: csharp.BlockSyntax) -> csharp.BlockSyntax:
        method = original.parent
        if not isinstance(method, csharp.MethodDeclarationSyntax) or not updated.statements:
            return updated
        trace = reblend.parse_statement(f'System.Diagnostics.Debug.WriteLine("left {method.identifier.value_text}");')
        cleanup = factory.finally_clause(factory.block(statements=[trace]))
        wrapped = factory.try_statement(factory.block(statements=updated.statements), finally_=cleanup)
        return updated.with_changes(statements=[wrapped])


if __name__ == "__main__":
    trees = reblend.parse_files(sys.argv[1:], language="csharp")
    print(*reblend.write_files((tree, WrapBodies().visit(tree.root)) for tree in trees), sep="\n")
