"""Prints pip constraints that hold each library which users install at the lowest version that pyproject.toml names."""

import re
import tomllib
from pathlib import Path

_FOR_DEVELOPERS = ("test", "lint")

project = tomllib.loads((Path(__file__).parent.parent / "pyproject.toml").read_text())["project"]
extras = [needs for name, needs in project["optional-dependencies"].items() if name not in _FOR_DEVELOPERS]
for need in (need for needs in (project["dependencies"], *extras) for need in needs):
    found = re.match(r"([\w.-]+)(?:\[.*\])?>=([\d.]+)", need)
    if found is None:
        raise SystemExit(f"{need!r} names no lowest version")
    print(f"{found[1]}=={found[2]}")
