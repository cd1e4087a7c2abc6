"""Compares reblend with Roslyn on the .cs files under some folders. docs/conformance.md explains the checks.

roslyn-5.12.tsv.xz records what Roslyn 5.12 gave for some texts, by digest. Other texts, and all with -D, are given to
the Roslyn of the .NET SDK on the PATH, or else of conda-forge's.
"""

import argparse
import lzma
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import zip_longest
from pathlib import Path
from typing import NamedTuple

from damage import damage
from outlines import Row, digest, flatten, render, source_text

import reblend
from reblend.syntax.json_reader import load_json
from reblend_perf.roslyn.process import RoslynProcess

roslyn = cache(RoslynProcess)
# The least share of broken files that must pass each check. Valid files must all pass.
MINIMUM_SHARES = {
    "round trip": 1,
    "verdict": 0.995,
    "first error's line": 0.97,
    "first error's code": 0.92,
    "tree": 0.9,
}


class ParseSummary(NamedTuple):
    """Digests of a tree without and with structured trivia, and its first error, if any."""

    plain: str
    structured: str
    code: str
    line: int


def recorded_summaries() -> dict[str, ParseSummary]:
    """What Roslyn 5.12 gave, by the digest of each text."""
    lines = lzma.decompress(Path(__file__).with_name("roslyn-5.12.tsv.xz").read_bytes()).decode().splitlines()
    rows = (line.split("\t") for line in lines)
    return {key: ParseSummary(plain, structured, code, int(line)) for key, plain, structured, code, line in rows}


def live_summary(text: str, defines: Sequence[str]) -> ParseSummary:
    plain, structured = roslyn().outline(text, defines), roslyn().outline(text, defines, structure=True)
    first = plain["errors"][0] if plain["errors"] else {"code": "", "line": 0}
    return ParseSummary(digest(plain["rows"]), digest(structured["rows"]), first["code"], first["line"])


def texts(paths: Sequence[Path]) -> Iterator[tuple[Path, str]]:
    """The UTF-8 .cs files under the paths, in a fixed order."""
    for file in (file for path in paths for file in (sorted(path.rglob("*.cs")) if path.is_dir() else [path])):
        try:
            yield file, file.read_bytes().decode("utf-8-sig")
        except (UnicodeDecodeError, IsADirectoryError):
            continue


def first_difference(ours: list[Row], theirs: list[Row]) -> str:
    for our, their in zip_longest(ours, theirs):
        if our != their:
            our_shown, their_shown = (render(row).strip()[:90] if row else "nothing" for row in (our, their))
            return f"reblend has {our_shown}; the running Roslyn has {their_shown}"
    return "the running Roslyn agrees with reblend, and the record of 5.12 does not"


def compare_trees(options: argparse.Namespace) -> bool:
    """Prints how many files pass each check, and returns whether that is enough."""
    known = {} if options.define else recorded_summaries()
    counts: dict[str, Counter[str]] = {"valid": Counter(), "broken": Counter()}
    shown = 0
    for path, text in texts(options.paths):
        text = damage(text, int(digest(text), 16)) if options.damage else text
        expected = known.get(digest(text)) or live_summary(text, options.define)
        tree = reblend.parse(text, defines=options.define)
        rows = flatten(load_json(tree.to_json(structured_trivia=not options.damage))["root"])
        errors = [diagnostic for diagnostic in tree.diagnostics if diagnostic.severity == "error"]
        checks = {
            "round trip": source_text(rows) == text,
            "tree": digest(rows) == (expected.plain if options.damage else expected.structured),
            "verdict": bool(errors) == bool(expected.code),
        }
        if expected.code:
            checks["first error's line"] = bool(errors) and errors[0].line == expected.line
            checks["first error's code"] = bool(errors) and errors[0].code == expected.code
        counts["broken" if expected.code else "valid"].update(
            {"files": 1} | {key: int(ok) for key, ok in checks.items()}
        )
        failed = [name for name, passed in checks.items() if not passed]
        if failed and (shown := shown + 1) <= options.show:
            print(f"{path}: differs in {', '.join(failed)}")
            if "tree" in failed:
                print("   ", first_difference(rows, roslyn().outline(text, options.define, not options.damage)["rows"]))
    passes = any(counts.values())
    for group, count in counts.items():
        files = count.pop("files", 0)
        print(f"{files:,} {group} files" + "".join(f"\n  {name}: {n:,} ({n / files:.2%})" for name, n in count.items()))
        if group == "valid" or options.damage:
            passes &= all(n >= files * (MINIMUM_SHARES[name] if group == "broken" else 1) for name, n in count.items())
    return passes


def _parsed_alike(paths: Sequence[Path]) -> Iterator[tuple[Path, reblend.SyntaxTree]]:
    """The valid files for which both give the same tree. That leaves out syntax newer than the running Roslyn."""
    for path, text in texts(paths):
        tree, answer = reblend.parse(text, path=path), roslyn().outline(text)
        if not answer["errors"] and answer["rows"] == flatten(load_json(tree.to_json())["root"]):
            yield path, tree


def compare_meanings(options: argparse.Namespace) -> bool:
    """Whether the values of tokens, and the metadata names of declared types, agree. Each path is one compilation."""
    passes = True
    for root in options.paths:
        trees = [tree for _, tree in _parsed_alike([root])]
        values = wrong_values = 0
        for tree in trees:
            ours = {(token.text, token.value_text) for token in tree.root.descendant_tokens()}
            for text, value in {(text, value) for text, value in roslyn().ask("values", text=tree.text)}:
                values += 1
                # JSON cannot carry the lone surrogates that an escape may spell.
                if (
                    (text, value) not in ours
                    and "\ufffd" not in value
                    and (wrong_values := wrong_values + 1) <= options.show
                ):
                    print(f"{tree.path}: Roslyn reads {text!r} as {value!r}")
        theirs = set(roslyn().ask("types", texts=[tree.text for tree in trees]))
        declared = {
            s.full_metadata_name for s in reblend.SymbolIndex(trees).global_namespace.descendants() if s.is_type
        }
        for name in sorted(theirs ^ declared)[: options.show]:
            print(f"{root}: only {'Roslyn' if name in theirs else 'reblend'} declares {name}")
        differing = f"{wrong_values} of {values:,} values and {len(theirs ^ declared)} of {len(theirs):,} types"
        print(f"{root}: {len(trees):,} files; {differing} differ")
        passes &= bool(trees) and not wrong_values and theirs == declared
    return passes


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="+", type=Path)
    parser.add_argument("--damage", action="store_true", help="break each file in one place first")
    parser.add_argument("--meanings", action="store_true", help="compare token values and declared types instead")
    parser.add_argument("-D", "--define", action="append", default=[])
    parser.add_argument("--show", type=int, default=10, help="how many differences to print")
    options = parser.parse_args()
    for path in options.paths:
        if not path.exists():
            parser.error(f"{path} does not exist")
    print(f"The running Roslyn is version {roslyn().ask('version')}.")
    sys.exit(not (compare_meanings if options.meanings else compare_trees)(options))


if __name__ == "__main__":
    main()
