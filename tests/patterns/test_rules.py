import pickle
import random

import pytest

import reblend
from reblend.patterns.checker import RuleChecker, fix_all
from reblend.patterns.rules import Rules, RulesError
from reblend_perf import workloads
from reblend_perf.rules import TWENTY_RULES


def rule(pattern, more="", name="a"):
    return f"[[rule]]\nid = '{name}'\npattern = '{pattern}'\nmessage = 'saw $X for $5'\n{more}\n"


def found(rules, text):
    return [finding.match.text for finding in RuleChecker(Rules(rules)).check(reblend.parse(text)).all()]


def test_a_finding_is_a_diagnostic_with_a_fix():
    rules = pickle.loads(pickle.dumps(Rules(rule("F($X)", "severity = 'error'\nfix = '$X.F()'"))))
    tree = reblend.parse("\n F(a +\n  b); F(/* why */ out c);")
    findings = RuleChecker(rules).check(tree)
    first, second = findings.all()
    assert (findings.count, findings.errors) == (2, 2)
    assert first.diagnostic == ("a", "error", "saw a + b for $5", 2, 12, 2, 2)
    assert (first.fix(), second.fix()) == ((2, 12, "(a +\n  b).F()"), None)
    assert findings.all(lambda _, match: match["X"].kind == "Argument") == [second]
    result = fix_all([tree], findings.all())
    assert (result.tree.text, len(result.skipped)) == ("\n (a +\n  b).F(); F(/* why */ out c);", 1)


@pytest.mark.parametrize(
    ("conditions", "expected"),
    [
        ("inside = 'lock ($_) $_'", "bc"),
        ("inside = 'lock ($X) $_'", "b"),
        ("not_inside = 'lock ($X) $_'", "acd"),
        ("inside = ['CatchClause', 'LockStatement']", "bcd"),
        ("inside = 'Statement'\nnot_inside = ['TryStatement', 'F($_)']", "abc"),
    ],
)
def test_inside_and_not_inside(conditions, expected):
    text = "F(a); lock (b) { F(b); F(c); } try { } catch { F(d); }"
    assert found(rule("F($X)", conditions), text) == [f"F({name})" for name in expected]


def test_a_run_is_inside_its_block():
    assert found(rule("A(); B();", "inside = 'Block'"), "A(); B(); { A();  B(); }") == ["A();  B();"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("[[rule]\n", "not TOML"),
        ("", r"starts with \[\[rule\]\]"),
        ("[[rules]]\n", "no key 'rules'"),
        ("[[rule]]\nid = 'a'\nmessage = ''", "rule 'a': it has no pattern"),
        ("[[rule]]\nid = 1", "id must be a string"),
        (rule("F(", name="b"), r"rule 'b': pattern: expected '\)'\n    F\(\n      \^"),
        (rule("F()", "fix = 'G($Y)'"), r"fix: \$Y is not in the pattern"),
        (rule("F()", "insde = 'Block'"), "did you mean inside"),
        (rule("F()", "inside = 'CatchClaus'"), "did you mean CatchClause"),
        (rule("F()", "inside = 'A(); B();'"), "one node"),
        (rule("F()", "inside = [1]"), "list of strings"),
        (rule("F()", "severity = 'fatal'"), "severity"),
        (rule("F()") * 2, "same id"),
    ],
    ids=range(13),
)
def test_bad_rules_name_the_cause(text, message):
    with pytest.raises(RulesError, match=message):
        Rules(text)


def test_findings_after_edits_equal_fresh_ones():
    rules, chance = Rules(TWENTY_RULES), random.Random(5)
    tree, checker = reblend.parse(workloads.class_text(120)), RuleChecker(rules)
    before = [finding.diagnostic for finding in checker.check(tree).all()]
    assert len({each.code for each in before}) >= 8
    words = ["", "x", "}", "{", "try {", "async ", "class B {", " == null", "/*", "*/", "Thread.Sleep(1);", "lock (a)"]
    for _ in range(25):
        start = chance.randrange(len(tree.text))
        change = (start, min(start + chance.choice([0, 0, 6, 90]), len(tree.text)), chance.choice(words))
        tree = tree.with_changes([reblend.TextChange(*change)])
        findings = checker.check(tree)
        after = [finding.diagnostic for finding in findings.all()]
        assert after == [finding.diagnostic for finding in RuleChecker(rules).check(reblend.parse(tree.text)).all()]
        dropped, made = ([finding.diagnostic for finding in side] for side in findings.around_the_edit())
        assert [d[:3] for d in before if d not in dropped] == [d[:3] for d in after if d not in made]
        assert findings.count == len(after)
        before = after


def test_an_edit_is_matched_at_a_cost_that_the_file_does_not_set():
    def searched(lines):
        tree, checker = reblend.parse(workloads.class_text(lines)), RuleChecker(Rules(TWENTY_RULES))
        checker.check(tree)
        kept, total = len(checker._cache.known), 0
        for edit in workloads.keystrokes(tree.text, 20):
            tree = tree.with_changes([edit])
            checker.check(tree)
            total += checker.nodes_searched
        assert len(checker._cache.known) <= kept + 20
        return total

    assert searched(1000) < 1.5 * searched(100)
