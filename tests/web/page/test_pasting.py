import pytest

from checker.assessment.rules import rulebook_with
from checker.support.errors import InputError
from checker.web.page.pasting import placed

SHOWN = ["TR", "ag", "F0", "Tc_star", "SS", "CC", "S", "q"]
STATES = ("SLO", "SLD", "SLV", "SLC")
HAZARD = {
    "TR": ("30", "50", "475", "975"),
    "ag": ("0,079", "0,104", "0,260", "0,334"),
    "F0": ("2,400", "2,332", "2,364", "2,400"),
    "Tc_star": ("0,272", "0,281", "0,347", "0,364"),
}
WHOLE = {(state, name): row[at] for name, row in HAZARD.items() for at, state in enumerate(STATES)}
AT_SLV = {key: text for key, text in WHOLE.items() if key[0] == "SLV"}
AG = {key: text for key, text in WHOLE.items() if key[1] == "ag"}
BY_STATE = list(zip(*HAZARD.values(), strict=True))


def pasted(text, state="SLO", name="TR"):
    grid = rulebook_with().vocabulary.find("declared.limit_states")
    return placed(text, grid, state, SHOWN[SHOWN.index(name) :])


def table(rows, gap="\t"):
    return "".join(gap.join(row) + "\r\n" for row in rows)


@pytest.mark.parametrize("gap", ["\t", ";", "  "])
@pytest.mark.parametrize(
    "rows",
    [
        list(HAZARD.values()),
        BY_STATE,
        [(state, *row) for state, row in zip(STATES, BY_STATE, strict=True)],
        [("TR", "ag", "F0", "Tc*"), *BY_STATE],
        [
            ("Stato limite", "Tr [anni]", "ag/g", "Fo", "TC* (s)"),
            *((s, *r) for s, r in zip(STATES, BY_STATE, strict=True)),
        ],
        [
            STATES,
            *((name, *row) for name, row in zip(("TR", "ag [g]", "F0", "T*C"), HAZARD.values(), strict=True)),
        ],
    ],
    ids=["bare", "bare, turned", "states only", "parameters only", "ministry", "no corner"],
)
def test_a_whole_table_is_placed_whichever_way_it_lies(rows, gap):
    assert pasted(table(rows, gap)) == (WHOLE, [])


@pytest.mark.parametrize("gap", ["\t", "\n"])
def test_four_bare_numbers_are_one_parameter_or_one_limit_state_as_their_sizes_show(gap):
    assert pasted(gap.join(HAZARD["ag"]), "SLO", "ag").cells == AG
    assert pasted(gap.join(BY_STATE[2]), "SLV").cells == AT_SLV
    assert pasted(gap.join(BY_STATE[0])).cells == {
        key: text for key, text in WHOLE.items() if key[0] == "SLO"
    }


def test_headings_prevail_over_the_cell_that_was_clicked():
    text = "Stato limite\tSLV\nTc*\t0,347 s\nTC\t0,516 s\nag\t0,260 g\nη\t1,000\n"
    expected = {"Tc_star": "0,347 s", "TC": "0,516 s", "ag": "0,260 g", "eta": "1,000"}
    assert pasted(text, "SLD", "SS").cells == {("SLV", name): cell for name, cell in expected.items()}
    assert pasted("ag = 0,260\nF0 = 2,364", "SLV").cells == {("SLV", "ag"): "0,260", ("SLV", "F0"): "2,364"}


@pytest.mark.parametrize("headings", ["\tag [m/s²]\tF0\tkh\n", "\tag\tF0\tkh\n\t[m/s²]\t[-]\t\n"])
def test_a_number_in_another_unit_or_of_another_quantity_is_left_out_and_named(headings):
    cells, left_out = pasted(f"{headings}Salvaguardia della vita (SLV)\t2,55\t2,364\t0,08")
    assert cells == {("SLV", "F0"): "2,364"}
    assert [heading[:2] for heading in left_out] == ["ag", "kh"]


def test_a_cell_that_is_no_number_is_pasted_as_it_is_for_its_field_to_refuse():
    assert pasted("\tag\tF0\nSLD\t#RIF!\t2,332\nSLV\t0,260\t2,364").cells["SLD", "ag"] == "#RIF!"


def test_rows_of_unequal_length_are_refused():
    with pytest.raises(InputError, match="wrong column"):
        pasted("TR ag F0 Tc*\nSLD 0,104 2,332 0,281\nSLV 475 0,260 2,364 0,347")


def test_a_blank_cell_keeps_its_neighbours_in_place():
    assert pasted("0,079\t\t0,260\n2,400\t-\t2,364", "SLO", "ag").cells == {
        key: text for key, text in WHOLE.items() if key[0] in ("SLO", "SLV") and key[1] in ("ag", "F0")
    }


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Spessore\tVs\n4\t190", "No value"),
        ("a\nb", "No value"),
        ("", "No value"),
        (table(BY_STATE), "do not fit"),
    ],
)
def test_what_has_no_place_is_refused(text, words):
    with pytest.raises(InputError, match=words):
        pasted(text, "SLV", "S")
