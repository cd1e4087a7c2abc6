"""The implementing halves that .NET's generators write for partial methods and properties.

They are those of logging (`LoggerMessage`), regular expressions (`GeneratedRegex`) and imports (`LibraryImport` and
`JSImport`). A log message's placeholders, such as `{Count}`, are uses of the method's parameters.
"""

from __future__ import annotations

import re

from reblend.generators.code import Code
from reblend.generators.context import GeneratorContext
from reblend.generators.partials import PartialTypes, attributes_named, copy_token, is_partial, partial_types, text_of
from reblend.languages.csharp.generated.nodes import AttributeSyntax, MethodDeclarationSyntax, PropertyDeclarationSyntax
from reblend.syntax.tree import SyntaxTree

_ATTRIBUTES = ("LoggerMessage", "GeneratedRegex", "LibraryImport", "JSImport")
_PLACEHOLDER = re.compile(r"\{\{|\{@?(\w+)")


def declare(source: SyntaxTree, context: GeneratorContext) -> Code | None:
    parts = PartialTypes(source.root)
    for type_ in partial_types(source.root):
        code = Code()
        for member in filter(is_partial, type_.members):
            attribute = next(attributes_named(member.attribute_lists, *_ATTRIBUTES), None)
            if attribute is not None and isinstance(member, MethodDeclarationSyntax):
                _write_method(code, member, attribute)
            elif attribute is not None and isinstance(member, PropertyDeclarationSyntax):
                code.write(f"{' '.join(each.text for each in member.modifiers)} {text_of(member.type)} ")
                copy_token(code, member.identifier).write(" => throw null;\n")
        parts.add(type_, code)
    return parts.code


def _write_method(code: Code, method: MethodDeclarationSyntax, attribute: AttributeSyntax) -> None:
    if method.body is not None or method.expression_body is not None:
        return
    copy_token(
        code.write(f"{' '.join(each.text for each in method.modifiers)} {text_of(method.return_type)} "),
        method.identifier,
    )
    for token in method.type_parameter_list.descendant_tokens() if method.type_parameter_list else ():
        copy_token(code.write(" "), token)
    code.write("(")
    names = {}
    for index, parameter in enumerate(method.parameter_list.parameters):
        code.write(
            f"{', ' * bool(index)}{' '.join(each.text for each in parameter.modifiers)} {text_of(parameter.type)} "
        )
        if parameter.identifier is not None:
            copy_token(code, parameter.identifier)
            names[parameter.identifier.value_text.lower()] = parameter.identifier.text
    code.write(f") {' '.join(map(text_of, method.constraint_clauses))} {{ ")
    for token in attribute.descendant_tokens("StringLiteralToken") if "LoggerMessage" in attribute.name.text else ():
        for found in _PLACEHOLDER.finditer(token.text):
            if found[1] and found[1].lower() in names:
                start = token.span.start + found.start(1)
                code.write("_ = ").derive(names[found[1].lower()], start, start + len(found[1])).write("; ")
    code.write("throw null; }\n")
