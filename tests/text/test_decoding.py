import codecs
import json
import pickle
import random

import pytest

import reblend
from reblend.text import decoding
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
        (random.Random(1).randbytes(2000), {}, "binary"),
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


@pytest.mark.parametrize("mark", [b"", codecs.BOM_UTF8])
def test_utf8_with_a_stray_byte_is_still_utf8(folder, mark):
    data = mark + "class Maß { }\n// żółw ".encode() + b"\xae\n"
    tree = reblend.parse_file(write("a.cs", data))
    assert (tree.root.members[0].identifier.text, tree.diagnostics, tree.to_bytes()) == ("Maß", (), data)
    assert tree.with_text(tree.text.replace("Maß", "Ü")).to_bytes() == data.replace("Maß".encode(), "Ü".encode())
    assert pickle.loads(pickle.dumps(tree)).to_bytes() == data
    note = decoding.remark_on(tree.text, tree.encoding, False)
    assert note == "read as UTF-8, keeping 1 byte that is not valid in it, from line 2"


@pytest.mark.parametrize(
    ("encoding", "data", "text"),
    [
        ("cp932", b"\xfb\xfc\x8b\xb4", "髙橋"),
        ("cp932", b"\xee\xe0 \xfb\xfc \x87\x90\x81\xe0\x95\x5c", "髙 髙 ≒≒表"),
        ("shift_jis", b"\x87\x40", "①"),
        ("cp936", b"\x80\xd6\xd0\xaa\xa1", "€中\ue000"),
        ("gb2312", b"\x86\xb4", "喆"),
        ("cp1251", b"\xdf\x98", "Я\udc98"),
    ],
    ids=ascii,
)
def test_code_pages_are_read_as_windows_writes_them(folder, encoding, data, text):
    tree = reblend.parse_file(write("a.cs", b"// " + data), encoding=encoding)
    assert (tree.text, tree.to_bytes()) == ("// " + text, b"// " + data)
    assert pickle.loads(pickle.dumps(tree)).with_text("x;" + tree.text).to_bytes() == b"x;// " + data
    assert json.loads(tree.to_json())["encoding"] == codecs.lookup(encoding).name


@pytest.mark.parametrize("encoding", [None, "utf-8", "cp932", "gbk", "cp949", "big5", "cp1251", "euc_jp"])
def test_any_bytes_in_a_comment_are_written_back(encoding):
    rng = random.Random(7)
    for _ in range(300):
        noise = bytes(rng.choice([rng.randrange(11, 256), rng.randrange(0xD8, 0xE0)]) for _ in range(rng.randrange(12)))
        data = rng.choice([b"", b"", *decoding._MARKS.values()]) + b"// " + noise
        assert decoding.encode(*decoding.decode(data, encoding)) == data


@pytest.mark.parametrize(
    "code", [b's = "\1\2\3\4\5\6";', b"/* \0 caf\xe9\n\1 */", b's = @"a\0b\0\nc\0d\0e\0";'], ids=ascii
)
def test_control_bytes_in_literals_and_comments_are_text(folder, code):
    tree = reblend.parse_file(write("a.cs", code))
    assert (tree.diagnostics, tree.to_bytes()) == ((), code)


@pytest.mark.parametrize(
    ("encoding", "comment"),
    [
        ("gbk", "返回用户的名称，如果没有找到则为空"),  # noqa: RUF001
        ("cp932", "ユーザーの名前を返します。見つからない場合は空です"),
        ("cp949", "사용자의 이름을 반환합니다 찾을 수 없으면 비어 있습니다"),
        ("cp1251", "Возвращает имя пользователя или пустую строку"),
        ("cp1252", "Gibt die Größe für Änderungen zurück, à côté"),
        ("cp1252", "Größe"),
    ],
    ids=lambda value: value if value.isascii() else "",
)
def test_the_note_names_the_likely_code_page(encoding, comment):
    text, found, _ = decoding.decode(f"class A {{\n    // {comment}\n    int x;\n}}\n".encode(encoding))
    advice = "--encoding names another" if encoding == "cp1252" else f"try --encoding {encoding}"
    assert decoding.remark_on(text, found, False).endswith(advice)


def test_a_file_that_is_being_saved_is_tried_again(folder, monkeypatch):
    refusals = [PermissionError(13, "Permission denied")] * 2

    def opened(*arguments, **options):
        if refusals:
            raise refusals.pop()
        return open(*arguments, **options)

    monkeypatch.setattr(decoding, "open", opened, raising=False)
    assert (decoding.read_bytes(write("a.cs", "x;")), refusals) == (b"x;", [])
