"""A case is `===== PATTERN ---> TEMPLATE`, the code, `-----`, and the new code with what was left alone."""

import re
from pathlib import Path

import pytest

import reblend
from reblend.patterns.pattern import Pattern

FILE = Path(__file__).with_name("rewrites.txt")
CASES = re.findall(r"^===== (.*?) --->(.*?)\n((?s:.*?))(?:^-----\n((?s:.*?)))?(?=^=====|\Z)", FILE.read_text(), re.M)


def outcome(pattern, template, source):
    tree = reblend.parse(source)
    result = Pattern(pattern).rewrite(tree, template.strip().replace("\\n", "\n"))
    notes = [f"! line {tree.line_and_column(match.span.start)[0]}: {why}\n" for match, why in result.skipped]
    return result.tree.text, "".join(notes)


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case[0]} to{case[1]}")
def test_a_case_with_both_line_endings(case, request):
    pattern, template, source, expected = case
    text, notes = outcome(pattern, template, source)
    if request.config.getoption("--update-cases"):
        head = f"===== {pattern} --->{template}\n{source}"
        old = head + f"-----\n{expected}" * bool(expected)
        FILE.write_text(FILE.read_text().replace(old, f"{head}-----\n{text}{notes}"))
    else:
        assert text + notes == expected
    assert outcome(pattern, template, source.replace("\n", "\r\n")) == (text.replace("\n", "\r\n"), notes)
