"""The `public partial class Program` that ASP.NET Core 10 adds to top-level statements, so that tests can name it."""

from __future__ import annotations

from reblend.generators.code import Code
from reblend.generators.context import GeneratorContext
from reblend.syntax.tree import SyntaxTree

_FIRST_VERSION = 10


def declare(source: SyntaxTree, context: GeneratorContext) -> Code | None:
    major = context.property_value("TargetFrameworkVersion").lstrip("vV").partition(".")[0]
    is_web = context.property_value("UsingMicrosoftNETSdkWeb").lower() == "true"
    if not (
        major.isdecimal() and int(major) >= _FIRST_VERSION and (is_web or context.refers_to("Microsoft.AspNetCore"))
    ):
        return None
    if context.ask(_is_written):
        return None
    first = source.root.find_token(source.root.members[0].span.start)
    return Code("public partial class ").tie("Program", *first.span).write(" { }\n")


def _is_written(context: GeneratorContext) -> bool:
    """Then the project's own declaration says how accessible the class is."""
    found = context.compilation.find_symbols("T:Program")
    return any(node.kind == "ClassDeclaration" for symbol in found for node in symbol.declarations)
