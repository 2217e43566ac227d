# yaml-language-server: $schema=../../schema/card.schema.json
id: 15
title: {ja: のどの詰まり, en: Choking}
source: S:1208-1223
phrases:
  ja:
    のどの詰まり: のどのつまり
    窒息: ちっそく
    喉に詰まった: のどにつまった
    詰まらせた: つまらせた
    餅が詰まった: もちがつまった
    餅: もち
    むせた: むせた
    異物: いぶつ
    飲み込んだ: のみこんだ
  en: [choking, stuck in the throat, food stuck, cannot cough, swallowed something, went down the wrong way]
rows:
  - patient: 15.1
    source: S:1213
  - ask: 15.2
    source: S:1214
    label: {ja: 声・せき, en: Talks or coughs}
    say: {ja: 声を出すか、せきをすることはできますか？, en: "Are they able to speak or to cough?"}
    answers:
      yes: {ja: 声かせきが出る, en: Can speak or cough}
      no: {ja: 声もせきも出ない, en: Can do neither}
    normal: yes
    then:
      yes: next
      no: [{level: MED}, {script: choking, source: S:1217}]
    reading:
      ja: 原典は異物除去の手順を次のページに委ねている。詰まりが続いている2と3で、共通の手順を開く。
      en: "The source points overleaf for airway obstruction. The shared script opens at lines 2 and 3, where the obstruction remains."
  - ask: 15.3
    source: S:1215
    label: {ja: のどに異物が残る, en: Object still stuck}
    say: {ja: のどに物が詰まったままですか？, en: "Is something still lodged in the throat?"}
    answers:
      yes: {ja: 詰まったまま, en: Still stuck}
      no: {ja: 詰まっていない, en: Not stuck}
    normal: no
    then:
      yes: [{level: MED}, {script: choking, source: S:1217}]
      no: next
  - ask: 15.4
    source: S:1216
    when: {not: {any: [{answer: {15.2: no}}, {answer: {15.3: yes}}]}}
    label: {ja: 回復後の救護希望, en: "Recovered, wants help"}
    say:
      ja: 息も様子も普段どおりに戻った今も、救急隊は必要ですか？
      en: "Now that they are breathing normally and seem well, do you still need help?"
    parts:
      - say: {ja: 今は、普段どおりに息ができていますか？, en: "Are they breathing normally now?"}
        yes: next
        no: no
      - say: {ja: 元気そうですか？, en: "Do they seem well?"}
        yes: next
        no: no
      - say: {ja: それでも、救急隊は必要ですか？, en: "Do you still need help?"}
        yes: yes
        no: no
    answers:
      yes: {ja: 回復したが必要, en: "Recovered, wants help"}
      no: {ja: 当てはまらない, en: Not that}
    normal: no
    worst: no
    then:
      yes: {level: AID/AMB}
      no: next
default:
  level: AID
  reading:
    ja: 復元：原典のこのカードには締めくくりの行がない。所見がなければAIDとする。
    en: "Reconstructed: the printed card has no closing line. With nothing found, it gives AID."
