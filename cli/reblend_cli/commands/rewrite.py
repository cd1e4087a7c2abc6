"""`reblend rewrite`."""

import sys
from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING, Annotated, NamedTuple

import typer

from reblend.editing.writing import FileEdit
from reblend.languages.csharp.branches import all_branches as branches_of
from reblend.patterns.errors import PatternError
from reblend.patterns.pattern import Pattern, Predicate
from reblend.patterns.records import json_records
from reblend.patterns.rewriting import rewrite
from reblend.projects.source_sets import ReadOptions
from reblend.syntax.json_writer import dumps
from reblend.syntax.tree import SyntaxTree
from reblend_cli import options, saving, searching
from reblend_cli.commands.grep import Output
from reblend_cli.inputs import Inputs, Source
from reblend_cli.rendering.diffs import unified_diff
from reblend_cli.rendering.matches import matches_counted, terminal_width
from reblend_cli.rendering.terminal import complain, counted
from reblend_cli.searching import Reader

if TYPE_CHECKING:
    from reblend.patterns.type_names import TypeTest


class Rewritten(NamedTuple):
    """What one file gave. `disabled` counts the matches that only other symbols would enable."""

    output: bytes = b""
    edit: FileEdit | None = None
    matches: int = 0
    left_alone: Sequence[str] = ()
    disabled: int = 0
    unreached: Sequence[str] = ()
    trouble: str = ""


def rewrite_trees(
    pattern: Pattern, template: str, output: Output, trees: Sequence[SyntaxTree], where: Predicate | None = None
) -> Rewritten:
    """`trees` are parses of one file."""
    tree = trees[0]
    matches = [pattern.find_all(each, where=where) for each in trees]
    refused = set()  # One text serves all the parses, so a match must be accepted in each that has it.
    for each, accepted in zip(trees, matches, strict=True) if where and len(trees) > 1 else ():
        refused |= {match.span for match in pattern.find_all(each)} - {match.span for match in accepted}
    disputed = {match.span: match for found in matches for match in found if match.span in refused}
    agreed = [[match for match in found if match.span not in refused] for found in matches]
    result = rewrite(pattern._template(template), trees, agreed)
    result.skipped.extend((match, "it has the type only under some symbols") for match in disputed.values())
    edit = FileEdit.of(tree, result.tree)
    if output.as_json:
        outcomes = sorted([*((match, None) for match in result.rewritten), *result.skipped], key=lambda o: o[0].span)
        records = json_records(tree.path or "", tree.text, [match._hit for match, _ in outcomes], ',"left_alone":')
        data = "".join(f"{start}{dumps(why)}}}\n" for start, (_, why) in zip(records, outcomes, strict=True)).encode()
    else:
        data = b"" if edit is None or edit.problem else unified_diff(tree, edit, output.width > 0)
    return Rewritten(data, edit, len(result.rewritten), searching.left_alone(tree, result))


def _disabled_matches(pattern: Pattern, trees: Sequence[SyntaxTree]) -> int:
    if not searching.disabled_suspects(trees, [pattern]):
        return 0
    searched, others = (
        {match.span for tree in group for match in pattern.find_all(tree)}
        for group in (trees, branches_of(trees[0]).trees[1:])
    )
    return len(others - searched)


def _rewrite(
    pattern: Pattern, template: str, output: Output, tests: "tuple[TypeTest, ...]", reader: Reader, source: Source
) -> Rewritten:
    if not pattern.may_match(source.text):
        return Rewritten()
    trees, unreached = reader.parses(source)
    try:
        disabled = 0 if reader.is_all else _disabled_matches(pattern, trees)
        rewritten = rewrite_trees(pattern, template, output, trees, partial(reader.accepts, tests) if tests else None)
        return rewritten._replace(disabled=disabled, unreached=unreached)
    except PatternError as error:
        return Rewritten(trouble=f"{source.origin.path}: {error}")


@options.reads_files("csharp")
def command(
    reading: ReadOptions,
    pattern_text: searching.PatternText,
    template: Annotated[
        str, typer.Argument(metavar="TEMPLATE", help="What to put in its place, with the pattern's variables.")
    ],
    paths: options.Paths,
    write: saving.Write = False,
    output_format: options.OutputFormat = options.Format.TEXT,
    all_branches: searching.AllBranches = False,
    types: searching.Types = None,
    references: options.References = None,
    jobs: options.Jobs = 1,
) -> None:
    """Replace the code that matches a pattern. Prints a diff, and changes the files only with --write."""
    with searching.reading_the("pattern"):
        pattern = Pattern(pattern_text)
    tests = searching.read_types(pattern, types)
    with searching.reading_the("template"):
        pattern._template(template)
    if write:
        saving.refuse_standard_input(paths)
    inputs = Inputs(paths, reading)
    output = Output(output_format is options.Format.JSON, terminal_width())
    work, reader = partial(_rewrite, pattern, template, output, tests), Reader(all_branches).merge_repeats(inputs)
    files = list(searching.run(inputs, work, reader, jobs, references))
    edits = [file.edit for file in files if file.edit is not None]
    saving.save(edits, write)  # Before the diff, whose reader may go away.
    sys.stdout.buffer.writelines(file.output for file in files)
    sys.stdout.buffer.flush()
    for file in files:
        searching.note_unreached(file.unreached)
        for line in [*file.left_alone, *[file.trouble] * bool(file.trouble)]:
            complain(line)
        inputs.unreadable += bool(file.trouble)
    _summarize(files, len(edits), write)
    inputs.finish()


def _summarize(files: list[Rewritten], changed: int, is_written: bool) -> None:
    done = f"{matches_counted(sum(file.matches for file in files))} in {counted(changed, 'file')}"
    summary = f"Rewrote {done}" if is_written else f"Would rewrite {done}" + " (--write does it)" * bool(changed)
    if skipped := sum(len(file.left_alone) for file in files):
        summary += f"; {skipped:,} left alone"
    print(summary, file=sys.stderr)
    if disabled := [file.disabled for file in files if file.disabled]:
        missed = f"{matches_counted(sum(disabled))} in {counted(len(disabled), 'file')}"
        complain(f"warning: code that #if disables holds {missed} that this left out: use --all-branches")
