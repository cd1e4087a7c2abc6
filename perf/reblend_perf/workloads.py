"""The texts and edits that the benchmarks run on. The same arguments always give the same ones."""

from __future__ import annotations

import os
import random
import re
import subprocess
from collections.abc import Iterator
from functools import cache
from itertools import pairwise

import reblend
from reblend.csharp import MethodDeclarationSyntax
from reblend.projects.discovery import Discovery
from reblend.text.decoding import InputError, decode, read_bytes
from reblend_diffing import TextChange

_NOUNS = ("Order", "Customer", "Invoice", "Parcel", "Route", "Ticket", "Account", "Report", "Channel", "Session")
_VERBS = ("Load", "Save", "Find", "Merge", "Check", "Send", "Build", "Count")
_STATEMENTS = (
    "var {x} = await _store.{Verb}{Noun}Async(id, {n}, cancellation).ConfigureAwait(false);",
    'if ({x} is null || {x}.Total > {n}) throw new ArgumentException("bad {Noun}", nameof(id));',
    "foreach (var item in {x}.Items.Where(entry => entry.Weight >= {n})) total += item.Weight;",
    '_log.Write($"{Verb} {{{x}.Name}} took {{total:N0}} ms");',
    "var {x}Copy = new {Noun} {{ Id = id, Name = {x}?.Name ?? string.Empty, Size = {n} }};",
    "total = total * {n} + (int){x}.Scores[{n} % limit]; // Weighted by rank.",
)
_METHOD = """\
        /// <summary>{Verb}s one {Noun}.</summary>
        public async Task<int> {Verb}{Noun}{number}(int id, CancellationToken cancellation)
        {{
            var total = {number};
            {0}
            {1}
            {2}
            return total;
        }}

"""
_NAME_END = re.compile(r"(?<=[A-Z][a-z]{2})[a-z]+\b")
_WORD_END = re.compile(r"\w\b")  # For text with no capitalized names. It may spoil a keyword.


def class_text(lines: int, seed: int = 0) -> str:
    """One class of about this many lines, in methods of ten."""
    rng = random.Random(seed)

    def words() -> dict[str, object]:
        noun = rng.choice(_NOUNS)
        return {"Noun": noun, "Verb": rng.choice(_VERBS), "x": noun.lower(), "n": rng.randrange(1000)}

    def method(number: int) -> str:
        statements = [rng.choice(_STATEMENTS).format(**words()) for _ in range(3)]
        return _METHOD.format(*statements, number=number, **words())

    methods = "".join(map(method, range(max(lines // 10, 1))))
    return f"using System;\n\nnamespace Shop\n{{\n    public class Service{seed}\n    {{\n{methods}    }}\n}}\n"


def initializer_text(elements: int) -> str:
    rows = "".join(f"        Entry.Create({number}),\n" for number in range(elements))
    return f"class Table\n{{\n    Entry[] rows =\n    {{\n{rows}    }};\n}}\n"


def json_text(elements: int) -> str:
    return "[\n" + ",\n".join(f'  "Entry {number}"' for number in range(elements)) + "\n]\n"


def name_end_after(text: str, offset: int) -> int:
    """The offset at which a name ends, if possible after `offset`. Typing a letter there keeps the code valid."""
    name = _NAME_END.search(text, offset) or _NAME_END.search(text) or _WORD_END.search(text, offset)
    return len(text) if name is None else name.end()


def keystrokes(text: str, count: int, seed: int = 0) -> list[TextChange]:
    """Types a letter at the end of a name and deletes it again, at places all over the text."""
    rng = random.Random(seed)
    edits: list[TextChange] = []
    while len(edits) < count:
        place = name_end_after(text, rng.randrange(len(text) + 1))
        edits += [TextChange(place, place, "x"), TextChange(place, place + 1, "")]
    return edits


@cache
def source_files(paths: tuple[str, ...]) -> list[tuple[str, str]]:
    """The paths and texts of the C# files there, or of 200 generated ones. Files that are no text are left out."""
    if not paths:
        return [(f"Service{seed}.cs", class_text(50 + seed * 37 % 500, seed)) for seed in range(200)]
    discovery = Discovery(language="csharp")
    found = []
    for file in (file for path in paths for file in (discovery.files_in(path) if os.path.isdir(path) else [path])):
        try:
            found.append((file, decode(read_bytes(file)).text))
        except InputError:
            continue
    return found


def methods_of(texts: list[str], lines: int) -> list[str]:
    """Methods with bodies, with their comments, that make up about this many lines. They repeat if they are too few."""
    found: list[str] = []
    lines_left = lines
    for text in random.Random(0).sample(texts, len(texts)):
        for method in reblend.parse(text).root.descendant_nodes(MethodDeclarationSyntax):
            # It must parse alone: the #endif of an #if in it may lie outside it.
            if lines_left > 0 and method.body and not reblend.parse(f"class C {{\n{method.full_text}\n}}").diagnostics:
                found.append(method.full_text.rstrip() + "\n")
                lines_left -= found[-1].count("\n")
        if lines_left <= 0:
            return found
    return found * max(lines // max(lines - lines_left, 1), 1)


@cache
def history(repository: str, commits: int) -> list[tuple[str, str]]:
    """The old and new text of every C# file that the last commits changed."""
    log = ["git", "-C", repository, "log", f"-{commits}", "--no-merges", "--diff-filter=M", "--raw", "--no-abbrev"]
    listing = subprocess.run([*log, "--format=", "--", "*.cs"], capture_output=True, check=False)
    if listing.returncode != 0:
        raise InputError(f"{repository}: {listing.stderr.decode(errors='replace').strip()}")
    names = [name for line in listing.stdout.splitlines() for name in line.split()[2:4]]
    blobs = subprocess.run(
        ["git", "-C", repository, "cat-file", "--batch"], input=b"\n".join(names), capture_output=True, check=True
    )
    texts = list(_batch_texts(blobs.stdout))
    return [(old, new) for old, new in zip(texts[::2], texts[1::2], strict=True) if old and new]


def _batch_texts(output: bytes) -> Iterator[str]:
    """The texts in the output of `git cat-file --batch`. An object that is missing or is not text is empty."""
    position = 0
    while position < len(output):
        start = output.index(b"\n", position) + 1
        size = output[position:start].split()[-1]
        position = start + int(size) + 1 if size.isdigit() else start
        try:
            yield decode(output[start : max(position - 1, start)]).text
        except InputError:
            yield ""


def generated_history(versions: int = 100) -> list[tuple[str, str]]:
    """Pairs of an old and a new text. Each version changes three lines of the one before, at random places."""
    rng = random.Random(0)
    texts = [class_text(1000)]
    for number in range(versions):
        lines = texts[-1].split("\n")
        for index in rng.sample([at for at, line in enumerate(lines) if "var total" in line], 3):
            lines[index] = f"            var total = Base{number}();"
        texts.append("\n".join(lines))
    return list(pairwise(texts))
