"""An export is read rightly, or refused in words that name the cause."""

import json
import tracemalloc

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from jsonschema import Draft202012Validator

from shirei._calls.events import EARLIEST, EVENT_FORMAT, LATEST
from shirei._errors import InputError
from shirei._records.merging import in_order
from shirei._records.reader import (
    EXPORT_FORMAT,
    MOST_EVENTS,
    MOST_KEYS,
    MOST_PACKS,
    decode,
    read_desk_events,
    read_export,
)
from shirei._records.replaying import replay_record
from shirei._records.scanner import LONGEST_VALUE
from shirei._records.validation import DEEPEST, all_valid, invalid_key
from shirei_build._host.messages import in_japanese
from shirei_build._host.paths import PROTOCOLS
from support.exports import AWKWARD, Taken, desk_event, export_of, frozen, records_in
from support.fuzz import SCALE

SCHEMA = json.loads((PROTOCOLS / "schema" / "records.schema.json").read_bytes())
EVENT = SCHEMA["$defs"]["event"]
ANY_PACK = {"id": "any", "hash": "0" * 64}
SEEDED = settings(max_examples=300 * SCALE, deadline=None, derandomize=True, database=None)
VALUES = st.recursive(
    st.none() | st.booleans() | st.integers() | st.sampled_from([0.5, "", "a b", "call", "fire", "opened", "closed"]),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.sampled_from(["a", "id"]), inner, max_size=2),
    max_leaves=3,
)


def small():
    return export_of(None, Taken(ANY_PACK).stroke(AWKWARD), Taken(ANY_PACK, "b").close())


def refusal(text):
    with pytest.raises(InputError) as caught:
        list(read_export(text).calls)
    assert in_japanese(caught.value.message) != str(caught.value)
    return str(caught.value)


def test_a_call_comes_with_its_events_in_order_and_its_pack(pack):
    taken = Taken(pack).stroke(AWKWARD).close()
    [record] = records_in(export_of(pack, calls=[{"id": "a", "events": taken.events[::-1]}]))
    assert (record.events, record.problems, record.pack["hash"]) == (taken.events, [], pack["hash"])
    call, refused = replay_record(record.pack, record.events)
    assert (call.fields["place"], call.triage().result.level, refused) == (AWKWARD, "pre_control", [])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("layout", [{}, {"indent": 2, "sort_keys": True}])
def test_a_file_saved_again_by_another_program_reads_the_same(encoding, layout):
    data = json.dumps(small(), ensure_ascii=False, **layout).replace("\n", "\r\n").encode(encoding)
    assert [record.events for record in read_export(decode(data)).calls] == [c["events"] for c in small()["calls"]]


@pytest.mark.parametrize("size", [1, 7, 1000])
def test_it_does_not_matter_where_the_pieces_of_text_end(size, monkeypatch):
    monkeypatch.setattr("shirei._records.scanner._AHEAD", size)
    text = json.dumps(small())
    export = read_export(text[at : at + size] for at in range(0, len(text), size))
    assert export.exported == small()["exported"]
    assert [record.events for record in export.calls] == [call["events"] for call in small()["calls"]]


def test_brackets_and_quotes_in_text_are_not_nesting():
    taken = Taken(ANY_PACK).note(place="\\", complaint='"' + "[" * 500, name="{" * 500)
    assert records_in(export_of(None, taken))[0].events == taken.events


def test_memory_does_not_grow_with_the_file():
    head = json.dumps(export_of(None)).removesuffix("]}")
    call = json.dumps(export_of(None, Taken(ANY_PACK, "NAME").note(place="x" * 20_000))["calls"][0])
    pieces = (f"{',' if n else head}{call.replace('NAME', str(n))}{']}' if n == 999 else ''}" for n in range(1000))
    tracemalloc.start()
    count = sum(record.whole for record in read_export(pieces).calls)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert count == 1000
    assert peak < 2_000_000  # A tenth of the file.


def test_a_file_cut_off_anywhere_is_refused():
    text = json.dumps(small(), ensure_ascii=False)
    assert all("line 1: the file ends too soon" in refusal(text[:end]) for end in range(1, len(text)))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (lambda: "", "not a JSON export"),
        (lambda: '\ufeff"受付番号","覚知時刻"\r\n', "a CSV export cannot be read back"),
        (lambda: '{"kind": "shirei-hq", "format": 9}', "not a JSON export"),
        (lambda: decode(json.dumps(small(), ensure_ascii=False).encode("cp932", "replace")), "not UTF-8"),
        (lambda: json.dumps(small()) * 2, "goes on after the end"),
        (lambda: json.dumps(small(), sort_keys=True) * 2, "goes on after the end"),
        (lambda: json.dumps(small() | {"calls": {}}, sort_keys=True), "`calls` is missing or damaged"),
        (lambda: '{"format": 9}', "not a JSON export"),
        (lambda: json.dumps(dict.fromkeys(range(MOST_KEYS)) | small()), "not a JSON export"),
        (lambda: '{"personal": tru', "ends too soon"),
        (lambda: '{"kind": "shirei-rec', "ends too soon"),
        (lambda: '{5: "a key that is no text"}', "is not JSON as shirei writes it"),
        (lambda: json.dumps(small())[:-1] + ', "calls": []}', "`calls` twice"),
        (lambda: json.dumps(small() | {"calls": {}}), "is not JSON as shirei writes it"),
        (lambda: json.dumps(small() | {"exported": "today"}), "`exported` is missing or damaged"),
        (lambda: '{\n"a": 1,\n"b": [1, 2,, 3, 4, 5, 6, 7]}', "line 3"),
        (lambda: '{"a": NaN}', "out of range"),
        (lambda: '{"a": 1e999}', "out of range"),
        (lambda: '{"a": ' + "9" * 5000 + "}", "out of range"),
        (lambda: '{"a": ' + "[" * 1_000_000, "nested too deeply"),
        (lambda: '{"a": "' + "x" * LONGEST_VALUE + '"}', "over 8,000,000 characters"),
        (lambda: (piece for n in range(10**9) for piece in ["x" * 9999 if n else '{"a": "']), "over 8,000,000"),
        (lambda: json.dumps({"packs": dict.fromkeys(range(MOST_PACKS + 1), "")}), "over 200 packs"),
    ],
)
def test_what_cannot_be_read_is_refused_with_its_cause(text, words):
    assert words in refusal(text())


def test_anything_from_a_newer_version_refuses_the_whole_file(pack):
    newer_event = small()
    newer_event["calls"][1]["events"][1] |= {"format": EVENT_FORMAT + 1, "unheard_of": 1}
    newer_file = {"kind": "shirei-records", "format": EXPORT_FORMAT + 1, "calls": "in another form"}
    newer = {"file": EXPORT_FORMAT + 1, "event": EVENT_FORMAT + 1, "pack": 2}
    for what, export in zip(newer, (newer_file, newer_event, export_of(pack | {"format": 2})), strict=True):
        assert f"has format {newer[what]}, from a newer version" in refusal(json.dumps(export))


@pytest.mark.parametrize(
    ("damage", "words"),
    [
        (lambda call: call["events"][2].pop("n"), "event 3 has a missing or wrong `n`"),
        (lambda call: call["events"][2].update(call="b"), "event 3 has a missing or wrong `call`"),
        (lambda call: call["events"][2].update(stream="drill"), "event 3 has a missing or wrong `stream`"),
        (lambda call: call["events"].append(call["events"][0]), "event 10 has a missing or wrong `id`"),
        (lambda call: call["events"][1]["data"].update(text=5), "event 2 has a missing or wrong `data.text`"),
        (
            lambda call: call["events"][1]["data"].update(x=json.loads("[" * (DEEPEST + 1) + "]" * (DEEPEST + 1))),
            "event 2 has a missing or wrong `data.x`",
        ),
        (lambda call: call["events"][2].update(id="a b"), "event 3 has a missing or wrong `id`"),
        (lambda call: call["events"][2].update(type="A"), "event 3 has a missing or wrong `type`"),
        (lambda call: call["events"][2].update(occurred=LATEST + 1), "event 3 has a missing or wrong `occurred`"),
        (lambda call: call["events"][2].update(format="3"), "event 3 has a missing or wrong `format`"),
        (lambda call: call["events"].insert(2, None), "event 3 has a missing or wrong `event`"),
        (lambda call: call.update(id="a b"), "it has no `id` or no `events`"),
        (lambda call: call.update(events=5), "it has no `id` or no `events`"),
        (lambda call: call["events"].pop(0), "it does not begin with `opened`"),
        (lambda call: call.update(events=[0] * (MOST_EVENTS + 1)), "it has over 10,000 events"),
        (lambda call: call.clear(), "it has no `id` or no `events`"),
    ],
)
def test_a_damaged_call_is_reported_and_the_next_is_still_read(damage, words):
    export = small()
    damage(export["calls"][0])
    first, second = records_in(export)
    assert (first.whole, second.whole) == (False, True)
    assert str(first.problems[0]) == f"call 1 of the file: {words}"


def test_a_pack_that_was_altered_is_not_used(pack):
    altered = pack | {"version": "other"}
    export = read_export(json.dumps(export_of(altered, Taken(pack))))
    [record] = export.calls
    assert "does not match its hash" in str(export.problems[0])
    assert (record.pack, record.whole) == (None, True)
    assert "is missing" in str(record.problems[0])


def test_a_pack_that_cannot_be_run_is_an_error_and_not_a_traceback(pack):
    with pytest.raises(InputError, match="call La cannot be replayed"):
        replay_record(pack | {"cards": {}}, Taken(pack).events)


EVENT_VALIDATOR = Draft202012Validator(EVENT)


@SEEDED
@given(st.data())
def test_the_schema_and_the_reader_agree_on_any_event_and_the_engine_can_take_it(pack, data):
    taken = Taken(pack).stroke().do("unit_sent", unit="A", items=[]).do("overridden", level="code_blue").close()
    event = data.draw(st.sampled_from(taken.events))
    within, known = data.draw(st.sampled_from([(event, EVENT), (event["data"], EVENT["properties"]["data"])]))
    key = data.draw(st.sampled_from([*within]) | st.sampled_from([*known["properties"], "other"]))
    if data.draw(st.booleans()):
        within[key] = data.draw(VALUES)
    else:
        within.pop(key, None)
    assert (invalid_key(event) is None) == EVENT_VALIDATOR.is_valid(event)
    if invalid_key(event) is None:
        assert replay_record(pack, taken.events)[0].order > 0


@pytest.mark.parametrize("key", [*EVENT["properties"], "other"])
def test_the_quick_check_passes_nothing_that_the_full_one_refuses(key):
    numbers = [-1, 0, 1, 2, 2**53 - 1, 2**53, EARLIEST - 1, EARLIEST, LATEST, LATEST + 1, True, 1.0]
    texts = ["", "a", "a,b", ",", "a\n", "あ", "A", "call", "closed", "a" * 40, "a" * 41, "a" * 64, "a" * 65]
    call = small()["calls"][0]
    name, events = call["id"], [event | {"device": "d", "seq": event["n"]} for event in call["events"]]
    assert all_valid(name, events)
    for at in (0, 1, len(events) - 1):
        values = [*numbers, *texts, None, [], {}, {"text": 5}, events[at - 1].get(key)]
        without = {each: value for each, value in events[at].items() if each != key}
        for changed in [*(events[at] | {key: value} for value in values), without, without | {"x": 1}, *values]:
            tried = [*events[:at], changed, *events[at + 1 :]]
            if all_valid(name, tried):
                assert (invalid_key(changed), changed["call"]) == (None, name)
                assert len({event["id"] for event in tried}) == len(tried)
                assert in_order(tried) == tried


@SEEDED
@given(st.data())
def test_fuzz_damaged_bytes_give_sound_events_or_a_clear_error(data):
    text = bytearray(json.dumps(small(), ensure_ascii=False).encode())
    for _ in range(data.draw(st.integers(1, 3))):
        at = data.draw(st.integers(0, len(text)))
        noise = st.binary(max_size=3) | st.sampled_from([b'"', b"[", b"}", b",", b"null", b"-1", b"\\ud800"])
        text[at : at + data.draw(st.integers(0, 12))] = data.draw(noise)
    try:
        records = list(read_export(decode(bytes(text))).calls)
    except InputError as error:
        records, message = None, in_japanese(error.message)
    if records is None:
        assert not message.isascii()
        return
    for record, written in zip(records, json.loads(text)["calls"], strict=True):
        assert all(event in written["events"] for event in record.events)
        assert record.problems if not record.whole else len(record.events) == len(written["events"])


@pytest.mark.parametrize("version", range(1, EXPORT_FORMAT + 1))
def test_an_export_of_every_format_still_reads_as_it_did(version):
    text = frozen(f"export-{version}")
    Draft202012Validator(json.loads(text)["schema"]).validate(json.loads(text))
    records = records_in(text)
    calls = [replay_record(record.pack, record.events) for record in records]
    assert [(record.problems, refused) for record, (_, refused) in zip(records, calls, strict=True)] == [([], [])] * 2
    assert [(call.triage().result.level, call.outcome) for call, _ in calls] == [
        ("pre_control", "ambulance"),
        ("code_blue", None),
    ]
    assert calls[0][0].fields["place"] == AWKWARD
    assert [run["unit"] for run in calls[0][0].dispatch_log.runs] == ["救急1"]


def test_the_desks_events_of_a_kept_export_still_read_as_they_did():
    export = read_export(frozen("export-2"))
    off, declared, ended = read_desk_events(export.desk)
    assert (off["data"], ended["data"]["seen"]) == ({"unit": "救急2", "off": True}, [declared["id"]])
    membership = [{event["type"] for event in read_desk_events(call.desk, call.id)} for call in export.calls]
    assert membership == [{"board_added"}] * 2


def test_every_format_of_event_is_in_a_kept_export():
    exports = [json.loads(frozen(f"export-{version}")) for version in range(1, EXPORT_FORMAT + 1)]
    kept = {event["format"] for export in exports for call in export["calls"] for event in call["events"]}
    assert kept == set(range(1, EVENT_FORMAT + 1))


def test_what_the_device_could_not_export_is_said():
    export = read_export(json.dumps(small() | {"problems": ["the disk is full"], "damaged": [{}, {}]}))
    assert export.problems == [
        "the export is incomplete: the disk is full",
        "damaged records that the device had set aside are not read: 2",
    ]


@pytest.mark.parametrize(
    ("key", "value"), [("format", 0), ("format", "1"), ("problems", [1]), ("problems", "a"), ("packs", [])]
)
def test_a_damaged_key_of_the_file_is_named(key, value):
    assert f"`{key}` is missing or damaged" in refusal(json.dumps(small() | {key: value}))


def test_a_call_that_is_in_the_file_twice_is_no_call_or_is_not_wanted_is_not_read():
    first, second = small()["calls"]
    text = json.dumps(small() | {"calls": [first, first, 7, second]})
    calls = list(read_export(text, lambda call: call["id"] != "b").calls)
    assert [bool(call.events) for call in calls] == [True, False, False]
    assert calls[1].problems == ["call 2 of the file: it is in the file twice"]


def test_an_error_names_its_line_in_a_file_that_is_read_in_pieces(monkeypatch):
    monkeypatch.setattr("shirei._records.scanner._AHEAD", 1)
    assert "line 4: " in refusal(iter('{\n"a": 1,\n"b": 2,\n?: 3, "d": 4}'))


def test_an_event_that_is_no_object_has_an_unknown_key_or_is_too_deep_is_invalid():
    [event] = Taken(ANY_PACK).events
    deepest = json.loads("[" * DEEPEST + "]" * DEEPEST)
    assert (invalid_key([]), invalid_key(event | {"extra": 1})) == ("event", "extra")
    assert [invalid_key(event | {"data": event["data"] | {"new": new}}) for new in (deepest, [1, deepest])] == [
        None,
        "data.new",
    ]


def test_a_call_that_is_not_wanted_does_not_hide_those_after_it():
    assert [call.id for call in read_export(json.dumps(small()), lambda call: call["id"] == "b").calls] == ["b"]


def test_keys_of_another_program_are_passed_over_wherever_they_stand():
    export = {"note": [1.5], "size": 1e22} | small() | {"signed": {"by": "x"}}
    assert [call.id for call in read_export(iter(json.dumps(export))).calls] == ["a", "b"]


def test_calls_are_given_as_they_are_read_in_a_file_with_the_desks_events():
    text = json.dumps({"desk": []} | small() | {"format": 2})
    assert next(read_export(text[:-20]).calls).id == "a"


def test_a_file_at_its_limits_is_read_whole_and_one_past_them_is_refused_and_not_cut_short(monkeypatch):
    text = json.dumps(small(), sort_keys=True)
    monkeypatch.setattr("shirei._records.reader.MOST_EVENTS", len(small()["calls"][0]["events"]))
    monkeypatch.setattr("shirei._records.reader.MOST_HELD", 2)
    assert [call.whole for call in records_in(text)] == [True, True]
    monkeypatch.setattr("shirei._records.reader.MOST_HELD", 1)
    assert "over 1 calls before its other keys" in refusal(text)


@pytest.mark.parametrize("text", [None, {"format": 1}, "[" * 10_000, "{"], ids=["null", "object", "deep", "cut"])
def test_a_damaged_pack_does_not_cost_the_calls(text):
    export = read_export(json.dumps(small() | {"packs": {ANY_PACK["hash"]: text}}))
    assert "does not match its hash" in str(export.problems[0])
    assert [(call.whole, call.pack) for call in export.calls] == [(True, None)] * 2


def test_a_call_that_was_replayed_can_be_triaged_whatever_its_pack_lacks(pack):
    refused = 0
    for key in pack.keys() - {"id", "hash"}:
        try:
            call, _ = replay_record(pack | {key: {}}, Taken(pack).events)
        except InputError:
            refused += 1
        else:
            assert call.triage().phase
    assert refused


@pytest.mark.parametrize(
    ("key", "right", "wrong"),
    [
        ("level", ["code_blue", None], [5, []]),
        ("items", [[], ["a"]], ["a", ["a", 5], {"a": "b"}]),
        ("options", [{"a": True, "b": 5}], [{"a": "5"}, [5]]),
        ("positions", [{"a": 5}], [{"a": True}, {"a": 0.5}]),
        ("drill", [0.5, {"a": [None]}], [json.loads('{"a":' * (DEEPEST + 1) + "0" + "}" * (DEEPEST + 1))]),
    ],
)
def test_a_value_of_the_right_type_is_kept_as_it_is_and_any_other_is_named(key, right, wrong):
    for value in (*right, *wrong):
        taken = Taken(ANY_PACK).do("unheard_of", **{key: value})
        [record] = records_in(export_of(None, taken))
        assert record.events == (taken.events if value in right else taken.events[:1])
        assert (f"`data.{key}`" in str(record.problems[0])) == (value in wrong)


def test_a_damaged_event_of_the_desk_is_refused_at_its_own_key():
    event = desk_event("added", "board_added", about="a")
    for damaged, key in ((event | {"data": 5}, "data"), (7, "event"), (event | {"format": "2"}, "format")):
        with pytest.raises(InputError, match=f"missing or wrong `{key}`"):
            read_desk_events([damaged], "a")
