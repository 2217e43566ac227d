"""Where Japanese lines end, in a browser that does not find phrases by itself."""

from support.desk import LINES

NO_AUTO_PHRASE = "CSS.supports = () => false"


def test_the_words_to_say_break_only_between_phrases_and_keep_their_text(open_desk, host, library):
    desk = open_desk(host.url, script=NO_AUTO_PHRASE, viewport={"width": 360, "height": 740}, ready=False)
    lines = desk.page.evaluate(LINES)
    assert "".join(lines) == library.packs["aichi-2009"]["questions"]["responds"]["say"]["ja"]
    assert len(lines) > 1
    assert all(line.endswith(("を", "、")) for line in lines[:-1]), lines
    desk.answer("responds=no", "breathing=no")
    desk.says("cpr.begin")
    assert desk("#lead h2.phrased wbr").count() > 1
