"""The shipped rules, kept parsed."""

import pytest

from checker.engine.rulebook import parsed

RULES = {"a.yaml": "region: lazio\n"}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.setattr(parsed, "FOLDER", tmp_path / "kept")
    return tmp_path / "kept"


def test_the_same_texts_are_not_parsed_again(monkeypatch):
    first = parsed.parsed_files("x", RULES)
    monkeypatch.delattr(parsed, "parse_rule_file")
    assert parsed.parsed_files("x", RULES) == first


def test_a_changed_text_is():
    parsed.parsed_files("x", RULES)
    assert parsed.parsed_files("x", {"a.yaml": "region: marche\n"})[0].region == "marche"


def test_a_damaged_or_unwritable_store_is_passed_over(folder):
    parsed.parsed_files("x", RULES)
    (kept,) = folder.iterdir()
    kept.write_bytes(kept.read_bytes()[:40])
    assert parsed.parsed_files("x", RULES)[0].region == "lazio"
    kept.unlink()
    folder.rmdir()
    folder.write_bytes(b"")
    assert parsed.parsed_files("x", RULES)[0].region == "lazio"
