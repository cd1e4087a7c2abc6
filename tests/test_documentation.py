import doctest
import os
import re
import shlex
import shutil
import subprocess
import sys

import pytest

import reblend
from reblend import analysis
from reblend_cli.commands import COMMANDS
from support import REBLEND, ROOT, run, write

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
EXAMPLES = ROOT / "examples"
TYPED_USES = """
from typing import assert_type
import reblend
from reblend import csharp

def read(tree: reblend.SyntaxTree) -> None:
    for member in tree.root.members:
        print(member.doc_summary, "async" in member.modifiers)
    for node in tree.root.descendant_nodes((csharp.MethodDeclarationSyntax, csharp.ClassDeclarationSyntax)):
        print(node.identifier.text, "async" in node.modifiers, node.end_line_and_column, node.utf8_span.start)

def climb(node: reblend.SyntaxNode) -> None:
    Method, Local = csharp.MethodDeclarationSyntax, csharp.LocalFunctionStatementSyntax
    found = next(node.ancestors((Method, Local)))
    assert_type(found, csharp.MethodDeclarationSyntax | csharp.LocalFunctionStatementSyntax)
    assert_type(node.first_ancestor_or_self("Block"), reblend.SyntaxNode | None)
    if "async" in found.modifiers:
        assert_type(found.doc_comment, csharp.DocumentationCommentTriviaSyntax | None)
"""


def run_example(name, *arguments):
    return subprocess.run([sys.executable, EXAMPLES / name, *arguments], capture_output=True, text=True, check=False)


@pytest.mark.parametrize(
    "page", [page for page in PAGES if "```python" in page.read_text()], ids=lambda page: page.name
)
def test_the_code_in_a_page_runs(folder, page):
    """A page's blocks form one program, whose own assertions are the check."""
    shutil.copytree(EXAMPLES, "examples")
    program = "\n".join(re.findall(r"```python\n(.*?)```", page.read_text(), re.DOTALL))
    assert "assert " in program
    done = subprocess.run([sys.executable, write("page.py", program)], capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr


@pytest.mark.skipif(os.name != "posix", reason="the commands are for a POSIX shell")
def test_the_tutorials_commands_print_what_it_shows(folder):
    shutil.copytree(EXAMPLES, "examples")
    blocks = "".join(re.findall(r"```console\n(.*?)```", (ROOT / "docs/tutorial.md").read_text(), re.DOTALL))
    steps = [step.split("\n", 1) for step in re.split(r"^\$ ", blocks, flags=re.MULTILINE)[1:]]
    assert len(steps) >= 5
    for command, shown in steps:
        script = f'reblend() {{ {shlex.join(REBLEND)} "$@"; }}; {command}'
        done = subprocess.run(script, shell=True, capture_output=True, text=True, check=False)
        assert done.returncode == 0, done.stderr
        assert doctest.OutputChecker().check_output(shown.replace("...\n", "..."), done.stdout, doctest.ELLIPSIS), (
            command
        )


def test_the_api_reference_has_every_export_and_nothing_private(folder):
    subprocess.run([sys.executable, ROOT / "tools/generate_api.py", "--output", "api.md"], check=True)
    page = (folder / "api.md").read_text(encoding="utf-8")
    assert [name for name in (*reblend.__all__, *analysis.__all__) if f"### `{name}`" not in page] == ["csharp"]
    assert "- `with_changes(changes: Iterable[TextChange]) -> SyntaxTree`<br>" in page
    assert "| WhileStatement | Statement | attribute_lists: [AttributeList], while_keyword: Token," in page
    assert "**condition**: Expression" in page
    assert re.findall(r"^- `(?:_[a-z]|SyntaxTree\().*", page, re.MULTILINE) == []


def test_links_lead_somewhere():
    links = [(page, link) for page in PAGES for link in re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text())]
    assert [link for page, link in links if not (page.parent / link).exists()] == []


def test_every_option_and_export_is_documented():
    manual = "".join(page.read_text() for page in PAGES if page.name != "api.md")
    options = {
        option
        for command in COMMANDS
        for option in re.findall(r"^  (?:-\w, )?(--[\w-]+)", run(command, "--help").out, re.MULTILINE)
    }
    assert len(options) > 25
    assert [name for name in (*options, *reblend.__all__) if name not in manual] == []
    assert all(getattr(reblend, name) for name in reblend.__all__)


def test_the_lint_rule(folder):
    write("a.cs", "try { } catch (A) { } catch (B) { /* Expected. */ } catch { throw; }")
    done = run_example("lint_empty_catch.py", ".")
    assert (done.returncode, done.stdout) == (1, "a.cs:1:9: this catch hides the exception\n")


def test_the_codemod_renames_only_our_own_methods(folder):
    text = 'class A {\r\n\tvoid  §() { §(); this?.§<int>( /* Run é */ "Run" ); Task.Run(() => 1); }\r\n'
    text = "using System.Threading.Tasks;\r\n" + text + "\tvoid §<T>(string s) { }\r\n}\r\n"
    write("a.cs", text.replace("§", "Run").encode("utf-16"))
    assert run_example("rename_method.py", "Run", "Start", ".").stdout == "rewrote a.cs\n"
    assert (folder / "a.cs").read_bytes() == text.replace("§", "Start").encode("utf-16")


def test_the_call_graph(folder):
    write(
        "a.cs",
        'class A { void F() { G(1); "".Trim(); } void G(int n) => new B().G(); } class B { public void G() { } }',
    )
    assert run_example("call_graph.py", ".").stdout == 'digraph {\n  "A.F" -> "A.G";\n  "A.G" -> "B.G";\n}\n'


def test_the_api_listing():
    listing = run_example("list_api.py", EXAMPLES / "Inventory.cs").stdout
    assert "        public void Add(Item item)  // Adds stock, or raises the count of what is there.\n" in listing
    assert "_items" not in listing


def test_the_examples_pass_mypy_against_the_installed_package(folder):
    is_editable = reblend.__file__.startswith(str(ROOT / "core"))
    sources = os.pathsep.join(str(ROOT / name) for name in ("core", "diffing")) if is_editable else ""
    scripts = [write("typed.py", TYPED_USES), *(shutil.copy(script, ".") for script in EXAMPLES.glob("*.py"))]
    done = subprocess.run(
        [sys.executable, "-m", "mypy", "--strict", *scripts],
        env={**os.environ, "MYPYPATH": sources},
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.stdout.startswith("Success"), done.stdout
