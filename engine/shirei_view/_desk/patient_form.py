"""The controls of the hospital sheet that add to what is known of the patient: condition, signs, onset and doctor."""

from datetime import datetime
from typing import Final, NamedTuple

from shirei._desk.conditions import AS_FOUND, PatientCondition, latest_detail
from shirei._desk.listing import MINUTE
from shirei._desk.observations import MARK_PREFIX
from shirei._desk.onset import (
    BEGAN,
    CLEARED,
    LAST_WELL,
    ONSET,
    USUAL_DOCTOR,
    Onset,
    minutes_before,
    onset_of,
    read_time,
    usual_doctor,
)
from shirei._local import CONDITIONS
from shirei._protocol.pack import UNKNOWN
from shirei_view._desk.findings import CallFindings, contradicted, onset_words, time_words
from shirei_view._desk.hospital_words import elapsed_words
from shirei_view._desk.page import CallPanel

_MINUTES_AGO: Final = (0, 10, 30, 60)
_LONGEST_CALL: Final = 60 * MINUTE


class DetailButton(NamedTuple):
    """A button that records a `detailed` event."""

    call: str
    name: str
    value: str
    label: str
    key: str
    """What it stands for, whichever way it would switch."""
    pressed: bool = False


class PatientForm:
    def __init__(self, panel: CallPanel, condition: PatientCondition) -> None:
        self.panel, self.condition, self.translator = panel, condition, panel.translator
        self.calls = [each.call for each in panel.patient_panels]
        self.doctor, self.doctor_field = usual_doctor(self.calls), USUAL_DOCTOR
        self.onset = onset_of(self.calls)
        self.signs = self._signs()

    def conditions(self) -> list[DetailButton]:
        """A tap on the one that the findings give goes back to following them."""
        now, holder = self.condition, self._holder(self.condition.detail)
        return [
            DetailButton(
                holder,
                now.detail,
                AS_FOUND if name == now.found[0] else name,
                self.translator.ui(f"precontrol_{name}"),
                name,
                name == now.name,
            )
            for name in CONDITIONS
        ]

    def onset_now(self) -> str:
        page = self.panel.page
        return onset_words(self.onset, page.now, self.translator, page.zone) if self.onset else ""

    def quick_onsets(self) -> list[DetailButton]:
        ui, holder = self.translator.ui, self._holder(ONSET)
        ago = [
            DetailButton(holder, ONSET, Onset(BEGAN, minutes_before(self._told, n)).value, ui(f"onset_{n}_ago"), str(n))
            for n in _MINUTES_AGO
        ]
        unknown = DetailButton(holder, ONSET, UNKNOWN, ui("onset_not_known"), UNKNOWN, self.onset == Onset(UNKNOWN))
        return [*ago, unknown, DetailButton(holder, ONSET, CLEARED, ui("onset_clear"), CLEARED)]

    def typed_onsets(self) -> tuple[list[DetailButton], str, bool]:
        """Two buttons for the time that was typed, or else recorded; how it was read; and whether that is a warning."""
        page, ui, typed = self.panel.page, self.translator.ui, self.panel.shows.get("onset", "").strip()
        # On a call from paper, a collapse may come after the call began.
        latest = min(page.now, self._told + _LONGEST_CALL)
        time = read_time(typed, self._told, latest, page.zone) if typed else self.onset and self.onset.time
        choices = [Onset(kind, time) for kind in (BEGAN, LAST_WELL)]
        buttons = [
            DetailButton(
                self._holder(ONSET),
                ONSET,
                it.value if time else "",
                ui(f"onset_as_{it.kind}"),
                it.kind,
                it == self.onset,
            )
            for it in choices
        ]
        if not time:
            return buttons, ui("onset_unreadable" if typed else "onset_hint"), False
        told = self._told if time <= self._told else page.now
        when, ago = time_words(time, told, self.translator, page.zone), elapsed_words(time, told, self.translator)
        on_slip = self.panel.row["summary"]["paper"] and time <= self._told
        reading = ui("onset_read_on_slip" if on_slip else "onset_read_as", time=when, ago=ago, slip=page.clock(told))
        day, today = (datetime.fromtimestamp(each / 1000, page.zone).date() for each in (time, told))
        yesterday = (today - day).days == 1
        reading = ui("onset_read_as_yesterday", reading=reading) if yesterday else reading
        # Once it is recorded, the warning stands by the words for the hospital.
        warning = "" if self.onset and self.onset.time == time else self.contradiction(Onset(BEGAN, time))
        return buttons, f"{reading} {warning}".strip(), yesterday or bool(warning)

    def contradiction(self, onset: Onset | None) -> str:
        answers = contradicted(self.calls, self.panel.hq, self.translator, onset)
        return self.translator.ui("onset_contradicts", words=self.translator.listing(answers)) if answers else ""

    @property
    def _told(self) -> int:
        """The time from which "ago" counts. On a call from paper, that is the slip's time."""
        row, page = self.panel.row, self.panel.page
        return (page.request.get("slipTime") or row["opened"]) if row["summary"]["paper"] else page.now

    def _holder(self, name: str) -> str:
        """The call whose value of this detail stands. A new one goes there too, so that it replaces that one."""
        position, _ = latest_detail(self.calls, name)
        return self.panel.row["id"] if position is None else self.panel.patient_panels[position].row["id"]

    def _signs(self) -> list[tuple[str, list[DetailButton]]]:
        """For each answer that lists several signs: its question's label, and a button for each sign."""
        groups = []
        for panel in self.panel.patient_panels:
            findings = CallFindings(panel.call, panel.hq, self.translator)
            for answer in findings.answers:
                buttons = [
                    DetailButton(
                        panel.row["id"],
                        MARK_PREFIX + name,
                        "no" if name in answer.present else "yes",
                        findings.words(name),
                        name,
                        name in answer.present,
                    )
                    for name in answer.options
                ]
                if buttons:
                    label = panel.call.rules.pack["questions"][answer.question]["label"]
                    groups.append((panel.translator.text(label), buttons))
        return groups
