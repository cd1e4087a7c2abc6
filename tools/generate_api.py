"""Writes docs/api.md from the signatures and docstrings of the public API. With --check, fails if it is out of date.

Importing a package tells which names it exports, where each is defined, and what a class inherits. The text comes
from the source, so that annotations and defaults read as they were written.
"""

import argparse
import ast
import copy
import inspect
import re
import sys
from collections.abc import Iterator
from functools import cache
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Any, cast

ROOT = Path(__file__).resolve().parent.parent
TARGET = ROOT / "docs" / "api.md"
PACKAGES = ("reblend", "reblend.analysis", "reblend.csharp", "reblend.csharp.factory")
SPECIAL_METHODS = {"__call__", "__contains__", "__enter__", "__getitem__", "__iter__", "__len__"}
INTRODUCTION = """\
# API reference

`make generate` writes this page from the signatures and docstrings in the source. Do not edit it.
These packages are the whole public API. The [tutorial](tutorial.md) shows how the parts fit together, and the
[glossary](glossary.md) defines the terms. A class lists its members, except those of a base that has its own entry.
"""
NODES = """\
### Node classes

There is a class for each construct of C#. Here the names lack their suffix: `Block` is `csharp.BlockSyntax`.
`Token` is `SyntaxToken`, `[T]` is a `SyntaxList` of T, and `[T,]` is a `SeparatedSyntaxList`. A field with `?` may be
`None`. The fields are in source order. An *abstract* class is only a base of others. Where no base is named, it is
`CSharpSyntaxNode`.

Each class has hooks in `CSharpSyntaxVisitor` and `CSharpSyntaxRewriter`, such as `visit_if_statement` and
`leave_if_statement`. One that is not abstract has a function in `csharp.factory`, such as `if_statement`. That takes
the **bold** fields in order, and the others by name.

| Class | Base | Fields |
|---|---|---|"""

Function = ast.FunctionDef


def is_generated(value: Any) -> bool:
    """Whether it comes from a language's schema. Those are too many for an entry each."""
    return ".generated." in getattr(value, "__module__", "")


@cache
def statements_of(module: str) -> list[ast.stmt]:
    return ast.parse(Path(str(import_module(module).__file__)).read_text(encoding="utf-8")).body


def definition_of(value: Any) -> Any:
    """The `class` or `def` statement of a class or function. Overloads stand before it."""
    found = [each for each in statements_of(value.__module__) if getattr(each, "name", "") == value.__name__]
    return with_aliases_expanded(found[-1], value.__module__)


def with_aliases_expanded(definition: ast.stmt, module: str) -> ast.stmt:
    definition = copy.deepcopy(definition)
    for node in list(ast.walk(definition)):
        for field in ("annotation", "returns"):
            if annotation := getattr(node, field, None):
                setattr(node, field, AliasExpander(module).visit(annotation))
    return definition


def exports_of(package: ModuleType) -> dict[str, Any]:
    names = getattr(package, "__all__", None) or [name for name in dir(package) if not name.startswith("_")]
    return {name: value for name in sorted(names) if not inspect.ismodule(value := getattr(package, name))}


def decorators_of(function: Function) -> set[str]:
    return {ast.unparse(decorator).rpartition(".")[2] for decorator in function.decorator_list}


def origin_of(module: str, name: str) -> tuple[str, ast.stmt] | None:
    """The module and the statement that define what a name means in `module`. None if it is not one of ours."""
    for statement in statements_of(module):
        targets = getattr(statement, "targets", None) or [getattr(statement, "target", None)]
        if name in (getattr(statement, "name", ""), getattr(targets[0], "id", "")):
            return module, statement
        for each in statement.body if isinstance(statement, ast.If) else [statement]:
            if isinstance(each, ast.ImportFrom) and (source := each.module or "").startswith("reblend"):
                for alias in each.names:
                    if name == (alias.asname or alias.name):
                        return origin_of(source, alias.name)
    return None


class AliasExpander(ast.NodeTransformer):
    """Replaces the names of type aliases, which are not exported, with what they stand for."""

    def __init__(self, module: str, expanding: tuple[str, ...] = ()) -> None:
        self.module, self.expanding = module, expanding

    def visit_Name(self, node: ast.Name) -> ast.AST:
        module, statement = origin_of(self.module, node.id) or ("", None)
        value = copy.deepcopy(getattr(statement, "value", None))
        if isinstance(value, ast.Constant) and isinstance(value.value, str) and not node.id.isupper():
            value = ast.parse(value.value, mode="eval").body  # An alias in quotes.
        if node.id in self.expanding or node.id.isupper() or not isinstance(value, ast.BinOp | ast.Subscript):
            return node
        return cast(ast.AST, AliasExpander(module, (*self.expanding, node.id)).visit(value))


def is_for_users(constructor: Function, module: str, exported: set[type]) -> bool:
    """False if it needs an object of a private class, so that only the library can call it."""
    required = constructor.args.args[: len(constructor.args.args) - len(constructor.args.defaults)]
    names = {each.id for argument in required for each in ast.walk(argument) if isinstance(each, ast.Name)}
    if any(isinstance(each, ast.Attribute) for argument in constructor.args.args for each in ast.walk(argument)):
        return False  # A type that is named through its module, as `model.InternalSymbol`, is not exported.
    private = names - {cls.__name__ for cls in exported}
    return not any(origin_of(module, name) for name in private) and "_" not in {each.arg[0] for each in required}


def signature_of(function: Function, name: str) -> str:
    """Without `self`, and without the parameters whose names mark them as private."""
    arguments = copy.copy(function.args)
    arguments.posonlyargs, arguments.args = (
        [argument for argument in positional if argument.arg not in ("self", "cls")]
        for positional in (arguments.posonlyargs, arguments.args)
    )
    public = [pair for pair in zip(arguments.kwonlyargs, arguments.kw_defaults, strict=True) if pair[0].arg[0] != "_"]
    arguments.kwonlyargs, arguments.kw_defaults = [pair[0] for pair in public], [pair[1] for pair in public]
    returns = f" -> {ast.unparse(function.returns)}" if function.returns and function.name != "__init__" else ""
    return f"{name}({ast.unparse(arguments).replace('=', ' = ')}){returns}"


def prose(docstring: str | None) -> str:
    """A docstring as Markdown. Outside code, `<` would start a tag."""
    parts = re.split(r"(`[^`]*`|^    .*)", docstring or "", flags=re.MULTILINE)
    return "".join(part if number % 2 else part.replace("<", "\\<") for number, part in enumerate(parts))


def list_item(heading: str, docstring: str | None) -> str:
    text = f"- `{heading}`" + (f"<br>{prose(docstring)}" if docstring else "")
    return re.sub(r"\n(?=.)", "\n  ", text)


def attributes_set_in(constructor: Function) -> Iterator[tuple[str, str]]:
    """The name and list item of each `self.name = ...`, with the type of the parameter that it stores."""
    types = {each.arg: each.annotation for each in ast.walk(constructor.args) if isinstance(each, ast.arg)}
    for statement in constructor.body:
        if isinstance(statement, ast.Assign | ast.AnnAssign):
            for target in ast.walk(statement):
                is_stored = isinstance(target, ast.Attribute) and isinstance(target.ctx, ast.Store)
                if is_stored and (text := ast.unparse(target)).startswith("self."):
                    name = text.removeprefix("self.")
                    type_ = getattr(statement, "annotation", None) or types.get(name)
                    yield name, list_item(f"{name}: {ast.unparse(type_)}" if type_ else name, None)


def members_of(cls: type, owner: str, exported: set[type]) -> Iterator[tuple[str, str]]:
    """The name and list item of each member that one class statement declares. `owner` names the constructor."""
    definition = definition_of(cls)
    for statement, following in zip(definition.body, [*definition.body[1:], None], strict=True):
        if isinstance(statement, ast.AnnAssign | ast.Assign):
            docstring = ast.get_docstring(ast.Module([following] if following else [], []))
            target = statement.target if isinstance(statement, ast.AnnAssign) else statement.targets[0]
            yield ast.unparse(target), list_item(ast.unparse(statement), docstring)
        elif isinstance(statement, Function) and not decorators_of(statement) & {"overload", "setter"}:
            name, docstring = statement.name, ast.get_docstring(statement)
            if decorators_of(statement) & {"property", "cached_property"} and statement.returns:
                yield name, list_item(f"{name}: {ast.unparse(statement.returns)}", docstring)
            elif name == "__init__":
                if is_for_users(statement, cls.__module__, exported):
                    yield owner, list_item(signature_of(statement, owner), docstring)
                yield from attributes_set_in(statement)
            else:
                is_static = decorators_of(statement) & {"classmethod", "staticmethod"}
                yield name, list_item(signature_of(statement, f"{owner}.{name}" if is_static else name), docstring)


def class_entry(name: str, cls: type, exported: set[type]) -> Iterator[str]:
    bases = [base for base in cls.__mro__[1:] if base in exported]
    inherited = {ancestor for base in bases for ancestor in base.__mro__}
    own = [each for each in cls.__mro__ if each.__module__.startswith("reblend") and each not in inherited]
    shown_bases = bases or [base for base in cls.__mro__[1:-1] if base.__module__ == "builtins"]
    yield f"### `{name}`"
    if shown_bases == [tuple]:
        yield "A named tuple."
    elif shown_bases:
        yield f"A subclass of `{shown_bases[0].__name__}`."
    yield prose(ast.get_docstring(definition_of(cls)))
    items: dict[str, str] = {}
    for each in own:
        for member, item in () if is_generated(each) else members_of(each, name, exported):
            if not member.startswith("_") or member in SPECIAL_METHODS:
                items.setdefault(member, item)
    yield "\n".join(items.values())


def function_entry(name: str, function: Any) -> Iterator[str]:
    definition = definition_of(function)
    yield f"### `{name}`"
    yield f"`{signature_of(definition, name)}`"
    yield prose(ast.get_docstring(definition))


def short_type(annotation: str) -> str:
    text = annotation.removeprefix("Child[").removesuffix("]").replace(" | None", "?").replace("SyntaxToken", "Token")
    text = re.sub(r"SeparatedSyntaxList\[(\w+)\]", r"[\1,]", text).replace("SyntaxList", "")
    return re.sub(r"Syntax\b", "", text).replace("|", "\\|")


def node_row(cls: type) -> str:
    snake_case = re.sub(r"(?<=[a-z])(?=[A-Z])", "_", cls.__name__.removesuffix("Syntax")).lower()
    maker = getattr(import_module("reblend.csharp.factory"), snake_case, None)
    required = [argument.arg for argument in definition_of(maker).args.args] if maker else []
    fields = [
        f"{f'**{field}**' if field in required else field}: {short_type(annotation)}"
        for field, annotation in inspect.get_annotations(cls).items()
    ]
    name, base = (each.__name__.removesuffix("Syntax") for each in (cls, cls.__bases__[0]))
    abstract = "" if "__match_args__" in vars(cls) else " (abstract)"
    return f"| {name}{abstract} | {base.replace('CSharpSyntaxNode', '')} | {', '.join(fields)} |"


def blocks() -> Iterator[str]:
    """The paragraphs, headings, lists and tables of the page."""
    node_class = import_module("reblend").SyntaxNode
    packages = {package: exports_of(package) for package in map(import_module, PACKAGES)}
    classes = {value for exports in packages.values() for value in exports.values() if inspect.isclass(value)}
    described: dict[int, str] = {}
    yield INTRODUCTION
    yield "\n".join(f"- [`{package.__name__}`](#{package.__name__.replace('.', '')})" for package in packages)
    for package, exports in packages.items():
        yield f"## `{package.__name__}`"
        yield prose(inspect.getdoc(package))
        nodes = []
        for name, value in exports.items():
            if is_generated(value) and (not inspect.isclass(value) or issubclass(value, node_class)):
                nodes += [value] * inspect.isclass(value)
            elif not getattr(value, "__module__", "").startswith("reblend"):
                yield f"### `{name}`\n\n`{name} = {value!r}`"
            elif described.setdefault(id(value), f"{package.__name__}.{name}") != f"{package.__name__}.{name}":
                yield f"### `{name}`\n\nThe same as `{described[id(value)]}`."
            else:
                yield from class_entry(name, value, classes) if inspect.isclass(value) else function_entry(name, value)
        if nodes:
            yield "\n".join([NODES, *map(node_row, nodes)])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true")
    parser.add_argument("--output", type=Path, default=TARGET)
    options = parser.parse_args()
    sys.path[:0] = [str(ROOT / "core"), str(ROOT / "diffing")]  # An installed copy may be older, or compiled.
    page = "\n\n".join(block.strip("\n") for block in blocks() if block) + "\n"
    if not options.check:
        options.output.write_text(page, encoding="utf-8")
    elif not options.output.exists() or options.output.read_text(encoding="utf-8") != page:
        sys.exit(f"{options.output} is out of date: run `make generate`")


if __name__ == "__main__":
    main()
