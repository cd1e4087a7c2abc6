"""Which of a package's files a project gets. The expected results are those of `dotnet restore`."""

import pytest

from projects.nuget.made_up import app, codes, graph_of, inner, install, needs, versions

WEB = """<frameworkReferences>
  <group targetFramework="net8.0"><frameworkReference name="Web" /></group></frameworkReferences>"""
EVERYTHING = "lib/net8.0/{0}.dll build/{0}.props buildTransitive/{0}.targets contentFiles/cs/any/{0}.cs"


def got(files, framework="net8.0", metadata=""):
    install("A 1", files=files, metadata=metadata)
    return graph_of(app("A 1", TargetFramework=framework))


def names(graph):
    paths = (each for kind in ("assemblies", "build_files", "content_files") for each in inner(graph, kind))
    return " ".join(sorted(each.rpartition("/")[2] for each in paths))


@pytest.mark.parametrize(
    ("framework", "offered", "expected"),
    [
        ("net8.0", "net9.0 net6.0 netcoreapp3.1 netstandard2.1 net8.0-windows7.0", "net6.0"),
        ("net8.0-windows", "net6.0 net6.0-windows7.0 net6.0-windows10.0.19041", "net6.0-windows7.0"),
        ("net8.0-windows", "net8.0 net6.0-windows7.0", "net8.0"),
        ("net8.0-android", "monoandroid12.0 netstandard2.1", "monoandroid12.0"),
        ("net8.0", "net48 netstandard1.0", "netstandard1.0"),
        ("net8.0", "net45 net472", "net45"),
        ("net48", "net40-client net40 net45-cf netstandard2.0", "net40"),
        ("net48", "dotnet portable-net45+win8 netstandard2.1", "dotnet"),
        ("net40", "portable-net45+win8 portable-net40+sl5", "portable-net40+sl5"),
    ],
)
def test_the_nearest_framework(framework, offered, expected):
    assert inner(got(" ".join(f"lib/{each}/A.dll" for each in offered.split()), framework)) == [f"lib/{expected}/A.dll"]


ONLY_A = '<references><reference file="A.dll" /></references>'


@pytest.mark.parametrize(
    ("files", "metadata", "expected"),
    [
        ("ref/netstandard2.0/A.dll lib/net8.0/A.dll", "", "ref/netstandard2.0/A.dll"),
        ("lib/net8.0/_._ lib/net45/A.dll", "", ""),
        ("lib/net8.0/A.xml lib/net45/A.dll", "", "lib/net45/A.dll"),
        ("lib/A.dll", "", "lib/A.dll"),
        ("lib/A.dll", WEB, ""),
        ("lib/A.dll build/A.props", "", ""),
        ("lib/net8.0/A.dll lib/net8.0/B.dll", ONLY_A, "lib/net8.0/A.dll"),
        ("lib/net8.0/B.dll lib/netstandard2.0/A.dll", ONLY_A, "lib/netstandard2.0/A.dll"),
    ],
)
def test_assemblies_and_the_fallback(files, metadata, expected):
    assert inner(got(files, metadata=metadata)) == expected.split()


@pytest.mark.parametrize(
    "files", ["lib/net9.0/A.dll", "ref/net9.0/_._", "lib/net9.0/A.dll contentFiles/any/net45/A.cs"]
)
def test_a_package_with_nothing_for_the_framework(files):
    assert codes(got(files)) == ["NU1202"]


def test_content_files():
    rules = '<contentFiles><files include="**/*.txt" exclude="cs/*/C.txt" buildAction="None" /></contentFiles>'
    files = "cs/net6.0/A.cs cs/net6.0/C.txt cs/net6.0/in/B.txt cs/any/D.cs any/net8.0/E.cs vb/net8.0/F.vb"
    (package,) = got(" ".join(f"contentFiles/{each}" for each in files.split()), metadata=rules).packages
    assert [(path[-5:], action) for path, action in package.content_files][1:] == [
        ("C.txt", "Compile"),
        ("B.txt", "None"),
    ]


def test_content_files_have_no_fallback():
    assert names(got("lib/net45/A.dll contentFiles/cs/net45/A.cs")) == "A.dll"


def test_build_files_and_analyzers():
    build = "build/A.props build/net6.0/A.props build/net6.0/A.targets build/net6.0/B.props buildTransitive/A.targets"
    analyzers = "cs/A.dll cs/de/A.resources.dll roslyn3.8/cs/B.dll roslyn4.4/cs/B.dll vb/C.dll"
    graph = got(" ".join([build, *(f"analyzers/dotnet/{each}" for each in analyzers.split())]))
    assert inner(graph, "build_files") == ["build/net6.0/A.props", "buildTransitive/A.targets"]
    assert inner(graph, "analyzers") == ["analyzers/dotnet/cs/A.dll", "analyzers/dotnet/roslyn4.4/cs/B.dll"]


def test_dependencies_come_from_the_nearest_group_and_first():
    groups = {".NETFramework4.6.2": "Old 1", ".NETStandard2.0": "Z 1", "net9.0": "New 1"}
    text = "".join(f'<group targetFramework="{name}">{needs(each)}</group>' for name, each in groups.items())
    install("Z 1")
    assert [each.name for each in got(None, metadata=f"<dependencies>{text}</dependencies>").packages] == ["Z", "A"]


@pytest.mark.parametrize(
    ("direct", "edge", "expected"),
    [
        ("", "", "A.cs A.dll A.props A.targets B.dll B.props B.targets"),
        ("", 'exclude="Build,Compile"', "A.cs A.dll A.props A.targets B.targets"),
        ('IncludeAssets="compile; contentFiles"', 'include="All"', "A.cs A.dll B.cs B.dll"),
        ('ExcludeAssets="all"', "", ""),
    ],
)
def test_flow_through_packages(direct, edge, expected):
    install("A 1", f"B 1 {edge}", files=EVERYTHING.format("A"))
    install("B 1", files=EVERYTHING.format("B"))
    assert names(graph_of(app(f"A 1 {direct}"))) == expected


@pytest.mark.parametrize(
    ("private", "expected"),
    [("", "A.dll A.targets"), ("none", "A.cs A.dll A.props A.targets"), ("compile;build;contentFiles", "A.targets")],
)
def test_flow_through_projects(private, expected):
    install("A 1", files=EVERYTHING.format("A"), metadata=WEB)
    app(f'A 1 PrivateAssets="{private}"', items='<FrameworkReference Include="Own" />', path="lib/L.csproj")
    graph = graph_of(app(items='<ProjectReference Include="../lib/L.csproj" />'))
    assert (names(graph), graph.framework_references) == (expected, ("Web", "Own"))


def test_a_direct_reference_decides_for_a_package_but_not_for_a_project():
    install("A 1")
    app(path="b/B.csproj")
    app("A 1", items='<ProjectReference Include="../b/B.csproj" />', path="lib/L.csproj")
    items = '<ProjectReference Include="../lib/L.csproj" />'
    items += '<ProjectReference Include="../b/B.csproj" IncludeAssets="none" />'
    graph = graph_of(app('A 1 ExcludeAssets="compile"', items=items))
    assert (names(graph), len(graph.projects)) == ("", 2)


@pytest.mark.parametrize(("excluded", "expected"), [("compile", ("System.Web",)), ("runtime", ())])
def test_framework_assemblies_go_with_the_runtime(excluded, expected):
    entry = '<frameworkAssembly assemblyName="System.Web" targetFramework="net45" />'
    install("A 1", metadata=f"<frameworkAssemblies>{entry}</frameworkAssemblies>")
    assert (
        graph_of(app(f'A 1 ExcludeAssets="{excluded}"', TargetFramework="net48")).packages[0].framework_assemblies
        == expected
    )


def test_a_direct_reference_that_could_be_pruned_gives_nothing():
    install("System.Memory 4.5.5")
    graph = graph_of(app("System.Memory 4.5.5", TargetFramework="net10.0"))
    assert (versions(graph), names(graph)) == (["System.Memory 4.5.5"], "")
