# yaml-language-server: $schema=../../schema/card.schema.json
id: 6
title: {ja: 交通事故・自転車・バイク, en: "Traffic: bicycle, motorcycle"}
source: A:378
phrases:
  ja:
    交通事故・自転車・バイク: こうつうじこじてんしゃばいく
    交通事故: こうつうじこ
    自転車: じてんしゃ
    バイク: ばいく
    オートバイ: おーとばい
    原付: げんつき
    スクーター: すくーたー
    単車: たんしゃ
    二輪: にりん
    自転車で転んだ: じてんしゃでころんだ
    バイクで転倒: ばいくでてんとう
    バイクと車: ばいくとくるま
    自転車と車: じてんしゃとくるま
    自転車がはねられた: じてんしゃがはねられた
    ヘルメット: へるめっと
  en:
    - bicycle
    - bike crash
    - cyclist
    - motorcycle
    - motorbike
    - scooter
    - moped
    - came off the bike
    - rider down
    - traffic accident
rows:
  - patient: 6.1
    source: A:379

  - rule: 6.injured
    source: A:378
    label: {ja: 交通事故による受傷, en: Hurt in a traffic accident}
    then: {sign: injured}

  - ask: 6.2
    source: A:380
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

  - ask: 6.3
    source: A:381
    label: {ja: 車体から離れ転倒, en: Lying away from bike}
    say:
      ja: 自転車やバイクから離れた所に倒れていますか？
      en: Are they lying some way from the bicycle or motorcycle?
    answers:
      yes: {ja: 離れて倒れている, en: Lying away from it}
      no: {ja: 当てはまらない, en: "Beside it, or not down"}
    normal: no
    then:
      yes: {actions: [pre_control, support]}
      no: next

  - ask: 6.4
    source: A:382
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

  - ask: 6.5
    source: A:383
    computed: {age: [..12, 60..]}
    label: {ja: 小児・高齢者, en: "Child, or 60 or older"}
    answers:
      yes: {ja: 12歳以下か60歳以上, en: "12 or under, or 60 or older"}
      no: {ja: 13〜59歳, en: 13 to 59}
    then:
      yes: {actions: tertiary}
      no: next

default: {actions: ambulance, source: A:385}
