import json
from types import SimpleNamespace

from shirei_view._wire import answer, create


class Echo:
    def said(self, text):
        return json.dumps({"place": text}, ensure_ascii=False)

    def kept(self, _text):
        return None


def test_any_typed_text_comes_out_as_it_went_in():
    typed = "𠮷田町 \\ud842 \ud842 \ufeff"
    assert json.loads(answer(Echo(), "said", typed).decode("utf-8")) == {"place": typed}


def test_long_text_that_comes_as_bytes_is_given_as_text():
    typed = "\ufeff𠮷田町"
    sent = SimpleNamespace(utf8=SimpleNamespace(to_bytes=typed.encode))
    assert json.loads(answer(Echo(), "said", sent)) == {"place": typed}
    assert create(lambda *given: given, "templates", sent) == ("templates", typed)


def test_a_method_that_returns_nothing_gives_no_bytes():
    assert answer(Echo(), "kept", "") == b""
