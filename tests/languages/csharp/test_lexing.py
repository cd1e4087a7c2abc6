import random
from decimal import Decimal

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

import reblend
from reblend.fuzzing.vocabulary import CSHARP_FRAGMENTS
from reblend.languages.csharp.language import CSHARP
from reblend.languages.csharp.syntax_facts import CONTEXTUAL_WORDS


@pytest.mark.parametrize(
    ("text", "value"),
    [
        (r'"a\tb\e\x41\u0042\U0001F600\"\\"', 'a\tb\x1bAB\U0001f600"\\'),
        (r'"\ud83d\ude00"', "\U0001f600"),
        ('@"a""\\b"', 'a"\\b'),
        ('@""', ""),
        ('"a"u8', "a"),
        ('"""a"b"""', 'a"b'),
        ('"""\r\n    a\r\n\r\n      b\r\n    """', "a\r\n\r\n  b"),
        (r"'\''", "'"),
        ("0x_FFuL", 255),
        ("0b1010", 10),
        ("1_000", 1000),
        ("1.5e3", 1500.0),
        ("2d", 2.0),
        ("0.1f", 0.10000000149011612),
        ("1.10m", Decimal("1.10")),
        ("true", True),
        ("null", None),
        ("@class", "class"),
        (r"\u0061b\u200dc", "abc"),
    ],
)
def test_value(text, value):
    token = reblend.parse_expression(text).get_first_token()
    assert (token.text, token.value, type(token.value)) == (text, value, type(value))


def test_interpolated_text_has_a_value_too():
    def values(text):
        return [
            token.value_text
            for token in reblend.parse_expression(text).descendant_tokens("InterpolatedStringTextToken")
        ]

    assert values(r'$"a\n{b}c"') == ["a\n", "c"]
    assert values('$@"""\\{b}"') == ['"\\']
    assert values('$"""\n  a{b} c\n   d\n  """') == ["a", " c\n d"]


def test_defines_choose_the_branch():
    text = "#if A && !B\nclass One { }\n#elif B\nclass Two { }\n#else\nclass Three { }\n#endif\n"
    for defines, name in ((["A"], "One"), (["A", "B"], "Two"), ([], "Three")):
        root = reblend.parse(text, defines=defines).root
        assert [member.identifier.text for member in root.members] == [name]
        assert len(list(root.descendant_trivia("DisabledTextTrivia"))) == 2


def test_trivia_trail_a_token_to_the_end_of_its_line():
    first, second = reblend.parse("a /* b */ // c\r\n\n  /// d\n  /// e\n f\x1a").root.descendant_tokens(
        "IdentifierToken"
    )
    assert [trivia.text for trivia in first.trailing_trivia] == [" ", "/* b */", " ", "// c", "\r\n"]
    assert [trivia.text for trivia in second.leading_trivia] == ["\n", "  ", "/// d\n  /// e\n", " "]
    assert [trivia.kind for trivia in second.trailing_trivia] == ["WhitespaceTrivia"]


def test_a_missing_token_is_reported_where_the_gap_is():
    assert [d[3:] for d in reblend.parse("a()  \nb();").diagnostics] == [(3, 3, 1, 4)]
    assert [d[3:] for d in reblend.parse("a()  bb();").diagnostics] == [(5, 7, 1, 6)]


@pytest.mark.parametrize("word", sorted(CONTEXTUAL_WORDS))
def test_a_contextual_keyword_is_an_ordinary_name(word):
    text = f"class C {{ int {word}; void M(int {word}) {{ var a = {word} + b.{word}; {word} = F({word}: 1); }} }}"
    tree = reblend.parse(text)
    assert tree.diagnostics == ()
    assert [token.kind for token in tree.root.descendant_tokens() if token.text == word != "var"] == [
        "IdentifierToken"
    ] * 6 * (word != "var")


@given(
    st.text(st.characters(exclude_categories=()))
    | st.lists(st.sampled_from(CSHARP_FRAGMENTS), max_size=40).map("".join)
)
@example('/// <see cref="\ud800"/>\n#if \udc00')
def test_any_text_round_trips(text):
    for language in ("csharp", "json"):
        tree = reblend.parse(text, language)
        assert tree.root.full_text == text
        assert all(0 <= d.start <= d.end <= len(text) for d in tree.diagnostics)
        assert reblend.from_json(tree.to_json(structured_trivia=True)).text == text
        for trivia in tree.root.descendant_trivia():
            assert not trivia.has_structure or trivia.get_structure().full_text == trivia.text
        assert all(isinstance(token.value_text, str) for token in tree.root.descendant_tokens())


def test_the_short_cut_to_ordinary_tokens_agrees_with_the_lexer():
    def described(token):
        return token.kind, token.flags, token.full_text, token.lead, token.trail, len(token.problems())

    chance = random.Random(0)
    pieces = [
        *CSHARP_FRAGMENTS,
        *"+-%^~\0\x85\x0b\xa0",
        "a",
        "12",
        "1" * 25,
        '"a"',
        '"\\n"',
        "/* a */",
        " " * 130,
        "=>",
        "<<",
    ]
    for _ in range(1500):
        text = "".join(chance.choices(pieces, k=12))
        fast, slow = CSHARP.new_lexer(()), CSHARP.new_lexer(())
        fast.open(text, 0)
        slow.open(text, 0)
        tokens = fast.remaining_tokens()
        assert [described(token) for token in tokens] == [described(slow.next_token()) for _ in tokens], text
