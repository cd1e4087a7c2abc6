import json
import pickle

import pytest

import reblend
from reblend.fuzzing.edits import fuzz
from reblend.store.database import Store

SCRIPT = '#r "Library.dll"\n#load "other.csx"\npublic int Twice(int n) => 2 * n;\nvar x = await y;\nTwice(1)\n'


def kinds(tree):
    return {element.kind for element in (*tree.root.descendant_nodes(), *tree.root.descendant_tokens())}


@pytest.mark.parametrize(
    ("text", "since", "kind"),
    [
        ("class C { record F() { } }", 9, "RecordDeclaration"),
        ("class C { partial record F(); }", 9, "RecordDeclaration"),
        ("class C { ref record F() { } }", 9, "RecordDeclaration"),
        ("class C { required x; }", 11, "RequiredKeyword"),
        ("class C { file F() { } }", 11, "FileKeyword"),
        ("class C { int P => field; }", 14, "FieldExpression"),
        ("class extension { extension() { } }", 14, "ExtensionBlockDeclaration"),
        ("class C { partial F() { } }", 14, "PartialKeyword"),
        ("F((scoped s) => s);", 14, "ScopedKeyword"),
        ("class C { union F() { } }", 15, "UnionDeclaration"),
        ("class C { closed x; }", 15, "ClosedKeyword"),
        ("class C { safe x; }", 15, "SafeKeyword"),
        ("x = [with(1)];", 15, "WithElement"),
    ],
)
def test_a_word_is_a_name_until_the_version_that_takes_it(text, since, kind):
    before = reblend.parse(text, lang_version=since - 1)
    assert (before.diagnostics, kind in kinds(before)) == ((), False)
    assert kind in kinds(reblend.parse(text, lang_version=since))


def test_what_can_only_be_new_syntax_parses_in_an_old_version():
    tree = reblend.parse("file class C { required int x; extension<T>(T t) { } }", lang_version=7)
    assert {"FileKeyword", "RequiredKeyword", "ExtensionBlockDeclaration"} <= kinds(tree)


@pytest.mark.parametrize(
    ("written", "major"),
    [(12, 12), ("7.3", 7), ("9.0", 9), ("ISO-2", 2), ("Latest", None), ("preview", None), (15, None)],
)
def test_versions(written, major):
    assert reblend.parse("", lang_version=written).lang_version == major


@pytest.mark.parametrize("written", [0, 99, "7.4", "newest", "", True])
def test_an_unknown_version_is_refused(written):
    with pytest.raises(ValueError, match="unknown C# version"):
        reblend.parse("", lang_version=written)


@pytest.mark.parametrize(
    ("text", "members", "codes"),
    [
        (SCRIPT, "MethodDeclaration FieldDeclaration GlobalStatement", ""),
        (
            "a * b; a ? b : c; A? d = 1; int P => 1;",
            "GlobalStatement GlobalStatement FieldDeclaration PropertyDeclaration",
            "",
        ),
        ("class A { } F();", "ClassDeclaration GlobalStatement", ""),
        ("F(1) F(2)", "GlobalStatement GlobalStatement", "CS1002"),
        ("if (a) F()", "GlobalStatement", "CS1002"),
        ("public F() { }", "MethodDeclaration", "CS1520"),
        ("namespace N { } }", "NamespaceDeclaration", "CS7021 CS7017"),
        ('F();\n#r "a"\n#load "b"\n', "GlobalStatement", "CS7009 CS8098"),
    ],
)
def test_scripts(text, members, codes):
    tree = reblend.parse(text, script=True)
    assert [member.kind for member in tree.root.members] == members.split()
    assert [d.code for d in tree.diagnostics] == codes.split()
    assert fuzz(tree, 1, 36) is None


def test_a_dialect_survives_every_way_of_keeping_a_tree(tmp_path):
    path = tmp_path / "run.csx"
    path.write_text("record F() { }\nF()")
    assert reblend.parse_file(path, script=False).diagnostics
    tree = reblend.parse_file(path, lang_version="8.0")
    store = Store(str(tmp_path), pytest.fail)
    for other in (tree._origin._replace(lang_version=None), tree._origin._replace(script=False)):
        store.tree(other, tree.text)
    store.flush()
    for kept in (
        tree,
        pickle.loads(pickle.dumps(tree)),
        reblend.from_json(tree.to_json()),
        store.tree(tree._origin, tree.text),
    ):
        new = kept.with_text("record G() { }\nF()")
        assert (new.language, new.lang_version, new.script, new.diagnostics) == ("csharp", 8, True, ())
        assert kept.root.members[0].kind == new.root.members[0].kind == "MethodDeclaration"
    assert not {"lang_version", "script"} & set(json.loads(reblend.parse("").to_json()))
