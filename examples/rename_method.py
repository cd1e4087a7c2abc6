"""Renames the methods of one name that some files declare, with their uses. Other methods of that name stay.

python examples/rename_method.py OLD NEW PATH...
"""

import sys

import reblend
from reblend import csharp

old, new, *paths = sys.argv[1:]
before = after = reblend.Workspace.open(*paths, language="csharp").current_solution


def next_method(solution: reblend.Solution) -> reblend.Symbol | None:
    for document in solution.documents:
        for method in document.syntax_tree.root.descendant_nodes(csharp.MethodDeclarationSyntax):
            if method.identifier.value_text == old != new:
                return document.get_semantic_model().get_declared_symbol(method)
    return None


try:
    while (symbol := next_method(after)) is not None:  # Each overload is a symbol of its own.
        result = reblend.rename(symbol, new, after)
        for place in set(result.unsure) - set(result.renamed):
            print(f"{place.path}:{place.line_and_column[0]}: not renamed: it is {place.how}", file=sys.stderr)
        for _, tree in result.trees:
            after = after.with_document_text(tree.path or "", tree.text)
except reblend.RenameError as error:
    sys.exit(str(error))
pairs = zip(before.documents, after.documents, strict=True)
for path in reblend.write_files((was.syntax_tree, now.syntax_tree) for was, now in pairs):
    print(f"rewrote {path}")
