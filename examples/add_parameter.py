"""A codemod: gives private methods an attribute and a parameter. Run: `python examples/add_parameter.py PATH...`."""

import re
import sys

import reblend
from reblend.csharp import CSharpSyntaxRewriter
from reblend.csharp import MethodDeclarationSyntax as Method

MODEL = reblend.parse_member("[System.Diagnostics.DebuggerStepThrough] void F(int traceLevel = 0);")
ATTRIBUTE, PARAMETER = MODEL.descendant_nodes(("AttributeList", "Parameter"))


class AddParameter(CSharpSyntaxRewriter):
    def leave_method_declaration(self, original: Method, updated: Method) -> Method:
        old, risk = updated.parameter_list, rf"{updated.identifier.text}\b(?![(<])|partial "  # A delegate may name it.
        if "private" not in updated.modifiers or "params " in old.text or re.search(risk, str(original.parent)):
            return updated
        new = old.with_changes(parameters=[*old.parameters, PARAMETER])
        return updated.with_changes(attribute_lists=[*updated.attribute_lists, ATTRIBUTE], parameter_list=new)


if __name__ == "__main__":
    trees = reblend.parse_files(sys.argv[1:], language="csharp")
    print(*reblend.write_files((tree, AddParameter().visit(tree.root)) for tree in trees), sep="\n")
