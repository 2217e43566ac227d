"""The shell reads an incident from a call's events by itself. Over random taps, it must agree with the engine."""

import json
import subprocess

from shirei._calls.dispatch_log import read_log
from shirei_build._host import node
from shirei_build._host.paths import SITE_SRC

TAPS = """
let seed = 1;
const pick = (...choices) => choices[(seed = (seed * 48271) % 2147483647) % choices.length];
const calls = Array.from({ length: 300 }, () => {
  const [events, seen] = [[], []];
  for (let n = 0; n < 16; n++) {
    const [before, type] = [incidentOf(events), pick("fire", "rescue", "traffic", "medical")];
    const last = standing(events, "called_back").at(-1);
    const withdraws = before === type && type !== MEDICAL;
    const typeTap = withdraws ? typeWithdrawal(events) : ["classified", { incident: type }];
    const [kind, data] = pick(
      typeTap, typeTap, typeTap,
      ["classified", { category: pick("", "illness", "work") }],
      ["closed", { outcome: pick("fire", "rescue", "ambulance") }],
      ["detailed", { name: pick("line", "caller"), value: pick("", "silent", "dropped") }],
      ["counted", { colour: pick("red", "green"), count: pick(0, 1, 12) }],
      ["called_back", { reply: pick("answered", "no_answer") }],
      ["undone", { event: last?.id ?? "none" }],
    );
    events.push({ id: `e${n}`, format: 2, type: kind, data, occurred: n });
    seen.push({
      incident: incidentOf(events),
      category: chosenCategory(events),
      details: detailsOf(events),
      casualties: casualtiesOf(events),
      attempts: standing(events, "called_back").map(({ id }) => id),
      withdrew: withdraws && data === typeTap[1] ? type : null,
    });
  }
  return { events, seen };
});
console.log(JSON.stringify(calls));
"""


def test_the_shell_and_the_engine_agree_after_every_tap_and_one_tap_always_takes_a_type_back():
    source = (SITE_SRC / "shell/model/incident.js").read_bytes() + TAPS.encode()
    calls = json.loads(subprocess.check_output([*node.command("node"), "--input-type=module"], input=source))
    for call in calls:
        for count, seen in enumerate(call["seen"], 1):
            log = read_log(call["events"][:count])
            assert (log.incident, log.category or "") == (seen["incident"], seen["category"])
            for key in ("details", "casualties"):
                assert getattr(log, key) == {name: value for name, value in seen[key].items() if value}
            assert [each["id"] for each in log.call_backs] == seen["attempts"]
            assert seen["withdrew"] is None or log.incident != seen["withdrew"]
    assert sum(bool(seen["withdrew"]) for call in calls for seen in call["seen"]) > 100
