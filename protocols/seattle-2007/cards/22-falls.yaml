# yaml-language-server: $schema=../../schema/card.schema.json
id: 22
title: {ja: 転倒・転落, en: Fall}
source: S:1412-1429
phrases:
  ja:
    転倒・転落: てんとうてんらく
    転倒: てんとう
    転落: てんらく
    転んだ: ころんだ
    落ちた: おちた
    階段: かいだん
    はしご: はしご
    起き上がれない: おきあがれない
  en: [fall, fell down, fell off a ladder, fell down the stairs, slipped, cannot get up]
rows:
  - patient: 22.1
    source: S:1417
  - ask: 22.2
    source: S:1418
    free_text: true
    label: {ja: 転倒の理由, en: Why they fell}
    say: {ja: 転んだり落ちたりした原因は、何ですか？, en: "What made them fall?"}
  - ask: 22.3
    source: S:1419
    label: {ja: 高所からの転落, en: Long fall}
    say:
      ja: 3メートル、または身長の2倍を超える高さから落ちましたか？
      en: "Did they fall over 10 feet, or over twice their own height?"
    parts:
      - say: {ja: 3メートルを超える高さから落ちましたか？, en: "Did they fall more than 10 feet?"}
        yes: yes
        no: next
        unknown: next
      - say: {ja: 身長の2倍を超える高さから落ちましたか？, en: "Did they fall more than twice their own height?"}
        yes: yes
        no: no
    answers:
      yes: {ja: 3mか身長の2倍を超える, en: Over 10 feet or twice their height}
      no: {ja: どちらも超えない, en: Over neither}
    normal: no
    then:
      yes: {level: MED7, sign: injured}
      no: next
  - ask: 22.4
    same_as: 14.3
    source: S:1420-1421
    then:
      yes: {level: MED}
      no: next
  - ask: 22.5
    source: S:1422
    label: {ja: 転倒による痛み, en: Pain from the fall}
    say:
      ja: 転んだり落ちたりしたせいで、痛みや不快感がありますか？
      en: "Has the fall left them with pain or discomfort?"
    note: {ja: これだけではMEDの対象にならない。, en: This alone does not call for a medic unit.}
    answers:
      yes: {ja: 痛み・不快感あり, en: Pain or discomfort}
      no: {ja: どちらもない, en: Neither}
    normal: no
    then:
      yes: {level: AID, sign: injured}
      no: next
  - ask: 22.6
    source: S:1423
    observe: true
    label: {ja: 情報不足, en: Incomplete information}
    say: {ja: 傷病者の状態について、情報が足りないか。, en: "Is the information about the patient incomplete?"}
    answers:
      yes: {ja: 情報が足りない, en: Incomplete}
      no: {ja: 情報は十分, en: Complete}
    normal: no
    then:
      yes: {level: AID}
      no: next
      unknown: {level: AID}
    reading: {ja: 「不明」は情報が足りないことと同じに扱う。, en: Unknown is itself incomplete information.}
  - ask: 22.7
    source: S:1424
    when: {not: {any: [{answer: {22.3: yes}}, {answer: {22.5: yes}}]}}
    label: {ja: けがなし介助のみ, en: "Unhurt, needs a lift"}
    say:
      ja: けがはなく、ベッドに戻すなどの手助けだけが必要ですか？
      en: "Are they unhurt, and only in need of help, such as back into bed?"
    parts:
      - say: {ja: けがをしていますか？, en: "Are they hurt?"}
        yes: no
        no: next
      - say: {ja: ベッドに戻すなどの、手助けだけが必要ですか？, en: "Do they only need a hand, such as back into bed?"}
        yes: yes
        no: no
    answers:
      yes: {ja: けがなし・手助けのみ, en: "Unhurt, needs a lift"}
      no: {ja: 当てはまらない, en: Not that}
    normal: no
    worst: no
    then:
      yes: {level: AIDYEL}
      no: next
default:
  level: AID
  reading:
    ja: 復元：原典のこのカードには締めくくりの行がない。所見がなければAIDとする。
    en: "Reconstructed: the printed card has no closing line. With nothing found, it gives AID."
