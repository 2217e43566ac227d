"""What an answer gives, in the order that a person must act on it: findings first, and turning the page last."""

from collections.abc import Callable, Iterable, Sequence
from collections.abc import Set as AbstractSet
from typing import Final, NamedTuple

from shirei._protocol.pack import COLLAPSE, CPR, HAZARD_PREFIX, INDEX, OPENING, SAFETY, UNRESPONSIVE, Effect
from shirei._protocol.reports import BREATHES_ABNORMALLY, BREATHES_NORMALLY, RESPONSIVE
from shirei._protocol.rules import FINISH_CARD
from shirei._triage.result import rank
from shirei_build._render.book import sending
from shirei_build._render.book.arrows import arrow_paras, ticks
from shirei_build._render.book.conditions import Facts, Gate, Term, gate_of, gate_paras
from shirei_build._render.book.edition import Edition
from shirei_build._render.book.model import Para, Span, bold, page_of, para
from shirei_build._render.book.routes import Arrow, arrest_start, entry_step, script_section
from shirei_view._outline.card import EffectOutline
from shirei_view._words.describe import answer_label, card_name, safeguard_words

GUARD: Final = "※"
_OVERTURNS: Final = {RESPONSIVE: UNRESPONSIVE, BREATHES_ABNORMALLY: BREATHES_NORMALLY}
"""The mark that an answer crosses out, by what it reports."""


class Setting(NamedTuple):
    """The row that an outcome stands in."""

    facts: Facts
    legend: list[Para]
    safeguard: str | None = None
    signs: AbstractSet[str] = frozenset()
    """Those that are certain to be ticked by now."""
    position: int = 0
    line_at: Callable[[int], str] = str
    """The number of the first printed line at or after a position in the card's rows."""


def outcome(edition: Edition, items: Iterable[EffectOutline], setting: Setting) -> list[list[Para]]:
    """One group of paragraphs for each condition and safeguard. It is empty where the answer gives nothing."""
    groups: dict[tuple[str, str | None], tuple[Gate, list[EffectOutline]]] = {}
    for item in items:
        gate = gate_of(edition, item.guard.condition, setting.facts)
        if not gate.never:
            groups.setdefault((repr(gate), item.guard.safeguard or setting.safeguard), (gate, []))[1].append(item)
    certain = [item.effect for gate, some in groups.values() if gate.always for item in some]
    setting = setting._replace(signs=setting.signs | {sign for effect in certain for sign in effect.get("sign", ())})
    to_cpr = any(effect.get("script") == CPR for effect in certain)
    boxes = []
    for (_, safeguard), (gate, some) in groups.items():
        effects, ended = [item.effect for item in some], any(item.ends_questions for item in some)
        found, moves = _findings(edition, effects, setting), _moves(edition, effects, setting, ended=ended)
        found += [] if to_cpr or edition.brief else _overturned(edition, effects)
        if found or moves:
            boxes.append((gate, safeguard, found, moves, ended or any("go" in effect for effect in effects)))
    printed, last = [], []
    for n, (gate, safeguard, found, moves, leaves) in enumerate(boxes):
        if leaves and n < len(boxes) - 1:
            last.append(_group(edition, gate, safeguard, moves, setting))
            moves = []
        printed.append(_group(edition, gate, safeguard, [*found, *moves], setting))
    return [group for group in (*printed, *last) if group]


def jump(edition: Edition, target: str) -> Para:
    name = (
        edition.ui("index_title") if target == INDEX else card_name(edition.pack["cards"][target], edition.translator)
    )
    return para("plain", bold(f"▶\xa0{name}"), page_of(target))


def down(edition: Edition, setting: Setting, position: int) -> Para:
    """The way to a later row of the card. It is named unless it is the next."""
    if (number := setting.line_at(position)) == setting.line_at(setting.position + 1):
        return para("plain", "↓")
    page = [] if edition.brief else [page_of(setting.facts.card or "", number)._replace(only_elsewhere=True)]
    return para("plain", bold(f"↓\xa0{edition.ui('line_n', n=number)}"), *page)


def guard_legend(edition: Edition, safeguard: str) -> Para:
    return para("note", GUARD, safeguard_words(edition.pack, safeguard, edition.translator))


def _group(edition: Edition, gate: Gate, safeguard: str | None, paras: list[Para], setting: Setting) -> list[Para]:
    if not paras:
        return []
    if edition.brief:  # One running line saves room.
        spans = (s._replace(style="fine") if p.style == "note" and not s.to else s for p in paras for s in p.spans)
        paras = [para("plain", *spans)]
    first, *rest = [*gate_paras(edition, gate), *paras]
    if safeguard:
        setting.legend.append(guard_legend(edition, safeguard))
        first = first._replace(spans=(Span(GUARD), *first.spans))
    return [first, *rest]


def _findings(edition: Edition, effects: Sequence[Effect], setting: Setting) -> list[Para]:
    pack, ui, legend = edition.pack, edition.ui, setting.legend
    paras = [para("plain", bold(ui("withdraw"))) for effect in effects if effect.get("withdraw")]
    shown_levels = set()
    for effect in effects:
        if "level" in effect and not any(_outranks(edition, other, effect) for other in effects):
            shown_levels.add(effect["level"])
            paras += sending.level_paras(edition, effect, legend)
        if "floor" in effect:
            shown = sending.chip(edition, effect["floor"])
            paras.append(para("plain", ui("floor"), *shown))
            paras += sending.units_paras(edition, effect["floor"], shown[0], legend)
        if "suffix" in effect:
            card, letter = effect["suffix"].rsplit("-", 1)
            words = edition.text(pack["cards"][card]["suffixes"][letter])
            paras.append(para("plain", bold(ui("suffix", card=card, letter=letter)), Span(words, "fine")))
    found = {action for effect in effects for action in effect.get("actions", ())}
    found -= {level for level in found & shown_levels if sending.is_its_level(edition, level)}
    found -= set(pack["always"].get("actions", ())) & shown_levels
    actions = [name for name in pack["actions"] if name in found]
    if actions:
        paras.append(para("plain", *(span for name in actions for span in sending.action_span(edition, name, legend))))
    signs = [sign for effect in effects for sign in effect.get("sign", ())]
    paras += ticks(edition, [*signs, *(CPR for effect in effects if effect.get("script") == CPR)])
    if any(sign.startswith(HAZARD_PREFIX) for sign in signs) and edition.piece != "pocket":
        paras.append(para("note", ui("safety_first"), page_of(script_section(SAFETY))))
    for effect in effects:
        for question, answer in effect.get("carry", {}).items():
            label = answer_label(pack["questions"][question], answer, edition.translator)
            paras.append(para("small", f"□{ui('answered', name=edition.noted[question], answers=label)}"))
        if "instruct" in effect:
            paras.append(para("note", bold(ui("tell", words=edition.text(effect["instruct"])))))
        if "note" in effect:
            paras.append(para("note", edition.text(effect["note"])))
    return list(dict.fromkeys(paras))


def _overturned(edition: Edition, effects: Sequence[Effect]) -> list[Para]:
    """The latest report decides. With no response, breathing that is not normal is an arrest."""
    signs = [sign for effect in effects for sign in effect.get("sign", ())]
    paras = ticks(edition, [], [_OVERTURNS[sign] for sign in signs if sign in _OVERTURNS])
    if BREATHES_ABNORMALLY in signs:
        arrow = Arrow((Term("signs", values=(UNRESPONSIVE,)),), CPR, arrest_start(edition), (CPR,))
        paras += arrow_paras(edition, None, [arrow], "small")
    return [para("small", *(span for each in paras for span in each.spans))] if paras else []


def _outranks(edition: Edition, one: Effect, other: Effect) -> bool:
    """Whether one level makes another, found with it, of no account."""
    if "level" not in one or any(edition.pack["levels"][effect["level"]]["beside"] for effect in (one, other)):
        return False
    return rank(edition.pack, one["level"]) < rank(edition.pack, other["level"])


def _moves(edition: Edition, effects: Sequence[Effect], setting: Setting, *, ended: bool) -> list[Para]:
    ui = edition.ui
    paras = []
    stop = [Span(ui("stop"), "stop")] if ended else []
    for script in dict.fromkeys(effect["script"] for effect in effects if "script" in effect):
        title = Span(ui("coach", title=edition.text(edition.pack["scripts"][script]["title"])), "item")
        where: list[Span] = []
        if edition.piece != "pocket":
            step = entry_step(edition, script, frozenset([*setting.signs, *([CPR] if script == CPR else [])]))
            where = [page_of(script_section(script), step), *([bold(ui("step_n", n=step))] if step else [])]
        paras.append(para("plain", *stop, title, *where))
        stop = []
    paras += [para("plain", *stop)] if stop else []
    after = max([setting.position + 1, *(effect.get("skip_to", 0) for effect in effects)])
    target = next((effect["go"] for effect in effects if "go" in effect), None)
    card = setting.facts.card or ""
    if target and not ended:
        if card not in (OPENING, COLLAPSE) and edition.rules.on(FINISH_CARD) and not edition.brief:
            line = setting.line_at(after)
            setting.legend.append(guard_legend(edition, FINISH_CARD))
            paras.append(para("small", f"⤴{ui('note_return')}", page_of(card, line), ui("line_n", n=line), GUARD))
        paras.append(jump(edition, target))
    elif setting.line_at(after) != setting.line_at(setting.position + 1) and not ended:
        paras.append(down(edition, setting, after))
    return paras
