"""A lint rule: reports each `catch` whose block holds neither a statement nor a comment.

python examples/lint_empty_catch.py PATH...
"""

import sys

import reblend
from reblend import csharp


class EmptyCatches(csharp.CSharpSyntaxVisitor):
    def __init__(self) -> None:
        self.found: list[csharp.CatchClauseSyntax] = []

    def visit_catch_clause(self, node: csharp.CatchClauseSyntax) -> None:
        inside = (*node.block.open_brace_token.trailing_trivia, *node.block.close_brace_token.leading_trivia)
        if not node.block.statements and not any("Comment" in trivia.kind for trivia in inside):
            self.found.append(node)


def findings(tree: reblend.SyntaxTree) -> list[str]:
    rule = EmptyCatches()
    rule.visit(tree.root)
    return ["{}:{}:{}: this catch hides the exception".format(tree.path, *node.line_and_column) for node in rule.found]


if __name__ == "__main__":
    lines = [line for found in reblend.parse_files(sys.argv[1:], findings, language="csharp") for line in found]
    sys.stdout.writelines(f"{line}\n" for line in lines)
    sys.exit(1 if lines else 0)
