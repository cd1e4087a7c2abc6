import codecs

import pytest

import reblend
from support import write

TEXT = 'class Café { string s = "€"; }\r\n// ü\r// ß\n\x1a'


@pytest.mark.parametrize(
    ("data", "encoding", "bom"),
    [
        (TEXT.encode(), "utf-8", False),
        (TEXT.encode("utf-8-sig"), "utf-8", True),
        (codecs.BOM_UTF16_LE + TEXT.encode("utf-16-le"), "utf-16-le", True),
        (codecs.BOM_UTF16_BE + TEXT.encode("utf-16-be"), "utf-16-be", True),
        (codecs.BOM_UTF32_LE + TEXT.encode("utf-32-le"), "utf-32-le", True),
        (codecs.BOM_UTF32_BE + TEXT.encode("utf-32-be"), "utf-32-be", True),
        (TEXT.encode("cp1252"), "windows-1252", False),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_is_read_and_written_back(folder, data, encoding, bom):
    tree = reblend.parse_file(write("Größe.CS", data))
    assert (tree.text, tree.encoding, tree.bom, tree.diagnostics) == (TEXT, encoding, bom, ())
    assert tree.to_bytes() == data
    assert tree.with_text(TEXT + " ").to_bytes().startswith(data)


@pytest.mark.parametrize(
    "data", [b"", b"\xef\xbb\xbf", b"// \x81\x8d\x8f\x90\x9d\xff", b'x("\0");', b"\xff\xfe\x00\xd8a\x00"]
)
def test_odd_bytes_survive(folder, data):
    assert reblend.parse_file(write("a.cs", data)).to_bytes() == data


@pytest.mark.parametrize("encoding", ["shift_jis", "utf-16-le", "utf-16-be", "utf-32-le"])
def test_an_encoding_can_be_named(folder, encoding):
    data = "// 日本\nx();".encode(encoding)
    tree = reblend.parse_file(write("a.cs", data), encoding=encoding.removesuffix("-le").removesuffix("-be"))
    assert (tree.text, tree.to_bytes()) == ("// 日本\nx();", data)


@pytest.mark.parametrize(
    ("data", "options", "cause"),
    [
        (TEXT.encode("utf-16-le"), {}, "UTF-16-LE with no byte-order mark"),
        (TEXT.encode("utf-16-be"), {}, "UTF-16-BE with no byte-order mark"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)), {}, "binary"),
        (b"\xef\xbb\xbfa\xff", {}, "not valid utf-8.* byte 4"),
        (b"\xff", {"encoding": "utf-8"}, "not valid utf-8"),
        (b"a", {"encoding": "rot13"}, "unknown encoding"),
        (b"a" * 11, {"max_size": 10}, "size limit of 10 bytes"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_no_text_is_refused_with_the_cause(folder, data, options, cause):
    with pytest.raises(reblend.InputError, match=cause):
        reblend.parse_file(write("a.cs", data), **options)


def test_every_kind_of_line_end_counts():
    tree = reblend.parse("a;\r\nb;\rc;\nd;\x85e;\u2028f;\u2029 `")
    assert (tree.diagnostics[0].line, tree.diagnostics[0].column) == (7, 2)
