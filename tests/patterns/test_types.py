import pytest

import reblend
from reblend.analysis.affected import affected_uses
from reblend.analysis.type_tests import judge, unknown_names
from reblend.patterns.errors import PatternError
from reblend.patterns.type_names import type_tests
from reblend.semantics.compilation import Compilation
from support import write

CODE = """
using System; using System.Collections.Generic; using System.Threading.Tasks;
class Job : Task { public class Step { } }
class Odd : Gone { }
class C {
    void M<T>(Task task, Task<int> number, Job job, List<string> list, int[][,] array, int? maybe, string text,
        (int a, string b) pair, Gone gone, Odd odd, Job.Step step, T generic) where T : IDisposable {
        F(task); F(number); F(job); F(list); F(array); F(maybe); F(text); F(pair); F(gone); F(odd); F(step);
        F(generic); F(gone.More); F(null); F(x => x); F(ref text);
    }
}"""


@pytest.fixture(scope="module")
def model():
    tree = reblend.parse(CODE)
    return Compilation([tree]).get_semantic_model(tree)


def outcome(model, pattern, type_):
    pattern = reblend.Pattern(pattern)
    tests, words = type_tests(pattern, {"$X": type_}), []
    for match in pattern.find_all(model.syntax_tree):
        is_match, doubt = judge(model, tests, match)
        words += [match["X"].text + "?" * bool(doubt)] * bool(is_match or doubt)
    return " ".join(words)


@pytest.mark.parametrize(
    ("type_", "expected"),
    [
        ("Task", "task number job gone? odd? gone.More?"),
        ("global::System.Threading.Tasks.Task<int>", "number gone? odd? gone.More?"),
        ("global::Task", "gone? odd? gone.More?"),
        ("Tasks.Task<string>", "gone? odd? gone.More?"),
        ("IList<>", "list array gone? odd? gone.More?"),
        ("IEnumerable<string>", "list gone? odd? gone.More?"),
        ("IDisposable", "task number job gone? odd? generic gone.More?"),
        ("Job.Step", "gone? odd? step gone.More?"),
        ("Gone", "gone odd gone.More?"),
        ("string", "text gone.More? ref text"),
        ("string?", "text gone.More? ref text"),
        ("int?", "maybe gone.More?"),
        ("int[][,]", "array gone.More?"),
        ("int[,][]", "gone.More?"),
        ("(int, string)", "pair gone.More?"),
    ],
)
def test_which_captures_have_a_type(model, type_, expected):
    assert outcome(model, "F($X)", type_) == expected


def test_a_declared_name_and_a_written_type_have_types_too(model):
    assert outcome(model, "class $X : $_ { $$$ }", "Task") == "Job Odd?"
    assert outcome(model, "List<$X>", "string") == "string"


def test_names_that_no_type_has(model):
    pattern = reblend.Pattern("F($X)")
    (test,) = type_tests(pattern, {"X": "Dictionary<Tsak, (Step, Generic.List<int>, List<int, int>, Gone[])>"})
    assert unknown_names([model.compilation], test.name) == ["Tsak", "List", "Gone"]
    for types in ({"Y": "int"}, {"X": "List<"}, {"X": "int).Name.Trim("}, {"X": ""}):
        with pytest.raises(PatternError):
            type_tests(pattern, types)


OLD = "class A : B { public A() { } public void F(int a) { } public int P; public int this[int i] => 0; }"
USES = "class B { public int P; } class C { void M(A a) { a.F(1); _ = a.P; _ = new A(); A b = new(); _ = a[0]; } }"


@pytest.mark.parametrize(
    ("before", "after", "expected"),
    [
        ("F(int a)", "F(long a)", [("A.F", "F", "binds")]),
        ("F(int a)", "F(int a, int b)", [("A.F", "F", "unbound")]),
        ("F(int a)", "F(string a)", [("A.F", "F", "unbound")]),
        ("F(int a)", "G(int a)", [("A.F", "F", "unbound")]),
        ("F(int a) { }", "F(int a) { a++; }", []),
        ("public int P;", "", [("A.P", "P", "rebound")]),
        ("public A()", "public A(int a)", [("A.A", "A", "unbound"), ("A.A", "new", "unbound")]),
        ("[int i]", "[long i]", [("A.this[]", "[", "binds")]),
    ],
)
def test_what_becomes_of_uses_in_other_files(folder, before, after, expected):
    write("a.cs", OLD)
    write("b.cs", USES)
    old = reblend.Workspace.open(".").current_solution
    found = affected_uses(old, old.with_document_text("a.cs", OLD.replace(before, after)), "a.cs")
    uses = [(each.symbol.qualified_name, use) for each in found for use in each.uses]
    assert [(name, use.reference.text[:3].rstrip("0]"), use.status) for name, use in uses] == expected
