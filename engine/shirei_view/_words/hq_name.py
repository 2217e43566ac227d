"""What a desk calls its headquarters, on the telephone and on paper."""

from shirei._hq import Hq
from shirei._local import Local
from shirei_view._words.translator import Translator


def hq_name(hq: Hq, local: Local, translator: Translator) -> str:
    """The name in the desk's settings, or else the one that the site was built with."""
    return local["name"] or (translator.text(hq["name"]) if "name" in hq else translator.ui("hq_unnamed"))
