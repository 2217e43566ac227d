# yaml-language-server: $schema=../../schema/card.schema.json
id: 5
title: {ja: 交通事故・車両, en: "Traffic: vehicle"}
source: A:370
reading:
  ja: このカードには年齢・性別の行がなく、番号は事故の規模から始まる。
  en: "This card prints no age and sex line: its numbers start at the size of the crash."
phrases:
  ja:
    交通事故・車両: こうつうじこしゃりょう
    交通事故: こうつうじこ
    車の事故: くるまのじこ
    車同士: くるまどうし
    衝突: しょうとつ
    正面衝突: しょうめんしょうとつ
    追突: ついとつ
    玉突き: たまつき
    横転: おうてん
    車がひっくり返った: くるまがひっくりかえった
    車がぶつかった: くるまがぶつかった
    電柱にぶつかった: でんちゅうにぶつかった
    ガードレール: がーどれーる
    車に閉じ込められた: くるまにとじこめられた
    車から出られない: くるまからでられない
    バスの事故: ばすのじこ
    トラック: とらっく
    脱線: だっせん
    列車: れっしゃ
    高速道路: こうそくどうろ
    エアバッグ: えあばっぐ
  en:
    - car crash
    - car accident
    - traffic accident
    - collision
    - rear-ended
    - pile-up
    - rolled over
    - trapped in the car
    - bus crash
    - train crash
    - derailed
    - expressway
rows:
  - rule: 5.injured
    source: A:370
    label: {ja: 交通事故による受傷, en: Hurt in a traffic accident}
    then: {sign: injured}

  - ask: 5.1
    source: A:371
    label: {ja: 大規模な事故, en: Major crash}
    say: {ja: 次のどれかに当たる事故ですか？, en: "Is the accident any of these?"}
    points:
      - {ja: 大型バスか列車が、横転または衝突した, en: A large bus or a train has overturned or crashed}
      - {ja: 5台以上の車がぶつかった, en: Five or more vehicles have collided}
    parts:
      - say: {ja: 大型バスか列車が、横転や衝突をした事故ですか？, en: "Has a large bus or a train overturned or crashed?"}
        yes: yes
        no: next
        unknown: next
      - say: {ja: ぶつかった車は、5台以上ですか？, en: "Have five or more vehicles collided?"}
        yes: yes
        no: no
    answers:
      yes: {ja: 大規模事故に当たる, en: "Bus, train, or 5 or more"}
      no: {ja: どれでもない, en: None of these}
    normal: no
    then:
      yes: {actions: [mass_casualty, dmat, helicopter, pre_control]}
      no: next

  - ask: 5.2
    source: A:372
    label: {ja: 閉じ込め, en: Trapped in vehicle}
    say: {ja: 車の中に閉じ込められている人はいますか？, en: "Is anyone trapped inside a vehicle?"}
    answers:
      yes: {ja: 閉じ込めあり, en: Someone trapped}
      no: {ja: 閉じ込めなし, en: Nobody trapped}
    normal: no
    then:
      yes:
        - {actions: [rescue, pre_control, helicopter]}
        - {sign: hazard_trapped, safeguard: scene}
      no: next

  - ask: 5.3
    source: A:373
    label: {ja: 車外放出, en: Thrown from vehicle}
    say: {ja: 車の外に投げ出された人はいますか？, en: "Was anyone thrown out of a vehicle?"}
    answers:
      yes: {ja: 投げ出された, en: Someone thrown out}
      no: {ja: 投げ出されていない, en: Nobody thrown out}
    normal: no
    then:
      yes: {actions: [pre_control, helicopter, support]}
      no: next

  - ask: 5.4
    source: A:374
    label: {ja: 車の大破, en: Heavy damage}
    say: {ja: 車はひどく壊れていますか？, en: "Is a vehicle badly damaged?"}
    answers:
      yes: {ja: ひどく壊れている, en: Badly damaged}
      no: {ja: ひどくはない, en: Not badly damaged}
    normal: no
    then:
      yes: {actions: [tertiary, support]}
      no: next

  - ask: 5.5
    source: A:375
    label: {ja: 高速・幹線道路, en: Major road}
    say:
      ja: 現場は高速道路か、国道などの幹線道路ですか？
      en: Is it on an expressway, or a trunk road such as a national highway?
    answers:
      yes: {ja: 高速・幹線道路, en: Expressway or trunk road}
      no: {ja: それ以外, en: Elsewhere}
    normal: no
    then:
      yes: {actions: support}
      no: next
    reading:
      ja: 「国道主幹道路」は、国道とそれに並ぶ幹線道路と読む。
      en: The printed term runs "national highway" and "trunk road" together. Either counts.

default: {actions: ambulance, source: A:376}
