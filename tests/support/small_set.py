"""Twelve calls and their outcomes, few enough to count on paper. Times are seconds from each call's first input.

| call | hour | card    | level       | age | sent  | arrest | pushing   | inquiries | outcome          |
| A    | 23   | opening | code blue   | 70  | 15    | 12     | 50        | 3         | dead, arrest     |
| B    | 0    | opening | code blue   |     | 25    | 30     | under way |           | severe           |
| C    | 1    | stroke  | pre-control | 72  | 40    |        |           | 4         | severe, a stroke |
| D    | 1    | head    | ambulance   | 45  | 60    |        |           | 1         | severe           |
| E    | 1    | stroke  | lowered     | 80  | 100   |        |           |           | mild             |
| F    | 9    | stroke  | pre-control | 9   | 80    |        |           | 2         | moderate         |
| G    | 9    | stroke  | ambulance   | 88  | 20    |        |           |           | dead, arrest     |
| H    | 9    | G again, worse              |       | 8      | 40        |           |                  |
| I    | 10   | stroke  | code blue   | 66  | 30    | 100    | 130       |           | arrest           |
| J    | 10   | a fire                      |       |        |           |           |                  |
| K    | 11   | stroke  | ambulance   | 30  | paper |        |           |           | mild             |
| L    | 11   | head    | ambulance   | 59  | never |        |           |           | dead, arrest     |
"""

from support.exports import START
from support.taken_calls import Live

PLACE, PHONE, NOTE = "見本市<b>港町</b>1", "090-0000-0001", "=早めに急変を疑えた"
TARGETS = {"dispatch_median": 35, "dispatch_p90": 85, "arrest_p90": 90}
OUTCOMES = """通報ID,受付番号,傷病程度,心停止,疾病分類,氏名
A,LA,死亡,あり,,見本 太郎
B,LB,重症,なし,,
C,LC,重症,なし,脳卒中,
,LD,重症,なし,,
E,LE,軽症,なし,,
F,LF,中等症,なし,,
H,LH,死亡,あり,,
I,LI,CPA,,,
K,LK,軽症,なし,,
L,LL,死亡,あり,,
Z,LZ,軽症,なし,,見本 花子
J,LJ,軽症,なし,,
G,LG,,,,
E,LE,たぶん軽い,なし,,
A,LB,軽症,なし,,
"""


def small_set(pack):
    def call(name, minutes, age=None, **opened):
        taken = Live(pack, name, START + minutes * 60_000, **opened).note(place=PLACE, phone=PHONE)
        return taken.note(age=str(age)) if age else taken

    def stroke(taken, signs):
        return taken.answer("responds=yes").do("picked", card="8").answer(f"8.2={signs}", "8.3=no")

    def headache(taken):
        taken.answer("responds=yes").do("picked", card="15")
        while row := taken.call.triage().row:
            taken.answer(f"{row['ask']}={pack['questions'][row['question']]['normal']}")
        return taken

    everything = ("code_blue", "ambulance", "pre_control", "support", "helicopter")
    a = call("A", 0, 70).at(5).answer("responds=no").at(12).answer("breathing=no").at(15).send(items=everything[:4])
    a.at(20).step("untrained", "next").at(50).step("started").close().ask("busy", "no_bed", "accepted")
    b = call("B", 60).at(10).answer("responds=no", "breathing=unknown").at(25).send(items=everything)
    b.at(30).answer("chest_moves=no").at(35).step("under_way").close()
    c = call("C", 110, 72).answer("responds=yes").do("picked", card="8").at(20).answer("8.2=no")
    c.at(24).do("corrected", question="8.2", answer="yes", assessment=0).answer("8.3=no")
    c.at(40).send(items=everything[1:]).close().ask("no_answer", "busy", "no_doctor", "accepted")
    d = headache(call("D", 120, 45)).at(10).send("救急9").do("unit_undone", unit="救急9", status="dispatched")
    d.at(60).send().close().ask("accepted").note(review_note=NOTE)
    e = stroke(call("E", 130, 80), "yes").do("overridden", level="ambulance").at(100).send(items=everything[1:]).close()
    f = stroke(call("F", 590, 9), "yes").at(70).do("ticked", item="pre_control", done=True)
    f.at(80).do("ticked", item="ambulance", done=True).close().ask("cannot_treat", "accepted")
    g = stroke(call("G", 600, 88), "no").at(20).send().close()
    h = call("H", 610).do("joined", into="G", how="worse").at(8).answer("responds=no", "breathing=no")
    h.step("trained").at(40).step("started").close()
    i = stroke(call("I", 660, 66), "no").at(30).send().at(90).do("collapsed", assessment=0).answer("responds=no")
    i.at(100).answer("breathing=no").send("ポンプ1", everything).step("trained").at(130).step("started").close()
    j = call("J", 670).close("fire")
    k = stroke(call("K", 720, 30, paper=True), "no").at(5).send().close()
    el = headache(call("L", 730, 59)).close()
    drill = stroke(call("drill", 740), "yes").close()
    for event in drill.events:
        event["stream"] = "drill"
    return [a, b, c, d, e, f, g, h, i, j, k, el, drill, stroke(call("demo", 750, demonstration=True), "yes").close()]
