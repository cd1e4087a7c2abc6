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
