"""Puts a pack's answers, effects and conditions into words."""

from shirei._protocol.pack import INDEX, UNKNOWN, AgeRange, Card, Condition, Effect, Pack, PackQuestion, effects_of
from shirei_view._words.translator import Translator


def card_name(card: Card, translator: Translator) -> str:
    return f"{card['number']} {translator.text(card['title'])}".strip()


def answer_label(question: PackQuestion, answer: str, translator: Translator) -> str:
    if answer != UNKNOWN:
        return translator.text(question["answers"][answer])
    return translator.text(question["unknown_label"]) if "unknown_label" in question else translator.ui("unknown")


def button_order(question: PackQuestion) -> list[str]:
    """Findings first, then unknown, then normal, so that each kind of button keeps its place."""
    findings = [answer for answer in question["answers"] if answer != question["normal"]]
    return [*findings, UNKNOWN, *([question["normal"]] if question["normal"] else [])]


def determinant_label(pack: Pack, code: str, translator: Translator) -> str:
    """The name of a code such as `90-C-2`, with or without a suffix."""
    card, level, number = code.rsplit("-", 2)
    labels, suffixes = pack["cards"][card]["determinants"], pack["cards"][card]["suffixes"]
    names = (f"{level}-{number.removesuffix(letter)}" for letter in ("", *suffixes))
    return translator.text(next(labels[name] for name in names if name in labels))


def suffix_words(pack: Pack, suffix: str, translator: Translator) -> str:
    card, letter = suffix.rsplit("-", 1)
    return f"+{letter} {translator.text(pack['cards'][card]['suffixes'][letter])}"


def dispatch_words(pack: Pack, effect: Effect, translator: Translator) -> list[str]:
    """What an effect sends or opens."""
    words = []
    if "determinant" in effect:
        words.append(f"{effect['determinant']} {determinant_label(pack, effect['determinant'], translator)}")
    elif "level" in effect and not ("derived_levels" in pack and effect.get("actions")):
        words.append(translator.text(pack["levels"][effect["level"]]["label"]))
    if "suffix" in effect:
        words.append(suffix_words(pack, effect["suffix"], translator))
    if "floor" in effect:
        words.append(translator.ui("at_least", level=translator.text(pack["levels"][effect["floor"]]["label"])))
    words += (translator.text(pack["actions"][action]["label"]) for action in effect.get("actions", ()))
    if "script" in effect:
        words.append(translator.ui("script_named", title=translator.text(pack["scripts"][effect["script"]]["title"])))
    return words


def jump_words(pack: Pack, effect: Effect, translator: Translator) -> list[str]:
    if "go" not in effect:
        return []
    if effect["go"] == INDEX:
        return [translator.ui("go_index")]
    return [translator.ui("go_card", card=card_name(pack["cards"][effect["go"]], translator))]


def carry_words(pack: Pack, effect: Effect, translator: Translator) -> list[str]:
    """The answers that an effect carries to later questions, which are then not asked."""
    carried = ((pack["questions"][name], answer) for name, answer in effect.get("carry", {}).items())
    return [
        translator.ui("carry", label=translator.text(each["label"]), answer=answer_label(each, answer, translator))
        for each, answer in carried
    ]


def setting_label(pack: Pack, name: str, translator: Translator) -> str:
    """The name of an option or a safeguard."""
    return translator.text((pack["options"].get(name) or pack["safeguards"][name])["label"])


def safeguard_words(pack: Pack, name: str, translator: Translator) -> str:
    return translator.ui("safeguard", name=setting_label(pack, name, translator))


def waiting_words(pack: Pack, withdrawals: list[str], translator: Translator) -> str:
    """When a call ends with the pack's waiting script: not with certain results, nor after these `withdrawals`."""
    unless = (pack["actions"].get(name) or pack["levels"][name] for name in pack["waiting"]["unless"])
    results = translator.listing([*(translator.text(each["label"]) for each in unless), *withdrawals])
    return translator.ui("static_waiting_unless", results=results) if results else translator.ui("static_waiting")


def condition_words(pack: Pack, condition: Condition, translator: Translator) -> str:
    """A condition that the outline has simplified. Empty if it always holds."""
    ui = translator.ui
    parts = []
    if "option" in condition:
        parts.append(ui("option_is_on", name=setting_label(pack, condition["option"], translator)))
    if "sex" in condition:
        parts.append(ui(condition["sex"]))
    if "age" in condition:
        parts.append(age_words(condition["age"], translator))
    parts += (answer_words(pack, *item, translator) for item in condition.get("answer", {}).items())
    parts += (_sign_words(pack, sign, translator) for sign in condition.get("sign", ()))
    if "count" in condition:
        signs = [_sign_words(pack, sign, translator) for sign in condition["count"]["signs"]]
        parts.append(ui("count", n=condition["count"]["at_least"], signs=translator.listing(signs)))
    parts += (condition_words(pack, part, translator) for part in condition.get("all", ()))
    if "any" in condition:
        parts.append(_alternatives([condition_words(pack, part, translator) for part in condition["any"]], translator))
    if "not" in condition:
        parts.append(ui("not", condition=condition_words(pack, condition["not"], translator)))
    return ui("and").join(dict.fromkeys(parts))


def age_words(ranges: list[AgeRange], translator: Translator) -> str:
    def one(low: float, high: float | None) -> str:
        if low % 1:
            since = translator.ui("age_from_months", low=round(low * 12))
            return since if high is None else since + translator.ui("and") + one(0, high)
        if isinstance(high, float):
            return translator.ui("age_under_months", high=round(high * 12))
        if high is None:
            return translator.ui("age_from", low=low)
        return translator.ui("age_between", low=low, high=high - 1) if low else translator.ui("age_under", high=high)

    return translator.ui("or").join(one(*each) for each in ranges)


def _alternatives(parts: list[str], translator: Translator) -> str:
    words = translator.ui("or").join(distinct := dict.fromkeys(parts))
    return translator.ui("bracket", words=words) if len(distinct) > 1 else words


def answer_words(pack: Pack, question_id: str, answers: list[str], translator: Translator) -> str:
    question = pack["questions"][question_id]
    given = translator.ui("slash").join(answer_label(question, answer, translator) for answer in answers)
    return translator.ui("answer_is", label=translator.text(question["label"]), answer=given)


def sign_label(pack: Pack, sign: str, translator: Translator) -> str:
    """The name of a sign that all packs share. Empty for a pack's own, which has none."""
    if f"sign_{sign}" in translator.interface:
        return translator.ui(f"sign_{sign}")
    shared = pack.get("signs", {}).get(sign)
    return translator.text(shared["label"]) if shared else ""


def _sign_words(pack: Pack, sign: str, translator: Translator) -> str:
    """A sign with no name is described by the answers that set it."""
    if label := sign_label(pack, sign, translator):
        return label
    rows = {row["id"]: row for card in pack["cards"].values() for row in card["rows"]}
    causes = []
    for row in rows.values():
        answers = [a for a, effects in row.get("then", {}).items() if any(sign in e.get("sign", ()) for e in effects)]
        if answers:
            causes.append(answer_words(pack, row["question"], answers, translator))
        elif "label" in row and any(sign in effect.get("sign", ()) for effect in effects_of(row)):
            causes.append(translator.text(row["label"]))
    return _alternatives(causes, translator) or sign
