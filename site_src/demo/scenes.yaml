# The demonstration's invented calls, in words that suit any pack. The towns, units and hospitals are the example HQ's.
#
# A caller is [words, age, sex, course]. The course is calm; urgent, if a question finds something; arrest; or fire.
# A trip is [unit, the status that it has reached, kind]. An inquiry is [hospital, reply or reason for refusing].

# One ambulance, 見本救急1, is left free for the visitor to send.
board:
  - minutes_ago: 47
    place: 見本市西区緑ケ丘7-12
    caller: [庭で転んで、足の付け根が痛くて立てない, 84, female, calm]
    trips: [[隣町救急1, at_hospital, ambulance]]
    inquiries: [[見本市民病院, accepted]]
  - minutes_ago: 33
    place: 見本市東区桜台一丁目4-9
    caller: [胸が締めつけられるように痛い。冷や汗が出ている, 61, male, urgent]
    trips: [[隣町救急2, transporting, ambulance]]
    inquiries: [[見本ハートセンター, accepted]]
  - minutes_ago: 24
    place: 見本市西区港町3-2
    caller: [急にろれつが回らなくなり、右手に力が入らない, 76, female, urgent]
    trips: [[西救急1, on_scene, ambulance]]
    inquiries: [[見本中央病院, busy], [見本市民病院, no_specialty], [見本山あい病院, no_answer]]
  - minutes_ago: 16
    place: 見本市西区奥谷18
    caller: [物置から煙と火が出ている。けが人はいない, null, "", fire]
    trips: [[隣町ポンプ1, on_scene, engine], [隣町ポンプ2, dispatched, engine]]
  - minutes_ago: 14
    place: 見本市東区山手5-3
    caller: [昨日から腰が痛くて、起き上がれない, 38, male, calm]
  - minutes_ago: 5
    place: 見本市東区駅前町2-1
    caller: [父が倒れて、呼んでも返事がない, 72, male, arrest]
    trips: [[見本救急2, dispatched, ambulance], [見本ポンプ1, dispatched, engine]]
  - minutes_ago: 3
    place: 見本市東区桜台二丁目6-4
    caller: [息が苦しくて、ゼーゼーしている, 81, female, urgent]

# The past calls are drawn from these, and from the board's patients.
callers:
  - [背中が急に痛くなった, 45, male, calm]
  - [背中が裂けるように痛い, 68, male, urgent]
  - [頭が痛くて、吐き気がする, 52, female, calm]
  - [おなかが痛くて動けない, 58, male, calm]
  - [めまいがして立てない, 74, female, calm]
  - [熱が高くて、ぐったりしている, 87, male, calm]
  - [子どもがけいれんしている, 3, male, urgent]
  - [包丁で指を切って、血が止まらない, 34, female, calm]
  - [母が風呂場で倒れて、息をしていない, 85, female, arrest]
towns: [見本市東区本町二丁目, 見本市東区桜台一丁目, 見本市東区駅前町, 見本市東区山手, 見本市西区港町, 見本市西区緑ケ丘]
ambulances: [見本救急1, 見本救急2, 西救急1]
hospitals: [見本中央病院, 見本市民病院, 見本山あい病院]
