# yaml-language-server: $schema=../../schema/card.schema.json
id: chest_pain
number: "6"
title: {ja: 胸痛, en: Chest pain}
source: [F:642-723, F:2453-2504]
notes:
  - ja: けがによらない胸痛のカード。けがなら「外傷」を選ぶ。
    en: This card is for chest pain without injury. After an injury, use the injury card.
phrases:
  ja:
    胸痛: きょうつう
    胸が痛い: むねがいたい
    胸が苦しい: むねがくるしい
    胸が締め付けられる: むねがしめつけられる
    胸が重い: むねがおもい
    胸の圧迫感: むねのあっぱくかん
    胸が焼ける: むねがやける
    心臓が痛い: しんぞうがいたい
    心筋梗塞: しんきんこうそく
    狭心症: きょうしんしょう
    心臓発作: しんぞうほっさ
  en:
    - chest pain
    - my chest hurts
    - tight chest
    - pressure in the chest
    - crushing pain
    - heart attack
    - angina
rows:
  - ask: chest_pain.1
    source: [F:701-702, F:2488-2491]
    label: {ja: 吐き気・嘔吐, en: Nausea or vomiting}
    say: {ja: 吐き気がしたり、吐いたりしていますか？, en: "Do they feel like vomiting, or have they vomited?"}
    answers:
      yes: {ja: 吐き気・嘔吐あり, en: Nausea or vomiting}
      no: {ja: どちらもない, en: Neither}
    normal: no
    then:
      yes: {level: R2}
      no: next
      unknown: {level: R3}

  - ask: chest_pain.2
    source: [F:704-705, F:2492-2495]
    label: {ja: 心筋梗塞・狭心症, en: Heart attack or angina}
    say:
      ja: 心筋梗塞か狭心症だと言われたことはありますか？
      en: Have they ever been told that they had a heart attack or angina?
    note: {ja: 想定疾患：急性冠症候群, en: Consider acute coronary syndrome.}
    answers:
      yes: {ja: 言われたことがある, en: Past heart attack or angina}
      no: {ja: 言われたことはない, en: Neither}
    normal: no
    then:
      yes: {level: R2}
      no: next
      unknown: {level: R3}

  - ask: chest_pain.2b
    source: [F:707-708, F:2496-2499]
    label: {ja: 同じ痛みの反復, en: Same pain before}
    say: {ja: 同じような痛みは、前にも何度かありましたか？, en: "Have they had pain like this a few times before?"}
    answers:
      yes: {ja: 何度かあった, en: Several times before}
      no: {ja: 繰り返していない, en: Not repeatedly}
    normal: no
    then:
      yes: {level: R2}
      no: next
      unknown: {level: R3}

  - ask: chest_pain.3
    source: [F:710-711, F:2500-2503]
    computed: {age: 40..}
    label: {ja: 40歳以上, en: 40 or older}
    note: {ja: 想定疾患：心疾患, en: Consider heart disease.}
    answers:
      yes: {ja: 40歳以上, en: 40 or older}
      no: {ja: 40歳未満, en: Under 40}
    then:
      yes: {level: R2}
      no: next
      unknown: {level: R3}
default:
  - {level: Y1, when: {option: prose_defaults}, source: F:181}
  - {level: Y2, source: F:2504}
