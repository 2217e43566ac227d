import pytest

from shirei_build._render.site.screens import make_renderer
from shirei_view._drill.session import DrillSession


@pytest.fixture(scope="module")
def ask(library, books, pack):
    session = DrillSession(make_renderer(library), {pack["hash"]: pack})
    asked = {"hash": pack["hash"], "book": books[pack["id"]], "options": {}, "language": "ja", "clock": "12:00"}
    return lambda action, **more: session.answer({**asked, "action": action, **more})


@pytest.fixture(scope="module")
def film(ask, books, pack):
    drills = {drill["id"]: drill for drill in books[pack["id"]]["drills"]}
    return lambda name: ask("play", drill=drills[name])["frames"]


def test_each_step_of_resuscitation_has_a_reason_of_its_own(film):
    steps = [frame for frame in film("station-with-aed") if "step" in (frame["events"] or [{"data": {}}])[0]["data"]]
    why = {"{script}.{step}".format(**frame["events"][0]["data"]): frame["why"] for frame in steps}
    assert len(set(why.values())) == len(why) > 7
    assert "胸骨圧迫" in why["cpr.push_now"]
    assert "誰も触れていない" in why["aed.shock"]
    assert "AED" not in why["cpr.witness"]


def test_a_model_call_explains_early_help_and_a_normal_answer_and_points_at_end_call(film):
    frames = film("asthma-at-night")
    assert "判定の前" in frames[2]["why"]
    assert "「反応がない」なら" in frames[3]["why"]
    assert [event["type"] for event in frames[-1]["events"]] == ["closed"]
    assert "通報終了" in frames[-1]["does"]


def test_a_finished_surge_asks_for_nothing_more_and_says_how_to_mend_each_miss(ask):
    surge = {"began": 0, "utcOffset": 0, "language": "ja", "moves": [[]] * 5, "patient": "", "units": ""}
    view = ask("surge", surge=surge)
    assert (view["says"], view["does"], view["next"]) == ("", "訓練は終わりました。", "振り返り")
    html = ask("debrief", surge=surge, trainee="", date="2027/01/02 10:00")["html"]
    assert "2027/01/02 10:00" in html
    assert html.count('data-mend="unjoined"') == html.count('data-miss="unjoined"') == 3
