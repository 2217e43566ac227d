"""What a call's summary says of its incident."""

from typing import NamedTuple

from shirei._calls.call import CallState
from shirei._desk.incident_rules import category_of
from shirei._hq import Hq
from shirei_view._words.incidents import answer_lines, casualty_words, category_label, purpose_label, type_label
from shirei_view._words.translator import Translator


class IncidentFact(NamedTuple):
    label: str
    words: str
    at: int | None = None


def incident_facts(call: CallState, hq: Hq, translator: Translator) -> list[IncidentFact]:
    log, ui = call.dispatch_log, translator.ui
    category = category_of(hq, call.rules.pack["id"], call.walk.cards, log.incident, log.category)
    given_by = ui("then_bracket", words=ui(f"category_by_{category.by}")) if category and not log.category else ""
    facts = [
        IncidentFact(ui("incident_type"), type_label(hq, log.incident, translator)),
        IncidentFact(ui("category"), category_label(category.category, translator) + given_by if category else ""),
        *(IncidentFact(*line) for line in answer_lines(hq, log.incident, log.details, call.fields, translator)),
        IncidentFact(ui("casualties_counted"), casualty_words(log.casualties, translator)),
        *(IncidentFact(ui("ring_back_attempt"), ui(f"ring_back_{it['reply']}"), it["at"]) for it in log.call_backs),
        *(IncidentFact(purpose_label(it["who"], translator), ui("contact_notified"), it["at"]) for it in log.notices),
    ]
    return [fact for fact in facts if fact.words]
