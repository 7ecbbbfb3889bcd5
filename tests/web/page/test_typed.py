import pytest

from checker.assessment.rules import rulebook_with
from checker.web.page.typed import phrase, position


@pytest.mark.parametrize(
    ("text", "stated"),
    [
        ("42,3498", {}),
        ("42°20'59\"N", {}),
        ("42°75'", {}),
        ("quarantadue", {}),
        ("42,3500; 13,3995", {"lat": "42,3500", "lon": "13,3995"}),
        ("lon 13.3995 lat 42.3498 ED50", {"lat": "42.3498", "lon": "13.3995", "datum": "ED50"}),
        (
            "https://www.google.com/maps/@42.3498,13.3995,17z",
            {"lat": "42.3498", "lon": "13.3995", "datum": "WGS84"},
        ),
        ("UTM 33N 368177 4689856", None),
        ("368177 4689856", None),
        ("https://maps.app.goo.gl/abc", None),
    ],
)
def test_a_position_goes_to_the_facts_that_keep_its_precision(text, stated):
    latitude = rulebook_with().vocabulary.find("site.lat")
    assert position(text, latitude) == ({"coordinates": text} if stated is None else stated)


def test_a_phrase_gives_its_uses_their_figures_or_the_reason_why_not():
    def read(text, *beside):
        return phrase(text, "work.uses", beside, rulebook_with().vocabulary, "it")

    assert read("nuova scuola primaria", "hotel")["items"] == ["school"]
    assert read("albergo (capienza 80)")["items"] == [{"use": "hotel", "capacity": 80}]
    assert read("xilofono")["items"] is None
    assert "altro edificio" in read("xilofono")["refusal"]
    assert "dwelling" in [term["value"] for term in read("villet")["terms"]]
    assert "`ntc" not in read("xilofono")["refusal"]
