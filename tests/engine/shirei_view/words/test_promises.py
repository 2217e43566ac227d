import pytest

from shirei_view._words.promises import promises_help, without_promise


@pytest.mark.parametrize(
    ("words", "left"),
    [
        ("救急車は向かっています。今すぐ仰向けにしてください。", "今すぐ仰向けにしてください。"),
        (
            "聞こえますか？そちらへ向かっています。電話は切らないでください。",
            "聞こえますか？電話は切らないでください。",
        ),
        ("救急隊を向かわせています。電話は切らないでください。", "電話は切らないでください。"),
        ("The ambulance is on its way. Lay them on their back now.", "Lay them on their back now."),
        ("Can you hear me? Help is on its way. Don't hang up.", "Can you hear me? Don't hang up."),
        ("Help is on its way", ""),
    ],
)
def test_a_sentence_that_only_promises_help_is_dropped(words, left):
    assert without_promise(words) == left
    assert not promises_help(left)


@pytest.mark.parametrize(
    "words", ["救急車が向かっているので、仰向けにしてください。", "Help is on its way, so give 0.3 mg now."]
)
def test_a_sentence_that_also_gives_first_aid_is_kept_whole_and_found(words):
    assert without_promise(words) == words
    assert promises_help(words)


@pytest.mark.parametrize("words", ["外に向かって合図を続けてください。", "The baby is coming. Keep pushing."])
def test_other_words_are_left_alone(words):
    assert without_promise(words) == words
    assert not promises_help(words)
