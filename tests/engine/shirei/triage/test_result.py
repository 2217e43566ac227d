import pytest

from shirei._triage.result import response_to, total


def result(pack, *effects, final=False):
    return total(pack, effects, final=final)


def test_the_most_urgent_level_wins_and_actions_come_in_the_packs_order(protocols):
    found = result(protocols.pack(), {"level": "green", "actions": ["police", "helicopter"]}, {"level": "amber"})
    assert found == ("amber", ["amber"], ["helicopter", "police"], [])


def test_a_floor_raises_a_level_but_alone_waits_for_the_last_question(library):
    pack, floor = library.packs["fdma-v3"], {"floor": "R2"}
    assert result(pack, floor).level is None
    assert result(pack, floor, final=True).level == "R2"
    assert [result(pack, floor, {"level": level}).level for level in ("G", "R1")] == ["R2", "R1"]


def test_an_action_with_up_to_ends_at_a_more_urgent_level(protocols):
    protocols.edit("small/pack.yaml", "kind: notify", "kind: notify, up_to: amber")
    pack = protocols.pack()
    found = [result(pack, {"level": level, "actions": ["police"]}).actions for level in ("green", "amber", "red")]
    assert found == [["police"], ["police"], []]


def test_one_medical_code_is_sent_with_every_other_code_beside_it(library):
    found = result(library.packs["seattle-2007"], *({"level": code} for code in ("AID", "SPD", "MED", "RESCAR")))
    assert (found.level, found.codes) == ("RESCAR", ["RESCAR", "MED", "SPD"])


@pytest.fixture
def coded(desk, protocols):
    """Takes a call on a card whose first rule has these effects."""

    def take(effects):
        protocols.write(
            "small/cards/fall.yaml",
            f"""\
            id: fall
            title: W
            phrases: {{ja: {{}}, en: []}}
            determinants: {{amber-2: W, amber-10: W, green-1: W}}
            suffixes: {{X: W, A: W}}
            rows: [{{rule: fall.1, source: "A:1", label: W, then: [{effects}]}}]
            default: {{determinant: fall-green-1}}
            """,
        )
        return desk(protocols.pack()).answer("yes").pick("fall")

    return take


@pytest.mark.parametrize(
    ("effects", "code"),
    [
        ("{determinant: fall-green-1}, {determinant: fall-amber-10}", "fall-amber-10"),
        ("{determinant: fall-amber-10}, {determinant: fall-amber-2}", "fall-amber-2"),
        ("{suffix: A}", "fall-green-1A"),
        ("{determinant: fall-amber-2, suffix: A}, {suffix: X}", "fall-amber-2X"),
        ("{determinant: fall-green-1, suffix: A}, {level: amber}", "amber"),
    ],
)
def test_the_code_is_the_lowest_number_of_the_top_level_with_the_first_suffix(coded, effects, code):
    assert coded(effects).now.result.codes == [code]


def test_an_override_down_leaves_the_determinant_that_was_found_at_that_level(coded):
    call = coded("{determinant: fall-amber-2}, {determinant: fall-green-1}").do("overridden", level="green")
    assert call.now.result.codes == ["fall-green-1"]


@pytest.mark.parametrize(
    ("code", "row"),
    [("90-C-2", "90-C-2"), ("90-C-20", "90-C-*"), ("91-C-1X", "*X"), ("90-C-1X", "90-C-*"), ("91-A-1", None)],
)
def test_the_response_is_the_exact_row_or_else_the_first_pattern(code, row):
    table = [{"code": written} for written in ("90-C-*", "*X", "90-C-2")]
    assert response_to(table, code) == (row and {"code": row})


def test_an_override_up_keeps_the_actions_and_adds_the_one_named_for_its_level(aichi):
    aichi.answer("yes").pick("12").answer("no", "yes").do("overridden", level="pre_control")
    assert (aichi.level, aichi.actions) == ("pre_control", {"ambulance", "tertiary", "pre_control"})


def test_an_override_down_withdraws_only_the_actions_that_imply_more(aichi):
    aichi.answer("no", "no").do("overridden", level="pre_control")
    assert (aichi.level, aichi.actions) == ("pre_control", {"ambulance", "pre_control", "support", "helicopter"})


def test_an_override_down_passes_through_a_floor(fdma):
    assert fdma.normally().pick("dyspnea").do("overridden", level="G").level == "G"


def test_the_last_override_of_the_level_stands(fdma):
    assert fdma.do("overridden", level="R1").do("overridden", level="Y1").level == "Y1"


def test_a_finding_after_an_override_still_counts(fdma):
    fdma.answer("no", "labored").do("overridden", level="G")
    assert fdma.level == "G"
    assert fdma.answer("normal", "yes").level == "R2"


def test_dropping_an_action_lowers_the_level_that_only_it_implied(aichi):
    aichi.answer("no").do("overridden", drop="pre_control")
    assert (aichi.level, aichi.actions) == ("ambulance", {"ambulance", "support", "helicopter"})


def test_a_dropped_action_returns_when_it_is_found_again(aichi):
    aichi.answer("no", "yes").do("overridden", drop="helicopter").normally(until="13.5")
    assert "helicopter" not in aichi.actions
    assert "helicopter" in aichi.answer("yes").actions


def test_an_added_action_brings_its_level(aichi):
    assert aichi.do("overridden", add="pre_control").level == "pre_control"


def test_a_code_that_goes_beside_is_added_and_dropped_without_touching_the_medical_one(seattle):
    seattle.answer("no", "no", "yes").do("overridden", level="SPD")
    assert seattle.now.result.codes == ["MED", "SPD"]
    assert seattle.do("overridden", level="AID").now.result.codes == ["AID", "SPD"]
    assert seattle.do("overridden", drop="SPD").now.result.codes == ["AID"]


def test_a_code_that_goes_beside_outlasts_an_override_down_of_the_medical_one(seattle):
    assert seattle.do("overridden", level="RESCAR").do("overridden", level="AID").now.result.codes == ["RESCAR", "AID"]


def test_an_override_is_not_lowered_by_one_made_before_it(fdma):
    assert fdma.do("overridden", level="Y1").do("overridden", level="R1").level == "R1"


def test_an_added_action_that_implies_no_level_brings_none(seattle):
    seattle.do("overridden", add="police")
    assert (seattle.level, seattle.actions) == (None, {"police"})


def test_dropping_an_action_leaves_the_most_urgent_level_that_the_others_of_its_row_imply(aichi):
    assert aichi.open("cpr").choose("none", "abnormal").do("overridden", drop="code_blue").level == "pre_control"


def test_an_action_with_up_to_stands_while_there_is_no_level(library):
    assert result(library.packs["fdma-2014"], {"actions": ["nurse_line"]}).actions == ["nurse_line"]


def test_each_script_found_is_listed_once_in_the_order_found(library):
    effects = ({"script": script} for script in ("seizure", "bleeding", "seizure"))
    assert result(library.packs["fdma-v3"], *effects).scripts == ["seizure", "bleeding"]


def test_a_card_with_a_hyphen_in_its_id_keeps_its_suffix(small, protocols):
    protocols.edit("small/pack.yaml", "[pain, fall]", "[pain, fall, low-back]")
    more = "determinants: {green-1: W}\nsuffixes: {X: W}"
    protocols.card("low-back", default="{determinant: low-back-green-1, suffix: X}", more=more)
    assert small().pick("low-back").now.result.codes == ["low-back-green-1X"]
