"""What the caller says, on the right card and off it."""

import pytest

from shirei._drill.caller import SimulatedCaller, choice_of
from shirei._drill.debrief import result_of
from shirei._drill.run import reference_run
from shirei._protocol.pack import LANGUAGES, answer_ids

PACKS = ("aichi-2009", "fdma-v3", "fdma-2014", "seattle-2007")
HARD = {
    "gasping-as-snoring",
    "seizure-that-is-an-arrest",
    "stroke-as-dizziness",
    "caller-cannot-see",
    "collapse-in-mid-call",
}
FIRST_AID = {
    "age-comes-late": "cpr.push_child cpr.push_infant cpr.cycle_infant",
    "birth-two-patients": "childbirth.breaths cpr.newborn_push cpr.who cpr.push_adult",
    "cord-comes-first": "childbirth.hips_up",
    "overdose-still-breathing": "position.roll position.watch",
    "gasping-as-laboured": "cpr.push_adult",
    "toddler-still-convulsing": "seizure.hands_off seizure.wait",
    "hanging-in-the-garage": "safety.hazard_neck cpr.push_adult",
    "found-in-the-bath": "safety.hazard_bath cpr.push_adult cpr.breaths",
    "family-with-headaches": "safety.hazard_fumes",
    "button-battery": "poisoning.battery",
    "wasp-sting-no-injector": "anaphylaxis.posture",
    "teenager-at-practice": "heat.cool heat.drink",
    "wish-not-to-be-revived": "no_cpr.dnar cpr.push_adult",
    "blocked-tracheostomy": "tracheostomy.cap tracheostomy.suction",
}
"""Steps that must be said, in this order."""
FLAGGED = {
    "tearing-chest-at-thirty",
    "faint-with-belly-pain",
    "fever-and-stiff-neck",
    "fever-at-six-weeks",
    "bump-on-blood-thinners",
}


def steps_of(pack):
    return {(name, step["id"]): step for name, script in pack["scripts"].items() for step in script["steps"].values()}


def heard(reply):
    return reply.answer, " ".join(words["en"] for words in reply.says)


@pytest.mark.parametrize("name", PACKS)
def test_each_pack_has_fifty_scenarios_with_the_hard_ones_among_them(books, name):
    ids = {drill["id"] for drill in books[name]["drills"]}
    assert len(ids) >= 50
    assert ids >= HARD | FLAGGED | FIRST_AID.keys()


@pytest.mark.parametrize("name", PACKS)
def test_the_right_way_has_words_of_its_own_at_every_turn_and_ends_where_the_script_waits(library, books, name):
    pack, book = library.packs[name], books[name]
    for drill in book["drills"]:
        right = reference_run(pack, {}, book, drill)
        for move in (move for move in right.moves if move.reply):
            question = pack["questions"].get(pack["question_ids"].get(move.event["data"].get("question")))
            assert move.reply.says, (drill["id"], move.event)
            if question and not question["observe"]:
                assert move.reply.says != [book["lines"]["nothing"]], (drill["id"], move.event)
        now = right.call.triage()
        assert now.phase in ("done", "ended")
        assert now.shown is None or now.shown.step["end"], drill["id"]


@pytest.mark.parametrize("name", PACKS)
def test_every_caller_can_answer_every_question_and_step_and_never_with_a_label(library, books, trainee, name):
    pack = library.packs[name]
    steps = {at: step for at, step in steps_of(pack).items() if step["choices"]}
    for drill in books[name]["drills"]:
        caller = trainee(drill, name).run.caller
        for asked, question in pack["questions"].items():
            reply = caller.asked(asked)
            assert reply.says
            assert reply.answer in ([None] if question["free_text"] else answer_ids(question))
            labels = {label[language] for label in question["answers"].values() for language in LANGUAGES}
            assert not labels & {words[language].rstrip("。.") for words in reply.says for language in LANGUAGES}
        for at, step in steps.items():
            reply = caller.told(at)
            assert reply.says, (drill["id"], at)
            assert reply.answer in step["choices"] or (step["end"] and reply.answer is None)


def test_every_rule_for_a_step_is_about_a_choice_that_a_script_has(library, books):
    steps = steps_of(library.packs["aichi-2009"])
    for rule in books["aichi-2009"]["steps"]:
        for at in [[each] for each in rule["at"]] or [[]]:
            assert any(choice_of(rule | {"at": at}, script, step) for (script, _), step in steps.items()), (rule, at)


@pytest.mark.parametrize("name", PACKS)
def test_facts_answer_every_red_flag_and_every_way_of_finding_a_danger(library, books, name):
    pack, questions = library.packs[name], books[name]["questions"]
    assert {asked for asked in pack["questions"] if asked.startswith(("flag.", "sign."))} <= questions.keys()
    for asked in {"scene", "arrest_words"} & pack["questions"].keys():
        assert pack["questions"][asked]["answers"].keys() - questions[asked].keys() <= {"no", "none"}


@pytest.mark.parametrize("name", PACKS)
def test_nobody_is_pushed_on_who_is_not_in_arrest_and_everybody_who_is(library, books, name):
    for drill in books[name]["drills"]:
        so = {fact for fact, stated in drill["stages"][-1]["facts"].items() if stated["truth"] == "yes"}
        in_arrest = "unresponsive" in so and bool(so & {"not_breathing", "gasping", "heaving"})
        coaching = reference_run(library.packs[name], {}, books[name], drill).call.coaching
        assert (coaching.began is not None) == in_arrest, drill["id"]
        assert (coaching.newborn_began is not None) == ("baby_not_breathing" in so), drill["id"]


@pytest.mark.parametrize("name", PACKS)
def test_each_danger_is_coached_with_its_own_steps(library, books, name):
    drills = {drill["id"]: drill for drill in books[name]["drills"]}
    for scenario, wanted in FIRST_AID.items():
        right = reference_run(library.packs[name], {}, books[name], drills[scenario])
        taken = [move.event["data"] for move in right.moves if move.event["type"] == "script_stepped"]
        said = iter([*("{script}.{step}".format(**data) for data in taken), ".".join(right.call.triage().shown.at)])
        assert all(step in said for step in wanted.split()), scenario


@pytest.mark.parametrize("name", PACKS)
def test_a_card_that_is_as_good_leads_to_the_same_level(library, books, name):
    pack, book = library.packs[name], books[name]
    for drill in (drill for drill in book["drills"] if drill["id"] in FIRST_AID or drill["id"] in FLAGGED):
        picks = [None, *([card] for card in drill["also"])]
        levels = {result_of(reference_run(pack, {}, book, drill, each).call).level for each in picks}
        assert len(levels) == 1, (drill["id"], levels)


def test_a_flag_of_two_lists_needs_one_of_each(trainee):
    assert trainee("wasp-sting-no-injector").run.caller.asked("flag.anaphylaxis").answer == "yes"
    assert trainee("faint-with-belly-pain").run.caller.asked("flag.anaphylaxis").answer == "no"


def test_a_panel_of_red_flags_gets_what_is_so_or_a_doubt_or_none(trainee):
    def said(drill):
        [words] = trainee(drill).run.caller.asked_together(["flag.tearing", "flag.several_ill"])
        return words["en"]

    assert "thick heads" in said("family-with-headaches")
    assert said("diabetic-will-not-wake") == "I can't get an answer to that."
    assert said("stroke-as-dizziness") == "No, none of those."


def test_a_caller_who_cannot_tell_is_unsure_at_a_scripts_checks_and_reports_no_collapse(trainee):
    caller = trainee("caller-cannot-see").run.caller
    told = [caller.told(at).answer for at in (("cpr", "breathing"), ("position", "stay"))]
    assert told == ["abnormal", None]


def test_a_patient_who_is_awake_objects_to_compressions(trainee):
    assert trainee("stroke-as-dizziness").run.caller.told(("cpr", "push_adult")).answer == "life"


def test_the_same_gasp_is_the_finding_that_each_pack_has_for_it(trainee):
    replies = [trainee("gasping-as-snoring", name).run.caller.asked("breathing") for name in PACKS]
    assert [reply.answer for reply in replies] == ["no", "agonal", "agonal", "no"]
    assert all(heard(reply)[1].startswith("Oh, he's breathing.") for reply in replies)


def test_on_a_wrong_card_the_caller_is_still_the_same_person(trainee):
    caller = trainee("stroke-as-dizziness").run.caller
    assert heard(caller.asked("19.6"))[0] == "yes"
    assert "slid straight out of her left hand" in heard(caller.asked("19.6"))[1]
    assert heard(caller.asked("3.5")) == ("no", "It wasn't a snake.")


def test_a_question_of_two_parts_needs_both(trainee):
    assert trainee("heart-attack-as-indigestion").run.caller.asked("11.2").answer == "yes"
    sweating_only = trainee("asthma-at-night").run.caller.asked("11.2")
    assert heard(sweating_only) == ("no", "Nothing wrong around the chest, I'm told.")


def test_nobody_reports_what_an_unresponsive_patient_feels(trainee):
    reply = trainee("diabetic-will-not-wake").run.caller.asked("15.3")
    assert heard(reply) == ("unknown", "I can't get an answer to that.")


def test_a_caller_who_cannot_see_knows_only_what_is_stated(trainee):
    caller = trainee("caller-cannot-see", "fdma-v3").run.caller
    answers = {name: caller.asked(name).answer for name in ("can_see", "breathing", "sweat", "melena.1")}
    assert answers == {"can_see": "no", "breathing": "unknown", "sweat": "unknown", "melena.1": "unknown"}


def test_the_patient_collapses_once_any_card_is_under_way_and_the_replies_change(trainee):
    taken = trainee("collapse-in-mid-call").answer("responds=yes").do("picked", card="15")
    assert not taken.run.collapse_pending
    assert taken.answer("15.3=no").run.collapse_pending
    assert not taken.do("collapsed").run.collapse_pending
    assert taken.run.caller.asked("responds").answer == "no"


CLASHES = {
    "breathless": ("いつもと変わらない", "苦しそうな息ではありません", "普段どおり"),
    "few_words": ("話し方は、いつもどおり",),
    "blocked": ("いつもと変わらない",),
    "gasping": ("いつもと変わらない",),
    "rash": ("いつもの色",),
    "exertion": ("さらっと",),
    "listless": ("ずっと起きて", "しっかりしています"),
    "asthma": ("手元にありません",),
    "neck_tube": ("気管の持病はありません",),
    "thunderclap": ("ついさっき急に、ということはない",),
    "hit_head": ("傷はありません",),
    "vomited_blood": ("血は見当たりません",),
    "back_pain": ("おへそより上は、痛くない",),
    "gas": ("減っていません",),
}
"""What a caller cannot say while a fact is so."""


@pytest.mark.parametrize("name", ["aichi-2009", "fdma-v3", "fdma-2014", "seattle-2007"])
def test_no_reply_on_any_card_contradicts_the_scenario(library, books, name):
    pack, book = library.packs[name], books[name]
    for drill in book["drills"]:
        for stage in drill["stages"]:
            caller = SimulatedCaller(pack, book, drill, stage)
            said = " ".join(words["ja"] for question in pack["questions"] for words in caller.asked(question).says)
            true = [fact for fact, stated in stage["facts"].items() if stated["truth"] == "yes"]
            assert not [words for fact in true for words in CLASHES.get(fact, ()) if words in said], drill["id"]


@pytest.mark.parametrize("name", ["aichi-2009", "fdma-v3", "seattle-2007"])
def test_the_asthma_drill_is_not_passed_without_the_inhaler(trainee, name):
    right, taken = trainee("asthma-at-night", name).faultlessly(), trainee("asthma-at-night", name).intake()
    assert right.send().end().passed
    for move in right.run.moves:
        if "inhaler" not in (move.event["data"].get("script"), move.event["data"].get("choice")):
            taken.do(move.event["type"], **move.event["data"])
    found = taken.send().end()
    assert not found.passed
    assert ("script", "inhaler") in [miss[:2] for miss in found.misses]
