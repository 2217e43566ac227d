# yaml-language-server: $schema=../../schema/card.schema.json
id: fever_child
number: "19"
title: {ja: 発熱（小児）, en: "Fever, child"}
source: [F:1802-1897, F:3223-3271]
ages: ..15
otherwise: fever_adult
phrases:
  ja:
    発熱: はつねつ
    小児の発熱: しょうにのはつねつ
    子どもの熱: こどものねつ
    赤ちゃんの熱: あかちゃんのねつ
    熱が出た: ねつがでた
    熱が高い: ねつがたかい
    高熱: こうねつ
    熱が下がらない: ねつがさがらない
    体が熱い: からだがあつい
    熱でぐったり: ねつでぐったり
    インフルエンザ: いんふるえんざ
  en:
    - child has a fever
    - baby has a fever
    - high temperature
    - burning up
    - feverish child
    - fever won't come down
rows:
  - ask: fever_child.1
    source: [F:1861-1865, F:3258-3260]
    label: {ja: もうろう・うわごと, en: Dazed or delirious}
    say:
      ja: 意識がぼんやりしていたり、おかしなことを言ったりしていますか？
      en: Is the child dazed, or saying strange things?
    note: {ja: 想定疾患：脳炎、髄膜炎, en: Consider encephalitis or meningitis.}
    answers:
      yes: {ja: もうろう・変なことを言う, en: Dazed or talking strangely}
      no: {ja: どちらもない, en: Neither}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: fever_child.2
    source: [F:1867-1871, F:3261-3263]
    label: {ja: 一日中うとうと, en: Drowsy all day}
    say: {ja: 一日じゅう、うとうとした状態ですか？, en: "Has the child been drowsy all day?"}
    note: {ja: 想定疾患：脳炎、髄膜炎, en: Consider encephalitis or meningitis.}
    answers:
      yes: {ja: 一日中うとうと, en: Drowsy all day}
      no: {ja: 一日中ではない, en: Not drowsy all day}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: fever_child.3
    source: [F:1873-1877, F:3264-3266]
    label: {ja: 興奮・暴れる, en: Agitated}
    say: {ja: 興奮したり、暴れたりしていますか？, en: "Is the child agitated, or thrashing about?"}
    note: {ja: 想定疾患：脳炎、髄膜炎, en: Consider encephalitis or meningitis.}
    answers:
      yes: {ja: 興奮・暴れている, en: Agitated or thrashing}
      no: {ja: どちらもない, en: Neither}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: fever_child.4
    source: [F:1879-1883, F:3267-3269]
    label: {ja: ひどい頭痛, en: Severe headache}
    say: {ja: 頭をひどく痛がっていますか？, en: "Does the child have a severe headache?"}
    note: {ja: 想定疾患：脳炎、髄膜炎, en: Consider encephalitis or meningitis.}
    answers:
      yes: {ja: ひどい頭痛あり, en: Severe headache}
      no: {ja: ひどい頭痛なし, en: No severe headache}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}
default:
  - {level: Y2, when: {option: prose_defaults}, source: F:181}
  - {level: G, source: F:3271}
