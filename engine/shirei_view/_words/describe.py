"""Puts a pack's answers, effects and conditions into words."""

from shirei._triage.pack import (
    INDEX,
    UNKNOWN,
    AgeRange,
    Card,
    Condition,
    Effect,
    Pack,
    Question,
    effects_of,
)
from shirei_view._words.voice import Voice


def card_name(card: Card, voice: Voice) -> str:
    return f"{card['number']} {voice.of(card['title'])}".strip()


def answer_label(question: Question, answer: str, voice: Voice) -> str:
    if answer != UNKNOWN:
        return voice.of(question["answers"][answer])
    return voice.of(question["unknown_label"]) if "unknown_label" in question else voice.ui("unknown")


def button_order(question: Question) -> list[str]:
    """Findings first, then unknown, then normal, so that each kind of button keeps its place."""
    findings = [answer for answer in question["answers"] if answer != question["normal"]]
    return [*findings, UNKNOWN, *([question["normal"]] if question["normal"] else [])]


def dispatch_words(pack: Pack, effect: Effect, voice: Voice) -> list[str]:
    """What an effect sends or opens."""
    words = []
    if "determinant" in effect:
        card, level, number = effect["determinant"].rsplit("-", 2)
        words.append(f"{effect['determinant']} {voice.of(pack['cards'][card]['determinants'][f'{level}-{number}'])}")
    elif "level" in effect and not ("derived_levels" in pack and effect.get("actions")):
        words.append(voice.of(pack["levels"][effect["level"]]["label"]))
    if "suffix" in effect:
        card, letter = effect["suffix"].rsplit("-", 1)
        words.append(f"+{letter} {voice.of(pack['cards'][card]['suffixes'][letter])}")
    if "floor" in effect:
        words.append(voice.ui("at_least", level=voice.of(pack["levels"][effect["floor"]]["label"])))
    words += (voice.of(pack["actions"][action]["label"]) for action in effect.get("actions", ()))
    if "script" in effect:
        words.append(voice.ui("script_named", title=voice.of(pack["scripts"][effect["script"]]["title"])))
    return words


def jump_words(pack: Pack, effect: Effect, voice: Voice) -> list[str]:
    if "go" not in effect:
        return []
    if effect["go"] == INDEX:
        return [voice.ui("go_index")]
    return [voice.ui("go_card", card=card_name(pack["cards"][effect["go"]], voice))]


def waiting_words(pack: Pack, voice: Voice) -> str:
    """When a call ends with the pack's waiting script."""
    named = [
        voice.of((pack["actions"].get(name) or pack["levels"][name])["label"]) for name in pack["waiting"]["unless"]
    ]
    return voice.ui("static_waiting_unless", results=voice.listing(named)) if named else voice.ui("static_waiting")


def condition_words(pack: Pack, condition: Condition, card: str, voice: Voice) -> str | bool:
    """A condition in words, or whether it holds where the options and the card settle that."""
    parts: list[str | bool] = []
    if "option" in condition:
        parts.append(_option_words(pack, condition["option"], voice))
    if "card" in condition:
        parts.append(card in condition["card"])
    if "sex" in condition:
        parts.append(voice.ui(condition["sex"]))
    if "age" in condition:
        parts.append(age_words(condition["age"], voice))
    parts += (answer_words(pack, *item, voice) for item in condition.get("answer", {}).items())
    parts += (_sign_words(pack, sign, voice) for sign in condition.get("sign", ()))
    if "count" in condition:
        signs = [_sign_words(pack, sign, voice) for sign in condition["count"]["signs"]]
        parts.append(voice.ui("count", n=condition["count"]["at_least"], signs=voice.listing(signs)))
    parts += (condition_words(pack, part, card, voice) for part in condition.get("all", ()))
    if "any" in condition:
        parts.append(_joined([condition_words(pack, part, card, voice) for part in condition["any"]], voice, "or"))
    if "not" in condition:
        inner = condition_words(pack, condition["not"], card, voice)
        parts.append(not inner if isinstance(inner, bool) else voice.ui("not", condition=inner))
    return _joined(parts, voice, "and")


def age_words(ranges: list[AgeRange], voice: Voice) -> str:
    def one(low: float, high: float | None) -> str:
        if low % 1:
            since = voice.ui("age_from_months", low=round(low * 12))
            return since if high is None else since + voice.ui("and") + one(0, high)
        if isinstance(high, float):
            return voice.ui("age_under_months", high=round(high * 12))
        if high is None:
            return voice.ui("age_from", low=low)
        return voice.ui("age_between", low=low, high=high - 1) if low else voice.ui("age_under", high=high)

    return voice.ui("or").join(one(*each) for each in ranges)


def _joined(parts: list[str | bool], voice: Voice, word: str) -> str | bool:
    decisive = word == "or"
    if any(part is decisive for part in parts):
        return decisive
    texts = list(dict.fromkeys(part for part in parts if isinstance(part, str)))
    if len(texts) > 1 and decisive:
        return voice.ui("bracket", words=voice.ui(word).join(texts))
    return voice.ui(word).join(texts) or not decisive


def _option_words(pack: Pack, option: str, voice: Voice) -> str | bool:
    """One that the voice leaves unsettled is named."""
    if option in voice.options:
        return bool(voice.options[option])
    return voice.ui("option_is_on", name=voice.of((pack["options"] | pack["safeguards"])[option]["label"]))


def answer_words(pack: Pack, question_id: str, answers: list[str], voice: Voice) -> str:
    question = pack["questions"][question_id]
    labels = [answer_label(question, answer, voice) for answer in answers]
    return voice.ui("answer_is", label=voice.of(question["label"]), answer=voice.ui("slash").join(labels))


def _sign_words(pack: Pack, sign: str, voice: Voice) -> str:
    """A sign that all packs share has a name. Any other is told by the answers that set it."""
    if f"sign_{sign}" in voice.interface:
        return voice.ui(f"sign_{sign}")
    if shared := pack.get("signs", {}).get(sign):
        return voice.of(shared["label"])
    rows = {row["id"]: row for card in pack["cards"].values() for row in card["rows"]}
    causes: list[str | bool] = []
    for row in rows.values():
        answers = [a for a, effects in row.get("then", {}).items() if any(sign in e.get("sign", ()) for e in effects)]
        if answers:
            causes.append(answer_words(pack, row["question"], answers, voice))
        elif "label" in row and any(sign in effect.get("sign", ()) for effect in effects_of(row)):
            causes.append(voice.of(row["label"]))
    return str(_joined(causes, voice, "or")) if causes else sign
