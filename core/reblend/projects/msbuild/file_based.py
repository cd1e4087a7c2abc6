"""File-based apps: a .cs file that `dotnet run` builds by itself, and whose `#:` directives say what a project would.

    #:sdk Microsoft.NET.Sdk.Web
    #:package Humanizer@2.14.1
    #:project ../Library
    #:property LangVersion=preview

The project of app.cs goes by the path app.cs.csproj, which is not on disk.
"""

from __future__ import annotations

import os
import re
from typing import TYPE_CHECKING

from reblend.projects.paths import resolved

if TYPE_CHECKING:  # Every loose file is asked whether it is an app, and few need the XML reader.
    from reblend.projects.msbuild.xml_reader import XmlElement

_SUFFIX = ".csproj"
_LONGEST_HEAD = 16_384
# Directives come before the first token, among comments and other directives.
_HEAD = re.compile(r"(?:\s+|//[^\n]*|/\*.*?\*/|#[^\n]*)*+", re.DOTALL)
_DIRECTIVE = re.compile(r"/\*.*?\*/|//[^\n]*|#([:!])[ \t]*(\w*)[ \t]*([^\n]*)|#[^\n]*", re.DOTALL)
_DEFAULTS = {"TargetFramework": "net10.0", "OutputType": "Exe", "ImplicitUsings": "enable", "Nullable": "enable"}


def project_path_of(source: str) -> str:
    return source + _SUFFIX


def source_of(project_path: str) -> str | None:
    """Returns the file that a path from `project_path_of` stands for, or None for a real project."""
    is_virtual = project_path.lower().endswith(".cs" + _SUFFIX) and not os.path.exists(project_path)
    return project_path.removesuffix(_SUFFIX) if is_virtual else None


def is_file_based_app(path: str) -> bool:
    """Whether it is a .cs file that starts with a `#:` directive or a `#!` line."""
    try:
        return path.lower().endswith(".cs") and os.path.isfile(path) and bool(_directives(path))
    except OSError:
        return False


def _directives(path: str) -> list[tuple[str, str, int]]:
    """Returns the name, the argument and the line of each. The name of a `#!` line is "!"."""
    with open(path, "rb") as file:
        data = file.read(_LONGEST_HEAD)
    if b"#:" not in data and b"#!" not in data:
        return []
    text = data.decode("utf-8-sig", "replace")
    head = _HEAD.match(text)
    return [
        (found[2] if found[1] == ":" else "!", found[3].strip(), text.count("\n", 0, found.start()) + 1)
        for found in _DIRECTIVE.finditer(text, 0, head.end() if head else 0)
        if found[1]
    ]


def project_of(source: str) -> XmlElement:
    """Returns the `<Project>` element that the directives amount to. Raises OSError or ProjectError."""
    from reblend.projects.msbuild.values import escape
    from reblend.projects.msbuild.xml_reader import ProjectError, XmlElement

    def add(parent: XmlElement, tag: str, line: int = 1, text: str = "", **attributes: str) -> XmlElement:
        parent.children.append(XmlElement(tag, attributes, source, line))
        parent.children[-1].text = text
        return parent.children[-1]

    root = XmlElement("Project", {}, source, 1)
    properties, items = add(root, "PropertyGroup"), add(root, "ItemGroup")
    stem = escape(os.path.splitext(os.path.basename(source))[0])
    for name, value in _DEFAULTS.items():
        add(properties, name, text=value, Condition=f"'$({name})' == ''" * (name != "OutputType"))
    for name, value in {"AssemblyName": stem, "RootNamespace": stem, "EnableDefaultCompileItems": "false"}.items():
        add(properties, name, text=value)
    add(items, "Compile", Include=escape(source))
    for directive, argument, line in _directives(source):
        name, _, value = (part.strip() for part in argument.partition("=" if directive == "property" else "@"))
        if directive == "sdk":
            add(root, "Sdk", line, Name=name, Version=value)
        elif directive == "property":
            add(properties, name, line, value)
        elif directive == "package":
            add(items, "PackageReference", line, Include=name, Version=value)
        elif directive == "project":
            add(items, "ProjectReference", line, Include=_project_named(argument, os.path.dirname(source)))
        elif directive in ("include", "exclude"):
            if argument.lower().endswith(".cs"):
                add(items, "Compile", line).attributes["Include" if directive == "include" else "Remove"] = argument
        elif directive != "!":
            raise ProjectError(f"the directive #:{directive} is not known", source, line)
    if not any(child.tag == "Sdk" for child in root.children):
        root.attributes["Sdk"] = "Microsoft.NET.Sdk"
    return root


def _project_named(written: str, folder: str) -> str:
    """A folder stands for the one project in it."""
    from reblend.projects.msbuild.values import escape

    try:
        names = [name for name in os.listdir(resolved(folder, written)) if name.lower().endswith("proj")]
    except (OSError, ValueError):
        names = []
    return f"{written}/{escape(names[0])}" if len(names) == 1 else written
