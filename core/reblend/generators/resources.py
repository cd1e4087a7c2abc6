"""The class of a .resx file, with a static property for each resource.

Three tools write one, and the metadata of the file's item tells which: Visual Studio (`Generator`), MSBuild
(`StronglyTypedLanguage`) and the source generator of Microsoft.CodeAnalysis.ResxSourceGenerator (`GenerateSource`).
A file whose .Designer.cs is among the project's sources does not come here.
"""

from __future__ import annotations

import os
import re
from collections.abc import Callable
from functools import partial

from reblend.generators.code import Code
from reblend.generators.context import GeneratorContext
from reblend.generators.located_xml import LimitError, LocatedElement, fault_in, read_elements
from reblend.generators.spelling import as_identifier
from reblend.syntax.tree import SyntaxTree

_COMMON_MEMBERS = {
    "global::System.Resources.ResourceManager": "ResourceManager { get; }",
    "global::System.Globalization.CultureInfo": "Culture { get; set; }",
}
_TYPE_NAME = re.compile(r"[\w.]+")
_FORMAT_ITEM = re.compile(r"\{(\w+)[^{}]*\}")
_MOST_FORMAT_ARGUMENTS = 100


def declare(source: SyntaxTree, context: GeneratorContext) -> Code | None:
    try:
        root = read_elements(source.text)
    except LimitError as error:
        context.warn(f"{source.path}: no code is generated from it: {error}")
        return None
    if fault := fault_in(source.text):
        context.warn(f"{source.path}:{fault}")
    path = os.path.abspath(source.path or "")
    metadata = partial(context.item_metadata, path)
    namespace, name = _class_name(path, context, metadata)
    is_public = (
        metadata("Generator").startswith("Public") or "true" in (metadata("PublicClass") + metadata("Public")).lower()
    )
    access = "public" if is_public else "internal"
    code = Code(f"namespace {namespace} {{\n" if namespace else "").write(f"{access} partial class ").tie(name, 0, 0)
    code.write(" {\n" + "".join(f"{access} static {type_} {member}\n" for type_, member in _COMMON_MEMBERS.items()))
    entries = {
        as_identifier(key.value): (key, each)
        for each in (root.children if root else [])
        if each.name.value == "data" and (key := each.get("name"))
    }
    for member, (key, entry) in entries.items():
        if not key.value.startswith(("$", ">>", "&gt;")):  # Those are a form designer's own.
            code.write(f"{access} static {_type_of(entry)} ").tie(member, key.start, key.end).write(" { get; }\n")
            if metadata("EmitFormatMethods").lower() == "true" and (parameters := _format_parameters(entry)):
                code.write(f"{access} static string ").tie(f"Format{member}", key.start, key.end)
                code.write(f"({', '.join(f'object {each}' for each in parameters)}) => null;\n")
    return code.write("}\n}\n" if namespace else "}\n")


def _class_name(path: str, context: GeneratorContext, metadata: Callable[[str], str]) -> tuple[str, str]:
    """Its namespace and its name."""
    relative = metadata("Link").replace("\\", os.sep) or os.path.relpath(path, os.path.dirname(context.project_path))
    *folders, stem = os.path.splitext(relative)[0].split(os.sep)
    namespace = ".".join(filter(None, [context.property_value("RootNamespace"), *folders]))
    if metadata("StronglyTypedLanguage"):
        namespace, stem = (
            metadata("StronglyTypedNamespace"),
            metadata("StronglyTypedClassName") or f"{namespace}.{stem}",
        )
    elif metadata("ClassName"):
        namespace, _, stem = metadata("ClassName").rpartition(".")
    else:
        namespace = metadata("CustomToolNamespace") or namespace
    return ".".join(map(as_identifier, filter(None, namespace.split(".")))), as_identifier(stem)


def _value_of(entry: LocatedElement) -> str:
    return "".join(text.value for child in entry.children if child.name.value == "value" for text in child.texts)


def _type_of(entry: LocatedElement) -> str:
    """A linked file's value is its path, and then its type."""
    written = entry.get("type")
    if written is None:
        return "string" if entry.get("mimetype") is None else "object"
    named = _TYPE_NAME.match(_value_of(entry).partition(";")[2] if "ResXFileRef" in written.value else written.value)
    if named is None:
        return "object"
    name = ".".join(map(as_identifier, named[0].replace("MemoryStream", "UnmanagedMemoryStream").split(".")))
    return f"global::{name}" + "[]" * named.string.startswith("[]", named.end())


def _format_parameters(entry: LocatedElement) -> list[str]:
    """`p0`, `p1` and so on for numbered items, and else the items' own names."""
    items = list(dict.fromkeys(_FORMAT_ITEM.findall(_value_of(entry))))
    numbers = [int(each[:9]) for each in items if each.isdecimal()]
    if numbers:
        return [f"p{number}" for number in range(min(max(numbers) + 1, _MOST_FORMAT_ARGUMENTS))]
    return list(map(as_identifier, items))
