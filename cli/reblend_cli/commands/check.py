"""`reblend check`."""

import sys
from collections.abc import Sequence
from enum import StrEnum
from functools import partial
from typing import TYPE_CHECKING, Annotated, NamedTuple

import typer

from reblend.projects.source_sets import ReadOptions
from reblend.syntax.tree import Diagnostic, SyntaxTree
from reblend.text.source import SourceText
from reblend_cli import options, searching
from reblend_cli.inputs import Inputs, Source, StoreSettings
from reblend_cli.rendering.diagnostics import excerpt, github_annotation, headline
from reblend_cli.rendering.terminal import complain, counted, fail, safe, styled
from reblend_cli.searching import Reader
from reblend_cli.sound_files import SoundFiles

if TYPE_CHECKING:
    from reblend.editing.writing import FileEdit
    from reblend.patterns.checker import Finding
    from reblend.patterns.rules import Rules

_WRITTEN_BY_THE_FILE = ("CS1029", "CS1030")  # `#error` and `#warning`.


class CheckFormat(StrEnum):
    TEXT = "text"
    JSON = "json"
    GITHUB = "github"


class Checking(NamedTuple):
    output_format: CheckFormat
    with_excerpts: bool
    rules: "Rules | None" = None
    fixes: bool = False


class Checked(NamedTuple):
    """What one file gave. `reports` has each diagnostic's path, severity and output."""

    reports: Sequence[tuple[str, str, str]] = ()
    suspects: Sequence[str] = ()
    unreached: Sequence[str] = ()
    edit: "FileEdit | None" = None
    fixed: int = 0
    left_alone: Sequence[str] = ()


def _reports(
    checking: Checking, path: str, text: str, diagnostics: Sequence[Diagnostic], findings: "Sequence[Finding]" = ()
) -> list[tuple[str, str, str]]:
    if not diagnostics and not findings:
        return []
    by_diagnostic = {finding.diagnostic: finding for finding in findings}  # Several branches may have the same one.
    found = sorted([*diagnostics, *by_diagnostic], key=lambda each: each.start)
    indexed = SourceText.of(text if checking.with_excerpts else "")

    def output(diagnostic: Diagnostic, finding: "Finding | None") -> str:
        if checking.output_format is CheckFormat.JSON:
            from reblend.syntax.json_writer import dumps

            fix = finding and finding.fix()
            return dumps({"path": path, **diagnostic._asdict(), **({"fix": fix._asdict()} if fix else {})})
        if checking.output_format is CheckFormat.GITHUB:
            return github_annotation(path, diagnostic)
        if not checking.with_excerpts:
            return headline(path, diagnostic)
        fix = finding and finding.fix()
        first, *rest = (fix.new_text.strip().splitlines() if fix else []) or ["delete it"]
        advice = f"\n{styled('  fix |', 'dim')} {safe(first)}{' ...' * bool(rest)}" if fix else ""
        return f"{headline(path, diagnostic)}\n{excerpt(indexed, diagnostic)}{advice}"

    return [(path, each.severity, output(each, by_diagnostic.get(each))) for each in found]


def _syntax_diagnostics(trees: Sequence[SyntaxTree]) -> list[Diagnostic]:
    """One that only other symbols bring says which. An `#error` there is how the file refuses those symbols."""
    found = list(trees[0].diagnostics)
    seen = set(found)
    for tree in trees[1:]:
        changed = sorted(set(tree.defines) ^ set(trees[0].defines))
        symbols = ", ".join(symbol if symbol in tree.defines else f"!{symbol}" for symbol in changed)
        new = [each for each in tree.diagnostics if each not in seen and each.code not in _WRITTEN_BY_THE_FILE]
        found += [
            each._replace(message=f"{each.message} (with {symbols})" if symbols else each.message) for each in new
        ]
        seen.update(new)
    return found


def check_trees(checking: Checking, trees: Sequence[SyntaxTree], reader: Reader) -> Checked:
    """`trees` are parses of one file. With fixes, the reports are of the text that those leave."""
    checked = Checked()
    findings = _findings(checking.rules, trees, reader)
    if checking.fixes and findings:
        from reblend.editing.writing import FileEdit
        from reblend.patterns.checker import fix_all

        result = fix_all(trees, findings)
        edit, left_alone = FileEdit.of(trees[0], result.tree), searching.left_alone(trees[0], result)
        checked = Checked(edit=edit, fixed=len(result.rewritten), left_alone=left_alone)
        trees = [reader.edited(tree, result.tree.text) for tree in trees]
        findings = _findings(checking.rules, trees, reader)
    reports = _reports(checking, trees[0].path or "", trees[0].text, _syntax_diagnostics(trees), findings)
    return checked._replace(reports=reports)


def _findings(rules: "Rules | None", trees: Sequence[SyntaxTree], reader: Reader) -> "list[Finding]":
    if rules is None:
        return []
    from reblend.patterns.checker import RuleChecker

    found: list[Finding] = []
    for findings in (RuleChecker(rules).check(tree) for tree in trees):
        found += findings.all() + findings.typed(lambda rule, match: reader.accepts(rule.types, match))
    return found


def _check(checking: Checking, reader: Reader, source: Source) -> Checked:
    origin, text, store = source
    rules = checking.rules if checking.rules and origin.language.name == "csharp" else None
    rules = rules if rules and rules.may_match(text) else None
    if rules is None and not reader.others and not (reader.is_all and "#" in text):
        diagnostics = source.tree().diagnostics if store is None else store.diagnostics(origin, text)
        return Checked(_reports(checking, origin.path or "", text, diagnostics))
    trees, unreached = reader.parses(source)
    patterns = [rule.pattern for rule in rules.rules] if rules and not reader.is_all else []
    suspects = searching.disabled_suspects(trees, patterns) if patterns else []
    return check_trees(checking._replace(rules=rules), trees, reader)._replace(suspects=suspects, unreached=unreached)


@options.reads_files()
def command(
    reading: ReadOptions,
    store: StoreSettings | None,
    paths: options.Paths,
    output_format: Annotated[
        CheckFormat, typer.Option("--format", help="For people, one JSON record a line, or GitHub Actions annotations.")
    ] = CheckFormat.TEXT,
    rules_file: searching.RulesFile = None,
    fix: Annotated[bool, typer.Option("--fix", help="Write the rules' fixes, and report what is left.")] = False,
    all_branches: searching.AllBranches = False,
    references: options.References = None,
    jobs: options.Jobs = 1,
) -> None:
    """Report syntax errors, and what rules match. Exits with 1 if there is an error."""
    if fix and (rules_file is None or "-" in paths):
        fail("--fix needs --rules" if rules_file is None else "--fix: standard input cannot be written to")
    checking = Checking(output_format, sys.stdout.isatty(), searching.load_rules(rules_file), fix)
    inputs = Inputs(paths, reading, store)
    reader = Reader(all_branches).merge_repeats(inputs) if fix else Reader(all_branches)
    sound = SoundFiles(inputs, paths) if checking.rules is None and not all_branches else None
    files = list(searching.run(inputs, partial(_check, checking), reader, jobs, references))
    if fix:
        from reblend_cli.saving import save

        save([file.edit for file in files if file.edit is not None], True)
    seen: set[tuple[str, str, str]] = set()
    reports = []
    for file in files:  # A file that two projects share would say the same twice.
        reports += [report for report in file.reports if report not in seen]
        seen.update(file.reports)
    if sound is not None:
        sound.remember({path for path, _, _ in reports})
        files += [Checked()] * sound.passed_over
    if output_format is CheckFormat.JSON:
        sys.stdout.buffer.write("".join(f"{line}\n" for _, _, line in reports).encode())
    else:
        sys.stdout.writelines(f"{line}\n" for _, _, line in reports)
    failing = [path for path, severity, _ in reports if severity == "error"]
    verdict = f"{counted(len(failing), 'error')} in {counted(len(set(failing)), 'file')}" if failing else "no errors"
    summary = f"Checked {counted(len(files), 'file')}: {verdict}"
    summary += f", {counted(len(reports) - len(failing), 'warning')}" * (len(reports) > len(failing))
    summary += f", {sum(file.fixed for file in files):,} fixed" * fix
    summary += f", {inputs.unreadable:,} unreadable" * bool(inputs.unreadable)
    if output_format is CheckFormat.TEXT:
        print(styled(summary, "bold"), flush=True)
    else:
        print(summary, file=sys.stderr)
    for line in (line for file in files for line in file.left_alone):
        complain(line)
    searching.note_unreached([place for file in files for place in file.unreached])
    searching.note_suspects([place for file in files for place in file.suspects])
    inputs.finish(bool(failing))
