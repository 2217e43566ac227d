# yaml-language-server: $schema=../../schema/card.schema.json
id: 4
title: {ja: 交通事故・歩行者, en: "Traffic: pedestrian"}
source: A:362
phrases:
  ja:
    交通事故・歩行者: こうつうじこほこうしゃ
    交通事故: こうつうじこ
    歩行者: ほこうしゃ
    はねられた: はねられた
    人をはねた: ひとをはねた
    ひかれた: ひかれた
    人をひい: ひとをひい
    車にひかれた: くるまにひかれた
    車にはねられた: くるまにはねられた
    ひき逃げ: ひきにげ
    横断歩道: おうだんほどう
    横断中: おうだんちゅう
    道に飛び出した: みちにとびだした
    車の下敷き: くるまのしたじき
    人身事故: じんしんじこ
    歩道に突っ込んだ: ほどうにつっこんだ
  en:
    - pedestrian
    - hit by a car
    - run over
    - knocked down
    - hit and run
    - crossing the road
    - under a car
    - traffic accident
    - struck by a truck
rows:
  - patient: 4.1
    source: A:363

  - rule: 4.injured
    source: A:362
    label: {ja: 交通事故による受傷, en: Hurt in a traffic accident}
    then: {sign: injured}

  - ask: 4.2
    source: A:364
    label: {ja: 挟まれ・下敷き, en: Pinned or crushed}
    say: {ja: 何かに挟まれたり、押しつぶされたりしていますか？, en: "Are they pinned or crushed by anything?"}
    answers:
      yes: {ja: 挟まれ・下敷き, en: Pinned or crushed}
      no: {ja: 挟まれていない, en: Not pinned}
    normal: no
    then:
      yes:
        - {actions: [rescue, pre_control]}
        - {sign: hazard_trapped, safeguard: scene}
      no: next

  - ask: 4.3
    source: A:365
    label: {ja: 10m以上飛んだ, en: Thrown 10 m or more}
    say: {ja: 10メートル以上、はね飛ばされましたか？, en: "Were they thrown 10 metres or more?"}
    answers:
      yes: {ja: 10m以上飛ばされた, en: Thrown 10 m or more}
      no: {ja: 10m未満・飛ばされず, en: "Less, or not thrown"}
    normal: no
    then:
      yes: {actions: [pre_control, helicopter, support]}
      no: next

  - ask: 4.4
    source: A:366
    label: {ja: 動かない・座位, en: Still or sitting}
    say: {ja: 動かないままだったり、座り込んだりしていますか？, en: "Are they either not moving or sitting down?"}
    answers:
      yes: {ja: 動かない・座っている, en: "Not moving, or sitting"}
      no: {ja: どちらでもない, en: Neither}
    normal: no
    then:
      yes: {actions: [tertiary, support]}
      no: next
    reading: {ja: 原典のとおり、座っている場合も該当とする。, en: "Sitting counts as a finding, as printed."}

  - ask: 4.5
    source: A:367
    computed: {age: [..12, 60..]}
    label: {ja: 小児・高齢者, en: "Child, or 60 or older"}
    answers:
      yes: {ja: 12歳以下か60歳以上, en: "12 or under, or 60 or older"}
      no: {ja: 13〜59歳, en: 13 to 59}
    then:
      yes: {actions: tertiary}
      no: next

default: {actions: ambulance, source: A:368}
