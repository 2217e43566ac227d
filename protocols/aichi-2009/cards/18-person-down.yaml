# yaml-language-server: $schema=../../schema/card.schema.json
id: 18
title: {ja: 人が倒れている, en: Person down}
source: A:496
phrases:
  ja:
    人が倒れている: ひとがたおれている
    倒れている: たおれている
    倒れた: たおれた
    道で倒れた: みちでたおれた
    路上で寝る: ろじょうでねる
    床に倒れた: ゆかにたおれた
    トイレで倒れた: といれでたおれた
    うずくまっている: うずくまっている
    座り込んだ: すわりこんだ
    横たわる: よこたわる
    起き上がれない: おきあがれない
    立てない: たてない
    動けない: うごけない
    転んだ: ころんだ
    転倒: てんとう
    行き倒れ: いきだおれ
    酔っ払い: よっぱらい
  en:
    - person down
    - collapsed
    - lying in the street
    - found on the floor
    - slumped over
    - cannot get up
    - fell over
    - lying on the ground
    - drunk
rows:
  - patient: 18.1
    source: A:497

  - ask: 18.2
    source: A:498
    label: {ja: 痛み・不快感, en: Pain or discomfort}
    say: {ja: どこかに痛みや不快感はありますか？, en: "Do they have pain or discomfort anywhere?"}
    answers:
      yes: {ja: 痛み・不快感あり, en: Pain or discomfort}
      no: {ja: どちらもない, en: Neither}
    normal: no
    then:
      yes: {go: index}
      no: next
    reading:
      ja: 「症状別プロトコールへ」は、索引に戻って別のカードを選ぶことと読む。
      en: The line leads back to the index, where the card that fits is picked.

  - ask: 18.3
    source: A:499-502
    same_as: 11.2
    then:
      yes: {actions: [pre_control, helicopter, support]}
      no: next
    reading:
      ja: 11.2と同じ質問で、一度だけ聞く。このカードで欠けている既往の一覧も11.2による。
      en: >-
        The same question as 11.2, asked once. The list of cardiac history, missing from the scan of this card, is
        that of 11.2.

  - ask: 18.4
    source: A:503
    label: {ja: けが, en: Injured}
    say: {ja: けがをしていますか？, en: "Are they injured?"}
    answers:
      yes: {ja: けがをしている, en: Injured}
      no: {ja: けがはない, en: Not injured}
    normal: no
    then:
      yes: {sign: injured, go: index}
      no: next
    reading:
      ja: 「症状別プロトコールへ」は、索引に戻って別のカードを選ぶことと読む。
      en: The line leads back to the index, where the card that fits is picked.

default: {actions: ambulance, source: A:505}
