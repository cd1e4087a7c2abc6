"""`reblend grep`."""

import sys
from collections.abc import Sequence
from functools import partial
from typing import Any, NamedTuple

from reblend.patterns.errors import PatternError
from reblend.patterns.pattern import Pattern, PatternMatch, Predicate
from reblend.projects.scopes import Options
from reblend.syntax.json_writer import dumps
from reblend.syntax.tree import SyntaxTree
from reblend_cli import options, searching
from reblend_cli.inputs import Inputs, Source
from reblend_cli.rendering import matches as rendering
from reblend_cli.rendering.terminal import complain, styled
from reblend_cli.searching import Branching

_LINES_OF_A_MATCH = 4


class Output(NamedTuple):
    """`width` is that of the terminal, or 0."""

    as_json: bool
    width: int


class Searched(NamedTuple):
    """What one file gave. `trouble` is why it could not be searched."""

    output: bytes = b""
    matches: int = 0
    suspects: Sequence[str] = ()
    unreached: Sequence[str] = ()
    trouble: str = ""


def match_record(tree: SyntaxTree, match: PatternMatch) -> dict[str, Any]:
    text, hit = tree.text, match._hit
    start, end = hit.whole.start, hit.whole.end
    line, column = tree.line_and_column(start)
    captures = {
        name: {"start": piece.start, "end": piece.end, "text": text[piece.start : piece.end]}
        for name, piece in hit.captures.items()
    }
    place = {"path": tree.path, "start": start, "end": end, "line": line, "column": column}
    return {**place, "text": text[start:end], "captures": captures}


def search_trees(
    pattern: Pattern, output: Output, trees: Sequence[SyntaxTree], where: Predicate | None = None
) -> Searched:
    """`trees` are parses of one file. A match that several of them have is given once."""
    tree = trees[0]
    try:
        matches = pattern.find_all(tree, where=where)
        for other in trees[1:]:
            known = {match.span for match in matches}
            matches += [match for match in pattern.find_all(other, where=where) if match.span not in known]
            matches.sort(key=lambda match: (match.span.start, -match.span.end))
    except PatternError as error:
        return Searched(trouble=f"{tree.path}: {error}")
    if output.as_json or not matches:
        text = "".join([dumps(match_record(tree, match)) + "\n" for match in matches])
    elif output.width:
        shown = [rendering.shown(tree, *match._hit.whole.placed()[0], match.span.end) for match in matches]
        text = rendering.grouped_lines(tree, shown, output.width, _LINES_OF_A_MATCH)
    else:
        text = rendering.plain_lines(tree, [match.span for match in matches])
    return Searched(text.encode(), len(matches))


def _search(pattern: Pattern, output: Output, branching: Branching, source: Source) -> Searched:
    if not pattern.may_match(source.text):
        return Searched()
    trees, unreached = branching.parses(source)
    suspects = [] if branching.is_all else searching.disabled_suspects(trees, [pattern])
    return search_trees(pattern, output, trees)._replace(suspects=suspects, unreached=unreached)


@options.reads_files("csharp")
def command(
    reading: Options,
    pattern_text: searching.PatternText,
    paths: options.Paths,
    output_format: options.OutputFormat = options.Format.TEXT,
    all_branches: searching.AllBranches = False,
    jobs: options.Jobs = 1,
) -> None:
    """List the code that matches a pattern, such as '$X == null'."""
    with searching.reading_the("pattern"):
        pattern = Pattern(pattern_text)
    inputs = Inputs(paths, reading)
    output = Output(output_format is options.Format.JSON, rendering.terminal_width())
    work = partial(_search, pattern, output, Branching.of(inputs, all_branches))
    counts: list[int] = []
    suspects: list[str] = []
    for searched in inputs.run(work, jobs, shows_bar=not output.width):
        sys.stdout.buffer.write(searched.output)
        if output.width:
            sys.stdout.buffer.flush()
        counts += [searched.matches] * bool(searched.matches)
        suspects += searched.suspects
        searching.note_unreached(searched.unreached)
        if searched.trouble:
            complain(searched.trouble)
            inputs.unreadable += 1
    if output.width and not output.as_json:
        print(styled(rendering.summary(counts), "bold"), flush=True)
    searching.note_suspects(suspects)
    inputs.finish()
