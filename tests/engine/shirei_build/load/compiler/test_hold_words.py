HQ = "packs: [small]\nhold_words:\n  {}: [{}]\n"


def test_a_headquarters_words_reach_the_desk_and_need_a_new_approval(protocols):
    protocols.write("hq/hq.yaml", "packs: [small]\n")
    before = protocols.load().clinical
    protocols.write("hq/hq.yaml", HQ.format("green", "{ja: 救護所へ, en: Go to the post}"))
    library = protocols.load()
    assert library.hq["hold_words"] == {"green": [{"ja": "救護所へ", "en": "Go to the post"}]}
    assert library.clinical != before


def test_words_that_promise_help_are_refused(protocols):
    protocols.write("hq/hq.yaml", HQ.format("red", "{ja: 救急車が向かっています。, en: Hold on}"))
    [problem] = protocols.problems()
    assert "hq.yaml:3: this is said while no unit is out, so it must not say that help is on its way" in problem


def test_a_colour_that_does_not_exist_is_named(protocols):
    protocols.write("hq/hq.yaml", HQ.format("blue", "W"))
    [problem] = protocols.problems()
    assert "`blue`" in problem
