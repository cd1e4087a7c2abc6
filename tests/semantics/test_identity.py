"""Files and symbols each have one identity, and a compilation's answers never change."""

import itertools
import random

import pytest

import reblend
from reblend import Compilation, SymbolIndex, parse

CALLED = "class A { public void F() { } }"
CALLER = "file class U { void G(A a) { int n = 0; a.F(); } }"


def symbol_at(compilation, tree, text):
    return compilation.get_semantic_model(tree).get_symbol_at(tree.text.rindex(text))


@pytest.mark.parametrize("path", [None, ""])
def test_trees_with_one_text_and_no_path_are_two_files(path):
    callers = [parse(CALLER, path=path) for _ in range(2)]
    compilation = Compilation([parse(CALLED), *callers])
    (method,) = compilation.find_symbols("A.F")
    assert [use.syntax_tree for use in reblend.find_references(method).uses] == callers
    assert [new.text.count("Go()") for _, new in reblend.rename(method, "Go").trees] == [1, 1, 1]
    for name in ("U", "G", "n ="):
        first, second = (symbol_at(compilation, tree, name) for tree in callers)
        assert first != second
        assert [old for old, _ in reblend.rename(first, "Other").trees] == callers[:1]


def test_a_tree_with_no_path_is_one_file_in_every_branch_and_compilation():
    text = "file class U { void G(A a) { a.F();\n#if X\na.F();\n#endif\n} }"
    trees = [parse(CALLED), parse(text), parse(text)]
    compilations = [Compilation(trees), Compilation(trees)]
    found = reblend.find_references(compilations[0].find_symbols("A.F")[0], compilations, all_branches=True)
    assert (len(found.uses), found.possible) == (4, [])
    assert symbol_at(compilations[0], trees[1], "U") == symbol_at(compilations[1], trees[1], "U")


@pytest.mark.parametrize("edit", [("n = 0", "n = 1"), ("A a", "A a, int more")])
def test_a_replaced_tree_stays_the_same_file_and_its_old_version_can_come_back_as_another(edit):
    old = parse(CALLER)
    before, new = Compilation([old]), old.with_text(CALLER.replace(*edit))
    after = before.replace_syntax_tree(old, new)
    assert symbol_at(after, new, "U") == symbol_at(before, old, "U")
    both = after.add_syntax_trees(old)
    assert symbol_at(both, new, "U") != symbol_at(both, old, "U")


@pytest.mark.parametrize("path", [None, "U.cs"])
def test_equality_is_an_equivalence_that_the_hash_agrees_with(path):
    tree, moved = parse(CALLER + CALLED, path=path), parse(CALLER + CALLED, path="Moved.cs")
    first = Compilation([tree])
    symbols = [each for _ in range(2) for each in SymbolIndex([tree]).search()]
    for compilation in (first, Compilation([tree]), first.replace_syntax_tree(tree, moved)):
        symbols += [symbol_at(compilation, *compilation.syntax_trees, name) for name in ("U {", "G", "A {", "F")]
    for one, other in itertools.product(symbols, repeat=2):
        is_other_file = one.name in "UG" and (one.locations[0].path == "Moved.cs") != (
            other.locations[0].path == "Moved.cs"
        )
        assert (one == other) == (one.name == other.name and not is_other_file)
    assert len(set(symbols)) == 6


def test_old_compilations_answer_for_themselves_after_newer_ones_were_used():
    library = "public partial class B { public const int K = 1; public static int X; int L() { var v = 1; return v; } }"
    user = parse("class A { void F(byte b) { } void F(long l) { } object G() { F(B.K); return B.X; } }")
    edits = [("K = 1", "K = 300"), ("int X", "string X"), ("v = 1", "v = 'c'"), ("{ public", "{\n\npublic")]

    def answers(app, tree):
        used = [symbol_at(app, user, name) for name in "FKX"]
        local = app._model_anywhere(tree).get_symbol_at(tree.text.rindex("v"))
        return [(each.signature, each.locations) for each in (*used, local)]

    chance, tree = random.Random(1), parse(library, path="B.cs")
    referenced = Compilation([tree], assembly_name="B")
    versions = [(Compilation([user], [Compilation([], [referenced])]), tree)]
    for _ in range(30):
        old, new = chance.choice(edits)
        edited = tree.with_text(tree.text.replace(old, new) if old in tree.text else tree.text.replace(new, old))
        referenced, tree = referenced.replace_syntax_tree(tree, edited), edited
        app = versions[-1][0]
        versions.append((app.with_references([app._references[0].with_references([referenced])]), tree))
        for app, its_tree in (versions[-1], chance.choice(versions)):
            assert answers(app, its_tree) == answers(Compilation([user], [Compilation([its_tree])]), its_tree)


def test_two_projects_with_one_assembly_name_declare_different_symbols(tmp_path):
    for folder in ("one", "two"):
        (tmp_path / folder).mkdir()
        (tmp_path / folder / "App.csproj").write_text('<Project Sdk="Microsoft.NET.Sdk" />')
        (tmp_path / folder / "A.cs").write_text("class A<T> { public void F(int n) { } }")
    solution = reblend.Workspace.open(tmp_path / "one/App.csproj", tmp_path / "two/App.csproj").current_solution
    edited = solution.with_document_text(tmp_path / "one/A.cs", "class A<T> { int more; public void F(int n) { } }")

    def symbols(project):
        (method,) = project.get_compilation().find_symbols("A.F")
        return {method, method.container, *method.parameters, *method.container.type_parameters}

    assert symbols(solution.projects[0]).isdisjoint(symbols(solution.projects[1]))
    assert symbols(solution.projects[0]) == symbols(edited.projects[0])
