"""`reblend check`."""

import sys
from enum import StrEnum
from functools import partial
from typing import Annotated

import typer

from reblend.text.source import SourceText
from reblend_cli import options
from reblend_cli.inputs import Inputs, Source, StoreSettings
from reblend_cli.rendering.diagnostics import excerpt, github_annotation, headline
from reblend_cli.rendering.terminal import counted, styled


class CheckFormat(StrEnum):
    TEXT = "text"
    JSON = "json"
    GITHUB = "github"


def _findings(output_format: CheckFormat, with_excerpts: bool, source: Source) -> list[tuple[str, str, str]]:
    """Each diagnostic's path, severity and output."""
    origin, text, store = source
    path = origin.path or ""
    diagnostics = source.tree().diagnostics if store is None else store.diagnostics(origin, text)
    if not diagnostics:
        return []
    if output_format is CheckFormat.JSON:
        from reblend.syntax.json_writer import dumps

        lines = [dumps({"path": path, **diagnostic._asdict()}) for diagnostic in diagnostics]
    elif output_format is CheckFormat.GITHUB:
        lines = [github_annotation(path, diagnostic) for diagnostic in diagnostics]
    elif with_excerpts:
        indexed = SourceText.of(text)
        lines = [f"{headline(path, diagnostic)}\n{excerpt(indexed, diagnostic)}" for diagnostic in diagnostics]
    else:
        lines = [headline(path, diagnostic) for diagnostic in diagnostics]
    return [(path, diagnostic.severity, line) for diagnostic, line in zip(diagnostics, lines, strict=True)]


def command(
    paths: options.Paths,
    output_format: Annotated[
        CheckFormat, typer.Option("--format", help="For people, one JSON record a line, or GitHub Actions annotations.")
    ] = CheckFormat.TEXT,
    define: options.Defines = None,
    language: options.Language = None,
    encoding: options.Encoding = None,
    exclude: options.Exclude = None,
    no_ignore: options.NoIgnore = False,
    max_size: options.MaxSize = options.DEFAULT_MAX_SIZE,
    jobs: options.Jobs = 1,
    cache_dir: options.CacheDir = options.DEFAULT_CACHE_DIR,
    cache_size: options.CacheSize = options.DEFAULT_CACHE_SIZE,
    no_cache: options.NoCache = False,
) -> None:
    """Report syntax errors. Exits with 1 if there are any."""
    store = None if no_cache else StoreSettings(cache_dir, options.size_in_bytes(cache_size, "--cache-size"))
    inputs = Inputs(paths, options.reading_options(language, define, encoding, max_size, exclude, no_ignore), store)
    per_file = list(inputs.run(partial(_findings, output_format, sys.stdout.isatty()), jobs))
    seen: set[tuple[str, str, str]] = set()
    findings = []
    for of_file in per_file:  # A file that two projects share would say the same twice.
        findings += [finding for finding in of_file if finding not in seen]
        seen.update(of_file)
    if output_format is CheckFormat.JSON:
        sys.stdout.buffer.write("".join(f"{line}\n" for _, _, line in findings).encode())
    else:
        sys.stdout.writelines(f"{line}\n" for _, _, line in findings)
    failing = [path for path, severity, _ in findings if severity == "error"]
    verdict = f"{counted(len(failing), 'error')} in {counted(len(set(failing)), 'file')}" if failing else "no errors"
    summary = f"Checked {counted(len(per_file), 'file')}: {verdict}"
    summary += f", {counted(len(findings) - len(failing), 'warning')}" * (len(findings) > len(failing))
    summary += f", {inputs.unreadable:,} unreadable" * bool(inputs.unreadable)
    if output_format is CheckFormat.TEXT:
        print(styled(summary, "bold"))
    else:
        print(summary, file=sys.stderr)
    inputs.finish(bool(failing))
