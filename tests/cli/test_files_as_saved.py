"""Through the command, a file as people save or type it gives the result of the clean one."""

import copy
import json

import openpyxl
import pytest
import yaml

from checker.assessment.rules import rulebook_with
from checker.model.conforming.choices import choice
from checker.model.conforming.chosen_lists import listed_choices
from checker.model.conforming.conform import conform

LAYERS = [{"thickness_m": 4.5, "vs_m_s": 180}, {"thickness_m": 8, "vs_m_s": 260}, {"vs_m_s": 410}]
CLEAN = {
    "name": "Scuola dell’infanzia, località Forlì",
    "edition": "NTC2018",
    "date": "2018-04-05",
    "site": {"lat": 44.225, "lon": 12.04, "region": "emilia-romagna", "zone": "2"},
    "work": {
        "uses": ["school", "gym"],
        "floor_area_m2": 5000,
        "emergency_plans": [],
        "heritage_listed": True,
    },
    "ground": {"surveys": [{"layers": LAYERS}]},
    "topography": {"shape": "flat"},
    "structure": {"damping_pct": 5},
    "declared": {
        "VN": 50,
        "use_class": "III",
        "limit_states": {"SLV": {"spectrum": [[0, 0.316], [0.3, 0.776]]}},
    },
}


@pytest.fixture
def check(ntc, tmp_path):
    def run(project, name="p.json"):
        (tmp_path / name).write_bytes(project if isinstance(project, bytes) else json.dumps(project).encode())
        _, out, err = ntc("check", tmp_path / name, "--format", "json")
        assert err == ""
        return json.loads(out)

    return run


def changed(path, value):
    project = holder = copy.deepcopy(CLEAN)
    *parents, key = (int(part) if part.isdigit() else part for part in path.split("."))
    for parent in parents:
        holder = holder[parent]
    holder[key] = value
    return project


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("name", ["p.json", "p.YAML", "p.txt"])
def test_encodings(check, encoding, name):
    text = (
        yaml.safe_dump(CLEAN, allow_unicode=True)
        if "YAML" in name
        else json.dumps(CLEAN, indent=1, ensure_ascii=False)
    )
    assert check(text.replace("\n", "\r\n").encode(encoding), name) == check(CLEAN)


SPELLINGS = {
    "name": [CLEAN["name"].replace("ì", "i\u0300"), CLEAN["name"].replace(" ", "\u00a0")],
    "edition": ["ntc 2018", "NTC18", 2018, "D.M. 17/01/2018"],
    "date": ["05/04/2018", "5.4.2018", "2018/04/05", "2018-04-05T00:00:00", "5 aprile 2018", "05-Apr-2018"],
    "site.lat": ["44,225", "44°13'30\"N", "44° 13′ 30″", "N 44 13 30", "44°13,5'", " 44.225° "],
    "site.lon": ["12°02'24'' E", "12,04"],
    "site.region": ["Emilia Romagna", "EMILIA-ROMAGNA"],
    "site.zone": [2, 2.0, "2,0", "Zona 2"],
    "work.uses": [["scuola", "Palestra"], "scuola, palestra"],
    "work.floor_area_m2": ["5000", "5.000,00", "5 000", "5,000.0", "5000 mq"],
    "work.emergency_plans": ["nessuno", "none"],
    "work.heritage_listed": ["Sì", "VERO", "yes"],
    "ground.surveys.0.layers.0.thickness_m": ["4,5", "4,50 m"],
    "ground.surveys.0.layers.0.vs_m_s": ["180 m/s"],
    "topography.shape": ["Pianeggiante"],
    "structure.damping_pct": ["5%", "5,0 %"],
    "declared.VN": [50.0, "50 anni"],
    "declared.use_class": ["iii", 3, "3", "Classe III"],
}


@pytest.mark.parametrize(
    ("path", "value"), [(path, value) for path in SPELLINGS for value in SPELLINGS[path]]
)
def test_spellings(check, path, value):
    assert check(changed(path, value)) == check(CLEAN)


@pytest.mark.parametrize(
    ("site", "found"),
    [
        ("municipality: Udine, region: FVG", ("UD", "friuli-venezia-giulia")),
        ("municipality: Arona, province: NO", ("NO", "piemonte")),
        ("municipality: Portici, province: NA", ("NA", "campania")),
        ("municipality: 001272", ("TO", "piemonte")),
        ("municipality: 1272", ("TO", "piemonte")),
        ("municipality: None", ("TO", "piemonte")),
    ],
)
def test_yaml_words_that_look_like_something_else(check, site, found):
    values = check(f"site: {{{site}}}".encode(), "p.yaml")["values"]
    assert (values["province"], values["region"]) == found


def test_every_spelling_in_the_vocabulary_means_its_own_choice():
    for fact in rulebook_with().vocabulary.walk():
        for name in fact.choices:
            for spelling in fact.spellings_of(name):
                assert choice(spelling, fact) == name
                if fact.type == "choices":
                    assert [choice(item, fact) for item in listed_choices(f"{spelling}; {name}", fact)] == [
                        name
                    ] * 2


def test_the_clean_form_is_left_as_it_is():
    assert conform(CLEAN, rulebook_with().vocabulary) == CLEAN


@pytest.mark.parametrize(
    "table",
    [
        "thickness_m,vs_m_s\n4.5,180\n8,260\n,410",
        "Località Forlì;;\n;;\nStrato;Spessore [m];Vs [m/s]\n1;4,5;180\n\n2;8;260\n3;semispazio;410\n",
        "Da (m)\tA (m)\tVelocità onde S\n0\t4,5\t180\n4,5\t12,5\t260\n12,5\t\t410",
        "Profondità (m);Vs\n0;180\n4,5;260\n12,5;410",
        "h;Vs\n4,5;180\n8;260\n0;410",
        "Da;A;Spessore;Vs\n0;4,5;4,5;180\n4,5;12,5;8;260\n12,5;;0;410",
    ],
)
def test_a_profile_beside_the_project(check, tmp_path, table):
    (tmp_path / "m.csv").write_bytes(table.encode("cp1252"))
    assert check(changed("ground.surveys.0.layers", "m.csv")) == check(CLEAN)


def test_a_profile_and_a_spectrum_in_one_workbook(check, tmp_path):
    book = openpyxl.Workbook()
    spectrum = book.create_sheet("Spettro")
    for row in (["MASW 1"], [], ["Spessore", "Vs"], ["4,5", 180], [8, 260], [None, 410]):
        book.active.append(row)
    for row in (["T [s]", "Se [g]"], [0, 0.316], [0.3, 0.776]):
        spectrum.append(row)
    book.save(tmp_path / "d.xlsx")
    project = changed("ground.surveys.0.layers", "d.xlsx")
    project["declared"]["limit_states"]["SLV"]["spectrum"] = "d.xlsx#Spettro"
    assert check(project) == check(CLEAN)


def test_a_spectrum_in_a_csv(check, tmp_path):
    (tmp_path / "s.csv").write_bytes(b"Spettro SLV\n\nPeriodo [s];Se [g]\n0,000;0,316\n0,300;0,776\n")
    assert check(changed("declared.limit_states.SLV.spectrum", "s.csv")) == check(CLEAN)
