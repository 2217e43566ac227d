"""The HQ file: on another tablet, in a build, and when it is wrong."""

import copy
import json
import subprocess
import sys

import pytest
from jsonschema import Draft202012Validator

from shirei._errors import InputError, ShireiError
from shirei._local import LOCAL_FORMAT
from shirei._local.data import empty_data
from shirei._local.file import DEEPEST, LARGEST_FILE, MOST_DELIMITERS, file_schema, read_file, site_of, write_file
from shirei._places.aeds import Aeds
from shirei._places.places import Places
from shirei_build._host.messages import in_japanese
from shirei_build._host.paths import PROTOCOLS
from shirei_build._load.library import load_example, load_library
from shirei_build._render.site.local import local_files
from shirei_view._local.pages import PAGES
from support.fuzz import ODD, SCALE, places_in, seeded
from support.tablets import kept, words

CAPPED = """
import resource, sys
resource.setrlimit(resource.RLIMIT_CPU, (20, 20))
resource.setrlimit(resource.RLIMIT_AS, (600 << 20, 600 << 20))
from shirei._errors import InputError
from shirei._local.file import read_file
try:
    read_file(b'{"shirei_hq":1,"units":[' + sys.argv[1].encode() * int(sys.argv[2]) + b'0]}')
except InputError as error:
    print(error)
"""


def changed(hq_file, **keys):
    return json.dumps(json.loads(hq_file) | keys).encode()


def one_pack(hq_file, **keys):
    """Which is quicker to load."""
    return changed(hq_file, site={"packs": ["aichi-2009"]}, **keys)


def test_another_tablet_is_shown_what_it_would_lose_and_then_has_the_same_desk(new_tablet, hq_file):
    other = new_tablet()
    other.save("units", name="北救急")
    before = dict(other.store)
    said = words(other.do("preview-file", contents=hq_file)["html"])
    for line in ("Units 1 2", "Hospitals 0 3", "AEDs 0 2", "this device's will go: 北救急"):
        assert line in said
    assert other.store == before
    other.do("take-file", contents=hq_file)
    assert (other.store, other.file()) == (new_tablet().equipped().store, hq_file)


def test_the_published_schema_is_the_readers_own(hq_file):
    schema = json.loads((PROTOCOLS / "schema" / "hq-file.schema.json").read_bytes())
    assert schema == file_schema()
    Draft202012Validator(schema).validate(json.loads(hq_file))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp932"])
def test_a_file_saved_again_on_windows_reads_the_same(hq_file, encoding):
    text = hq_file.decode().replace("𠮷", "吉")
    assert read_file(text.replace("\n", "\r\n").encode(encoding)) == read_file(text.encode())


def test_a_build_takes_the_file_and_its_site_ships_what_the_tablet_had(new_tablet, hq_file, tmp_path):
    (tmp_path / "saved.json").write_bytes(one_pack(hq_file))
    library = load_library(tmp_path / "saved.json")
    assert (library.hq["name"]["ja"], library.hq["interpreter"]) == ("若葉市消防本部", "052-000-0001")
    assert library.hq["contacts"][0]["phone"] == "052-000-0002"
    files = local_files(library)
    store = new_tablet().equipped().store
    assert {name: files[f"local/{name}.txt"].decode() for name in store} == store


def test_in_a_folder_the_file_joins_hq_yaml_and_a_disagreement_is_an_error(hq_file, tmp_path):
    (tmp_path / "shirei-hq-202704010900.json").write_bytes(hq_file)
    (tmp_path / "hq.yaml").write_text("packs: [aichi-2009]\ncallback_minutes: 5\n")
    local = load_library(tmp_path).local
    assert (local["callback_minutes"], local["keep_days"], len(local["units"])) == (5, 30, 2)
    (tmp_path / "hq.yaml").write_text("packs: [aichi-2009]\nkeep_days: 7\n")
    with pytest.raises(ShireiError, match=r"hq\.yaml:2.* gives `keep_days` differently"):
        load_library(tmp_path)
    (tmp_path / "older.json").write_bytes(hq_file)
    with pytest.raises(InputError, match="holds 2 HQ files"):
        load_library(tmp_path)


@pytest.mark.parametrize("guarded", [True, False])
def test_a_file_of_release_1_keeps_its_options_and_later_safeguards_follow_the_others(tmp_path, guarded):
    file = json.loads(kept("hq-1"))
    saved = file["site"]["options"]["aichi-2009"]
    saved |= {name: guarded for name, value in saved.items() if value is True} | {"stroke_minutes": 270}
    (tmp_path / "saved.json").write_text(json.dumps(file), "utf-8")
    options = load_library(tmp_path / "saved.json").hq["options"]
    assert options["aichi-2009"].items() >= {**saved, "red_flags": guarded, "tourniquet": False}.items()
    assert options["fdma-v3"]["red_flags"]


def test_a_build_names_a_private_pack_that_the_file_does_not_hold(hq_file, tmp_path):
    (tmp_path / "saved.json").write_bytes(changed(hq_file, site={"packs": ["ours"]}))
    with pytest.raises(InputError, match="beside packs/ours/"):
        load_library(tmp_path / "saved.json")


def test_invented_data_is_marked_wherever_it_goes_and_a_live_desk_has_none(new_tablet, library, hq_file):
    assert [name for name in local_files(library) if name.startswith("local/")] == ["local/site.json"]
    assert load_example()["demonstration"]
    demonstration, live = new_tablet(demonstration=True), new_tablet()
    demonstration.do("take-file", contents=hq_file)
    assert "Demonstration (invented data)" in demonstration.do("print")["print"]
    for action in ("preview-file", "take-file"):
        with pytest.raises(InputError, match="a live desk does not load it"):
            live.do(action, contents=demonstration.file())
    assert live.store == {}


def test_a_build_from_a_demonstrations_file_is_a_demonstration(hq_file, tmp_path):
    (tmp_path / "saved.json").write_bytes(one_pack(hq_file, demonstration=True))
    (tmp_path / "hq.yaml").write_text("packs: [aichi-2009]\ndemonstration: false\n")
    library = load_library(tmp_path)
    assert (library.local["demonstration"], library.hq["demonstration"]) == (True, True)


@pytest.mark.parametrize(
    ("contents", "said"),
    [
        (lambda _: b" ", "the file is empty"),
        (lambda _: b'{"kind": "shirei-records"}', "not an HQ file"),
        (lambda _: b"PK\x03\x04\x81\xff\x81", "not an HQ file"),
        (lambda file: file[:-3], "damaged or cut short at line"),
        (lambda file: file.replace(b'"units"', b'"name": "", "units"', 1), "the key `name` is repeated"),
        (lambda file: changed(file, shirei_hq=3, units="in another form"), "has format 3, from a newer version"),
        (lambda file: changed(file, shirei_hq="1"), "at `shirei_hq`: `1` is not a number"),
        (lambda file: changed(file, unit=[]), "at `unit`: there is no such key"),
        (lambda file: changed(file, units=[{"name": "A"}]), "at `units #1 > kind`: it is missing"),
        (lambda file: changed(file, keep_days=float("nan")), "at `keep_days`: nan will not do"),
        (lambda file: file.replace(b"35.1012", b"95.1012"), "at `lists > aed #1 > entries #1 > lat`"),
        (lambda file: file.replace(b"35.1012", b"9" * 5000), "thousands of digits"),
        (lambda _: b'{"shirei_hq":' + b"[" * DEEPEST, f"nested more than {DEEPEST} deep"),
        (lambda _: bytes(LARGEST_FILE + 1), "over 50 MB"),
    ],
)
def test_a_wrong_file_is_refused_with_its_cause(tablet, hq_file, contents, said):
    with pytest.raises(InputError) as caught:
        tablet.do("take-file", contents=contents(hq_file))
    assert said in str(caught.value)
    assert (in_japanese(caught.value.message).isascii(), tablet.store) == (False, {})


@pytest.mark.skipif(sys.platform != "linux", reason="the cap on memory is Linux's")
@pytest.mark.parametrize(
    ("piece", "times", "said"),
    [
        ("[],", 16_000_000, "over 6,000,000 commas and brackets"),
        ("[", 5_000_000, "nested more than"),
        ('"abcde",', MOST_DELIMITERS - 10, "at most 300"),
    ],
)
@pytest.mark.slow
def test_a_file_of_the_worst_shape_is_refused_within_20_seconds_and_600_mb(piece, times, said):
    done = subprocess.run([sys.executable, "-c", CAPPED, piece, str(times)], capture_output=True, text=True, check=True)
    assert said in done.stdout


@pytest.mark.parametrize("limit", ["LARGEST_FILE", "MOST_DELIMITERS"])
def test_a_file_that_could_not_be_loaded_is_not_saved(hq_file, monkeypatch, limit):
    data, site, *_ = read_file(hq_file)
    monkeypatch.setattr(f"shirei._local.file.{limit}", len(hq_file) - 1 if limit == "LARGEST_FILE" else 10)
    with pytest.raises(InputError, match="too large to load"):
        write_file(data, site)


def odd_value(hq_file, chance):
    value = json.loads(hq_file)
    within, key = chance.choice([place for place in places_in(value) if place[1] not in ("start", "end", "sure")])
    if chance.random() < 0.3:
        del within[key]
    else:
        within[key] = copy.deepcopy(chance.choice(ODD))
    return json.dumps(value).encode()


def odd_bytes(hq_file, chance):
    at = chance.randrange(len(hq_file))
    noise = chance.choice([b"", chance.randbytes(1), b'"', b"]", b"7", b"\\"])
    return hq_file[:at] + noise + hq_file[at + chance.choice([0, 1, 1, 9]) :]


@pytest.mark.parametrize("damage", [odd_value, odd_bytes])
def test_fuzz_a_damaged_file_is_refused_in_words_or_gives_a_desk_that_works(new_tablet, hq_file, damage):
    chance, refusals = seeded(), []
    for _ in range(400 * SCALE):
        tablet = new_tablet()
        try:
            tablet.do("take-file", contents=damage(hq_file, chance))
        except InputError as error:
            refusals.append((in_japanese(error.message).isascii(), tablet.store))
            continue
        assert read_file(tablet.file()).data == tablet.data
        assert Places(tablet.store["places"], Aeds(tablet.store["aed"]).landmarks).suggest("若", 5) is not None
        assert tablet.do("draw", chance.choice(PAGES))["html"]
        assert tablet.do(chance.choice(["print", "print-aeds"]))["print"]
    assert 200 < len(refusals) / SCALE < 390
    assert refusals == [(False, {})] * len(refusals)


def small_file(**keys):
    return json.dumps({"shirei_hq": LOCAL_FORMAT, **keys}).encode()


def with_aed(**hours):
    entry = {"name": "駅", "hours": {"words": "", "week": [], "holidays": [], "special": []} | hours}
    return small_file(lists={"aed": [{"source": "", "entries": [entry]}]})


def with_units(*kinds):
    return small_file(plan={"pack": [{"code": "a", "units": kinds}]})


@pytest.mark.parametrize(
    ("contents", "said"),
    [
        (small_file(stations=[{"name": "本署", "lat": 35.1, "lon": None}]), "give both"),
        (small_file(hospitals=[{"name": "港病院", "lat": None}]), "give both"),
        (small_file(stations=[{"name": "署1"}, {"name": "署１"}]), "there is a `署１` already"),
        *((small_file(**{page: [{"name": ""}]}), "it is empty") for page in ("stations", "hospitals")),
        (small_file(contacts=[{"name": "署長", "phone": ""}]), "it is empty"),
        (small_file(units=[{"name": "救急1", "kind": ""}]), "it is empty"),
        (small_file(targets={"arrest_median": 60, "arrest_p90": 59}), "cannot be shorter"),
        (with_aed(week=[[]] * 7), "these hours are damaged"),
        (with_aed(special=[{"dates": [101], "nth": [], "effect": "closed"}]), "these hours are damaged"),
        (with_units("engine", *["ambulance"] * 10), "at most 9 of a kind"),
        (b'["shirei_hq"]', "not an HQ file"),
        (b'{"name": "shirei_hq"}', "not an HQ file"),
        (b"name,phone", "not an HQ file"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_the_desk_could_not_use_is_refused(contents, said):
    with pytest.raises(InputError, match=said):
        read_file(contents)


@pytest.mark.parametrize(
    "contents",
    [
        small_file(targets={"arrest_median": 60, "arrest_p90": 60}, keep_days=1),
        with_aed(special=[{"dates": [], "nth": [3, 0], "effect": "closed"}]),
        with_aed(**{days: [[{"start": 0, "end": 2880, "sure": True}]] * 7 for days in ("week", "holidays")}),
        with_units(*["ambulance"] * 9),
    ],
    ids=["targets", "third monday", "all hours", "nine units"],
)
def test_what_is_just_within_the_rules_is_loaded_and_saved_again(contents):
    data = read_file(contents).data
    assert read_file(write_file(data, {"packs": []}).encode()).data == data != empty_data()


def test_the_file_carries_what_a_build_needs_of_the_site(library):
    name, otherwise = {"ja": "若葉", "en": "Wakaba"}, {"ja": "陸路", "en": "By road"}
    contacts = [{"name": {"ja": "署長", "en": "Chief"}}, {"name": {"ja": "JAF", "en": "JAF"}}]
    same = {"packs": ["a"], "options": {"a": {"on": False, "count": 1}}, "responses": {}, "adapted": ["a"]}
    hours = {"helicopter": {"opens": "08:30", "closes": "17:00", "otherwise": otherwise}}
    site = site_of(library.hq | same | {"name": name, "contacts": contacts, "hours": hours})
    assert read_file(write_file(empty_data(), site).encode()).site == same | {
        "hours": {"helicopter": {"open": "08:30-17:00", "otherwise": otherwise}},
        "english": {"若葉": "Wakaba", "署長": "Chief"},
    }


def test_two_files_that_differ_in_one_unit_differ_in_one_line_which_is_that_unit():
    def lines(kind):
        units = [{"name": "救急1", "kind": "ambulance", "station": ""}, {"name": "P1", "kind": kind, "station": ""}]
        return set(write_file(empty_data() | {"units": units}, {"packs": []}).splitlines())

    [line] = lines("engine") - lines("rescue")
    assert json.loads(line) == {"name": "P1", "kind": "engine", "station": ""}
