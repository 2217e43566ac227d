"""Times the place and AED searches in Pyodide, on invented lists. Run it with Python; it is not a test."""

import random
import shutil
import statistics
import sys
import tempfile
import time
from datetime import datetime
from pathlib import Path

KANJI = "本栄若葉山川田中東西南北新大小高松竹梅桜宮原野島崎森浜池"
KANA = (
    "ホン サカエ ワカ バ ヤマ カワ タ ナカ ヒガシ ニシ ミナミ キタ シン オオ "
    "コ タカ マツ タケ ウメ サクラ ミヤ ハラ ノ シマ サキ モリ ハマ イケ"
)


def invent(chance):
    spoken = dict(zip(KANJI, KANA.split(), strict=True))
    towns, aeds = ["市区町村名,町名,町名カナ,緯度,経度"], ["名称,住所,緯度,経度,設置位置,利用可能時間"]
    for number in range(5000):
        city, name = number % 28, "".join(chance.choices(KANJI, k=3))
        where = f"{35 + city // 6 * 0.1 + chance.random() / 10:.6f},{137 + city % 6 * 0.1 + chance.random() / 10:.6f}"
        kana = "".join(map(spoken.get, name))
        towns += [f"{KANJI[city]}丘市,{name}{n}丁目,{kana}{n}チョウメ,{where}" for n in (1, 2, 3)]
        hours = f"平日 {chance.randint(6, 10)}:00～{chance.randint(15, 22)}:{chance.choice(['00', '15', '30', '45'])}"
        aeds.append(f"{name}会館,{KANJI[city]}丘市{name}1-2,{where},1階,{hours if number % 9 else '24時間'}")
    return "\n".join(towns).encode(), "\n".join(aeds).encode(), [line.split(",") for line in towns[1::300]]


def timed(label, work, inputs):
    times = []
    for given in inputs:
        start = time.perf_counter()
        result = work(given)
        times.append((time.perf_counter() - start) * 1000)
    usual, worst = statistics.median(times), sorted(times)[len(times) * 95 // 100]
    print(f"{label:<22} n={len(times):<4} median {usual:7.1f}  95% {worst:7.1f}  most {max(times):7.1f} ms")
    return result


def measure():
    from shirei._places.aeds import Aeds, pack_aeds
    from shirei._places.geo import GeoPosition
    from shirei._places.place_index import pack_places
    from shirei._places.places import Places
    from shirei_lists._read import read_list

    towns, sites, sample = invent(random.Random(119))
    towns = timed("read and pack towns", lambda data: pack_places(read_list("places", data)["entries"]), [towns])
    sites = timed("read and pack AEDs", lambda data: pack_aeds(read_list("aed", data)["entries"]), [sites])
    print(f"stored: {len(towns):,} and {len(sites):,} characters")
    aeds = timed("Aeds()", Aeds, [sites] * 20)
    places = timed("Places()", lambda text: Places(text, aeds.landmarks), [towns] * 20)
    whole = [text for city, name, kana, *_ in sample for text in (f"{city}{name}2-3", kana, f"{name[:3]}会館 前")]
    keystrokes = [text[:end] for text in whole for end in range(1, len(text) + 1)]
    night = datetime(2027, 6, 7, 3)
    timed("suggest", lambda typed: places.suggest(typed, 8), keystrokes)
    timed("locate", places.locate, keystrokes)
    timed("nearest", lambda row: aeds.nearest(GeoPosition(float(row[3]), float(row[4])), night, 3), sample)
    timed("matching", lambda typed: aeds.matching(typed, night, 3), keystrokes)


def in_pyodide():
    from shirei_build._host import node
    from shirei_build._host.paths import ENGINE, SITE_SRC

    with tempfile.TemporaryDirectory() as folder:
        for package in ("shirei", "shirei_lists"):
            shutil.copytree(ENGINE / package, Path(folder, package))
        tool = SITE_SRC / "tools" / "pyodide.js"
        node.run("node", tool, Path(__file__).resolve(), folder, folder=node.packages())
        print(Path(folder, "figures.txt").read_text(), end="")


if sys.platform == "emscripten":
    sys.path.insert(0, "/work")
    with Path("/work/figures.txt").open("w") as sys.stdout:
        measure()
elif __name__ == "__main__":
    in_pyodide()
