"""Writes each language's generated modules from its schema.txt. With --check, fails if one is out of date.

Every language gets kinds.py (a number for each kind) and nodes.py (a class for each node). C# also gets hooks.py (the
visitor's and rewriter's methods) and constructors.py (the functions of `reblend.csharp.factory`).
"""

import argparse
import keyword
import re
import runpy
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

PACKAGE = Path(__file__).resolve().parent.parent / "core" / "reblend"
# Loaded by path, because importing the package needs the files that this script writes.
Schema = runpy.run_path(str(PACKAGE / "green" / "schema.py"))["Schema"]
HEADER = '"""Generated from schema.txt by `make generate`. Do not edit."""\n\n'
FUTURE = "from __future__ import annotations\n\n"
# For each language's folder: the prefix of its class names, and its definition.
LANGUAGES = {"csharp": ("CSharp", "CSHARP"), "json": ("Json", "JSON"), "razor": ("Razor", "RAZOR")}
DOCUMENTED = ("MemberDeclaration", "LocalFunctionStatement")


def snake_case(name: str) -> str:
    return re.sub(r"(?<=[a-z0-9])(?=[A-Z])", "_", name).lower()


def attribute(field: Any) -> str:
    return f"{field.name}_" if keyword.iskeyword(field.name) else f"{field.name}"


def value_type(field: Any) -> str:
    item = "SyntaxToken" if field.is_token else f"{field.type}Syntax"
    if field.is_list:
        return f"{'Separated' * field.is_separated}SyntaxList[{item}]"
    return f"{item} | None" if field.is_optional else item


def exported(names: list[str]) -> str:
    return "__all__ = [\n" + "".join(f'    "{name}",\n' for name in sorted(names)) + "]\n"


def kinds_module(schema: Any) -> str:
    constants = "".join(f"{snake_case(name).upper()}: Final = {number}\n" for number, name in enumerate(schema.names))
    return f"{HEADER}from typing import Final\n\n{constants}"


def bases_first(schema: Any) -> list[Any]:
    by_name = {entry.name: entry for entry in schema.classes}

    def depth(entry: Any) -> int:
        return 1 + depth(by_name[entry.base]) if entry.base in by_name else 0

    return sorted(schema.classes, key=lambda entry: (bool(entry.kinds), depth(entry), entry.name))


def concrete_below(schema: Any, base: Any) -> Iterator[Any]:
    for entry in schema.classes:
        if entry.base == base.name:
            yield from [entry] if entry.kinds else concrete_below(schema, entry)


def common_fields(schema: Any, base: Any) -> list[Any]:
    """The fields that every class below an abstract one has, with one type."""
    first, *others = concrete_below(schema, base)
    shared = [{(field.name, value_type(field)) for field in entry.fields} for entry in others]
    return [field for field in first.fields if all((field.name, value_type(field)) in fields for fields in shared)]


def nodes_module(schema: Any, folder: str) -> str:
    prefix, definition = LANGUAGES[folder]
    text = HEADER + FUTURE + f"from reblend.languages.{folder}.base_node import {prefix}SyntaxNode\n"
    text += "from reblend.languages.csharp.documentation import Documented\n" * (folder == "csharp")
    text += f"from reblend.languages.{folder}.language import {definition}\n"
    text += "from reblend.syntax.elements import SyntaxToken\nfrom reblend.syntax.red import Child\n"
    text += "from reblend.syntax.red_lists import SeparatedSyntaxList, SyntaxList\n"
    text += f"\nNode = {prefix}SyntaxNode\n"
    for entry in bases_first(schema):
        base = ("Node" if entry.base == "Node" else entry.base + "Syntax") + ", Documented" * (entry.name in DOCUMENTED)
        text += f"\n\nclass {entry.name}Syntax({base}):\n"
        text += "    __slots__ = ()\n"
        if not entry.kinds:
            text += "".join(f"    {attribute(f)}: Child[{value_type(f)}]\n" for f in common_fields(schema, entry))
            continue
        parts = [attribute(field) for field in entry.fields]
        text += f"    __match_args__ = {tuple(parts)!r}\n".replace("'", '"')
        text += "".join(
            f"    {attribute(f)}: Child[{value_type(f)}] = Child({n})\n" for n, f in enumerate(entry.fields)
        )
    text += f"\n\nNode._register({definition}, globals())\n\n"
    return text + exported([f"{entry.name}Syntax" for entry in schema.classes])


def hooks_module(schema: Any, folder: str) -> str:
    prefix, _ = LANGUAGES[folder]
    text = HEADER + FUTURE + f"from reblend.languages.{folder}.generated import nodes\n"
    text += "from reblend.editing.rewriter import Replacement, SyntaxRewriter\n"
    text += "from reblend.syntax.visitors import SyntaxVisitor\n\n\nclass _Visits:\n"
    hooks = [(snake_case(entry.name), f"nodes.{entry.name}Syntax") for entry in schema.classes]
    text += "".join(f"    def visit_{name}(self, node: {cls}) -> bool | None: return None\n" for name, cls in hooks)
    text += f'\n\nclass {prefix}SyntaxVisitor(_Visits, SyntaxVisitor):\n    """A SyntaxVisitor with typed hooks."""\n\n'
    text += "".join(f"    def leave_{name}(self, node: {cls}) -> None: return None\n" for name, cls in hooks)
    text += (
        f'\n\nclass {prefix}SyntaxRewriter(_Visits, SyntaxRewriter):\n    """A SyntaxRewriter with typed hooks."""\n\n'
    )
    signature = "(self, original: {0}, updated: {0}) -> Replacement: return updated\n"
    return text + "".join(f"    def leave_{name}{signature.format(cls)}" for name, cls in hooks)


def parameter(schema: Any, entry: Any, field: Any) -> tuple[bool, str]:
    """Whether a factory function requires the field, and the source of its parameter."""
    item = "SyntaxToken | str" if field.is_token else f"nodes.{field.type}Syntax"
    name = attribute(field)
    if field.is_list:
        return False, f"{name}: Iterable[{item}{' | SyntaxToken' * field.is_separated}] = ()"
    if field.is_optional:
        return False, f"{name}: {item} | None = None"
    is_fixed = [
        bool(schema.fixed_texts[schema.numbers[kind]]) or kind.startswith(("EndOf", "Omitted"))
        for kind in field.token_kinds
    ]
    if (
        is_fixed
        and is_fixed[0]
        and (entry.name, field.name) != ("LiteralExpression", "token")
        and (len(is_fixed) == 1 or field.name != "operator_token")
    ):
        return False, f"{name}: {item} | EllipsisType = ..."
    return True, f"{name}: {item}"


def constructors_module(schema: Any, folder: str) -> str:
    text = HEADER + FUTURE + "from collections.abc import Iterable\nfrom types import EllipsisType\n\n"
    text += f"from reblend.languages.{folder}.generated import nodes\nfrom reblend.editing.building import new_node\n"
    text += "from reblend.syntax.elements import SyntaxToken\n"
    entries = [entry for entry in schema.classes if entry.kinds]
    for entry in entries:
        parameters = [parameter(schema, entry, field) for field in entry.fields]
        named = [spelling for is_needed, spelling in parameters if not is_needed]
        named += ["kind: str | None = None"] * (len(entry.kinds) > 1)
        listed = [spelling for is_needed, spelling in parameters if is_needed] + ["*"] * bool(named) + named
        cls = f"nodes.{entry.name}Syntax"
        text += f"\n\ndef {snake_case(entry.name)}({', '.join(listed)}) -> {cls}:\n"
        values = ", ".join(attribute(field) for field in entry.fields)
        text += f"    return new_node({cls}, {'kind' if len(entry.kinds) > 1 else 'None'}, [{values}])\n"
    return text + "\n\n" + exported([snake_case(entry.name) for entry in entries])


def modules() -> Iterator[tuple[Path, str]]:
    for schema_file in sorted(PACKAGE.glob("languages/*/schema.txt")):
        schema, folder = Schema(schema_file.read_text(encoding="utf-8")), schema_file.parent.name
        generated = schema_file.with_name("generated")
        yield generated / "kinds.py", kinds_module(schema)
        yield generated / "nodes.py", nodes_module(schema, folder)
        if folder == "csharp":
            yield generated / "hooks.py", hooks_module(schema, folder)
            yield generated / "constructors.py", constructors_module(schema, folder)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true")
    check = parser.parse_args().check
    for target, content in modules():
        if not check:
            target.write_text(content, encoding="utf-8")
        elif not target.exists() or target.read_text(encoding="utf-8") != content:
            sys.exit(f"{target} is out of date: run `make generate`")


if __name__ == "__main__":
    main()
