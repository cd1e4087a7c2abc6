"""A codemod: makes a file's only namespace file-scoped. Run: `python examples/file_scoped_namespace.py PATH...`."""

import sys

import reblend
from reblend import csharp
from reblend.csharp import factory


def edited(root: csharp.CompilationUnitSyntax) -> csharp.CompilationUnitSyntax:
    namespaces = list(root.descendant_nodes(csharp.BaseNamespaceDeclarationSyntax))
    is_hiding_more = any("namespace " in trivia.text for trivia in root.descendant_trivia("DisabledTextTrivia"))
    match namespaces:
        case [csharp.NamespaceDeclarationSyntax() as old] if len(root.members) == 1 and not is_hiding_more:
            new = factory.file_scoped_namespace_declaration(
                old.name, externs=old.externs, usings=old.usings, members=old.members
            )
            return root.replace_node(old, new)
    return root


if __name__ == "__main__":
    trees = reblend.parse_files(sys.argv[1:], language="csharp")
    print(*reblend.write_files((tree, edited(tree.root)) for tree in trees), sep="\n")
