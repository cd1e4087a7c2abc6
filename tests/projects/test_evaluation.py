"""MSBuild's language: properties, conditions, imports and items."""

import os
from xml.sax.saxutils import escape, quoteattr

import pytest

from evaluating import files_of, group, load
from support import write


@pytest.mark.parametrize(
    ("expression", "value"),
    [
        ("$(name)|$(Nothing)|$(MSBuildProjectName)|$(MSBuildThisFile)", "Acme.Core||P|P.csproj"),
        ("$(Name.Replace('.', '_').ToUpperInvariant())", "ACME_CORE"),
        ("$(Name.Substring(0, $(Name.IndexOf('.'))))", "Acme"),
        ("$(Name.Split('.')[1]) $(Name.Length) $(Name[0])", "Core 9 A"),
        ("$(Name.EndsWith('CORE', StringComparison.OrdinalIgnoreCase)) $(Name.Contains(`core`))", "True False"),
        ("$([System.String]::Copy('a,(b').TrimStart('a').PadLeft(4, '-'))", "-,(b"),
        ("$([MSBuild]::ValueOrDefault('$(Nothing)', '$(Name.Trim('A'))'))", "cme.Core"),
        ("$([MSBuild]::Add(1, $([MSBuild]::Divide(7, 2)))) $([MSBuild]::Multiply(1.5, 3))", "4 4.5"),
        ("$([MSBuild]::VersionLessThan('v4.8', '4.10.0-rc')) $([System.Version]::Parse('8.1.2').Minor)", "True 1"),
        ("$([MSBuild]::GetTargetFrameworkIdentifier('net48'))", ".NETFramework"),
        ("$([MSBuild]::GetTargetPlatformVersion('net8.0-ios17.2'))", "17.2"),
        ("$([MSBuild]::IsTargetFrameworkCompatible('net472', 'netstandard2.0'))", "True"),
        ("$([MSBuild]::IsTargetFrameworkCompatible('net8.0', 'net8.0-windows'))", "False"),
        ("$([System.IO.Path]::GetFileNameWithoutExtension('a\\b.c.d'))", "b.c"),
        ("$([MSBuild]::MakeRelative($(MSBuildProjectDirectory), $([MSBuild]::NormalizeDirectory('..\\x'))))", "../x/"),
        ("$([System.Text.RegularExpressions.Regex]::Replace('net8.0', '^net(\\d+).*', 'v$1'))", "v8"),
        ("$([System.Text.RegularExpressions.Regex]::Match('a12', '(?<n>\\d+)').Groups['n'].Value)", "12"),
        ("100%25 %24(Name) $(open", "100% $(Name) $(open"),
    ],
)
def test_expansion(folder, expression, value):
    project, messages = load(group(Name="Acme.Core", Result=escape(expression)), "app/a.cs")
    assert (project.properties.text("Result"), messages) == (value, [])


@pytest.mark.parametrize(
    ("condition", "holds"),
    [
        (" '$(Configuration)|$(Platform)' == 'debug|AnyCPU' ", True),
        ("$(Nothing) != ''", False),
        ("true or false and false", True),
        ("!(true Or false) AND true", False),
        ("'on' == 'True' and '1.0' == 1 and 0x10 > 9.5 and '4.10.1' >= '4.9'", True),
        ("Exists('A.CS') and !exists('') and HasTrailingSlash('a\\')", True),
        ("'$(Configuration.Replace('De', ''))' == 'bug' and $(Platform.StartsWith('Any'))", True),
        ("false and $([System.DateTime]::Now.Year) > 1", False),
        ("$([System.DateTime]::Now.Year) > 1 or true", True),
    ],
)
def test_conditions(folder, condition, holds):
    body = f"<PropertyGroup Condition={quoteattr(condition)}><DefineConstants>X</DefineConstants></PropertyGroup>"
    project, messages = load(body, "app/a.cs")
    assert ("X" in project.defines, messages) == (holds, [])


def test_choose_takes_the_first_that_holds(folder):
    branches = [
        f'<When Condition="{condition}">{group(DefineConstants=name)}'
        f'<ItemGroup><Compile Include="../{name}.cs" /></ItemGroup></When>'
        for name, condition in (("A", "false"), ("B", "true"), ("C", "true"))
    ]
    project, _ = load(f"<Choose>{''.join(branches)}<Otherwise>{group(DefineConstants='D')}</Otherwise></Choose>")
    assert (project.defines, files_of(project)) == (["B", "DEBUG"], "../B.cs")


def test_imports_come_in_order_and_once(folder):
    def adding(name, more=""):
        return f"<Project>{more}{group(Order=f'$(Order){name} ')}</Project>"

    outer = "$([MSBuild]::GetPathOfFileAbove('Directory.Build.props', '$(MSBuildThisFileDirectory)..'))"
    write("Directory.Build.props", adding("outer,"))
    write("app/Directory.Build.props", adding("inner,", f'<Import Project="{outer}" />'))
    write("Directory.Build.targets", adding("$(TargetFrameworkIdentifier)"))
    write("eng/2.props", adding("two,"))
    write("eng/1.props", adding("one,", '<Import Project="2.props" Condition="Exists(\'2.props\')" />'))
    own = group(Order="$(Order)own,", TargetFramework="net8.0")
    project, messages = load(f'<ImportGroup><Import Project="..\\eng\\*.props" /></ImportGroup>{own}', "app/a.cs")
    assert (project.properties.text("Order"), messages) == ("outer,inner,two,one,own,.NETCoreApp", [])


def test_items_see_the_last_value_of_a_property_and_each_other(folder):
    body = """<ItemGroup>
        <Extra Include="$(Place)/*.cs" Exclude="$(Place)/no.cs" />
        <Compile Include="@(Extra);@(Extra->'../other/%(Filename).g.cs')" />
        <Compile Remove="old\\**;@(Nothing)" />
        <Compile Include="old/back.cs" Condition="'@(Extra->Count())' == 1" />
        <Compile Update="a.cs" Visible="false" />
      </ItemGroup>"""
    names = "app/a.cs app/.#a.cs app/old/x.cs app/old/back.cs app/obj/y.cs app/.vs/z.cs app/sub/bin/w.cs app/run.csx"
    project, messages = load(body + group(Place="../common"), f"{names} common/s.cs common/no.cs other/s.g.cs")
    assert (files_of(project), messages) == ("a.cs sub/bin/w.cs ../common/s.cs ../other/s.g.cs old/back.cs", [])
    paths = ["app/new.cs", "common/new.cs", "app/old/new.cs", "app/obj/new.cs", "new.cs"]
    assert [project.includes(os.path.abspath(path)) for path in paths] == [True, True, False, False, False]


def test_escapes_and_the_case_of_names(folder):
    body = '<ItemGroup><Compile Include="List%28T%29.cs;a%3Bb.cs;SUB\\c.cs" /></ItemGroup>'
    project, messages = load(body, "app/List(T).cs app/a;b.cs app/Sub/C.cs", sdk="")
    assert (files_of(project), messages) == ("List(T).cs a;b.cs Sub/C.cs", [])


def test_a_folders_name_is_not_syntax(folder, monkeypatch):
    monkeypatch.chdir(write("a;b %41 $(x) (*)'/file", "").parent)
    write("Directory.Build.props", f"<Project>{group(Root='$(MSBuildThisFileDirectory)')}</Project>")
    project, messages = load('<ItemGroup><Compile Include="$(Root)lib/*.cs" /></ItemGroup>', "app/a.cs lib/b.cs")
    assert (files_of(project), messages) == ("a.cs ../lib/b.cs", [])


def test_links_to_folders_are_followed_but_not_in_circles(folder):
    write("app/a.cs", "")
    os.symlink("../lib", "app/linked")
    os.symlink("..", "app/up")
    assert files_of(load("", "lib/b.cs")[0]) == "a.cs linked/b.cs"


@pytest.mark.parametrize(
    ("declared", "codec"),
    [("windows-1251", "cp1251"), ("utf-16", "utf-16"), ("utf-16", "utf-8"), ("utf-8", "utf-8-sig")],
)
def test_the_declared_encoding(folder, declared, codec):
    text = f'<?xml version="1.0" encoding="{declared}"?><Project>{group(DefineConstants="ЁЖ")}</Project>'
    write("app/x.props", text.encode(codec))
    assert "ЁЖ" in load('<Import Project="x.props" />')[0].defines


UNKNOWN = "$([System.IO.File]::ReadAllText('x'))"


@pytest.mark.parametrize(
    ("body", "warning"),
    [
        ('<Import Project="absent.props" />', "2: the import absent.props is not read: there is no such file"),
        ('<Import Project="$(Tools)/*.props" />', "2: the import $(Tools)/*.props is not read: $(Tools) is not set"),
        (
            group(Root="$(Lost)", All="$(Root)/**/*.cs") + '<ItemGroup><Compile Include="$(All)" /></ItemGroup>',
            '3: Compile Include="$(All)" is passed over: $(Lost) is not set',
        ),
        ('<ItemGroup><Compile Remove="$(Lost)**/*.cs" /></ItemGroup>', "2: Compile Remove="),
        (group(E="") + '<ItemGroup><Compile Include="$(E)/**/*.cs" /></ItemGroup>', "3: Compile Include="),
        (
            "<ItemGroup><Compile Include=\"$([MSBuild]::NormalizePath('..', $(Lost)))/**/*.cs\" /></ItemGroup>",
            "2: Compile Include=",
        ),
        (
            group(V=UNKNOWN) + group(DefineConstants="$(DefineConstants);V_$(V)"),
            f"2: {UNKNOWN} cannot be evaluated: only MSBuild can run this function",
        ),
        (f"<PropertyGroup Condition=\"{UNKNOWN} == 'y'\"><DefineConstants/></PropertyGroup>", f"2: {UNKNOWN}"),
        ('<ItemGroup Condition="1 =="><Compile Remove="a.cs" /></ItemGroup>', '2: the condition "1 =="'),
        ('<Target Name="T"><ItemGroup><Compile Include="g.cs" /></ItemGroup></Target>', "2: the target T changes"),
        ('<ItemGroup><Compile Include="obj/g.cs" /></ItemGroup>', "2: obj/g.cs is missing, and only a build"),
        ('<ItemGroup><Compile Include="v.cs" /></ItemGroup><Target Name="Stamp" />', "2: v.cs is missing"),
        (
            group(DefineConstants=f"TRACE;$([System.Text.RegularExpressions.Regex]::IsMatch('{'a' * 50}', '(a+)+b'))"),
            "2: $([System.Text",
        ),
    ],
)
def test_what_cannot_be_evaluated_gets_one_warning_and_changes_nothing(folder, body, warning):
    project, messages = load(body, "app/a.cs outside.cs")
    assert (files_of(project), project.defines) == ("a.cs", ["TRACE", "DEBUG"])
    assert [line[: len(warning) + 13] for line in messages] == [f"app/P.csproj:{warning}"]


def test_what_cannot_be_evaluated_but_does_not_matter_gets_none(folder):
    body = group(Copyright=UNKNOWN, DefineConstants="$(Extra);A", BaseOutputPath="$(SolutionDir)out")
    body += '<ItemGroup><None Include="$(Lost)/**" /></ItemGroup><Target Name="T"><Exec Command="x" /></Target>'
    assert load(body, "app/a.cs")[1] == []


@pytest.mark.parametrize(
    ("imported", "cause"),
    [
        ('<!DOCTYPE p [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><Project>&b;</Project>', "declares XML entities"),
        (f"<Project>{group(A='ab') + group(A='$(A)$(A)') * 60}</Project>", "expands to more than"),
        (f"<Project>{group(A='$(A.PadLeft(2000000000))')}</Project>", "expands to more than"),
        (f"<Project>{group(A='$(A.PadLeft(900000))') + group(B='$(A)') * 60}</Project>", "without bound"),
        (
            '<Project><ItemGroup><Compile Include="a" />'
            + '<Compile Include="@(Compile)" />' * 60
            + "</ItemGroup></Project>",
            "without bound",
        ),
        (f'<Project><PropertyGroup Condition="{"(" * 5000}" /></Project>', "nested too deeply"),
        ("<Project>" + "<Choose>" * 500, "nested more than 100 deep"),
        ("<Project>\n<a>", "x.props:2: not well-formed XML"),
    ],
    ids=lambda value: value[:20],
)
def test_projects_that_cannot_be_evaluated(folder, imported, cause):
    write("app/x.props", imported)
    project, messages = load('<Import Project="x.props" />')
    assert (project, [line.startswith("error: app/P.csproj: ") and cause in line for line in messages]) == (
        None,
        [True],
    )


def test_any_item_type_is_read_for_any_of_the_frameworks():
    items = '<ItemGroup><Tool Include="a;b" For="$(TargetFramework)" /><Tool Update="b" For="all" /></ItemGroup>'
    project, _ = load(group(TargetFrameworks="net8.0;net48") + items)
    read = [
        [(item.name, item.metadata("for")) for item in project.for_framework(name).items("Tool")]
        for name in project.frameworks
    ]
    assert read == [[("a", "net8.0"), ("b", "all")], [("a", "net48"), ("b", "all")]]
