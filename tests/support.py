"""Helpers that several test modules share."""

import re
import subprocess
import sys
import textwrap
from pathlib import Path
from typing import NamedTuple

import reblend
from reblend.green.elements import LIST
from reblend.green.lists import FEWEST, MOST, children_of

ROOT = Path(__file__).parent.parent
CASES = ROOT / "tests" / "languages" / "csharp" / "cases"
REBLEND = [sys.executable, "-m", "reblend_cli"]


def run(*arguments, stdin=b"", **options):
    done = subprocess.run([*REBLEND, *map(str, arguments)], input=stdin, capture_output=True, check=False, **options)
    done.out, done.err = done.stdout.decode(), done.stderr.decode()
    assert "Traceback" not in done.err, done.err
    return done


def write(path, content):
    path = Path(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def project(path, items="", sdk="Microsoft.NET.Sdk", **properties):
    """Writes a project file for .NET 8 with implicit usings, unless the properties say otherwise."""
    defaults = {"ImplicitUsings": "enable"} | (
        {} if "TargetFrameworks" in properties else {"TargetFramework": "net8.0"}
    )
    group = "".join(f"<{name}>{value}</{name}>" for name, value in (defaults | properties).items())
    return write(
        path, f'<Project Sdk="{sdk}"><PropertyGroup>{group}</PropertyGroup><ItemGroup>{items}</ItemGroup></Project>'
    )


def assert_exact(tree):
    """The tree spells its text, and is the one that a full parse gives."""
    full = reblend.parse(
        tree.text, tree.language, tree.defines, path=tree.path, lang_version=tree.lang_version, script=tree.script
    )
    assert tree.root.full_text == tree.text
    assert tree.to_json() == full.to_json()


def assert_balanced(green, is_root=True):
    if green is not None and green.kind == LIST:
        children = children_of(green)
        assert (2 if is_root else FEWEST) <= len(children) <= MOST
        assert {child.height() for child in children} == {green.height() - 1}
        assert green.size() == sum(child.size() for child in children)
        for child in children:
            assert_balanced(child, False)


def outline(element):
    """A tree on one line. A missing token is `?Kind`, and the tree inside a trivia is in «guillemets»."""
    if isinstance(element, reblend.SyntaxNode):
        return f"{element.kind}⟨{' '.join(map(outline, element.child_nodes_and_tokens()))}⟩"
    before, after = (
        [f"«{outline(trivia.get_structure())}»" for trivia in side if trivia.has_structure]
        for side in (element.leading_trivia, element.trailing_trivia)
    )
    text = repr(element.text)[1:-1].replace(" ", "·")
    is_plain = element.kind == "IdentifierToken" or not element.text.isidentifier()
    word = f"?{element.kind}" if element.is_missing else (text if is_plain else f"`{text}`") or element.kind
    return " ".join([*before, word, *after])


def described(tree):
    lines = textwrap.wrap(outline(tree.root), 116, break_long_words=False, break_on_hyphens=False)
    return "\n".join(lines + [f"{d.code} on line {d.line}" for d in tree.diagnostics])


class Case(NamedTuple):
    file: Path
    source: str
    expected: str


def read_cases(file):
    """A case is `=====`, its source, `-----`, and its tree with its diagnostics."""
    blocks = re.split(r"^=====\n", file.read_text(encoding="utf-8"), flags=re.MULTILINE)[1:]
    return [Case(file, *block.removesuffix("\n").split("\n-----\n")) for block in blocks]


def all_cases():
    return [case for file in sorted(CASES.glob("*.txt")) for case in read_cases(file)]
