"""`reblend grep`."""

import gc
import sys
from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from reblend.patterns.errors import PatternError
from reblend.patterns.pattern import Pattern, Predicate
from reblend.patterns.records import json_records
from reblend.patterns.search import place_of, spans_of
from reblend.projects.source_sets import ReadOptions
from reblend.syntax.tree import SyntaxTree
from reblend_cli import options, searching
from reblend_cli.inputs import Inputs, Source
from reblend_cli.rendering import matches as rendering
from reblend_cli.rendering.terminal import complain, styled
from reblend_cli.searching import Reader

if TYPE_CHECKING:
    from reblend.patterns.type_names import TypeTest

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


def search_trees(
    pattern: Pattern, output: Output, trees: Sequence[SyntaxTree], where: Predicate | None = None
) -> Searched:
    """`trees` are parses of one file. A match that several of them have is given once."""
    tree = trees[0]
    try:
        hits = pattern._hits(tree, where)
        for other in trees[1:]:
            known = set(spans_of(hits))
            hits += [hit for hit in pattern._hits(other, where) if (hit.whole.start, hit.whole.end) not in known]
            hits.sort(key=place_of)
    except PatternError as error:
        return Searched(trouble=f"{tree.path}: {error}")
    if output.as_json or not hits:
        text = "".join(json_records(tree.path or "", tree.text, hits))
    elif output.width:
        shown = [rendering.shown(tree, *hit.whole.placed()[0], hit.whole.end) for hit in hits]
        text = rendering.grouped_lines(tree, shown, output.width, _LINES_OF_A_MATCH)
    else:
        text = rendering.plain_lines(tree, spans_of(hits))
    return Searched(text.encode(), len(hits))


def _search(
    pattern: Pattern, output: Output, tests: "tuple[TypeTest, ...]", reader: Reader, source: Source
) -> Searched:
    if not pattern.may_match(source.text):
        return Searched()
    trees, unreached = reader.parses(source)
    suspects = [] if reader.is_all or "#" not in source.text else searching.disabled_suspects(trees, [pattern])
    where = partial(reader.accepts, tests) if tests else None
    return search_trees(pattern, output, trees, where)._replace(suspects=suspects, unreached=unreached)


@options.reads_files("csharp")
def command(
    reading: ReadOptions,
    pattern_text: searching.PatternText,
    paths: options.Paths,
    output_format: options.OutputFormat = options.Format.TEXT,
    all_branches: searching.AllBranches = False,
    types: searching.Types = None,
    references: options.References = None,
    jobs: options.Jobs = 1,
) -> None:
    """List the code that matches a pattern, such as '$X == null'."""
    with searching.reading_the("pattern"):
        pattern = Pattern(pattern_text)
    tests = searching.read_types(pattern, types)
    inputs = Inputs(paths, reading)
    gc.disable()  # A search makes no cycles, and what binding makes lives until the end.
    output = Output(output_format is options.Format.JSON, rendering.terminal_width())
    work, reader = partial(_search, pattern, output, tests), Reader(all_branches).merge_repeats(inputs)
    counts: list[int] = []
    suspects: list[str] = []
    for searched in searching.run(inputs, work, reader, jobs, references, shows_bar=not output.width):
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
