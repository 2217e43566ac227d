# yaml-language-server: $schema=../../schema/card.schema.json
id: 1
title: {ja: アレルギー症状, en: Allergic reaction}
source: A:329-333
phrases:
  ja:
    アレルギー症状: あれるぎーしょうじょう
    アレルギー: あれるぎー
    アナフィラキシー: あなふぃらきしー
    じんましん: じんましん
    蕁麻疹: じんましん
    発疹: ほっしん
    ぶつぶつ: ぶつぶつ
    かゆい: かゆい
    かゆがっている: かゆがっている
    顔が腫れた: かおがはれた
    唇が腫れた: くちびるがはれた
    舌が腫れた: したがはれた
    目が腫れた: めがはれた
    喉が腫れた: のどがはれた
    全身が赤い: ぜんしんがあかい
    エピペン: えぴぺん
    蜂に刺された: はちにさされた
    スズメバチ: すずめばち
    ピーナッツ: ぴーなっつ
    そばを食べた: そばをたべた
    卵を食べた: たまごをたべた
  en:
    - allergic reaction
    - allergy
    - anaphylaxis
    - hives
    - rash
    - itching
    - swollen face
    - swollen tongue
    - swollen lips
    - EpiPen
    - bee sting
    - peanuts
rows:
  - patient: 1.1
    source: A:337

  - ask: 1.2
    source: A:338
    label: {ja: 呼吸困難, en: Trouble breathing}
    say: {ja: 息が苦しそうですか？, en: "Are they having trouble breathing?"}
    answers:
      yes: {ja: 息が苦しい, en: Trouble breathing}
      no: {ja: 苦しくない, en: Breathing easily}
    normal: no
    then:
      yes: {actions: [pre_control, support]}
      no: next

  - ask: 1.3
    source: A:339
    label: {ja: 顔や首の腫れ, en: Face or neck swelling}
    say: {ja: 顔、目、首、舌のどこかが腫れていますか？, en: "Is their face, eye, neck or tongue swollen?"}
    answers:
      yes: {ja: 腫れている, en: Swollen}
      no: {ja: 腫れはない, en: No swelling}
    normal: no
    then:
      yes: {actions: tertiary}
      no: next

  - ask: 1.4
    source: A:340
    label: {ja: エピペン所持, en: Has an EpiPen}
    say:
      ja: エピペンという、アレルギー用の注射を持っていますか？
      en: Do they have an EpiPen, the injector for allergies?
    answers:
      yes: {ja: 持っている, en: Has one}
      no: {ja: 持っていない, en: Has none}
    normal: no
    then:
      yes:
        - {actions: tertiary}
        - {script: adrenaline, safeguard: first_aid}
      no: next

  - ask: 1.5
    source: A:341
    label: {ja: 重い発作の既往, en: Severe reaction before}
    say:
      ja: 前にも同じものが原因で、重いアレルギーが出たことはありますか？
      en: Has the same thing given them a severe reaction before?
    answers:
      yes: {ja: 重い症状が出た, en: Severe before}
      no: {ja: 出たことはない, en: Never severe}
    normal: no
    then:
      yes: {actions: tertiary}
      no: next

  - ask: 1.6
    source: A:342
    label: {ja: 発疹・かゆみ, en: Rash or itching}
    say: {ja: じんましんや発疹、かゆみはありますか？, en: "Do they have hives, a rash or itching?"}
    answers:
      yes: {ja: 発疹かかゆみあり, en: Rash or itching}
      no: {ja: どれもない, en: None of these}
    normal: no
    then:
      yes: {actions: secondary}
      no: next

default: {actions: ambulance, source: A:344}
