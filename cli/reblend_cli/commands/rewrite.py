"""`reblend rewrite`."""

import sys
from functools import partial
from typing import Annotated

import typer

from reblend import Pattern
from reblend.analysis import rewriting, search
from reblend_cli import options, saving, searching
from reblend_cli.inputs import Reading, finish
from reblend_cli.rendering.diffs import hunks_of, unified_diff
from reblend_cli.rendering.matches import matches_counted
from reblend_cli.rendering.terminal import complain, counted, terminal_width


def _rendered(as_json: bool, is_for_people: bool, file: rewriting.FileRewrite) -> bytes:
    if as_json:
        return file.json_lines().encode()
    return b"" if file.edit is None or file.edit.problem else hunks_of(file.tree, file.edit, is_for_people)


@options.reads_files("csharp")
def command(
    reading: Reading,
    pattern_text: searching.PatternText,
    template: Annotated[
        str, typer.Argument(metavar="TEMPLATE", help="What to put in its place, with the pattern's variables.")
    ],
    paths: options.Paths,
    write: saving.Write = False,
    output_format: options.OutputFormat = options.Format.TEXT,
    all_branches: searching.AllBranches = False,
    types: searching.Types = None,
    language: searching.Language = searching.SearchedLanguage.CSHARP,
    references: options.AssemblyReferences = None,
    jobs: options.Jobs = 1,
) -> None:
    """Replace the code that matches a pattern. Prints a diff, and changes the files only with --write."""
    with searching.reading_the("pattern"):
        pattern = Pattern(pattern_text)
    tests = searching.read_types(pattern, types)
    with searching.reading_the("template"):
        rewriting.check_template(pattern, template)
    if write:
        saving.refuse_standard_input(paths)
    inputs = searching.in_language(reading, language).open(paths, bool(tests))
    as_json, is_for_people = output_format is options.Format.JSON, terminal_width() > 0
    render = partial(_rendered, as_json, is_for_people)
    how = search.SearchOptions(all_branches, jobs, references or ())
    files = list(rewriting.rewrite(inputs, pattern, template, tests, render, how))
    edits = [file.edit for file in files if file.edit is not None]
    saving.save(edits, write)  # Before the diff, whose reader may go away.
    outputs = [(file.path, file.output) for file in files]
    sys.stdout.buffer.write(b"".join(each for _, each in outputs) if as_json else unified_diff(outputs, is_for_people))
    sys.stdout.buffer.flush()
    for file in files:
        searching.note_unreached(file.unreached)
        for line in file.left_alone:
            complain(line)
    reading.console.sum_up_warnings()
    _summarize(files, len(edits), write)
    finish(inputs)


def _summarize(files: list[rewriting.RewrittenFile], changed: int, is_written: bool) -> None:
    done = f"{matches_counted(sum(file.matches for file in files))} in {counted(changed, 'file')}"
    summary = f"Rewrote {done}" if is_written else f"Would rewrite {done}" + " (--write does it)" * bool(changed)
    if skipped := sum(len(file.left_alone) for file in files):
        summary += f"; {skipped:,} left alone"
    print(summary, file=sys.stderr)
    if disabled := [file.disabled for file in files if file.disabled]:
        missed = f"{matches_counted(sum(disabled))} in {counted(len(disabled), 'file')}"
        complain(f"warning: code that #if disables holds {missed} that this left out: use --all-branches")
