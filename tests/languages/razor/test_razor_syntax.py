"""Where C# starts and ends in Razor, and which errors a text has. The answers are the Razor compiler's."""

import pytest

import reblend

BOTH = ("razor", "cshtml")


def unmarked(text):
    return text.replace("«", "").replace("»", "")


def with_code_marked(tree):
    parts = []
    for token in tree.root.descendant_tokens():
        is_code = token.kind == "CodeToken" and token.text
        parts.append(token.full_text.removesuffix(token.text) + f"«{token.text}»" if is_code else token.full_text)
    return "".join(parts).replace("»«", "")


VALID = [
    "a@b.c a@(«b») _@«b» a@«_b» a@@b 1@2 @«a»@«b» é@é @@@«a»",
    "@«x.y». @«x?.y?[1]»?z @«x!.y![1]»! @«x»!= 1 @«x».1 @«x».@«y» @«x!(1)»",
    "@«await x.y()» z @«await (x)» @«typeof(X).Name» @«F(a,\n b)[0]».",
    "@(«a /* ) */ + ')' // )\n»)x",
    '<a b="@«F("x")»" c=@«d» e=f@g h=\'@«i»\' j=k/l @* m *@ n = "@@o" [p]="@«q»" "r" =s / ></a>',
    '<div class="a""><p>b</p></div><div <p></p></DIV><a b=c/>',
    "<!-- @«x» <p> --><![CDATA[ @«x» <p> ]]><?xml @«x» <p> ?><!DOCTYPE html><!p>@«x»</!p>",
    "<a=@(«b => c») /><h@(«a»)>b</h@(«a»)>",
    "<div><!-- never closed > </div>",
    "<!-- @* --> *@ <p> -->",
    '<script>if (a<b) { @«x» "</p>" }</SCRIPT ><script type="text/template"><p></script>',
    "<br><input><BR><img/>",
    "@«if (a) { »<p></p>« } else if (b) { }\n else { }» else",
    "@«if (a) { } // b\n»@* c *@« else { »<p></p>« }» /* d */",
    "@«if /* b */ (a) x(); else y();» z",
    "@«do { »<p></p>« } while (a);» b",
    "@«try { } catch (E e) when (a) { »<p></p>« } catch { } finally { }» catch",
    "@«await foreach (var a in b) { »<p>it's</p>« }» @«using (a) { }» @«lock (a) { }» b",
    "@«switch (a) { case { A: <B }: »<p></p>« break; case global::C: »@«d; default: »<p/>« }»",
    "@«if (a) { »@:a @«b» <p> }\n« »<text>it's</text>« »<!-- c -->« »@«if (d) { } }»",
    "@{« var a = b switch { <C => 1, { } => 2, <3 => »@<p></p>« }; »<p/>« »}",
    "@{« R a = b => { »<p>it's</p>« }; F(»@<b>@«c»</b>«); var d = »@:it's\n«; »}",
    '@{« var a = "}\\""; var b = \'}\'; var c = @"}""\n"; /* }\n */ // }\n »}x',
    '@{« var a = $"{F("}")} {b:it\'s} {{"; var c = $$"""\n } " @d\n """; var e = @$"}}\n"; »}x',
    "@{« #nullable enable »}@{«\n#region it's\n»<p></p>«\n#endregion\n»}",
    "@{« F(new { @class = 1 }); a »@* } *@« = @b; »@«@class = 1; »}",
    "@functions // a\n{« int a; void F() { »<p>it's</p>« } »}x",
    "@using «A.B» <p></p> @using «static A<B>»; @using «C = (int, int)»\n",
    '  @inject «A<B,\nC>[]?» «d»; // <e>\n@inherits /* a */ «global::B»\n@attribute «[A("]"),\n B]»\n@page «"/a"»',
]
VALID_COMPONENTS = [
    '<A @bind-B:after="C" @onclick="() => @«D»" @ref=e />',
    "@typeparam «T» «where T : A, new()»;\n@rendermode @«(new A(b: false))»\n@preservewhitespace «true»\n@layout «A»",
    "@«model.A» @«section»\n@code {« »}",
    "<Link>a</Link><Input>",
]
VALID_VIEWS = [
    '<a @«b» c-@«d»="1" @«if (e) { »<text>f</text>« }» g="@«if (h) { }»">',
    '@page\n@model «(int a, int b)»\n@addTagHelper *, A.B\n@tagHelperPrefix "a:"\n@«code» @«layout»',
    "<div><p>a < b</div></span><br></br>",
    "@«if (a) { »<ul><li>a<li>b</ul>« »<p><p></p></p>« »<input>« »</input>« }»",
    '@section A { <p>{{ a }} <script> { </script><a b="{"><!-- { --> }',
]


@pytest.mark.parametrize("line_break", ["\n", "\r\n"])
@pytest.mark.parametrize(
    ("language", "marked"),
    [(language, each) for language in BOTH for each in VALID]
    + [("razor", each) for each in VALID_COMPONENTS]
    + [("cshtml", each) for each in VALID_VIEWS],
)
def test_finds_the_code_and_no_error(language, marked, line_break):
    marked = marked.replace("\n", line_break)
    tree = reblend.parse(unmarked(marked), language)
    assert with_code_marked(tree) == marked
    assert tree.diagnostics == ()


@pytest.mark.parametrize(
    ("languages", "text", "errors"),
    [
        (BOTH, '@{ a = "b\n}', [("RZ1000", '"b')]),
        (BOTH, "@{ /* a }", [("RZ1006", "{"), ("RZ1001", "/*")]),
        (BOTH, "@helper A() { }", [("RZ1002", "@")]),
        (BOTH, "@ a @1 @", [("RZ1003", "@"), ("RZ1005", "@"), ("RZ1004", "@")]),
        (BOTH, "<p>@(a</p>", [("RZ1006", "(")]),
        (BOTH, "<p>@a[1</p>", [("RZ1027", "[")]),
        (BOTH, "@{ F( }", [("RZ1027", "(")]),
        (BOTH, "@class", [("RZ1007", "@")]),
        (BOTH, "@if (a) <p></p>", [("RZ1008", "<")]),
        (BOTH, "@{ @<p></p> @{ } }", [("RZ1009", "@"), ("RZ1010", "{")]),
        (BOTH, "@page.A\n@inherits\n@inject A\n", [("RZ1011", "page"), ("RZ1013", ""), ("RZ1015", "")]),
        (BOTH, "@page a\n@inject A b c\n@functions", [("RZ1016", ""), ("RZ1017", "c"), ("RZ1012", "")]),
        (BOTH, "@{ <text a></text> }", [("RZ1023", "text")]),
        (BOTH, "@{ <div <p></p></div> }", [("RZ1024", "div")]),
        (BOTH, "@if (a) { <p> }", [("RZ1006", "{"), ("RZ1025", "p")]),
        (BOTH, "@if (a) { </p> }", [("RZ1026", "p")]),
        (BOTH, "@{ a@ ; }\n@using A<B\n@addTagHelper C", [("RZ1009", "@"), ("RZ1027", "A<B"), ("RZ1036", "C")]),
        (BOTH, "@* a", [("RZ1028", "@*")]),
        (BOTH, "@F(@<p>@G(@<b/>)</p>)", [("RZ2003", "@")]),
        (BOTH, "a @functions { }", [("RZ2005", "functions")]),
        (["cshtml"], "@section A {\n@section B { } }", [("RZ2002", "@")]),
        (["cshtml"], "@section A { { }", [("RZ1006", "{")]),
        (["razor"], '<a b="@{ }"></a>', [("RZ9979", "@{ }")]),
        (["razor"], "<div><p></div></b><br></br>", [("RZ9980", "<"), ("RZ9981", "</"), ("RZ9983", "</")]),
    ],
)
def test_reports_errors(languages, text, errors):
    for language in languages:
        tree = reblend.parse(text, language)
        assert tree.root.full_text == text
        assert [(each.code, text[each.start : each.end]) for each in tree.diagnostics] == errors


def test_elements_nest_and_name_their_parts():
    element = reblend.parse('<A b = "c @d"><br>e</A>', "razor").root.content[0]
    attribute = element.start_tag.attributes[0]
    assert (element.start_tag.name.text, attribute.name.text, element.end_tag.text) == ("A", "b", "</A>")
    assert [part.kind for part in attribute.value.content] == ["MarkupText", "RazorImplicitExpression"]
    assert [part.text for part in element.content] == ["<br>", "e"]


def test_a_view_ends_a_list_item_at_the_next():
    rows = reblend.parse("<table>" + "<tr><td>a<td>b" * 1500 + "</table>", "cshtml").root.content[0].content
    assert len(rows) == 1500 and [cell.text for cell in rows[0].content] == ["<td>a", "<td>b"]
