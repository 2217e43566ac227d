# yaml-language-server: $schema=../schema/card.schema.json
id: opening
number: 0
title: {ja: 最初の質問, en: Opening questions}
source: S:604-647
notes:
  - ja: 所属と指令員番号を名乗り、最初に現場の住所を聞く。
    en: "Give the service and your dispatcher number, and get the address first."
  - ja: けいれんの通報では、意識と呼吸を聞かずにカード30へ進む。
    en: "If a seizure is reported, go straight to card 30 without these questions."
rows:
  - ask: awake
    source: S:610-614
    label: {ja: 意識, en: Awake}
    say: {ja: その方は意識があって、目を覚ましていますか？, en: "Is the patient awake and conscious?"}
    answers:
      yes: {ja: 意識がある, en: Awake}
      no: {ja: 意識がない, en: Not awake}
    normal: yes
    worst: no
    then:
      yes: next
      no: {sign: not_fully_awake}
      unknown: {sign: not_fully_awake}
  - use: response
    when: {answer: {awake: [no, unknown]}}
