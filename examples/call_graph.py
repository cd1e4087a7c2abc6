"""Prints which member calls which, as a graph for Graphviz.

python examples/call_graph.py PATH... | dot -Tsvg > calls.svg
"""

import json
import sys

import reblend
from reblend import csharp

calls = set()
for document in reblend.Workspace.open(*sys.argv[1:], language="csharp").current_solution.documents:
    model = document.get_semantic_model()
    for call in document.syntax_tree.root.descendant_nodes(csharp.InvocationExpressionSyntax):
        caller, callee = model.get_enclosing_symbol(call.span.start), model.get_symbol_info(call).symbol
        if caller and callee and callee.locations:
            calls.add(f"  {json.dumps(caller.qualified_name)} -> {json.dumps(callee.qualified_name)};")
print("digraph {", *sorted(calls), "}", sep="\n")
