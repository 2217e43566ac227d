# yaml-language-server: $schema=../../schema/card.schema.json
id: 24
title: {ja: 溺水, en: Drowning}
source: A:554
phrases:
  ja:
    溺水: できすい
    溺れた: おぼれた
    おぼれた: おぼれた
    沈んでいる: しずんでいる
    浮いている: ういている
    水没: すいぼつ
    水難: すいなん
    風呂場: ふろば
    お風呂で: おふろで
    浴槽: よくそう
    湯船: ゆぶね
    入浴中: にゅうよくちゅう
    プール: ぷーる
    川に落ちた: かわにおちた
    川で: かわで
    海に落ちた: うみにおちた
    海で: うみで
    池に落ちた: いけにおちた
    用水路: ようすいろ
    流された: ながされた
    飛び込んだ: とびこんだ
  en:
    - drowning
    - drowned
    - under the water
    - in the bath
    - swimming pool
    - fell in the river
    - in the sea
    - swept away
    - floating face down
    - dived in
rows:
  - patient: 24.1
    source: A:555

  - rule: 24.drowning
    source: A:554
    label: {ja: 水の事故, en: Accident in water}
    then: {sign: drowning}

  - ask: 24.2
    source: A:556
    label: {ja: まだ水の中, en: Still in the water}
    say: {ja: 今もまだ水の中にいますか？, en: "Are they still in the water?"}
    answers:
      yes: {ja: まだ水の中, en: Still in the water}
      no: {ja: 水から出ている, en: Out of the water}
    normal: no
    then:
      yes:
        - {actions: [rescue, pre_control, helicopter], script: water_rescue}
        - {sign: hazard_water, safeguard: scene}
      no: next

  - ask: 24.3
    source: A:557
    label: {ja: 意識障害, en: Not fully alert}
    say:
      ja: ぼんやりしているなど、意識がはっきりしない様子ですか？
      en: Are they drowsy, confused or otherwise not fully alert?
    answers:
      yes: {ja: はっきりしない, en: Not fully alert}
      no: {ja: はっきりしている, en: Fully alert}
    normal: no
    then:
      yes: {actions: [pre_control, helicopter]}
      no: next

  - ask: 24.4
    source: A:558
    label: {ja: 飛び込み, en: Dived in}
    say: {ja: 水に飛び込んだのですか？, en: "Did they dive or jump in?"}
    answers:
      yes: {ja: 飛び込んだ, en: Dived or jumped}
      no: {ja: 飛び込んでいない, en: Did not dive or jump}
    normal: no
    then:
      yes: {actions: tertiary, sign: injured}
      no: next

default: {actions: ambulance, source: A:560}
