"""Finds the rule or setting that caused a difference, by comparing a finding with the other version's same row.

Causes only group the changes for the reader. Whether a call changes at all is decided by its results alone.
"""

from typing import Final, Literal, NamedTuple

from shirei._analysis.diff.first_step import flow
from shirei._analysis.diff.versions import Version
from shirei._protocol.pack import ARREST, CPR, UNKNOWN, Effect, Pack, Row, is_flag, parts_of
from shirei._protocol.patient import Patient
from shirei._protocol.rules import FINISH_CARD, Rules
from shirei._protocol.rules import UNKNOWN_IS_WORSE as WORSE
from shirei._triage.step import Finding, Visit

_WORDING: Final = ("source", "reading", "instruct", "note")
"""The keys of an effect that change no result."""


class Cause(NamedTuple):
    kind: Literal["row", "setting", "card", "script", "pack"]
    name: str = ""
    answer: str | None = None


WAITING: Final = Cause("pack", "waiting")


def behaviour(pack: Pack, card: str, effect: Effect) -> dict[str, object]:
    """What an effect does, without its wording or row numbers, so that it can be compared across versions."""
    done = {key: value for key, value in effect.items() if key not in _WORDING}
    if "skip_to" in effect:
        later = pack["cards"][card]["rows"][effect["skip_to"] :]
        rows = [row for row in later if not is_flag(pack, row)]
        done["skip_to"] = rows[0]["id"] if rows and rows[0]["kind"] != "default" else "end"
    return done


def _effects(row: Row, answer: str | None) -> list[Effect]:
    return row.get("effects", []) if answer is None else row.get("then", {}).get(answer, [])


class Causes:
    """Explains what one version finds by how that version differs from the other."""

    def __init__(self, own: Version, other: Version) -> None:
        self.pack, self.other = own.pack, other.pack
        names = {*own.options, *other.options}
        self.settings = {name for name in names if bool(own.options.get(name)) != bool(other.options.get(name))}
        self._rules = [Rules(version.pack, version.options, Patient()) for version in (own, other)]
        self._rows = {(name, row["id"]): row for name, card in other.pack["cards"].items() for row in card["rows"]}
        self._cards = {name for name in {*self.pack["cards"], *self.other["cards"]} if self._card_differs(name)}
        self._rerouted = {name for name in own.pack["scripts"] if flow(own.pack, name) != flow(other.pack, name)}
        self._found: dict[object, tuple[Cause | None, bool]] = {}

    def of_card(self, card: str) -> Cause | None:
        """A cause if the versions differ in whether, when or for whom the card is entered, or in its order of rows."""
        return Cause("card", card) if card in self._cards else None

    def of_always(self) -> Cause | None:
        """A cause if the versions differ in what every call gets."""
        ours, theirs = (behaviour(pack, "", pack["always"]) for pack in (self.pack, self.other))
        return Cause("pack", "always") if ours != theirs else None

    def of_arrest(self, script: str | None) -> Cause | None:
        """For an arrest that this script found: a cause if the versions differ in the response, or in the script."""
        ours, theirs = (_all_effects(pack, "", pack["arrest"]["row"]) for pack in (self.pack, self.other))
        if ours != theirs:
            return Cause("pack", ARREST)
        return Cause("script", script) if script in self._rerouted else None

    def of_waiting(self) -> Cause | None:
        """A cause if the other version does not have the same waiting script."""
        ours, theirs = self.pack["waiting"], self.other.get("waiting")
        if theirs is None or theirs["script"] != ours["script"]:
            return WAITING
        return Cause("setting", ours["safeguard"]) if ours["safeguard"] in self.settings else None

    def of_answer(self, visit: Visit) -> Cause | None:
        """A cause if the versions take this "unknown" for different answers, and later conditions read it."""
        name = visit.row.get("question", "")
        if visit.answer != UNKNOWN or name not in self.other["questions"]:
            return None
        one, other = (rules.assumed(name, UNKNOWN) for rules in self._rules)
        if one == other or not self.pack["questions"][name]["remembered"]:
            return None
        return Cause("setting", WORSE) if WORSE in self.settings else Cause("row", visit.row["id"], UNKNOWN)

    def of_finding(self, visit: Visit, finding: Finding) -> tuple[Cause | None, bool]:
        """Its cause (None if the other version would find the same), and whether the calls may diverge here."""
        key = (visit.card, id(visit.row), visit.answer, id(finding.effect), finding.safeguard, finding.option)
        return self._found.get(key) or self._found.setdefault(key, self._of_finding(visit, finding))

    def _of_finding(self, visit: Visit, finding: Finding) -> tuple[Cause | None, bool]:
        card, row, effect = visit.card, visit.row, finding.effect
        control = _control_flow(self.pack, card, effect)
        here = Cause("row", row["id"], visit.answer)
        if (their_row := self._rows.get((card, row["id"]))) is None:
            return here if card in self.other["cards"] else Cause("card", card), bool(control)
        if _preconditions(self.pack, row) != _preconditions(self.other, their_row):
            return here, bool(control)
        theirs = _effects(their_row, visit.answer)
        if any(each is effect for each in row.get("floors", ())):
            theirs = their_row.get("floors", [])
        elif not any(each is effect for each in _effects(row, visit.answer)):  # "Unknown" was taken for another answer.
            if finding.option in self.settings:
                return Cause("setting", WORSE), bool(control)
            # A safeguard that differs is found as the cause below, so under one this version's assumption is kept.
            rules, asked = (self._rules[1], their_row) if finding.option else (self._rules[0], row)
            assumption = rules.unknown_counts_as(asked["question"])
            theirs = _effects(their_row, assumption.answer if assumption else UNKNOWN)
        done = [behaviour(self.other, card, each) for each in theirs]
        if behaviour(self.pack, card, effect) not in done:
            return here, bool(control) and control not in [_control_flow(self.other, card, each) for each in theirs]
        if row["kind"] == "default" and _all_effects(self.pack, card, row) != _all_effects(self.other, card, their_row):
            return here, False
        # A default's effect also depends on those above it, of which the first that holds applies.
        items: list[Row | Effect] = [row, *(row["effects"] if row["kind"] == "default" else [effect])]
        read = [finding.safeguard, *(part.get("option") for item in items for part in parts_of(item.get("when", {})))]
        read += [item.get("safeguard") for item in items] + [FINISH_CARD] * ("go" in effect)
        setting = next((name for name in read if name in self.settings), None)
        return (Cause("setting", setting), bool(control)) if setting else (None, False)

    def _card_differs(self, name: str) -> bool:
        if name not in self.pack["cards"] or name not in self.other["cards"]:
            return True
        one, other = self.pack["cards"][name], self.other["cards"][name]
        ours, theirs = ([row["id"] for row in card["rows"]] for card in (one, other))
        moved = [row for row in ours if row in theirs] != [row for row in theirs if row in ours]
        return moved or any(one.get(key) != other.get(key) for key in ("ages", "otherwise", "at_once", "override"))


def _all_effects(pack: Pack, card: str, row: Row) -> object:
    return [behaviour(pack, card, effect) for effect in row["effects"]]


def _preconditions(pack: Pack, row: Row) -> object:
    """What decides whether a row is read, and how it gets its answer."""
    question = pack["questions"][row["question"]] if "question" in row else None
    how = question and (question.get("computed"), question["optional"], "age_decides" in question)
    return row.get("when"), row.get("safeguard"), row.get("question"), how


def _control_flow(pack: Pack, card: str, effect: Effect) -> dict[str, object]:
    """The part of an effect that can change what happens later in the call."""
    done = behaviour(pack, card, effect)
    control = {key: value for key, value in done.items() if key in ("go", "skip_to", "sign", "carry", "withdraw")}
    if "level" in effect:
        level = pack["levels"][effect["level"]]
        control["level"] = level["ends_questions"], level["own_card_only"]
    if effect.get("script") == CPR:
        control["script"] = CPR
    return control and control | {key: done.get(key) for key in ("when", "safeguard")}
