"""The fields for what an answer, a rule or a card's default gives."""

from typing import Any, NamedTuple

from shirei._protocol.pack import ASIDE, COLLAPSE, INDEX, OPENING, SAFETY, SPECIAL_CARDS, Pack
from shirei_build._rules.editor.edits import Source, listed, with_keys
from shirei_build._rules.editor.fields import Choices, Fields
from shirei_build._rules.editor.patients import patient_fields
from shirei_build._rules.editor.reading import other_conditions
from shirei_build._rules.editor.workspace import PackVersion
from shirei_view._outline.card import cards_in_order
from shirei_view._words.describe import card_name, setting_label

_CITATIONS = ("source", "reading")


class OutcomeFields(NamedTuple):
    fields: Fields
    version: PackVersion
    card: str
    later: Choices | None
    """The rows below this one, which it may skip to. None where it cannot jump at all."""

    def outcome(self, name: str, source: Any, *, is_default: bool = False) -> Any:  # noqa: ANN401
        """The source itself if nothing was changed. That is None for an answer whose outcome is not written."""
        fields, ui = self.fields, self.fields.ui
        effects = [each for each in listed(source) if isinstance(each, dict)]
        before = {str(n): each for n, each in enumerate(effects)}
        if all("safeguard" in each for each in effects):
            before["new"] = {}
        keys, after = fields.items(f"{name}.effects", list(before)), []
        for key in keys:
            if "safeguard" in (effect := before.get(key, {})):
                safeguard = setting_label(self.version.pack, effect["safeguard"], fields.translator)
                fields.note(ui("edit_safeguard_stays", name=safeguard))
                after.append(effect)
                continue
            with fields.group("effect"):
                after.append(self._effect(f"{name}.{key}", effect, name, is_default=is_default, last=key == keys[-1]))
        after = [each for each in after if each.keys() - {"when", *_CITATIONS}]
        return source if after == effects else after[0] if len(after) == 1 else after or "next"

    def _effect(self, name: str, source: Source, outcome: str, *, is_default: bool, last: bool) -> Source:
        fields, ui, pack = self.fields, self.fields.ui, self.version.pack
        if words := other_conditions(self.version, source.get("when", {}), self.card):
            fields.note(ui("edit_only_if", condition=words), "when")
        effect = self._actions(name, source)
        with fields.group("line"):
            effect = self._jump(name, self._script(name, self._level(name, effect)))
        rare = any(key in source for key in ("instruct", "note")) or source.get("when", {}).keys() & {"age", "sex"}
        with fields.group("open" if rare else "fold", ui("edit_more")):
            for key in ("instruct", "note"):
                effect = with_keys(effect, **{key: fields.words(f"{name}.{key}", ui(f"edit_{key}"), source.get(key))})
            if not (is_default and last):
                with fields.group("patients", ui("edit_only_for")):
                    effect = with_keys(effect, when=patient_fields(fields, name, source.get("when", {})))
            if last and not is_default:
                fields.button(f"add {outcome}.effects", ui("edit_add_effect"))
        if is_default and not _sets_level(pack, effect):
            fields.fault(f"{name}.level" if f"{name}.level" in fields.values else f"{name}.add", "edit_level_needed")
        return source if effect == source else {key: value for key, value in effect.items() if key not in _CITATIONS}

    def _actions(self, name: str, effect: Source) -> Source:
        fields, actions = self.fields, self.version.pack["actions"]
        labels = {key: fields.translator.text(action["label"]) for key, action in actions.items()}
        before, listing = [str(each) for each in listed(effect.get("actions"))], f"{name}.actions"
        chosen = fields.typed[listing].split() if listing in fields.typed else before
        chosen = [*chosen, fields.typed.get(f"{name}.add", "")]
        chosen = [key for key in dict.fromkeys(chosen) if key in labels and fields.how != f"drop {listing} {key}"]
        fields.hidden(listing, " ".join(chosen))
        with fields.group("chips"):
            for key in chosen:
                fields.button(f"drop {listing} {key}", labels[key], "chip")
            if others := [each for each in labels.items() if each[0] not in chosen]:
                label = fields.ui("edit_add_action")
                fields.choice(f"{name}.add", label, [("", label), *others], "", redraw=True)
                fields.widgets[-1].kind, fields.widgets[-1].value, fields.values[f"{name}.add"] = "adder", "", ""
        return effect if set(chosen) == set(before) else with_keys(effect, actions=chosen)

    def _level(self, name: str, effect: Source) -> Source:
        pack, ui, text = self.version.pack, self.fields.ui, self.fields.translator.text
        card = pack["cards"].get(self.card)
        codes = [(f"{self.card}-{key}", words) for key, words in card["determinants"].items()] if card else []
        if codes and str(effect.get("determinant", codes[0][0])) in dict(codes):
            choices = [(code, f"{code} {text(words)}") for code, words in codes]
            effect = self._one_of(name, effect, "determinant", ui("edit_determinant"), choices)
        if "derived_levels" in pack and "level" not in effect:
            return effect
        opens = self.card in (OPENING, COLLAPSE)
        levels = [
            (key, text(each["label"])) for key, each in pack["levels"].items() if opens or not each["opening_only"]
        ]
        return self._one_of(name, effect, "level", ui("edit_level"), levels)

    def _script(self, name: str, effect: Source) -> Source:
        text, scripts = self.fields.translator.text, self.version.pack["scripts"]
        choices = [(key, text(script["title"])) for key, script in scripts.items() if key != SAFETY]
        return self._one_of(name, effect, "script", self.fields.ui("edit_script"), choices)

    def _one_of(self, name: str, effect: Source, key: str, label: str, choices: Choices) -> Source:
        before = str(effect.get(key, ""))
        chosen = self.fields.choice(f"{name}.{key}", label, [("", self.fields.ui("edit_none")), *choices], before)
        return effect if chosen == before else with_keys(effect, **{key: chosen})

    def _jump(self, name: str, effect: Source) -> Source:
        if self.later is None or self.card == ASIDE:
            return effect
        fields, ui = self.fields, self.fields.ui
        cards = (card for card in cards_in_order(self.version.pack) if card["id"] not in (self.card, *SPECIAL_CARDS))
        choices = {
            "": ui("edit_go_on"),
            **{f"skip_to {row}": ui("edit_skip_to", row=label) for row, label in self.later},
            "skip_to end": ui("edit_skip_to_end"),
            f"go {INDEX}": ui("go_index"),
            **{
                f"go {card['id']}": ui("go_card", card=card_name(card, fields.translator))
                for card in cards
                if not card["override"]
            },
        }
        before = next((f"{key} {effect[key]}" for key in ("go", "skip_to") if key in effect), "")
        choices.setdefault(before, ui("edit_as_it_is"))
        chosen = fields.choice(f"{name}.jump", ui("edit_jump"), list(choices.items()), before)
        key, _, target = chosen.partition(" ")
        return effect if chosen == before else with_keys(effect, **{"go": "", "skip_to": "", key or "go": target})


def _sets_level(pack: Pack, effect: Source) -> bool:
    by_action = any("level" in pack["actions"][str(action)] for action in listed(effect.get("actions")))
    return by_action or "level" in effect or "determinant" in effect
