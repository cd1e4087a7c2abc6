"""Reports the syntax errors of files and the findings of rules, and works out the rules' fixes."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from reblend.analysis.files import FileSet, SourceFile
from reblend.analysis.fingerprints import CleanFiles
from reblend.analysis.own_sources import IN_A_PACKAGE
from reblend.analysis.search import SearchOptions, SearchPass, disabled_candidates, left_alone, run_search
from reblend.cancellation import raise_if_cancelled
from reblend.syntax.tree import Diagnostic, SyntaxTree
from reblend_diffing import TextChange

if TYPE_CHECKING:
    from reblend.analysis.razor_search import RazorCode
    from reblend.editing.writing import FileEdit
    from reblend.patterns.checker import Finding
    from reblend.patterns.pattern import PatternMatch
    from reblend.patterns.rewriting import RewriteResult
    from reblend.patterns.rules import Rule, Rules
    from reblend.workspace.model import Solution

_WRITTEN_BY_THE_FILE = ("CS1029", "CS1030")  # `#error` and `#warning`.


class Report(NamedTuple):
    """A diagnostic in a file. For a rule's finding its code is the rule's id, and `fix` mends that finding alone."""

    path: str
    diagnostic: Diagnostic
    fix: TextChange | None = None


class CheckOptions(NamedTuple):
    """What `check` does besides reporting syntax errors.

    With `applies_fixes`, each file gets an edit, and its reports are of the text that the edit leaves.

    A report gets its `fix` only with `describes_fixes`, since each costs a reparse.
    """

    rules: Rules | None = None
    applies_fixes: bool = False
    describes_fixes: bool = False


class CheckedFile(NamedTuple):
    """What one file gave. `text` is what its reports are about, if it has any.

    `disabled` has a place that `#if` disables where a rule may match, and `unreached` is as in `Parses`. `edit` makes
    `fixed` fixes, and `left_alone` has a line for each fix that it does not make.
    """

    reports: Sequence[Report] = ()
    text: str = ""
    disabled: Sequence[str] = ()
    unreached: Sequence[str] = ()
    edit: FileEdit | None = None
    fixed: int = 0
    left_alone: Sequence[str] = ()


_NOTHING_TO_REPORT = CheckedFile()


def needs_types(rules: Rules | None) -> bool:
    """Whether checking these rules can bind names."""
    return rules is not None and any(rule.types for rule in rules.rules)


def _syntax_diagnostics(trees: Sequence[SyntaxTree]) -> list[Diagnostic]:
    """The syntax diagnostics of all the parses of a file.

    One that the first parse lacks names the defines that bring it.

    An `#error` under other defines is left out: it is how the file refuses those defines.
    """
    found = list(trees[0].diagnostics)
    seen = set(found)
    for tree in trees[1:]:
        changed = sorted(set(tree.defines) ^ set(trees[0].defines))
        defines = ", ".join(name if name in tree.defines else f"!{name}" for name in changed)
        new = [each for each in tree.diagnostics if each not in seen and each.code not in _WRITTEN_BY_THE_FILE]
        found += [each._replace(message=f"{each.message} (with {defines})") if defines else each for each in new]
        seen.update(new)
    return found


def _findings(rules: Rules | None, trees: Sequence[SyntaxTree], search: SearchPass) -> list[Finding]:
    if rules is None:
        return []
    from reblend.patterns.checker import RuleChecker

    found: list[Finding] = []
    for findings in (RuleChecker(rules).check(tree) for tree in trees):
        found += findings.all() + findings.typed(lambda rule, match: search.accepts(rule.types, match))
    return found


def _reports_of(path: str, findings: Sequence[Finding], with_fixes: bool) -> list[Report]:
    unique = {finding.diagnostic: finding for finding in findings}  # Several parses may have the same one.
    return [Report(path, diagnostic, each.fix() if with_fixes else None) for diagnostic, each in unique.items()]


def _fixed(tree: SyntaxTree, result: RewriteResult) -> CheckedFile:
    from reblend.editing.writing import FileEdit

    return CheckedFile(
        edit=FileEdit.of(tree, result.tree), fixed=len(result.rewritten), left_alone=left_alone(tree, result)
    )


def _check_parses(options: CheckOptions, trees: Sequence[SyntaxTree], search: SearchPass) -> CheckedFile:
    checked, path = _NOTHING_TO_REPORT, trees[0].path or ""
    findings = _findings(options.rules, trees, search)
    if options.applies_fixes and findings:
        from reblend.patterns.checker import fix_all

        result = fix_all(trees, findings)
        checked = _fixed(trees[0], result)
        trees = [search.edited(tree, result.tree.text) for tree in trees]
        findings = _findings(options.rules, trees, search)
    reports = [Report(path, each) for each in _syntax_diagnostics(trees)]
    reports += _reports_of(path, findings, options.describes_fixes)
    reports.sort(key=lambda each: each.diagnostic.start)
    return checked._replace(reports=reports, text=trees[0].text if reports else "")


def _razor_reports(code: RazorCode, findings: Sequence[Finding], with_fixes: bool) -> list[Report]:
    path = code.source.path or ""
    return [Report(path, code.placed(each.diagnostic), code.fix(each) if with_fixes else None) for each in findings]


def _check_razor(options: CheckOptions, rules: Rules, search: SearchPass, source: SourceFile) -> CheckedFile:
    def accepts(rule: Rule, match: PatternMatch) -> bool:
        return search.accepts(rule.types, match)

    checked, code = _NOTHING_TO_REPORT, search.razor_code(source)
    findings = code.findings(rules, accepts)
    if options.applies_fixes and findings:
        result = code.fix_all(findings)
        checked = _fixed(code.source, result)
        code = search.razor_code(source, result.tree.text)
        findings = code.findings(rules, accepts)
    reports = [Report(source.path, each) for each in code.source.diagnostics]
    reports += _razor_reports(code, findings, options.describes_fixes)
    reports.sort(key=lambda each: each.diagnostic.start)
    return checked._replace(reports=reports, text=code.source.text if reports else "")


def _check(options: CheckOptions, search: SearchPass, source: SourceFile) -> CheckedFile:
    origin, text, store = source
    if options.rules is not None and source.is_razor and options.rules.may_match(text):
        return _check_razor(options, options.rules, search, source)
    rules = options.rules if options.rules and origin.language.name == "csharp" else None
    rules = rules if rules and rules.may_match(text) else None
    if rules is None and not search.other_origins and not (search.all_branches and "#" in text):
        diagnostics = source.tree().diagnostics if store is None else store.diagnostics(origin, text)
        in_order = sorted(diagnostics, key=lambda each: each.start)
        return CheckedFile([Report(source.path, each) for each in in_order], text) if in_order else _NOTHING_TO_REPORT
    trees, unreached = search.parses(source)
    patterns = [rule.pattern for rule in rules.rules] if rules and not search.all_branches else []
    disabled = disabled_candidates(trees, patterns) if patterns else []
    return _check_parses(options._replace(rules=rules), trees, search)._replace(disabled=disabled, unreached=unreached)


def check_files(files: FileSet, options: CheckOptions, search: SearchOptions) -> list[CheckedFile]:
    """A result for each readable file. What a file reports in one project is not repeated for another."""
    if options.rules is not None:
        files.reach_into_razor()
    clean = CleanFiles(files) if options.rules is None and not search.all_branches else None
    chosen = None if options.applies_fixes else files.files if clean is None else clean.changed
    results = []
    seen: set[Report] = set()
    for checked in run_search(files, partial(_check, options), search, chosen):
        if checked.edit is not None and files.is_package_file(checked.edit.path):
            checked = CheckedFile(left_alone=[f"{checked.edit.path}: {IN_A_PACKAGE}"])
        if checked.reports:
            checked = checked._replace(reports=[each for each in checked.reports if each not in seen])
            seen.update(checked.reports)
        results.append(checked)
    if clean is not None:
        clean.remember({report.path for report in seen})
        results += [_NOTHING_TO_REPORT] * (len(files.files) - len(clean.changed))
    return results


def run_rules(solution: Solution, rules: Rules) -> list[Report]:
    """The findings of rules in a solution's C# files, with their fixes, as `reblend check --rules` reports them.

    Where a rule's type cannot be worked out, there is a warning with the rule's id that says so, and no finding. Such
    rules bind names, and then the projects' Razor files are checked too.
    """
    from reblend.analysis.findings import razor_findings, typed_findings
    from reblend.patterns.checker import RuleChecker

    reports: list[Report] = []
    for document in solution.documents:
        raise_if_cancelled()
        if document._is_named and rules.may_match(document.text):
            found = RuleChecker(rules).check(document.syntax_tree)
            typed, undecided = typed_findings(found, document.get_semantic_model)
            own = _reports_of(document.path, [*found.all(), *typed], True)
            own += [Report(document.path, each) for each in undecided]
            reports += sorted(own, key=lambda each: each.diagnostic.start)
    for document in (each for project in solution.projects for each in project._additional.values()):
        is_wanted = document._is_named and (needs_types(rules) or not document._is_additional)
        if is_wanted and (checked := razor_findings(rules, document, solution)) is not None:
            code, findings, undecided = checked
            own = _razor_reports(code, findings, True) + [Report(document.path, each) for each in undecided]
            reports += sorted(own, key=lambda each: each.diagnostic.start)
    return list(dict.fromkeys(reports))
