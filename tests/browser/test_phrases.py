"""Where Japanese lines really end on the screen, compared with the words of a dictionary."""

import re
from html import escape

import pytest

from shirei._calls.call import begin
from shirei._triage.coaching import ShownStep
from shirei_build._host.paths import SITE_SRC
from shirei_build._render.common.line_breaks import RULES, split_phrases
from shirei_build._render.site.screens import make_renderer
from shirei_view._call.questions import QuestionView
from support.desk import LINES, LINES_OF, SIZES, viewport
from support.dictionary import broken, japanese_texts

MEASURE = f"""([slot, pages]) => pages.flatMap((html) => {{
  const place = document.querySelector(slot);
  place.innerHTML = html;
  keepPhrases(place);
  return [...place.querySelectorAll(".say")].filter((each) => each.checkVisibility()).map({LINES_OF});
}})"""


@pytest.fixture(scope="module")
def spoken(library):
    """Every step of every script, and every red flag, as the engine renders them, and the words of every question."""
    renderer, pack = make_renderer(library), library.packs["fdma-v3"]
    translator = renderer.translator("ja", library.hq["options"]["fdma-v3"])
    steps = [(script, step) for script in pack["scripts"].values() for step in script["steps"].values()]
    pages = [
        renderer.script(pack, ShownStep(script, step, None, frozenset(), frozenset()), translator)
        for script, step in steps
        if "say" in step
    ]
    flags = {name: q for each in library.packs.values() for name, q in each["questions"].items() if "red_flag" in q}
    asked = [QuestionView(name, question, [], None) for name, question in flags.items()]
    said = {
        renderer.translator("ja", begin(each).rules.options).text(part["say"])
        for each in library.packs.values()
        for question in each["questions"].values()
        for part in question.get("parts", [question])
        if "say" in part
    }
    pages += [f'<div class="prompt"><h2 class="say">{escape(words)}</h2></div>' for words in sorted(said)]
    return [*pages, renderer.part("call/flags", pack, translator, flags=asked, rest=False)]


def shell_phrases():
    """The shell's own code. The page's bundle keeps its names to itself."""
    source = "".join((SITE_SRC / "shell" / name).read_text("utf-8") for name in ("ui/dom.js", "call/phrases.js"))
    imported = f"const rules = {RULES.read_text('utf-8')}, completeFor = () => {{}};"
    source = imported + re.sub(r"(?m)^(import .*|export )", "", source)
    return f"() => {{ {source}; Object.assign(window, {{ keepPhrases, splitPhrases }}) }}"


@pytest.mark.parametrize("size", SIZES)
def test_no_spoken_word_of_any_step_question_or_red_flag_breaks_across_lines(open_desk, host, spoken, size):
    desk = open_desk(host.url, viewport=viewport(size))
    desk.page.evaluate(shell_phrases())
    for slot in ("#lead", "#second"):
        measured = desk.page.evaluate(MEASURE, [slot, spoken])
        assert sum(len(lines) > 1 for lines in measured) > 200
        assert sorted({fault for lines in measured for fault in broken(lines)}) == []


def test_the_screen_and_the_build_split_every_text_of_every_pack_alike(open_desk, host, library):
    texts = japanese_texts(library.packs)
    desk = open_desk(host.url, ready=False)
    desk.page.evaluate(shell_phrases())
    on_screen = desk.page.evaluate("(texts) => texts.map((text) => splitPhrases(text, 5))", texts)
    assert on_screen == [split_phrases(text, lambda phrase: len(phrase) <= 5) for text in texts]


@pytest.mark.parametrize(
    "lines", [["今すぐあ", "お向けに"], ["息を吹き", "込んで"], ["お", "腹を"], ["いますか", "？"]]
)
def test_the_dictionary_sees_a_broken_word(lines):
    assert broken(lines) == ["／".join(lines)]


def test_the_screen_marks_what_it_paints_and_keeps_its_text(open_desk, host, library):
    desk = open_desk(host.url, viewport=viewport("phone"), ready=False)
    lines = desk.page.evaluate(LINES)
    assert "".join(lines) == library.packs["aichi-2009"]["questions"]["responds"]["say"]["ja"]
    assert len(lines) > 1
    assert broken(lines) == []
    desk.answer("responds=no", "breathing=no")
    desk.says("cpr.begin")
    assert desk("#lead h2.phrased wbr").count() > 1
    assert desk("#beside .say.phrased wbr").count() > 1
