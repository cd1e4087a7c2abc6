"""Writes each language's kinds.py from its schema.txt. With --check, fails if one is out of date."""

import argparse
import re
import runpy
import sys
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent / "core" / "reblend"
# Loaded by path, because importing the package needs the files that this script writes.
Schema = runpy.run_path(str(PACKAGE / "syntax" / "schema.py"))["Schema"]


def constant_name(kind: str) -> str:
    return re.sub(r"(?<=[a-z0-9])(?=[A-Z])", "_", kind).upper()


def kinds_module(schema_file: Path) -> str:
    names = Schema(schema_file.read_text(encoding="utf-8")).names
    lines = ['"""Generated from schema.txt by `make generate`. Do not edit."""', "", "from typing import Final", ""]
    lines += [f"{constant_name(name)}: Final = {number}" for number, name in enumerate(names)]
    return "\n".join(lines) + "\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true")
    check = parser.parse_args().check
    for schema_file in sorted(PACKAGE.glob("languages/*/schema.txt")):
        target, content = schema_file.with_name("kinds.py"), kinds_module(schema_file)
        if not check:
            target.write_text(content, encoding="utf-8")
        elif not target.exists() or target.read_text(encoding="utf-8") != content:
            sys.exit(f"{target} is out of date: run `make generate`")


if __name__ == "__main__":
    main()
