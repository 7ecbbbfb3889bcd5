import pytest

from checker.inputs.tables.decoding import decode, read_text
from checker.support.errors import InputError

TEXT = "Forlì\nSant’Agata è più a sud\n"


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_every_way_of_saving_gives_the_same_text(encoding, end):
    assert decode(TEXT.replace("\n", end).encode(encoding), "f") == TEXT


def test_a_windows_line_added_to_a_utf8_file_spoils_neither():
    assert decode("Forlì\n".encode() + "Cefalù\n".encode("cp1252"), "f") == "Forlì\nCefalù\n"


@pytest.mark.parametrize("before", [3, 65_535, 200_000])
def test_a_lone_windows_accent_is_found_anywhere(before):
    assert decode(b"x" * before + b"\xec", "f").endswith("xì")


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "is empty"),
        (b"\xef\xbb\xbf \r\n", "is empty"),
        (b"%PDF-1.7", "not a plain text"),
        (b"ab\x00\x01\x02cdefgh", "not a plain text"),
        (b"\xff\xfea\x00b", "encoding"),
        (b"a\nb\x81", "line 2: has damaged"),
        (b"x" * 101, "over the limit"),
    ],
)
def test_unusable_files_are_refused(tmp_path, data, cause):
    (tmp_path / "f.txt").write_bytes(data)
    with pytest.raises(InputError, match=rf"f\.txt.*{cause}"):
        read_text(tmp_path / "f.txt", 100)


@pytest.mark.parametrize(("name", "cause"), [("absent", "not found"), ("a\0b", "not found"), ("", "folder")])
def test_what_is_not_a_file_is_refused(tmp_path, name, cause):
    with pytest.raises(InputError, match=cause):
        read_text(tmp_path / name, 100)
