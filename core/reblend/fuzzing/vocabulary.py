"""What the fuzzer types in each language: the pieces of text that most often change how the text around them parses."""

from __future__ import annotations

import re
from typing import NamedTuple

from reblend.languages import RAZOR_LANGUAGES


class Vocabulary(NamedTuple):
    """`fragments` are inserted whole, and `phrases` are typed key by key. `typos` are single stray characters."""

    fragments: tuple[str, ...]
    phrases: tuple[str, ...]
    typos: str


CSHARP_FRAGMENTS = (
    *"(){}[]<>\"'.,;:?=!*&|#@$\\/_ 1x",
    *("/*", "*/", "//", "///", "/**", '"""', '$"', '$@"', '$$"""', "=>", "?.", "?[", "..", ">>", "::", "\\u0041", "u8"),
    *("\n", "\r\n", "\r", "\u2028", "\t", "\ufeff", "é", "\U0001f600", "\n=======\n", "\n<<<<<<< ours\n"),
    *("\n#if A\n", "\n#if !A\n", "\n#else\n", "\n#elif true\n", "\n#endif\n", "\n#region\n", "\n#endregion\n"),
    *("#define A\n", "\n#pragma warning disable X\n", "#!x\n", "#:x\n", "true", "null", "-", "e"),
    *(
        f"{word} "
        for word in re.findall(
            r"\w+",
            "async await field from select where var new if else class record namespace using public static partial "
            "case default switch is when and with ref scoped int void get extension union return catch delegate",
        )
    ),
)
_CSHARP_PHRASES = (
    *(
        "/* a */",
        '$"id {a:b}"',
        '$@"a {b}"',
        '@"a\n"',
        '"""\n"""',
        "\n#if !A\n",
        "\n#region\n",
        "\n#endif\n",
        "/// <a/>\n",
        "[A(1)]",
    ),
    *(
        "void F() {",
        "try { a(); }",
        "if (a) b",
        "} else {",
        "F(a => {",
        "new A { 1,",
        "class A {",
        "a<b>(c)",
        " ? a : b",
    ),
)
_RAZOR_FRAGMENTS = (
    *"@@<<>>/=\"'{}()[];:.!?*-#$\\ _1x",
    *("@@", "@*", "*@", "@:", "@(", "@{", "@<", "@a", "@a.b", "a@b", "@await ", "?.", "</", "/>", "<!", "<?", "?>"),
    *(
        "<!--",
        "-->",
        "<![CDATA[",
        "]]>",
        "/*",
        "*/",
        "//",
        '@"',
        '$"{',
        '"""',
        "\n",
        "\r\n",
        "\r",
        "\u2028",
        "\ufeff",
        "é",
    ),
    *(tag for name in ("div", "p", "li", "td", "tr", "text", "script", "Link") for tag in (f"<{name}>", f"</{name}>")),
    *("<br>", "</br>", "<input ", ' a="', " b='c'", " d=e", ' @bind-A="b"', ' type="text/html"', "\n#region\n"),
    *("@if (a) {", "@foreach (var a in b) ", "@do {", "@try {", "@using (", "} else {", "if (a) ", " switch {"),
    *("else ", "catch ", "finally ", "while (a)", "case A:", "default:"),
    *("\n@code {", "\n@functions {", "\n@section A {", "\n@using ", "\n@inject A<", "\n@model ", "\n@page "),
    *("\n@attribute [", "\n@typeparam T ", "\n@rendermode ", "\n@addTagHelper "),
)
_RAZOR_PHRASES = (
    *("<div>a</div>", '<A B="@c" />', "<li>a<li>b", "<text>a</text>", "<script>a<b</script>", "<!-- a -->", "@* a *@"),
    *("@a.b(c)[0]", '@(a + "b")', "@{ a(); }", "@:a\n", "F(@<p>a</p>);", '$"{a("b")}"', "/* a\n*/", "a@b.c"),
    *("@if (a) { <p/> }", " else { }", "@code { }\n", "\n@section A { }", "\n@inject A b\n", "a switch { <B => 1 }"),
)
CSHARP_VOCABULARY = Vocabulary(CSHARP_FRAGMENTS, _CSHARP_PHRASES, "(){}[]<,;.=`")
RAZOR_VOCABULARY = Vocabulary(_RAZOR_FRAGMENTS, _RAZOR_PHRASES, '@<>/"(){};')


def vocabulary_of(language: str) -> Vocabulary:
    """That of C# also has all of JSON's tokens."""
    return RAZOR_VOCABULARY if language in RAZOR_LANGUAGES else CSHARP_VOCABULARY
