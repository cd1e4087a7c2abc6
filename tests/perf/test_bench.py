import pyperf
import pytest

import reblend
from reblend_diffing import apply_changes
from reblend_perf import razor, suites, workloads
from reblend_perf.cases import BenchmarkSpec
from reblend_perf.workloads import class_text, initializer_text, json_text, keystrokes
from support import run, write


def test_the_workloads_are_valid_and_keystrokes_undo_themselves():
    for text in (workloads.class_text(200), workloads.initializer_text(50), *workloads.generated_history(2)[1]):
        edited = text
        for edit in workloads.keystrokes(text, 6):
            edited = apply_changes(edited, [edit])
            assert reblend.parse(edited).diagnostics == ()
        assert edited == text


@pytest.mark.parametrize("name", suites.SUITES)
def test_every_case_measures_something(folder, monkeypatch, name):
    monkeypatch.setattr(suites, "_OUR_KEYSTROKES", 4)
    monkeypatch.setattr("gc.collect", lambda: 0)  # It would scan all that the other tests have left.
    monkeypatch.setattr(workloads, "history", lambda *_: workloads.generated_history(2))
    path = write("a.cs", workloads.class_text(40)).absolute()
    lines = 20 if name in ("typing", "razor") else 1000  # These two are slow for each key.
    cases = list(suites.SUITES[name](BenchmarkSpec([name], [str(path)], ["tree-sitter"], lines, 1, False)))
    assert {case.baseline for case in cases} <= {"", *(case.name for case in cases)}
    for case in cases:
        assert case.prepare()() > 0
        assert case.counts is None or 0 <= case.counts().reuse_ratio <= 1


def test_a_key_in_a_razor_page_reuses_its_generated_code():
    assert not reblend.parse(razor.page_text(40), "razor").diagnostics
    assert razor.generated_reuse(200, "key in an expression").reuse_ratio > 0.95


def test_bench_prints_a_table_and_writes_pyperf_json(folder):
    done = run("bench", "keystroke", "--lines", 20, "--fast", "-o", "out.json", "--values", 2, "--warmups", 0)
    assert all(title in done.out for title in ("mean", "spread", "reuse", "tokens lexed", "speed-up"))
    results = pyperf.BenchmarkSuite.load("out.json")
    assert results.get_benchmark("keystroke in 20 lines: reblend").get_nvalue() == 2
    assert "exists already" in run("bench", "-o", "out.json").err


@pytest.mark.parametrize(
    "text", ["int a;\n" * 500, *(make(500) for make in (class_text, initializer_text, json_text))], ids=range(4)
)
def test_keystrokes_fall_all_over_the_text(text):
    assert {change.start * 4 // len(text) for change in keystrokes(text, 100)} == {0, 1, 2, 3}
