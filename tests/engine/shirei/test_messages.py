import copy
import pickle

import pytest

from shirei._errors import InputError
from shirei._messages import Message, translate, with_translation

CATALOG = {
    ", ": "、",
    "{name} is over {most:,}": "{name}は{most:,}を超えます",
    "in {file}: {problem}": "{file}の中：{problem}",
    "use one of {names}": "{names} のいずれか",
    "it is empty": "空です",
    "form|it is empty": "入力してください",
}
TOO_MANY = Message("{name} is over {most:,}", name="{0} {most}", most=10_000)
NESTED = Message("in {file}: {problem}", file="}{.csv", problem=TOO_MANY)


def test_an_error_reads_as_english_with_no_catalogue():
    assert str(InputError(NESTED)) == "in }{.csv: {0} {most} is over 10,000"


def test_a_message_inside_another_is_translated_and_braces_in_values_stay_text():
    assert translate(NESTED, CATALOG) == "}{.csvの中：{0} {most}は10,000を超えます"


def test_a_list_takes_the_comma_of_each_language():
    message = Message("use one of {names}", names=["a", Message("it is empty")])
    assert (message, translate(message, CATALOG)) == ("use one of a, it is empty", "a、空です のいずれか")


def test_a_context_chooses_between_two_translations_of_the_same_english():
    messages = Message("it is empty"), Message("it is empty", "form")
    assert [translate(each, CATALOG) for each in messages] == ["空です", "入力してください"]


def test_typed_text_that_happens_to_be_a_template_is_not_translated():
    assert translate(Message("use one of {names}", names="it is empty"), CATALOG) == "it is empty のいずれか"


def test_the_japanese_is_printed_below_the_english_only_if_there_is_any():
    assert with_translation(Message("it is empty"), CATALOG) == "it is empty\n    空です"
    assert with_translation(Message("it is full"), CATALOG) == "it is full"
    assert with_translation("it is empty", CATALOG) == "it is empty"


@pytest.mark.parametrize("duplicate", [copy.deepcopy, lambda error: pickle.loads(pickle.dumps(error))])
def test_an_error_keeps_its_japanese_when_it_passes_to_another_process(duplicate):
    error = duplicate(InputError(NESTED))
    assert error.report(CATALOG) == f"{NESTED}\n    {translate(NESTED, CATALOG)}"
