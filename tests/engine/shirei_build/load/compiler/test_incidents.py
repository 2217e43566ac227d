"""The shipped incidents.yaml, and a headquarters' changes to it."""

import json

import pytest
import yaml

from shirei._errors import InputError
from shirei._incident_types import CATEGORIES, OUTCOME_OF_TYPE, SITUATION_DETAILS
from shirei._local.file import site_of, write_file
from shirei_build._host.paths import PROTOCOLS
from shirei_view._words.promises import promises_help

WORDS = {"ja": "語", "en": "word"}
SHIPPED = yaml.load((PROTOCOLS / "incidents.yaml").read_bytes(), yaml.BaseLoader)


@pytest.fixture
def hq(protocols):
    def write(text, name="incidents.yaml", settings=""):
        protocols.write("hq/hq.yaml", f"packs: [small]\n{settings}")
        protocols.write(f"hq/{name}", text)
        return protocols

    return write


def test_the_data_the_schema_and_the_engine_name_the_same_types_situations_and_categories(library):
    guides = library.hq["incidents"]
    defined = json.loads((PROTOCOLS / "schema" / "definitions.schema.json").read_bytes())["$defs"]
    schema = defined["incidents"]["properties"]
    assert list(guides["types"]) == list(schema["types"]["properties"]) == list(OUTCOME_OF_TYPE)
    assert guides["situations"].keys() == schema["situations"]["properties"].keys() > SITUATION_DETAILS.keys()
    assert tuple(schema["cards"]["additionalProperties"]["properties"]) == CATEGORIES
    assert defined["incidentType"]["properties"]["category"]["else"]["enum"] == list(CATEGORIES)


def test_every_shipped_line_and_question_names_its_source_or_is_our_own():
    guides = (*SHIPPED["types"].values(), *SHIPPED["situations"].values())
    items = [it for g in guides for it in (*g.get("say", ()), *g.get("notes", ()), *g.get("questions", {}).values())]
    cited = {name for it in items for name in ([it["basis"]] if isinstance(it["basis"], str) else it["basis"])}
    assert cited == SHIPPED["sources"].keys() - {"categories"} | {"own"}


def test_each_type_but_medical_has_words_questions_and_units_and_none_promises_help(library):
    types = library.hq["incidents"]["types"]
    assert [name for name, it in types.items() if not (it["say"] and it["questions"] and it["units"])] == ["medical"]
    assert not promises_help(json.dumps(library.hq["incidents"], ensure_ascii=False))


def test_every_card_and_script_that_is_named_exists(library):
    guides = library.hq["incidents"]
    for name, cards in guides["cards"].items():
        assert cards.keys() <= library.packs[name]["cards"].keys()
        assert {s for it in guides["types"].values() for s in it["scripts"]} <= library.packs[name]["scripts"].keys()


def test_a_headquarters_changes_only_what_it_writes_and_no_hash(hq, library):
    before = hq("# Nothing yet.").load()
    after = hq(
        """\
        types:
          fire:
            units: [engine, engine, boat]
            say: [{ja: 語, en: word}]
            questions:
              fighting: null
              spread: {say: W, answers: {out: null, roof: {ja: 語, en: word, units: [command]}}}
              stored: {label: W, say: W}
          other: {category: null}
        """,
        settings="units: [{name: B1, kind: boat}]",
    ).load()
    assert before.hq["incidents"] == library.hq["incidents"]
    assert (after.packs, after.clinical) == (before.packs, before.clinical)
    types, shipped = after.hq["incidents"]["types"], library.hq["incidents"]["types"]
    fire = {key.rpartition(".")[2]: question for key, question in types["fire"]["questions"].items()}
    assert [(name, it["own"]) for name, it in fire.items()] == [
        *((name, name == "spread") for name in ("burning", "inside", "hurt", "spread", "where")),
        ("stored", True),
    ]
    assert (fire["spread"]["say"], fire["spread"]["label"]["ja"]) == (WORDS, "延焼")
    assert list(fire["spread"]["answers"]) == ["spreading", "contained", "unknown", "roof"]
    assert types["fire"]["say"] == [{"words": WORDS, "own": True}]
    assert types["fire"]["units"] == ["engine", "engine", "boat"]
    assert (types["other"]["category"], types["rescue"]) == (None, shipped["rescue"])


def test_a_category_that_a_headquarters_lists_has_only_its_cards(hq):
    protocols = hq("cards: {small: {injury: [one]}}")
    protocols.card("one")
    assert protocols.load().hq["incidents"]["cards"]["small"] == {"one": "injury"}


def test_every_mistake_is_reported_once_at_its_line(hq):
    protocols = hq(
        """\
        types:
          fier: {}
          medical: {units: [engine]}
          fire:
            units: [engin]
            category: arson
            scripts: [flames]
            say: [{ja: 語}]
            questions:
              burnin: null
              spread:
              stored: {say: W, answers: {yes: {ja: 語}}}
        situations:
          away: {questions: {locked: {answers: {yes: {units: [rescue]}}}}}
        cards:
          smal: {}
          small: {injury: [missing], work: [missing]}
        """
    )
    starts = [
        "2: unknown key `fier`; did you mean `fire`?",
        "3: unknown key `units`",
        "5: no unit is of the kind `engin`; did you mean `engine`?",
        "6: `category` cannot be `arson`",
        "7: there is no script `flames`",
        "8: `say` lacks the translation `en`",
        "10: there is no `burnin` here to remove; did you mean `burning`?",
        "11: `spread` is empty; fill it in, or write null to remove it",
        "12: `stored` lacks the key `label`",
        "12: `yes` lacks the key `en`",
        "14: unknown key `units`",
        "16: there is no pack `smal`; did you mean `small`?",
        "17: card missing is under `injury` too",
        "17: there is no card `missing`",
    ]
    found = [line.removeprefix("hq/incidents.yaml:") for line in protocols.problems()]
    assert [line[: len(start)] for line, start in zip(found, starts, strict=True)] == starts


@pytest.mark.parametrize("name", ["incidents.yml", "incidents.yaml.txt", "incident.yaml"])
def test_a_misnamed_file_is_refused(hq, name):
    assert hq("types: {}", name).problems() == [f"hq/{name}:1: it would not be read; name it incidents.yaml"]


def test_the_plan_in_hq_yaml_takes_types_and_refuses_what_would_never_apply(hq):
    good = hq("# None.", settings="plan: {incidents: [{code: fire, units: [engine, command]}]}").load()
    assert good.local["plan"] == {"incidents": [{"code": "fire", "units": ["engine", "command"], "hospitals": []}]}
    rules = "plan:\n  incidents:\n    - {code: fier}\n    - {code: rescue, hospitals: [tertiary]}"
    assert hq("# None.", settings=rules).problems() == [
        "hq/hq.yaml:4: incidents has no level, code or action `fier`; did you mean `fire`?",
        "hq/hq.yaml:5: a type of incident calls for units alone; remove `hospitals`",
    ]


def test_a_misspelt_purpose_is_refused(hq):
    assert hq("# None.", settings="contacts: [{name: W, phone: 1, purpose: polise}]").problems() == [
        "hq/hq.yaml:2: there is no purpose `polise`; did you mean `police`?"
    ]


def test_a_build_from_the_hq_file_alone_does_not_silently_lose_the_changes(hq):
    protocols = hq("types: {fire: {say: [{ja: 語, en: word}]}}")
    built = protocols.load()
    protocols.write("hq/shirei-hq.json", write_file(built.local, site_of(built.hq)))
    (protocols.folder / "hq" / "hq.yaml").unlink()
    assert protocols.load().hq["incidents"] == built.hq["incidents"]
    (protocols.folder / "hq" / "incidents.yaml").unlink()
    with pytest.raises(InputError, match="own changes to incidents"):
        protocols.load()
