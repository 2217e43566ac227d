import json

from shirei_view._wire import answer


class Echo:
    def said(self, text):
        return json.dumps({"place": text}, ensure_ascii=False)

    def kept(self, _text):
        return None


def test_any_typed_text_comes_out_as_it_went_in():
    typed = "𠮷田町 \\ud842 \ud842 \ufeff"
    assert json.loads(answer(Echo(), "said", typed).decode("utf-8")) == {"place": typed}


def test_a_method_that_returns_nothing_gives_no_bytes():
    assert answer(Echo(), "kept", "") == b""
