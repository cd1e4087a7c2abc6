import difflib
import itertools

import pytest
from hypothesis import given
from hypothesis import strategies as st

from reblend_diffing import PatchError, TextChange, apply_changes, changes_from_patch, diff_lines, diff_prefix_suffix
from reblend_perf.workloads import class_text

texts = st.lists(
    st.sampled_from(["a\n", "int total = 0;\n", "b", "\r\n", "é😀 and more text\n", "}\n"]), max_size=30
).map("".join)


@given(texts, texts)
def test_a_diff_leads_to_the_new_text(old, new):
    for diff in (diff_prefix_suffix, diff_lines):
        changes = diff(old, new)
        assert apply_changes(old, changes) == new
        assert all(a.end <= b.start for a, b in itertools.pairwise(changes))
        assert bool(changes) == (old != new)


@pytest.mark.parametrize("place", [0, 63, 64, 65, 40_000, 99_999])
def test_the_region_is_as_small_as_can_be(place):
    old = "a" * 100_000
    assert diff_prefix_suffix(old, old[:place] + "😀" + old[place + 1 :]) == [TextChange(place, place + 1, "😀")]


def test_changes_far_apart_stay_apart():
    old = class_text(2000)
    new = "using A;\n" + old.replace("var total = 7;", "var total = 8;").replace("var total = 190;", "")
    assert [change.new_text for change in diff_lines(old, new)] == ["A;\nusing ", "8", ""]
    assert len(diff_prefix_suffix(old, new)) == 1


def test_repetitive_text_is_matched_in_place():
    old = "class A {\n" + "    Tick(); Tock(); Tick(); Tock();\n" * 5000 + "}\n"
    new = "// a\n" + old[:-2] + "    End();\n}\n"
    assert sum(len(change.new_text) + change.end - change.start for change in diff_lines(old, new)) < 100


def test_unrelated_texts_are_one_region():
    assert len(diff_lines(class_text(2000), class_text(2000, 1).upper())) == 1


@given(texts, texts, st.integers(0, 3))
def test_a_patch_leads_to_the_new_text(old, new, context):
    def lines(text):
        return [line + "\n" for line in text.split("\n")[:-1]] + [text.rpartition("\n")[2]] * (
            not text.endswith("\n") and text != ""
        )

    body = difflib.unified_diff(lines(old), lines(new), "a/x", "b/x", n=context)
    patch = "".join(line if line.endswith("\n") else line + "\n\\ No newline at end of file\n" for line in body)
    assert apply_changes(old, changes_from_patch(old, patch)) == new


@pytest.mark.parametrize(
    ("patch", "cause"),
    [
        ("@@ -1 +1 @@\n-x\n+y\n", "does not match line 1"),
        ("@@ -9 +9 @@\n-a\n+y\n", "past the end"),
        ("@@ -1,2 +1,2 @@\n-a\n", "ends inside a hunk"),
        ("@@ -1 +1 @@\n-a\n+y\n+z\n", "expected a hunk header"),
        ("@@ -1 +1 @@\n-a\n+y\ndiff --git a/b b/b\n", "more than one file"),
        ("Binary files a and b differ\n", "binary"),
        ("class A { }\n", "not a unified diff"),
    ],
)
def test_a_bad_patch_names_the_cause(patch, cause):
    with pytest.raises(PatchError, match=cause):
        changes_from_patch("a\nb\n", patch)


@pytest.mark.parametrize("in_patch", ["\n", "\r\n"])
@pytest.mark.parametrize("in_file", ["\n", "\r\n"])
def test_a_patch_fits_whatever_its_line_endings(in_file, in_patch):
    patch = "--- a/f\n+++ b/f\n@@ -1 +1,2 @@\n a\n+new\n@@ -2,3 +3,3 @@\n-b\n+B\n\n c\n\\ No newline at end of file\n"
    text = "a\nb\n\nc".replace("\n", in_file)
    changes = changes_from_patch(text, patch.replace("\n", in_patch))
    assert apply_changes(text, changes) == "a\nnew\nB\n\nc".replace("\n", in_file)


def test_a_patch_can_change_line_endings():
    assert apply_changes("a\nb\n", changes_from_patch("a\nb\n", "@@ -1,2 +1,2 @@\n-a\n+a\r\n b\n")) == "a\r\nb\n"


@pytest.mark.parametrize("body", ["2c2\n< b\n---\n> B\n", "*** a\n--- b\n***************\n*** 2 ****\n! b\n"])
def test_other_kinds_of_diff_are_refused(body):
    with pytest.raises(PatchError, match="not a unified diff"):
        changes_from_patch("a\nb\n", "diff -r old/f new/f\n" + body)
    assert changes_from_patch("a\n", "diff --git a/f b/f\nold mode 100644\nnew mode 100755\n") == []
