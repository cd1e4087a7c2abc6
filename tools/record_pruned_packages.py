"""Writes core/reblend/projects/nuget/pruned.txt, by asking an installed .NET SDK what it prunes for each framework.

python tools/record_pruned_packages.py PATH_OF_DOTNET
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

OUTPUT = Path(__file__).resolve().parents[1] / "core/reblend/projects/nuget/pruned.txt"
WITH_PACKS = ["netcoreapp3.0", "netcoreapp3.1", *(f"net{major}.0" for major in range(5, 11))]
FRAMEWORKS = {
    "NETStandard.Library": ["netstandard2.0", "netstandard2.1"],
    "Microsoft.NETCore.App": ["netcoreapp2.0", "netcoreapp2.1", "netcoreapp2.2", *WITH_PACKS],
    "Microsoft.AspNetCore.App": WITH_PACKS,
    "Microsoft.WindowsDesktop.App": WITH_PACKS,
}
PROJECT = """<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <TargetFrameworks>{frameworks}</TargetFrameworks>
    <RestoreEnablePackagePruning>true</RestoreEnablePackagePruning>
    <EnableWindowsTargeting>true</EnableWindowsTargeting>
  </PropertyGroup>
  <ItemGroup>{items}</ItemGroup>
</Project>"""


def pruned_by(dotnet: str, library: str) -> dict[str, dict[str, str]]:
    """Returns the highest pruned version of each package, by framework. Nothing is restored."""
    items = f'<FrameworkReference Include="{library}" />' * (FRAMEWORKS[library] is WITH_PACKS)
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "P.csproj").write_text(PROJECT.format(frameworks=";".join(FRAMEWORKS[library]), items=items))
        command = [dotnet, "msbuild", "-t:GenerateRestoreGraphFile", "-p:RestoreGraphOutputPath=graph.json"]
        subprocess.run(command, cwd=folder, check=True)
        (project,) = json.loads(Path(folder, "graph.json").read_text())["projects"].values()
    return {
        entry["targetAlias"]: {name: text.strip("(,]") for name, text in entry.get("packagesToPrune", {}).items()}
        for entry in project["frameworks"].values()
    }


def main(dotnet: str) -> None:
    tables = {library: pruned_by(dotnet, library) for library in FRAMEWORKS}
    lines = []
    for library, frameworks in FRAMEWORKS.items():
        earlier: dict[str, str] = {}
        for framework in frameworks:
            base = tables["Microsoft.NETCore.App"][framework] if frameworks is WITH_PACKS else {}
            own = dict(tables[library][framework].items() - base.items())
            lines.append(f"[{library} {framework.lstrip('abcdefghijklmnopqrstuvwxyz')}]")
            changed = (name for name in sorted({*own, *earlier}) if own.get(name) != earlier.get(name))
            lines += [f"{name} {own.get(name, '-')}" for name in changed]
            earlier = own
    OUTPUT.write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
