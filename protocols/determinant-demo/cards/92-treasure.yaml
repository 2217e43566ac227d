# yaml-language-server: $schema=../../schema/card.schema.json
id: 92
title: {ja: 宝の飲み込み, en: Swallowed treasure}
source: I:1
phrases:
  ja:
    宝の飲み込み: たからののみこみ
    宝物: たからもの
    金貨: きんか
    魔法の剣: まほうのけん
    指輪: ゆびわ
    宝を食べた: たからをたべた
    お腹がじゃらじゃら: おなかがじゃらじゃら
    財宝: ざいほう
  en: [swallowed treasure, ate the hoard, gold coins, magic sword, cursed ring, jingling belly]
notes:
  - {ja: 宝は竜のものである。返却を約束しない。, en: The treasure is the dragon's. Do not promise it back.}
determinants:
  B-1: {ja: 魔法の剣, en: Magic sword}
  C-1: {ja: 呪いの指輪, en: Cursed ring}
  C-2: {ja: ひと山を超える金貨, en: More than a heap of coins}
  S-1: {ja: 少しの宝, en: A little treasure}
  W-1: {ja: 魔法使いの助言のみ（承認が必要）, en: Wizard's advice alone (needs authorising)}
rows:
  - ask: 92.1
    source: I:1
    label: {ja: 飲み込んだ宝, en: What it swallowed}
    say: {ja: 何を飲み込みましたか？, en: "What did it swallow?"}
    answers:
      sword: {ja: 魔法の剣, en: A magic sword}
      ring: {ja: 呪いの指輪, en: A cursed ring}
      coins: {ja: 金貨, en: Gold coins}
    normal: coins
    then:
      sword: {determinant: 92-B-1}
      ring:
        determinant: 92-C-1
        note: {ja: 竜が透明になることがあると、隊に伝える。, en: Warn the crew that the dragon may turn invisible.}
      coins: next
  - ask: 92.1a
    source: I:1
    when: {answer: {92.1: coins}}
    label: {ja: 金貨の量, en: How many coins}
    say: {ja: 金貨は、ひと山より多いですか？, en: "Was it more than a heap of coins?"}
    answers:
      yes: {ja: ひと山より多い, en: More than a heap}
      no: {ja: ひと山以下, en: A heap or less}
    normal: no
    then:
      yes: {determinant: 92-C-2}
      no: next
  - ask: 92.2
    source: I:1
    when: {option: wizard_advice, answer: {92.1a: no}}
    label: {ja: 助言のみ希望, en: Advice will do}
    say: {ja: 魔法使いの助言だけで足りますか？, en: "Would a wizard's advice be enough?"}
    answers:
      yes: {ja: 助言で足りる, en: Advice will do}
      no: {ja: 来てほしい, en: Wants a visit}
    normal: no
    worst: no
    then:
      yes: {determinant: 92-W-1}
      no: next
default: {determinant: 92-S-1, source: I:1}
