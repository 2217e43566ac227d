"""The tables of pre-control: the shipped ones are whole, and a private pack's is checked against its rows."""

import pytest

from shirei_build._load.compiler.source.problems import ProblemsError
from shirei_build._load.library import load_library

OVERLAY = "id: local\nversion: 1\ntitle: {ja: 語, en: word}\nextends: aichi-2009\n"


def load(folder, **files):
    """A headquarters that offers an overlay of the Aichi pack."""
    (folder / "packs" / "local").mkdir(parents=True)
    (folder / "hq.yaml").write_text("packs: [local]\n", "utf-8")
    for name, text in ({"pack": OVERLAY} | files).items():
        (folder / "packs" / "local" / f"{name}.yaml").write_text(text, "utf-8")
    return load_library(folder)


@pytest.mark.parametrize("name", ["aichi-2009", "seattle-2007", "fdma-v3", "fdma-2014"])
def test_every_finding_of_a_clinical_pack_has_its_words(library, name):
    tables = library.hq["precontrol"]
    findings = tables["packs"][name]["findings"]
    missing = [
        (key, answer)
        for key, question in library.packs[name]["questions"].items()
        if not question["free_text"] and "red_flag" not in question
        for answer in question["answers"]
        if answer != question["normal"] and answer not in findings.get(key, ())
    ]
    assert missing == []


def test_an_overlay_inherits_the_table_but_not_the_words_of_a_question_that_it_rewords(tmp_path, library):
    changes = 'changes:\n  - row: "11.3"\n    set: {say: {ja: 脈は遅いですか？, en: "Is the pulse slow?"}}\n'
    own = 'conditions:\n  - {condition: eye, when: {cards: ["7"]}, basis: ours}\n'
    table = load(tmp_path, changes=changes, precontrol=own).hq["precontrol"]["packs"]["local"]
    shipped = library.hq["precontrol"]["packs"]["aichi-2009"]
    assert (table["rules"][:-1], table["rules"][-1]["condition"]) == (shipped["rules"], "eye")
    assert shipped["findings"].keys() - table["findings"].keys() == {"11.3"}


def test_each_mistake_in_a_table_is_reported_at_its_line(tmp_path):
    mistakes = {
        '  - {condition: eye, when: {cards: ["77"]}, basis: ours}': "there is no card `77`",
        '  - {condition: eye, when: {answers: {"11.2": yess}}, basis: ours}': "11.2 has no answer `yess`",
        "  - {condition: eye, when: {signs: [strok]}, basis: ours}": "did you mean `stroke`?",
        "  - {condition: eye, when: {cards: [8]}}": "lacks the key `basis`",
        "findings:": None,
        '  "11.9": nausea': "there is no question `11.9`",
        '  "11.3": nausea or vomitting': "did you mean `vomiting`?",
        "  scene: fall": "has several answers",
        "parts:": None,
        '  "12.4": [diabetes]': "12.4 has 2 parts",
        "signs:": None,
        "  nausea: {ja: 悪心, en: nausea}": None,
        "circumstances:": None,
        "  nausea: {ja: 船酔い, en: at sea}": "there is a `nausea` already",
    }
    with pytest.raises(ProblemsError) as raised:
        load(tmp_path, precontrol="\n".join(["conditions:", *mistakes, ""]))
    lines = str(raised.value).splitlines()
    for number, cause in enumerate(mistakes.values(), 2):
        assert cause is None or any(f"precontrol.yaml:{number}:" in line and cause in line for line in lines), cause


def test_hq_yaml_names_a_misspelt_hospital_or_station(tmp_path):
    (tmp_path / "hq.yaml").write_text(
        "packs: [determinant-demo]\n"
        "hospitals: [{name: 見本市民病院}]\n"
        "rota: [{hospital: 見本市立病院, kinds: [secondary], days: [2027-01-04, sun#2], hours: 18:00-08:00}]\n"
        "units: [{name: A, kind: ambulance, station: 西出張所}]\n"
        "stations: [{name: 西出張署, lat: 35.1, lon: 137.0}]\n",
        "utf-8",
    )
    with pytest.raises(ProblemsError, match=r"(?s)hq.yaml:3.*mean `見本市民病院`.*hq.yaml:5.*mean `西出張所`"):
        load_library(tmp_path)
