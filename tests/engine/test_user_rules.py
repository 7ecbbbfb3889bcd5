"""Loading the user's rules: each mistake is refused with its file and line."""

import pytest

import checker
from checker.support.shipped import SHIPPED
from tests.projects import HOUSE, finding

CITES = "cites: {NTC2008: §1, NTC2018: §1}"
TITLE = "title: {en: Mine, it: Mio}"


def value(*lines, name="mine", cites=CITES, title=TITLE):
    return "".join(
        f"{line}\n" for line in (f"  - gives: {name}", *(f"    {part}" for part in (title, cites, *lines)))
    )


def entry(*lines):
    head = "lists:\n  - act: OPCM-3274-2003\n    gives: required_use_class\n    entries:\n      - item: one\n"
    return head + "".join(f"        {line}\n" for line in (TITLE, *lines))


def check_with(folder, text, name="mine.yaml"):
    (folder / name).write_text(text, "utf-8")
    return checker.check(HOUSE, rules=folder).to_dict()


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("values:\n" + value("value: work.capasity > 1"), 5, "Did you mean work.capacity"),
        ("values:\n" + value("value: work.uses + 1"), 5, "where number is needed"),
        ("values:\n" + value("value: \"has(work.uses, 'hotle')\""), 5, "hotel"),
        ("values:\n" + value("value: work.type == 'ordinery'"), 5, "ordinary"),
        ("values:\n" + value("value: use_class < 'III'"), 5, "where number is needed"),
        ("values:\n" + value("value: ag * 2"), 5, "each state"),
        ("values:\n" + value("value: sqroot(2)"), 5, "sqrt"),
        ("values:\n" + value("value: sqrt(2, 3)"), 5, "not called rightly"),
        (
            "values:\n" + value("value: other") + value("value: mine + 1", name="other"),
            2,
            "mine → other → mine",
        ),
        ("values:\n" + value("value: 1", name="VR"), 2, "already defined"),
        ("values:\n" + value("value: 1", "is: A"), 2, "exactly one"),
        ("values:\n" + value("editions: {NTC2018: {value: 1}}"), 2, "under NTC2008"),
        ("values:\n" + value("value: 1", cites="cites: {NTC2018: §1}"), 4, "no citation under NTC2008"),
        ("values:\n" + value("value: 1", cites="cites: {NTC2081: §1}"), 4, "NTC2018"),
        ("values:\n" + value("value: 1", cites="cites: {NTC2018: 2.10}"), 4, "quotes"),
        ("values:\n" + value("value: 1", title="title: {en: Mine}"), 3, "title.it: is required"),
        ("values:\n" + value("valeu: 1"), 5, "Possible: value"),
        ("values:\n" + value("value: 1", "value: 2"), 6, "twice"),
        (entry("class: III", "uses: [hotle]"), 8, "hotel"),
        (entry("class: V"), 7, "IV"),
        (entry("class: III", "when: work.capacity"), 8, "where boolean is needed"),
        ("region: atlantis\n", 1, "not a possible value"),
        ("more_choices:\n  work.uses:\n    inn: {en: Inn, it: Albergo}\n", 2, "means both"),
    ],
)
def test_a_mistake_is_refused(tmp_path, text, line, words):
    with pytest.raises(checker.InputError) as error:
        check_with(tmp_path, text)
    assert words in str(error.value)
    assert any((problem.file, problem.line) == ("mine.yaml", line) for problem in error.value.problems), str(
        error.value
    )


def test_a_changed_coefficient_is_a_change_to_yaml_alone(tmp_path):
    shipped = (SHIPPED / "rules" / "nominal-life.yaml").read_text("utf-8")
    result = check_with(tmp_path, shipped.replace("II: 1.0", "II: 1.2"), "nominal-life.yaml")
    assert result["values"]["VR"] == pytest.approx(60)
    assert list(result["provenance"]["user_rules"]) == ["nominal-life.yaml"]
    assert result["provenance"]["rulebook_sha256"] != checker.check(HOUSE).provenance["rulebook_sha256"]


def test_a_new_fact_becomes_a_question(tmp_path):
    fact = "facts:\n  work.haunted: {type: boolean, title: {en: Haunted, it: Infestato}}\n"
    result = check_with(tmp_path, fact + entry("class: III", "when: work.haunted"))
    assert result["missing"] == [
        {"fact": "work.haunted", "question": "Haunted: yes or no?", "affects": ["values.required_use_class"]}
    ]


def test_a_check_gives_a_finding_with_its_numbers(tmp_path):
    text = f"""checks:
  - id: mine
    {TITLE}
    subject: work.type
    {CITES}
    outcomes: [{{when: VR < 60, status: fail, message: {{en: "Only {{VR / 3:.1f}}", it: "Solo {{VR}}"}}}}]
"""
    assert finding(check_with(tmp_path, text), "work.type")["message"] == "Only 16.7"


def test_a_rule_that_cannot_be_computed_is_named(tmp_path):
    with pytest.raises(checker.InputError, match=r"mine\.yaml, line 2.*cannot be computed"):
        check_with(tmp_path, "values:\n" + value("in: values", "value: 1 / (VN - 50)"))
