"""What the caller says to any question or script step, and which button that means."""

from typing import NamedTuple

from shirei._drill.catalog import Drill, DrillCatalog, LateAge, RequiredFacts, Stage, StepRule, Truth
from shirei._protocol.pack import UNKNOWN, UNRESPONSIVE, Pack, ScriptStep, Text


class CallerReply(NamedTuple):
    answer: str | None
    """The answer or choice that the words mean, or None if there is no button to tap."""
    says: list[Text]
    """The caller's words. Empty if none were written for this answer."""


def minimal_facts(needs: RequiredFacts) -> list[str]:
    return [*needs["all"], *needs["any"][:1], *needs["and_any"][:1]]


def choice_of(rule: StepRule, script: str, step: ScriptStep) -> str | None:
    """The step's choice that a rule selects. An unconditional rule selects none at a step that waits for the crew."""
    if rule["at"] and not {step["id"], f"{script}.{step['id']}"}.intersection(rule["at"]):
        return None
    if step["end"] and not (rule["at"] or rule["unless"] or minimal_facts(rule["when"])):
        return None
    if not rule["reports"]:
        return next((name for name in rule["choices"] if name in step["choices"]), None)
    alike = [name for name, choice in step["choices"].items() if choice.get("reports") == rule["reports"]]
    return min(alike, key=lambda name: "minor" in step["choices"][name], default=None)


def _once_each(said: list[Text]) -> list[Text]:
    return [words for position, words in enumerate(said) if words not in said[:position]]


class SimulatedCaller(NamedTuple):
    pack: Pack
    catalog: DrillCatalog
    drill: Drill
    stage: Stage
    signs: frozenset[str] = frozenset()
    """The signs that the scripts have set."""
    guess: LateAge | None = None
    """Present while the caller does not know the age."""

    def asked(self, name: str) -> CallerReply:
        question, lines = self.pack["questions"][name], self.catalog["lines"]
        scripted = self.stage["replies"].get(name)
        if scripted and "says" in scripted:
            return CallerReply(None if question["free_text"] else scripted["answer"], [scripted["says"]])
        if scripted:
            return CallerReply(scripted["answer"], self._stock_words(name, scripted["answer"]))
        if question["free_text"]:
            return CallerReply(None, [self.drill.get("story", lines["unsure"])])
        answers = self.catalog["questions"].get(name, {})
        for answer, needs in answers.items():
            if minimal_facts(needs) and self._holds(needs) == "yes":
                return CallerReply(answer, self._words(self._facts_with(needs, "yes")))
        if doubts := [needs for needs in answers.values() if self._holds(needs) == "unknown"]:
            return CallerReply(UNKNOWN, self._words(self._facts_with(doubts[0], "unknown"))[:1])
        if not answers and (question["normal"] is None or "cannot_say" in self.stage):
            return CallerReply(UNKNOWN, [self.stage.get("cannot_say", lines["unsure"])])
        plain = next((answer for answer, needs in answers.items() if self._holds(needs) == "yes"), question["normal"])
        return CallerReply(plain or UNKNOWN, self._denial(name))

    def asked_together(self, flags: list[str]) -> list[Text]:
        """The reply to a panel of red flags: those that are true, or else "I can't tell", or else "none"."""
        replies = [self.asked(name) for name in flags]
        confirmed = [words for reply in replies if reply.answer == "yes" for words in reply.says]
        doubts = [words for reply in replies if reply.answer == UNKNOWN for words in reply.says]
        return _once_each(confirmed) or doubts[:1] or [self.catalog["lines"]["none"]]

    def told(self, at: tuple[str, str]) -> CallerReply:
        step, lines = self.pack["scripts"][at[0]]["steps"][at[1]], self.catalog["lines"]
        for rule in self.catalog["steps"]:
            if (choice := choice_of(rule, at[0], step)) and self._applies(rule):
                return CallerReply(choice, self._reply_words(rule))
        if step["end"] or not step["choices"]:
            return CallerReply(None, [lines["waiting"]])
        last = min(reversed(step["choices"]), key=lambda name: "minor" in step["choices"][name])
        return CallerReply(last, [lines["done"]] if len(step["choices"]) == 1 else [])

    def _applies(self, rule: StepRule) -> bool:
        age = self.guess["seems"] if self.guess else self.drill["age"]
        aged = age is not None and any(low <= age and (high is None or age < high) for low, high in rule["ages"])
        return (
            (aged or not rule["ages"])
            and rule.get("until") not in self.signs
            and self._holds(rule["when"]) == "yes"
            and all(self._truth(fact) == "no" for fact in rule["unless"])
        )

    def _reply_words(self, rule: StepRule) -> list[Text]:
        if self.guess and rule["ages"]:
            return [self.guess["guess"]]
        if "says" in rule:
            return [rule["says"]]
        return self._words(self._facts_with(rule["when"], "yes"))[: len(minimal_facts(rule["when"]))] or [
            self._said(rule["unless"][0]) if rule["unless"] else self.catalog["lines"]["done"]
        ]

    def _truth(self, fact: str) -> Truth:
        if stated := self.stage["facts"].get(fact):
            return stated["truth"]
        cannot_ask = self.catalog["facts"][fact]["felt"] and self._truth(UNRESPONSIVE) == "yes"
        return "unknown" if cannot_ask or "cannot_say" in self.stage else "no"

    def _holds(self, needs: RequiredFacts) -> Truth:
        order: list[Truth] = ["no", "unknown", "yes"]
        ones = [max(map(self._truth, facts), key=order.index) for facts in (needs["any"], needs["and_any"]) if facts]
        return min([order[-1], *ones, *map(self._truth, needs["all"])], key=order.index)

    def _facts_with(self, needs: RequiredFacts, truth: Truth) -> list[str]:
        """The required facts that have this truth value. Those with words in the scenario come first."""
        found = [fact for fact in (*needs["all"], *needs["any"], *needs["and_any"]) if self._truth(fact) == truth]
        return sorted(found, key=lambda fact: "says" not in self.stage["facts"].get(fact, {}))

    def _words(self, facts: list[str]) -> list[Text]:
        return _once_each([self._said(fact) for fact in facts])

    def _said(self, fact: str) -> Text:
        stated, truth, lines = self.stage["facts"].get(fact), self._truth(fact), self.catalog["lines"]
        if stated and "says" in stated:
            return stated["says"]
        if truth == "unknown":
            return self.stage.get("cannot_say", lines["unsure" if stated else "cannot_ask"])
        stock = self.catalog["facts"][fact]
        narrower = (but["says"] for but in stock.get("but", ()) if "yes" in map(self._truth, but["when"]))
        return stock["yes"] if truth == "yes" else next(narrower, stock["no"])

    def _denial(self, name: str) -> list[Text]:
        """The caller's words when none of a question's findings is true."""
        answers = list(self.catalog["questions"].get(name, {}).values())
        if not answers:
            return [self.catalog["lines"]["nothing"]]
        first = answers[0]
        if lacking := [fact for fact in first["all"] if self._truth(fact) == "no"]:
            return self._words(lacking[:1])
        if first["and_any"] and self._holds(first | {"and_any": []}) == "yes":
            return self._words(first["and_any"][:2])
        denied = [fact for needs in answers for fact in self._facts_with(needs, "no") if fact in self.stage["facts"]]
        return self._words([*first["all"], *(denied or first["any"][:2])])

    def _stock_words(self, name: str, answer: str) -> list[Text]:
        """Stock words for this answer, which do not depend on the scenario's facts."""
        needs = self.catalog["questions"].get(name, {}).get(answer)
        if answer == UNKNOWN:
            return [self.catalog["lines"]["unsure"]]
        if needs and minimal_facts(needs):
            return [self.catalog["facts"][fact]["yes"] for fact in minimal_facts(needs)]
        if needs or answer == self.pack["questions"][name]["normal"]:
            return self._replace(stage={"says": {}, "facts": {}, "replies": {}})._denial(name)
        return []
