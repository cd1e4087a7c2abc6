"""Compares what names mean with Roslyn's semantic model. docs/conformance.md explains the checks.

The .cs files under the paths are one compilation of C# 12, which references the base library. Only what Roslyn binds is
compared. A symbol is right if it has the same declaration or, with none in source, the same documentation id.
"""

import argparse
import sys
from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from pathlib import Path

from compare import texts

import reblend
from reblend_perf.roslyn.process import RoslynProcess, base_library

SDK_USINGS = ["System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Net.Http"]
SDK_USINGS += ["System.Threading", "System.Threading.Tasks"]
# The least share of each group that must be right.
MINIMUM_SHARES = {"names": 0.995, "methods": 0.99, "extension methods": 0.99, "types of names": 0.99}
MINIMUM_SHARES |= {"other nodes": 0.99, "types of expressions": 0.99}
MAXIMUM_WRONG_SHARE = 0.001
NAMES = ("IdentifierName", "GenericName")


def code_points(text: str) -> Callable[[int], int]:
    """A function that turns Roslyn's offsets in this text, which count UTF-16 units, into Python's."""
    pairs = [offset + count for count, offset in enumerate(n for n, letter in enumerate(text) if letter > "\uffff")]
    return lambda units: units - bisect_left(pairs, units)


def nodes_of(tree: reblend.SyntaxTree, with_comments: bool) -> Iterator[reblend.SyntaxNode]:
    yield from tree.root.descendant_nodes()
    for token in tree.root.descendant_tokens() if with_comments else ():
        for trivia in token.leading_trivia:
            if "Documentation" in trivia.kind and (comment := trivia.get_structure()) is not None:
                yield from comment.descendant_nodes()


def outcome(ours: object, is_same: bool) -> str:
    return "unbound" if ours is None else "right" if is_same else "wrong"


def compare(options: argparse.Namespace) -> dict[str, Counter[str]]:
    """For each group, such as "methods", how many of our answers are right, wrong and unbound."""
    files = list(texts(options.paths))
    files += [(Path("usings"), "".join(f"global using {name};" for name in SDK_USINGS))] * options.implicit_usings
    sources = [text for _, text in files]
    given = [str(path.absolute()) for path in options.reference]
    answers = RoslynProcess().ask(
        "meanings",
        texts=sources,
        defines=options.define,
        assemblies=given + base_library(),
        expressions=options.expressions,
    )
    trees = [
        reblend.parse(text, defines=options.define, path=str(n), lang_version=12) for n, text in enumerate(sources)
    ]
    compilation = reblend.Compilation(
        trees, ([] if options.withhold else given) + ([] if options.embedded else base_library())
    )
    offsets = [code_points(text) for text in sources]
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    shown = 0
    for (path, _), tree, offset, rows in zip(files, trees, offsets, answers, strict=True):
        model = compilation.get_semantic_model(tree)
        nodes = {(*node.span, node.kind): node for node in nodes_of(tree, options.expressions)}
        for start, end, kind, group, their_id, places, their_type in rows:
            node = nodes.get((offset(start), offset(end), kind))
            symbol = None if node is None else model.get_symbol_info(node).symbol
            type_ = (
                None if node is None else (symbol and symbol.type) if kind in NAMES else model.get_type_info(node).type
            )
            outcomes = {}
            if group:
                ours = (
                    {(int(place.path), place.span.start) for place in symbol.locations} if symbol and places else set()
                )
                is_same = any((file, offsets[file](at)) in ours for file, at in places)
                is_same = is_same or (
                    symbol is not None and (not places or kind not in NAMES) and symbol.documentation_id == their_id
                )
                outcomes = dict.fromkeys(
                    ["names", group] if kind in NAMES else ["other nodes"], outcome(symbol, is_same)
                )
            if their_type:
                outcomes[f"types of {'names' if kind in NAMES else 'expressions'}"] = outcome(
                    type_, str(type_) == their_type
                )
            if options.withhold:  # A missing type is printed by its name alone, so only symbols are compared.
                outcomes = {
                    name: each for name, each in outcomes.items() if each != "unbound" and "types of" not in name
                }
            for name, each in outcomes.items():
                counts[name][each] += 1
            if set(outcomes.values()) - {"right"} and (shown := shown + 1) <= options.show:
                line, written = tree.line_and_column(offset(start))[0], tree.text[offset(start) : offset(end)]
                print(f"{path}:{line}: {kind} {written[:60]!r}")
                print(
                    f"    Roslyn:  {their_id}: {their_type}\n    reblend: {symbol and symbol.documentation_id}: {type_}"
                )
    return counts


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="+", type=Path)
    parser.add_argument("-D", "--define", action="append", default=[])
    parser.add_argument("--reference", action="append", default=[], type=Path, help="a further assembly")
    parser.add_argument(
        "--withhold", action="store_true", help="give those to Roslyn alone, and judge only what we bind"
    )
    parser.add_argument("--implicit-usings", action="store_true", help="add the SDK's global usings")
    parser.add_argument("--embedded", action="store_true", help="bind against the packaged index, not the assemblies")
    parser.add_argument("--expressions", action="store_true", help="also judge other expressions, and doc comments")
    parser.add_argument("--show", type=int, default=10, help="how many differences to print")
    options = parser.parse_args()
    for path in options.paths:
        if not path.exists():
            parser.error(f"{path} does not exist")
    counts = compare(options)
    for name, count in sorted(counts.items()):
        shares = ", ".join(f"{count[each] / count.total():.3%} {each}" for each in ("right", "wrong", "unbound"))
        print(f"{count.total():,} {name}: {shares}")
    is_below_minimum = any(
        count["right"] < MINIMUM_SHARES.get(name, 0) * count.total() for name, count in counts.items()
    )
    sys.exit(
        is_below_minimum
        or not counts["names"]
        or counts["names"]["wrong"] > MAXIMUM_WRONG_SHARE * counts["names"].total()
    )


if __name__ == "__main__":
    main()
