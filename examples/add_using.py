"""A codemod: adds a `using` in sorted order, System first. Run: `python examples/add_using.py NAME PATH...`."""

import sys

import reblend
from reblend import csharp
from reblend.csharp import factory


def order(using: csharp.UsingDirectiveSyntax) -> tuple[bool, bool, bool, str]:
    name, is_plain = using.namespace_or_type.text, not (using.alias or using.static_keyword)
    return not using.global_keyword, not is_plain, name.split(".")[0] != "System", name.lower()


def edited(root: csharp.CompilationUnitSyntax, name: str) -> csharp.CompilationUnitSyntax:
    new = factory.using_directive(factory.parse_type(name))
    if any(order(using) == order(new) for using in root.descendant_nodes(csharp.UsingDirectiveSyntax)):
        return root
    at = next((at for at, using in enumerate(root.usings) if order(using) > order(new)), len(root.usings))
    return root.with_changes(usings=[*root.usings[:at], new, *root.usings[at:]])


if __name__ == "__main__":
    trees = reblend.parse_files(sys.argv[2:], language="csharp")
    print(*reblend.write_files((tree, edited(tree.root, sys.argv[1])) for tree in trees), sep="\n")
