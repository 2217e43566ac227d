# yaml-language-server: $schema=../../schema/card.schema.json
id: 13
title: {ja: やけど, en: Burns}
source: S:1151-1169
phrases:
  ja:
    やけど: やけど
    火傷: やけど
    熱傷: ねっしょう
    熱湯: ねっとう
    油をかぶった: あぶらをかぶった
    水ぶくれ: みずぶくれ
    服に火: ふくにひ
    薬品がかかった: やくひんがかかった
  en: [burns, burned, scalded, boiling water, blisters, acid on the skin]
notes:
  - {ja: 12歳以下と60歳以上は危険性が高い。, en: "The risk is high at 12 or under, and at 60 or over."}
rows:
  - rule: 13.instructions
    source: S:1167
    label: {ja: 到着までの指示, en: Pre-arrival instructions}
    then:
      instruct:
        ja: 酸やアルカリによるやけどなら、大量の水で洗い流してください。
        en: "If acid or alkali caused the burn, please rinse it with plenty of water."
  - patient: 13.1
    source: S:1154
  - ask: 13.2
    source: S:1155
    free_text: true
    label: {ja: やけどの原因, en: Cause of the burn}
    say: {ja: やけどの原因は何ですか？, en: "What caused the burn?"}
  - ask: 13.3
    source: S:1156
    free_text: true
    label: {ja: やけどの部位, en: Where burned}
    say: {ja: 体のどこをやけどしましたか？, en: "Which part of the body is burned?"}
  - ask: 13.4
    source: S:1157
    label: {ja: すすと呼吸困難, en: Soot and breathing}
    say:
      ja: 口か鼻の中にすすがあり、息苦しさもありますか？
      en: "Do they have soot inside the nose or mouth, and trouble breathing?"
    parts:
      - say: {ja: 口や鼻の中に、すすが付いていますか？, en: "Is there soot inside their mouth or nose?"}
        yes: next
        no: no
      - say: {ja: 息が苦しそうですか？, en: "Are they having trouble breathing?"}
        yes: yes
        no: no
    answers:
      yes: {ja: すすがあり息苦しい, en: "Soot, and breathless"}
      no: {ja: 片方だけ・どちらもない, en: "Only one, or neither"}
    normal: no
    then:
      yes: {level: MED}
      no: next
  - ask: 13.5
    source: S:1158
    label: {ja: 水ぶくれ, en: Blisters}
    say: {ja: 体のどこかに水ぶくれができていますか？, en: "Has the skin blistered anywhere?"}
    answers:
      yes: {ja: 水ぶくれがある, en: Blisters}
      no: {ja: 水ぶくれはない, en: No blisters}
    normal: no
    then:
      yes: {level: MED}
      no: next
default: {level: AID, source: S:1159}
