# yaml-language-server: $schema=../../schema/card.schema.json
id: 2
title: {ja: 歩行者事故, en: Pedestrian hit}
source: S:683-719
phrases:
  ja:
    歩行者事故: ほこうしゃじこ
    歩行者: ほこうしゃ
    はねられた: はねられた
    ひかれた: ひかれた
    ひき逃げ: ひきにげ
    車に当たった: くるまにあたった
    横断歩道: おうだんほどう
    交通事故: こうつうじこ
  en: [pedestrian hit, hit by a car, run over, knocked down, hit and run, struck while crossing]
notes:
  - {ja: 心肺蘇生が必要な状態でないか注意する。, en: Consider whether anyone needs CPR.}
  - ja: 動けない状態か、どのように受傷したかに注意する。
    en: "Consider whether they can move, and how they were hurt."
rows:
  - rule: 2.injured
    source: S:685
    label: {ja: けがの通報, en: Injury reported}
    then: {sign: injured}
  - rule: 2.instructions
    source: S:711-712
    label: {ja: 到着までの指示, en: Pre-arrival instructions}
    then:
      - instruct:
          ja: けがをした方を動かさないでください。
          en: "Please leave the injured person where they are, without moving them."
      - instruct:
          ja: 体が冷えたり濡れたりしないようにしてください。
          en: Please stop them from getting cold or wet.
  - patient: 2.1
    source: S:690
  - ask: 2.2
    source: S:694
    label: {ja: 挟まれ・下敷き, en: Trapped or crushed}
    say: {ja: 体が挟まれたり、下敷きになったりしていますか？, en: "Is the person trapped, or crushed by anything?"}
    answers:
      yes: {ja: 挟まれ・下敷きあり, en: Trapped or crushed}
      no: {ja: 挟まれていない, en: Not trapped}
    normal: no
    then:
      yes: [{level: RESEXT}, {sign: hazard_trapped, safeguard: scene}]
      no: next
  - ask: 2.3
    source: S:696
    label: {ja: 強い衝撃, en: Severe impact}
    say: {ja: 激しくぶつかりましたか？, en: "Was it a severe impact?"}
    answers:
      yes: {ja: 激しい衝撃, en: Severe impact}
      no: {ja: 激しくない, en: Not severe}
    normal: no
    then:
      yes: {level: MED7}
      no: next
  - ask: 2.4
    source: S:698
    label: {ja: 自力で動ける, en: Up or sitting}
    say:
      ja: その方は、起きて動いているか、座っていますか？
      en: "Is the person up and moving about, or sitting up?"
    answers:
      yes: {ja: 動いている・座っている, en: Moving or sitting}
      no: {ja: 起き上がっていない, en: Not up or sitting}
    normal: yes
    then:
      yes: next
      no: {level: MED}
  - ask: 2.5
    source: S:700
    when: {age: [..12, 60..]}
    observe: true
    label: {ja: 年少高齢で情報不足, en: "Young or old, little known"}
    say: {ja: 傷病者の状態について、情報が足りないか。, en: "Is the information about the patient incomplete?"}
    note:
      ja: 12歳以下と60歳以上が対象。年齢やここまでの答えに不明があれば、情報は足りていない。
      en: "For ages 12 or under and 60 or over. If the age or an answer above is unknown, the information is incomplete."
    answers:
      yes: {ja: 情報が足りない, en: Incomplete}
      no: {ja: 情報は十分, en: Complete}
    normal: no
    then:
      yes: {level: MED}
      no: next
      unknown: {level: MED}
    reading:
      ja: 原典は年齢の条件に「情報が不完全な場合」と添えている。年齢だけでは決めず、両方がそろうときMEDとする。「不明」は情報が足りないことと同じに扱う。
      en: "The source qualifies the ages with incomplete information, so this is not age alone: MED needs both. Unknown is itself incomplete information."
default: {level: AID, source: S:702}
