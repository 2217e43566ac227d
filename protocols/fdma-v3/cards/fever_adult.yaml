# yaml-language-server: $schema=../../schema/card.schema.json
id: fever_adult
number: "8"
title: {ja: 発熱（成人）, en: "Fever, adult"}
source: [F:839-924, F:2565-2613]
ages: 16..
otherwise: fever_child
phrases:
  ja:
    発熱: はつねつ
    成人の発熱: せいじんのはつねつ
    熱が出た: ねつがでた
    熱が高い: ねつがたかい
    高熱: こうねつ
    熱が下がらない: ねつがさがらない
    熱っぽい: ねつっぽい
    体が熱い: からだがあつい
    寒気: さむけ
    悪寒: おかん
    熱中症: ねっちゅうしょう
    インフルエンザ: いんふるえんざ
  en:
    - fever
    - high temperature
    - burning up
    - feverish
    - chills
    - flu
    - heatstroke
rows:
  - ask: fever_adult.1
    source: [F:898, F:2600-2602]
    label: {ja: 起き上がれない, en: Cannot get up}
    say: {ja: 自分で起き上がれますか？, en: "Can they get up?"}
    answers:
      yes: {ja: 起き上がれない, en: Cannot get up}
      no: {ja: 起き上がれる, en: Can get up}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: fever_adult.2
    source: [F:901-904, F:2603-2605]
    label: {ja: 強い頭痛と嘔吐, en: Headache and vomiting}
    say: {ja: ひどく頭が痛くて、そのうえ吐いていますか？, en: "Do they have both a bad headache and vomiting?"}
    parts:
      - say: {ja: 頭がひどく痛みますか？, en: "Do they have a bad headache?"}
        yes: next
        no: no
      - say: {ja: 吐いていますか？, en: "Are they vomiting?"}
        yes: yes
        no: no
    note: {ja: 想定疾患：髄膜炎, en: Consider meningitis.}
    answers:
      yes: {ja: ひどい頭痛と嘔吐, en: Bad headache and vomiting}
      no: {ja: 片方だけ・どちらもない, en: "Only one, or neither"}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: fever_adult.3
    source: [F:906-909, F:2606-2608]
    label: {ja: 暑さ・激しい運動, en: Heat or exertion}
    say:
      ja: しばらく暑い場所にいたか、激しく運動したあとですか？
      en: Have they been somewhere hot for a while, or exercising hard?
    note: {ja: 想定疾患：熱中症, en: Consider heat illness.}
    answers:
      yes: {ja: 暑い所にいた・運動後, en: Heat or hard exercise}
      no: {ja: どちらでもない, en: Neither}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: fever_adult.4
    source: [F:911-912, F:2609-2611]
    reading:
      ja: 原典は「頭痛があってもうろう」か「意識状態が悪い」かを聞く。前者は後者に含まれるので、意識だけを聞く。
      en: "The source asks about being dazed with a headache, or poor consciousness. The second includes the first, so only alertness is asked."
    label: {ja: 意識状態が悪い, en: Reduced awareness}
    say: {ja: もうろうとしているなど、意識がはっきりしない様子ですか？, en: "Are they dazed, or otherwise not fully alert?"}
    answers:
      yes: {ja: もうろう・意識が悪い, en: Dazed or not alert}
      no: {ja: 意識ははっきり, en: Fully alert}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}
default:
  - {level: Y2, when: {option: prose_defaults}, source: F:181}
  - {level: G, source: F:2613}
