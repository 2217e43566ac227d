# yaml-language-server: $schema=../../schema/card.schema.json
id: unwell
number: "15"
title: {ja: 具合・気分が悪い, en: Feeling unwell}
source: [F:1456-1571, F:3019-3075]
phrases:
  ja:
    具合が悪い: ぐあいがわるい
    気分が悪い: きぶんがわるい
    具合が悪そう: ぐあいがわるそう
    調子が悪い: ちょうしがわるい
    体調不良: たいちょうふりょう
    だるい: だるい
    しんどい: しんどい
    ぐったり: ぐったり
    元気がない: げんきがない
    動けない: うごけない
    下痢: げり
  en:
    - feeling unwell
    - looks ill
    - not feeling right
    - poorly
    - no energy
    - generally weak
    - diarrhoea
rows:
  - ask: unwell.1
    source: [F:1515-1516, F:3052-3055]
    label: {ja: 痛みの有無, en: Any pain}
    say:
      ja: 頭、胸、背中、お腹、腰のどこかに痛みはありますか？
      en: Do they have pain in the head, chest, back, belly or lower back?
    parts:
      - say: {ja: 頭か胸に、痛みはありますか？, en: "Do they have pain in the head or chest?"}
        yes: yes
        no: next
        unknown: next
      - say: {ja: お腹、背中、腰のどこかに、痛みはありますか？, en: "Do they have pain in the belly, back or lower back?"}
        yes: yes
        no: no
    answers:
      yes: {ja: 頭か胴体が痛い, en: Pain in the head or trunk}
      no: {ja: 頭も胴体も痛くない, en: No pain in the head or trunk}
    normal: no
    worst: yes
    then:
      yes: next
      no: next
      unknown: {level: R3}

  - ask: unwell.2
    source: [F:1518-1544, F:3056-3061]
    when: {answer: {unwell.1: yes}}
    label: {ja: 痛む場所, en: Where it hurts}
    say: {ja: 痛いのは、どこですか？, en: "Where is the pain?"}
    note:
      ja: 複数あれば、緊急性の高い症候と、いちばんつらい場所を優先する。
      en: If there are several, prefer a high-urgency complaint and the place that hurts most.
    answers:
      head: {ja: 頭, en: Head}
      chest: {ja: 胸, en: Chest}
      back: {ja: 背中, en: Back}
      abdomen: {ja: お腹, en: Belly}
      low_back: {ja: 腰, en: Lower back}
    normal: abdomen
    worst: chest
    then:
      head: {go: headache}
      chest: {go: chest_pain}
      back: {go: back_pain}
      abdomen: {go: abdominal_pain}
      low_back: {go: low_back_pain}
      unknown: {level: R3}

  - ask: unwell.3
    source: [F:1546-1549, F:3062-3065]
    label: {ja: 急な手足の脱力, en: Sudden limb weakness}
    say:
      ja: 急に手足に力が入らなくなったり、動かしにくくなったりしていますか？
      en: Have their arms or legs suddenly gone weak, or become hard to move?
    note: {ja: 想定疾患：脳卒中, en: Consider stroke.}
    answers:
      yes: {ja: 脱力・動かしにくい, en: Weak or hard to move}
      no: {ja: どちらもない, en: Neither}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: unwell.4
    source: [F:1551-1554, F:3066-3069]
    label: {ja: しゃべりにくさ, en: Trouble speaking}
    say: {ja: しゃべりにくい感じや、しゃべりにくそうな様子はありますか？, en: "Do they have, or seem to have, trouble speaking?"}
    note: {ja: 想定疾患：脳卒中, en: Consider stroke.}
    answers:
      yes: {ja: しゃべりにくい, en: Trouble speaking}
      no: {ja: しゃべりにくくない, en: No trouble speaking}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: unwell.5
    source: [F:1556-1559, F:3070-3073]
    label: {ja: 下痢・嘔吐, en: Diarrhoea or vomiting}
    say: {ja: 下痢をしたり、吐いたりしていますか？, en: "Do they have diarrhoea or vomiting?"}
    note: {ja: 想定疾患：脱水, en: Consider dehydration.}
    answers:
      yes: {ja: 下痢・嘔吐あり, en: Diarrhoea or vomiting}
      no: {ja: どちらもない, en: Neither}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}
default: {level: Y2, source: F:3075}
