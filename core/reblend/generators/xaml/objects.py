"""XAML's objects and members, in one form for all the ways to write them.

`<Binding Path="Name" />` and `{Binding Path=Name}` give the same object. An attribute and a *property element*, such as
`<Button.Content>`, give the same member.
"""

from __future__ import annotations

import re
from collections import ChainMap
from typing import NamedTuple

from reblend.generators.located_xml import LocatedElement, LocatedText
from reblend.generators.xaml.dialects import LANGUAGE

_DEEPEST_EXTENSION = 30
_EXTENSION_START = re.compile(r"\s*+\{\s*+([\w:.+]++)")
_ARGUMENT_NAME = re.compile(r"\s*+([\w:.]++)\s*+=")
_QUOTED = re.compile(r"""\s*+(?:'((?:[^'\\]|\\.)*+)'|"((?:[^"\\]|\\.)*+)"|&quot;(.*?)(?:&quot;|\Z))""", re.DOTALL)
_DELIMITER = re.compile(r"\\.|[,{}()\[\]]", re.DOTALL)
_SEPARATOR = re.compile(r"\s*+(,?)\s*+")
Prefixes = ChainMap[str, str]  # From a prefix to its URI. That of the default namespace is "".


class XamlMember(NamedTuple):
    """A positional argument of a markup extension has an empty name. `end_name` is a property element's."""

    name: LocatedText
    text: LocatedText | None
    objects: list[XamlObject]
    prefixes: Prefixes
    end_name: LocatedText | None = None


class XamlObject:
    """`directives` are its attributes with the prefix `x`, by their plain names, and `uris` are its `xmlns` values."""

    def __init__(self, name: LocatedText, prefixes: Prefixes, is_extension: bool = False) -> None:
        self.name = name
        self.prefixes = prefixes
        self.is_extension = is_extension
        prefix, _, self.plain_name = name.value.rpartition(":")
        self.is_builtin = prefixes.get(prefix) in LANGUAGE
        self.end_name: LocatedText | None = None
        self.members: list[XamlMember] = []
        self.directives: dict[str, XamlMember] = {}
        self.uris: list[LocatedText] = []
        self.children: list[XamlObject] = []
        self.texts: list[LocatedText] = []

    def member(self, *names: str) -> XamlMember | None:
        """The first that has one of the names, as an attribute or as a property element."""
        own = self.name.value + "."
        return next((each for each in self.members if each.name.value.removeprefix(own) in names), None)

    def text_of(self, *names: str) -> LocatedText | None:
        member = self.member(*names)
        return None if member is None else member.text

    def directive(self, name: str) -> LocatedText | None:
        return self.directives[name].text if name in self.directives else None

    def _add(self, member: XamlMember) -> None:
        prefix, _, plain = member.name.value.rpartition(":")
        if prefix and member.prefixes.get(prefix) in LANGUAGE:
            self.directives[plain] = member
        else:
            self.members.append(member)


def object_of(root: LocatedElement) -> XamlObject:
    """The objects of a whole file."""
    found: list[XamlObject] = []
    pending: list[tuple[LocatedElement, Prefixes, XamlObject | None, list[XamlObject]]] = [
        (root, ChainMap(), None, found)
    ]
    while pending:
        element, prefixes, parent, siblings = pending.pop()
        declared = {name.value[6:]: value for name, value in element.attributes if _declares_prefix(name.value)}
        prefixes = prefixes.new_child({name: uri.value for name, uri in declared.items()}) if declared else prefixes
        if parent is not None and _is_property_element(element, prefixes):
            children: list[XamlObject] = []
            parent._add(XamlMember(element.name, next(iter(element.texts), None), children, prefixes, element.end_name))
            parent.uris += declared.values()
            pending += [(child, prefixes, None, children) for child in reversed(element.children)]
            continue
        own = XamlObject(element.name, prefixes)
        own.end_name, own.texts, own.uris = element.end_name, element.texts, list(declared.values())
        siblings.append(own)
        for name, value in element.attributes:
            if not _declares_prefix(name.value):
                own._add(_member(name, value, prefixes))
        pending += [(child, prefixes, own, own.children) for child in reversed(element.children)]
    return found[0]


def _declares_prefix(attribute: str) -> bool:
    return attribute == "xmlns" or attribute.startswith("xmlns:")


def _is_property_element(element: LocatedElement, prefixes: Prefixes) -> bool:
    prefix, _, plain = element.name.value.rpartition(":")
    return "." in plain or (prefixes.get(prefix) in LANGUAGE and plain in ("Key", "Arguments", "Code"))


def _member(name: LocatedText, value: LocatedText, prefixes: Prefixes, depth: int = 0) -> XamlMember:
    extension = _extension_at(value, 0, prefixes, depth)
    if extension is None or value.value[extension[1] :].strip():
        return XamlMember(name, value, [], prefixes)
    return XamlMember(name, None, [extension[0]], prefixes)


def _extension_at(text: LocatedText, at: int, prefixes: Prefixes, depth: int) -> tuple[XamlObject, int] | None:
    """The markup extension that starts at an index, and where it ends. None if there is none, or it is malformed."""
    source = text.value
    start = _EXTENSION_START.match(source, at)
    if start is None or depth > _DEEPEST_EXTENSION:
        return None
    extension, at = XamlObject(text.cut(*start.span(1)), prefixes, True), start.end()
    while (separator := _SEPARATOR.match(source, at)) and (at := separator.end()) < len(source):
        if source[at] == "}":
            return extension, at + 1
        name = text.cut(at, at)
        if named := _ARGUMENT_NAME.match(source, at):
            name, at = text.cut(*named.span(1)), named.end()
        if quoted := _QUOTED.match(source, at):
            extension._add(_member(name, text.cut(*quoted.span(quoted.lastindex or 0)), prefixes, depth + 1))
            at = quoted.end()
        elif _EXTENSION_START.match(source, at):
            inner = _extension_at(text, at, prefixes, depth + 1)
            if inner is None:
                return None
            extension._add(XamlMember(name, None, [inner[0]], prefixes))
            at = inner[1]
        else:
            end = _argument_end(source, at)
            extension._add(XamlMember(name, text.cut(at, end).stripped(), [], prefixes))
            at = end
    return None


def _argument_end(source: str, at: int) -> int:
    """At the first comma or closing brace that is outside all brackets."""
    depth = 0
    for found in _DELIMITER.finditer(source, at):
        if depth == 0 and found[0] in ",}":
            return found.start()
        depth = max(depth + (found[0] in "{([") - (found[0] in "})]"), 0)
    return len(source)
