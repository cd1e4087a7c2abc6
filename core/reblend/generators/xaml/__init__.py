"""XAML, as WPF, MAUI, Avalonia and WinUI compile it.

A file gives its class, with a field for each named element and `InitializeComponent`. The body of that method has a
statement for each type and member that the file uses.

    objects.py    elements and markup extensions, as objects with members
    classes.py    the class and its fields
    body.py       what each member's value means, and the type that a binding starts from
    paths.py      binding paths and style selectors
    uses.py       the statement for one use
    lookup.py     the queries for types and members
    dialects.py   what differs between the frameworks
"""

from __future__ import annotations

import os

from reblend.generators.code import Code
from reblend.generators.context import GeneratorContext
from reblend.generators.located_xml import LimitError, fault_in, read_elements
from reblend.generators.xaml.body import BodyWriter
from reblend.generators.xaml.classes import XamlClass
from reblend.generators.xaml.dialects import Dialect, dialect_of
from reblend.generators.xaml.objects import XamlObject, object_of
from reblend.generators.xaml.paths import PathWriter
from reblend.generators.xaml.uses import UseWriter
from reblend.syntax.tree import SyntaxTree


def _read(source: SyntaxTree, context: GeneratorContext) -> tuple[XamlObject, Dialect] | None:
    """Raises LimitError."""
    root = read_elements(source.text)
    return None if root is None else (object_of(root), dialect_of(root, context))


def _name_of(source: SyntaxTree, context: GeneratorContext) -> str:
    return os.path.relpath(source.path or "xaml", os.path.dirname(context.project_path) or os.curdir)


def declare(source: SyntaxTree, context: GeneratorContext) -> Code | None:
    try:
        read = _read(source, context) if "Class" in source.text else None
    except LimitError:
        return None
    if read is None or "Class" not in read[0].directives:
        return None
    return XamlClass(read[0], _name_of(source, context), UseWriter(context, read[1])).code(Code(), Code())


def complete(source: SyntaxTree, context: GeneratorContext) -> Code | None:
    """All of a file that is malformed, or past a limit, is a possible use."""
    unread = Code().leave_unbound(0, len(source.text))
    try:
        read = _read(source, context)
    except LimitError as error:
        context.warn(f"{source.path}: no code is generated from it: {error}")
        return unread
    if fault := fault_in(source.text):
        context.warn(f"{source.path}:{fault}")
    if read is None:
        return unread
    root, dialect = read
    uses, usings = UseWriter(context, dialect), Code()
    class_ = XamlClass(root, _name_of(source, context), uses)
    body = BodyWriter(uses, PathWriter(uses, class_.named, frozenset(class_.fields)), class_.type)
    body.write(root)
    for number, uri in enumerate(body.uris):
        uses.namespace(uri, number, usings)
    code = class_.code(usings, uses.code)
    return code.include(unread) if fault else code
