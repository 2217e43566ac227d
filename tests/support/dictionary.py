"""Judges Japanese line breaks by a dictionary (IPADIC) that the product does not use."""

import re
from functools import cache
from itertools import accumulate, pairwise

from janome.tokenizer import Tokenizer

tokenizer = cache(Tokenizer)


@cache
def word_ends(text):
    """Where a word ends. Its prefix, its endings, its particles and the punctuation after it are part of it."""
    tokens = list(tokenizer().tokenize(text))
    ends = accumulate(len(token.surface) for token in tokens)
    return {
        end
        for end, (token, following) in zip(ends, pairwise(tokens), strict=False)
        if token.surface in ("、", "。", "・", "：", "／", " ")
        or not (
            token.part_of_speech.startswith(("接頭詞", "記号,括弧開"))
            or re.match("助詞|助動詞|[^,]+,接尾|記号,(?!括弧開|アルファベット)", following.part_of_speech)
        )
    }


def broken(lines):
    """The text, with ／ put in, for each line that ends within a word."""
    text = "".join(lines)
    ends = [end for end in accumulate(map(len, lines[:-1])) if end not in word_ends(text)]
    return [f"{text[:end]}／{text[end:]}" for end in ends]


def japanese_texts(value):
    """Every Japanese text within a pack or any other JSON, once."""
    if isinstance(value, dict) and isinstance(value.get("ja"), str):
        return [value["ja"]] if value["ja"] else []
    children = value.values() if isinstance(value, dict) else value if isinstance(value, list) else ()
    return sorted({text for child in children for text in japanese_texts(child)})
