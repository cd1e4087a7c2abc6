import random
import re

from reblend.text.source import SourceText
from reblend_diffing import TextChange, apply_changes


def test_edits_slices_and_lines_agree_with_a_plain_string():
    chance = random.Random(1)

    def some(count):
        return "".join(chance.choices(["a", "bc", "\n", "\r", "\r\n", "\u2028", "😀"], k=count))

    text = some(4000)
    source = SourceText.of(text)
    for _ in range(300):
        start = chance.randint(0, len(text))
        change = TextChange(
            start, min(start + chance.choice([0, 1, 2, 1500]), len(text)), some(chance.choice([0, 1, 1200]))
        )
        source, text = source.with_changes([change]), apply_changes(text, [change])
        offset = chance.randint(0, len(text))
        assert source.slice(offset, offset + 1100) == text[offset : offset + 1100]
        for ascii_only, pattern in ((False, "\r\n|[\r\n\u2028]"), (True, "\r\n|[\r\n]")):
            starts = [0, *(found.end() for found in re.finditer(pattern, text))]
            line = sum(start <= offset for start in starts) - 1
            assert source.line_count(ascii_only) == len(starts)
            assert (source.line_of(offset, ascii_only), source.line_start(line, ascii_only)) == (line, starts[line])
    assert source.whole() == text


def test_the_rope_stays_shallow():
    source = SourceText.of("")
    for _ in range(3000):
        source = source.with_changes([TextChange(source.length, source.length, "x" * 100)])
    assert source._rope.height <= 14


def test_searches_and_excerpts_follow_the_edits():
    chance = random.Random(1)
    text = "plain text\n" * 9000
    source = SourceText.of(text)
    for _ in range(150):
        start = chance.choice((chance.randrange(len(text)), chance.randrange(1, 60) * 773 + chance.randrange(3)))
        change = TextChange(start, start + chance.randrange(3), chance.choice(("*", "/", "*/", '"', '""', "é", "")))
        source, text = source.with_changes([change]), text[: change.start] + change.new_text + text[change.end :]
        for needle in ("*/", '"', '"""', "#"):
            for origin in (0, start, chance.randrange(len(text))):
                assert source.find(needle, origin) == text.find(needle, origin) % (len(text) + 1)
        assert source.excerpt(start, len(text) - 1).slice(1, 3000) == text[start + 1 : start + 3000]


def test_a_needle_is_found_across_any_seam():
    for place in range(1020, 1030):
        source = SourceText.of("a" * 4096).with_changes([TextChange(place, place + 3, '"""')])
        apart = source.with_changes([TextChange(0, 1, "b"), TextChange(4000, 4001, "b")])
        assert (apart.find('"""', 0), apart.find('"""', place + 1)) == (place, 4096)
