"""Which versions a project gets. The expected results are those of `dotnet restore`."""

import pytest

from projects.nuget.made_up import app, codes, graph_of, install, versions
from support import write


def resolved(packages, *direct, **project):
    """`packages` has entries such as `A 1: B 2, C [1]` between semicolons."""
    for entry in packages.split(";"):
        package, _, dependencies = entry.strip().partition(": ")
        install(package, *filter(None, dependencies.split(", ")))
    graph = graph_of(app(*direct, **project))
    return ", ".join([*versions(graph), *codes(graph), *(f"no {each}" for each in graph.missing)])


def central(*entries):
    items = "".join('<PackageVersion Include="{}" Version="{}" />'.format(*each.split()) for each in entries)
    switch = "<ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally>"
    write(
        "Directory.Packages.props",
        f"<Project><PropertyGroup>{switch}</PropertyGroup><ItemGroup>{items}</ItemGroup></Project>",
    )


CASES = {
    "lowest that fits": ("A 1: B 2; B 1; B 3; B 4", "A 1", "A 1, B 3"),
    "cousins": ("A 1: C 1; B 1: C 2; C 1: Old 1; C 2; Old 1", "A 1, B 1", "A 1, B 1, C 2"),
    "distant cousin": ("A 1: C 1; B 1: D 1; D 1: C 2; C 1; C 2", "A 1, B 1", "A 1, B 1, C 2, D 1"),
    "direct is nearest": ("A 1: B [1]; B 1; B 2", "A 1, B 2", "A 1, B 2"),
    "downgrade": ("A 1: B 2; B 1; B 2", "A 1, B 1", "A 1, B 1, NU1605"),
    "downgrade in a package": ("A 1: B 1, C 1; B 1: C 2; C 1; C 2", "A 1", "A 1, B 1, C 1, NU1605"),
    "conflict": ("A 1: C [1]; B 1: C 2; C 1; C 2", "A 1, B 1", "A 1, B 1, NU1107"),
    "no conflict if the first edge fits": ("A 1: C [1]; B 1: C 2; C 1; C 2", "B 1, A 1", "A 1, B 1, C 2"),
    "an open range defers to nothing": ("A 1: B 2; B 1; B 2", "A 1, B (,2]", "A 1, B 1"),
    "nor does a floating one": ("A 1: B 2; B 1", "A 1, B *", "A 1, B 1"),
    "a cousin with the same range ends an eclipse": (
        "A 1: C 1, D 1; B 1: C 1; D 1: C 2; C 1; C 2",
        "A 1, B 1",
        "A 1, B 1, C 2, D 1",
    ),
    "so does a second path": ("A 1: C 1, D 1; B 1: D 1; D 1: C 2; C 1; C 2", "A 1, B 1", "A 1, B 1, C 2, D 1"),
    "but not one that is found late": (
        "A 1: C 1, D 1; B 1: E 1; E 1: D 1; D 1: C 2; C 1; C 2",
        "A 1, B 1",
        "A 1, B 1, C 1, D 1, E 1, NU1605",
    ),
    "one that is found just in time": (
        "A 1: C 1, D 1; B 1: E 1; E 1: D 1; D 1: C 2; C 1; C 2",
        "B 1, A 1",
        "A 1, B 1, C 2, D 1, E 1",
    ),
    "a cousin that lost still eclipses, in silence": (
        "A 1: C 2; B 1: C 1, D 1; D 1: C 3; C 1; C 2; C 3",
        "A 1, B 1",
        "A 1, B 1, C 2, D 1",
    ),
    "no cycle by another range": ("A 2: B 1; B 1: A 1", "A 2", "A 2, B 1"),
    "a package that needs itself": ("A 2: A 1", "A 2", "A 2, NU1108"),
    "a package that needs the project": ("A 1: App 1; App 1", "A 1", "A 1, NU1108"),
    "cycle": ("A 1: B 1; B 1: A 1", "A 1", "A 1, B 1, NU1108"),
    "missing": ("A 1: B 2, C 1; B 1; C 1", "A 1", "A 1, C 1, no B 2.0.0"),
    "missing below a loser": ("A 1: C 1; B 1: C 2; C 1: Lost 1; C 2", "A 1, B 1", "A 1, B 1, C 2"),
    "a loser's bid is void": (
        "A 1: C 1; F 1: X 1; B 1: D 1; D 1: E 1; E 1: C 2; C 1: X 2; C 2; X 1; X 2",
        "A 1, B 1, F 1",
        "A 1, B 1, C 2, D 1, E 1, F 1, X 1",
    ),
}


@pytest.mark.parametrize("case", CASES)
def test_rules(case):
    packages, direct, expected = CASES[case]
    assert resolved(packages, *direct.split(", ")) == expected


def test_a_downgrade_can_be_allowed():
    assert resolved("A 1: B 2; B 1", "A 1", "B 1", NoWarn="CS1;NU1605") == "A 1, B 1"
    assert resolved("A 1: B 2; B 1", "A 1", 'B 1 NoWarn="NU1605"') == "A 1, B 1"


@pytest.mark.parametrize(
    ("pin", "pinning", "expected"),
    [("3", "false", "A 1, B 2"), ("3", "true", "A 1, B 3"), ("1", "true", "A 1, B 1, NU1109")],
)
def test_central_versions(pin, pinning, expected):
    central("A 1", f"B {pin}", "Unused 1")
    items = '<PackageReference Include="a" />'
    assert resolved("A 1: B 2; B 1; B 2; B 3", items=items, CentralPackageTransitivePinningEnabled=pinning) == expected


@pytest.mark.parametrize(
    ("items", "expected"),
    [
        ('<PackageReference Include="A" VersionOverride="2" />', "A 2"),
        ('<GlobalPackageReference Include="B" Version="1" />', "B 1"),
        ('<PackageReference Include="A" Version="2" />', "A 2, NU1008"),
        ('<PackageReference Include="B" />', "B 1, NU1010"),
    ],
)
def test_references_under_central_versions(items, expected):
    central("A 1")
    assert resolved("A 1; A 2; B 1", items=items) == expected


@pytest.mark.parametrize(
    ("properties", "expected"),
    [
        ({"TargetFramework": "net8.0"}, "A 1, System.Memory 4.5.5, System.Text.Json 11"),
        ({"TargetFramework": "net10.0"}, "A 1, System.Text.Json 11"),
        ({"TargetFrameworks": "net8.0;net10.0"}, "A 1, System.Text.Json 11"),
        ({"RestoreEnablePackagePruning": "true"}, "A 1, System.Text.Json 11"),
    ],
)
def test_pruning(properties, expected):
    packages = "A 1: System.Memory 4.5.5, System.Text.Json 11; System.Memory 4.5.5; System.Text.Json 11"
    assert resolved(packages, "A 1", **properties) == expected


def test_a_range_that_excludes_the_frameworks_version_is_not_pruned():
    packages = "A 1: System.Memory [4.5.5]; System.Memory 4.5.5"
    assert resolved(packages, "A 1", TargetFramework="net10.0") == "A 1, System.Memory 4.5.5"


@pytest.mark.parametrize(
    ("needed", "pin", "direct", "expected"),
    [("2", "1.5", "", "A 1, B 2, NU1109"), ("[2,3)", "3", "", "A 1"), ("3", "2", "B", "A 1, B 2")],
    ids=["ranges are compared", "a pin above the range", "a direct reference may downgrade"],
)
def test_corners_of_pinning(needed, pin, direct, expected):
    central("A 1", f"B {pin}")
    items = f'<PackageReference Include="A;{direct}" />'
    assert (
        resolved(f"A 1: B {needed}; B 2; B 3", items=items, CentralPackageTransitivePinningEnabled="true") == expected
    )


def test_a_private_package_is_hidden_below_its_project_too():
    app('B 1 PrivateAssets="all"', "A 1", path="lib/Lib.csproj")
    assert resolved("A 1: B 1; B 1", items='<ProjectReference Include="../lib/Lib.csproj" />') == "A 1"


def test_a_project_wins_over_a_package_and_brings_its_own():
    app("C 1", 'D 1 PrivateAssets="all"', path="lib/Lib.csproj", PackageId="B")
    items = '<ProjectReference Include="../lib/Lib.csproj" />'
    assert resolved("A 1: B 1; B 1; C 1; D 1", "A 1", items=items) == "A 1, C 1"


@pytest.mark.parametrize("direct", [[], ["B 1"]])
def test_a_project_stands_for_the_package_of_its_name_without_a_cycle(direct):
    app("A 1", path="lib/Lib.csproj", PackageId="B")
    assert resolved("A 1: B 1; B 1", *direct, items='<ProjectReference Include="../lib/Lib.csproj" />') == "A 1"


@pytest.mark.parametrize(
    ("first", "second", "expected"), [("[2]", "3", "A 1, C 1, NU1107"), ("2", "(,3]", "A 1, B 3, C 1")]
)
def test_a_pin_with_two_edges(first, second, expected):
    central("A 1", "B 3")
    packages, items = f"A 1: B {first}, C 1; C 1: B {second}; B 3", '<PackageReference Include="A" />'
    assert resolved(packages, items=items, CentralPackageTransitivePinningEnabled="true") == expected


def test_diamonds_cost_no_more_than_their_edges():
    levels = [f"{side}{level} 1: L{level + 1} 1, R{level + 1} 1" for level in range(40) for side in "LR"]
    assert resolved(";".join([*levels, "L40 1", "R40 1"]), "L0 1").count(",") == 80
