# yaml-language-server: $schema=../../schema/card.schema.json
id: 2
title: {ja: 誤飲, en: "Choking, swallowed object"}
source: A:346
phrases:
  ja:
    誤飲: ごいん
    誤嚥: ごえん
    窒息: ちっそく
    喉に詰まった: のどにつまった
    喉が詰まった: のどがつまった
    詰まらせた: つまらせた
    餅が詰まった: もちがつまった
    餅: もち
    飴: あめ
    飲み込んだ: のみこんだ
    むせている: むせている
    異物: いぶつ
    骨が刺さった: ほねがささった
    喉に引っかかった: のどにひっかかった
    電池を飲んだ: でんちをのんだ
    ボタン電池: ぼたんでんち
    おもちゃを飲んだ: おもちゃをのんだ
    硬貨: こうか
    入れ歯: いれば
    食事中に苦しい: しょくじちゅうにくるしい
  en:
    - choking
    - choked
    - swallowed
    - stuck in the throat
    - food stuck
    - went down the wrong way
    - rice cake
    - button battery
    - coin
    - fish bone
rows:
  - patient: 2.1
    source: A:347

  - ask: 2.2
    source: A:348
    label: {ja: 声・せき, en: Speech or cough}
    say: {ja: 話すか、せきをすることはできますか？, en: "Can they speak or cough?"}
    answers:
      yes: {ja: 話すかせきができる, en: Can speak or cough}
      no: {ja: どちらもできない, en: Can do neither}
    normal: yes
    then:
      yes: next
      no: {actions: [pre_control, support], script: choking}

  - ask: 2.3
    source: A:349
    label: {ja: のどの詰まり感, en: Feels stuck in throat}
    say: {ja: のどに何かが詰まっている感じはありますか？, en: "Does it feel as if something is stuck in their throat?"}
    answers:
      yes: {ja: 詰まった感じがある, en: Feels stuck}
      no: {ja: 詰まった感じはない, en: Nothing feels stuck}
    normal: no
    then:
      yes: {actions: tertiary}
      no: next

default: {actions: ambulance, source: A:351}
