"""A codemod: gives each `if` and `else` a block. Run: `python examples/add_braces.py PATH...`."""

import sys
from typing import TypeVar

import reblend
from reblend import csharp
from reblend.csharp import factory

Branch = TypeVar("Branch", csharp.IfStatementSyntax, csharp.ElseClauseSyntax)


class AddBraces(csharp.CSharpSyntaxRewriter):
    def leave_if_statement(self, original: Branch, updated: Branch) -> Branch:
        is_else_if = updated.kind == "ElseClause" and updated.statement.kind == "IfStatement"
        if updated.statement.kind == "Block" or is_else_if:
            return updated
        return updated.with_changes(statement=factory.block(statements=[updated.statement]))

    leave_else_clause = leave_if_statement


if __name__ == "__main__":
    trees = reblend.parse_files(sys.argv[1:], language="csharp")
    print(*reblend.write_files((tree, AddBraces().visit(tree.root)) for tree in trees), sep="\n")
