import re
from pathlib import Path

import pytest

import reblend
from editing import checker
from support import all_cases

SAMPLES = Path(__file__).parent / "samples"
VARIANTS = {
    "as it is": lambda text: text,
    "CRLF and tabs": lambda text: text.replace("\n", "\r\n").replace("    ", "\t"),
    "other branches": lambda text: text.replace("#if OFF", "#if !OFF").replace("#if ON", "#if !ON"),
    "broken": lambda text: re.sub(r"[,;] // c(\d?[47])\b", r" ) // c\1", text),
}


def assert_no_fault(tree, count, seed):
    for edit, fault in checker.checked_edits(tree, count, seed):
        assert fault is None, f"{edit.name}\n{checker.diff(tree, edit)}"


@pytest.mark.parametrize("variant", VARIANTS)
def test_seeded_edits_lose_and_copy_nothing(variant):
    for name, language, count in (("Awkward.cs", "csharp", 150), ("awkward.json", "json", 60)):
        assert_no_fault(reblend.parse(VARIANTS[variant]((SAMPLES / name).read_text()), language), count, variant)


def test_seeded_edits_in_lists_of_every_kind():
    for case in all_cases():
        tree = reblend.parse(case.source)
        assert_no_fault(tree, 2, case.source)
        for owner, name, items in checker.lists_in(tree.root):
            assert owner.with_changes(**{name: list(items)}) is owner


def test_the_checker_sees_a_lost_comment_and_a_copied_directive():
    tree = reblend.parse("#region R\na(); // c\n#endregion\n")
    for old, new, fault in ((" // c", "", "lost ['// c']"), ("a()", "#region R\na()", "copied ['#region R']")):
        assert checker.fault(tree, checker.Edit("", reblend.parse(tree.text.replace(old, new)).root)) == fault
