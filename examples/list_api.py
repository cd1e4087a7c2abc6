"""An API listing: the types and members that other assemblies can see, with their summaries.

python examples/list_api.py PATH...
"""

import sys

import reblend

VISIBLE = ("public", "protected", "protected internal")


def print_api(symbol: reblend.Symbol, depth: int) -> None:
    for member in sorted(symbol.members, key=lambda each: each.name):
        if member.accessibility in VISIBLE:
            summary = f"  // {member.doc_summary}" if member.doc_summary else ""
            print("    " * depth + member.signature + summary)
            print_api(member, depth + 1)


if __name__ == "__main__":
    index = reblend.SymbolIndex(reblend.parse_files(sys.argv[1:], language="csharp"))
    print_api(index.global_namespace, 0)
