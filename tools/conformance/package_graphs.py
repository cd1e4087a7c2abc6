"""Makes up seeded package graphs: a folder of packages, and a few projects that refer to them and to each other."""

import random
import zipfile
from pathlib import Path

VERSIONS = ("1.0.0", "1.1.0", "2.0.0-rc.1", "2.0.0", "2.1.0", "3.0.0")
FRAMEWORKS = ("net10.0", "net10.0", "net8.0", "net8.0-windows", "netstandard2.1", "net48", "net10.0;net8.0")
OFFERED = (
    *("net10.0", "net8.0", "net6.0", "net6.0-windows7.0", "netcoreapp3.1", "netstandard2.1", "netstandard2.0"),
    *("netstandard1.3", "net472", "net45", "net40-client", "net40", "portable-net45+win8", "uap10.0", "dotnet"),
)
ASSETS = ("all", "none", "compile", "runtime", "build", "contentFiles", "buildTransitive", "compile,build", "analyzers")
PRUNED = "System.Memory"
PRUNED_VERSIONS = ("4.5.5", "4.6.0", "11.0.0")


def write_package(feed: Path, name: str, version: str, metadata: str, files: list[str]) -> None:
    head = f"<id>{name}</id><version>{version}</version><authors>a</authors><description>d</description>"
    with zipfile.ZipFile(feed / f"{name}.{version}.nupkg", "w") as archive:
        archive.writestr(f"{name}.nuspec", f"<package><metadata>{head}{metadata}</metadata></package>")
        for file in dict.fromkeys(files):
            archive.writestr(file, "<Project />")


class MadeUpGraph:
    """Its packages' names start with its own, so that many graphs can share a feed."""

    def __init__(self, seed: int) -> None:
        self._random = own = random.Random(seed)
        self.name = f"G{seed}"
        # How often a range, an edge or a file is out of the ordinary.
        self._odd_ranges, self._odd_assets = own.choice((0, 0.1, 0.3)), own.choice((0, 0.3, 0.6))
        self._is_dense = self._chance(0.25)
        names = [f"{self.name}.{letter}" for letter in "ABCDEFGHIJKLMNOP"[: own.randint(3, 12) + 4 * self._is_dense]]
        self._versions = {name: sorted(own.sample(VERSIONS, own.randint(1, 4)), key=VERSIONS.index) for name in names}

    def _chance(self, probability: float) -> bool:
        return self._random.random() < probability

    def _range(self, name: str, may_float: bool = False, is_high: bool = False) -> str:
        own, versions = self._random, self._versions.get(name, PRUNED_VERSIONS)
        version = versions[-1] if is_high and self._chance(0.8) else own.choice(versions)
        if not self._chance(self._odd_ranges):
            return version
        shapes = [f"[{version}]", f"[{version},{int(version[0]) + 11 * (name == PRUNED) + 1}.0.0)", "0.5.0", "1.0.5"]
        shapes += ["(0.5.0,)", f"(,{version}]", own.choice(VERSIONS)]
        return own.choice(shapes + ["*", f"{version[0]}.*", "*-*", "2.0.0-*"] * 2 * may_float)

    def _attributes(self, *names: str) -> str:
        chosen = (name for name in names if self._chance(self._odd_assets / 2))
        separator = ";" if names[0].endswith("Assets") else ","
        return "".join(f' {name}="{self._random.choice(ASSETS).replace(",", separator)}"' for name in chosen)

    def _dependencies(self, name: str) -> str:
        others = [each for each in self._versions if each > name or self._chance(0.003)] + [PRUNED] * self._chance(0.1)
        count = self._random.choice((0, 1, 1, 2, 2, 3)) + 2 * self._is_dense
        chosen = self._random.sample(others, min(len(others), count))
        return "".join(
            f'<dependency id="{each}" version="{self._range(each)}"{self._attributes("include", "exclude")} />'
            for each in chosen
        )

    def _some_frameworks(self) -> list[str]:
        return self._random.sample(OFFERED, self._random.randint(1, 4))

    def write_packages(self, feed: Path) -> None:
        for name, versions in self._versions.items():
            for version in versions:
                dependencies = self._dependencies(name)
                if self._chance(self._odd_assets):
                    dependencies = "".join(
                        f'<group targetFramework="{each}">{self._dependencies(name)}</group>'
                        for each in [*self._some_frameworks(), *[""] * self._chance(0.3)]
                    )
                metadata, files = self._assets(name)
                write_package(feed, name, version, f"<dependencies>{dependencies}</dependencies>{metadata}", files)

    def _assets(self, name: str) -> tuple[str, list[str]]:
        own, metadata, files = (
            self._random,
            "",
            [f"lib/netstandard2.0/{name}.dll"] * (not self._chance(self._odd_assets)),
        )
        kinds = {
            "lib": (f"{name}.dll", f"{name}.dll", "Other.dll", "_._", "A.xml"),
            "ref": (f"{name}.dll", "_._"),
            **dict.fromkeys(("build", "buildTransitive"), (f"{name}.props", f"{name}.targets", "Other.props", "_._")),
            **dict.fromkeys(("contentFiles/cs", "contentFiles/any"), ("A.cs", "in/B.txt", "_._")),
        }
        for kind, names in kinds.items():
            if self._chance(self._odd_assets * (1.5 if kind == "lib" else 0.6)):
                anywhere = ["any" if "/" in kind else ""] * (kind != "ref" and self._chance(0.4))
                for framework in (*self._some_frameworks(), *anywhere):
                    files += ["/".join(filter(None, (kind, framework, own.choice(names)))) for _ in range(2)]
        lists = {
            "contentFiles": '<files include="**/*.txt" buildAction="None" />',
            "references": f'<reference file="{name}.dll" />',
            "frameworkAssemblies": f'<frameworkAssembly assemblyName="System.Web" '
            f'targetFramework="{own.choice(OFFERED)}" />',
            "frameworkReferences": f'<group targetFramework="{own.choice(OFFERED[:5])}">'
            '<frameworkReference name="Microsoft.AspNetCore.App" /></group>',
        }
        for tag, entries in lists.items():
            metadata += f"<{tag}>{entries}</{tag}>" * self._chance(self._odd_assets / 3)
        return metadata, files

    def write_projects(self, folder: Path) -> list[Path]:
        own, is_central = self._random, self._chance(0.3)
        paths = [folder / self.name / f"P{n}" / f"{self.name}.P{n}.csproj" for n in range(own.choice((1, 1, 2, 3)))]
        framework = own.choice(FRAMEWORKS)
        central = [name for name in self._versions if is_central and self._chance(0.7)] or list(self._versions)
        for number, path in enumerate(paths):
            if number and self._chance(0.3):
                framework = own.choice(("netstandard2.0", "netstandard2.0;net8.0", "net48;net10.0"))
            items = ""
            for name in own.sample(central, min(len(central), own.randint(1, 3))) + [PRUNED] * self._chance(0.1):
                word = "VersionOverride" if is_central else "Version"
                is_own = not is_central or name == PRUNED or self._chance(0.2)
                version = f' {word}="{self._range(name, not is_central, True)}"' * is_own
                items += f'<PackageReference Include="{name}"{version}{self._project_assets()} />'
            for other in paths[number + 1 :]:
                if other is paths[number + 1] or self._chance(0.4):
                    items += (
                        f'<ProjectReference Include="../{other.parent.name}/{other.name}"{self._project_assets()} />'
                    )
            tag = "TargetFrameworks" if ";" in framework else "TargetFramework"
            properties = f"<{tag}>{framework}</{tag}>"
            pinning = "CentralPackageTransitivePinningEnabled"
            properties += f"<{pinning}>true</{pinning}>" * (is_central and self._chance(0.6))
            if self._chance(0.08):
                properties += f"<PackageId>{list(self._versions)[-1 - number]}</PackageId>"
                properties += f"<Version>{own.choice(VERSIONS)}</Version>"
            path.parent.mkdir(parents=True)
            path.write_text(_project(properties, items, ' Sdk="Microsoft.NET.Sdk"'))
        if is_central:
            items = "".join(
                f'<PackageVersion Include="{each}" Version="{self._range(each, False, True)}" />' for each in central
            )
            switch = "<ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally>"
            (folder / self.name / "Directory.Packages.props").write_text(_project(switch, items))
        return paths

    def _project_assets(self) -> str:
        return self._attributes("IncludeAssets", "ExcludeAssets", "PrivateAssets")


def _project(properties: str, items: str, sdk: str = "") -> str:
    return f"<Project{sdk}><PropertyGroup>{properties}</PropertyGroup><ItemGroup>{items}</ItemGroup></Project>"
