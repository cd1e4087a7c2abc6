"""`reblend check`."""

import sys
from collections.abc import Iterator
from enum import StrEnum
from typing import Annotated

import typer

from reblend.analysis import checking, search, text
from reblend_cli import options, searching
from reblend_cli.inputs import Reading, finish
from reblend_cli.rendering.diagnostics import excerpt, github_annotation, headline
from reblend_cli.rendering.terminal import complain, counted, fail, safe, styled


class CheckFormat(StrEnum):
    """The values of `check --format`."""

    TEXT = "text"
    JSON = "json"
    GITHUB = "github"


def _lines(file: checking.CheckedFile, output_format: CheckFormat, with_excerpts: bool) -> Iterator[str]:
    source = text.SourceText.of(file.text if with_excerpts else "")
    for path, diagnostic, fix in file.reports:
        if output_format is CheckFormat.JSON:
            from reblend.analysis.records import to_json

            yield to_json({"path": path, **diagnostic._asdict(), **({"fix": fix._asdict()} if fix else {})})
        elif output_format is CheckFormat.GITHUB:
            yield github_annotation(path, diagnostic)
        else:
            yield headline(path, diagnostic)
            yield from [excerpt(source, diagnostic)] if with_excerpts else ()
            if fix is not None:
                first, *rest = fix.new_text.strip().splitlines() or ["delete it"]
                yield f"{styled('  fix |', 'dim')} {safe(first)}{' ...' * bool(rest)}"


@options.reads_files(uses_store=True)
def command(
    reading: Reading,
    paths: options.Paths,
    output_format: Annotated[
        CheckFormat, typer.Option("--format", help="For people, one JSON record a line, or GitHub Actions annotations.")
    ] = CheckFormat.TEXT,
    rules_file: searching.RulesFile = None,
    fix: Annotated[bool, typer.Option("--fix", help="Write the rules' fixes, and report what is left.")] = False,
    all_branches: searching.AllBranches = False,
    references: options.AssemblyReferences = None,
    jobs: options.Jobs = 1,
) -> None:
    """Report syntax errors, and what rules match. Exits with 1 if there is an error."""
    if fix and (rules_file is None or "-" in paths):
        fail("--fix needs --rules" if rules_file is None else "--fix: standard input cannot be written to")
    rules, is_json = searching.load_rules(rules_file), output_format is CheckFormat.JSON
    with_excerpts = output_format is CheckFormat.TEXT and sys.stdout.isatty()
    inputs = reading.open(paths, checking.needs_types(rules))
    wanted = checking.CheckOptions(rules, fix, with_excerpts or is_json)
    files = checking.check_files(inputs, wanted, search.SearchOptions(all_branches, jobs, references or ()))
    if fix:
        from reblend_cli.saving import save

        save([file.edit for file in files if file.edit is not None], True)
    lines = (f"{line}\n" for file in files if file.reports for line in _lines(file, output_format, with_excerpts))
    if is_json:
        sys.stdout.buffer.write("".join(lines).encode())
    else:
        sys.stdout.writelines(lines)
    reading.console.sum_up_warnings()
    reports = [report for file in files for report in file.reports]
    failing = [report.path for report in reports if report.diagnostic.severity == "error"]
    verdict = f"{counted(len(failing), 'error')} in {counted(len(set(failing)), 'file')}" if failing else "no errors"
    summary = f"Checked {counted(len(files), 'file')}: {verdict}"
    summary += f", {counted(len(reports) - len(failing), 'warning')}" * (len(reports) > len(failing))
    summary += f", {sum(file.fixed for file in files):,} fixed" if fix else ""
    summary += f", {len(inputs.unreadable):,} unreadable" * bool(inputs.unreadable)
    if output_format is CheckFormat.TEXT:
        print(styled(summary, "bold"), flush=True)
    else:
        print(summary, file=sys.stderr)
    for line in (line for file in files for line in file.left_alone):
        complain(line)
    searching.note_unreached([place for file in files for place in file.unreached])
    searching.note_disabled([place for file in files for place in file.disabled])
    finish(inputs, bool(failing))
