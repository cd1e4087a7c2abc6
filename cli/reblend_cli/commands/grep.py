"""`reblend grep`."""

import gc
import sys
from functools import partial

from reblend import Pattern
from reblend.analysis import grep, search
from reblend_cli import options, searching
from reblend_cli.inputs import Reading, finish
from reblend_cli.rendering import matches
from reblend_cli.rendering.terminal import styled, terminal_width

_LINES_OF_A_MATCH = 4


@options.reads_files("csharp")
def command(
    reading: Reading,
    pattern_text: searching.PatternText,
    paths: options.Paths,
    output_format: options.OutputFormat = options.Format.TEXT,
    all_branches: searching.AllBranches = False,
    types: searching.Types = None,
    language: searching.Language = searching.SearchedLanguage.CSHARP,
    references: options.AssemblyReferences = None,
    jobs: options.Jobs = 1,
) -> None:
    """List the code that matches a pattern, such as '$X == null'."""
    with searching.reading_the("pattern"):
        pattern = Pattern(pattern_text)
    tests = searching.read_types(pattern, types)
    inputs = searching.in_language(reading, language).open(paths, bool(tests))
    gc.disable()  # A search makes no cycles, and what binding makes lives until the end.
    as_json, width = output_format is options.Format.JSON, terminal_width()
    render = partial(matches.rendered, as_json, width, _LINES_OF_A_MATCH)
    how = search.SearchOptions(all_branches, jobs, references or (), shows_progress=not width)
    counts: list[int] = []
    disabled: list[str] = []
    for searched in grep.grep(inputs, pattern, tests, render, how):
        sys.stdout.buffer.write(searched.output)
        if width:
            sys.stdout.buffer.flush()
        counts += [searched.matches] * bool(searched.matches)
        disabled += searched.disabled
        searching.note_unreached(searched.unreached)
    if width and not as_json:
        print(styled(matches.summary(counts), "bold"), flush=True)
    searching.note_disabled(disabled)
    finish(inputs)
