"""Writes a number for each field name in the C# schema, for the binder. With --check, fails if it is out of date."""

import runpy
import sys
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent / "core" / "reblend"
TARGET = PACKAGE / "semantics" / "nodes" / "fields.py"
HEADER = '"""Generated from schema.txt by `make generate`. Do not edit."""\n\nfrom typing import Final\n\n'


def main() -> None:
    schema_class = runpy.run_path(str(PACKAGE / "green" / "schema.py"))["Schema"]
    schema = schema_class((PACKAGE / "languages" / "csharp" / "schema.txt").read_text(encoding="utf-8"))
    names = sorted({field.name for entry in schema.classes for field in entry.fields})
    content = HEADER + "".join(f"{name.upper()}: Final = {number}\n" for number, name in enumerate(names))
    if "--check" not in sys.argv:
        TARGET.write_text(content, encoding="utf-8")
    elif TARGET.read_text(encoding="utf-8") != content:
        sys.exit(f"{TARGET} is out of date: run `make generate`")


if __name__ == "__main__":
    main()
