"""A desk that has been used: 4,000 stored calls with full lists."""

import random
from collections import defaultdict

from bench.browsing import load, new_desk, on_disk, opened_again, take_call
from bench.figures import against, table
from bench.places import invent
from shirei._places.aeds import pack_aeds
from shirei._places.place_index import pack_places
from shirei_lists._read import read_list
from support.shifts import LOCAL

COPY_CALLS = """count => new Promise((resolve) => {
  indexedDB.open("shirei").onsuccess = ({ target: { result: db } }) => {
    const work = db.transaction(["events", "calls"], "readwrite");
    const [events, calls] = [work.objectStore("events"), work.objectStore("calls")];
    const [record, rows] = [events.getAll(), calls.getAll()];
    rows.onsuccess = () => {
      const [row] = rows.result;
      for (let n = 1; n <= count; n++) {
        const [id, ago] = [`copy${n}`, n * 216000];  // 400 a day.
        const moved = { id, opened: row.opened - ago, closed: row.closed - ago };
        calls.put({ ...row, ...moved, place: `本町${n}-1`, phone: `000-000-${n}` });
        for (const event of record.result) events.put({ ...event, id: id + event.id, device: id, call: id });
      }
    };
    work.oncomplete = () => resolve(db.close());
  };
})"""


def full_lists():
    towns, aeds, _ = invent(random.Random(119))
    chance = random.Random(1)
    more = [
        LOCAL["hospitals"][0] | {"name": f"病院{n}", "lat": 35 + chance.random() / 2, "lon": 137 + chance.random() / 2}
        for n in range(300)
    ]
    packed = {
        "places": pack_places(read_list("places", towns)["entries"]),
        "aed": pack_aeds(read_list("aed", aeds)["entries"]),
    }
    return LOCAL | {"hospitals": more}, packed


def stored(chromium, url, folder, rounds):
    """On profiles on disk, as a real desk's is."""
    desks, times = {}, defaultdict(list)
    for name in ("full", "empty"):
        desks[name] = new_desk(on_disk(chromium, folder / name)).open(url)
        desks[name].has(offline="ready")
    take_call(desks["full"])
    desks["full"].page.evaluate(COPY_CALLS, 4000)
    local, lists = full_lists()
    desks["full"].equip(local, **lists)
    for number in range(rounds):
        for name in sorted(desks, reverse=number % 2 == 1):
            desk = desks[name] = opened_again(desks[name])
            usable, ready = load(desk, url, engine=True)
            times[name, "first question"].append(usable)
            times[name, "engine ready"].append(ready)
            desk("#place").fill("本丘市本町1-1")
            times[name, "tap to next question"] += take_call(desk)
            desk.has(saved="yes")
            desk.page.goto("about:blank")
    for desk in desks.values():
        desk.page.context.close()
    measures = ("first question", "engine ready", "tap to next question")
    rows = [against(measure, times["full", measure], times["empty", measure], 1.2) for measure in measures]
    table(["4,000 calls and full lists", "full, ms", "empty, ms", "ratio", "target", ""], rows)
